// The parts of the interface that a build declares: in package.json, in --help, and in the lists of MCP.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Item } from "./compare.js";

export function packageItems(folder: string): Item[] {
  const { name, bin = {}, exports = {} } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  // `install` writes the path of the bin into a client's configuration, so the path counts too.
  const files = (kind, paths) =>
    Object.entries(paths).map(([key, path]) => ({
      name: `package ${name} > ${kind} ${key}`,
      fixed: { path, exists: existsSync(join(folder, String(path))) },
    }));
  return [...files("bin", bin), ...files("export", exports)];
}

/** The entries under one heading of commander's help, each as its term and its unwrapped description. */
function helpEntries(help: string, heading: string): string[][] {
  const block = new RegExp(`^${heading}:\\n((?: .*\\n)+)`, "m").exec(help)?.[1] ?? "";
  return block
    .split(/^ {2}(?=\S)/m)
    .filter(Boolean)
    .map((entry) => entry.trim().split(/\s{2,}/))
    .map(([term, ...description]) => [term, description.join(" ")]);
}

function choicesIn(description = ""): string[] | undefined {
  const list = /\(choices: ("[^"]*"(?:, "[^"]*")*)/.exec(description)?.[1];
  return list && JSON.parse(`[${list}]`);
}

/** A command's positional arguments and flags. An argument goes by its position, since callers never write its name. */
export function helpItems(command: string, help: string): Item[] {
  const descriptions = Object.fromEntries(helpEntries(help, "Arguments"));
  const usage = help.split("\n")[0].replace("[options]", "");
  const positionals = [...usage.matchAll(/([<[])([\w-]+)(\.\.\.)?[>\]]/g)].flatMap(([, bracket, word, dots], index) => {
    const name = `${command} > argument ${index + 1}`;
    const item = { name, required: bracket === "<", choices: choicesIn(descriptions[word]) };
    return dots ? [item, { name: `${name} > repeated` }] : [item];
  });
  const flags = helpEntries(help, "Options").flatMap(([term, description]) => {
    const variable = /\benv: (\w+)\)/.exec(description)?.[1];
    return term.match(/(?<=^|, )--?[\w-]+/g).flatMap((flag) => {
      const name = `${command} > flag ${flag}`;
      const item = { name, choices: choicesIn(description), fixed: { takes_value: /[<[]/.test(term) } };
      return variable ? [item, { name: `${name} > variable ${variable}` }] : [item];
    });
  });
  return [{ name: command }, ...positionals, ...flags];
}

export async function commandItems({ run }): Promise<Item[]> {
  const { stdout: help } = await run(["--help"]);
  const items = helpItems("command line", help);
  for (const [term] of helpEntries(help, "Commands")) {
    const [name] = term.split(" ");
    items.push(...helpItems(`command ${name}`, name === "help" ? "" : (await run([name, "--help"])).stdout));
  }
  return items;
}

export function schemaItems(name: string, schema, required = false): Item[] {
  const item = {
    name,
    types: [schema.type ?? []].flat(),
    choices: schema.enum,
    required,
    min: schema.minimum ?? schema.minLength ?? schema.minItems,
    max: schema.maximum ?? schema.maxLength ?? schema.maxItems,
    // Whether these widen or narrow cannot be told in general, so any change to them counts.
    fixed: Object.fromEntries(
      ["pattern", "format", "const", "multipleOf", "exclusiveMinimum", "exclusiveMaximum"]
        .filter((keyword) => keyword in schema)
        .map((keyword) => [keyword, schema[keyword]]),
    ),
  };
  return [item, ...(schema.items ? schemaItems(`${name} > items`, schema.items) : [])];
}

export async function mcpItems({ client }): Promise<Item[]> {
  const tools = (await client.listTools()).tools.flatMap(({ name, inputSchema: { properties, required = [] } }) => [
    { name: `tool ${name}` },
    ...Object.entries(properties).flatMap(([argument, schema]) =>
      schemaItems(`tool ${name} > argument ${argument}`, schema, required.includes(argument)),
    ),
  ]);
  const prompts = (await client.listPrompts()).prompts.flatMap((prompt) => [
    { name: `prompt ${prompt.name}` },
    ...prompt.arguments.map(({ name, required }) => ({ name: `prompt ${prompt.name} > argument ${name}`, required })),
  ]);
  const templates = (await client.listResourceTemplates()).resourceTemplates.map(({ uriTemplate, mimeType }) => ({
    name: `resource template ${uriTemplate}`,
    fixed: { mimeType },
  }));
  const resources = (await client.listResources()).resources.map(({ uri, mimeType }) => ({
    name: `resource ${uri}`,
    fixed: { mimeType },
  }));
  return [...tools, ...prompts, ...templates, ...resources];
}
