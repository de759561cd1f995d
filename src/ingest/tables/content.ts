import type { Cell } from "../../manual/cell.js";
import type { TableContent } from "../../manual/table.js";
import { fillHoles } from "../../manual/tables/cells.js";
import { withIndents } from "../../manual/tables/hierarchy.js";
import { rounded } from "../geometry/box.js";
import type { Fill, Word } from "../geometry/page-geometry.js";
import { textOf } from "../geometry/text.js";
import type { Grid } from "./grid.js";
import { footnoteOf, type Note } from "./meaning/footnotes.js";
import { rowStyles } from "./meaning/row-styles.js";
import { validate } from "./validate.js";

/** Column edges are stored to a tenth of a point, as boxes are. */
const STEPS_PER_PT = 10;

/** Reads a grid as a table: its text, its header and its hierarchy. */
export function contentOf(grid: Grid, caption: Word[], notes: Note[], shades: readonly Fill[]): TableContent {
  const { headerRows = 0 } = grid;
  const styles = rowStyles(grid, shades);
  const cells = grid.cells.map(
    ({ row, col, rowspan, colspan, words }): Cell => ({
      row,
      col,
      rowspan,
      colspan,
      text: textOf(words),
      header: row < headerRows,
    }),
  );
  return {
    bbox: rounded(grid.bbox),
    cells: withIndents(fillHoles(cells), styles),
    ...(caption.length > 0 && { caption: textOf(caption) }),
    footnotes: notes.map(footnoteOf),
    method: grid.method,
    ...validate(grid),
    column_edges: grid.edges.map((x) => Math.round(x * STEPS_PER_PT) / STEPS_PER_PT),
    row_styles: styles,
  };
}
