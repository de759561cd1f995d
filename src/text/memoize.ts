/** A manual repeats a few thousand words; the bound keeps a long-running server's memory flat. */
const MAX_REMEMBERED = 40_000;

/** The function, made to work out each text's result once. */
export function memoize<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      if (results.size >= MAX_REMEMBERED) results.clear();
      result = compute(text);
      results.set(text, result);
    }
    return result;
  };
}
