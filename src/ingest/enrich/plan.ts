import type { Element } from "../../manual/element.js";
import type { Page } from "../../manual/page.js";
import type { ReplyCache } from "../../models/openai/cache.js";
import { cacheKeyOf, inputTokensOf } from "../../models/openai/chat-request.js";
import { noUsage, type Usage } from "../../models/openai/meter.js";
import { markElements } from "./notes.js";
import { Pictures } from "./pictures.js";
import { type Task, tasksOf } from "./tasks.js";

export interface EnrichSettings {
  model: string;
  /** Every page when absent. */
  pages?: number[];
  /** Requests under way at one time. */
  concurrency: number;
}

export interface Scope {
  settings: EnrichSettings;
  windowSize: 3 | 5;
}

/** Blank pages have nothing to describe, and contents and index pages should not be found. */
const SKIPPED: Page["kind"][] = ["blank", "contents", "index", "unread"];

export function planTasks(
  pages: Page[],
  { settings, windowSize }: Scope,
  { pictures, marks }: { pictures: Pictures; marks: Map<Element, string> },
): { page: number; tasks: Task[] }[] {
  const chosen = settings.pages && new Set(settings.pages);
  const reach = (windowSize - 1) / 2;
  return pages.flatMap((page, index) => {
    if (SKIPPED.includes(page.kind) || (chosen && !chosen.has(page.page))) return [];
    const window = pages.slice(Math.max(0, index - reach), index + reach + 1).filter(({ kind }) => kind !== "unread");
    return { page: page.page, tasks: tasksOf(page, { model: settings.model, pictures, marks, window }) };
  });
}

/** What enriching would take beyond the cached replies. Nothing is sent, rendered or written, and no key is needed. */
export async function estimateEnrichment(
  pages: Page[],
  { sha256, cache, ...scope }: Scope & { sha256: string; cache?: ReplyCache },
): Promise<Usage> {
  const usage = noUsage();
  const plan = planTasks(pages, scope, { pictures: new Pictures(sha256, cache), marks: markElements(pages) });
  for (const task of plan.flatMap(({ tasks }) => tasks)) {
    const request = await task.request();
    if ((await cache?.read(cacheKeyOf(request))) !== undefined) usage.cached++;
    else {
      usage.requests++;
      usage.input_tokens += inputTokensOf(request);
      usage.output_tokens += request.replyTokens;
    }
  }
  return usage;
}
