// The small words by which a question is put together, in English and the main European languages.
// Each constant is the source of a pattern.

const START = String.raw`(?<![\p{L}\p{N}'’-])`;
const END = String.raw`(?![\p{L}\p{N}-])`;
const anyOf = (list: string): string => `(?:${list.split(/\s*,\s*/).join("|")})`;
const words = (list: string): string => `${START}${anyOf(list)}${END}`;

export const pattern = (source: string, flags = ""): RegExp => new RegExp(source, `iu${flags}`);
export const has = (source: string, text: string): boolean => pattern(source).test(text);

const AND = "as well as, and also, and, plus, und, sowie, et, ainsi que";
/** These are letters or prepositions elsewhere, so they count only in their own language. */
const SHORT_AND: Record<string, string> = { es: "y, e", it: "e, ed", pt: "e", nl: "en" };

export const andIn = (language: string): string => words([AND, SHORT_AND[language]].filter(Boolean).join(","));

export const OR = words("or, oder, ou, oppure");

export const QUESTION_WORD = words(`what(?:['’]?s)?, which, how, where(?:['’]s)?, when, why, who, whether,
  was, wie, wieviele?, wo, wann, warum, wozu, womit, welche[mnrs]?,
  quel(?:le)?s?, comment, combien, où, quand, pourquoi, qu['’]est-ce,
  qué, cuál(?:es)?, cómo, cuánt[oa]s?, dónde, cuándo, qual[ei]?, quais, quant[oaie]s?, dove, perché, quando, onde, como,
  wat, welke?, hoe, hoeveel, waar, wanneer, waarom`);

/** Question words that a noun follows: "how much oil", "which fuse". */
export const WHICH = words("how much, how many, which, what, wie ?viele?, welche[mnrs]?, quel(?:le)?s?, qué, hoeveel");

export const AUXILIARY = words("is, are, does, do, can, could, should, must, will, ist, sind, darf, muss, kann, gibt");
const SUBJECT = words("i, we, you, it, they, there, the, an?, this, that, my, ich, man, es, der, die, das");

/** How a yes-or-no question begins. */
export const INVERSION = `${AUXILIARY} ${SUBJECT}`;

export const ARTICLE = words(
  "the, an?, my, der, die, das, dem, den, eine[mnrs]?, le, la, les, el, los, las, il, lo, het",
);

export const PREPOSITION = words(`of, for, on, in, at, with, without, from, to, after, before, during, under, per,
  von, vom, für, bei, beim, mit, ohne, im, am, auf, ab, nach, des, de, du, pour, avec, sur, à, del, para, con, di,
  della, van, voor`);

export const PRONOUN = words("it, its, them, they, their, ihn");

/** How a question for a named thing begins. */
export const FRAME = `^\\W*${words(`what(?:['’]?s| is| are| was), which (?:is|are),
  (?:please )?(?:give|tell|show) me, i need, list, find, was (?:ist|sind),
  wie (?:\\p{L}+ )?(?:ist|sind|lautet|lauten), quel(?:le)?s? (?:est|sont), cuál(?:es)? (?:es|son),
  qual[ei]? (?:è|é|sono), wat (?:is|zijn)`)} `;

export const HOW_TO = String.raw`^\W*how (?:to|(?:do|can|should) (?:i|we|you)) `;

export const VERSUS = words(`versus, vs[.]?, (?:as |when )?compared (?:with|to), in comparison (?:with|to),
  as opposed to, im (?:vergleich|gegensatz) zu[mr]?, verglichen mit, gegenüber, par rapport (?:à|aux?),
  comparée? (?:à|aux?), frente al?, comparad[oa] con, rispetto al?, vergeleken met, ten opzichte van`);

export const DIFFERENCE = words(`differences?, differs?, different, comparison, unterschiede?, vergleich, différences?,
  diferencias?, differenz[ae], diferenças?, verschil(?:len)?`);

export const BETWEEN = words("between, zwischen, entre, tra, fra, tussen");

export const COMPARE = words(
  "compare, comparing, comparison of, vergleiche?, comparer, comparez, comparar?, confronta(?:re)?, vergelijk",
);

/** "heavier", "more", "the same": what makes a comparison of a question with "or" or "and" in it. */
export const DEGREE = words(`more, less, fewer, most, least, same, different, mehr, weniger, gleiche?, höher,
  größer, schwerer,
  (?:high|low|larg|bigg|small|long|short|heavi|light|fast|quick|slow|loud|quiet|hott|cold|wid|tall|strong|great)(?:er|est)`);

export const RESPECTIVELY = words("respectively, respectivement, respectivamente, rispettivamente, respectievelijk");

/** Words that say that the things of a list are asked for one by one. */
export const EACH = `(?:${RESPECTIVELY}|${words("both, jeweils")})`;

/** Questions that ask for the setting of a fact rather than the fact. */
export const CONTEXT = words(
  "why, what happens, what if, safety, precautions?, warum, pourquoi, por qué, perché, waarom",
);

const PROPERTIES = `torque, capacit(?:y|ie), volume, quantit(?:y|ie), weight, mass, size, dimension, length, width,
  height, depth, diameter, thickness, clearance, gap, distance, pressure, temperature, voltage, current, amp,
  amperage, wattage, draw, power, output, consumption, resistance, frequenc(?:y|ie), speed, rate, flow, rating,
  range, limit, tolerance, accuracy, time, interval, duration, life, level, load, charge, number, type, grade,
  viscosity, gauge, setting, default, value, spec, specification, requirement, address, location, colou?r, meaning,
  cause, warranty, couple, capacité, poids, pression, tension, puissance, débit, vitesse, capacidad, peso, presión,
  tensión, potencia, coppia, capacità, pressione`;
const COMPOUND_PROPERTIES = `moment, menge, gewicht, druck, temperatur, spannung, strom, leistung, drehzahl, verbrauch,
  länge, breite, höhe, tiefe, durchmesser, abstand, dauer, intervall, ladung, nummer`;

/** What manuals of any trade give figures for. German joins these to the thing that they are of. */
export const PROPERTY = `${START}(?:${anyOf(PROPERTIES)}s?|\\p{L}*${anyOf(COMPOUND_PROPERTIES)}e?n?)${END}`;

/** Words that make a stretch of a question the story of a symptom, and not the name of a thing. */
export const STATEMENT = words(`is, are, was, were, has, have, does, keeps, gets, goes, looks, seems, won['’]?t,
  doesn['’]?t, isn['’]?t, can['’]?t, drops, rises, falls, stops, stays, trips, fails, runs, leaks, shows, blinks,
  flashes, no(?! ?[.]| load), not, too, ist, sind, hat, wird, bleibt, nicht, keine?`);
