// The viewer's two hosts, each against the built server.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { CLI, childEnv } from "../support/product.js";

/** Starts `manual-mcp view`, and gives the address that it prints. */
export async function startView(args, env = {}) {
  const child = spawn(process.execPath, [CLI, "view", ...args], { env: childEnv(env) });
  const exited = once(child, "exit");
  let log = "";
  child.stderr.on("data", (chunk) => (log += chunk));
  const [printed] = await Promise.race([once(child.stdout, "data"), exited.then(() => Promise.reject(new Error(log)))]);
  const stop = async () => {
    child.kill("SIGTERM");
    return (await exited)[0];
  };
  return { address: String(printed).trim(), log: () => log, stop };
}

let conversation;

/** Calls show_page as a client with apps does, and shows its app in `tab`. `calls` lists what the app then asks for. */
export async function showInConversation(tab, { client }, input, { capabilities, hostContext = {} } = {}) {
  conversation ??= buildSync({
    entryPoints: [fileURLToPath(new URL("conversation.ts", import.meta.url))],
    bundle: true,
    write: false,
  }).outputFiles[0].text;
  const { tools } = await client.listTools();
  const uri = tools.find(({ name }) => name === "show_page")._meta.ui.resourceUri;
  const html = (await client.readResource({ uri })).contents[0].text;
  const result = await client.callTool({ name: "show_page", arguments: input });

  const calls = [];
  await tab.exposeFunction("callServer", (params) => {
    if (!tools.some(({ name }) => name === params.name)) throw new Error(`${params.name} is not listed.`);
    calls.push(params);
    return client.callTool({ name: params.name, arguments: params.arguments });
  });
  await tab.setContent('<meta name="viewport" content="width=device-width"><body style="margin: 0">');
  await tab.addScriptTag({ content: conversation });
  await tab.evaluate((app) => window.showApp(app), {
    html,
    input,
    result,
    capabilities: capabilities ?? { serverTools: {}, updateModelContext: { text: {} }, message: { text: {} } },
    hostContext,
  });
  return { app: tab.frameLocator("iframe"), calls, result };
}
