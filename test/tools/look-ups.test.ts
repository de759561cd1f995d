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
    expect(await server.text("lookup_code", { code: "spn5723 fmi 3" })).toMatchInlineSnapshot(`
      "**SPN 5723 FMI 3** · th9-service, pp. 25-26 (printed 6-3) · 6.3 Fault Codes > Table 6-2. Fault Codes · table-25-1
      > SPN: 5723; FMI: 3; Fault: Boom angle sensor voltage high; Effect: The boom cannot extend.; Remedy: Unplug X21 and look for a short to battery on pin 1. Repair the harness if the pin shows more than 5.5 V."
    `);
  });

  it("refuses a near miss, and names it apart", async () => {
    expect(await server.text("lookup_code", { code: "NV-51118" })).toMatchInlineSnapshot(`
      "Code "NV-51118" was not found. For words or a symptom, use search_manual.

      Similar, but other codes, whose entries do not apply:
      - NV-51117 (th9-service, p. 22)"
    `);
    expect((await server.json("lookup_code", { code: "NV-51118" })).matches).toEqual([]);
  });

  it("shows markup in a code as text", async () => {
    expect(await server.text("lookup_code", { code: "<b>*X9*" })).toContain(String.raw`\<b>\*X9\*`);
  });
});

describe("check_citation", () => {
  const check = (claim) => server.text("check_citation", { page: 9, claim });

  it("confirms a value with its row", async () => {
    expect(await check("A 410 with outriggers holds 39.6 gal (150 L) of hydraulic oil.")).toMatchInlineSnapshot(`
      "th9-service, p. 9 · Supported: no other value on the page fits the claim as well. See that the row below is about your subject.

      **39.6 gal**: found.
      It stands in table-9-1 · for 410
      > Hydraulic System > System Capacity > 410 > With Outriggers: 39.6 gal (150 L)

      **150 L**: found.
      It stands in table-9-1 · for 410 (quoted above)"
    `);
  });

  it("exposes another model's value", async () => {
    expect(await check("A 520 with outriggers holds 39.6 gal of hydraulic oil.")).toMatchInlineSnapshot(`
      "th9-service, p. 9 · NOT supported as worded. Correct the claim or the page.

      **39.6 gal**: It is the value for 410, not for 520.
      It stands in table-9-1 · for 410
      > Hydraulic System > System Capacity > 410 > With Outriggers: 39.6 gal (150 L)

      The claim's words fit 43.1 gal in table-9-1 · for 520
      > Hydraulic System > System Capacity > 520 > With Outriggers: 43.1 gal (163 L)"
    `);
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
    expect(await server.text("decompose_question", { question, retrieve: "false" })).toMatchInlineSnapshot(`
      "## wheel nut torque for the 730 (fact-finding)
      Section: 5.1 Fitting a Wheel

      ## tire pressure for the 730 (fact-finding)
      Section: 2.2 Performance

      ## wheel nut torque and tire pressure for the 730 (contextual)
      Section: 5.1 Fitting a Wheel"
    `);
  });
});
