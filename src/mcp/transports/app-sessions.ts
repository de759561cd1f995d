// A client says that it has apps only in its handshake, and this server keeps no sessions. So such a client is given
// a session id that says so, which it repeats in each request. Nothing is stored, and the id grants nothing.
import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { isInitializeRequest } from "@modelcontextprotocol/sdk/types.js";
import { declaresApps } from "../app.js";

const PREFIX = "apps-";

export function markAppSession(message: unknown, response: ServerResponse): void {
  if (isInitializeRequest(message) && declaresApps(message.params.capabilities)) {
    response.setHeader("Mcp-Session-Id", PREFIX + randomUUID());
  }
}

export const isAppSession = ({ headers }: IncomingMessage): boolean =>
  String(headers["mcp-session-id"]).startsWith(PREFIX);
