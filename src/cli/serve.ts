import { resolve } from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { messageOf, UserError } from "../errors.js";
import type { BackgroundIndexing } from "../indexing/background.js";
import { log } from "../log.js";
import type { Library } from "../store/library.js";
import { keepHeapLean } from "../tune-v8.js";
import { givenChoices } from "./choices.js";
import { libraryOption, ocrLanguageOption, ocrOption, passwordOption, wholeNumber } from "./options.js";

interface ServeOptions {
  library?: string;
  password?: string;
  http?: number;
  host: string;
  allowedHosts?: string;
  rateLimit: number;
  allowAdd?: boolean;
  viewer?: boolean;
}

interface Session {
  library: Library;
  jobs: BackgroundIndexing;
}

export const DEFAULT_RATE_LIMIT = 6000;

export const serveCommand = new Command("serve")
  .description("serve the library over MCP, and keep it in step with the folders")
  .argument("[folder...]", "folders of PDFs to index in the background and follow")
  .addOption(libraryOption())
  .addOption(passwordOption())
  .addOption(ocrOption())
  .addOption(ocrLanguageOption())
  .option("--http <port>", "serve Streamable HTTP at /mcp instead of stdio", portNumber)
  .option("--host <address>", "HTTP: the address to bind; any but loopback needs MANUAL_MCP_TOKEN", "127.0.0.1")
  .addOption(
    new Option("--allowed-hosts <names>", "HTTP: the names that clients reach the server by, separated by commas").env(
      "MANUAL_MCP_ALLOWED_HOSTS",
    ),
  )
  .option("--rate-limit <requests>", "HTTP: requests a minute from one address", wholeNumber, DEFAULT_RATE_LIMIT)
  .option("--allow-add", "HTTP: offer the add_manual tool")
  .option("--viewer", "HTTP: serve the viewer to browsers at /view")
  .action(serve);

export function portNumber(text: string): number {
  if (wholeNumber(text) > 65_535) throw new InvalidArgumentError("Use a port from 0 to 65535.");
  return Number(text);
}

export const stopSignal = (): Promise<unknown> =>
  new Promise((stop) => process.once("SIGTERM", stop).once("SIGINT", stop));

async function serve(folders: string[], options: ServeOptions, command: Command): Promise<void> {
  if (options.viewer && options.http === undefined) {
    throw new UserError("--viewer needs --http. On your own machine, `manual-mcp view` does both.");
  }
  // The tools that look at a page take the password from here.
  if (options.password) process.env.MANUAL_MCP_PDF_PASSWORD = options.password;
  let session: Promise<Session> | undefined;
  const context = (): Promise<Session> => {
    session ??= openSession(folders, options, command).catch((error) => {
      session = undefined;
      throw error;
    });
    return session;
  };
  const signalled = stopSignal();
  const serving = await listen(context, options);

  // The server stays up without its library, so that the agent can tell the user what is wrong.
  context().catch((error) => log(`error: ${messageOf(error)}`));

  await Promise.race(serving.ended ? [signalled, serving.ended] : [signalled]);
  await serving.close();
  const opened = await session?.catch(() => undefined);
  await opened?.jobs.stop();
  await opened?.library.close();
  process.exit();
}

async function listen(
  context: () => Promise<Session>,
  { http: port, host, allowedHosts = "", rateLimit, allowAdd, viewer }: ServeOptions,
): Promise<{ ended?: Promise<void>; close(): Promise<void> }> {
  const { tools } = await import("../tools/index.js");
  if (port === undefined) return (await import("../mcp/transports/stdio.js")).serveStdio({ tools, context });
  const { serveHttp } = await import("../mcp/transports/http.js");
  return serveHttp(
    { tools: tools.filter((tool) => allowAdd || !tool.writes), context },
    {
      port,
      host,
      rateLimit,
      viewer,
      token: process.env.MANUAL_MCP_TOKEN?.trim(),
      allowedHosts: allowedHosts
        .toLowerCase()
        .split(/[\s,]+/)
        .filter(Boolean)
        .map((name) => name.replace(/:\d+$/, "")),
    },
  );
}

async function openSession(folders: string[], options: ServeOptions, command: Command): Promise<Session> {
  const { openLibrary } = await import("../store/open.js");
  const { startBackgroundIndexing } = await import("../indexing/background.js");
  const library = await openLibrary(options.library);
  const jobs = startBackgroundIndexing(library, {
    folders: folders.map((folder) => resolve(folder)),
    library: options.library,
    password: options.password,
    ...givenChoices(command),
  });
  keepHeapLean();
  return { library, jobs };
}
