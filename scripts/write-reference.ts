// Writes docs/tools.md and docs/commands.md from the definitions. With --check, fails when they are out of date.
import { readFileSync, writeFileSync } from "node:fs";
import type { Command } from "commander";
import { commands } from "../src/cli/commands.js";
import { packagePath } from "../src/package.js";
import { type InputSchema, inputSchema } from "../src/tools/arguments.js";
import { tools } from "../src/tools/index.js";
import type { Tool } from "../src/tools/tool.js";

const GENERATED = "<!-- Written by `npm run docs`. Change the definitions in src/, not this file. -->";

const row = (...cells: string[]): string =>
  `| ${cells.map((cell) => cell.replaceAll("|", "\\|").replace(/\s+/g, " ")).join(" | ")} |`;
const table = (header: string[], rows: string[]): string =>
  rows.length ? [row(...header), row(...header.map(() => "---")), ...rows].join("\n") : "";
const withDefault = (text: string, value: unknown): string =>
  value === undefined ? text : `${text.replace(/\.$/, "")}. Default: \`${value}\`.`;

function typeOf({ type, enum: choices, items }: InputSchema["properties"][string]): string {
  if (choices) return choices.map((choice) => `\`${choice}\``).join(", ");
  return type === "array" ? `list of ${typeOf(items as InputSchema)}s` : String(type);
}

function toolSection(tool: Tool): string[] {
  const { properties, required = [] } = inputSchema(tool);
  const rows = Object.entries(properties)
    .filter(([name]) => name in tool.input || (name === "format" && tool.formats))
    .map(([name, schema]) =>
      row(
        `\`${name}\`${required.includes(name) ? " (required)" : ""}`,
        typeOf(schema),
        withDefault(schema.description ?? "", schema.default),
      ),
    );
  return [`## ${tool.name}`, tool.description, table(["argument", "type", "meaning"], rows)];
}

function commandSection(command: Command): string[] {
  const rows = [
    ...command.registeredArguments.map((argument) => row(`\`${argument.name()}\``, argument.description)),
    ...command.options.map(({ flags, description, argChoices, defaultValue, envVar }) => {
      const choices = argChoices ? `: ${argChoices.map((choice) => `\`${choice}\``).join(", ")}` : "";
      return row(`\`${flags}\`${envVar ? ` or \`${envVar}\`` : ""}`, withDefault(description + choices, defaultValue));
    }),
  ];
  const usage = `\`manual-mcp ${command.name()} ${command.usage()}\`: ${command.description()}.`;
  return [`## ${command.name()}`, usage, table(["argument", "meaning"], rows)];
}

const pages: Record<string, string[]> = {
  "docs/tools.md": [
    "# Tools",
    'Every tool also takes `format` (`"json"` gives one JSON object as the text) and `cursor` (for the next part of a long reply). [The protocol](protocol.md) has the limits, the resources and the prompts.',
    ...tools.flatMap(toolSection),
  ],
  "docs/commands.md": [
    "# Commands",
    "In a checkout, `manual-mcp` is `node dist/cli.js`. Results go to stdout, progress and logs to stderr, and a failure exits non-zero. Environment variables are in [Settings](settings.md).",
    ...commands.flatMap(commandSection),
  ],
};

for (const [name, blocks] of Object.entries(pages)) {
  const text = `${[GENERATED, ...blocks].filter(Boolean).join("\n\n")}\n`;
  if (!process.argv.includes("--check")) writeFileSync(packagePath(name), text);
  else if (readFileSync(packagePath(name), "utf8") !== text) {
    console.error(`${name} is out of date. Run npm run docs.`);
    process.exitCode = 1;
  }
}
