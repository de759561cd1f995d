import { messageOf } from "../../errors.js";
import { dotted } from "../../replies/format.js";
import type { Evidence, Hit } from "../../search/hit.js";
import type { Client } from "../client.js";
import { byId, fill, h } from "../dom.js";
import type { Go } from "../place.js";

/** The server takes 20 highlights of 500 characters. Fewer keep the address short enough to share. */
const MAX_QUOTES = 8;
const MAX_QUOTE_CHARS = 500;

const SOURCE_TAGS = { text: "", ocr: "Read by OCR", model: "Written by a language model" };

let latest = 0;

const note = (text: string): HTMLElement => h("p", { className: "note" }, text);

export async function showSearch(client: Client, query: string, manual: string | undefined, go: Go): Promise<void> {
  const turn = ++latest;
  fill(byId("hits"), note("Searching…"));
  const results = await client.search(query, manual).then(
    ({ hits, notes }) => [
      ...(hits.length ? [] : [note("Nothing was found.")]),
      ...notes.map(note),
      ...hits.map((hit) => hitOf(hit, !manual, go)),
    ],
    (error) => [note(messageOf(error))],
  );
  if (turn === latest) fill(byId("hits"), ...results);
}

function hitOf(hit: Hit, namesManual: boolean, go: Go): HTMLElement {
  const { manual, page, page_label, section, evidence, lacks } = hit;
  const printed = page_label && page_label !== String(page) ? ` (${page_label})` : "";
  const heading = dotted([`p. ${page}${printed}`, section?.split(" > ").at(-1)]);
  return h(
    "div",
    { className: "hit" },
    h(
      "button",
      { onclick: () => go({ manual, page }) },
      h("b", { dir: "auto", title: section ?? "" }, heading),
      namesManual && h("small", {}, manual),
      lacks?.length ? h("small", { className: "doubt" }, `This page does not have ${lacks.join(", ")}.`) : undefined,
    ),
    ...evidence.map((quoted) => quoteOf(quoted, () => go({ manual, page, highlight: highlightsOf(quoted) }))),
  );
}

function quoteOf({ text, models, source }: Evidence, onclick: () => void): HTMLElement {
  const tags = dotted([models.length > 0 && `For ${models.join(", ")}`, SOURCE_TAGS[source]]);
  return h("button", { className: "quote", onclick }, tags && h("small", {}, tags), h("span", { dir: "auto" }, text));
}

/** The element, and the rows, steps or sentences that were quoted from it. */
function highlightsOf({ type, element_id, text }: Evidence): string[] {
  if (type === "page") return [];
  const quotes = (type === "figure" ? [] : text.split(/[\n…]/))
    .map((quote) => quote.trim())
    .filter((quote) => quote && quote.length <= MAX_QUOTE_CHARS);
  return [element_id, ...quotes.slice(0, MAX_QUOTES)];
}
