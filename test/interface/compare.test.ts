import { describe, expect, test } from "vitest";
import { breakingChanges } from "./compare.js";
import { helpItems, schemaItems } from "./declared.js";
import { JsonFields } from "./json-fields.js";

describe("a tool's argument", () => {
  const LIMIT = { type: "integer", minimum: 1, maximum: 20 };
  const MODE = { type: "string", enum: ["fast", "exact"] };
  const changes = (before, now, required = false) =>
    breakingChanges(schemaItems("x", before), schemaItems("x", now, required));

  test.each([
    [LIMIT, { ...LIMIT, maximum: 10 }, "x has its maximum lowered to 10"],
    [LIMIT, { ...LIMIT, minimum: 2 }, "x has its minimum raised to 2"],
    [LIMIT, { ...LIMIT, type: "string" }, "x is no longer of type integer"],
    [{ type: "number" }, { type: "integer" }, "x is no longer of type number"],
    [{ type: "string" }, { type: "string", maxLength: 80 }, "x has its maximum lowered to 80"],
    [{ type: "string" }, { type: "string", pattern: "^a" }, "x has its pattern changed from undefined to ^a"],
    [{ type: "string" }, MODE, "x no longer takes any value"],
    [MODE, { ...MODE, enum: ["fast"] }, "x no longer takes exact"],
    [
      { type: "array", items: MODE },
      { type: "array", items: { ...MODE, enum: ["exact"] } },
      "x > items no longer takes fast",
    ],
  ])("may not be narrowed (%#)", (before, now, change) => expect(changes(before, now)).toEqual([change]));

  test.each([
    [LIMIT, { type: "number", minimum: 0, maximum: 50 }],
    [LIMIT, { type: "integer", description: "Reworded." }],
    [MODE, { ...MODE, enum: ["new", ...MODE.enum] }],
    [MODE, { type: "string" }],
  ])("may be widened (%#)", (before, now) => expect(changes(before, now)).toEqual([]));

  test("may not become required", () => expect(changes(LIMIT, LIMIT, true)).toEqual(["x is now required"]));

  test("may be new and required only in a new tool", () => {
    const withArgument = (tool) => [{ name: tool }, { name: `${tool} > argument x`, required: true }];
    expect(breakingChanges([{ name: "tool a" }], [...withArgument("tool a"), ...withArgument("tool b")])).toEqual([
      "tool a > argument x is new and required",
    ]);
  });
});

describe("a command", () => {
  const HELP = `Usage: program print [options] <file> [page...]

Arguments:
  file               a PDF
  page               its pages

Options:
  -f, --form <form>  how to print it, which takes long to say (choices: "text",
                     "html", default: "text")
  --key <key>        opens it (env: THE_KEY)
  --quiet            say less
`;
  const changes = (from, to) => breakingChanges(helpItems("print", HELP), helpItems("print", HELP.replace(from, to)));

  test.each([
    ["--quiet", "--silent", ["print > flag --quiet is gone"]],
    ["-f, ", "", ["print > flag -f is gone"]],
    ['"html"', '"csv"', ["print > flag -f no longer takes html", "print > flag --form no longer takes html"]],
    ["--quiet", "--quiet <level>", ["print > flag --quiet has its takes_value changed from false to true"]],
    [" (env: THE_KEY)", "", ["print > flag --key > variable THE_KEY is gone"]],
    ["[page...]", "<page...>", ["print > argument 2 is now required"]],
    ["[page...]", "[page]", ["print > argument 2 > repeated is gone"]],
  ])("may not change %s to %s", (from, to, expected) => expect(changes(from, to)).toEqual(expected));

  test.each([
    ["<file>", "[path]"],
    ['"html"', '"html", "csv"'],
    ["  --quiet", "  --new              do more\n  -q, --quiet"],
  ])("may change %s to %s", (from, to) => expect(changes(from, to)).toEqual([]));
});

describe("a JSON reply", () => {
  function changes(before, now) {
    const [released, current] = [before, now].map((reply) => {
      const fields = new JsonFields();
      fields.add("r", reply);
      return fields.items();
    });
    return breakingChanges(released, current);
  }
  const elements = (...list) => ({ elements: list });

  test.each([
    [{ hits: [{ page: 1 }, { page: 2, note: "" }] }, { hits: [{ page: 1 }] }, "r > field hits[].note is gone"],
    [{ hits: [{ page: 1 }] }, {}, "r > field hits is gone"],
    [{ hits: [{ page: 1 }] }, { hits: [] }, "r > field hits[].page is gone"],
    [{ pages: [1] }, { pages: ["1"] }, "r > field pages[] is no longer of type number"],
    [{ page: 1 }, { page: "1" }, "r > field page is no longer of type number"],
    [{ label: "iv" }, { label: null }, "r > field label is no longer of type string"],
    [{ verdict: "supported" }, { verdict: "ok" }, "JSON value verdict: supported is gone"],
    [
      elements({ type: "warning", text: "" }, { type: "note", text: "" }),
      elements({ type: "warning" }, { type: "note", text: "" }),
      "r > field elements[warning].text is gone",
    ],
  ])("may not lose a field, a type or a word (%#)", (before, now, change) => {
    expect(changes(before, now)).toEqual([change]);
  });

  test("may have an empty list of plain values", () => expect(changes({ notes: ["a"] }, { notes: [] })).toEqual([]));

  test("may gain fields, and hold other data", () => {
    expect(
      changes({ label: null, row_models: { 1: ["a"] } }, { label: "iv", row_models: { 2: ["b"] }, more: 1 }),
    ).toEqual([]);
  });
});
