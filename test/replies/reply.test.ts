import fc from "fast-check";
import { expect, test } from "vitest";
import { UserError } from "../../src/errors.js";
import { jsonReply, textReply } from "../../src/replies/reply.js";

const rows = Array.from({ length: 9000 }, (_, i) => `row ${i}: 27 Nm`);
const cursorOf = (reply) => /cursor "(.+)"/.exec(reply.more ?? "")?.[1];

test("following the cursors gives the whole text, in parts that a client takes", () => {
  const replies = [textReply(rows.join("\n"))];
  while (replies.at(-1).more) replies.push(textReply(rows.join("\n"), cursorOf(replies.at(-1))));
  expect(replies).toHaveLength(4);
  expect(replies.every(({ text, more = "" }) => text.length + more.length <= 40_000)).toBe(true);
  expect(replies.flatMap(({ text }) => text.split("\n"))).toEqual(rows);
});

test("each part of a JSON reply is one object, with the cursor inside it", () => {
  const parts = [JSON.parse(jsonReply({ rows }).text)];
  while (parts.at(-1).next_cursor) parts.push(JSON.parse(jsonReply({ rows }, parts.at(-1).next_cursor).text));
  expect(parts.length).toBeGreaterThan(1);
  expect(parts.flatMap((part) => part.rows)).toEqual(rows);
});

test("a cursor from another reply is refused", () => {
  const cursor = cursorOf(textReply(["one", "two"]));
  expect(textReply(["one", "two"], cursor).text).toBe("two");
  expect(() => textReply(["one", "changed"], cursor)).toThrow(/another reply/);
});

test("no made-up cursor gives a part", () => {
  const nearly = fc.stringMatching(/^p-?\d{0,8}-[0-9a-f]{7,9}$/);
  fc.assert(
    fc.property(fc.oneof(fc.string(), nearly), (cursor) => {
      expect(() => textReply(["one", "two"], cursor)).toThrow(UserError);
    }),
  );
});
