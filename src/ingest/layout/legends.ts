import type { Box } from "../../manual/box.js";
import type { Figure } from "../../manual/element.js";
import { anyWord } from "../../text/word-lists.js";
import type { FoundFigure } from "./figures.js";
import { isParagraph, type Paragraph } from "./paragraphs.js";

const KEY = String.raw`\(?(\d{1,3}|[A-Za-z])[.):]?|([①-⑳])`;
const ENTRY = new RegExp(String.raw`^(?:${KEY})\s+(?:[-–—=]\s+)?(\p{L}.*)$`, "u");
/** Where a line holds the entries of several columns. */
const NEXT_ENTRY = new RegExp(
  String.raw`(?<=[^\t]{4})(?:\t|[,;] )(?=(?:${KEY.replace(/\((?=[\\[])/g, "(?:")})\s)`,
  "u",
);
const TITLE = new RegExp(`^${anyWord((of) => of.labels?.legend)}[:：]?$`, "iu");
/** An entry names a part; a step is a sentence. */
const MAX_NAME_WORDS = 8;

/** The flow, with the list that explains a figure's callouts moved into the figure that it follows. */
export function gatherLegends<Item extends { bbox: Box }>(
  flow: (Paragraph | FoundFigure | Item)[],
): (Paragraph | FoundFigure | Item)[] {
  const moved = new Set<unknown>();
  flow.forEach((item, index) => {
    if (!("figure" in item)) return;
    const list = listAt(flow.slice(index + 1));
    const legend = list.flatMap(entriesOf);
    if (!explains(legend, item.figure)) return;
    item.figure.legend = legend.sort((a, b) => a.callout.localeCompare(b.callout, "en", { numeric: true }));
    item.words.push(...list.flatMap(({ words }) => words));
    for (const paragraph of list) moved.add(paragraph);
  });
  return flow.filter((item) => !moved.has(item));
}

function listAt<Item>(following: (Paragraph | Item)[]): Paragraph[] {
  const [first] = following;
  const items = following.slice(Number(isParagraph(first) && TITLE.test(first.text)));
  const end = items.findIndex((item) => !isParagraph(item) || !entriesOf(item).length);
  return items.slice(0, end < 0 ? undefined : end).filter(isParagraph);
}

function entriesOf({ text }: Paragraph): Figure["legend"] {
  const matches = text.split(NEXT_ENTRY).map((entry) => ENTRY.exec(entry));
  const entries = matches.flatMap((match) =>
    match ? [{ callout: match[1] ?? match[2] ?? "", text: match[3] ?? "" }] : [],
  );
  const names = entries.every(({ text: name }) => name.split(" ").length <= MAX_NAME_WORDS && !/[.:!]$/.test(name));
  return names && entries.length === matches.length ? entries : [];
}

/** The keys of a picture cannot be read, so there any list of names that starts at the beginning will do. */
function explains(legend: Figure["legend"], { callouts }: FoundFigure["figure"]): boolean {
  const keys = new Set(callouts.flatMap((callout) => callout.match(/[\p{L}\p{N}]+/gu) ?? []));
  const drawn = legend.filter(({ callout }) => keys.has(callout)).length;
  return legend.length >= 2 && (drawn >= legend.length / 2 || /^[1aA①]$/.test(legend[0]?.callout ?? ""));
}
