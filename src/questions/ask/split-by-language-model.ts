// Has a language model split a question into sub-questions, and map each to a section of the outline.
import { z } from "zod";
import { UserError } from "../../errors.js";
import { bestEffort, cacheOf } from "../../inference/openai/cache.js";
import { askLanguageModel } from "../../inference/openai/chat.js";
import { TOOL_CALL_TIMEOUT_MS } from "../../inference/openai/endpoint.js";
import { Meter } from "../../inference/openai/meter.js";
import { quotedData } from "../../inference/openai/quoted-data.js";
import { inline } from "../../manual/markdown.js";
import type { Section } from "../../manual/page.js";
import type { Build, Library } from "../../store/library.js";

const MAX_SUB_QUESTIONS = 8;
/** About 8,000 tokens, shared among the manuals. A longer outline loses its deepest levels. */
const MAX_OUTLINE_ENTRIES = 600;
/** Beyond this many manuals, each one's share of the outline is too thin to help. */
const MAX_OUTLINED_MANUALS = 12;
const MAX_REWORDINGS = 3;
const REPLY_TOKENS = 800;
/** A sub-question must have a letter or a digit, and be no longer than a query may be. */
const SEARCHABLE = /^(?=.*[\p{L}\p{N}]).{1,2000}$/su;

const Kind = z.enum(["fact_finding", "comparative", "contextual"]);
/** A reply without them is still of use. Strict mode refuses a schema with a default. */
const Rewordings = z.preprocess((given) => given ?? [], z.array(z.string()));
const Decomposition = z.object({
  sub_questions: z
    .array(
      z.object({
        sub_question: z.string(),
        also: Rewordings,
        kind: Kind,
        section: z.number().nullable(),
      }),
    )
    .refine(
      (parts) => parts.length && parts.every(({ sub_question }) => SEARCHABLE.test(sub_question)),
      "nothing to search for",
    ),
});

interface LanguageModelSplit {
  /**
   * Absent when the language model gave nothing usable. A part's `section` is the number or title of a real section.
   */
  parts?: { sub_question: string; also: string[]; kind: z.infer<typeof Kind>; section?: string }[];
  /** For the reply: that a language model wrote the parts, or why the built-in method has to take over. */
  note: string;
}

interface SplitRequest {
  question: string;
  manuals: Build[];
  languageModel: string;
  meter?: Meter;
  signal?: AbortSignal;
}

export async function splitByLanguageModel(library: Library, request: SplitRequest): Promise<LanguageModelSplit> {
  const { question, manuals, languageModel, meter = new Meter(), signal } = request;
  const { sections, texts } = await numberedOutlines(library, manuals.length > MAX_OUTLINED_MANUALS ? [] : manuals);
  const parts = [...texts.map((text) => quotedData("manual", text)), quotedData("question", question)];
  const cache = bestEffort(manuals[0] && cacheOf(library, manuals[0].id));
  try {
    const reply = await askLanguageModel(
      { model: languageModel, prompt: "decompose-question", schema: Decomposition, parts, replyTokens: REPLY_TOKENS },
      { meter, signal, cache, totalTimeoutMs: TOOL_CALL_TIMEOUT_MS },
    );
    return {
      parts: reply.sub_questions.slice(0, MAX_SUB_QUESTIONS).map(({ sub_question, also, kind, section }) => {
        const entry = sections[section ?? -1];
        const wordings = also.filter((wording) => SEARCHABLE.test(wording)).slice(0, MAX_REWORDINGS);
        return {
          sub_question: sub_question.trim(),
          also: wordings,
          kind,
          section: entry && (entry.number || entry.title),
        };
      }),
      note: `The sub-questions were written by a language model (${inline(languageModel)}).`,
    };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { note: `Split by the built-in method, because the model failed. ${inline(error.message)}` };
  }
}

/** The manuals' outlines as text, each entry numbered by its place in `sections`. */
async function numberedOutlines(library: Library, manuals: Build[]): Promise<{ sections: Section[]; texts: string[] }> {
  const sections: Section[] = [];
  const texts: string[] = [];
  for (const manual of manuals) {
    const lines = [`Title: ${manual.title}`, `Language: ${manual.language}`, `Models: ${manual.models.join(", ")}`];
    for (const section of upperLevels(await library.outline(manual), MAX_OUTLINE_ENTRIES / manuals.length)) {
      const indent = "  ".repeat(Math.max(0, section.path.length - 1));
      lines.push(`${indent}[${sections.length}] ${`${section.number} ${section.title}`.trim()}`);
      sections.push(section);
    }
    texts.push(lines.join("\n"));
  }
  return { sections, texts };
}

/** As many whole levels of the outline as fit. If not even the first level fits, as many of its entries as do. */
function upperLevels(outline: Section[], maxEntries: number): Section[] {
  const depths = outline.map(({ path }) => path.length).sort((a, b) => a - b);
  const tooDeep = Math.max(2, depths[Math.floor(maxEntries)] ?? Infinity);
  return outline.filter(({ path }) => path.length < tooDeep).slice(0, maxEntries);
}
