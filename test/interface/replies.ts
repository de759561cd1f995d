// Sample calls that bring out the fields of every JSON reply, the optional ones included.
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describedElement, elementIdsIn, transcript } from "../support/openai-replies.js";
import type { Item } from "./compare.js";
import { JsonFields } from "./json-fields.js";

const FILTER = "How do I replace the hydraulic return filter?";
const CAPACITY = "hydraulic system capacity of the 410 with outriggers";

/** Each is put to search_manual and to decompose_question, whose reply holds hits too. */
const QUERIES = {
  "th9-service": [FILTER, CAPACITY, "SPN 5723 FMI 3", "wheel stud", "fuel tank X34", "fuel tank of the 730 and 940"],
  compressor: ["unloader delay of the K10", "swashplate", "drive belt motor bolts", "shim thickness"],
  governor: ["set the governor", "governor too fast"],
};

const CALLS = {
  "th9-service": {
    get_page: [2, 5, 6, 9, 10, 17, 18, 21, 26].map((page) => ({ page })).concat({ page: 9, highlight: ["absent"] }),
    get_table_html: [
      { table_id: "table-6-1" },
      { table_id: "table-9-1" },
      { table_id: "table-25-1", rows: "5745" },
      { table_id: "table-21-1" },
    ],
    follow_cross_page_chain: [6, 9].map((page) => ({ element_id: `table-${page}-1` })).concat({ page: 18 }),
    decompose_question: [{ question: "Compare the wheel nut torque of the 730 and the 940" }],
    lookup_code: ["SPN 5745", "SPN 5746", "F3", "TP1", "M20"].map((code) => ({ code })),
    get_figure: [{ figure: "Figure 4-1" }, { figure: "Figure 5-1" }],
    get_outline: [{}, { depth: 1 }],
    extract_table: [{ page: 6 }, { page: 9 }, { page: 7 }],
    check_citation: [
      ...["475 Nm", "615 Nm", "480 Nm", "475 lb-ft", "475", "high"].map((value) => ({
        page: 21,
        claim: `The wheel nut torque of the 730 is ${value}`,
      })),
      { page: 9, claim: "The 410 with outriggers holds 37.5 gal of hydraulic oil" },
      { page: 7, claim: "The bolts are of class 10.9 MPa" },
      { page: 18, claim: "The new element is part NV-40718" },
    ],
  },
  compressor: {
    get_page: [2, 3, 4, 5, 7, 12].map((page) => ({ page })),
    get_table_html: ["table-3-2", "table-4-1", "table-12-1"].map((table_id) => ({ table_id })),
    follow_cross_page_chain: ["procedure-2-1", "figure-2-1", "warning-2-1", "text_block-7-3", "table-3-1"].map(
      (element_id) => ({ element_id }),
    ),
    lookup_code: [{ code: "E41" }, { code: "KC-7700" }],
    get_figure: [{ figure: "figure-2-1" }],
    extract_table: [{ page: 3 }, { page: 3, strategy: "vision" }],
  },
  governor: {
    get_page: [{ page: 1 }],
    get_table_html: [{ table_id: "table-1-1" }],
    follow_cross_page_chain: [{ element_id: "procedure-1-1" }],
    lookup_code: [{ code: "E52" }, { code: "E53" }],
  },
};

/** The language model's side: it fills every field that it may, with a value that no page has. */
export function fillEveryField(request) {
  const words = { keywords: ["belt"], entities: ["size 987"], model_applicability: ["K10"], summary: "Size 987." };
  switch (request.task) {
    case "enrich-page": {
      const [before, own, after] = [-1, 0, 1].map((step) => elementIdsIn(request, request.page + step));
      const links = (id) => ({
        related: own.filter((other) => other !== id),
        continued_from: before.find((other) => other.split("-")[0] === id.split("-")[0]) ?? null,
        continues_in: after.find((other) => other.split("-")[0] === id.split("-")[0]) ?? null,
      });
      return {
        visual_description: "A swashplate of size 987.",
        document: { title: "", manufacturer: "", document_id: "", revision: "", type: "", models: ["K10"] },
        elements: own.map((id) => describedElement(id, { ...words, ...links(id), warnings: ["Hot."] })),
      };
    }
    case "describe-table":
      return words;
    case "read-table":
      return transcript([
        ["Shim", "Thickness"],
        ["Inner", "987"],
      ]);
    case "answer-question": {
      const sources = [...request.text.matchAll(/<data name="source (\d+)">/g)].map(([, number]) => Number(number));
      const texts = ["The 410 with outriggers holds 39.6 gal", "The 410 with outriggers holds 37.5 gal", "Work safely"];
      return { statements: texts.map((text) => ({ text, sources })), complete: false };
    }
  }
}

