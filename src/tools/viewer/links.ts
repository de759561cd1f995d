import { contentOf } from "../../manual/page.js";
import { manualParameter, pageParameter } from "../parameters.js";
import { resolveManual, resolvePage, resolvePdf } from "../resolve.js";
import { defineViewerTool } from "../tool.js";
import type { PageLink } from "./views.js";

/** OCR would take seconds at each turn of a page. The viewer lists a scan's references under the page instead. */
const TEXT_LAYER_ONLY = { ocr: "never", ocrLanguage: "eng" } as const;

export const viewerLinks = defineViewerTool({
  name: "viewer_links",
  title: "A page's links for the viewer",
  description: "For the viewer only: where a page's references and the PDF's own links are printed.",
  input: { manual: manualParameter, page: pageParameter },
  async run({ manual: name, page: number }, { library, signal }): Promise<{ links: PageLink[] }> {
    const manual = await resolveManual(library, name);
    const page = await resolvePage(library, manual, number);
    const { readGeometry } = await import("../../ingest/reader/read-pdf.js");
    const { findPhrase } = await import("../../ingest/layout/find-phrase.js");
    const { containsCentre } = await import("../../ingest/geometry/box.js");
    const geometry = await readGeometry(await resolvePdf(library, manual), number, signal, TEXT_LAYER_ONLY);
    const cited = contentOf(page).flatMap((element) =>
      element.references.flatMap(({ page: target, ...reference }) =>
        target === undefined
          ? []
          : findPhrase(geometry, reference.text)
              .filter((box) => containsCentre(element.bbox, box))
              .map((bbox) => ({ bbox, page: target, ...reference })),
      ),
    );
    return { links: [...geometry.links, ...cited] };
  },
});
