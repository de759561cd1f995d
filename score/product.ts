// Drives the built product from outside, as a user does: its command line, and MCP over stdio.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { basename } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { defaultEnv } from "../scripts/environment.js";
import { InputError } from "./errors.js";
import type { LabelledManual } from "./manuals.js";

const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));

/** What the library says of a manual. */
export interface ListedManual {
  id: string;
  file_name: string;
  sha256: string;
  title: string;
  manufacturer?: string;
  models: string[];
}

/** One indexed manual. Its tools are called with `manual` set to it. */
export interface ServedManual {
  listed: ListedManual;
  markdown(tool: string, input: object): Promise<string>;
  json<Reply>(tool: string, input: object): Promise<Reply>;
}

export interface Server {
  open(manual: LabelledManual): ServedManual;
  close(): Promise<void>;
}

/** Returns the command's output. Its progress and its warnings go straight to the user. */
export async function runCommand(...args: string[]): Promise<string> {
  const child = spawn(process.execPath, [CLI, ...args], { env: defaultEnv, stdio: ["ignore", "pipe", "inherit"] });
  const [output, [code]] = await Promise.all([text(child.stdout), once(child, "exit")]);
  if (code !== 0) throw new InputError(`manual-mcp ${args[0]} failed, so nothing is scored. Its error is above.`);
  return output;
}

export async function indexAndServe(manuals: LabelledManual[], library: string): Promise<Server> {
  await runCommand("ingest", ...manuals.map(({ pdf }) => pdf), "--library", library);
  const all: ListedManual[] = JSON.parse(await runCommand("list", "--format", "json", "--library", library)).manuals;
  const client = new Client({ name: "score", version: "1" });
  const args = [CLI, "serve", "--library", library];
  await client.connect(new StdioClientTransport({ command: process.execPath, args, env: defaultEnv }));

  function open({ name, pdf, sha256 }: LabelledManual): ServedManual {
    // A kept library may have another file of the same name, so the id cannot be told from the name.
    const listed = all.find((one) => one.sha256 === sha256 && one.file_name === basename(pdf).normalize());
    if (!listed) throw new InputError(`${pdf} is not in ${library} after indexing. Give an empty folder as --library.`);
    const markdown = async (tool: string, input: object): Promise<string> => {
      const { content, isError } = await client.callTool({ name: tool, arguments: { ...input, manual: listed.id } });
      const reply = (content as { text?: string }[]).flatMap((part) => part.text ?? []).join("\n");
      if (isError) throw new InputError(`${name}: ${tool} refused ${JSON.stringify(input)}. ${reply}`);
      return reply;
    };
    return {
      listed,
      markdown,
      json: async (tool, input) => JSON.parse(await markdown(tool, { ...input, format: "json" })),
    };
  }
  return { open, close: () => client.close() };
}
