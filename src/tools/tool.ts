import type { z } from "zod";
import type { IndexingJobs } from "../indexing/jobs.js";
import type { Picture } from "../ingest/pdf/document.js";
import type { Library } from "../store/library.js";

export interface ToolContext {
  library: Library;
  /** Absent where nothing indexes in the background. */
  jobs?: IndexingJobs;
  /** Aborts when the client cancels the call. */
  signal?: AbortSignal;
  /** Set by `search --explain`. It is no argument of a tool, since an agent has no use for the figures. */
  explain?: boolean;
  /** Whether the client renders MCP Apps, and so shows the viewer. */
  hasApps?: boolean;
}

export type Arguments<Input extends z.ZodRawShape> = z.infer<z.ZodObject<Input>>;

/**
 * Every tool also takes `format` and `cursor`, and its arguments arrive coerced. A reply of any length is fine:
 * it is served in parts. A tool that knows better where to cut returns the parts itself.
 */
export interface Tool<Input extends z.ZodRawShape = z.ZodRawShape, Result extends object = object> {
  name: string;
  title: string;
  /** Says when to use the tool. */
  description: string;
  /** Flat: no unions and no nested objects, which some clients refuse. */
  input: Input;
  /** The text formats, the default first. Markdown alone when absent; "json" is always offered. */
  formats?: readonly [string, ...string[]];
  /** Set for a tool that changes the library. */
  writes?: boolean;
  /** Whether a call opens the viewer, or the tool serves the viewer alone and is hidden from models. */
  viewer?: "opens" | "serves";
  run(args: Arguments<Input>, context: ToolContext): Promise<Result>;
  render(result: Result, format: string): string | string[];
  /** The JSON reply, where it is not the result itself. */
  json?(result: Result): object | object[];
  picture?(result: Result): Picture | undefined;
}

export function defineTool<Input extends z.ZodRawShape, Result extends object>(tool: Tool<Input, Result>): Tool {
  return tool as unknown as Tool;
}

/** A tool for the viewer alone. Its reply is always JSON, so it needs no wording. */
export function defineViewerTool<Input extends z.ZodRawShape, Result extends object>(
  tool: Omit<Tool<Input, Result>, "render" | "formats" | "viewer">,
): Tool {
  const render = (result: Result): string => JSON.stringify(tool.json?.(result) ?? result);
  return defineTool({ ...tool, viewer: "serves", render });
}
