import { inline } from "../manual/markdown.js";
import type { Preparation } from "../manual/preparation.js";
import { lines } from "./format.js";

export function renderPreparation(preparation: Preparation[] = []): string {
  const listed = (lead: string, wanted: Preparation["kind"]): string => {
    const items = preparation
      .filter(({ kind }) => kind === wanted)
      .map(({ text, page }) => `"${inline(text)}"${page ? ` (p. ${page})` : ""}`);
    return items.length ? `${lead}: ${items.join("; ")}` : "";
  };
  return lines([listed("First", "prerequisite"), listed("Tools and parts", "supplies")]);
}