/** Fills the second library: a manual that a model has enriched, a scan, and the ways in which indexing can fail. */
async function indexFixtures({ run, files, fixtureLibrary, modelEnv, scratch }) {
  const ingest = (args, env = {}) => run(["ingest", ...args, "--no-vectors", "--library", fixtureLibrary], env);
  await ingest([files.compressor, "--enrich", "--pages", "2-5"], modelEnv);
  await ingest([files.scan]);
  const [unread, revised] = ["unread.pdf", "revised.pdf"].map((name) => join(scratch, name));
  copyFileSync(files.scan, unread);
  copyFileSync(files.leaflet, revised);
  await ingest([unread, revised, "--ocr", "never"]);
  writeFileSync(revised, "%PDF-1.4 and no more");
  await ingest([revised]);
}

async function addToolReplies(fields, { serve, library, fixtureLibrary, modelEnv, files, scratch }) {
  const servers = [
    await serve(["--library", library]),
    await serve(["--library", fixtureLibrary], { ...modelEnv, MANUAL_MCP_DECOMPOSE: "model" }),
    await serve([files.served, "--library", join(scratch, "served-library")]),
  ];
  const [example, fixtures, adding] = servers;
  const add = async (server, tool, input) => {
    const { isError, content } = await server.call(tool, { ...input, format: "json" });
    if (isError) return;
    const reply = JSON.parse(content[0].text);
    fields.add(`tool ${tool} > reply`, reply);
    if (reply.next_cursor) await add(server, tool, { ...input, cursor: reply.next_cursor });
  };
  try {
    for (const [manual, calls] of Object.entries(CALLS)) {
      const server = manual === "th9-service" ? example : fixtures;
      for (const [tool, inputs] of Object.entries(calls)) {
        for (const input of inputs) await add(server, tool, { ...input, manual });
      }
      for (const query of QUERIES[manual]) {
        await add(server, "search_manual", { query, manual });
        await add(server, "decompose_question", { question: query, manual });
      }
      await add(server, "list_manuals", {});
    }
    await waitUntilIndexed(adding, 2);
    await add(adding, "list_manuals", {});
    await add(adding, "add_manual", { path: "leaflet.pdf" });
  } finally {
    await Promise.all(servers.map((server) => server.close()));
  }
}

/** Returns at once when list_manuals has no states to wait for, which then shows as fields that are gone. */
async function waitUntilIndexed(server, count) {
  const isBusy = ({ indexing: { state } }) => ["queued", "reading", "embedding"].includes(state);
  const isDone = ({ manuals }) => manuals.length >= count && !manuals.some(isBusy);
  while (
    !(await server
      .json("list_manuals")
      .then(isDone)
      .catch(() => true))
  )
    await sleep(100);
}

async function addCommandReplies(fields, { run, library, fixtureLibrary, modelEnv, files }) {
  const add = async (args, env = {}) => {
    const { code, stdout } = await run([...args, "--format", "json"], env);
    if (!code) fields.add(`command ${args[0]} > reply`, JSON.parse(stdout));
  };
  await add(["tables", files.example, "--pages", "6,9,25-26"]);
  await add(["tables", files.scan]);
  await add(["call", "get_outline", "--library", library]);
  for (const folder of [library, fixtureLibrary]) await add(["list", "--library", folder]);
  for (const query of [FILTER, CAPACITY]) {
    await add(["search", query, "--library", library]);
    await add(["ask", query, "--library", library], modelEnv);
  }
  await add(["search", "fuel tank X34", "--mode", "keyword", "--library", library]);
  await add(["search", "set the governor", "--manual", "governor", "--mode", "keyword", "--library", fixtureLibrary]);
  await add(["ask", "set the governor", "--manual", "governor", "--library", fixtureLibrary]);
}

/** The names of the files that `export` writes, and the fields of those that are JSON. */
async function exportItems(fields, { run, library, scratch }): Promise<Item[]> {
  const folder = join(scratch, "exported");
  await run(["export", "th9-service", folder, "--pages", "21", "--library", library]);
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  return names.map((path) => {
    const name = `command export > file ${path.replaceAll("\\", "/")}`;
    if (path.endsWith(".json")) fields.add(name, JSON.parse(readFileSync(join(folder, path), "utf8")));
    return { name };
  });
}

async function addClientEntries(fields, { run, library }) {
  for (const client of ["claude-desktop", "claude-code", "cursor", "vscode"]) {
    const { code, stdout } = await run(["install", client, "--print", "--library", library]);
    if (!code) fields.add(`command install ${client} > reply`, JSON.parse(stdout));
  }
}

export async function replyItems(build): Promise<Item[]> {
  const fields = new JsonFields();
  await indexFixtures(build);
  await addToolReplies(fields, build);
  await addCommandReplies(fields, build);
  await addClientEntries(fields, build);
  return [...(await exportItems(fields, build)), ...fields.items()];
}
