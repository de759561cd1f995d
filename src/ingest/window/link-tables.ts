// Links the parts of a table that page breaks cut, and the tables of a series such as one for each model.
import { linkParts } from "../../manual/chain.js";
import { isFurniture } from "../../manual/element.js";
import type { Page } from "../../manual/page.js";
import type { RowStyle, Table } from "../../manual/table.js";
import { type AssemblyObserver, endsBecause } from "../structure/decisions.js";
import { carryOver } from "./tables/carry-over.js";
import { judgeContinuation, pageBreakBetween } from "./tables/continuation.js";
import { sameSeries } from "./tables/similarity.js";

const tablesOn = (page: Page): Table[] => page.elements.filter((element) => element.type === "table");

function relate(earlier: Table, later: Table): void {
  earlier.cross_page_context.related_content_from_next_page.push(later.id);
  later.cross_page_context.related_content_from_previous_page.push(earlier.id);
}

/** Relates each table to the next of its series. A later part of another table is not a candidate. */
function linkSeries(page: Page, following: Page[]): void {
  const candidates = following.flatMap(tablesOn).filter((table) => !table.cross_page_context.previous_part);
  for (const table of tablesOn(page).filter((table) => !table.cross_page_context.next_part)) {
    const taken = (other: Table): boolean => other.cross_page_context.related_content_from_previous_page.length > 0;
    const alike = candidates.filter((other) => sameSeries(table, other));
    const next = alike.find((other) => !taken(other)) ?? alike[0];
    if (next) relate(table, next);
  }
}

/** Fills the cross-page context of the tables, in place. Headers, footers, headings and models must be marked first. */
export function linkTables(pages: Page[], windowSize: 3 | 5, observer?: AssemblyObserver): void {
  const reach = (windowSize - 1) / 2;
  const following = (i: number): Page[] => pages.slice(i + 1, i + 1 + reach);
  const stylesSoFar = new Map<Table, (RowStyle | null)[]>();
  pages.forEach((page, i) => {
    // A wider window looks past a page that is blank or only a picture.
    const next = following(i).find(({ elements }) =>
      elements.some((element) => !isFurniture(element) && element.type !== "figure"),
    );
    const nextPage = next?.page ?? page.page + 1;
    const pageBreak = next && pageBreakBetween(page, next);
    if (!pageBreak) {
      const verdict = endsBecause(`page ${tablesOn(page).length ? nextPage : page.page} has no table`);
      observer?.pageBreak({ subject: "table", page: page.page, nextPage, ...verdict });
      return;
    }
    const { earlier, later } = pageBreak;
    const verdict = judgeContinuation(pageBreak);
    observer?.pageBreak({ subject: "table", page: page.page, nextPage, earlier, later, ...verdict });
    if (!verdict.continues) return;
    linkParts([earlier, later]);
    stylesSoFar.set(later, carryOver(earlier, later, stylesSoFar.get(earlier) ?? earlier.row_styles ?? []));
  });
  for (const [i, page] of pages.entries()) linkSeries(page, following(i));
  for (const table of pages.flatMap(tablesOn)) delete table.row_styles;
}
