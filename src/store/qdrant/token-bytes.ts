// Token vectors are most of a collection, and a byte a dimension is the least that Qdrant stores. It then reads the
// query as unsigned bytes too. So a token is stored as its bits, a query is shifted up by 128, and a few more
// dimensions count the token's zeros, which makes the shift add the same amount to every token's score.
import type { TokenVectors } from "../../manual/passage.js";

const SHIFT = 128;
const BYTE_MAX = 255;

export function tokenWidth(dimensions: number): number {
  return dimensions + Math.ceil(dimensions / BYTE_MAX);
}

export function encodeTokens({ dimensions, signs }: TokenVectors): number[][] {
  const tokens: number[][] = [];
  for (let start = 0; start < signs.length; start += dimensions / 8) {
    const token: number[] = [];
    let zeros = dimensions;
    for (let at = 0; at < dimensions; at++) {
      const bit = ((signs[start + (at >> 3)] as number) >> (at & 7)) & 1;
      token.push(bit);
      zeros -= bit;
    }
    for (; token.length < tokenWidth(dimensions); zeros -= BYTE_MAX) token.push(Math.max(0, Math.min(zeros, BYTE_MAX)));
    tokens.push(token);
  }
  return avoidTwoRows(tokens, tokens[0] ?? []);
}

/** `decode` turns Qdrant's score into MaxSim over the signs, taken as vectors of unit length. */
export function encodeQuery(query: Float32Array[]): { vectors: number[][]; decode(score: number): number } {
  const dimensions = query[0]?.length ?? 0;
  const peaks = query.map((vector) => vector.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0));
  const step = Math.max(...peaks) / (BYTE_MAX - SHIFT) || 1;
  const vectors = avoidTwoRows(query, new Float32Array(dimensions)).map((vector) =>
    Array.from({ length: tokenWidth(dimensions) }, (_, at) => SHIFT + Math.round((vector[at] ?? 0) / step)),
  );
  const total = vectors.flat().reduce((sum, value) => sum + value - SHIFT, 0);
  const shifted = SHIFT * dimensions * vectors.length;
  // A sign is 2 × bit − 1.
  return { vectors, decode: (score) => (step * (2 * (score - shifted) - total)) / Math.sqrt(dimensions) };
}

/** Qdrant takes exactly two rows of whole numbers for a sparse vector, so a third is added that changes no score. */
function avoidTwoRows<Row>(rows: Row[], neutral: Row): Row[] {
  return rows.length === 2 ? [...rows, neutral] : rows;
}
