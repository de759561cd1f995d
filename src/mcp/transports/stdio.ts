import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import { createServer, type ServerOptions } from "../../server.js";

export interface StdioServer {
  /** Settles when the client has gone. */
  ended: Promise<void>;
  close(): Promise<void>;
}

export async function serveStdio(serverOptions: Omit<ServerOptions, "remote">): Promise<StdioServer> {
  const server = createServer({ ...serverOptions, remote: false });
  const ended = new Promise<void>((resolve) => {
    process.stdin.once("end", resolve).once("close", resolve);
    server.onclose = resolve;
  });
  await server.connect(new StdioServerTransport());
  return { ended, close: () => server.close() };
}
