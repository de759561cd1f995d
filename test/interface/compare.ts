// An interface is a flat list of items. An item's name is its path, such as "tool get_page > argument page".

export interface Item {
  name: string;
  /** The JSON types that an argument accepts, or that a reply's field was seen with. */
  types?: string[];
  /** The only values that it accepts. Absent when it accepts any. */
  choices?: string[];
  required?: boolean;
  /** Bounds of a number, or of the length of a text or a list. */
  min?: number;
  max?: number;
  /** What must stay exactly as it is, such as an argument's position or a resource's MIME type. */
  fixed?: Record<string, unknown>;
}

const parentOf = ({ name }: Item): string => name.split(" > ").slice(0, -1).join(" > ");

const missingFrom = (now: string[], before: string[]): string => before.filter((one) => !now.includes(one)).join(", ");

function changesTo(before: Item, now: Item): string[] {
  const types = [...(now.types ?? []), ...(now.types?.includes("number") ? ["integer"] : [])];
  const lostTypes = missingFrom(types, before.types ?? []);
  const lostChoices = now.choices && (before.choices ? missingFrom(now.choices, before.choices) : "any value");
  const keys = Object.keys({ ...before.fixed, ...now.fixed });
  return [
    lostTypes && `is no longer of type ${lostTypes}`,
    lostChoices && `no longer takes ${lostChoices}`,
    now.required && !before.required && "is now required",
    (now.min ?? -Infinity) > (before.min ?? -Infinity) && `has its minimum raised to ${now.min}`,
    (now.max ?? Infinity) < (before.max ?? Infinity) && `has its maximum lowered to ${now.max}`,
    ...keys
      .filter((key) => before.fixed?.[key] !== now.fixed?.[key])
      .map((key) => `has its ${key} changed from ${before.fixed?.[key]} to ${now.fixed?.[key]}`),
  ].filter(Boolean) as string[];
}

/** What would break a caller of the released interface, a line for each. Additions break nobody, unless required. */
export function breakingChanges(released: Item[], current: Item[]): string[] {
  const [before, now] = [released, current].map((items) => new Map(items.map((item) => [item.name, item])));
  // A list that happens to be empty in the samples has lost nothing; the fields of its members are items of their own.
  const gone = released.map(({ name }) => name).filter((name) => !now.has(name) && !name.endsWith("[]"));
  const isPartOf = (name: string, whole: string): boolean =>
    [" > ", ".", "["].some((mark) => name.startsWith(whole + mark));
  return [
    ...gone.filter((name) => !gone.some((whole) => isPartOf(name, whole))).map((name) => `${name} is gone`),
    ...released.flatMap((item) => changesTo(item, now.get(item.name) ?? item).map((text) => `${item.name} ${text}`)),
    ...current
      .filter((item) => item.required && !before.has(item.name) && before.has(parentOf(item)))
      .map(({ name }) => `${name} is new and required`),
  ];
}
