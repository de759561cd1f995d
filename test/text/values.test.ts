import fc from "fast-check";
import { expect, it } from "vitest";
import { leadingUnit, spellingsOf, UNITS, unitsAgree, unitsNamedIn } from "../../src/text/units.js";
import { readValues } from "../../src/text/values.js";

const read = (text, mark = ".") =>
  readValues(text, mark)
    .map((value) => (value.kind === "code" ? `<${value.text}>` : `${value.amounts.join("..")}${value.unit ?? ""}`))
    .join(" ");

it.each([
  ["41.7 gallons (158 liters)", "41.7gal 158L"],
  ["41,7 l", "41.7L"],
  ["1,260,000 Btu/hr", "1260000Btu/h"],
  ["1.234,5 kg or 1 200 kg or 1'200 kg", "1234.5kg 1200kg 1200kg"],
  ["0,500 bar", "0.5bar"],
  [".005 in.", "0.005in"],
  ['3/8", 1-1/8 in, 1 1/2 inches, 2½ qt, ¾ turn', "0.375in 1.125in 1.5in 2.5qt 0.75"],
  ["50/60 Hz and 12/24V", "50 60Hz 12 24V"],
  ["–40 °C to +85°C", "-40..85°C"],
  ["0.29−0.49MPa, 42-71 psi, 10 … 20 Nm, 5~8 s", "0.29..0.49MPa 42..71psi 10..20N·m 5..8s"],
  ["between 10 and 20 lb-ft", "10..20lb·ft"],
  ["from -20 to -5 F", "-20..-5°F"],
  ["25 ±2 N·m, 25 +/-2 N m", "25 2N·m 25 2N·m"],
  ["Torque - 25 Nm", "25N·m"],
  ["18 ft. lbs., 18 in-lb, 18 ft", "18lb·ft 18lb·in 18ft"],
  ["5 mW, 5 MW, 5 nm, 5 Nm, 5 µA, 5 kΩ, 5 mm²", "5mW 5MW 5nm 5N·m 5μA 5kΩ 5mm2"],
  ["1500 min-1, 1500 U/min, 15 min", "1500rpm 1500rpm 15min"],
  ["put 5 in the tank", "5"],
  ["0.000 [s]", "0s"],
  ["a 20-amp fuse, a 3-phase motor, the 2nd port", "20A 3 2"],
  ["wait five minutes, then fit one clip", "5min"],
  ["M8x1.25 bolt, 10x20 mm", "<M8x1.25> 10 20mm"],
  ["SAE 10W-30, R134a, ocA, 0x803C", "<10W-30> <R134a> <ocA> <0x803C>"],
  ["part 114250-35070 or 8040-00-833-9563", "<114250-35070> <8040-00-833-9563>"],
  ["spn 5745, fmi 3 at 16 V", "<SPN 5745 FMI 3> 16V"],
  ["the kPa and mA ranges", ""],
  ["容量为41.7升, 电压3.3 V", "41.7L 3.3V"],
])("reads %j", (text, values) => {
  expect(read(text)).toBe(values);
});

it.each([
  ["60 psia, 45 psig, 45 psi(g), 45 PSI", "60psia 45psig 45psig 45psi"],
  ["5 MPa, 5 mPa, 5 MPA, 5 Mpa, 5 mPa·s", "5MPa 5mPa 5MPa 5MPa 5mPa·s"],
  ["5 mΩ, 5 MΩ, 5 mOhm, 5 MOhm, 5 mHz, 5 MHz", "5mΩ 5MΩ 5mΩ 5MΩ 5mHz 5MHz"],
  ["it loses 2 psi a day at 5 m. A leak", "2psi 5m"],
  ["от 5 до 10 МПа, 220 В, 40 °С, три часа", "5..10MPa 220V 40°C 3h"],
  ["电压3.3V时为10至20毫安", "3.3V 10..20mA"],
  ["500時間ごとに2リットル", "500h 2L"],
])("reads the units of %j", (text, values) => {
  expect(read(text)).toBe(values);
});

it("takes a general unit for either of its exact ones, but not those for each other", () => {
  expect([unitsAgree("psi", "psia"), unitsAgree("psig", "psi"), unitsAgree("psia", "psig")]).toEqual([
    true,
    true,
    false,
  ]);
});

it("reads every spelling of every unit as that unit", () => {
  const misread = UNITS.flatMap((unit) => spellingsOf(unit).filter((spelling) => leadingUnit(spelling)?.unit !== unit));
  expect(misread).toEqual([]);
});

it("lets the language settle three digits after a mark", () => {
  expect([read("1,500 and 1.500", "."), read("1,500 and 1.500", ",")]).toEqual(["1500 1.5", "1.5 1500"]);
});

it.each([
  ["WEIGHT RANGE (LBS)", ["lb"]],
  ["Capacity, gal (L)", ["gal", "L"]],
  ["Length in mm", ["mm"]],
  ["Rating [A]", ["A"]],
  ["Min", []],
  ["時間 (s)", ["s"]],
  ["Масса, кг", ["kg"]],
  ["L", []],
  ["Current at 25 °C", []],
])("finds the units of the heading %j", (label, units) => {
  expect(unitsNamedIn(label)).toEqual(units);
});

it("reads back any amount in either convention", () => {
  const amounts = fc.integer({ min: -99_999_999, max: 99_999_999 }).map((hundredths) => hundredths / 100);
  fc.assert(
    fc.property(amounts, fc.constantFrom(["en", "."], ["de", ","], ["fr", ","]), (amount, [locale, mark]) => {
      expect(read(`at ${amount.toLocaleString(locale)} kg`, mark)).toBe(`${amount}kg`);
    }),
  );
});

it("gives values in order and apart, whatever the text", () => {
  const pieces = fc.constantFrom(..."0 1 25 000 . , - – / ± ½ x E mm in ( ) to SPN FMI _ ° [".split(" "), " ", " ");
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 24 }), (parts) => {
      let end = 0;
      for (const value of readValues(parts.join(""), ".")) {
        expect(value.start).toBeGreaterThanOrEqual(end);
        expect(value.amounts?.every(Number.isFinite) ?? true).toBe(true);
        end = value.end;
      }
    }),
    { numRuns: 1000 },
  );
});
