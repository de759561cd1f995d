import fc from "fast-check";
import { expect, test } from "vitest";
import { abbreviationsIn } from "../../src/text/abbreviations.js";
import { termsOf, tokenize } from "../../src/text/tokenize.js";

const terms = (text, language = "en") => tokenize(text, language).map(({ term }) => term);

test.each([
  ["en", "Tightening the valves", "tighten the valve"],
  ["en", "operator’s", "operator"],
  ["en", "P-0301", "p0301"],
  ["en", "N·m", "Nm"],
  ["en", "anti-freeze", "antifreeze"],
  ["en", "41,7", "41.7"],
  ["en", "1,500.25", "1.500,25"],
  ["en", "3.000", "3000"],
  ["en", "ＳＰＮ１２", "spn12"],
  ["en", "µF", "μf"],
  ["de", "Türen schließen", "tuer schliessen"],
  ["fr", "pressions élevées", "pression elevee"],
  ["ru", "насосы", "насос"],
])("in %s, %s is %s", (language, a, b) => {
  expect(terms(a, language)).toEqual(terms(b, language));
});

test.each([
  ["3/8", "38"],
  ["2-13", "213"],
  ["0.125", "125"],
  ["10²", "102"],
  ["E01", "E10"],
])("%s is not %s", (a, b) => {
  expect(termsOf(a, "en")).not.toContain(terms(b)[0]);
});

test("an identifier is found whole and by its parts", () => {
  expect(termsOf("UART2_RX/spn5745", "en")).toEqual(["uart2rx", "uart2", "rx", "uart", "2", "spn5745", "spn", "5745"]);
});

test("text without spaces is matched by pairs of characters", () => {
  expect(terms("工作电压3.3V", "zh")).toEqual(["工作", "作电", "电压", "3.3v"]);
});

test("any text gives terms that are short and free of spaces", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), fc.constantFrom("en", "de", "ar", "tr", "xx"), (text, language) => {
      for (const term of termsOf(text, language)) expect(term).toMatch(/^\S{1,200}$/u);
    }),
  );
});

test.each([
  ["Fill with diesel exhaust fluid (DEF) only.", [["DEF", "diesel exhaust fluid"]]],
  ["The ROPS (roll over protective structure) is bolted.", [["ROPS", "roll over protective structure"]]],
  ["SOC; State of charge", [["SOC", "state of charge"]]],
  ["Turn the key (OFF) and wait.", []],
])("abbreviations in %s", (text, found) => {
  expect(abbreviationsIn(text)).toEqual(found);
});
