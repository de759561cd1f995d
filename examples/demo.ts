// Indexes the example manual, then questions it over MCP as an agent would.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { defaultEnv as env } from "../scripts/environment.js";
import { writeExampleManual } from "./example-manual.js";

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const [cli, pdf, library] = ["../dist/cli.js", "th9-service.pdf", "../.cache/demo"].map(pathOf);

const CALLS: [tool: string, input: Record<string, unknown>][] = [
  ["search_manual", { query: "hydraulic capacity of a 410 with outriggers", limit: 1 }],
  ["search_manual", { query: "how to replace the hydraulic return filter", limit: 1 }],
  ["lookup_code", { code: "spn5723 fmi 3" }],
  ["lookup_code", { code: "SPN 5746" }],
  ["decompose_question", { question: "Compare the wheel nut torque of the 730 and the 940" }],
  ["check_citation", { page: 21, claim: "The wheel nut torque of the 730 is 615 Nm" }],
];

await writeExampleManual(pdf);
execFileSync(process.execPath, [cli, "ingest", pdf, "--library", library], { stdio: "inherit", env });

const client = new Client({ name: "demo", version: "1" });
await client.connect(
  new StdioClientTransport({ command: process.execPath, args: [cli, "serve", "--library", library], env }),
);
for (const [name, input] of CALLS) {
  const { content, isError } = await client.callTool({ name, arguments: input });
  const reply = (content as { text?: string }[]).flatMap((part) => part.text ?? []).join("\n");
  console.log(`\n━━ ${name} ${JSON.stringify(input)}\n\n${reply}`);
  if (isError) process.exitCode = 1;
}
await client.close();
console.log(`\nThe manual is ${pdf}. Ask your own question:`);
console.log('  node dist/cli.js search "main relief pressure of the 940" --library .cache/demo');
console.log("Or look at its pages in a browser:");
console.log("  node dist/cli.js view --library .cache/demo");
