import { UserError } from "../errors.js";
import { inline } from "../manual/markdown.js";
import { jsonReply, type Reply, textReply } from "../replies/reply.js";
import { ManualChangedError } from "../store/errors.js";
import { parseArguments } from "./arguments.js";
import type { Tool, ToolContext } from "./tool.js";

export function findTool(tools: Tool[], name: string): Tool {
  const tool = tools.find((candidate) => candidate.name === name);
  if (tool) return tool;
  throw new UserError(`No tool "${inline(name.slice(0, 60))}". The tools are ${tools.map((t) => t.name).join(", ")}.`);
}

/** Runs a tool on arguments as a client sent them. The server and the command line both come through here. */
export async function callTool(tool: Tool, given: Record<string, unknown>, context: ToolContext): Promise<Reply> {
  const { format, cursor, ...args } = parseArguments(tool, given);
  const result = await tool.run(args, context).catch((error) => {
    if (error instanceof ManualChangedError) return tool.run(args, context);
    throw error;
  });
  const picture = tool.picture?.(result);
  return format === "json"
    ? jsonReply(tool.json?.(result) ?? result, cursor, picture)
    : textReply(tool.render(result, format), cursor, picture);
}
