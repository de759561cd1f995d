import { boxOf, type Glyph } from "./glyphs.js";
import type { CoatFinder } from "./painted-areas.js";

/** A repeat lies within this share of the font's size, and of the glyph's own width so that "ll" stays two letters. */
const MAX_SHIFT_EM = 0.12;
const MAX_SHIFT_WIDTH = 0.4;
/** A repeat in exactly the same place does not thicken the letter. */
const MIN_BOLD_SHIFT_PT = 0.05;
const CELL_PT = 8;
/** Bounds the search where thousands of different glyphs are heaped on one spot. */
const MAX_CELL_GLYPHS = 64;

const cellOf = (position: number): number => Math.floor(position / CELL_PT);
const keyOf = (column: number, row: number): number => (row * 8192 + column) | 0;

/** Keeps one of each glyph that is drawn several times over, as fake bold, shadows and outlines are. */
export function dropOverprints(glyphs: readonly Glyph[], coatsAt: CoatFinder): Glyph[] {
  const cells = new Map<number, Glyph[]>();
  return glyphs.filter((glyph) => {
    if (glyph.text === " ") return true;
    const first = findFirstPrint(glyph, cells);
    if (first && !isPaintedOut(first, glyph, coatsAt)) {
      absorb(first, glyph);
      return false;
    }
    const key = keyOf(cellOf(glyph.start), cellOf(glyph.setting.baseline));
    const cell = cells.get(key);
    if (!cell) cells.set(key, [glyph]);
    else if (cell.length < MAX_CELL_GLYPHS) cell.unshift(glyph);
    return true;
  });
}

function findFirstPrint({ text, start, end, setting }: Glyph, cells: Map<number, Glyph[]>): Glyph | undefined {
  const across = Math.min(MAX_SHIFT_EM * setting.size, CELL_PT);
  const along = Math.min(across, MAX_SHIFT_WIDTH * (end - start));
  for (let row = cellOf(setting.baseline - across); row <= cellOf(setting.baseline + across); row++) {
    for (let column = cellOf(start - along); column <= cellOf(start + along); column++) {
      const cell = cells.get(keyOf(column, row));
      if (!cell) continue;
      for (const other of cell) {
        if (
          other.text === text &&
          other.setting !== setting &&
          other.setting.invisible === setting.invisible &&
          Math.abs(other.start - start) <= along &&
          Math.abs(other.setting.baseline - setting.baseline) <= across &&
          Math.abs(other.setting.size - setting.size) <= across &&
          other.setting.dx * setting.dx + other.setting.dy * setting.dy > 0.99
        )
          return other;
      }
    }
  }
  return undefined;
}

/** A correction typed over a patch may share letters with the words under the patch, and repeats none of them. */
function isPaintedOut(first: Glyph, repeat: Glyph, coatsAt: CoatFinder): boolean {
  const coats = coatsAt(boxOf(first.setting, first.start, first.end));
  return coats.some(({ opaque, order }) => opaque && order > first.order && order <= repeat.order);
}

/** The last print is the one on top, so its ink and its place in the order of painting count. */
function absorb(first: Glyph, repeat: Glyph): void {
  const { ink, baseline } = repeat.setting;
  const shift = Math.abs(first.start - repeat.start) + Math.abs(first.setting.baseline - baseline);
  if (ink === first.setting.ink) first.doubled ||= shift >= MIN_BOLD_SHIFT_PT;
  else first.setting = { ...first.setting, ink };
  first.order = repeat.order;
}
