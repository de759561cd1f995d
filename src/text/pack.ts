/** Groups the items in order, starting a new group whenever the next item would exceed the capacity. */
export function pack<Item>(items: Item[], sizeOf: (item: Item) => number, capacity: number): Item[][] {
  const parts: Item[][] = [];
  let used = Infinity;
  for (const item of items) {
    const size = sizeOf(item);
    if (used + size > capacity) {
      parts.push([]);
      used = 0;
    }
    parts.at(-1)?.push(item);
    used += size;
  }
  return parts;
}
