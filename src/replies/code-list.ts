import type { CodeList, ListedCode } from "../codes/list-codes.js";
import { inline } from "../manual/markdown.js";
import { pack } from "../text/pack.js";
import { countOf, dotted, lines, paragraphs } from "./format.js";

/** About 200 codes. A drive has thousands, and a narrower prefix is mostly more use than the next part. */
const MAX_LIST_CHARS = 12_000;

function partsOf({ codes }: CodeList): ListedCode[][] {
  return codes.length ? pack(codes, (code) => renderCode(code).length + 1, MAX_LIST_CHARS) : [[]];
}

export const codeListJson = (list: CodeList): CodeList[] => partsOf(list).map((codes) => ({ ...list, codes }));

export function renderCodeList(list: CodeList): string[] {
  const { manual, prefix, kind, total } = list;
  const subject = `${countOf(total, kind ? `${kind} code` : "code")}${prefix ? ` beginning with "${inline(prefix)}"` : ""}`;
  const advice = total
    ? "A title may be cut short: look up a code for its entry. Codes that are only mentioned or pictured are not listed."
    : `${kind ? "The manual may not say what its codes are: try a prefix without a kind" : "Try a shorter prefix"}, or use search_manual.`;
  return partsOf(list).map((codes) =>
    paragraphs([`${inline(manual)}: ${subject}. ${advice}`, lines(codes.map(renderCode))]),
  );
}

const renderCode = ({ code, title, page }: ListedCode): string =>
  `- ${dotted([inline(code), inline(title), `p. ${page}`])}`;
