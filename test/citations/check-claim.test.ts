import { describe, expect, it } from "vitest";
import { heading, table, text } from "../support/written-pages.js";
import { checker, statuses } from "./checker.js";

describe("a table with a column for each model", () => {
  const rows = [
    "Item | 410 | 520",
    "Hydraulic oil, with outriggers | 41.7 gal (158 L) | 44 gal (167 L)",
    "Hydraulic oil, no outriggers | 38 gal (144 L) | 40 gal (151 L)",
    "Fuel tank | 31 gal (117 L) | 31 gal (117 L)",
  ];
  const check = checker([table(rows, { column_models: { 1: ["410"], 2: ["520"] } })], {
    models: ["410", "520", "730"],
  });

  it.each([
    ["The 410 with outriggers holds 41.7 gallons (158 liters) of hydraulic oil (p. 25).", "found found"],
    ["The 410 with outriggers holds 41,7 gal", "found"],
    ["Without outriggers the 520 takes **40 gal**.", "found"],
    ["The fuel tank of the 410 and 520 holds 31 gal", "found"],
    ["With outriggers the 410 holds 41.7 gal and the 520 holds 44 gal", "found found"],
    ["With outriggers the 410 and 520 hold 41.7 and 44 gal respectively", "found found"],
    ["With outriggers the 410 and 520 hold 44 and 41.7 gal respectively", "other_model other_model"],
    ["With outriggers the 410 holds 44 gal and the 520 holds 41.7 gal", "other_model other_model"],
    ["With outriggers the 410 and 520 hold 41.7 gal", "other_model"],
    ["The 730 holds 41.7 gal", "other_model"],
    ["The 410 with outriggers holds 38 gal", "other_row"],
    ["The 410 without outriggers holds 41.7 gal", "other_row"],
    ["The fuel tank of the 410 holds 41.7 gal", "other_row"],
    ["The 410 holds 41.7 gal with outriggers and 38 gal without", "found found"],
    ["The 410 with outriggers holds 41.7 L", "wrong_unit"],
    ["The 410 holds 141.7 gal, 4.17 gal, 1.7 gal, 41 gal or -41.7 gal", Array(5).fill("not_found").join(" ")],
  ])("%s", (claim, expected) => {
    expect(statuses(check(claim))).toBe(expected);
    expect(check(claim).verdict).toBe(/^(found ?)+$/.test(expected) ? "supported" : "not_supported");
  });

  it("shows where the value stands and where the right one does", () => {
    expect(check("The 520 with outriggers holds 41.7 gal").values).toMatchObject([
      {
        found: true,
        stands_in: { element_id: "table-1-1", models: ["410"], text: expect.stringMatching(/with outriggers.*41\.7/) },
        better_fit: { models: ["520"], text: expect.stringMatching(/with outriggers.*44 gal/) },
      },
    ]);
  });

  it("exposes the wrong column also when the models are not known as such", () => {
    const plain = checker([table(rows)]);
    expect(plain("The 520 with outriggers holds 41.7 gal").verdict).toBe("not_supported");
    expect(plain("The 520 with outriggers holds 44 gal").verdict).toBe("supported");
  });

  it.each(["The tank is large.", "The 410 has outriggers, see page 25 and Figure 3-2.", "?"])(
    "checks nothing in %j",
    (claim) => {
      expect(check(claim)).toEqual({ verdict: "unchecked", values: [] });
    },
  );
});

describe("a model's name", () => {
  const check = checker(
    [table(["Item | WM 906 | WM 908", "Load | 6 kg | 8 kg"], { column_models: { 1: ["WM 906"], 2: ["WM 908"] } })],
    {
      models: ["WM 906", "WM 908"],
    },
  );

  it.each(["WM 906", "WM906", "wm-906", "906"])("is read as %s", (name) => {
    expect(statuses(check(`The ${name} takes 8 kg`))).toBe("other_model");
    expect(statuses(check(`The ${name} takes 6 kg`))).toBe("found");
  });

  it("may be an exception", () => {
    expect(statuses(check("All models except the WM 908 take 8 kg"))).toBe("other_model");
    expect(statuses(check("All models except the WM 908 take 6 kg"))).toBe("found");
  });

  it("does not hide a value that has its number", () => {
    expect(check("The WM 908 takes 8 kg and spins at 906").verdict).toBe("not_supported");
  });
});

describe("units, bounds and tolerances", () => {
  const check = checker([
    text(
      "Suction pressure is 60 psig. Burst pressure is 35 MPa. Idle speed is 650 ± 25 rpm. Coil resistance is ≥ 90 Ω.",
    ),
  ]);

  it.each([
    ["Suction pressure is 60 psi", "found", "supported"],
    ["Suction pressure is 60 psia", "wrong_unit", "not_supported"],
    ["Burst pressure is 35 mPa", "wrong_unit", "not_supported"],
    ["Idle speed is 650 +/- 25 rpm", "found found", "supported"],
    ["Idle speed is 25 rpm", "other_role", "not_supported"],
    ["Idle speed is 625 to 675 rpm", "found", "supported"],
    ["Idle speed must not exceed 675 rpm", "found", "supported"],
    ["Idle speed is 650 rpm, give or take 25 rpm", "found found", "supported"],
    ["Coil resistance is 90 Ω", "role_unconfirmed", "uncertain"],
    ["Coil resistance is at least 90 ohms", "found", "supported"],
    ["Coil resistance is no more than 90 Ω", "other_role", "not_supported"],
  ])("%s", (claim, expected, verdict) => {
    expect([statuses(check(claim)), check(claim).verdict]).toEqual([expected, verdict]);
  });
});

