// A heading such as "Replacing the fuel filter" names a job and the component that it is done to.
import type { Job } from "../../text/languages/language.js";
import { splitHeading, stepMarker } from "../../text/markers.js";
import { anyWord, wholeWord } from "../../text/word-lists.js";

const JOBS: Job[] = [
  "troubleshooting",
  "replacement",
  "removal",
  "installation",
  "adjustment",
  "inspection",
  "maintenance",
  "operation",
  "specification",
  "safety",
];
const JOB_WORDS = JOBS.map((job) => ({
  job,
  pattern: new RegExp(
    wholeWord((of) => of.jobs?.[job]),
    "giu",
  ),
}));
/** Jobs that are done to a part, so that the rest of their heading names it. */
const DONE_TO_A_PART: Job[] = ["replacement", "removal", "installation", "adjustment", "inspection", "maintenance"];
const AND_OR = wholeWord((of) => [of.grammar?.and, of.grammar?.or]);
const OF = anyWord((of) => of.grammar?.possessive);
const PREPOSITION = anyWord((of) => of.grammar?.prepositions);
/** The small words before a component's name, and the phrase after it: "of the fuel filter on site". */
const LEADING = new RegExp(
  String.raw`^(?:[\s/&,:–-]|(?:${AND_OR}|${PREPOSITION}|${anyWord((of) => of.grammar?.articles)})\s)+`,
  "iu",
);
const TRAILING = new RegExp(String.raw`(?:\s(?!${OF}\s)${PREPOSITION}\s.*|\s*\(.*|(?:[\s/&,:–-]|${AND_OR})+)$`, "iu");
const NO_PART = new RegExp(
  wholeWord((of) => of.jobs?.general),
  "iu",
);
const MAX_PART_WORDS = 5;

export interface JobAndComponent {
  component_type?: string;
  application_context?: string;
}

/** From the innermost heading that names a job; empty when none does. */
export function jobAndComponentOf(headings: string[]): JobAndComponent {
  for (const heading of headings.toReversed()) {
    const { title } = splitHeading(heading.slice(stepMarker(heading)?.text.length).trim());
    const named = JOB_WORDS.filter(({ pattern }) => title.search(pattern) >= 0).sort(
      (a, b) => title.search(a.pattern) - title.search(b.pattern),
    );
    const job = named[0]?.job;
    if (!job) continue;
    const part = named
      .reduce((rest, { pattern }) => rest.replace(pattern, ""), title)
      .replace(LEADING, "")
      .replace(TRAILING, "")
      .trim();
    const isPart =
      DONE_TO_A_PART.includes(job) &&
      /\p{L}{3}/u.test(part) &&
      !NO_PART.test(part) &&
      part.split(/\s+/).length <= MAX_PART_WORDS;
    return isPart ? { component_type: part, application_context: job } : { application_context: job };
  }
  return {};
}
