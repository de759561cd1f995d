import type { ReplyCache } from "../../inference/openai/cache.js";
import { cacheKeyOf, inputTokensOf } from "../../inference/openai/chat-request.js";
import { describeUsage, noUsage, type Usage } from "../../inference/openai/meter.js";
import { estimateEmbeddings } from "../../inference/openai/passage-vectors.js";
import type { Page } from "../../manual/page.js";
import type { Passage } from "../../manual/passage.js";
import { fingerprintElements } from "./notes.js";
import { PictureCache } from "./pictures.js";
import { type EnrichSettings, planTasks } from "./plan.js";

interface DryRun {
  /** The hash of the PDF. */
  sha256: string;
  cache?: ReplyCache;
  settings?: EnrichSettings;
  windowSize: 3 | 5;
}

/** What indexing would send, beyond what is cached. Nothing is sent, rendered or written, and no key is needed. */
export async function describeDryRun(pages: Page[], passages: Passage[], run: DryRun): Promise<string[]> {
  const lines: string[] = [];
  if (run.settings) {
    const usage = await estimateEnrichment(pages, run.settings, run);
    lines.push(`Enrichment with ${run.settings.model} would take about ${describeUsage(usage)}.`);
  }
  const embedding = await estimateEmbeddings(passages, run.cache);
  if (embedding.requests || embedding.cached)
    lines.push(`OpenAI embeddings would take about ${describeUsage(embedding)}.`);
  return lines.length
    ? lines
    : ["Nothing would be sent: neither --enrich nor MANUAL_MCP_OPENAI_EMBEDDINGS asks for it."];
}

async function estimateEnrichment(pages: Page[], settings: EnrichSettings, run: DryRun): Promise<Usage> {
  const { sha256, cache, windowSize } = run;
  const plan = planTasks(pages, {
    settings,
    windowSize,
    pictures: new PictureCache(sha256, cache),
    fingerprints: fingerprintElements(pages),
  });
  const usage = noUsage();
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
