// One value of a claim: is it on the page, in its unit and role, for its model, and for what the claim speaks of?
import type { PageValue } from "../read/page-value.js";
import { isRange, type StatedValue } from "../read/stated-values.js";
import { hasOpenSign, isOfKind, type Match, matchOf } from "./amounts.js";
import { fitOf } from "./fit.js";
import { type Evidence, type Finding, holdsFor, type Question, severityOf } from "./question.js";
import { isOneMeasurement, neighboursOf, rivalsOf } from "./rivals.js";
import { hasRole, roleConflict } from "./roles.js";
import { type Standing, standingOf } from "./standing.js";
import { subjectDoubt } from "./subject.js";

/** Bounds the work when a number fills a table. Those that fit the claim best are tried. */
const MAX_MATCHES = 12;

type Fit = (value: PageValue) => number;

const bestFirst = (values: PageValue[], fit: Fit): PageValue[] => values.toSorted((a, b) => fit(b) - fit(a));
const unitsOf = ({ units }: PageValue): string => [...new Set(units)].join(" or ");

export function checkValue(question: Question, evidence: Evidence): Finding {
  const { claimed, model, cues } = question;
  const all = [...cues.own, ...cues.whole, ...cues.hints];
  const fits = new Map(evidence.all.map((value) => [value, fitOf(all, value)]));
  const fit: Fit = (value) => fits.get(value) ?? 0;
  const matches = evidence.citable
    .flatMap((printed) => matchOf(claimed, printed) ?? [])
    .sort((a, b) => fit(b.printed) - fit(a.printed) || Number(a.unit === "converted") - Number(b.unit === "converted"));
  const inUnit = withPossibleUnit(matches, fit);
  const findings = inUnit
    .filter(({ printed }) => holdsFor(printed, model))
    .slice(0, MAX_MATCHES)
    .map((match) => judge(question, match, evidence.all, fit));
  if (findings.length) return findings.reduce((best, finding) => (isBetter(finding, best) ? finding : best));

  const others = evidence.all.filter((value) => isOfKind(claimed, value) && holdsFor(value, model) && fit(value) > 0);
  const likely = likeliest(question, bestFirst(others, fit));
  const [match] = inUnit.length ? inUnit : matches;
  if (!match) return { status: "not_found", problem: "It is not on the page.", ...likely };
  if (inUnit.length) {
    const problem = `It is the value for ${match.printed.models.join(", ")}, not for ${model?.name}.`;
    return { status: "other_model", problem, match, ...likely };
  }
  const unit = claimed.value.kind === "number" && claimed.value.unit;
  const problem = `The page has it in ${unitsOf(match.printed)}, not in ${unit}.`;
  return { status: "wrong_unit", problem, match, ...likely };
}

/** A number with no unit is another thing, if the page has it with the right unit where the claim fits as well. */
function withPossibleUnit(matches: Match[], fit: Fit): Match[] {
  const isSure = ({ unit }: Match): boolean => unit === "same" || unit === "converted";
  const sure = matches.find(isSure);
  return matches.filter(
    (match) => isSure(match) || (match.unit === "unstated" && (!sure || fit(match.printed) > fit(sure.printed))),
  );
}

/** A number that only happens to stand elsewhere too does not soften the opposite bound in the place that fits. */
function isBetter(finding: Finding, best: Finding): boolean {
  return severityOf(finding) < severityOf(best) && (best.status !== "other_role" || finding.status === "found");
}

/** The value that the claim describes, if one stands out, and otherwise those that it may. */
function likeliest({ claimed, cues }: Question, ranked: PageValue[]): Pick<Finding, "better" | "rivals"> {
  const inRole = ranked.filter((printed) => hasRole(claimed, printed));
  const [first, ...others] = inRole.length ? inRole : ranked;
  if (!first) return {};
  const level = others.filter((one) => !isOneMeasurement(one, first) && standingOf(one, first, cues) !== "behind");
  return level.length ? { rivals: [first, ...level] } : { better: first };
}

function judge(question: Question, match: Match, values: PageValue[], fit: Fit): Finding {
  const { claimed } = question;
  const own = match.printed;
  const { described, level, contenders } = weighRivals(question, own, values, fit);
  if (described.length) {
    const problem = "The claim's words describe another row, column or sentence.";
    return { status: "other_row", problem, match, ...likeliest(question, described) };
  }
  const conflict = roleConflict(claimed.role, match, isRange(claimed));
  if (conflict) {
    // The row "Min, Max, Default" plainly gives the claim's role to another of its cells.
    const haveRoles = namesRole(claimed) && (namesRole(own) || match.end);
    const better = level.find(({ line, cell }) => haveRoles && line === own.line && cell !== own.cell);
    return conflict.isOpposite || better
      ? { status: "other_role", problem: conflict.problem, match, better }
      : { status: "role_unconfirmed", problem: conflict.problem, match, rivals: contenders };
  }
  const doubt = subjectDoubt(question, own);
  if (doubt?.status === "other_row") return { ...doubt, match, ...likeliest(question, contenders) };
  if (contenders.length) {
    return { status: "ambiguous", problem: "The claim's words fit another value as well.", match, rivals: contenders };
  }
  return { ...(doubt ?? readingDoubt(claimed, match) ?? { status: "found" }), match };
}

const namesRole = ({ role }: StatedValue): boolean => !!(role.bound ?? role.setting);

/** The rivals that the claim plainly describes, those in its role that it fits alike, and all that keep it in doubt. */
function weighRivals(
  question: Question,
  own: PageValue,
  values: PageValue[],
  fit: Fit,
): Record<"described" | "level" | "contenders", PageValue[]> {
  const { claimed, cues } = question;
  const isInRole = (rival: PageValue): boolean => hasRole(claimed, rival);
  const rivals = bestFirst(rivalsOf(question, own, values), fit)
    // The cells of the row "Min, Max, Default" are told apart by their roles.
    .filter((rival) => rival.line !== own.line || isInRole(rival) || !isInRole(own))
    .map((rival) => ({ rival, standing: standingOf(rival, own, cues) }));
  const standing = (...wanted: Standing[]): PageValue[] =>
    rivals.flatMap(({ rival, standing }) => (wanted.includes(standing) ? rival : []));
  // The 25 °C of "5 A at 25 °C" is a rival only where the claim's words point to it.
  const isStated = ({ measurement, line }: PageValue): boolean =>
    own.measurement.isCondition || !measurement.isCondition || line === own.line;
  const neighbours = neighboursOf(question, own, values).filter((one) => standingOf(one, own, cues) === "described");
  const undecided = standing("close", "level").filter((rival) => isInRole(rival) && isStated(rival));
  return {
    // One table or text sets its values apart by design. Between two, shared words may be chance.
    described: standing("described").filter(({ line }) => line.element === own.line.element),
    level: standing("level").filter(isInRole),
    contenders: [...new Set([...standing("described", "leading"), ...undecided, ...neighbours])],
  };
}

/** What may keep a value that is in the right place from being the claimed quantity. */
function readingDoubt(claimed: StatedValue, { printed, unit }: Match): Finding | undefined {
  if (hasOpenSign(printed)) return { status: "doubtful", problem: "The dash before it may be a minus sign." };
  if (printed.isInFormula && !claimed.isInFormula) {
    return { status: "role_unconfirmed", problem: "The page gives it as part of a sum or a product." };
  }
  if (unit !== "unstated") return undefined;
  const problem = printed.units.length
    ? `The page has it in ${unitsOf(printed)}${printed.per ? ` per ${printed.per}` : ""}.`
    : "The page does not state this unit for it.";
  return { status: "unit_unstated", problem };
}
