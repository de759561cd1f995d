// What was typed may be one code, or a pasted message that has several among its other words.
import { UserError } from "../errors.js";
import type { Build, LibraryReader } from "../store/library.js";
import type { CodeKind } from "../text/codes/kinds.js";
import { codesInMessage } from "../text/codes/messages.js";
import { pairsInFields } from "../text/codes/pairs.js";
import { type CodeLookUp, lookUpCode } from "./look-up.js";
import { MAX_ENTRY_CHARS } from "./matches.js";

/** Room for the name of a setting; anything longer is a message or a question. */
const MAX_CODE_CHARS = 80;
const MAX_MESSAGE_CODES = 8;
/** The entries of a message's codes share the room of this many single look-ups. */
const MESSAGE_ENTRIES = 2;

export interface MessageLookUp {
  typed: string;
  lookUps: CodeLookUp[];
  /** The codes that were read out of a message. Those beyond `lookUps` were not looked up. */
  read_as?: string[];
}

export async function lookUpMessage(
  library: LibraryReader,
  manuals: Build[],
  typed: string,
  kind?: CodeKind,
): Promise<MessageLookUp> {
  const codes = [...new Set(codesInMessage(typed).map(({ text }) => text))];
  if (!codes.length && typed.length > MAX_CODE_CHARS) {
    throw new UserError("No code was recognised in that text. Give the code alone, or use search_manual for words.");
  }
  // The name of a setting may have a code in it, so a short text is first sought whole.
  if (!codes.length || (typed.length <= MAX_CODE_CHARS && !pairsInFields(typed).length)) {
    const whole = await lookUpCode(library, manuals, typed, { kind });
    if (!codes.length || whole.matches.some(({ role }) => role === "definition")) return { typed, lookUps: [whole] };
  }
  const wanted = codes.slice(0, MAX_MESSAGE_CODES);
  const room = MAX_ENTRY_CHARS * Math.min(1, MESSAGE_ENTRIES / wanted.length);
  const lookUps: CodeLookUp[] = [];
  for (const code of wanted) lookUps.push(await lookUpCode(library, manuals, code, { kind, room }));
  return { typed, lookUps, read_as: codes };
}
