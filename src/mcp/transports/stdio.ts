import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import { createServer, type ServerParts } from "../../server.js";

export interface Serving {
  /** Settles when the client has gone. */
  ended: Promise<void>;
  close(): Promise<void>;
}

export async function serveStdio(parts: Omit<ServerParts, "remote">): Promise<Serving> {
  const server = createServer({ ...parts, remote: false });
  const ended = new Promise<void>((resolve) => {
    process.stdin.once("end", resolve).once("close", resolve);
    server.onclose = resolve;
  });
  await server.connect(new StdioServerTransport());
  return { ended, close: () => server.close() };
}
