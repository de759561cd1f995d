// pdf.js inflates either in JavaScript or through web streams, with trips to the thread pool for every page. zlib,
// called directly, is several times faster than both.
import { inflateRawSync } from "node:zlib";

/** What we use of pdf.js's private FlateStream. */
export interface FlateStream {
  /** The compressed bytes, past their header. */
  stream: { peekBytes(): Uint8Array };
  buffer: Uint8Array;
  bufferLength: number;
  eof: boolean;
  readBlock(): void;
}

/** A larger stream is left to pdf.js, which inflates no more of it than is read. */
const MAX_INFLATED_BYTES = 256 * 1024 ** 2;

export function patchFlateStreamWithZlib(prototype: FlateStream): void {
  const { readBlock } = prototype;
  Object.defineProperties(prototype, { isAsync: { value: false }, asyncGetBytes: { value: async () => null } });
  prototype.readBlock = function (this: FlateStream): void {
    const compressed = this.stream.peekBytes();
    try {
      this.buffer = new Uint8Array(inflateRawSync(compressed, { maxOutputLength: MAX_INFLATED_BYTES }));
      this.bufferLength = this.buffer.length;
      this.eof = true;
    } catch {
      // pdf.js also recovers what it can of a damaged stream.
      this.readBlock = readBlock;
    }
  };
}
