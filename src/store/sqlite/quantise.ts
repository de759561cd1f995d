// Quantisation. A dense vector is stored twice: as one sign bit per dimension for scanning, and as int8 for scoring.
import { type Blob, bytesOf } from "./blobs.js";

const SCALE_BYTES = 4;

/** The number of 32-bit words that hold one bit per dimension. */
export function wordCount(dimensions: number): number {
  return Math.ceil(dimensions / 32);
}

/** Lowest bit first, padded to whole words. */
export function signWords(vector: Float32Array): Int32Array {
  const words = new Int32Array(wordCount(vector.length));
  for (let at = 0; at < vector.length; at++) {
    if ((vector[at] as number) > 0) words[at >> 5] = (words[at >> 5] as number) | (1 << (at & 31));
  }
  return words;
}

/** A float32 scale, then an int8 for each dimension. */
export function packDense(vector: Float32Array): Uint8Array {
  const scale = vector.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0) / 127 || 1;
  const packed = new Int8Array(SCALE_BYTES + vector.length);
  new DataView(packed.buffer).setFloat32(0, scale, true);
  for (let at = 0; at < vector.length; at++) packed[SCALE_BYTES + at] = Math.round((vector[at] as number) / scale);
  return bytesOf(packed);
}

function partsOf(packed: Blob): { scale: number; values: Int8Array } {
  const { buffer, byteOffset, length } = bytesOf(packed);
  return {
    scale: new DataView(buffer, byteOffset).getFloat32(0, true),
    values: new Int8Array(buffer, byteOffset + SCALE_BYTES, length - SCALE_BYTES),
  };
}

export function unpackDense(packed: Blob): Float32Array {
  const { scale, values } = partsOf(packed);
  return new Float32Array(values).map((value) => value * scale);
}

export function dotPacked(query: Float32Array, packed: Blob): number {
  const { scale, values } = partsOf(packed);
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += (query[at] as number) * (values[at] as number);
  return sum * scale;
}

/**
 * A look-up table for dot products with `query`. For each byte of a sign vector and each of its 256 values, it holds
 * that byte's share of the product, with the signs scaled to a vector of unit length. A dot product then takes one
 * look-up for every eight dimensions.
 */
export function signProducts(query: Float32Array): Float32Array {
  const table = new Float32Array(wordCount(query.length) * 4 * 256);
  const unit = 1 / Math.sqrt(query.length);
  for (let start = 0, first = 0; start < table.length; start += 256, first += 8) {
    let allNegative = 0;
    for (let bit = 0; bit < 8; bit++) allNegative -= unit * (query[first + bit] ?? 0);
    table[start] = allNegative;
    for (let bit = 0; bit < 8; bit++) {
      const gain = 2 * unit * (query[first + bit] ?? 0);
      const span = 1 << bit;
      for (let at = start; at < start + span; at++) table[at + span] = (table[at] as number) + gain;
    }
  }
  return table;
}

/** Searching spends most of its time here. A word at a time is four times as fast as a byte at a time. */
export function dotSigns(products: Float32Array, words: Int32Array, firstWord: number): number {
  const end = products.length;
  let sum = 0;
  for (let start = 0, at = firstWord; start < end; start = (start + 1024) | 0, at++) {
    const word = words[at] as number;
    const low = (products[start | (word & 255)] as number) + (products[start | 256 | ((word >>> 8) & 255)] as number);
    const high =
      (products[start | 512 | ((word >>> 16) & 255)] as number) + (products[start | 768 | (word >>> 24)] as number);
    sum += low + high;
  }
  return sum;
}

/** The number of signs in which `query` differs from the vector at `firstWord`. */
export function hammingDistance(query: Int32Array, words: Int32Array, firstWord: number): number {
  let distance = 0;
  let word = 0;
  // A nibble can hold the bit counts of three words, so the nibbles are summed once for every three words.
  for (let at = firstWord; word + 3 <= query.length; word += 3, at += 3) {
    distance += sumOfNibbles(
      nibbleCounts((query[word] as number) ^ (words[at] as number)) +
        nibbleCounts((query[word + 1] as number) ^ (words[at + 1] as number)) +
        nibbleCounts((query[word + 2] as number) ^ (words[at + 2] as number)),
    );
  }
  for (; word < query.length; word++) {
    distance += sumOfNibbles(nibbleCounts((query[word] as number) ^ (words[firstWord + word] as number)));
  }
  return distance;
}

/** Each nibble of the result counts the set bits in that nibble of the word. */
function nibbleCounts(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  return ((pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)) | 0;
}

function sumOfNibbles(word: number): number {
  return Math.imul((word & 0x0f0f0f0f) + ((word >>> 4) & 0x0f0f0f0f), 0x01010101) >>> 24;
}
