// Units as manuals and people spell them. Case counts in a symbol (mW and MW, nm and Nm) and not in a word.

/** A unit's symbol, then its other spellings. */
const SPELLINGS = `gal, gals, gallon, US gal, U.S. gal, US gallon; imp gal, imperial gallon; qt, qts, quart, US qt
  pt, pint; L, l, ltr, liter, litre, litro, litern; mL, ml, cc, cm3, milliliter, millilitre; fl oz, fluid ounce
  m3, cubic meter, cubic metre; in3, cu in, cubic inch, cubic inches; ft3, cu ft, cubic feet, cubic foot; mm2, sq mm
  cm2; m2; in2, sq in, square inches; ft2, sq ft, square feet; oz, ounce; lb, lbs, pound
  kg, kgs, kilogram, kilogramm, kilo; g, gram, gramm; mg; t, tonne; ton; nm; μm, um, micron
  mm, millimeter, millimetre; cm, centimeter, centimetre; m, meter, metre, metro; km, kilometer, kilometre
  in, inch, inches, ", ”, ″, zoll; ft, foot, feet, ′; yd, yard; mi, mile; N, newton; kN; daN; lbf; kgf
  N·m, Nm, NM, newton meter, newton metre; daN·m; N·cm; kgf·m, kg·m; kgf·cm, kg·cm
  lb·ft, ft·lb, ft·lbs, lbs·ft, lbf·ft, ft·lbf, foot pound, pound feet
  lb·in, in·lb, in·lbs, lbs·in, lbf·in, in·lbf, inch pound; psi, psig, psia; bar, bars; mbar; Pa; hPa; kPa; MPa
  kgf/cm2, kg/cm2; inHg, in Hg, inches of mercury; mmHg
  in w.c., "w.c., ”w.c., in wc, inch w.c., inches w.c., inches water column, inches of water, inH2O, w.c.
  V, v, volt, Vrms; VDC, volts DC; VAC, volts AC; mV, millivolt; μV, uV; kV; A, amp, ampere, Arms; mA, milliamp
  μA, uA, microamp; nA; kA; Ah; mAh; Ω, ohm; mΩ, milliohm; kΩ, KΩ, kohm, kilohm, kiloohm; MΩ, megohm, megaohm; pF; nF
  μF, uF; mH; μH; W, watt; mW; kW, KW, kw, kilowatt; MW; Wh; kWh; VA; kVA; hp, HP, horsepower; PS
  Btu/h, Btu/hr, BTUH, Btu, Btu per hour; MBH; J; kJ; Hz, hz, HZ, hertz; kHz, kilohertz; MHz, megahertz; GHz
  rpm, r/min, rev/min, U/min, 1/min, min-1, tr/min, revolutions per minute; gpm, gal/min, gallons per minute
  L/min, l/min, lpm, liters per minute, litres per minute; L/h, l/h; L/s, l/s; gph, gal/h; m3/h; cfm; mph; km/h, kph
  m/s; ft/min, fpm; ft/s; dB, dBA, dB(A), decibel; dBm; ppm; %, percent, per cent, prozent
  °C, ºC, C, deg C, degrees C, degrees Celsius, Celsius, Grad Celsius
  °F, ºF, F, deg F, degrees F, degrees Fahrenheit, Fahrenheit; K, kelvin; °, º, deg, degree, grad; ns, nanosecond
  μs, us, microsecond; ms, msec, millisecond; s, sec, secs, second, sekunde, sekunden, seconde, segundo
  min, mins, minute, minuten, minuto; h, hr, hrs, hour, stunde, stunden, betriebsstunden, heure, hora
  day, tage, tagen; week, wochen; month, monate, monaten; year, jahr, jahre, jahren; bit; byte
  KB, kB, Kbyte, kilobyte; MB, Mbyte, megabyte; AWG`;

/** From this length a spelling is a word: it may be written in any case, and in the plural. */
const WORD_CHARS = 3;
const MAX_SPELLING_CHARS = 26;

