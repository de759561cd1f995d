/** The connected components of a graph. `neighbours` must be symmetric. */
export function connectedGroups<Item>(items: Iterable<Item>, neighbours: (item: Item) => Iterable<Item>): Item[][] {
  const seen = new Set<Item>();
  const groups: Item[][] = [];
  for (const first of items) {
    if (seen.has(first)) continue;
    const group = new Set([first]);
    for (const item of group) for (const neighbour of neighbours(item)) group.add(neighbour);
    for (const item of group) seen.add(item);
    groups.push([...group]);
  }
  return groups;
}
