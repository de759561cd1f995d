// SCPI commands. A manual prints "[:SOURce[<n>]]:VOLTage[:LEVel]", and a program sends ":SOUR1:VOLT 5".
import type { Span } from "../span.js";

const TYPED = /^(:?[a-z][a-z\d_]*(?::[a-z][a-z\d_]*)+|:[a-z][a-z\d_]*)\??(?:\s.*)?$/i;
/** A keyword with what may stand for its number: "OUTPut", "SOURce[<n>]", "CHANnel<x>", "SENSe[1|2]". */
const KEYWORD = String.raw`[A-Za-z][A-Za-z\d_]*(?:\[?<\w+>\]?|\[\d(?:\|\d)*\])?`;
const PRINTED = new RegExp(
  String.raw`(?<![\w:\]])(?:\[:?${KEYWORD}:?\])*[:*]?${KEYWORD}(?:\[?:${KEYWORD}\]*)*\??(?![\w\[]|:\w)`,
  "g",
);
const NODE = new RegExp(String.raw`(\[)?:?(${KEYWORD})`, "g");

interface PrintedNode {
  /** Its long form, and the short form that its capitals give. */
  forms: string[];
  isOptional: boolean;
  takesNumber: boolean;
}

/** The keywords of a command as typed or as printed, without its arguments. Undefined for any other text. */
export function commandKeywords(typed: string): string[] | undefined {
  const withoutSyntax = typed.replace(/\[?<\w+>\]?|\[\d(?:\|\d)*\]/g, "").replace(/[[\]]/g, "");
  return TYPED.exec(withoutSyntax)?.[1]?.toUpperCase().split(":").filter(Boolean);
}

/** Whether a printed code is an SCPI command: a path of keywords, or a common command such as "*RST". */
export const isCommand = (code: string): boolean => /^\[?:\p{L}|^\*\p{Lu}{3}\??$|^\p{Lu}+\p{Ll}+:\p{Lu}/u.test(code);

export function commandsIn(text: string): Span[] {
  if (!/[:*]/.test(text)) return [];
  return [...text.matchAll(PRINTED)]
    .filter(([printed]) => /[:*]/.test(printed))
    .map(({ 0: printed, index }) => ({ text: printed, start: index, end: index + printed.length }));
}

/** The commands in a text that an instrument would take these keywords for. */
export function findCommand(text: string, keywords: string[]): Span[] {
  return commandsIn(text).filter((command) => command.text.includes(":") && fits(keywords, nodesOf(command.text)));
}

function nodesOf(printed: string): PrintedNode[] {
  return [...printed.matchAll(NODE)].map(([, bracket, keyword = ""]) => {
    const name = keyword.replace(/[[<].*/, "");
    const forms = [name.toUpperCase(), name.replace(/[a-z]+/g, "")];
    return { forms, isOptional: Boolean(bracket), takesNumber: name !== keyword };
  });
}

function fits(keywords: string[], nodes: PrintedNode[]): boolean {
  // How many of the keywords the nodes so far can have taken up.
  let taken = [0];
  for (const { forms, isOptional, takesNumber } of nodes) {
    const isNode = (keyword?: string): boolean =>
      keyword !== undefined && forms.includes(takesNumber ? keyword.replace(/\d+$/, "") : keyword);
    const advanced = taken.filter((count) => isNode(keywords[count])).map((count) => count + 1);
    taken = [...new Set(isOptional ? [...taken, ...advanced] : advanced)];
  }
  return taken.includes(keywords.length);
}
