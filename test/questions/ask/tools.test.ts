// The tools that a setting hands to a language model, through a real client.
import { expect, onTestFinished, test } from "vitest";
import { exampleLibrary } from "../../support/example.js";
import { cutOff, startOpenAi } from "../../support/openai.js";
import { dataOf, transcript } from "../../support/openai-replies.js";
import { serve } from "../../support/product.js";

const QUESTION = "Compare the hydraulic system capacity of the 410 and the 730.";
const VISION = { page: 7, strategy: "vision" };

async function serverOn({ env }) {
  const server = await serve(["--library", await exampleLibrary()], env);
  onTestFinished(server.close);
  return server;
}

test("with a key alone, no tool sends anything", async () => {
  const endpoint = await startOpenAi();
  const server = await serverOn(endpoint);
  expect((await server.json("decompose_question", { question: QUESTION })).sub_questions.length).toBeGreaterThan(1);
  expect(await server.text("extract_table", VISION)).toContain("MANUAL_MCP_LLM");
  expect(endpoint.requests).toEqual([]);
});

test("with the settings, the language model splits questions by the outline and reads tables", async () => {
  const endpoint = await startOpenAi(undefined, { MANUAL_MCP_LLM: "test-model", MANUAL_MCP_DECOMPOSE: "model" });
  const server = await serverOn(endpoint);

  endpoint.script = (request) => {
    const schedule = Number(/\[(\d+)\] 2\.4 /.exec(dataOf(request, "manual"))[1]);
    const sub_questions = [
      { sub_question: "When is the oil changed?", kind: "contextual", section: schedule },
      { sub_question: "juice 730", also: ["hydraulic system capacity", "?"], kind: "fact_finding", section: 9999 },
    ];
    return { sub_questions };
  };
  const split = await server.json("decompose_question", { question: QUESTION });
  expect(split.note).toContain("written by a language model");
  expect(split.sub_questions).toMatchObject([
    { sub_question: "When is the oil changed?", section_number: "2.4" },
    { sub_question: "juice 730", also: ["hydraulic system capacity"], section_number: expect.stringMatching(/^2\.3/) },
  ]);

  endpoint.script = () => cutOff;
  const fallBack = await server.json("decompose_question", { question: `${QUESTION} Thanks.` });
  expect(fallBack.note).toMatch(/^Split by the built-in method.*cut off/);
  expect(fallBack.sub_questions.length).toBeGreaterThan(1);

  endpoint.script = () =>
    transcript([
      ["Size", "Torque"],
      ["M8", "7777 Nm"],
    ]);
  expect(await server.text("extract_table", VISION)).toMatch(/language model.*Unsure of [^\n]*7777 Nm/s);
});
