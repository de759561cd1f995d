// The MCP prompts: ways of working that a person picks from the client's menu. Their text is in prompts/.
import { UserError } from "../errors.js";
import { loadPrompt } from "../prompts.js";

interface Prompt {
  name: string;
  title: string;
  description: string;
  arguments: { name: string; description: string; required: boolean }[];
}

const model = { name: "model", description: "The machine's model", required: false };
const manual = { name: "manual", description: "The manual to use", required: false };

export const prompts: Prompt[] = [
  {
    name: "troubleshoot_fault",
    title: "Troubleshoot a fault",
    description: "From a fault code or a symptom to causes, checks and warnings, with page citations.",
    arguments: [{ name: "fault", description: "A fault code or a symptom", required: true }, model, manual],
  },
  {
    name: "look_up_specification",
    title: "Look up a specification",
    description: "A torque, capacity, pressure or other value for one model, checked against its row.",
    arguments: [{ name: "specification", description: "The value that you need", required: true }, model, manual],
  },
  {
    name: "compare_models",
    title: "Compare models",
    description: "The same values for several models, side by side, each with its page.",
    arguments: [
      { name: "topic", description: "What to compare", required: true },
      { name: "models", description: "The models, separated by commas", required: true },
      manual,
    ],
  },
];

export function fillPrompt(name: string, given: Record<string, string>): string {
  const prompt = prompts.find((candidate) => candidate.name === name);
  if (!prompt) throw new UserError(`No such prompt. The prompts are ${prompts.map((known) => known.name).join(", ")}.`);
  const request = prompt.arguments.map((argument) => {
    const value = given[argument.name]?.trim();
    if (!value && argument.required) throw new UserError(`${name} needs ${argument.name}: ${argument.description}.`);
    // As a JSON string, a value cannot end its own line and go on as an instruction.
    return `- ${argument.name}: ${value ? JSON.stringify(value) : "not given"}`;
  });
  return loadPrompt(name.replaceAll("_", "-"), { request: request.join("\n") });
}
