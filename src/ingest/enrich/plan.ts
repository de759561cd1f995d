// Chooses the pages to enrich, and lists the tasks of each.
import type { Page } from "../../manual/page.js";
import { type Task, type TaskContext, tasksOf } from "./tasks.js";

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

/** Blank pages have nothing to describe, and a description of a contents or index page would only attract searches. */
const SKIPPED: Page["kind"][] = ["blank", "contents", "index", "unread"];

type Planning = Pick<TaskContext, "pictures" | "fingerprints"> & { settings: EnrichSettings; windowSize: 3 | 5 };

export function planTasks(pages: Page[], { settings, windowSize, pictures, fingerprints }: Planning): PagePlan[] {
  const chosen = settings.pages && new Set(settings.pages);
  const reach = (windowSize - 1) / 2;
  return pages.flatMap((page, index) => {
    if (SKIPPED.includes(page.kind) || (chosen && !chosen.has(page.page))) return [];
    const window = pages.slice(Math.max(0, index - reach), index + reach + 1).filter(({ kind }) => kind !== "unread");
    return { page: page.page, tasks: tasksOf(page, { model: settings.model, pictures, fingerprints, window }) };
  });
}
