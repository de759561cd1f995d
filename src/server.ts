// Builds the MCP server from the tool list. With src/mcp/, this is the only code that knows the SDK.
import { Server } from "@modelcontextprotocol/sdk/server/index.js";
import {
  CallToolRequestSchema,
  type CallToolResult,
  ErrorCode,
  GetPromptRequestSchema,
  ListPromptsRequestSchema,
  ListResourcesRequestSchema,
  ListResourceTemplatesRequestSchema,
  ListToolsRequestSchema,
  type Tool as McpTool,
  ReadResourceRequestSchema,
} from "@modelcontextprotocol/sdk/types.js";
import { AjvJsonSchemaValidator } from "@modelcontextprotocol/sdk/validation/ajv";
import { messageOf, UserError, withoutPaths } from "./errors.js";
import { log } from "./log.js";
import { appMeta, declaresApps, isViewerUri, readViewerResource } from "./mcp/app.js";
import { fillPrompt, prompts } from "./mcp/prompts.js";
import { listResources, readResource, resourceTemplates } from "./mcp/resources.js";
import { VERSION } from "./package.js";
import { loadPrompt } from "./prompts.js";
import type { Reply } from "./replies/reply.js";
import { inputSchema } from "./tools/arguments.js";
import { callTool, findTool } from "./tools/call.js";
import type { Tool, ToolContext } from "./tools/tool.js";
import { viewerTools } from "./tools/viewer/index.js";

export interface ServerOptions {
  tools: Tool[];
  /** Called for every request, so that the handshake does not wait for the library, and a failed opening is retried. */
  context(): Promise<ToolContext>;
  /** Whether the client is on another machine. If so, errors show neither paths nor unexpected causes. */
  remote: boolean;
  /** Set where the client declared apps in a handshake that this server did not see. */
  isAppSession?: boolean;
}

const RESOURCE_NOT_FOUND = -32002;

// Over HTTP every request gets a server of its own, so these two costly values are made once and shared.
const instructions = loadPrompt("server");
const jsonSchemaValidator = new AjvJsonSchemaValidator();

export function createServer({ tools, context, remote, isAppSession }: ServerOptions): Server {
  const server = new Server(
    { name: "manual-mcp", version: VERSION },
    { capabilities: { tools: {}, resources: {}, prompts: {} }, instructions, jsonSchemaValidator },
  );
  const throwRpcError = (code: number, error: unknown): never => {
    throw Object.assign(new Error(errorMessage(error, remote)), {
      code: error instanceof UserError ? code : ErrorCode.InternalError,
    });
  };

  const hasApps = (): boolean => isAppSession || declaresApps(server.getClientCapabilities());

  server.setRequestHandler(ListToolsRequestSchema, () => ({
    tools: hasApps()
      ? [...tools, ...viewerTools].map((tool) => ({ ...describeTool(tool), _meta: appMeta(tool) }))
      : tools.map(describeTool),
  }));
  server.setRequestHandler(CallToolRequestSchema, async ({ params }, { signal }): Promise<CallToolResult> => {
    try {
      // The viewer in a browser makes no handshake, so its tools answer whether or not they were listed.
      const tool = viewerTools.find(({ name }) => name === params.name) ?? findTool(tools, params.name);
      const toolContext = { ...(await context()), signal, hasApps: hasApps() };
      return { content: contentOf(await callTool(tool, params.arguments ?? {}, toolContext)) };
    } catch (error) {
      signal.throwIfAborted();
      return { isError: true, content: [{ type: "text", text: errorMessage(error, remote) }] };
    }
  });

  server.setRequestHandler(ListResourceTemplatesRequestSchema, () => ({ resourceTemplates }));
  server.setRequestHandler(ListResourcesRequestSchema, () =>
    context()
      .then(async ({ library }) => ({ resources: await listResources(library) }))
      .catch((error) => throwRpcError(ErrorCode.InternalError, error)),
  );
  server.setRequestHandler(ReadResourceRequestSchema, ({ params }, { signal }) =>
    (isViewerUri(params.uri)
      ? readViewerResource(params.uri)
      : context().then(async (parts) => ({ contents: [await readResource(params.uri, { ...parts, signal })] }))
    ).catch((error) => throwRpcError(RESOURCE_NOT_FOUND, error)),
  );

  server.setRequestHandler(ListPromptsRequestSchema, () => ({ prompts }));
  server.setRequestHandler(GetPromptRequestSchema, ({ params }) => {
    try {
      const text = fillPrompt(params.name, params.arguments ?? {});
      return { messages: [{ role: "user", content: { type: "text", text } }] };
    } catch (error) {
      return throwRpcError(ErrorCode.InvalidParams, error);
    }
  });
  return server;
}

/** No `outputSchema`, and so no `structuredContent`: with them some clients refuse the tool or drop its text. */
function describeTool(tool: Tool): McpTool {
  return {
    name: tool.name,
    title: tool.title,
    description: tool.description,
    inputSchema: inputSchema(tool),
    annotations: { readOnlyHint: !tool.writes, destructiveHint: false, idempotentHint: true, openWorldHint: false },
  };
}

function contentOf({ text, more, picture }: Reply): CallToolResult["content"] {
  const content: CallToolResult["content"] = [{ type: "text", text }];
  if (picture) {
    content.push({ type: "image", mimeType: picture.mimeType, data: Buffer.from(picture.data).toString("base64") });
  }
  if (more) content.push({ type: "text", text: more });
  return content;
}

function errorMessage(error: unknown, remote: boolean): string {
  if (error instanceof UserError) return remote ? withoutPaths(error.message) : error.message;
  log(error instanceof Error ? String(error.stack) : String(error));
  const cause = remote ? "" : `: ${messageOf(error)}`;
  return `manual-mcp failed unexpectedly${cause}. The server's log has the details; \`manual-mcp doctor\` checks its set-up.`;
}
