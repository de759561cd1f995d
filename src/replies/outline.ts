import { inline } from "../manual/markdown.js";
import type { Section } from "../manual/page.js";
import { pageName, paragraphs } from "./format.js";

export interface OutlineEntry extends Section {
  /** The printed label of its first page. */
  page_label: string | null;
  /** How many sections under it are left out of the reply. */
  more_sections?: number;
}

export interface OutlineResult {
  manual: string;
  title: string;
  page_count: number;
  sections: OutlineEntry[];
}

export function renderOutline({ manual, title, page_count, sections }: OutlineResult): string {
  const head = `# ${inline(manual)}: ${inline(title)}, ${page_count} pages`;
  if (!sections.length)
    return paragraphs([head, "This manual has no bookmarks or headings. Use search_manual or get_page."]);
  const top = sections.reduce((least, { path }) => Math.min(least, path.length), Infinity);
  const isCollapsed = sections.some(({ more_sections }) => more_sections);
  return paragraphs([
    head,
    sections.map((entry) => "  ".repeat(entry.path.length - top) + renderEntry(entry)).join("\n"),
    `${isCollapsed ? "[+n] counts the sections under one: set section to list them. " : ""}get_page reads a page.`,
  ]);
}

function renderEntry({ path, first_page, last_page, page_label, more_sections }: OutlineEntry): string {
  const range = `${pageName({ page: first_page, page_label })}${last_page > first_page ? ` to ${last_page}` : ""}`;
  return `- ${inline(path.at(-1) ?? "")} · ${range}${more_sections ? ` [+${more_sections}]` : ""}`;
}
