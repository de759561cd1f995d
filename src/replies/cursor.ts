// A cursor is a part's number and a digest of the whole reply. It needs no state, so any server can take it,
// and it is refused when the reply has changed, since the parts would no longer fit together.
import { createHash } from "node:crypto";
import { UserError } from "../errors.js";

const digestOf = (parts: unknown[]): string =>
  createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 8);

export function cursorTo(index: number, parts: unknown[]): string {
  return `p${index + 1}-${digestOf(parts)}`;
}

export function indexAt(cursor: string | undefined, parts: unknown[]): number {
  if (cursor === undefined) return 0;
  const [, number, digest] = /^p([1-9]\d{0,5})-([0-9a-f]{8})$/.exec(cursor) ?? [];
  if (!number)
    throw new UserError("That is no cursor. Pass the one from the last reply, or leave it out to start again.");
  if (digest !== digestOf(parts) || Number(number) > parts.length) {
    throw new UserError(
      "The cursor belongs to another reply: the arguments or the manual have changed. Leave it out to start again.",
    );
  }
  return Number(number) - 1;
}
