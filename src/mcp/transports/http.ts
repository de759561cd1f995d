// Stateless Streamable HTTP: each request gets a server of its own, so any number of processes can share the load.
import { once } from "node:events";
import { createServer as createHttpServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";
import { messageOf, UserError } from "../../errors.js";
import { log } from "../../log.js";
import { createServer, type ServerOptions } from "../../server.js";
import { isAppSession, markAppSession } from "./app-sessions.js";
import { checkHostAndOrigin, checkToken, HttpError, isLoopback, rateLimiter, readMessage } from "./guards.js";
import { sendViewerPage, VIEWER_PATH } from "./viewer-page.js";

export interface HttpOptions {
  port: number;
  host: string;
  token?: string;
  allowedHosts: string[];
  /** Requests a minute from one address. */
  rateLimit: number;
  /** Whether to serve the viewer as a web page. */
  viewer?: boolean;
}

/** Kubernetes kills a process 30 s after asking it to stop. */
const DRAIN_MS = 25_000;
const JSON_RPC_SERVER_ERROR = -32000;

export async function serveHttp(
  serverOptions: Omit<ServerOptions, "remote">,
  { port, host, token, allowedHosts, rateLimit, viewer }: HttpOptions,
): Promise<{ viewerUrl: string; close(): Promise<void> }> {
  if (!token && !isLoopback(host)) {
    throw new UserError(`Anyone could read the library at ${host}. Set MANUAL_MCP_TOKEN, or leave out --host.`);
  }
  const countRequest = rateLimiter(rateLimit);

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = request.url?.split("?")[0];
    if (path === "/healthz") return reportHealth(serverOptions, response);
    const isViewer = viewer && path === VIEWER_PATH;
    if (path !== "/mcp" && !isViewer) throw new HttpError(404, "The MCP endpoint is /mcp.");
    checkHostAndOrigin(request, allowedHosts);
    countRequest(request.socket.remoteAddress ?? "");
    // A browser cannot send the token with an address. The page asks for it, and sends it with each call.
    if (isViewer) return sendViewerPage(request, response);
    checkToken(request, token);
    if (request.method !== "POST")
      throw new HttpError(405, "This server keeps no sessions. Use POST.", { Allow: "POST" });
    const message = await readMessage(request);
    markAppSession(message, response);
    const server = createServer({ ...serverOptions, remote: true, isAppSession: isAppSession(request) });
    const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: undefined, enableJsonResponse: true });
    response.once("close", () => void server.close());
    await server.connect(transport);
    await transport.handleRequest(request, response, message);
  }

  const listener = createHttpServer((request, response) => {
    // While draining, a kept-alive connection must not outlive its last answer.
    response.once("close", () => listener.listening || listener.closeIdleConnections());
    route(request, response).catch((error) => sendError(response, error));
  });
  await once(listener.listen(port, host), "listening").catch((error) => {
    throw new UserError(`Cannot listen on ${host}:${port} (${error.code}). Choose another port or address.`);
  });
  const origin = `http://${host.includes(":") ? `[${host}]` : host}:${(listener.address() as AddressInfo).port}`;
  const viewerUrl = origin + VIEWER_PATH;
  log(`Serving MCP at ${origin}/mcp${viewer ? ` and the viewer at ${viewerUrl}` : ""}`);

  return {
    viewerUrl,
    async close() {
      setTimeout(() => listener.closeAllConnections(), DRAIN_MS).unref();
      await once(listener.close(), "close");
    },
  };
}

async function reportHealth({ context }: Pick<ServerOptions, "context">, response: ServerResponse): Promise<void> {
  try {
    await (await context()).library.manuals();
    sendJson(response, 200, { status: "ok" });
  } catch (error) {
    log(`The library cannot be read: ${messageOf(error)}`);
    sendJson(response, 503, { status: "library unavailable" });
  }
}

function sendError(response: ServerResponse, error: unknown): void {
  if (!(error instanceof HttpError)) log(`A request failed: ${messageOf(error)}`);
  const { status, message, headers } = error instanceof HttpError ? error : new HttpError(500, "The request failed.");
  if (response.headersSent) response.end();
  else
    sendJson(response, status, { jsonrpc: "2.0", id: null, error: { code: JSON_RPC_SERVER_ERROR, message } }, headers);
}

function sendJson(response: ServerResponse, status: number, body: object, headers: Record<string, string> = {}): void {
  response.writeHead(status, { "Content-Type": "application/json", ...headers }).end(JSON.stringify(body));
}
