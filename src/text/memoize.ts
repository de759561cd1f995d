/** A manual repeats a few thousand words; the bound keeps a long-running server's memory flat. */
const MAX_ENTRIES = 40_000;

/** Caches a function of a string. The cache is emptied when it is full. */
export function memoize<Result>(compute: (text: string) => Result, maxEntries = MAX_ENTRIES): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      if (results.size >= maxEntries) results.clear();
      result = compute(text);
      results.set(text, result);
    }
    return result;
  };
}
