// Faux bold, shadows and outlines draw the same glyph several times, which would otherwise read as "WWAARRNN".
import { directionCosine, type Glyph, textBox } from "./glyphs.js";
import type { PaintedAreaLookup } from "./painted-areas.js";

/** A repeat lies within this share of the font's size, and of the glyph's own width so that "ll" stays two letters. */
const MAX_SHIFT_EM = 0.12;
const MAX_SHIFT_WIDTH_SHARE = 0.4;
/** A repeat in exactly the same place does not thicken the letter. */
const MIN_BOLD_SHIFT_PT = 0.05;
/** A repeat runs in the same direction, to within 8 degrees. */
const MIN_DIRECTION_COSINE = 0.99;
/** Glyphs are indexed in a grid of squares of this size, so that each is compared only with its neighbours. */
const CELL_PT = 8;
/** Bounds the search where thousands of different glyphs are heaped on one spot. */
const MAX_CELL_GLYPHS = 64;
/** More columns than the widest page has, so that each cell has its own key. */
const GRID_COLUMNS = 8192;

const cellOf = (position: number): number => Math.floor(position / CELL_PT);
const keyOf = (column: number, row: number): number => (row * GRID_COLUMNS + column) | 0;

/** Keeps the first of each set of repeated glyphs. */
export function removeOverstrikes(glyphs: readonly Glyph[], areasAt: PaintedAreaLookup): Glyph[] {
  const grid = new Map<number, Glyph[]>();
  return glyphs.filter((glyph) => {
    if (glyph.text === " ") return true;
    const original = findOriginal(glyph, grid);
    if (original && !isCoveredBefore(original, glyph, areasAt)) {
      mergeInto(original, glyph);
      return false;
    }
    const key = keyOf(cellOf(glyph.start), cellOf(glyph.span.baseline));
    const cell = grid.get(key);
    if (!cell) grid.set(key, [glyph]);
    else if (cell.length < MAX_CELL_GLYPHS) cell.unshift(glyph);
    return true;
  });
}

function findOriginal({ text, start, end, span }: Glyph, grid: Map<number, Glyph[]>): Glyph | undefined {
  const across = Math.min(MAX_SHIFT_EM * span.size, CELL_PT);
  const along = Math.min(across, MAX_SHIFT_WIDTH_SHARE * (end - start));
  for (let row = cellOf(span.baseline - across); row <= cellOf(span.baseline + across); row++) {
    for (let column = cellOf(start - along); column <= cellOf(start + along); column++) {
      const cell = grid.get(keyOf(column, row));
      if (!cell) continue;
      for (const other of cell) {
        if (
          other.text === text &&
          other.span !== span &&
          other.span.invisible === span.invisible &&
          Math.abs(other.start - start) <= along &&
          Math.abs(other.span.baseline - span.baseline) <= across &&
          Math.abs(other.span.size - span.size) <= across &&
          directionCosine(other.span, span) > MIN_DIRECTION_COSINE
        )
          return other;
      }
    }
  }
  return undefined;
}

/** A correction typed over an opaque patch may have the same letter in the same place as the text under the patch. */
function isCoveredBefore(original: Glyph, repeat: Glyph, areasAt: PaintedAreaLookup): boolean {
  const areas = areasAt(textBox(original.span, original.start, original.end));
  return areas.some(
    ({ opaque, paintOrder }) => opaque && paintOrder > original.paintOrder && paintOrder <= repeat.paintOrder,
  );
}

/** The repeat is on top, so the original takes its colour and its paint order. */
function mergeInto(original: Glyph, repeat: Glyph): void {
  const { paint, baseline } = repeat.span;
  const shift = Math.abs(original.start - repeat.start) + Math.abs(original.span.baseline - baseline);
  if (paint === original.span.paint) original.overstruck ||= shift >= MIN_BOLD_SHIFT_PT;
  else original.span = { ...original.span, paint };
  original.paintOrder = repeat.paintOrder;
}
