import { runCommand } from "../product.js";
import { defineSuite } from "../suite.js";
import { type Cell, hasRow } from "../table-rows.js";
import { contains } from "../text.js";

interface Table {
  page: number;
  cells: Cell[];
  problems: string[];
  cross_page_context: { continues_on_next_page: boolean };
}

const isFlagged = ({ problems }: Table): boolean => problems.length > 0;

export const tables = defineSuite({
  name: "tables",
  figures: ["rows_intact", "rows_right_or_flagged", "right_rows_unflagged", "breaks_right"],
  labels: ["rows", "breaks"],
  async score({ manual: { pdf, labels }, ocr, check }) {
    const all: Table[] = JSON.parse(
      await runCommand("tables", pdf, "--ocr", ocr ? "auto" : "never", "--format", "json"),
    );
    const onPage = (page: number): Table[] => all.filter((table) => table.page === page);

    for (const row of labels.rows) {
      const right = onPage(row.page).find(({ cells }) => hasRow(cells, row));
      const hasPartOfRow = ({ cells }: Table): boolean =>
        row.cells.some((label) => cells.some(({ text }) => contains(text, label)));
      check("rows_intact", right !== undefined, row);
      check(
        "rows_right_or_flagged",
        right !== undefined || onPage(row.page).filter(hasPartOfRow).every(isFlagged),
        row,
      );
      if (right) check("right_rows_unflagged", !isFlagged(right), { ...row, problems: right.problems });
    }
    for (const label of labels.breaks) {
      const continues = onPage(label.page).some((table) => table.cross_page_context.continues_on_next_page);
      check("breaks_right", continues === label.table_continues, label);
    }
  },
});
