// Clients cut a result near 25,000 tokens and refuse one over 1 MB, and a large image can break a conversation.
const MAX_REPLY_CHARS = 40_000;
const MAX_REPLY_BYTES = 900_000;
export const MAX_IMAGE_PIXELS = 1568;

/** What one part of a reply may hold; the rest is room for the line that says how to go on. */
export const MAX_PART_CHARS = MAX_REPLY_CHARS - 500;

/** What the reply's bytes leave for a picture, after base64 and the longest text at three bytes a character. */
export const MAX_IMAGE_BYTES = Math.floor(((MAX_REPLY_BYTES - 3 * MAX_REPLY_CHARS) * 3) / 4) - 10_000;
