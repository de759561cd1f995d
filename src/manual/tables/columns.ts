// Pairs the columns of two parts of a table by the positions of their edges.

interface ColumnMatch {
  /** For each of the fewer edges, the index of its counterpart among the others; ascending. */
  indices: number[];
  /** For each of the fewer edges, how many points it is off its counterpart. */
  misses: number[];
}

function matchShifted(few: readonly number[], many: readonly number[], shift: number): ColumnMatch {
  const match: ColumnMatch = { indices: [], misses: [] };
  few.forEach((x, i) => {
    const miss = (index: number): number => Math.abs((many[index] as number) - x - shift);
    let index = (match.indices.at(-1) ?? -1) + 1;
    while (index < many.length - (few.length - i) && miss(index + 1) < miss(index)) index++;
    match.indices.push(index);
    match.misses.push(miss(index));
  });
  return match;
}

/**
 * Pairs the column edges of two parts of a table, the first having no more than the second.
 * Facing pages have different margins, so the parts may be shifted against each other.
 */
export function matchColumns(few: readonly number[], many: readonly number[]): ColumnMatch {
  const total = ({ misses }: ColumnMatch): number => misses.reduce((sum, miss) => sum + miss, 0);
  const shifts = [0, 1, -1].map((i) => (many.at(i) ?? 0) - (few.at(i) ?? 0));
  return shifts
    .map((shift) => matchShifted(few, many, shift))
    .reduce((best, match) => (total(match) < total(best) - 1 ? match : best), matchShifted(few, many, 0));
}

/** For each column of one part, the column of another part in which it starts. */
export function counterparts(edges: readonly number[], others: readonly number[]): number[] {
  if (edges.length <= others.length) return matchColumns(edges, others).indices.slice(0, -1);
  const { indices } = matchColumns(others, edges);
  return edges.slice(1).map((_, col) =>
    Math.max(
      0,
      indices.slice(0, -1).findLastIndex((index) => index <= col),
    ),
  );
}
