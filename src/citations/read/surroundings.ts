// What stands over and before a line: its titles, the line that leads up to it, and the text of its section.
import { type Line, titlesOver } from "../../manual/lines.js";
import { startsWithBullet, stepMarker } from "../../text/markers.js";
import { mergedRole, type Role } from "../../text/roles/role.js";
import { endsSentence, sentencesOf } from "../../text/sentences.js";
import type { PageReader } from "./page-reader.js";
import { CLOSENESS, type Place } from "./page-value.js";
import { modelTerm } from "./terms.js";

/** A line without a full stop, up to this length, is the title of a table under it. */
const MAX_TITLE_CHARS = 100;
/** A table is introduced by no more than this many lines. */
const MAX_INTRODUCING_LINES = 6;
/** A line with no more real words than this is only the value of the label before it. */
const MAX_VALUE_WORDS = 3;

/** `labelRole` is the role that a label on the line before gives to the line's values. */
export function placeOf(line: Line, before: Line[], reader: PageReader): { place: Place; labelRole: Role } {
  const titles = titlesOver(line);
  const section = before.slice(before.findLastIndex(({ kind, row }) => kind === "heading" && !row) + 1);
  const previous = section.at(-1);
  const { leadIn, isLabel } = leadInOf(line, section);
  const lead = leadIn ? [leadIn] : [];
  const models = line.element.model_applicability;
  const place = {
    line,
    leadIn,
    models,
    context: [
      reader.words(lead, isLabel ? CLOSENESS.own : CLOSENESS.beside, true),
      reader.words(titles.slice(-1), CLOSENESS.over, true),
      { terms: new Set(models.map(modelTerm)), closeness: CLOSENESS.over, isLabel: true },
      reader.words(titles.slice(0, -1), CLOSENESS.far, true),
      reader.words(previous && !previous.row ? [previous.text] : [], CLOSENESS.far),
      reader.words(line.row ? introductionOf(line, section) : [], CLOSENESS.far),
      // A page break may cut a row, and leave its labels on the page before.
      reader.words(previous && isRestOfRow(line, previous) ? [previous.text] : [], CLOSENESS.beside),
    ],
    conditions: reader.valuesOf([...titles, ...lead]),
    titleRole: mergedRole(reader.rolesOf([...titles.slice(-1), ...lead].join(" "))),
    side: reader.sideOf(line.text),
  };
  return { place, labelRole: leadIn && isLabel ? mergedRole(reader.rolesOf(leadIn)) : {} };
}

function isRestOfRow({ element, page }: Line, previous: Line): boolean {
  return element.type === "table" && !!element.inherited?.split_row && previous.page < page;
}

/** The text between a table and the one before it. */
function introductionOf({ element }: Line, section: Line[]): string[] {
  const outside = section.filter((other) => element.type !== "table" || other.element !== element);
  return outside
    .slice(outside.findLastIndex((other) => other.element.type === "table") + 1)
    .slice(-MAX_INTRODUCING_LINES)
    .map(({ text }) => text);
}

const endsInColon = ({ text }: Line): boolean => /[:：]\s*$/.test(text);
const isListItem = ({ text }: Line): boolean => startsWithBullet(text) || !!stepMarker(text);

/** The sentence that ends in a colon, or is a title, over this line or over the list or table that it is in. */
function leadInOf(line: Line, section: Line[]): { leadIn?: string; isLabel: boolean } {
  const isSibling = (other: Line): boolean =>
    line.row ? other.element === line.element && !!other.row : isListItem(line) && isListItem(other);
  const over = section.findLast((other) => !isSibling(other) || endsInColon(other));
  const isShort = !line.row && (line.text.match(/\p{L}{4,}/gu)?.length ?? 0) <= MAX_VALUE_WORDS;
  if (over && over.element.type !== "table") {
    const isTitle = line.element.type === "table" && over.text.length <= MAX_TITLE_CHARS && !endsSentence(over.text);
    const leadIn = sentencesOf(over.text).at(-1);
    if (isTitle || endsInColon(over)) return { leadIn, isLabel: isShort && over === section.at(-1) };
  }
  return { leadIn: labelOfList(line, section), isLabel: isShort };
}

/** A list may begin on the line of its label: "Bore: small engine 88 mm", and under it "large engine 94 mm". */
function labelOfList(line: Line, section: Line[]): string | undefined {
  const labelOf = ({ text }: Line): string | undefined => /^[^:\d]{3,60}:(?=.*\d)/.exec(text)?.[0];
  const first = section.findLast((other) => labelOf(other) || !/\d/.test(other.text));
  return first?.element === line.element && !line.row && !line.text.includes(":") ? labelOf(first) : undefined;
}
