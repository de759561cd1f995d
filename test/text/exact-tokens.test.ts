import { expect, test } from "vitest";
import { exactKeys } from "../../src/text/exact-tokens.js";

test.each([
  ["10-15 Nm", "10|15|nm"],
  ["-.5 to 1,250.5", "-0.5|to|1250.5"],
  ["1½ in, 10³", "1 1/2|in|10|3"],
  ["P-0301/M12", "p|0301|m|12"],
  ["容量は40L, 最低-5°C", "容|量|は|40|l|最|低|-5|°|c"],
  ["650 +/-25, +5, ≥ 90 %", "650|±|25|5|≥|90|%"],
  ["410 520, 2.3.3, 50/60", "410|520|2.3.3|50/60"],
])("the tokens of %s", (text, keys) => {
  expect(exactKeys(text).join("|")).toBe(keys);
});

test.each([
  ["41.7", "41,7"],
  ["1-1/2", "1½"],
  ["1 1/2", "1 ½"],
  ["⅜", "3/8"],
  ["-40", "−40"],
  ["-40", "–40"],
  ["1500", "1,500"],
])("%s is %s", (a, b) => {
  expect(exactKeys(a)).toEqual(exactKeys(b));
});

test.each([
  ["-40", "40"],
  ["1.10", "1.1"],
  ["1,500", "1.500"],
  ["1/2", "1-1/2"],
  ["11/2", "1½"],
])("%s is not %s", (a, b) => {
  expect(exactKeys(b)).not.toContain(exactKeys(a)[0]);
});
