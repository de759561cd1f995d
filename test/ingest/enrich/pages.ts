// Assembled pages by hand, and a renderer that draws nothing.
import { bareElement } from "../../../src/manual/element-base.js";

const BOX = [50, 50, 550, 300];

export const textBlock = (id, text, role = "body") => ({ ...bareElement(id, BOX), type: "text_block", role, text });

export const figure = (id) => ({ ...bareElement(id, BOX), type: "figure", callouts: [], legend: [], cited_by: [] });

export const table = (id, rows, fields = {}) => ({
  ...bareElement(id, BOX),
  type: "table",
  cells: rows.flatMap((texts, row) =>
    texts.map((text, col) => ({ row, col, rowspan: 1, colspan: 1, text, header: !row })),
  ),
  footnotes: [],
  method: "lines",
  confidence: 1,
  problems: [],
  column_edges: [],
  ...fields,
});

export const page = (number, elements, kind = "content") => ({
  page: number,
  page_label: null,
  width: 612,
  height: 792,
  kind,
  source: "text",
  section: null,
  subsection: null,
  visual_description: "",
  elements,
});

export const render = async (request) => ({
  data: Buffer.concat([Buffer.from("89504e47", "hex"), Buffer.from(JSON.stringify(request))]),
  mimeType: "image/png",
});
