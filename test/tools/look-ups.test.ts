import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { exampleLibrary } from "../support/example.js";
import { serve } from "../support/product.js";

let server;
beforeAll(async () => {
  server = await serve(["--library", await exampleLibrary()]);
});
afterAll(() => server.close());

describe("lookup_code", () => {
  it("gives whole a row that a page break cuts", async () => {
    expect(await server.text("lookup_code", { code: "spn5723 fmi 3" })).toMatchInlineSnapshot();
  });

  it("refuses a near miss, and names it apart", async () => {
    expect(await server.text("lookup_code", { code: "NV-51118" })).toMatchInlineSnapshot();
    expect((await server.json("lookup_code", { code: "NV-51118" })).matches).toEqual([]);
  });

  it("shows markup in a code as text", async () => {
    expect(await server.text("lookup_code", { code: "<b>*X9*" })).toContain(String.raw`\<b>\*X9\*`);
  });
});

describe("check_citation", () => {
  const check = (claim) => server.text("check_citation", { page: 9, claim });

  it("confirms a value with its row", async () => {
    expect(await check("A 410 with outriggers holds 39.6 gal (150 L) of hydraulic oil.")).toMatchInlineSnapshot();
  });

  it("exposes another model's value", async () => {
    expect(await check("A 520 with outriggers holds 39.6 gal of hydraulic oil.")).toMatchInlineSnapshot();
  });

  it("says that it checked nothing", async () => {
    expect(await check("The tank is large.")).toContain("Nothing was checked");
  });
});

describe("decompose_question", () => {
  it("finds each model's page", async () => {
    const question = "What's the difference in axle fluid capacity between models 730 and 940?";
    const { sub_questions } = await server.json("decompose_question", { question });
    expect(sub_questions).toMatchObject([
      { kind: "fact_finding", section_number: expect.any(String), hits: [{ page: 10 }, {}, {}] },
      { kind: "fact_finding", hits: [{ page: 11 }, {}, {}] },
      { kind: "comparative", sub_question: question },
    ]);
  });

  it("plans without retrieving", async () => {
    const question = "wheel nut torque and tire pressure for the 730";
    expect(await server.text("decompose_question", { question, retrieve: "false" })).toMatchInlineSnapshot();
  });
});
