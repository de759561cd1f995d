// What each unit measures, and its size. The table is keyed by our own symbols, and has the units of the workshop that
// conversion libraries lack: daN·m, kgf·cm, inches of water.
import { GENERAL_UNITS, type UnitSymbol } from "./unit-symbols.js";

// Exact by definition, in metres, kilograms, litres and m/s².
const INCH = 0.0254;
const FOOT = 12 * INCH;
const POUND = 0.45359237;
const GALLON = 3.785411784;
const GRAVITY = 9.80665;
const POUND_FORCE = POUND * GRAVITY;
const PSI = POUND_FORCE / INCH ** 2;
const BTU = 1055.05585262;

/** Gallons, quarts and pints are those of the US. "ton" and the data units have several sizes, and so none here. */
const SIZES: Record<string, Partial<Record<UnitSymbol, number>>> = {
  volume: {
    L: 1,
    mL: 1e-3,
    μL: 1e-6,
    m3: 1e3,
    gal: GALLON,
    "imp gal": 4.54609,
    qt: GALLON / 4,
    pt: GALLON / 8,
    "fl oz": GALLON / 128,
    in3: 1e3 * INCH ** 3,
    ft3: 1e3 * FOOT ** 3,
  },
  area: { mm2: 1e-6, cm2: 1e-4, m2: 1, in2: INCH ** 2, ft2: FOOT ** 2 },
  mass: { mg: 1e-6, g: 1e-3, kg: 1, t: 1e3, oz: POUND / 16, lb: POUND },
  length: { nm: 1e-9, μm: 1e-6, mm: 1e-3, cm: 0.01, m: 1, km: 1e3, in: INCH, ft: FOOT, yd: 3 * FOOT, mi: 5280 * FOOT },
  force: { N: 1, daN: 10, kN: 1e3, lbf: POUND_FORCE, kgf: GRAVITY },
  torque: {
    N·m: 1,
    daN·m: 10,
    N·cm: 0.01,
    kgf·m: GRAVITY,
    kgf·cm: GRAVITY / 100,
    lb·ft: POUND_FORCE * FOOT,
    lb·in: POUND_FORCE * INCH,
  },
  pressure: {
    mPa: 1e-3,
    Pa: 1,
    hPa: 100,
    kPa: 1e3,
    MPa: 1e6,
    mbar: 100,
    bar: 1e5,
    psi: PSI,
    "kgf/cm2": GRAVITY * 1e4,
    mmHg: 133.322,
    inHg: 3386.39,
    "in w.c.": 249.089,
  },
  voltage: { μV: 1e-6, mV: 1e-3, V: 1, kV: 1e3 },
  current: { nA: 1e-9, μA: 1e-6, mA: 1e-3, A: 1, kA: 1e3 },
  charge: { mAh: 1e-3, Ah: 1 },
  resistance: { mΩ: 1e-3, Ω: 1, kΩ: 1e3, MΩ: 1e6 },
  capacitance: { pF: 1e-12, nF: 1e-9, μF: 1e-6 },
  inductance: { μH: 1e-6, mH: 1e-3 },
  power: { mW: 1e-3, W: 1, kW: 1e3, MW: 1e6, hp: 745.7, PS: 735.499, "Btu/h": BTU / 3600, MBH: BTU / 3.6 },
  "apparent power": { VA: 1, kVA: 1e3 },
  energy: { J: 1, kJ: 1e3, Wh: 3600, kWh: 3.6e6, Btu: BTU },
  frequency: { mHz: 1e-3, Hz: 1, kHz: 1e3, MHz: 1e6, GHz: 1e9 },
  flow: { "L/h": 1, "L/min": 60, "L/s": 3600, "m3/h": 1e3, gph: GALLON, gpm: 60 * GALLON, cfm: 6e4 * FOOT ** 3 },
  speed: { "m/s": 1, "km/h": 1 / 3.6, mph: (5280 * FOOT) / 3600, "ft/s": FOOT, "ft/min": FOOT / 60 },
  temperature: { "°C": 1, "°F": 5 / 9, K: 1 },
  time: {
    ns: 1e-9,
    μs: 1e-6,
    ms: 1e-3,
    s: 1,
    min: 60,
    h: 3600,
    day: 86_400,
    week: 604_800,
    month: 2_629_800,
    year: 31_557_600,
  },
};

/** What each scale reads at the freezing point of water. */
const ZEROS: Partial<Record<UnitSymbol, number>> = { "°F": 32, K: 273.15 };

const SCALES = new Map(
  Object.entries(SIZES).flatMap(([dimension, sizes]) =>
    Object.entries(sizes).map(([unit, size]) => [unit, { dimension, size }] as const),
  ),
);
/** Units of one size that measure different things, and so do not convert into each other. */
const REFERENCES: Partial<Record<UnitSymbol, string>> = {
  psia: "absolute",
  bara: "absolute",
  psig: "gauge",
  barg: "gauge",
  VDC: "direct",
  VAC: "alternating",
};

const scaleOf = (unit: UnitSymbol): { dimension: string; size: number } | undefined =>
  SCALES.get(unit) ?? SCALES.get(GENERAL_UNITS[unit] ?? "");

/** What a unit measures: "length". One that converts into no other stands for itself. */
export const dimensionOf = (unit: UnitSymbol): string => scaleOf(unit)?.dimension ?? GENERAL_UNITS[unit] ?? unit;

/** An amount in another unit, if there is a conversion. A difference of temperatures has no zero point to shift. */
export function convert(amount: number, from: UnitSymbol, to: UnitSymbol, isDifference = false): number | undefined {
  const [source, target] = [scaleOf(from), scaleOf(to)];
  if (!source || source.dimension !== target?.dimension) return undefined;
  if (REFERENCES[from] && REFERENCES[to] && REFERENCES[from] !== REFERENCES[to]) return undefined;
  const [fromZero = 0, toZero = 0] = isDifference ? [] : [ZEROS[from], ZEROS[to]];
  return ((amount - fromZero) * source.size) / target.size + toZero;
}
