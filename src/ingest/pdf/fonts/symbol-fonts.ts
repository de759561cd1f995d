// The encodings of symbol fonts. These keep their symbols at the codes of ordinary letters, and PDFs often report the
// letter, or the code moved to the private-use area, in place of the symbol.

/** Expands strings of consecutive symbols, each keyed by its first code. A space leaves a code out. */
function codeTable(runs: Record<number, string>): Map<number, string> {
  const entries = Object.entries(runs).flatMap(([first, symbols]) =>
    [...symbols].map((symbol, index): [number, string] => [Number(first) + index, symbol]),
  );
  return new Map(entries.filter(([, symbol]) => symbol !== " "));
}

const SYMBOL = codeTable({
  33: "!∀#∃%&∋()*+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλµνοπθρστυϖωξψζ{|}∼",
  160: "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…|—↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ 〉∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭",
});

const WINGDINGS = codeTable({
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

const WINGDINGS_2 = codeTable({ 79: "✗✓☒☑☒☒", 105: "⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿", 149: "••●●○○○◉◉▪■■■□" });
const WINGDINGS_3 = codeTable({ 33: "←→↑↓↖↗↙↘", 112: "▲▼△▽◀▶◁▷◣◢◤◥◂▸▴▾▲▼◀▶" });
const WEBDINGS = codeTable({ 51: "◀▶▲▼", 60: "■●", 97: "✓ □   ■", 110: "●   ✗" });

/** Adobe's private-use codes for symbols that also have standard code points. */
export const ADOBE_PRIVATE_USE = codeTable({ 63193: "©®™", 63720: "®©™" });

export interface SymbolFont {
  byCode: Map<number, string>;
  /** By the glyph id in the TrueType font, for files that give no character code. */
  byGlyphId: Map<number, string>;
  /** The font has some characters of Latin-1, such as "×" and "µ", which a file may map correctly. */
  hasLatin1Symbols?: boolean;
}

/** TrueType Symbol has its glyphs in the order of their codes, without the gap between 126 and 161. */
const SYMBOL_BY_GLYPH_ID = new Map(
  [...SYMBOL].map(([code, symbol]) => [code - (code < 160 ? 29 : 63), symbol] as const).reverse(),
);
const WINGDINGS_BY_GLYPH_ID = codeTable({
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
  [/wingdings.?2/i, { byCode: WINGDINGS_2, byGlyphId: new Map() }],
  [/wingdings.?3/i, { byCode: WINGDINGS_3, byGlyphId: new Map() }],
  [/wingdings/i, { byCode: WINGDINGS, byGlyphId: WINGDINGS_BY_GLYPH_ID }],
  [/webdings/i, { byCode: WEBDINGS, byGlyphId: new Map() }],
  [/^symbol(mt|ps|std)?\b/i, { byCode: SYMBOL, byGlyphId: SYMBOL_BY_GLYPH_ID, hasLatin1Symbols: true }],
];

export const symbolFontNamed = (name: string): SymbolFont | undefined =>
  SYMBOL_FONTS.find(([pattern]) => pattern.test(name))?.[1];
