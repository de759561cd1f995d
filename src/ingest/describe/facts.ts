// What a manual says of itself, on its covers and in its running headers and footers.

import { elementText } from "../../manual/element.js";
import type { ManualFacts } from "../../manual/manual.js";
import { contentOf } from "../../manual/page.js";
import { isContentsTitle } from "../../text/contents.js";
import { detectLanguage } from "../../text/detect-language.js";
import { oneLine, squash } from "../../text/fold.js";
import { splitHeading, startsItem } from "../../text/markers.js";
import { SPACED_LETTER } from "../../text/scripts.js";
import { commonest, tally } from "../../text/tally.js";
import { anyWord, capitalisedWord, wholeWord } from "../../text/word-lists.js";
import type { PdfMetadata } from "../pdf/document.js";
import { hasRole, type WorkingPage } from "../structure/working-page.js";

const FRONT_PAGES = 4;
const SAMPLED_PAGES = 40;
const MAX_TITLE_CHARS = 160;
/** The lines of a title are at least this share of the cover's largest type. */
const TITLE_SIZE = 0.5;

/** A line further than this below the last is not part of the title. */
const TITLE_GAP_EM = 2.5;

/** "Service and parts manual", "data sheet". */
const TYPE = new RegExp(
  `(?:${anyWord((of) => of.document?.subjects)},? (?:and |& )?){1,4}${anyWord((of) => of.document?.nouns)}|${wholeWord((of) => of.document?.types)}`,
  "iu",
);
const NAME = String.raw`\p{Lu}[\p{L}&-]+(?: (?:& )?\p{Lu}[\p{L}&-]+){0,3}?`;
const COMPANY = new RegExp(
  String.raw`(?<!\p{L})(?!(?:An?|The) )(${NAME}),? (?:Inc\b|Ltd\b|LLC|GmbH|AG\b|Corp(?:oration|\b)|Company|Co\.|CO\.|S\.A\.|S\.p\.A\.|B\.V\.|N\.?V\b|AB\b|Oy\b|A/S|& Cie)`,
  "gu",
);
const COPYRIGHT =
  /(?:©|Copyright)(?:[\s©,–-]|\(c\)|\d{4}|by\b)*(?!All\b|Copyright)(\p{Lu}[\p{L}&-]{2,}(?: (?!All\b|Co\b|Inc\b|Ltd\b)\p{Lu}[\p{L}&-]+){0,3})/gu;
const CODE = String.raw`[A-Z\d][A-Z\d()]*(?:[-./ ](?=[A-Z()]*\d)[A-Z\d()]+|-[A-Z()]+)*`;
const DOCUMENT_ID = new RegExp(
  String.raw`(?:\b${capitalisedWord((of) => of.document?.numbered)}[ .-]{0,2}(?:ID|No\b|NO\b|Nr\b|Number|#)|\bP/N|\bFORM(?: NO)?|\bForm(?: No)?)[.: ]*(${CODE})`,
  "gu",
);
const REVISION = new RegExp(
  String.raw`(?<!${SPACED_LETTER})${capitalisedWord((of) => of.document?.revision)}(?!${SPACED_LETTER})[.: ]*([A-Z]{1,2}\b|[vV]?\d[\d./-]*(?<!\.)[A-Z]?\b)`,
  "gu",
);
/** The file names and placeholders that authoring programs put in a PDF's title field. */
const NO_TITLE = /\.\w{2,4}$|^(?:untitled|microsoft word|document\s?\d*$)|[_\\]/i;

