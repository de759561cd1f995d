// Symbol fonts keep their signs at the codes of ordinary letters, and PDFs often report the letter, or the code
// moved to the private-use area, in place of the sign.

/** A table from runs of signs, each run keyed by its first code. A space leaves a code out. */
function table(runs: Record<number, string>): Map<number, string> {
  const entries = Object.entries(runs).flatMap(([first, signs]) =>
    [...signs].map((sign, index): [number, string] => [Number(first) + index, sign]),
  );
  return new Map(entries.filter(([, sign]) => sign !== " "));
}

const SYMBOL = table({
  33: "!∀#∃%&∋()*+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλµνοπθρστυϖωξψζ{|}∼",
  160: "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…|—↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ 〉∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭",
});

const WINGDINGS = table({
  33: "✎✂✁    ☎✆✉✉",
  54: "⌛⌨",
  69: "☜☞☝☟ ☺ ☹ ☠",
  108: "●❍■□□❑❒◆◆◆❖◆⊠",
  128: "⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿",
  158: "·•▪○○○◉◎○▪□▲✦★✶✴✹✵",
  213: "⌫⌦◄➢▲▼",
  223: "←→↑↓↖↗↙↘←➔↑↓↖↗↙↘⇦⇨⇧⇩⇔⇕",
  251: "✗✓☒☑",
});

const WINGDINGS_2 = table({ 79: "✗✓☒☑☒☒", 105: "⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿", 149: "••●●○○○◉◉▪■■■□" });
const WINGDINGS_3 = table({ 33: "←→↑↓↖↗↙↘", 112: "▲▼△▽◀▶◁▷◣◢◤◥◂▸▴▾▲▼◀▶" });
const WEBDINGS = table({ 51: "◀▶▲▼", 60: "■●", 97: "✓ □   ■", 110: "●   ✗" });

/** Adobe's private-use codes for signs that have ordinary ones. */
export const ADOBE_SIGNS = table({ 63193: "©®™", 63720: "®©™" });

export interface SymbolFont {
  byCode: Map<number, string>;
  /** By a glyph's place in the TrueType font, for files that give nothing else. */
  byNumber: Map<number, string>;
  hasLatinSigns?: boolean;
}

/** TrueType Symbol has its glyphs in the order of their codes, without the gap between 126 and 161. */
const SYMBOL_BY_NUMBER = new Map(
  [...SYMBOL].map(([code, sign]) => [code - (code < 160 ? 29 : 63), sign] as const).reverse(),
);
const WINGDINGS_BY_NUMBER = table({
  56: "✗✓☒☑",
  99: "①②③④⑤⑥⑦⑧⑨⑩",
  122: "●",
  131: "▪■□",
  137: "❑ ◆",
  153: "❖",
  190: "➢",
  198: "→",
  206: "➔",
});

const SYMBOL_FONTS: [RegExp, SymbolFont][] = [
  [/wingdings.?2/i, { byCode: WINGDINGS_2, byNumber: new Map() }],
  [/wingdings.?3/i, { byCode: WINGDINGS_3, byNumber: new Map() }],
  [/wingdings/i, { byCode: WINGDINGS, byNumber: WINGDINGS_BY_NUMBER }],
  [/webdings/i, { byCode: WEBDINGS, byNumber: new Map() }],
  [/^symbol(mt|ps|std)?\b/i, { byCode: SYMBOL, byNumber: SYMBOL_BY_NUMBER, hasLatinSigns: true }],
];

export const symbolFontNamed = (name: string): SymbolFont | undefined =>
  SYMBOL_FONTS.find(([pattern]) => pattern.test(name))?.[1];
