// What a quantity is for its subject: a bound, a default, a nominal value or a tolerance.

export type Side = "above" | "below";

export interface Bound {
  /** The side of the number that the text speaks of: a minimum is "above". */
  side: Side | "unclear";
  /**
   * A limit says what is allowed: "at most 5", "must stay below 5". A trigger says when something happens: "if it is
   * below 5". A comparison may be either ("damage occurs below 5"), and a sign such as "<" is written for both.
   */
  kind: "limit" | "trigger" | "comparison" | "sign";
}

export interface Role {
  bound?: Bound;
  setting?: "default" | "nominal" | "tolerance";
  /** Whether the words for those two stand apart from the number, and so may belong to another one. */
  isLoose?: boolean;
  /** The side that its statement speaks of, bound or not: "10 % above the rated current", "3 K lower". */
  side?: Side;
  /** What its statement says of it, short of a bound: that it is a limit, is allowed, is needed, or means trouble. */
  isLimit?: boolean;
  isAllowed?: boolean;
  isNeeded?: boolean;
  isTrouble?: boolean;
  /** Whether its clause says "must", or "not". */
  isRequired?: boolean;
  isNegated?: boolean;
}

/** A value that is called both a minimum and a maximum is known to be neither. */
export function withRole(role: Role, { bound, setting, isLimit }: Role): Role {
  const isContrary = bound && role.bound && role.bound.side !== bound.side;
  return {
    ...role,
    bound: isContrary ? { ...bound, side: "unclear" } : (bound ?? role.bound),
    setting: role.setting === "default" ? role.setting : (setting ?? role.setting),
    isLimit: role.isLimit || isLimit,
  };
}

/** One value under "Min, Typ, Max" is all three, and so no bound. */
export function mergedRole(roles: Role[]): Role {
  const role = roles.reduce(withRole, {});
  return role.bound?.side === "unclear" && role.setting === "nominal" ? { ...role, bound: undefined } : role;
}
