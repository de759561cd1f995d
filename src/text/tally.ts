/** How often each key occurs, in the order in which the keys first occur. */
export function tally<Key>(keys: Iterable<Key>): Map<Key, number> {
  const counts = new Map<Key, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

/** The key that occurs most often; of several, the first. */
export function commonest<Key>(keys: Iterable<Key>): Key | undefined {
  return [...tally(keys)].sort((a, b) => b[1] - a[1])[0]?.[0];
}
