// The "vision" strategy of the extract_table tool.
import { UserError } from "../../errors.js";
import { bestEffort, digestOf, type ReplyCache } from "../../inference/openai/cache.js";
import { askLanguageModel } from "../../inference/openai/chat.js";
import { TOOL_CALL_TIMEOUT_MS } from "../../inference/openai/endpoint.js";
import { Meter } from "../../inference/openai/meter.js";
import { chatModel } from "../../inference/openai/settings.js";
import type { Box } from "../../manual/box.js";
import type { TableContent } from "../../manual/table.js";
import { containsCentre } from "../geometry/box.js";
import type { PageGeometry } from "../geometry/page-geometry.js";
import { textOf } from "../geometry/text.js";
import { imageTokensOf, type Render, tableView } from "./pictures.js";
import { checkTranscript, transcriptRequest } from "./vision-table.js";

/** Confidence runs between these with the share of confirmed cells. No check shows that a value is in its right cell. */
const UNCHECKED_CONFIDENCE = 0.3;
const CONFIRMED_CONFIDENCE = 0.9;

interface VisionTable {
  content: TableContent;
  /** The texts of the cells that the page's own text does not confirm. */
  doubtful: string[];
}

interface VisionOptions {
  /** The whole page when absent. */
  bbox?: Box;
  render: Render;
  cache?: ReplyCache;
  signal?: AbortSignal;
}

/** The table in a box, as the model reads it; undefined when it sees none. Every fault is a UserError. */
export async function extractByVision(page: PageGeometry, options: VisionOptions): Promise<VisionTable | undefined> {
  const model = chatModel();
  if (!model) {
    throw new UserError(
      'The strategy "vision" sends the page to a language model, and none is set. Use another strategy, or name a vision model in MANUAL_MCP_LLM.',
    );
  }
  const { bbox = [0, 0, page.width, page.height], render, cache, signal } = options;
  const view = tableView(page, bbox);
  const picture = await render(view);
  const image = { digest: digestOf(picture.data), tokens: imageTokensOf(page, view), load: async () => picture };
  const asking = { meter: new Meter(), cache: bestEffort(cache), signal, totalTimeoutMs: TOOL_CALL_TIMEOUT_MS };
  const transcript = await askLanguageModel(transcriptRequest(model, image), asking);

  const words = page.words.filter((word) => !word.hidden && containsCentre(bbox, word.bbox));
  const reading = checkTranscript(transcript, textOf(words));
  if (!reading) return undefined;
  const { cells, doubtful, problems } = reading;
  const filled = cells.filter(({ text }) => text);
  const confirmed = filled.filter(({ text }) => !doubtful.includes(text)).length / filled.length;
  const confidence = Number(
    (UNCHECKED_CONFIDENCE + confirmed * (CONFIRMED_CONFIDENCE - UNCHECKED_CONFIDENCE)).toFixed(2),
  );
  return {
    content: { bbox, cells, footnotes: [], method: "vision", confidence, problems, column_edges: [] },
    doubtful,
  };
}