const compact = (spelling: string): string => spelling.replace(/(?<!min)-|[\s.·•⋅∙*]/g, "");

const EXACT = new Map<string, string>();
const ANY_CASE = new Map<string, string>();
for (const group of SPELLINGS.split(/[;\n]/)) {
  const spellings = group.split(", ").map((spelling) => spelling.trim());
  const [symbol = ""] = spellings;
  for (const spelling of spellings.map(compact)) {
    EXACT.set(spelling, symbol);
    if (spelling.length < WORD_CHARS && !/^(?:lb|ft|in|kg|mm|cm|oz|qt|hr)$/.test(spelling)) continue;
    ANY_CASE.set(spelling.toLowerCase(), symbol);
    if (
      spelling.length > WORD_CHARS ||
      spelling.toLowerCase() !== symbol.toLowerCase() ||
      /^(?:day|ton|bit|btu)$/i.test(spelling)
    ) {
      ANY_CASE.set(`${spelling.toLowerCase()}s`, symbol);
    }
  }
}

/** Symbols that are also English words, when a word follows: "5 in the tank". */
const PROSE = /^(?:in|us) (?!(?:x|by|to|and|or|long|wide|high|deep|thick|from|of|in|at|for)\b)[\p{L}\d]/iu;
const ENDS = /[\p{L}\d](?![\p{L}\d])|[^\p{L}\d\s.·•⋅∙*/(-]|(?<=\(A)\)/gu;

/**
 * The unit that `text` begins with, and the characters that it takes. The longest spelling wins: "ft-lb" is not "ft".
 */
export function leadingUnit(text: string): { unit: string; length: number } | undefined {
  const head = text.slice(0, MAX_SPELLING_CHARS + 1);
  if (!/^[^\s.·•⋅∙*-]/.test(head)) return undefined;
  for (const { index } of [...head.matchAll(ENDS)].reverse()) {
    const length = index + 1;
    const written = head.slice(0, length);
    // A full stop and a capital begin a new sentence: "5 N. M8 bolts".
    if (length > MAX_SPELLING_CHARS || /\.\s\p{Lu}\p{Ll}/u.test(written)) continue;
    const spelling = compact(written.normalize("NFKC").replace("′′", "″").replace("−", "-"));
    const unit = EXACT.get(spelling) ?? EXACT.get(compact(written)) ?? ANY_CASE.get(spelling.toLowerCase());
    if (unit) return length === 2 && PROSE.test(head) ? undefined : { unit, length };
  }
  return undefined;
}

/** The units that a heading or a row's label states, in order: "Capacity, gal (L)" has gal and L. */
export function unitsNamedIn(label: string): string[] {
  const units: string[] = [];
  let from = 0;
  for (const { index } of label.matchAll(/(?<![\p{L}\d])[\p{L}°º%"]|1\/min/gu)) {
    const found = index >= from && !/\d\s?$/.test(label.slice(0, index)) ? leadingUnit(label.slice(index)) : undefined;
    if (!found) continue;
    from = index + found.length;
    // "Min" is a column of least values, and a lone "A" or "L" names a dimension, unless set off as a unit.
    const setOff = /(?:[([,/]|\bin)\s?$/.test(label.slice(0, index)) || /^\s?\(/.test(label.slice(from));
    const doubtful = /^(?:\p{L}|min|in|us|second|bit|day)$/iu.test(label.slice(index, from));
    if (!doubtful || (setOff && !/^Min|^MIN/.test(label.slice(index)))) units.push(found.unit);
  }
  return units;
}

/** A bare degree sign agrees with either scale, and plain volts with either kind of current. */
const LOOSER: Record<string, string> = { "°C": "°", "°F": "°", VDC: "V", VAC: "V" };

export function sameUnit(one: string, other: string): boolean {
  return one === other || LOOSER[one] === other || LOOSER[other] === one;
}
