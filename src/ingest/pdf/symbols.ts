// Symbol fonts keep their signs at the codes of ordinary letters, and PDFs often report the letter, or the code
// moved to the private-use area, in place of the sign.
import type { FontGlyph } from "./evaluator.js";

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

/** A font's name, its signs, and whether a plain letter reported for it is always a mistake. */
const SYMBOL_FONTS: [RegExp, Map<number, string>][] = [
  [/wingdings.?2/i, WINGDINGS_2],
  [/wingdings.?3/i, WINGDINGS_3],
  [/wingdings/i, WINGDINGS],
  [/webdings/i, WEBDINGS],
  [/^symbol(mt|ps|std)?\b/i, SYMBOL],
];

/** Where Windows puts the 256 codes of a symbol font. */
const PRIVATE_PAGE = 0xf000;

/** Adobe's private-use codes for signs that have ordinary ones. */
const ADOBE_SIGNS = table({ 63193: "©®™", 63720: "®©™" });

/** Signs of the Symbol font whose Unicode values are also Latin-1 codes, and so are not mistakes. */
const TRUE_TO_SYMBOL = /[¬®©°±µ×÷·]/;

/** The sign that a glyph of the named font shows, where its reported text is not that sign. */
export function symbolTable(fontName: string): (glyph: FontGlyph) => string | undefined {
  const signs = SYMBOL_FONTS.find(([name]) => name.test(fontName))?.[1];
  return ({ unicode, originalCharCode }) => {
    if (unicode.length !== 1) return undefined;
    const reported = unicode.charCodeAt(0);
    const isPrivate = (reported & 0xff00) === PRIVATE_PAGE;
    const code = reported & 0xff;
    if (isPrivate && code === 0x20) return " ";
    if (isPrivate) return signs?.get(code);
    if (!signs || reported > 0xff) return ADOBE_SIGNS.get(reported);
    if (signs === SYMBOL && TRUE_TO_SYMBOL.test(unicode) && originalCharCode !== code) return undefined;
    return signs.get(code);
  };
}
