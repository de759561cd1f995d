// A dense vector is kept twice: as one sign bit a dimension, to scan, and as one byte a dimension, to score.
import { type Blob, bytesOf } from "./blobs.js";

const SCALE_BYTES = 4;

/** Lowest bit first, padded to whole words. */
export function signWords(vector: Float32Array): Int32Array {
  const words = new Int32Array(Math.ceil(vector.length / 32));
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
 * For each byte of a sign vector and each of its 256 values, that byte's share of the dot product with `query`, the
 * signs being taken as a vector of unit length. A dot product is then one look-up for every eight dimensions.
 */
export function signProducts(query: Float32Array): Float32Array {
  const table = new Float32Array(Math.ceil(query.length / 8) * 256);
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

export function dotSigns(products: Float32Array, signs: Uint8Array, offset: number): number {
  let sum = 0;
  for (let start = 0, at = offset; start < products.length; start += 256, at++) {
    sum += products[start + (signs[at] as number)] as number;
  }
  return sum;
}
