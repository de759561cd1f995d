// The small words by which a question is put together, in English and the main European languages.

const anyOf = (words: string): string =>
  `(?:${words
    .trim()
    .split(/\s*,\s*/)
    .join("|")})`;
const START = String.raw`(?<![\p{L}\p{N}'’-])`;
const END = String.raw`(?![\p{L}\p{N}-])`;

/** A pattern's source for any one of these words or phrases, standing alone. */
const words = (list: string): string => `${START}${anyOf(list)}${END}`;

export const pattern = (source: string, flags = ""): RegExp => new RegExp(source, `iu${flags}`);

/** "e", "y" and "en" are also letters and prepositions, so they count only in their own language. */
const SHORT_AND: Record<string, string> = { es: "y, e", it: "e, ed", pt: "e", nl: "en" };

export const andIn = (language: string): string =>
  words(["as well as, and also, and, plus, und, sowie, et, ainsi que", SHORT_AND[language]].filter(Boolean).join(","));

export const OR = words("or, oder, ou, oppure");

export const QUESTION_WORD = words(`what, which, how, where, when, why, who, whether,
  was, wie, wieviele?, wo, wann, warum, wozu, womit, welche[mnrs]?,
  quel(?:le)?s?, comment, combien, où, quand, pourquoi, qu['’]est-ce,
  qué, cuál(?:es)?, cómo, cuánt[oa]s?, dónde, cuándo, qual[ei]?, quais, quant[oaie]s?, dove, perché, quando, onde, como,
  wat, welke?, hoe, hoeveel, waar, wanneer, waarom`);

/** A verb and its subject that begin a yes-or-no question. */
export const INVERSION = `${words(`is, are, does, do, can, could, should, must, will, ist, sind, darf, muss, kann, gibt`)} ${words(
  "i, we, you, it, they, there, the, an?, this, that, my, ich, man, es, der, die, das",
)}`;

export const ARTICLE = words(
  "the, an?, both, my, der, die, das, dem, den, eine[mnrs]?, le, la, les, el, los, las, il, lo, de[n], het",
);

export const PREPOSITION = words(`of, for, on, in, at, with, without, from, to, after, before, during, under, per,
  von, vom, für, bei, beim, mit, ohne, im, am, an, auf, ab, nach, des, de, du, pour, avec, sur, à, del, para, con, di, della, van, voor`);

export const PRONOUN = words("it, its, them, they, their, ihn, dafür, davon, dazu");

/** How a question begins before it comes to its subject. */
export const FRAME = String.raw`^\W*(?:${words(`what(?:['’]?s| is| are| was), which (?:is|are), (?:please )?(?:give|tell|show) me, i need, list, find,
  was (?:ist|sind), wie (?:ist|sind|lautet|lauten), quel(?:le)?s? (?:est|sont), cuál(?:es)? (?:es|son), qual[ei]? (?:è|é|sono), wat (?:is|zijn)`)}\s)`;

export const HOW_TO = String.raw`^\W*how (?:to|(?:do|can|should) (?:i|we|you))\s`;

export const VERSUS =
  words(String.raw`versus, vs\.?, (?:as |when )?compared (?:with|to), in comparison (?:with|to), as opposed to,
  (?:im vergleich|im gegensatz) zu[mr]?, verglichen mit, gegenüber, par rapport (?:à|aux?), comparée? (?:à|aux?), frente al?,
  comparad[oa] con, rispetto al?, vergeleken met, ten opzichte van`);

export const DIFFERENCE = words(
  "differences?, differs?, comparison, unterschiede?, vergleich, différences?, diferencias?, differenz[ae], diferenças?, verschil(?:len)?",
);

export const BETWEEN = words("between, zwischen, entre, tra, fra, tussen");

export const COMPARE = words(
  "compare, comparing, contrast, comparison of, vergleiche?, comparer, comparez, comparar?, confronta(?:re)?, vergelijk",
);

/** Words that say that the things of a list are asked for one by one. */
export const EACH = words(
  String.raw`respectively, both, jeweils, respectivement, respectivamente, rispettivamente, respectievelijk`,
);

/** Questions that ask for the setting of a fact rather than the fact. */
export const CONTEXT = words(
  `why, what happens, what if, safety, precautions?, warnings?, warum, pourquoi, por qué, perché, waarom`,
);

/** What manuals give figures for. Two of these joined by "and" are two questions. */
export const PROPERTY = String.raw`(?:${START}${anyOf(`torque, capacit(?:y|ie), volume, quantit(?:y|ie), weight, mass, size, dimension, length, width, height, depth,
  diameter, thickness(?:es)?, clearance, gap, distance, pressure, temperature, voltage, current, amp, amperage, draw, power, output, consumption,
  resistance, frequenc(?:y|ie), speed, rate, flow, rating, range, limit, tolerance, accuracy, time, interval, duration, level, load, charge,
  number, type, grade, viscosity, setting, default, value, spec, specification, address(?:es)?, location, colou?r, meaning, cause, warranty,
  couple, capacité, poids, pression, tension, puissance, débit, vitesse, capacidad, peso, presión, tensión, potencia, coppia, capacità, pressione`)}s?|${anyOf(`moment, menge, gewicht, druck, temperatur,
  spannung, strom, leistung, drehzahl, verbrauch, länge, breite, höhe, tiefe, durchmesser, abstand, dauer, intervall, beladung, nummer`)}(?:e|en|n)?)${END}`;

/** A finite verb, which makes a stretch of words a statement and not the name of a thing. */
export const VERB =
  words(`is, are, was, were, has, have, does, keeps, gets, goes, looks, seems, won['’]?t, doesn['’]?t, isn['’]?t, can['’]?t,
  drops, rises, falls, stops, stays, trips, fails, runs, leaks, ist, sind, hat, wird, bleibt`);