describe("units that stand in headings", () => {
  const check = checker([
    table(["Thread | Torque, Nm (lb-ft) | Pitch (mm) | Count", "M8 | 22 (16) | 1.25 | 4", "M10 | 44 (32) | 1.5 | 6"]),
    table([
      "Parameter | Min | Typ | Max | Unit",
      "Supply voltage | 2.0 | 3.3 | 3.6 | V",
      "Start-up time | - | 5 | 17 | µs",
    ]),
  ]);

  it.each([
    ["M8 bolts take 22 N·m (16 ft-lb)", "found found found"],
    ["M8 bolts take 22 lb-ft", "found wrong_unit"],
    ["M10 bolts take 22 Nm", "found other_row"],
    ["M8 takes 44 Nm, and M10 takes 22 Nm", "found other_row found other_row"],
    ["M12 bolts take 44 Nm", "not_found other_row"],
    ["The supply voltage is 2 to 3.6 V", "found"],
    ["The supply voltage is 2 to 17 V", "not_found"],
    ["The maximum supply voltage is 3.6 V", "found"],
    ["The maximum supply voltage is 3.3 V", "other_role"],
    ["Start-up time is at most 17 ms", "wrong_unit"],
  ])("%s", (claim, expected) => {
    expect(statuses(check(claim))).toBe(expected);
  });

  it("is uncertain of a unit that the page does not state", () => {
    expect(checker([table(["Part | Gap", "Plug | 0.7"])])("The plug gap is 0.7 mm").verdict).toBe("uncertain");
  });
});

describe("sentences", () => {
  const check = checker([
    text(
      "Fit the drain plug. Tighten to 48 Nm.\nTighten the cover screws to 11 Nm. Shims of 1, 2 or 3/8 in. are sold.",
    ),
    text("Store it at -20 °C to 40 °C. Wait five minutes. Use seal 310250-35070, or 310210-12590 in frost."),
  ]);

  it.each([
    ["Tighten the drain plug to 48 Nm", "found"],
    ["The cover screws take 48 Nm", "other_row"],
    ["A shim is 0.375 in.", "ambiguous"],
    ["Storage: -20 to 40 °C", "found"],
    ["Storage: 20 to 40 °C", "not_found"],
    ["Storage up to 40 °F", "wrong_unit"],
    ["Wait 5 min", "found"],
    ["Use seal 310250-12590", "not_found"],
    ["Use seal 31021012590", "ambiguous"],
  ])("%s", (claim, expected) => {
    expect(statuses(check(claim))).toBe(expected);
  });
});

it("checks a pair of fault numbers as one code, with the values of its row", () => {
  const check = checker([
    table(["SPN | FMI | Set when", "5745 | 3 | above 16 V", "5745 | 4 | below 9 V", "5746 | 31 | no flow"]),
  ]);
  expect(statuses(check("SPN 5745 FMI 3 sets above 16 V"))).toBe("found found");
  expect(check("SPN 5745 FMI 4 sets at 16 V").verdict).toBe("not_supported");
  expect(statuses(check("SPN 5745 FMI 31"))).toBe("not_found");
});

it("exposes a value from the entry of another parameter", () => {
  const entry = (title, limits) => [heading(title), table(["Min | Max", limits], { heading_path: [title] })];
  const check = checker([...entry("P310 Hold time", "0 s | 90 s"), ...entry("P311 Start speed", "0 rpm | 2100 rpm")]);
  expect(statuses(check("P311 goes up to 2100 rpm"))).toBe("found found");
  expect(statuses(check("P310 goes up to 2100 rpm"))).toBe("found other_row");
});

it("takes a number that names the row for the row's name", () => {
  const rows = ["Frame | Width | Flue size | Air inlet size", "15 | 900 | 10 | 8", "16 | 950 | 12 | 10"];
  const check = checker([table(rows, { heading_path: ["Flue and air"] })]);
  expect(statuses(check("Frame 15 has a flue size of 10"))).toBe("found found");
  expect(statuses(check("Frame 16 has a flue size of 10"))).toBe("found other_row");
});

it("does not call supported a claim with more values than it checks", () => {
  const { verdict, values } = checker([text("The gap is 2 mm.")])("2 mm, ".repeat(31));
  expect([verdict, values.at(-1).status]).toEqual(["uncertain", "unchecked"]);
});

it("tells direct from alternating volts, and lets plain volts stand for either", () => {
  const check = checker([text("The coil needs 24 V DC.")]);
  expect(["24 VDC", "24 volts", "24 VAC"].map((claim) => statuses(check(claim)))).toEqual([
    "found",
    "found",
    "wrong_unit",
  ]);
});

it("reads a German page by its own marks, and an English claim about it by either", () => {
  const check = checker([text("Die Drehzahl beträgt 1.400 U/min bei 6,5 kg.")], { language: "de" });
  expect(statuses(check("1400 rpm with 6.5 kg"))).toBe("found found");
  expect(statuses(check("1,400 rpm"))).toBe("found");
  expect(statuses(check("1.4 rpm with 65 kg"))).toBe("not_found not_found");
});

it("is uncertain of a value that OCR was unsure of", () => {
  const check = checker([text("Fill with 2.6 L and run it for 12 min.", { source: "ocr", doubtful: ["2.6"] })]);
  expect(check("2.6 L").verdict).toBe("uncertain");
  expect(check("12 min")).toMatchObject({ verdict: "supported", values: [{ stands_in: { source: "ocr" } }] });
});
