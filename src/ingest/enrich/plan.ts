import type { Page } from "../../manual/page.js";
import { type Setting, type Task, tasksOf } from "./tasks.js";

export interface EnrichSettings {
  model: string;
  /** Every page when absent. */
  pages?: number[];
  /** Requests under way at one time. */
  concurrency: number;
}

export interface PagePlan {
  page: number;
  tasks: Task[];
}

/** Blank pages have nothing to describe, and contents and index pages should not be found. */
const SKIPPED: Page["kind"][] = ["blank", "contents", "index", "unread"];

type Planning = Pick<Setting, "pictures" | "marks"> & { settings: EnrichSettings; windowSize: 3 | 5 };

export function planTasks(pages: Page[], { settings, windowSize, pictures, marks }: Planning): PagePlan[] {
  const chosen = settings.pages && new Set(settings.pages);
  const reach = (windowSize - 1) / 2;
  return pages.flatMap((page, index) => {
    if (SKIPPED.includes(page.kind) || (chosen && !chosen.has(page.page))) return [];
    const window = pages.slice(Math.max(0, index - reach), index + reach + 1).filter(({ kind }) => kind !== "unread");
    return { page: page.page, tasks: tasksOf(page, { model: settings.model, pictures, marks, window }) };
  });
}
