import type { CodeLookUp } from "../codes/look-up.js";
import type { MessageLookUp } from "../codes/look-up-message.js";
import type { CodeMatch } from "../codes/matches.js";
import { inline, quote } from "../manual/markdown.js";
import { dotted, lines, paragraphs } from "./format.js";
import { modelList, renderWarning } from "./hits.js";
import { provenanceNote } from "./provenance.js";

/** Up to this many manuals that are not quoted have all their further pages listed. More are named with one page each. */
const MAX_DETAILED_MANUALS = 3;
/** The manuals beyond these are named in a further part, so that the first stays short. */
const MAX_NAMED_MANUALS = 20;

type FurtherPages = CodeLookUp["also_on"][number];

export function renderCodeLookUps({ lookUps, read_as }: MessageLookUp): string[] {
  const skipped = read_as?.slice(lookUps.length) ?? [];
  const first = paragraphs([
    read_as && `Read as ${inline(read_as.join("; "))}.`,
    skipped.length > 0 && `Not looked up, so ask again for them: ${inline(skipped.join("; "))}.`,
    ...lookUps.flatMap((lookUp) => [
      lookUps.length > 1 && `## ${inline(lookUp.code)}`,
      lookUp.matches.length ? renderMatches(lookUp) : renderAbsence(lookUp),
    ]),
  ]);
  const rest = lookUps.flatMap((lookUp) => {
    const unnamed = unquotedManuals(lookUp).slice(MAX_NAMED_MANUALS);
    return unnamed.length ? `${inline(lookUp.code)} is also in:\n${manualList(unnamed)}` : [];
  });
  return [first, ...rest];
}

/** The look-ups of a message make one reply of the same shape as that for one code. */
export function codeLookUpsJson({ typed, lookUps, read_as }: MessageLookUp): object {
  if (!read_as) return { ...lookUps[0] };
  const ofAll = <Item>(listOf: (lookUp: CodeLookUp) => Item[]): Item[] =>
    lookUps.flatMap((lookUp) => listOf(lookUp).map((item) => ({ ...item, asked: lookUp.code })));
  return {
    code: typed,
    read_as,
    not_found: lookUps.filter(({ matches }) => !matches.length).map(({ code }) => code),
    not_looked_up: read_as.slice(lookUps.length),
    matches: ofAll(({ matches }) => matches),
    also_on: ofAll(({ also_on }) => also_on),
    similar: ofAll(({ similar }) => similar),
  };
}

const unquotedManuals = ({ matches, also_on }: CodeLookUp): FurtherPages[] =>
  also_on.filter((further) => !matches.some(({ manual }) => manual === further.manual));

function renderMatches(lookUp: CodeLookUp): string {
  const { code, matches, also_on, similar } = lookUp;
  const unquoted = unquotedManuals(lookUp);
  const inferred = matches.filter((match) => match.inferred);
  const definitions = matches.filter((match) => match.role === "definition" && !match.inferred);
  const mentions = matches.filter(({ role }) => role === "mention");
  const manuals = new Set([...matches, ...also_on].map(({ manual }) => manual)).size;
  const noEntry = inferred.length ? "It is mentioned in:" : "It has no entry of its own. It is mentioned in:";
  return paragraphs([
    manuals > 1 && `${manuals} manuals have this code, and it may mean something else in each. Use your machine's.`,
    ...definitions.map(renderMatch),
    mentions.length > 0 && (definitions.length ? "Mentioned in:" : noEntry),
    ...mentions.map(renderMatch),
    inferred.length > 0 && `No entry is printed as "${inline(code)}". It may stand for this, so check that it fits:`,
    ...inferred.map(renderMatch),
    ...(unquoted.length > MAX_DETAILED_MANUALS ? [renderManuals(unquoted)] : also_on.map(renderFurtherPages)),
    renderSimilar(similar),
  ]);
}

function renderFurtherPages({ manual, pages, and_more, defined_on }: FurtherPages): string {
  const entry = defined_on === undefined ? "" : `, with an entry on p. ${defined_on}`;
  return `Also in ${inline(manual)} on p. ${pages.join(", ")}${and_more ? " and more" : ""}${entry} (get_page).`;
}

function renderManuals(manuals: FurtherPages[]): string {
  const more = manuals.length - MAX_NAMED_MANUALS;
  return lines([
    "Also in these. Repeat the call with `manual` to read one:",
    manualList(manuals.slice(0, MAX_NAMED_MANUALS)),
    more > 0 && `The next part names ${more} more.`,
  ]);
}

function manualList(manuals: FurtherPages[]): string {
  const place = ({ pages, defined_on }: FurtherPages): string =>
    defined_on === undefined ? `p. ${pages[0]}` : `entry on p. ${defined_on}`;
  return lines(manuals.map((further) => `- ${inline(further.manual)}, ${place(further)}`));
}

function renderMatch(match: CodeMatch): string {
  const { manual, page, page_label, last_page, section, models, continues_on_page, text } = match;
  const pages = last_page > page ? `pp. ${page}-${last_page}` : `p. ${page}`;
  const printed = page_label && page_label !== String(page) ? ` (printed ${inline(page_label)})` : "";
  const head = [
    match.role === "definition" && `**${inline(match.code)}**`,
    `${inline(manual)}, ${pages}${printed}`,
    section && inline(section),
    match.role === "definition" && match.element_id,
    models.length > 0 && `for ${modelList(models)}`,
    provenanceNote(match, text),
  ];
  return lines([
    dotted(head),
    quote(text),
    match.problems && `${inline(match.problems.join(" "))} Check the page image (get_page with image) before use.`,
    match.in_figure && `The entry is this figure: look at page ${page} with get_page.`,
    continues_on_page !== undefined && `The entry may go on: get_page with page ${continues_on_page}.`,
    ...(match.warnings ?? []).map(renderWarning),
  ]);
}

function renderAbsence({ code, similar, unmarked = [] }: CodeLookUp): string {
  const places = unmarked.map(({ manual, page }) => `${inline(manual)}, p. ${page}`).join("; ");
  return paragraphs([
    `Code "${inline(code)}" was not found. For words or a symptom, use search_manual.`,
    places && `A table has that number, but does not say that it is such a code: ${places} (get_page).`,
    renderSimilar(similar),
  ]);
}

function renderSimilar(similar: CodeLookUp["similar"]): string {
  const codes = similar.map(({ manual, code, page }) => `- ${inline(code)} (${inline(manual)}, p. ${page})`);
  return codes.length ? ["Similar, but other codes, whose entries do not apply:", ...codes].join("\n") : "";
}
