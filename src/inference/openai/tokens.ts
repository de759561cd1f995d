// Every model counts in its own way, so these are estimates, for the dry run and for trimming.

/** English runs at four bytes a token, CJK at three, tables of numbers nearer two. */
const BYTES_PER_TOKEN = 3.5;
/** OpenAI's small models cut an image into patches of 32 pixels, and bill about 1.6 tokens for each. */
const PATCH_PX = 32;
const MAX_PATCHES = 1536;
const TOKENS_PER_PATCH = 1.62;

export function textTokens(text: string): number {
  return Math.ceil(Buffer.byteLength(text) / BYTES_PER_TOKEN);
}

export function imageTokens(widthPx: number, heightPx: number): number {
  const patches = Math.ceil(widthPx / PATCH_PX) * Math.ceil(heightPx / PATCH_PX);
  return Math.ceil(Math.min(patches, MAX_PATCHES) * TOKENS_PER_PATCH);
}

/** The start of a text that fits in so many bytes of UTF-8. No token is shorter than a byte. */
export function firstBytes(text: string, maxBytes: number): string {
  const bytes = Buffer.from(text);
  // A streaming decoder holds back a character that the cut has split.
  return new TextDecoder().decode(bytes.subarray(0, maxBytes), { stream: true });
}
