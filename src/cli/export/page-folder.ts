// The files that stand for one page in an export.
import type { RenderRequest } from "../../ingest/pdf/document.js";
import { type Element, elementText } from "../../manual/element.js";
import type { Manual } from "../../manual/manual.js";
import { contentOf, type Page } from "../../manual/page.js";
import type { Table } from "../../manual/table.js";
import { escapeHtml, tableHtml } from "../../manual/tables/forms.js";
import { provenanceNote } from "../../replies/provenance.js";
import { cropOf } from "../../tools/pictures.js";

/** About 180 dpi on a letter or A4 page. */
const FULL_PAGE_PIXELS = 2000;

export interface PageFolder {
  name: string;
  /** By path within the folder. */
  texts: Record<string, string>;
  pictures: Record<string, RenderRequest>;
}

export function pageFolder(manual: Manual, page: Page): PageFolder {
  const name = `page_${page.page}`;
  const content = contentOf(page);
  const tables = content.filter((element) => element.type === "table");
  const figures = content.filter((element) => element.type === "figure");
  const files = { page_image: `${name}_full.png`, text: `text/${name}_text.txt` };
  const texts = {
    [`metadata_${name}.json`]: json({
      manual: manual.id,
      page: page.page,
      page_label: page.page_label,
      source: page.source,
      ...files,
      tables: tables.map((table) => ({ id: table.id, html: htmlFile(table), image: pictureFile(table) })),
      figures: figures.map((figure) => ({ id: figure.id, image: pictureFile(figure) })),
    }),
    [`context_metadata_${name}.json`]: json({ manual: factsOf(manual), ...page }),
    [files.text]: `${content.map(elementText).filter(Boolean).join("\n\n")}\n`,
    ...Object.fromEntries(tables.map((table) => [htmlFile(table), tableDocument(table)])),
  };
  const pictures = {
    [files.page_image]: { page: page.page, maxPixels: FULL_PAGE_PIXELS },
    ...Object.fromEntries([...tables, ...figures].map((element) => [pictureFile(element), cropOf(element, page)])),
  };
  return { name, texts, pictures };
}

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

const htmlFile = ({ id }: Element): string => `tables/${id}.html`;

const pictureFile = ({ id, type }: Element): string =>
  type === "table" ? `tables/${id}.png` : `images/${id.replace("figure", "image")}.png`;

/** Named one by one, because a stored manual also knows the path that it was read from. */
function factsOf({ id, title, manufacturer, document_id, revision, type, language, models }: Manual): object {
  return { id, title, manufacturer, document_id, revision, type, language, models };
}

function tableDocument(table: Table): string {
  const note = provenanceNote({ source: table.source });
  const doubts = table.doubtful?.length ? ` Unsure of ${table.doubtful.join(", ")}: see ${table.id}.png.` : "";
  const head = `<!doctype html>\n<meta charset="utf-8">\n<title>${table.id}</title>\n`;
  return `${head}${tableHtml(table)}\n${note ? `<p>${escapeHtml(note + doubts)}</p>\n` : ""}`;
}
