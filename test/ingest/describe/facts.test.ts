import { describe, expect, it } from "vitest";
import { jobAndComponentOf } from "../../../src/ingest/describe/job-and-component.js";
import { detectLanguage } from "../../../src/text/detect-language.js";
import { assemble, column, elementWith, heading, PROSE } from "../../support/pages.js";

describe("a manual's facts", () => {
  it("come from its cover, and not from what the authoring program declared", () => {
    const cover = column([
      heading("Gear Pump", 20),
      heading("Service Manual", 16),
      "Part No. 88-1204, Revision C",
      "© 2031 Tessaly Pumps. All rights reserved.",
    ]);
    expect(
      assemble([cover, column([PROSE, PROSE])], { title: "cover_v2.indd", author: "jdoe", language: "de-DE" }).facts,
    ).toEqual({
      title: "Gear Pump Service Manual",
      manufacturer: "Tessaly Pumps",
      document_id: "88-1204",
      revision: "C",
      type: "service manual",
      language: "en",
      models: [],
    });
  });

  it("fall back on the declared title, then on the file's name, and invent nothing", () => {
    expect(assemble([column([heading("1 Impeller"), PROSE])], { title: "Pump Handbook" }).facts.title).toBe(
      "Pump Handbook",
    );
    expect(assemble([{}]).facts).toEqual({ title: "pump", language: "en", models: [] });
  });
});

describe("language", () => {
  it.each([
    [
      "de",
      "Öffnen Sie die Klappe und lassen Sie das Wasser ab, wenn der Filter nicht frei ist oder die Pumpe mit dem Schlauch leckt.",
    ],
    [
      "fr",
      "Ouvrez le couvercle et videz les filtres avec une pompe pour que le niveau ne monte pas dans la cuve du moteur.",
    ],
    ["zh", "打开 GPIO 盖子并排出水"],
    ["ja", "カバーを開けて水を抜く"],
  ])("is read from the text: %s", (language, text) => expect(detectLanguage(text, "en-US")).toBe(language));

  it("is the declared one when the text does not show it", () =>
    expect(detectLanguage("M8 25 Nm", "it-IT")).toBe("it"));
});

describe("an element's description", () => {
  it("is made of the manual's own words", () => {
    const text = "Fault SPN 5745 points to sensor 114250-35070. Swap the sensor and clear F01015.";
    const manual = assemble([
      column([heading("3.2 Replacing the Fuel Filter"), text]),
      column([heading("3.3 Pump"), PROSE]),
    ]);
    expect(elementWith(manual, text)).toMatchObject({
      title: "3.2 Replacing the Fuel Filter",
      summary: "Fault SPN 5745 points to sensor 114250-35070.",
      entities: ["SPN 5745", "114250-35070", "F01015"],
      component_type: "Fuel Filter",
      application_context: "replacement",
    });
    expect(elementWith(manual, text).keywords[0]).toBe("sensor");
  });

  it("has no entity that only numbers a section, a figure or a callout", () => {
    const text = "Unplug X21 at B2, as in 5.3.11, 3-2 and Figure A-12.";
    expect(elementWith(assemble([column([heading("3.3 Pump"), text])]), text).entities).toEqual(["X21"]);
  });

  it("names no component or job that the headings do not", () => {
    expect(jobAndComponentOf(["Periodic Maintenance", "Overview"])).toEqual({ application_context: "maintenance" });
    expect(jobAndComponentOf(["Introduction"])).toEqual({});
  });
});
