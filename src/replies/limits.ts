// Clients cut a result near 25,000 tokens and refuse one over 1 MB, and a large image can break a conversation.
const MAX_REPLY_CHARS = 40_000;
const MAX_REPLY_BYTES = 900_000;
export const MAX_IMAGE_PIXELS = 1568;

/** Room for the line that gives the next cursor. */
const CURSOR_LINE_CHARS = 500;
/** Room for the protocol's JSON around the text and the picture. */
const ENVELOPE_BYTES = 10_000;

export const MAX_PART_CHARS = MAX_REPLY_CHARS - CURSOR_LINE_CHARS;

/** The bytes left for a picture, allowing for base64 and for the longest text at three bytes a character. */
export const MAX_IMAGE_BYTES = Math.floor(((MAX_REPLY_BYTES - 3 * MAX_REPLY_CHARS) * 3) / 4) - ENVELOPE_BYTES;
