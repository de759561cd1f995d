// Typed arrays in and out of BLOB columns. Every platform that libsql is built for is little-endian.

export type Blob = ArrayBuffer | Uint8Array;

const DECODER = new TextDecoder("utf-8", { ignoreBOM: true });

export function bytesOf(blob: Blob | ArrayBufferView): Uint8Array {
  return ArrayBuffer.isView(blob)
    ? new Uint8Array(blob.buffer, blob.byteOffset, blob.byteLength)
    : new Uint8Array(blob);
}

/** The blob as 32-bit words. It is copied only if it is not aligned. */
export function wordsOf(blob: Blob): Int32Array {
  const bytes = bytesOf(blob);
  const aligned = bytes.byteOffset % 4 ? bytes.slice() : bytes;
  return new Int32Array(aligned.buffer, aligned.byteOffset, aligned.length >> 2);
}

/** The same memory, read as floats. */
export function floatsOf(words: Int32Array): Float32Array {
  return new Float32Array(words.buffer, words.byteOffset, words.length);
}

/** Text is selected `CAST AS BLOB` and decoded here, because libsql aborts the process on text that is not UTF-8. */
export function textOf(blob: Blob): string {
  return DECODER.decode(blob);
}

export function jsonOf<T>(blob: Blob): T {
  return JSON.parse(textOf(blob));
}
