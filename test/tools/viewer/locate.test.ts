import { expect, test } from "vitest";
import { locate } from "../../../src/tools/viewer/locate.js";
import { pageGeometry, words } from "../../support/geometry.js";
import { procedure, table } from "../../support/manuals.js";

const [TOP, ROW_PT] = [100, 20];
const ROWS = [
  ["Model", "Bolts", "Torque"],
  ["410", "1", "50 Nm"],
  ["520", "4", "150 Nm"],
  ["730", "4", "90 Nm"],
  ["940", "6", "90 Nm"],
];
const torques = { ...table(ROWS), id: "table-1-1", bbox: [70, TOP, 400, 200], footnotes: [] };
const steps = {
  ...procedure([]),
  id: "procedure-1-1",
  bbox: [70, 300, 400, 360],
  steps: [
    { number: "1.", text: "Clean the hub." },
    { number: "2.", text: "Tighten the cap to 150 Nm and mark it." },
  ],
};
const page = { elements: [torques, steps] };
const geometry = pageGeometry({
  words: [
    ...ROWS.flatMap((cells, row) => cells.flatMap((text, col) => words(text, 80 + 100 * col, TOP + ROW_PT * row))),
    ...words("1. Clean the hub.", 80, 300),
    ...words("2. Tighten the cap to 150 Nm", 80, 320),
    ...words("and mark it.", 95, 332),
  ],
});

const boxesOf = ({ marks }, kind) => marks.filter((mark) => mark.kind === kind).map(({ bbox }) => bbox);
const rowBox = (row) => [70, TOP + ROW_PT * row, 400, TOP + ROW_PT * row + 10];

test("words mark their row in the element that is named, and not two cells that spell the same", () => {
  const found = locate(["table-1-1", "150 Nm"], page, geometry);
  expect(boxesOf(found, "words")).toEqual([[280, 140, 310, 150]]);
  expect(boxesOf(found, "line")).toEqual([rowBox(2)]);
  expect(boxesOf(found, "element")).toEqual([torques.bbox]);
});

test("words in a step mark the whole step", () => {
  expect(boxesOf(locate(["procedure-1-1", "150 Nm"], page, geometry), "line")).toEqual([[80, 320, 220, 342]]);
});

test.each(["Model: 730; Bolts: 4; Torque: 90 Nm", "Model: 730; Torque: 90 Nm"])("the quoted row %j is found", (row) => {
  expect(boxesOf(locate([row], page, geometry), "line")).toEqual([rowBox(3)]);
});

test("a value in two rows singles out neither", () => {
  const found = locate(["90 Nm"], page, geometry);
  expect(found.repeated).toEqual(["90 Nm"]);
  expect(found.marks.map(({ kind }) => kind)).toEqual(["words", "words"]);
});

test.each(["Model: 730; Torque: 150 Nm", "Torque: 90 Nm", "15 Nm", "410 Nm", "table-1-2", "…"])(
  "%j marks nothing",
  (text) => {
    expect(locate([text], page, geometry)).toEqual({ marks: [], missing: [text], repeated: [] });
  },
);

test("a row of a sideways table is a band from top to bottom", () => {
  const turn = ([left, top, right, bottom]) => [top, 792 - right, bottom, 792 - left];
  const sideways = pageGeometry({
    words: geometry.words.map((word) => ({ ...word, bbox: turn(word.bbox), angle: 270 })),
  });
  const turned = { elements: [{ ...torques, bbox: turn(torques.bbox) }] };
  expect(boxesOf(locate(["Model: 730; Torque: 90 Nm"], turned, sideways), "line")).toEqual([turn(rowBox(3))]);
});
