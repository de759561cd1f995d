// Which manuals are revisions of one publication, and which is the newer. Sister machines have nearly the same manual,
// so a shared title is not enough.
import { inline } from "../../manual/markdown.js";
import type { StoredManual } from "../../store/library.js";
import { squash } from "../../text/fold.js";
import { memoize } from "../../text/memoize.js";
import { anyWord } from "../../text/word-lists.js";
import { fileStem, folderOf, isGenericWord, nameWords } from "./names.js";

/** "rev B", "Rev.3", "edition 2.1". A bare "v8" may be the engine. */
const REVISION_MARK = new RegExp(
  String.raw`(?<!\p{L})${anyWord((of) => of.document?.revision)}[\s._-]*(\d+(?:\.\d+)*|[a-z])(?![\p{L}\p{N}])`,
  "iu",
);
const MONTH_AND_YEAR = /^(0?[1-9]|1[0-2])[/-](\d{2}|\d{4})$/;

/** As the manual states it, or else its file name. */
export const revisionOf = (manual: StoredManual): string | undefined =>
  manual.revision ?? REVISION_MARK.exec(fileStem(manual))?.[1]?.toUpperCase();

/** The other files of the same publication. A copy of the same file is none. */
export function otherRevisions<Other extends StoredManual>(manual: StoredManual, library: Other[]): Other[] {
  return library.filter((other) => other.sha256 !== manual.sha256 && isSamePublication(manual, other));
}

/** The newest revision that is surely newer than this manual. */
export function newerRevision<Other extends StoredManual>(manual: StoredManual, library: Other[]): Other | undefined {
  const newer = otherRevisions(manual, library).filter((other) => isNewer(other, manual));
  return newer.find((one) => !newer.some((other) => isNewer(other, one)));
}

/** A sentence in Markdown that names the newer revision, if the library has one. */
export function newerRevisionNote(manual: StoredManual, library: StoredManual[]): string | undefined {
  const newer = newerRevision(manual, library);
  return newer && `${revisionName(manual)} has a newer revision: ${revisionName(newer)}. Check the value there.`;
}

/** "px-service (revision B, folder 2021)", in Markdown. */
export function revisionName(manual: StoredManual): string {
  const [revision, folder] = [revisionOf(manual), folderOf(manual)];
  return inline(
    `${manual.id} (${revision ? `revision ${revision}` : "no revision stated"}${folder ? `, folder ${folder}` : ""})`,
  );
}

const keyOf = memoize((text) => squash(text.replace(REVISION_MARK, "")));

function isSamePublication(one: StoredManual, other: StoredManual): boolean {
  if (one.language !== other.language) return false;
  const hasModels = one.models.length > 0 && other.models.length > 0;
  if (hasModels && !one.models.some((model) => other.models.includes(model))) return false;
  const agree = (textOf: (manual: StoredManual) => string | undefined): boolean | undefined => {
    const [a, b] = [one, other].map((manual) => keyOf(textOf(manual) ?? ""));
    return a && b ? a === b : undefined;
  };
  const [sameTitle, sameNumber] = [agree(({ title }) => title), agree(({ document_id }) => document_id)];
  if (agree(fileStem) && namesProduct(one)) return !!(sameTitle || sameNumber);
  if (sameNumber !== undefined) return sameNumber && !!sameTitle;
  return !!sameTitle && hasModels && one.type === other.type && agree(revisionOf) === false;
}

/** "service-manual.pdf" is the file name of many manuals. */
function namesProduct(manual: StoredManual): boolean {
  return nameWords(fileStem(manual).replace(REVISION_MARK, "")).some((word) => !isGenericWord(word, manual.language));
}

/** Revisions of different forms, such as "C" and "2.1", have no order. */
export function isNewer(one: StoredManual, other: StoredManual): boolean {
  const [a, b] = [one, other].map((manual) => sortable(revisionOf(manual) ?? ""));
  return !!a && !!b && a.form === b.form && a.key.localeCompare(b.key, "en", { numeric: true }) > 0;
}

function sortable(revision: string): { form: string; key: string } | undefined {
  const [, month, year] = MONTH_AND_YEAR.exec(revision) ?? [];
  if (year) return { form: `year of ${year.length} digits`, key: `${year}.${month}` };
  if (/^\d{4}-\d\d(?:-\d\d)?$/.test(revision)) return { form: "date", key: revision };
  // AA follows Z.
  if (/^[A-Z]{1,2}$/i.test(revision)) return { form: "letters", key: `${revision.length}${revision.toUpperCase()}` };
  const number = /^v?(\d+(?:\.\d+)?[A-Z]?|\d\d?\.\d\d?\.\d\d?)$/i.exec(revision)?.[1];
  return number ? { form: /^\d{4}/.test(number) ? "year" : "number", key: number } : undefined;
}
