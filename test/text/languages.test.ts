import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { kindsIn } from "../../src/text/codes/kinds.js";
import { isContentsTitle } from "../../src/text/contents.js";
import { saysContinued } from "../../src/text/continued.js";
import { detectLanguage } from "../../src/text/detect-language.js";
import { LANGUAGES } from "../../src/text/languages/index.js";
import { stepMarker } from "../../src/text/markers.js";
import { hasModelWord } from "../../src/text/model-names.js";
import { isSignalWord, signalOf } from "../../src/text/signal-words.js";
import { stemmerFor } from "../../src/text/stem.js";
import { parseWords, wholeWord, wordsIn } from "../../src/text/word-lists.js";

test("every language file is in the list", () => {
  const files = readdirSync(new URL("../../src/text/languages", import.meta.url)).filter((name) =>
    /^..\.ts$/.test(name),
  );
  expect(LANGUAGES.map(({ codes }) => `${codes[0]}.ts`).sort()).toEqual(files.sort());
});

test("every stemmer that a language names exists", () => {
  for (const { codes } of LANGUAGES) expect(stemmerFor(codes[0])("motors")).toMatch(/^mot/);
});

test("optional letters are written out", () => {
  expect(parseWords("cause(s),\n (main |sub-)unit, a(b)(c)")).toEqual([
    ...["cause", "causes", "unit", "main unit", "sub-unit"],
    ...["a", "ac", "ab", "abc"],
  ]);
});

test("a listed word is matched as text, and whole unless its script has no spaces", () => {
  const pattern = new RegExp(
    wholeWord(() => "p., *buch, l'eau, 目录"),
    "iu",
  );
  const texts = ["p. 3", "px 3", "Handbuch", "Handbuches", "l’eau", "见目 录页"];
  expect(texts.map((text) => pattern.test(text))).toEqual([true, false, true, false, true, true]);
});

test.each(["danger", "warning", "caution", "notice"])("layout and tables know the same words for %s", (severity) => {
  const words = wordsIn((of) => of.safety?.[severity]).map((word) => word.toUpperCase());
  expect(words.length).toBeGreaterThan(10);
  expect(words.filter((word) => signalOf(word)?.severity !== severity || !isSignalWord(`⚠ ${word}!`))).toEqual([]);
});

describe.each([
  ["ru", "ВНИМАНИЕ!", "Содержание", "Таблица 3 (продолжение)", "Шаг 2. Слейте масло", "Код ошибки", "Модель"],
  ["zh", "注意：", "目 录", "表3（续）", "步骤 2", "故障代码", "产品型号"],
  ["ja", "注意", "もくじ", "表3（続き）", "手順 2", "アラームコード", "形式"],
])("in %s", (code, caution, contents, continued, step, faultColumn, model) => {
  test("the readers know the words", () => {
    expect(detectLanguage([contents, continued, faultColumn].join(" "))).toBe(code);
    expect(signalOf(caution)?.severity).toBe("caution");
    expect(isContentsTitle(contents)).toBe(true);
    expect(saysContinued(continued)).toBe(true);
    expect(stepMarker(step)?.value).toBe(2);
    expect(kindsIn(faultColumn)).toContain("fault");
    expect(hasModelWord(model)).toBe(true);
  });
});
