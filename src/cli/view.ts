import { spawn } from "node:child_process";
import { Command } from "commander";
import { log } from "../log.js";
import type { Library } from "../store/library.js";
import { libraryOption, passwordOption, wholeNumber, withLibrary } from "./options.js";
import { DEFAULT_RATE_LIMIT, portNumber, stopSignal } from "./serve.js";

interface ViewOptions {
  library?: string;
  password?: string;
  page?: number;
  port: number;
  open: boolean;
}

const BROWSER_OPENERS: Partial<Record<NodeJS.Platform, [program: string, ...args: string[]]>> = {
  darwin: ["open"],
  // `start` would need cmd.exe, which takes the & of an address for the end of the command.
  win32: ["rundll32", "url.dll,FileProtocolHandler"],
};

export const viewCommand = new Command("view")
  .description("show the library's manuals in a browser, on this machine only")
  .argument("[manual]", "the manual to open: its id, file name or part of its title")
  .option("--page <number>", "the physical page to open", wholeNumber)
  .option("--port <port>", "the port on 127.0.0.1; 0 takes a free one", portNumber, 0)
  .option("--no-open", "only print the address")
  .addOption(libraryOption())
  .addOption(passwordOption())
  .action(view);

async function view(name: string | undefined, options: ViewOptions): Promise<void> {
  // The tools that look at a page take the password from here.
  if (options.password) process.env.MANUAL_MCP_PDF_PASSWORD = options.password;
  const { tools } = await import("../tools/index.js");
  const { serveHttp } = await import("../mcp/transports/http.js");
  await withLibrary(options.library, async (library) => {
    const fragment = await fragmentFor(library, name, options.page);
    const stopped = stopSignal();
    const server = await serveHttp(
      { tools: tools.filter((tool) => !tool.writes), context: async () => ({ library }) },
      {
        port: options.port,
        host: "127.0.0.1",
        allowedHosts: [],
        rateLimit: DEFAULT_RATE_LIMIT,
        token: process.env.MANUAL_MCP_TOKEN?.trim(),
        viewer: true,
      },
    );
    const address = server.viewerUrl + fragment;
    process.stdout.write(`${address}\n`);
    log("Press Ctrl+C to stop.");
    if (options.open) openBrowser(address);
    await stopped;
    await server.close();
  });
}

/** The end of the viewer's address. An unknown manual or page is refused here, before a browser opens. */
async function fragmentFor(library: Library, name: string | undefined, page: number | undefined): Promise<string> {
  if (name === undefined && page === undefined) return "";
  const { resolveManual, resolvePage } = await import("../tools/resolve.js");
  const manual = await resolveManual(library, name);
  const first = await resolvePage(library, manual, page ?? 1);
  return `#${new URLSearchParams({ manual: manual.id, page: String(first.page) })}`;
}

function openBrowser(address: string): void {
  const [program, ...args] = BROWSER_OPENERS[process.platform] ?? ["xdg-open"];
  const explain = (): void => log("No browser could be started. Open the address above in one.");
  spawn(program, [...args, address], { stdio: "ignore", detached: true })
    .on("error", explain)
    .on("exit", (code) => code && explain())
    .unref();
}
