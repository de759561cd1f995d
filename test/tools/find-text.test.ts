import { expect, test } from "vitest";
import { shelfOf } from "../support/shelf.js";
import { table, text } from "../support/written-pages.js";

const MANUAL = {
  path: "/shop/px.pdf",
  pages: [
    "Fit seal 7024-118 with Thread‑Locker.",
    [table(["Part | Number", "Seal | 7024 118", "Ring | 7024-119"])],
    "Use threadlocker on kit 7024-1185.\nApply thread\nlocker again, to illustrate (a+b) at 1.5 bar.",
    [text("Form 7024118", { role: "footer" }), text("secret 7024-118", { role: "hidden" })],
  ],
};

test("every line is listed, whatever its case, spacing and hyphens, and a row has its headings", async () => {
  const { json, markdown } = await shelfOf(MANUAL);
  expect(await json("find_text", { text: "7024-118" })).toMatchObject({
    total: 3,
    matches: [
      { manual: "px", page: 1, text: "Fit seal 7024-118 with Thread‑Locker." },
      { page: 2, text: "Part: Seal; Number: 7024 118" },
      { page: 4, text: "Form 7024118" },
    ],
    notes: [expect.stringMatching(/longer number.*px p\. 3/)],
  });
  expect(await markdown("find_text", { text: "THREAD LOCKER" })).toMatch(
    /^"THREAD LOCKER" is in 3 lines, on 2 of the 4 pages/,
  );
});

test("punctuation counts and is no pattern, and a word is not made of two others", async () => {
  const { json, call } = await shelfOf(MANUAL);
  const total = async (text) => (await json("find_text", { text })).total;
  expect(await Promise.all(["(a+b)", "1.5 bar", "15 bar", "5 bar", "oil", "s.al", "Number"].map(total))).toEqual([
    1, 1, 0, 0, 0, 0, 1,
  ]);
  await expect(call("find_text", { text: "- *" })).rejects.toThrow("no letters or digits");
});

test("an absence says how much was searched, and what could hide a match", async () => {
  const { markdown } = await shelfOf({ path: "/shop/px.pdf", pages: ["Oil.", [text("Fuel.", { source: "ocr" })]] });
  expect(await markdown("find_text", { text: "grease" })).toMatch(
    /not in the text of the 2 pages searched.*read by OCR/s,
  );
});

test("a long list comes in parts, each with the total, and a long line is cut around the phrase", async () => {
  const line = `${"before ".repeat(60)}grease ${"after ".repeat(60)}`;
  const { json } = await shelfOf({ path: "/shop/px.pdf", pages: Array(30).fill(line) });
  const first = await json("find_text", { text: "grease" });
  const second = await json("find_text", { text: "grease", cursor: first.next_cursor });
  expect([first.total, second.total, first.matches.length + second.matches.length]).toEqual([30, 30, 30]);
  expect(first.matches[0].text).toMatch(/^… before .* grease after .* …$/);
});
