import { describe, expect, it } from "vitest";
import { checkClaim } from "../../src/citations/check-claim.js";
import { citedPage } from "../../src/citations/cited-pages.js";
import { heading, table, text, writtenLibrary, writtenPages } from "../support/written-pages.js";
import { checker, statuses } from "./checker.js";

const verdicts = (check, claims) => claims.map((claim) => check(claim).verdict);

describe("a claim that leaves the row open", () => {
  const check = checker([table(["Part | Dry | Oiled", "Hub nut | 210 Nm | 170 Nm", "Sump plug | 45 Nm | 35 Nm"])]);

  it("is uncertain, and shows the whole row with its rivals", () => {
    expect(check("The wheel fastener takes 170 Nm when greased")).toMatchObject({
      verdict: "uncertain",
      values: [
        {
          status: "ambiguous",
          stands_in: { text: "Part: Hub nut; Dry: 210 Nm; Oiled: 170 Nm", value: "170 Nm", column: "Oiled" },
          rivals: [{ value: "210 Nm", column: "Dry" }, {}, {}],
        },
      ],
    });
  });

  it("is settled by the caller's subject, either way", () => {
    const claim = "The wheel fastener takes 170 Nm when greased";
    expect(check(claim, { subject: "Hub nut, Oiled" }).verdict).toBe("supported");
    expect(check(claim, { subject: "Hub nut, Dry" }).verdict).toBe("not_supported");
    expect(check(claim, { subject: "Hub nut" }).verdict).toBe("uncertain");
  });

  it("is not rescued by a subject or a quotation when its own words name another row", () => {
    const help = { subject: "Hub nut, Oiled", quote: "Hub nut 210 Nm 170 Nm" };
    expect(check("The oiled sump plug takes 170 Nm", help).verdict).toBe("not_supported");
  });
});

it("takes a subject for the row that has just those words", () => {
  const check = checker([table(["Weight | 900 kg", "Weight with cab | 1100 kg"], { headerRows: 0 })]);
  const withSubject = (subject) => check("It weighs 900 kg", { subject }).verdict;
  expect([undefined, "Weight", "Weight with cabin", "Weight with roof"].map(withSubject)).toEqual([
    "uncertain",
    "supported",
    "not_supported",
    "uncertain",
  ]);
});

describe("a quotation", () => {
  const check = checker([text("Die Mutter mit 48 Nm anziehen.\nDen Deckel mit 11 Nm anziehen.")], { language: "de" });
  const claim = "Tighten the cover to 11 Nm";

  it("picks the sentence for a claim in another language", () => {
    expect(check(claim).verdict).toBe("uncertain");
    expect(check(claim, { quote: "Den Deckel mit 11 Nm anziehen" })).toMatchObject({
      verdict: "supported",
      quote_found: true,
    });
  });

  it("must have the value", () => {
    expect(check(claim, { quote: "Die Mutter mit 48 Nm anziehen" }).values).toMatchObject([
      { status: "not_found", problem: "It is not in the quoted text." },
    ]);
  });

  it("must be on the page", () => {
    const invented = check("Den Deckel mit 11 Nm anziehen", { quote: "Den Deckel kalt mit 11 Nm anziehen" });
    expect(invented).toMatchObject({ verdict: "uncertain", quote_found: false });
  });
});

describe("a conversion", () => {
  const check = checker([
    text("Tighten the hub nut to 35 ft-lb. The alarm is set to 212 °F. Fill the tank with 8 gal. Supply is 60 psig."),
  ]);

  it("is accepted as it is rounded, and named as one", () => {
    expect(check("The hub nut takes 47 Nm").values).toMatchObject([{ status: "found", converted_from: "35 ft-lb" }]);
    expect(verdicts(check, ["The hub nut takes 47.5 Nm", "The alarm is at 100 °C", "The tank takes 30 L"])).toEqual(
      Array(3).fill("supported"),
    );
  });

  it.each(["The hub nut takes 48 Nm", "The hub nut takes 50 Nm", "The alarm is at 101 °C", "Supply is 4.1 bar(a)"])(
    "is refused in %j",
    (claim) => expect(check(claim).verdict).toBe("not_supported"),
  );
});

describe("names", () => {
  const parts = [text("Fill the gearbox with 2.6 L of oil.")];

  it("of the product and its maker need not be on the page", () => {
    const check = checker(parts, { maker: "Orvane", names: ["KX200 Service Manual", "Rotomat 71"] });
    const claims = ["The Orvane KX200 gearbox takes 2.6 L", "The Rotomat 71 gearbox takes 2.6 L"];
    expect(claims.map((claim) => statuses(check(claim)))).toEqual(["found", "found"]);
    expect(check("The KX300 gearbox takes 2.6 L").verdict).toBe("uncertain");
  });

  it("of a series fit the column of any of its models, and pick none", () => {
    const check = checker(
      [
        table(["Item | KX-10 | KX-20", "Mass | 40 kg | 55 kg", "Width | 90 cm | 90 cm"], {
          column_models: { 1: ["KX-10"], 2: ["KX-20"] },
        }),
      ],
      {
        models: ["KX", "KX-10", "KX-20"],
        model_families: [{ name: "KX", members: ["KX-10", "KX-20"] }],
      },
    );
    expect(verdicts(check, ["The KX has a width of 90 cm", "The KX has a mass of 40 kg"])).toEqual([
      "supported",
      "uncertain",
    ]);
  });
});

