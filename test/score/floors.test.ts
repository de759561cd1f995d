import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readFloors, unmetFloors } from "../../score/floors.js";
import { tempFolder } from "../support/files.js";

test("a floor is met by its own value, and not by less or by no cases", () => {
  const tallies = [{ figure: "hit_at_1", passed: 3, cases: 4 }];
  expect(unmetFloors({ hit_at_1: 0.75 }, tallies)).toEqual([]);
  expect(unmetFloors({ hit_at_1: 0.751, hit_at_5: 0.1 }, tallies)).toEqual([
    expect.stringContaining("hit_at_1 is 3 of 4, below its floor of 0.751"),
    expect.stringContaining("hit_at_5 has a floor but no cases"),
  ]);
});

test.each([
  [{}, /floors\.json: the whole file: Give an object of figures/],
  [{ hit_at_1: 0 }, /floors\.json: hit_at_1: Give a number above 0/],
  [{ hit_at_1: 95 }, /floors\.json: hit_at_1: Give a number above 0 and at most 1/],
  [{ hit_at_2: 0.5 }, /floors\.json: hit_at_2: There is no such figure\. Use rows_intact, /],
])("floors that could not fail or not pass are refused (%#)", (floors, message) => {
  const path = join(tempFolder(), "floors.json");
  writeFileSync(path, JSON.stringify(floors));
  expect(() => readFloors(path)).toThrow(message);
});
