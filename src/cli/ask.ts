import { Command, Option } from "commander";
import { UserError } from "../errors.js";
import { logUsage, Meter } from "../inference/openai/meter.js";
import { chatModel, checkEndpointSettings } from "../inference/openai/settings.js";
import { log } from "../log.js";
import { libraryOption, withLibrary } from "./options.js";

interface AskOptions {
  manual?: string;
  llm?: string;
  format: "markdown" | "json";
  library?: string;
}

export const askCommand = new Command("ask")
  .description("answer a question with page citations and warnings; without a model, print the cited evidence")
  .argument("<question...>", "the question, in your own words")
  .option("--manual <manual>", "an id, a file name or part of a title (default: every manual)")
  .option("--llm <model>", "send the question and the pages found to this model (default: MANUAL_MCP_LLM, or none)")
  .addOption(
    new Option("--format <format>", "the form of the answer").choices(["markdown", "json"]).default("markdown"),
  )
  .addOption(libraryOption())
  .action(answerQuestion);

async function answerQuestion(words: string[], options: AskOptions): Promise<void> {
  const question = await questionOf(words);
  const languageModel = options.llm || chatModel();
  if (languageModel) checkEndpointSettings();
  const { ask } = await import("../questions/ask/ask.js");
  const { renderAnswer } = await import("../replies/answer.js");
  const { resolveScope } = await import("../tools/resolve.js");
  const meter = new Meter();
  try {
    const result = await withLibrary(options.library, async (library) =>
      ask(library, { question, ...(await resolveScope(library, options.manual)), languageModel, meter }),
    );
    process.stdout.write(`${options.format === "json" ? JSON.stringify(result) : renderAnswer(result)}\n`);
    if (!languageModel)
      log("This is the evidence alone. For a written answer, name a model with --llm or MANUAL_MCP_LLM.");
  } finally {
    logUsage(meter.usage);
  }
}

/** The question is checked before any request is paid for. */
async function questionOf(words: string[]): Promise<string> {
  const { queryText } = await import("../tools/parameters.js");
  const { data: question } = queryText.safeParse(words.join(" "));
  if (question && /[\p{L}\p{N}]/u.test(question)) return question;
  throw new UserError(`Ask a question in words, of at most ${queryText.maxLength} characters.`);
}
