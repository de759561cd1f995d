import fc from "fast-check";
import { expect, test } from "vitest";
import { inline, quote, withoutEscapes } from "../../src/manual/markdown.js";

test("codes and values are left as they are printed", () => {
  const text = "p1120[0] GPIO_2 < 5 V #12 hose (A&B) 3~5 KX200_Rev_B_(1)";
  expect(inline(text)).toBe(text);
});

test("links, tags and emphasis stay text", () => {
  expect(inline("![x](http://a.example) <img src=x> *b* `c`")).toBe(
    "![x\\](http://a.example) \\<img src=x> \\*b\\* \\`c\\`",
  );
});

test("characters that a reader cannot see are dropped", () => {
  expect(inline("12\u200b0\u202e Nm\u{e0041}\u001b")).toBe("120 Nm");
});

test("no line of a quotation can leave it", () => {
  const unit = fc.constantFrom("a", "#", ">", " ", "\n", "\r", "\u2028", "\u0085", "\v", "`");
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      const lines = quote(`a${text}`).split(/[\n\r\u2028\u0085\v]/);
      expect(lines.filter((line) => !line.startsWith("> "))).toEqual([]);
    }),
  );
});

test("an underscore that could open emphasis is escaped", () => {
  expect(inline("_a_ (__b__) c_(_d")).toBe("\\_a_ (\\_\\_b_\\_) c_(\\_d");
});

test("taking out the escapes gives the text back", () => {
  const unit = fc.constantFrom(..."a\\`*_<](:~&;#>=-");
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1 }), (text) => {
      expect([inline(text), quote(text)].map(withoutEscapes)).toEqual([text, `> ${text}`]);
    }),
  );
});
