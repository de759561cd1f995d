import { manualParameter } from "../parameters.js";
import { resolveManual } from "../resolve.js";
import { defineViewerTool } from "../tool.js";
import type { OutlineItem } from "./views.js";

export const viewerOutline = defineViewerTool({
  name: "viewer_outline",
  title: "An outline for the viewer",
  description: "For the viewer only: every section of a manual, with its first page.",
  input: { manual: manualParameter },
  async run({ manual: name }, { library }): Promise<{ sections: OutlineItem[] }> {
    const manual = await resolveManual(library, name);
    const [outline, labels] = await Promise.all([library.outline(manual), library.pageLabels(manual)]);
    return {
      sections: outline.map(({ title, path, first_page }) => ({
        title: path.at(-1) ?? title,
        depth: path.length,
        page: first_page,
        page_label: labels[first_page - 1] ?? null,
      })),
    };
  },
});
