// A finding is no surer than the reading of the page that it rests on.
import type { Element } from "../manual/element.js";
import { contentOf, type Page } from "../manual/page.js";
import type { Finding } from "./judge/question.js";
import type { PageValue } from "./read/page-value.js";

const LOOK = "Look at the page image (get_page with image).";
/** A picture that covers this share of its page may well be a table. */
const LARGE_PICTURE_SHARE = 0.3;

export function withDoubts(finding: Finding, pages: Page[]): Finding {
  const { status, match, better, rivals = [] } = finding;
  const restsOn = status === "found" ? [match?.printed] : [match?.printed, better, ...rivals.slice(0, 1)];
  const doubt =
    restsOn.map((value) => value && doubtAbout(value)).find(Boolean) ??
    (status === "not_found" && !better && !rivals.length ? pages.map(unreadPartOf).find(Boolean) : undefined);
  if (!doubt) return finding;
  return { ...finding, status: "doubtful", problem: [finding.problem, doubt, LOOK].filter(Boolean).join(" ") };
}

function doubtAbout({ line, value, conditions }: PageValue): string | undefined {
  const { element } = line;
  if (element.type === "table" && element.problems.length)
    return `${element.id} may be misread: ${element.problems.join(" ")}`;
  const words = (text: string): string[] => text.match(/[\p{L}\d]+(?:[-.,/][\p{L}\d]+)*/gu) ?? [];
  const doubtful = words(element.doubtful?.join(" ") ?? "");
  const unsure = [value, ...conditions.map((condition) => condition.value)].find(({ text }) =>
    words(text).some((word) => doubtful.includes(word)),
  );
  return unsure && `OCR was unsure of ${unsure.text}.`;
}

function unreadPartOf(page: Page): string | undefined {
  if (page.kind === "unread") return "The page could not be read.";
  const isUnread = (element: Element): boolean => {
    const [left, top, right, bottom] = element.bbox;
    const isLarge = (right - left) * (bottom - top) >= LARGE_PICTURE_SHARE * page.width * page.height;
    return element.type === "figure" && isLarge && !element.callouts.length;
  };
  return contentOf(page).some(isUnread) ? "The page has a large picture in which nothing was read." : undefined;
}
