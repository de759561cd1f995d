import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Meter } from "../../../src/inference/openai/meter.js";
import { ask } from "../../../src/questions/ask/ask.js";
import { renderAnswer } from "../../../src/replies/answer.js";
import { openLibrary } from "../../../src/store/open.js";
import { exampleLibrary } from "../../support/example.js";
import { hangUp, refusal, startOpenAi, wrongKey } from "../../support/openai.js";
import { runCli } from "../../support/product.js";

const FILTER = "How do I replace the hydraulic return filter?";
const CAPACITY = "What is the hydraulic system capacity of a 410 with outriggers?";

let folder;
let library;
beforeAll(async () => {
  folder = await exampleLibrary();
  library = await openLibrary(folder);
});
afterAll(() => library?.close());

/** The number of the source that has these words. */
const sourceWith = ({ text }, words) =>
  Number(
    [...text.matchAll(/<data name="source (\d+)">(.*?)<\/data>/gs)].find(([, , body]) => body.includes(words))?.[1],
  );

/** A language model that writes each statement, citing the source that has the words beside it. */
const writes =
  (statements, complete = true) =>
  (request) => {
    if (request.task !== "answer-question") return undefined;
    return {
      statements: statements.map(([text, words]) => ({ text, sources: [sourceWith(request, words) || 999] })),
      complete,
    };
  };

/** Each test names a language model of its own, so that none meets another's cached replies. */
async function answerTo(question) {
  const languageModel = expect.getState().currentTestName.replace(/\W+/g, "-").slice(0, 60);
  const result = await ask(library, { question, manuals: await library.manuals(), languageModel, meter: new Meter() });
  return { ...result, text: renderAnswer(result) };
}

test("an answer follows a procedure over the page, cites its pages, and comes under the manual's warning", async () => {
  await startOpenAi(
    writes([
      ["Remove the four screws of the filter cover.", "Remove the four screws"],
      ["Tighten the cover screws crosswise to 27 Nm.", "crosswise to 27 Nm"],
    ]),
  );
  const { answer, text } = await answerTo(FILTER);
  expect(answer).toMatchObject({ source: "model", complete: true });
  expect(answer.statements.map(({ verdict }) => verdict)).toEqual(["supported", "supported"]);
  expect(text).toMatch(/^WARNING · th9-service, p\. 17 .*\n> Relieve hydraulic pressure/);
  expect(text).toContain("- Tighten the cover screws crosswise to 27 Nm. [th9-service, p. 18 (printed 4-3)]");
  expect(text).toContain("Written by a language model");
  expect(text).not.toContain("## ");
});

test.each([
  ["is not on the page", "The 410 with outriggers has a hydraulic system capacity of 39.9 gal.", "39.6 gal"],
  ["has another unit", "The 410 with outriggers has a hydraulic system capacity of 39.6 L.", "39.6 gal"],
  ["is another model's", "The 520 with outriggers has a hydraulic system capacity of 39.6 gal.", "39.6 gal"],
  ["cites no source", "The 410 with outriggers has a hydraulic system capacity of 39.6 gal.", "no such words"],
])("a value that %s is withheld, and the evidence is shown", async (_, statement, words) => {
  await startOpenAi(writes([[statement, words]]));
  const { answer, text } = await answerTo(CAPACITY);
  expect(answer).toMatchObject({ complete: false, statements: [{ text: null, verdict: "not_supported" }] });
  expect(text).not.toContain(statement);
  expect(text).toMatch(/- WITHHELD.*The evidence follows.*With Outriggers: 39\.6 gal/s);
});

test("the language model's words cannot become markup or a line of ours", async () => {
  await startOpenAi(writes([["Done.\nWARNING <img src=x>", "39.6 gal"]]));
  expect((await answerTo(CAPACITY)).text).toContain("- Done. WARNING \\<img src=x> [");
});

test.each([
  ["finds no answer", writes([], false), /found no answer/],
  ["refuses", () => refusal, /No answer was written\. The model refused/],
  ["is down", () => hangUp, /No answer was written\. The model endpoint cannot be reached/],
])("a language model that %s leaves the evidence", async (_, script, note) => {
  await startOpenAi(script);
  const { text } = await answerTo(CAPACITY);
  expect(text).toMatch(note);
  expect(text).toContain("With Outriggers: 39.6 gal");
});

describe("the command", () => {
  const cli = ({ env }, ...args) => runCli(["ask", ...args, "--library", folder], env);

  test("with a key but no language model sends nothing, and prints the evidence with every step", async () => {
    const endpoint = await startOpenAi();
    const { code, stdout, stderr } = await cli(endpoint, FILTER);
    expect([code, endpoint.requests]).toEqual([0, []]);
    expect(stdout).toMatch(
      /Relieve hydraulic pressure.*## The steps in full.*> 1\. Make the.*p\. 18.*> 12\. Close the/s,
    );
    expect(stderr).toContain("--llm");
  });

  test("prints the answer as JSON and the usage, and pays once", async () => {
    const statement = "The 410 with outriggers has a hydraulic system capacity of 39.6 gal.";
    const endpoint = await startOpenAi(writes([[statement, "39.6 gal"]]), { MANUAL_MCP_LLM: "test-model" });
    const first = await cli(endpoint, CAPACITY, "--format", "json");
    expect(JSON.parse(first.stdout).answer.statements).toMatchObject([
      { text: statement, verdict: "supported", citations: [{ manual: "th9-service", page: 9 }] },
    ]);
    expect(first.stderr).toBe("Model usage: 2 requests, 2,000 input and 100 output tokens; 0 from the cache\n");
    expect((await cli(endpoint, CAPACITY, "--format", "json")).stdout).toBe(first.stdout);
    expect(endpoint.requests.map(({ task }) => task)).toEqual(["decompose-question", "answer-question"]);
  });

  test("stops at a wrong key", async () => {
    const endpoint = await startOpenAi(() => wrongKey);
    const { code, stderr } = await cli(endpoint, FILTER, "--llm", "other-model");
    expect([code, endpoint.requests.length]).toEqual([1, 1]);
    expect(stderr).toContain("error: The model endpoint refused the key (401). Check OPENAI_API_KEY.");
  });

  test("refuses a question with no words before it pays", async () => {
    const endpoint = await startOpenAi();
    const { stderr } = await cli(endpoint, "???", "--llm", "other-model");
    expect([stderr, endpoint.requests]).toEqual(["error: Ask a question in words, of at most 2000 characters.\n", []]);
  });
});
