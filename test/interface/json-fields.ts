import type { Item } from "./compare.js";

/** Objects whose keys are data: row and column numbers. */
const MAPS = ["row_models", "column_models"];
/** Lists whose members have different fields, according to their `type`. */
const TYPED_LISTS = ["elements", "chains"];
/** Fields that hold one of a fixed set of words, on which callers branch. */
const ENUMS = ["verdict", "status", "role", "severity", "source", "state", "kind", "method"];

const typeOf = (value: unknown): string => (Array.isArray(value) ? "array" : typeof value);

/** Collects the fields of sample replies, with the types that each was seen with. Null counts as no type. */
export class JsonFields {
  readonly #types = new Map<string, Set<string>>();
  readonly #words = new Set<string>();

  add(reply: string, value: unknown, path = "", key = ""): void {
    if (path) this.#note(`${reply} > field ${path}`, value);
    if (ENUMS.includes(key) && typeof value === "string") this.#words.add(`JSON value ${key}: ${value}`);
    if (Array.isArray(value)) {
      for (const member of value) {
        this.add(reply, member, `${path}[]`);
        if (!TYPED_LISTS.includes(key)) continue;
        for (const [name, field] of Object.entries(member)) {
          this.#note(`${reply} > field ${path}[${member.type}].${name}`, field);
        }
      }
    } else if (value && typeof value === "object") {
      for (const [name, field] of Object.entries(value)) {
        this.add(reply, field, [path, MAPS.includes(key) ? "*" : name].filter(Boolean).join("."), name);
      }
    }
  }

  items(): Item[] {
    return [
      ...[...this.#types].map(([name, types]) => ({ name, types: [...types].sort() })),
      ...[...this.#words].map((name) => ({ name })),
    ];
  }

  #note(name: string, value: unknown): void {
    const types = this.#types.get(name) ?? new Set();
    if (value !== null) types.add(typeOf(value));
    this.#types.set(name, types);
  }
}
