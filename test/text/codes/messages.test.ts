import { expect, test } from "vitest";
import { codesInMessage, withoutLogFields } from "../../../src/text/codes/messages.js";

test.each([
  ["2026-03-11 08:15:22 ECU#1 SPN: 5723 FMI: 3 OC: 5 active", "SPN 5723 FMI 3"],
  ['{"fmi": 3, "spn": 5723, "count": 12}', "SPN 5723 FMI 3"],
  ["SPN 5723 (boom angle, sensor 2) FMI 03", "SPN 5723 FMI 3"],
  ["SPN: 5723\nFMI: 3\nSPN: 100\nFMI: 1", "SPN 5723 FMI 3", "SPN 100 FMI 1"],
  ["SPN 94\nFMI 5 SPN 100", "SPN 94", "SPN 100 FMI 5"],
  ["11.03.2026 8:15 ECU 005723.03 at 230.10 V", "005723.03"],
  ["Unit2 v3.1: fault code F021, F022 at 12:04:55", "fault F021", "F022"],
  ["Error 14: door open for 30 s", "Error 14"],
  ["E12 DOOR OPEN", "E12"],
  ["Error:F21 door open", "Error F21"],
  ["E12, E14", "E12", "E14"],
])("the codes of %j", (message, ...codes) => {
  expect(codesInMessage(message).map(({ text }) => text)).toEqual(codes);
});

test.each([
  "KX 4 5351 0P",
  "KX-4 GREY WR",
  "KX-4/Black",
  ":SYSTem:RS232:PARity even",
  "SPN 5723 FMI 3",
  "Warning: 12 V supply is low",
  "12:04:55 FMI 3 active",
])("%j is no message with codes", (text) => expect(codesInMessage(text)).toEqual([]));

test("a log loses its other figures but not its model, and a question loses nothing", () => {
  const log = "[12:04:55] DM1 model=410 src=0 spn=5745 fmi=7 OC: 4 boom stuck";
  expect(withoutLogFields(log, ["410"])).toBe("model 410 SPN 5745 FMI 7 boom stuck");
  const question = "is a 1:50 mix right after error E12, load: 20";
  expect(withoutLogFields(question, [])).toBe(question);
});
