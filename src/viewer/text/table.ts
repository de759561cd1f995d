import type { Cell } from "../../manual/cell.js";
import type { Table } from "../../manual/table.js";
import { cellsStarting, fillHoles } from "../../manual/tables/cells.js";
import { h } from "../dom.js";

export function tableOf({ cells, caption, footnotes }: Table): HTMLElement[] {
  // A missing cell would move the values after it under the wrong heading.
  const rows = cellsStarting(fillHoles(cells)).map((row) => h("tr", {}, ...row.map(cellOf)));
  return [
    ...(caption ? [h("p", { className: "caption", dir: "auto" }, caption)] : []),
    h("div", { className: "table" }, h("table", {}, ...rows)),
    ...footnotes.map(({ mark, text }) => h("p", { className: "footnote", dir: "auto" }, `${mark} ${text}`)),
  ];
}

function cellOf({ header, rowspan, colspan, text, indent }: Cell): HTMLElement {
  const cell = h(header ? "th" : "td", { rowSpan: rowspan, colSpan: colspan, dir: "auto" }, text);
  if (indent) cell.style.setProperty("--indent", `${indent}em`);
  return cell;
}
