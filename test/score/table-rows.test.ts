import { expect, test } from "vitest";
import { hasRow } from "../../score/table-rows.js";

const cell = (row, col, text, spans = {}) => ({ row, col, rowspan: 1, colspan: 1, text, ...spans });
const TABLE = [
  ...[cell(0, 0, "Part"), cell(0, 1, "Torque", { colspan: 2 })],
  ...[cell(1, 1, "Dry"), cell(1, 2, "Oiled")],
  ...[cell(2, 0, "Wheel nut", { rowspan: 2 }), cell(2, 1, "41,7 Nm"), cell(2, 2, "35 Nm")],
  ...[cell(3, 1, "52 Nm"), cell(3, 2, "44 Nm 48 Nm 53 Nm 59 Nm")],
];

test.each([
  [["wheel-nut", "41.7 Nm"], "Dry"],
  [["Wheel nut", "35 Nm"], "Torque"],
  [["Wheel nut", "52 Nm"], undefined],
])("the table has %j under %s", (cells, heading) => expect(hasRow(TABLE, { cells, heading })).toBe(true));

test.each([
  ["under another heading", ["Wheel nut", "35 Nm"], "Dry"],
  ["from two rows", ["52 Nm", "35 Nm"]],
  ["out of order", ["35 Nm", "Wheel nut"]],
  ["in one cell", ["Wheel", "nut"]],
  ["with the decimal mark moved", ["Wheel nut", "4.17 Nm"]],
  ["in a cell that swallowed others", ["52 Nm", "44 Nm"]],
])("cells %s are no row", (_, cells, heading) => expect(hasRow(TABLE, { cells, heading })).toBe(false));
