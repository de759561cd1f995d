// A floor is the least that a figure may be. A run fails when one is not met.
import { z } from "zod";
import { readJson } from "./read-json.js";
import { SUITES, type Tally } from "./score-manuals.js";

const FIGURES = SUITES.flatMap(({ figures }) => figures);
const NO_FLOOR = "Give a number above 0 and at most 1, such as 0.95.";
const NO_FLOORS = 'Give an object of figures and their floors, such as {"hit_at_1": 0.6}.';

const Floors = z
  .record(z.string(), z.number(NO_FLOOR).gt(0, NO_FLOOR).max(1, NO_FLOOR), NO_FLOORS)
  .refine((floors) => Object.keys(floors).length > 0, NO_FLOORS)
  .superRefine((floors, context) => {
    for (const name of Object.keys(floors).filter((one) => !FIGURES.includes(one))) {
      context.addIssue({
        code: "custom",
        path: [name],
        message: `There is no such figure. Use ${FIGURES.join(", ")}.`,
      });
    }
  });
export type Floors = z.infer<typeof Floors>;

export const readFloors = (path: string): Floors => readJson(path, Floors);

/** A line for each floor that is not met. A figure without cases meets none, or lost labels would pass unseen. */
export function unmetFloors(floors: Floors, tallies: Tally[]): string[] {
  return Object.entries(floors).flatMap(([figure, floor]) => {
    const tally = tallies.find((one) => one.figure === figure);
    if (!tally) return `${figure} has a floor but no cases. Add labels for it, run its suite, or remove the floor.`;
    const { passed, cases } = tally;
    return passed / cases < floor
      ? `${figure} is ${passed} of ${cases}, below its floor of ${floor}. --misses lists the cases.`
      : [];
  });
}