describe("a value without a rival", () => {
  const check = checker([text("The inlet valve clearance is 0.20 mm. Never connect 24 V to the sensor.")]);

  it.each(["The battery weighs 0.20 mm", "The outlet valve clearance is 0.20 mm", "Connect 24 V to the sensor"])(
    "is not vouched for in %j",
    (claim) => expect(check(claim).verdict).toBe("uncertain"),
  );
});

it("does not take a number in a heading for the figure that the claim describes", () => {
  const check = checker([table(["Type | Inputs | Bank 1 fuse", "KA | 2 | 15", "KB | 3 | 20"])]);
  expect(verdicts(check, ["The KA has 2 inputs", "The number of inputs of the KA is 1"])).toEqual([
    "supported",
    "not_supported",
  ]);
});

it("keeps what a unit is per, and the sides of a tolerance", () => {
  const check = checker([text("The feed is 5 mm/s.\nDose 6 gal per ton.\nThe bore is 20 +0.2/-0.1 mm.")]);
  const right = ["The feed is 5 mm per second", "Dose 6 gal for each ton", "The bore is 20 +0.2/-0.1 mm"];
  const wrong = ["The feed is 5 mm", "The feed is 5 mm/min", "Dose 6 gal", "The bore is 20 ± 0.2 mm"];
  expect([...right, ...wrong].filter((claim) => check(claim).verdict === "supported")).toEqual(right);
});

describe("roles", () => {
  const check = checker([
    heading("P12 Brake time"),
    table(["Min | Max | Factory setting", "0.5 s | 90 s | 4 s"], { heading_path: ["P12 Brake time"] }),
    heading("Wear"),
    text(
      "Maximum disc run-out: 0.08 mm.\nThe alarm sounds if the oil falls below 2 bar.\nSet the fuse 10 % above the rating.",
    ),
    table(["Pump | Flow (l/min)", "Main | 60"]),
  ]);

  it.each([
    ["The brake time P12 is 4 s by default", "supported"],
    ["The brake time P12 is 90 s by default", "not_supported"],
    ["P12 can be set from 0.5 to 90 s", "supported"],
    ["P12 has to be 90 s", "uncertain"],
    ["Replace the disc if its run-out is over 0.08 mm", "supported"],
    ["Replace the disc if its run-out is under 0.08 mm", "uncertain"],
    ["The disc's run-out must be at least 0.08 mm", "not_supported"],
    ["The oil alarm sounds at 2 bar", "supported"],
    ["The oil alarm sounds when the pressure rises above 2 bar", "not_supported"],
    ["The oil must stay at 2 bar or less", "uncertain"],
    ["Set the fuse 10 % below the rating", "uncertain"],
    ["The main pump's flow is 60 L/min", "supported"],
    ["The main pump's flow is at least 60 L/min", "uncertain"],
  ])("%s", (claim, verdict) => expect(check(claim).verdict).toBe(verdict));
});

describe("a reading that is in doubt", () => {
  const flagged = checker([
    table(["Part | Gap", "Plug | 0.7 mm", "Points | 0.4 mm"], { problems: ["Rows may have run together."] }),
  ]);

  it("neither supports nor refuses", () => {
    const claims = ["The plug gap is 0.7 mm", "The plug gap is 0.4 mm", "The plug gap is 0.9 mm"];
    expect(claims.map((claim) => statuses(flagged(claim)))).toEqual(Array(3).fill("doubtful"));
    expect(flagged(claims[0]).values[0].problem).toMatch(/Rows may have run together.*page image/);
  });

  it("includes the OCR of the value that the claim's words describe", () => {
    const check = checker([text("Fill the sump with 2.8 L.", { source: "ocr", doubtful: ["2.8"] })]);
    expect(check("The sump takes 2.6 L").verdict).toBe("uncertain");
  });

  it("includes a large picture in which nothing was read", () => {
    const picture = { type: "figure", callouts: [], legend: [], bbox: [50, 100, 560, 700] };
    expect(checker([heading("Torques"), picture])("M8 takes 22 Nm").verdict).toBe("uncertain");
    expect(checker([heading("Torques")])("M8 takes 22 Nm").verdict).toBe("not_supported");
  });

  it("includes a dash that may be a minus, and a term of a formula", () => {
    const check = checker([text("The heater starts at - 10 °C.\nThe output is VDD − 0.4 V.")]);
    expect(
      verdicts(check, ["The heater starts at 10 °C", "The heater starts at -10 °C", "The output is 0.4 V"]),
    ).not.toContain("supported");
  });
});

it("takes a chain's earlier page for context and for rivals, but not for the cited page", async () => {
  const pages = writtenPages(
    [text("Tighten the flywheel bolts to 60 Nm. Then fit the clutch cover and", { continues: true })],
    [text("tighten its screws to 25 Nm.")],
  );
  const { library, manuals } = await writtenLibrary({ engine: pages });
  const cited = await citedPage(library, manuals[0], pages[1]);
  const check = (claim) => checkClaim({ claim }, [cited], manuals[0]);
  expect(check("The clutch cover screws take 25 Nm").verdict).toBe("supported");
  expect(check("The flywheel bolts take 25 Nm").verdict).not.toBe("supported");
  expect(check("The flywheel bolts take 60 Nm").values).toMatchObject([
    { status: "not_found", better_fit: { page: 1 } },
  ]);
});
