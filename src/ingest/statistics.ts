// Shares, quantiles and groupings of lists, for the stages that judge a page by them.

/** The share of the items that pass the test; 0 when there are none. */
export function share<Item>(items: readonly Item[], passes: (item: Item, index: number) => unknown): number {
  let passed = 0;
  for (let i = 0; i < items.length; i++) if (passes(items[i] as Item, i)) passed++;
  return passed / (items.length || 1);
}

/** Whether more than half of the items pass the test. */
export const most = <Item>(items: readonly Item[], passes: (item: Item, index: number) => unknown): boolean =>
  share(items, passes) > 1 / 2;

/** 0 when there are no values. */
export function quantile(values: readonly number[], q: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(q * (values.length - 1))] ?? 0;
}

export const median = (values: readonly number[]): number => quantile(values, 0.5);

/** Each item with the one after it. */
export function pairs<Item>(items: readonly Item[]): [Item, Item][] {
  return items.slice(1).map((next, i) => [items[i] as Item, next]);
}

/** Cuts the items into runs, starting a new one wherever `apart` says so. */
export function runs<Item>(items: readonly Item[], apart: (run: Item[], next: Item, last: Item) => boolean): Item[][] {
  const found: Item[][] = [];
  for (const item of items) {
    const run = found.at(-1);
    if (run && !apart(run, item, run.at(-1) as Item)) run.push(item);
    else found.push([item]);
  }
  return found;
}

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

export function without<Item>(items: Item[], unwanted: readonly Item[]): Item[] {
  const dropped = new Set(unwanted);
  return dropped.size ? items.filter((item) => !dropped.has(item)) : items;
}
