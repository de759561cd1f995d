import { InvalidArgumentError, Option } from "commander";
import { UserError } from "../errors.js";
import { chatModel, checkEndpointSettings, DEFAULT_CHAT_MODEL } from "../inference/openai/settings.js";
import type { EnrichSettings } from "../ingest/enrich/plan.js";
import { parsePageRanges } from "../ingest/page-ranges.js";
import { wholeNumber } from "./options.js";

/** The default is low enough for the rate limits of a new OpenAI account. */
const DEFAULT_CONCURRENCY = 4;
const MAX_CONCURRENCY = 32;

export interface EnrichFlags {
  enrich?: boolean;
  llm?: string;
  pages?: string;
  concurrency?: number;
  maxRequests?: number;
  dryRun?: boolean;
}

export const enrichOptions = (): Option[] => [
  new Option("--enrich", "send page images and text to a vision model, and index what it writes; this costs money"),
  new Option("--llm <model>", `the model for --enrich (default: MANUAL_MCP_LLM, or ${DEFAULT_CHAT_MODEL})`),
  new Option("--pages <ranges>", "enrich only these pages, such as 3,7-9; all pages are still indexed"),
  new Option("--concurrency <number>", `pages enriched at one time (default: ${DEFAULT_CONCURRENCY})`).argParser(
    concurrencyOf,
  ),
  new Option("--max-requests <number>", "send at most this many requests to the model endpoint").argParser(wholeNumber),
  new Option("--dry-run", "estimate the requests and tokens; send and store nothing"),
];

function concurrencyOf(text: string): number {
  const count = wholeNumber(text);
  if (count < 1 || count > MAX_CONCURRENCY) throw new InvalidArgumentError(`Use 1 to ${MAX_CONCURRENCY}.`);
  return count;
}

/** Undefined without `--enrich`. A missing key is reported here, before any file is read. */
export function enrichSettings(flags: EnrichFlags): EnrichSettings | undefined {
  if (!flags.enrich) {
    const stray = (["llm", "pages", "concurrency"] as const).find((name) => flags[name] !== undefined);
    if (stray) throw new UserError(`--${stray} applies only to --enrich. Add --enrich, or leave it out.`);
    return undefined;
  }
  if (!flags.dryRun) checkEndpointSettings();
  return {
    model: flags.llm || (chatModel() ?? DEFAULT_CHAT_MODEL),
    pages: flags.pages === undefined ? undefined : parsePageRanges(flags.pages),
    concurrency: flags.concurrency ?? DEFAULT_CONCURRENCY,
  };
}
