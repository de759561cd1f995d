import type { Cell } from "../../manual/cell.js";
import type { TableContent } from "../../manual/table.js";
import { fillHoles } from "../../manual/tables/cells.js";
import { withIndents } from "../../manual/tables/hierarchy.js";
import { rounded } from "../geometry/box.js";
import type { Fill } from "../geometry/page-geometry.js";
import { textOf } from "../geometry/text.js";
import type { Grid } from "./grid.js";
import { countHeaderRows } from "./meaning/headers.js";
import { rowStyles } from "./meaning/row-styles.js";

/** Reads a grid as a table: its text, its header and its hierarchy. */
export function contentOf(grid: Grid, shades: readonly Fill[]): TableContent {
  const headerRows = countHeaderRows(grid, shades);
  const styles = rowStyles(grid, headerRows, shades);
  const cells = grid.cells.map(
    ({ words, ...place }): Cell => ({ ...place, text: textOf(words), header: place.row < headerRows }),
  );
  return {
    bbox: rounded(grid.bbox),
    cells: withIndents(fillHoles(cells), styles),
    footnotes: [],
    method: grid.method,
    confidence: 1,
    problems: [],
    column_edges: grid.edges.map((x) => Math.round(x * 10) / 10),
    row_styles: styles,
  };
}
