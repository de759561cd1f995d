import type { TokenVectors } from "../manual/passage.js";

export function scaled(vector: Float32Array, factor: number): Float32Array {
  const result = new Float32Array(vector.length);
  for (let at = 0; at < vector.length; at++) result[at] = (vector[at] ?? 0) * factor;
  return result;
}

export function unitLength(vector: Float32Array): Float32Array {
  let squares = 0;
  for (let at = 0; at < vector.length; at++) squares += (vector[at] ?? 0) ** 2;
  return scaled(vector, 1 / (Math.sqrt(squares) || 1));
}

export function sumOf(vectors: Float32Array[]): Float32Array {
  const sum = new Float32Array(vectors[0]?.length ?? 0);
  for (const vector of vectors) for (let at = 0; at < sum.length; at++) sum[at] = (sum[at] ?? 0) + (vector[at] ?? 0);
  return sum;
}

/** Packs the sign of each dimension into one bit, lowest bit first. */
export function signsOf(vectors: Float32Array[]): TokenVectors {
  const dimensions = vectors[0]?.length ?? 0;
  const signs = new Uint8Array((vectors.length * dimensions) / 8);
  let byte = 0;
  for (const vector of vectors) {
    for (let at = 0; at < dimensions; at += 8) {
      let bits = 0;
      for (let bit = 0; bit < 8; bit++) bits |= Number((vector[at + bit] ?? 0) > 0) << bit;
      signs[byte++] = bits;
    }
  }
  return { dimensions, signs };
}
