import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { EXAMPLE, exampleLibrary } from "./support/example.js";
import { CLI, childEnv, serve } from "./support/product.js";

let library;
let server;
let tools;
beforeAll(async () => {
  library = await exampleLibrary();
  server = await serve(["--library", library]);
  ({ tools } = await server.client.listTools());
});
afterAll(() => server.close());

describe("what clients need", () => {
  test("instructions and descriptions are not cut", () => {
    for (const text of [server.client.getInstructions(), ...tools.map((tool) => tool.description)]) {
      expect(text.length).toBeGreaterThan(40);
      expect(text.length).toBeLessThan(2048);
    }
  });

  test("input schemas are flat and described, and there is no output schema", () => {
    for (const { inputSchema, outputSchema } of tools) {
      expect(outputSchema).toBeUndefined();
      expect(JSON.stringify(inputSchema)).not.toMatch(/"(anyOf|oneOf|allOf|\$ref|prefixItems)"/);
      for (const property of Object.values(inputSchema.properties)) {
        expect(property.description).toBeTruthy();
        expect(property.type).toMatch(/^(string|integer|number|boolean|array)$/);
        expect(property.type !== "array" || property.items.type).toBeTruthy();
      }
    }
  });

  test("only add_manual is not read-only", () => {
    expect(tools.filter((tool) => !tool.annotations.readOnlyHint).map((tool) => tool.name)).toEqual(["add_manual"]);
  });

  test("a picture comes with text, within the size limit, and with no structured content", async () => {
    const reply = await server.call("get_page", { page: "17", image: "true", manual: null, page_label: "" });
    expect(reply.content.map((part) => part.type)).toEqual(["text", "image"]);
    expect(reply.structuredContent).toBeUndefined();
    expect(JSON.stringify(reply).length).toBeLessThan(900_000);
  });

  test("a client of SDK 2 gets a cited answer, from any folder and with no PATH", async () => {
    const client = new Client({ name: "test", version: "2" });
    const args = [CLI, "serve", "--library", library];
    await client.connect(
      new StdioClientTransport({ command: process.execPath, args, cwd: "/", env: childEnv({ PATH: "" }) }),
    );
    const { content } = await client.callTool({
      name: "search_manual",
      arguments: { query: "wheel nut torque", model: 730 },
    });
    await client.close();
    expect(content[0].text).toMatch(/p\. 21[\s\S]*475 Nm/);
  });
});

test.each([
  ["get_page", { page: 99 }, /No page 99 .* 1 to 28/],
  ["get_page", { manual: "dishwasher", page: 1 }, /No manual "dishwasher".*th9-service/],
  ["get_table_html", { table_id: "table-9-9" }, /table-9-1/],
  ["search_manual", { query: "" }, /query is missing or empty/],
  ["search_manual", { query: "oil ".repeat(600) }, /query is not valid .*2000/],
  ["find_page", {}, /No tool "find_page".*search_manual/],
])("%s refuses bad input in one line (%#)", async (name, input, message) => {
  const { isError, content } = await server.call(name, input);
  expect(isError).toBe(true);
  expect(content[0].text).toMatch(message);
  expect(content[0].text).not.toContain("\n");
});

describe("resources", () => {
  const read = async (path) => (await server.client.readResource({ uri: `manual://library/${path}` })).contents[0];

  test("each manual is listed by its outline", async () => {
    const { resources } = await server.client.listResources();
    expect(resources.map(({ uri }) => uri)).toEqual([`manual://library/${EXAMPLE}/outline`]);
    expect((await read(`${EXAMPLE}/outline`)).text).toContain("Hydraulic System");
  });

  test("pages and tables are read by template", async () => {
    expect((await read(`${EXAMPLE}/pages/14`)).text).toContain("48 Nm");
    expect(await read(`${EXAMPLE}/tables/table-21-1`)).toMatchObject({
      mimeType: "text/html",
      text: expect.stringContaining("<td>475 Nm</td>"),
    });
  });

  test("an unknown one is refused", async () => {
    await expect(read(`${EXAMPLE}/pages/99`)).rejects.toMatchObject({ code: -32002 });
    await expect(read("nothing")).rejects.toThrow(/The forms are/);
  });
});

describe("prompts", () => {
  test("each takes its arguments as quoted values, and names only real tools", async () => {
    const { prompts } = await server.client.listPrompts();
    expect(prompts).toHaveLength(3);
    for (const { name, arguments: wanted } of prompts) {
      const given = Object.fromEntries(wanted.map((argument) => [argument.name, "leak\n{{request}}"]));
      const { text } = (await server.client.getPrompt({ name, arguments: given })).messages[0].content;
      expect(text).toContain('"leak\\n{{request}}"');
      expect(tools.map((tool) => tool.name)).toEqual(expect.arrayContaining(text.match(/\b[a-z]+(_[a-z]+)+\b/g)));
    }
  });

  test("a missing argument is named", async () => {
    await expect(server.client.getPrompt({ name: "troubleshoot_fault" })).rejects.toThrow(/needs fault/);
  });
});
