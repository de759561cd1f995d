// Outlines, pages and tables as MCP resources, which a person can attach to a conversation. Each is a tool's reply.
import { UserError } from "../errors.js";
import type { LibraryReader } from "../store/library.js";
import { callTool } from "../tools/call.js";
import { getOutline } from "../tools/get-outline.js";
import { getPage } from "../tools/get-page.js";
import { getTableHtml } from "../tools/get-table-html.js";
import type { Tool, ToolContext } from "../tools/tool.js";

interface ResourceTemplate {
  /** The template's variables are the tool's arguments. */
  uriTemplate: string;
  name: string;
  description: string;
  mimeType: string;
}

const MARKDOWN = "text/markdown";

const templateTools: (ResourceTemplate & { tool: Tool })[] = [
  {
    uriTemplate: "manual://library/{manual}/outline",
    name: "outline",
    description: "A manual's sections, with their pages.",
    mimeType: MARKDOWN,
    tool: getOutline,
  },
  {
    uriTemplate: "manual://library/{manual}/pages/{page}",
    name: "page",
    description: "One page of a manual, by its physical number.",
    mimeType: MARKDOWN,
    tool: getPage,
  },
  {
    uriTemplate: "manual://library/{manual}/tables/{table_id}",
    name: "table",
    description: "A table, joined across pages, by an id such as table-25-1.",
    mimeType: "text/html",
    tool: getTableHtml,
  },
];

export const resourceTemplates: ResourceTemplate[] = templateTools.map(({ tool: _, ...template }) => template);

/** One outline for each manual. Pages and tables run into the thousands, so they are reached by template. */
export async function listResources(
  library: LibraryReader,
): Promise<{ uri: string; name: string; title: string; mimeType: string }[]> {
  return (await library.manuals())
    .filter(({ build }) => build !== null)
    .map(({ id, title }) => ({
      uri: `manual://library/${encodeURIComponent(id)}/outline`,
      name: id,
      title,
      mimeType: MARKDOWN,
    }));
}

export async function readResource(
  uri: string,
  context: ToolContext,
): Promise<{ uri: string; mimeType: string; text: string }> {
  for (const { uriTemplate, mimeType, tool } of templateTools) {
    const args = argumentsIn(uri, uriTemplate);
    if (!args) continue;
    const { text, more } = await callTool(tool, args, context);
    const rest = more ? `\n\nThis is the first part of a long ${tool.name} reply; that tool serves the rest.` : "";
    return { uri, mimeType, text: text + rest };
  }
  throw new UserError(
    `No such resource. The forms are ${templateTools.map(({ uriTemplate }) => uriTemplate).join(", ")}.`,
  );
}

function argumentsIn(uri: string, template: string): Record<string, string> | undefined {
  const groups = new RegExp(`^${template.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`).exec(uri)?.groups;
  if (!groups) return undefined;
  try {
    return Object.fromEntries(Object.entries(groups).map(([name, value]) => [name, decodeURIComponent(value)]));
  } catch {
    throw new UserError("The resource's address has a % that begins no escape. Write a plain % as %25.");
  }
}
