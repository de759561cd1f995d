import { z } from "zod";
import { askLanguageModel, type CachedSendOptions } from "../../inference/openai/chat.js";
import { quotedData } from "../../inference/openai/quoted-data.js";
import { revisionOf } from "../../search/manuals/revisions.js";
import { type Excerpt, textOfExcerpt } from "./sources.js";

const REPLY_TOKENS = 800;

const Reply = z.object({
  statements: z.array(z.object({ text: z.string(), sources: z.array(z.number()) })),
  complete: z.boolean(),
});

export interface Draft {
  statements: { text: string; cited: Excerpt[] }[];
  complete: boolean;
}

/** The language model's answer, not yet checked. Citations of sources that it was not given are dropped. */
export async function writeAnswer(
  question: string,
  sources: Excerpt[],
  { languageModel, ...sendOptions }: CachedSendOptions & { languageModel: string },
): Promise<Draft> {
  const parts = [
    ...sources.map((source, index) => quotedData(`source ${index + 1}`, describeSource(source))),
    quotedData("question", question),
  ];
  const request = { model: languageModel, prompt: "answer-question", schema: Reply, parts, replyTokens: REPLY_TOKENS };
  const { statements, complete } = await askLanguageModel(request, sendOptions);
  return {
    statements: statements
      .filter(({ text }) => text.trim())
      .map(({ text, sources: numbers }) => ({
        text,
        cited: [...new Set(numbers)].flatMap((number) => sources[number - 1] ?? []),
      })),
    complete,
  };
}

function describeSource(source: Excerpt): string {
  const { manual, page, element } = source;
  const models = element.model_applicability.join(", ");
  const revision = revisionOf(manual);
  const place = [
    manual.title,
    revision && `revision ${revision}`,
    `page ${page.page}`,
    element.heading_path.join(" > "),
    element.id,
    models && `for ${models}`,
  ];
  return `${place.filter(Boolean).join(" · ")}\n${textOfExcerpt(source)}`;
}
