import { UserError } from "../errors.js";
import { inline } from "../manual/markdown.js";
import { jsonReply, type Reply, textReply } from "../replies/reply.js";
import { ManualChangedError } from "../store/errors.js";
import { MAX_ECHOED_CHARS, parseArguments } from "./arguments.js";
import type { Tool, ToolContext } from "./tool.js";

export function findTool(tools: Tool[], name: string): Tool {
  const tool = tools.find((candidate) => candidate.name === name);
  if (tool) return tool;
  const known = tools.map((candidate) => candidate.name).join(", ");
  throw new UserError(`No tool "${inline(name.slice(0, MAX_ECHOED_CHARS))}". The tools are ${known}.`);
}

/** Runs a tool on arguments as a client sent them. The server and the command line both come through here. */
export async function callTool(tool: Tool, given: Record<string, unknown>, context: ToolContext): Promise<Reply> {
  const { format, cursor, ...args } = parseArguments(tool, given);
  const result = await tool.run(args, context).catch((error) => {
    // The manual was replaced during the call, and a second run finds its new build.
    if (error instanceof ManualChangedError) return tool.run(args, context);
    throw error;
  });
  const picture = tool.picture?.(result);
  // No model reads the viewer's replies, so they need not come in parts.
  if (tool.viewer === "serves") return { text: String(tool.render(result, format)), picture };
  return format === "json"
    ? jsonReply(tool.json?.(result) ?? result, cursor, picture)
    : textReply(tool.render(result, format), cursor, picture);
}