export function readFacts(
  workingPages: WorkingPage[],
  pdf: PdfMetadata,
  fileName: string,
): Omit<ManualFacts, "models"> {
  const textOf = (some: WorkingPage[]): string[] =>
    some.flatMap(({ page }) =>
      page.elements.filter((element) => element.type !== "figure" && !hasRole("hidden")(element)).map(elementText),
    );
  const stride = Math.ceil(workingPages.length / SAMPLED_PAGES);
  const sample = workingPages.filter((_, index) => index % stride === 0);
  const running = sample.flatMap(({ page }) =>
    page.elements.filter(hasRole("header", "footer")).map(({ text }) => text),
  );
  const cover = textOf(workingPages.slice(0, 1));
  const imprint = [...textOf(workingPages.slice(0, FRONT_PAGES)), ...textOf(workingPages.slice(FRONT_PAGES).slice(-2))];
  const title = titleOf(workingPages[0], pdf.title) ?? fileName.replace(/\.pdf$/i, "");
  const found = (pattern: RegExp, texts: string[]): string[] =>
    texts.flatMap((text) => [...text.matchAll(pattern)].map((match) => match[1] ?? ""));
  const ids = (texts: string[]): string[] => found(DOCUMENT_ID, texts).filter((id) => /\d.*\d.*\d/.test(id));
  return {
    title,
    manufacturer:
      commonest(found(COPYRIGHT, [...running, ...imprint])) ??
      commonest(found(COMPANY, [...running, ...imprint])) ??
      printedAuthor(pdf, [...running, ...imprint]),
    document_id: commonest(ids([...running, ...cover])) ?? sharedCode(cover, running),
    revision: commonest(found(REVISION, [...running, ...cover])),
    type: TYPE.exec(
      [title, ...cover.filter((text) => text.length < MAX_TITLE_CHARS), ...running].map(oneLine).join(" "),
    )?.[0].toLowerCase(),
    language: detectLanguage(textOf(sample).join("\n"), pdf.language),
  };
}

/** The cover's first run of large type; the PDF's title field when the manual has no cover and begins with a section. */
function titleOf(cover: WorkingPage | undefined, declared = ""): string | undefined {
  const lines = (cover ? contentOf(cover.page) : []).flatMap((element) => {
    const typography = cover?.typographies.get(element);
    const text = oneLine(elementText(element));
    return typography && /\p{L}{2}|\d{3}/u.test(text) && !isContentsTitle(text) && !/\p{Ll}\.$|。$/u.test(text)
      ? [{ ...typography, text }]
      : [];
  });
  const sizes = lines.map(({ size }) => size);
  const plain = new Set(sizes).size > 1 ? Math.min(...sizes) : 0;
  const [first, ...rest] = lines.slice(
    lines.findIndex(({ size }) => size > plain && size >= TITLE_SIZE * Math.max(...sizes)),
  );
  let [printed, bottom] = [
    first && first.size > plain && first.text.length <= MAX_TITLE_CHARS ? first.text : "",
    first?.bbox[3] ?? 0,
  ];
  for (const { size, text, bbox } of printed ? rest : []) {
    const apart = bbox[1] - bottom > TITLE_GAP_EM * size;
    if (
      apart ||
      size <= plain ||
      startsItem(text) ||
      size < TITLE_SIZE * (first?.size ?? 0) ||
      printed.length + text.length > MAX_TITLE_CHARS
    )
      break;
    [printed, bottom] = [`${printed} ${text}`, bbox[3]];
  }
  const real = oneLine(declared).includes(" ") && !NO_TITLE.test(declared) && declared.length <= MAX_TITLE_CHARS;
  return real && (!printed || splitHeading(printed).number) ? oneLine(declared) : printed || undefined;
}

/** A PDF's author is often a person's login; it is the maker only when the manual prints it too. */
function printedAuthor({ author = "" }: PdfMetadata, texts: string[]): string | undefined {
  return squash(author).length > 2 && squash(texts.join("")).includes(squash(author)) ? oneLine(author) : undefined;
}

/** A long number that the cover has and the running headers or footers repeat. */
function sharedCode(cover: string[], running: string[]): string | undefined {
  const parts = running
    .flatMap((text) => text.split("\t"))
    .filter((part) => /^[A-Z\d][A-Z\d ./()-]+$/.test(part) && part.replace(/\D/g, "").length >= 5);
  return [...tally(parts)].sort((a, b) => b[1] - a[1]).find(([part]) => cover.some((text) => text.includes(part)))?.[0];
}
