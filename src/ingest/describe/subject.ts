// A heading such as "Replacing the fuel filter" names a job and the component that it is done to.
import { splitHeading, stepMarker } from "../../text/markers.js";

/** The words for each kind of job, in English, German, French and Spanish. */
const JOBS: Record<string, string> = {
  troubleshooting: String.raw`troubleshoot\w*|fault finding|diagnos\w+|fehlersuche|störungs\p{L}+|dépannage`,
  replacement: String.raw`replac\w+|chang(?:e|ing)|(?:aus)?wechseln|ersetzen|remplacement|sustitución`,
  removal: String.raw`remov\w+|disassembl\w+|ausbauen|demontage|dépose|desmontaje`,
  installation: String.raw`install\w*|mounting|refitting|einbauen|montage|aufstellen|instalación`,
  adjustment: String.raw`adjust\w*|calibrat\w+|einstellen|réglage|ajuste`,
  inspection: String.raw`inspect\w*|check(?:ing|s)?|test(?:ing|s)?|prüfen|contrôle|comprobación`,
  maintenance: String.raw`maintenance|servicing|clean(?:ing)?|lubricat\w+|drain(?:ing)?|bleed(?:ing)?|wartung|reinigen|entretien|nettoyage|mantenimiento|limpieza`,
  operation: "operation|operating|starting|stopping|bedienung|fonctionnement|funcionamiento",
  specification:
    "specifications?|capacities|characteristics|ratings|technical data|technische daten|caractéristiques|especificaciones",
  safety: "safety|sicherheit\\p{L}*|sécurité|seguridad",
};
const JOB_WORDS = Object.entries(JOBS).map(([job, words]) => ({
  job,
  pattern: new RegExp(String.raw`(?<!\p{L})(?:${words})(?!\p{L})`, "giu"),
}));
const ANY_JOB = new RegExp(Object.values(JOBS).join("|"), "iu");
/** Jobs that are done to a part, so that the rest of their heading names it. */
const DONE_TO_A_PART = ["replacement", "removal", "installation", "adjustment", "inspection", "maintenance"];
const LEADING = /^(?:[\s/&,:–-]|(?:and|or|the|of|an?|for|de[rs]?|die|das|du|la|le|del)\s)+/i;
const TRAILING = /(?:\s(?:to|in|on|for|with|from|at)\s.*|\s*\(.*|(?:[\s/&,:–-]|\b(?:and|or)\b)+)$/i;
const NO_PART =
  /\b(?:general|periodic|daily|weekly|monthly|annual|scheduled?|procedures?|instructions?|information|overview|before|after|hours?)\b/i;
const MAX_PART_WORDS = 5;

export interface Subject {
  component_type?: string;
  application_context?: string;
}

/** What the innermost heading that names a job says; nothing when none does. */
export function subjectOf(headings: string[]): Subject {
  for (const heading of headings.toReversed()) {
    if (!ANY_JOB.test(heading)) continue;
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
