// Whole replies on the example manual, as an agent reads them. After a deliberate change, run
// `npx vitest run test/tools/whole-replies --update` and read the difference in __snapshots__/.
import { afterAll, expect, test } from "vitest";
import { exampleLibrary } from "../support/example.js";
import { serve } from "../support/product.js";

const server = await serve(["--library", await exampleLibrary()]);
afterAll(() => server.close());

/** One file for each tool: every case under its title and its arguments. */
async function expectSnapshot(tool, cases) {
  const sections = [];
  for (const [title, input] of Object.entries(cases)) {
    sections.push(`## ${title}\n\n\`${JSON.stringify(input)}\`\n\n${await server.text(tool, input)}\n`);
  }
  await expect(sections.join("\n")).toMatchFileSnapshot(`__snapshots__/${tool}.md`);
}

// Embeddings differ in their last digits between processors, which can swap two pages that nearly tie. So a search by
// meaning asks for the one page that clearly leads, and a list of pages is ranked by keyword alone.
test("search_manual", () =>
  expectSnapshot("search_manual", {
    "A nested row for one model": { query: "hydraulic fluid capacity for a 410 with outriggers", limit: 1 },
    "One model's column": { query: "main relief pressure", model: "940", limit: 1 },
    "A row that has a footnote": { query: "boom raise time of the 730", limit: 1 },
    "A symptom": { query: "boom sinks under load", limit: 1 },
    "A procedure with its warning": { query: "how do I change the engine oil", limit: 1 },
    "A procedure over a page break": { query: "how do I replace the hydraulic return filter", limit: 1 },
    "A table row over a page break": { query: "SPN 5723 FMI 3", mode: "keyword" },
    "Several pages": { query: "wheel stud", mode: "keyword", limit: 2 },
    "Nothing found: an absent code": { query: "SPN 5746" },
    "Nothing found: absent words": { query: "windscreen wiper", mode: "keyword" },
  }));

test("lookup_code", () =>
  expectSnapshot("lookup_code", {
    "A definition over a page break, typed loosely": { code: "spn5723 fmi 3" },
    "A definition of several rows": { code: "SPN 5745" },
    "A definition with its warning": { code: "F3" },
    "A definition and a mention": { code: "TP1" },
    "A part number in a list": { code: "NV-51117" },
    "A code that is only mentioned": { code: "NV-40718" },
    "An absent code beside a similar one": { code: "SPN 5746" },
    "An absent pair whose first half exists": { code: "SPN 5745 FMI 9" },
    "An absent code with nothing like it": { code: "ZX-99" },
    "A pasted log": { code: "08:15:22 ECU#1 SPN: 5723 FMI: 7 OC: 3\n08:17:40 ECU#1 SPN: 5746 FMI: 4 OC: 1" },
    "A pair as a display shows it": { code: "5745.04" },
    "A list by prefix": { prefix: "SPN 5745" },
    "An empty list": { kind: "register" },
  }));

test("check_citation", () =>
  expectSnapshot("check_citation", {
    "Supported by a row": { page: 21, claim: "The wheel nut torque of the 730 is 475 Nm" },
    "Supported by a step": { page: 18, claim: "Tighten the filter cover screws to 27 Nm" },
    "Not supported: another model's value": { page: 21, claim: "The wheel nut torque of the 730 is 615 Nm" },
    "Not supported: another row's value": { page: 9, claim: "The 410 with outriggers holds 37.5 gal of hydraulic oil" },
    "Not supported: another unit": { page: 21, claim: "The wheel nut torque of the 730 is 475 lb-ft" },
    "Not supported: a value that is not on the page": { page: 21, claim: "The wheel nut torque of the 730 is 480 Nm" },
    "Supported as a conversion": { page: 21, claim: "The wheel nut torque of the 730 is 350 lb-ft" },
    "Uncertain: the claim names no model": { page: 21, claim: "The wheel nut torque is 475 Nm" },
    "Supported with the caller's subject": { page: 21, claim: "The wheel nut torque is 475 Nm", subject: "M20" },
    "Unchecked: no value": { page: 21, claim: "Tighten the wheel nuts crosswise" },
  }));
