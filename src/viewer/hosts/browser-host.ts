// The viewer in a browser's tab: it calls the server's own /mcp, and keeps its place in the address.
import { byId } from "../dom.js";
import { fragmentOf, placeIn } from "./address.js";
import { type Host, LOST_SERVER, type ToolResult } from "./host.js";
import { askForToken, storedToken } from "./token.js";

/** A server gives up on a page after 60 s, so one that is silent for longer is lost. */
const TIMEOUT_MS = 90_000;
const UNAUTHORIZED = 401;

async function callTool(name: string, args: object): Promise<ToolResult> {
  const token = storedToken();
  // The address is relative, so that it holds behind a proxy that adds a path.
  const response = await fetch("mcp", {
    method: "POST",
    headers: {
      "Content-Type": "application/json",
      Accept: "application/json, text/event-stream",
      ...(token && { Authorization: `Bearer ${token}` }),
    },
    body: JSON.stringify({ jsonrpc: "2.0", id: 1, method: "tools/call", params: { name, arguments: args } }),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch(() => undefined);
  if (response?.status === UNAUTHORIZED) {
    await askForToken(Boolean(token));
    return callTool(name, args);
  }
  const reply: { result?: ToolResult; error?: { message?: string } } | undefined = await response
    ?.json()
    .catch(() => undefined);
  if (reply?.result) return reply.result;
  throw new Error(reply?.error?.message ?? LOST_SERVER);
}

export function browserHost(): Host {
  return {
    callTool,
    async start(open) {
      byId("to-library").hidden = false;
      addEventListener("hashchange", () => open(placeIn(location.hash)));
      open(placeIn(location.hash));
    },
    opened(place, isJump) {
      history[isJump ? "pushState" : "replaceState"](null, "", fragmentOf(place));
    },
    action: {
      label: "Copy link",
      async run() {
        try {
          await navigator.clipboard.writeText(location.href);
          return "The link is copied. It opens this page and its marks on this server.";
        } catch {
          // Browsers have no clipboard for a page that comes over plain HTTP from another machine.
          return `Copy this address: ${location.href}`;
        }
      },
    },
  };
}
