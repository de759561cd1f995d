// What opens a list item, a step or a numbered heading.

const BULLET = /^(?:[•●○◦▪■□▫◆◇►▶▸‣⁃·∙✓✔☑☐❑➢➤→⇒\uE000-\uF8FF\uFFFD]|[-–—*](?=\s))/u;
const STEP =
  /^(?:(?:Step|STEP|Schritt|Étape|Paso|Passo|Stap)\s+(\d{1,3})[.:)]?(?=\s|$)|\((\d{1,3}|[A-Za-z])\)(?=\s)|(\d{1,3}|[A-Za-z])[.)](?=\s|\p{Lu}\p{Ll}|\p{sc=Han})|(\d{1,3})、)/u;
const SECTION_NUMBER =
  /^(?:(?:chapter|section|para(?:graph)?|part|appendix|annex|kapitel|abschnitt|anhang|chapitre|annexe|capítulo|sección|capitolo|hoofdstuk)\s+(\d{1,3}(?:[-.]\d{1,3})*|[IVX]{1,5}|[A-Z])\b|((?:\d{1,2}|[A-Z](?=[-.]\d))(?:[-.]\d{1,3}){0,5}))[\s.:–—-]*?(?:\s+(?=[\p{L}\p{N}("“])|$)/iu;

export interface StepMarker {
  /** As printed: "3.", "(b)", "Step 4". */
  text: string;
  /** From 1, also for letters. */
  value: number;
  /** The same for all steps of one list: "1.", "(a)". */
  style: string;
}

export const startsWithBullet = (text: string): boolean => BULLET.test(text);

export function stepMarker(text: string): StepMarker | undefined {
  const match = STEP.exec(text);
  const count = match?.slice(1).find(Boolean);
  if (!match || !count) return undefined;
  const lettered = Number.isNaN(Number(count));
  const first = count === count.toLowerCase() ? "a" : "A";
  return {
    text: match[0],
    value: lettered ? count.charCodeAt(0) - first.charCodeAt(0) + 1 : Number(count),
    style: match[0].replace(new RegExp(`${count}(?=\\W*$)`), lettered ? first : "1"),
  };
}

export const startsItem = (text: string): boolean => startsWithBullet(text) || STEP.test(text);

/** Parts "2.3.3 Capacities" or "Chapter 6: Faults" into number and title. The number is empty when there is none. */
export function splitHeading(heading: string): { number: string; title: string } {
  const match = SECTION_NUMBER.exec(heading);
  const title = heading.slice(match?.[0].length).trim();
  return match ? { number: match[1] ?? match[2] ?? "", title: title || heading } : { number: "", title: heading };
}

/** "Chapter 3" or "2.1", with no title. */
export function isBareNumber(heading: string): boolean {
  const { number, title } = splitHeading(heading);
  return number !== "" && title === heading;
}

/** The code of the fault or parameter that an entry begins with: "F01015", "p1210", "SPN 5745". */
export const leadingCode = (text: string): string | undefined =>
  /^(?:[A-Z]{1,4}[- ]?|[a-z])\d{3,6}(?![\p{L}\p{N}.,-])/u.exec(text)?.[0];
