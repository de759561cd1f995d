// Whether a claim gives a value the role that the page gives it.
import type { Bound, Role } from "../../text/roles/role.js";
import type { PageValue } from "../read/page-value.js";
import { isRange, type StatedValue } from "../read/stated-values.js";
import type { Match } from "./amounts.js";

interface RoleConflict {
  /** Whether the page rules the claim's role out. Otherwise it only does not confirm it. */
  isOpposite: boolean;
  problem: string;
}

const unconfirmed = (problem: string): RoleConflict => ({ isOpposite: false, problem });

function nameOf({ side, kind }: Bound): string {
  if (side === "unclear") return "a bound whose side is not clear";
  if (kind === "limit" || kind === "sign") return side === "above" ? "a minimum" : "a maximum";
  return `a threshold that something is ${side}`;
}

/** Whether a printed value has the role of the claimed one, whatever its number. */
export function hasRole(claimed: StatedValue, printed: PageValue): boolean {
  if (isRange(claimed)) return isRange(printed);
  const end = claimed.role.bound?.side === "above" ? "low" : "high";
  const match: Match = { printed, unit: "same", end: isRange(printed) ? end : undefined };
  return !roleConflict({ ...claimed.role, isNegated: printed.role.isNegated }, match, false);
}

/** `isWholeRange` is set when the claim gives both ends, which are then no bounds of their own. */
export function roleConflict(claimed: Role, { printed, end }: Match, isWholeRange: boolean): RoleConflict | undefined {
  const { role, titleRole } = printed;
  if ([claimed.setting, role.setting].includes("tolerance")) return toleranceConflict(claimed, role);
  const bound: Bound | undefined = end ? { side: end === "low" ? "above" : "below", kind: "limit" } : role.bound;
  const given = `The page gives it as ${end ? `the ${end} end of a range` : bound && nameOf(bound)}`;
  if (claimed.setting === "default" && role.setting !== "default" && (end || titleRole.setting !== "default")) {
    return unconfirmed(bound ? `${given}, not as the default.` : "The page does not call it the default.");
  }
  if (!claimed.bound && !bound) return wordingConflict(claimed, role);
  if (isWholeRange) return undefined;
  if (claimed.bound && bound) {
    const isBreach = isBreachOf(claimed, bound) || isBreachOf({ ...role, bound }, claimed.bound);
    return isBreach ? undefined : boundConflict(claimed.bound, bound, `${given}.`);
  }
  if (bound) return impliesBound(claimed, bound, !!end) ? undefined : unconfirmed(`${given}, and the claim does not.`);
  // "Takes up to 10 A" is a fair way to put a plain rating.
  if (claimed.isAllowed && claimed.bound?.side === "below" && claimed.bound.kind === "limit" && !role.setting)
    return undefined;
  return claimed.bound && !isImpliedBy(printed, claimed.bound)
    ? unconfirmed(`The claim gives it as ${nameOf(claimed.bound)}, and the page does not.`)
    : undefined;
}

function toleranceConflict(claimed: Role, printed: Role): RoleConflict | undefined {
  if (claimed.setting === printed.setting) return undefined;
  // "May be off by up to 25" may well mean a tolerance.
  const isOpposite = [claimed, printed].every(({ isLoose, bound }) => !isLoose && !bound);
  const problem = `The page ${printed.setting === "tolerance" ? "gives" : "does not give"} it as a tolerance.`;
  return { isOpposite, problem };
}

/** Two plain values can still disagree: "10 % above" is not "10 % below", nor is "never 24 V" a voltage to use. */
function wordingConflict(claimed: Role, printed: Role): RoleConflict | undefined {
  if (claimed.side && printed.side && claimed.side !== printed.side) {
    return unconfirmed(`The page speaks of "${printed.side}" there, and the claim of "${claimed.side}".`);
  }
  if (!!claimed.isNegated === !!printed.isNegated) return undefined;
  return unconfirmed(`The ${claimed.isNegated ? "claim" : "page"} says "not" of it.`);
}

/** Whether a claim that names no bound is a fair way to put one: "comes on at 70", "can take 40", "needs 9 A". */
function impliesBound(claimed: Role, { kind, side }: Bound, isEndOfRange: boolean): boolean {
  if (kind === "trigger") return !!claimed.isLimit || !claimed.isRequired;
  if (claimed.isAllowed && kind !== "comparison") return true;
  if (isEndOfRange) return false;
  return !!claimed.isLimit || claimed.setting === "default" || (!!claimed.isNeeded && side === "above");
}

/** Whether what stands around a plain value gives it this bound: "Maximum ratings", or an over-voltage fault. */
function isImpliedBy({ titleRole, side }: PageValue, bound: Bound): boolean {
  const isInTitle = bound.side === titleRole.bound?.side && bound.kind !== "trigger";
  return isInTitle || (bound.side === side && bound.kind !== "limit");
}

/** "Replace it if it is over 5" describes the breach of the limit "at most 5". */
function isBreachOf({ bound, isTrouble }: Role, limit: Bound): boolean {
  if (!isTrouble || !bound || !["trigger", "comparison"].includes(bound.kind) || limit.kind !== "limit") return false;
  return bound.side !== limit.side && ![bound.side, limit.side].includes("unclear");
}

/** "Starts below 12" may or may not mean "at most 12", so only bounds of one kind confirm or contradict each other. */
export function boundConflict(claimed: Bound, printed: Bound, problem: string): RoleConflict | undefined {
  const kinds = [claimed.kind, printed.kind];
  const areAlike = kinds.includes("sign") || (claimed.kind === "limit") === (printed.kind === "limit");
  if (!areAlike || [claimed.side, printed.side].includes("unclear")) return unconfirmed(problem);
  if (claimed.side === printed.side) return undefined;
  // "Trips above 9" may be the breach of "< 9".
  return { isOpposite: claimed.kind === printed.kind || kinds.includes("limit") || !kinds.includes("sign"), problem };
}
