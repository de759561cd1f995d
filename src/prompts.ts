import { readFileSync } from "node:fs";
import { packagePath } from "./package.js";

/** Reads prompts/<name>.md and fills its {{slots}} in one pass, so that a value is never read as a template. */
export function loadPrompt(name: string, slots: Record<string, string> = {}): string {
  return readFileSync(packagePath(`prompts/${name}.md`), "utf8")
    .trim()
    .replace(/\{\{(\w+)\}\}/g, (_, slot: string) => {
      const value = slots[slot];
      if (value === undefined) throw new Error(`The prompt ${name} needs a value for {{${slot}}}.`);
      return value;
    });
}
