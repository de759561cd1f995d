import type { OutlineItem, PageView } from "../../tools/viewer/views.js";
import { byId, fill, h } from "../dom.js";
import type { Go } from "../place.js";

/** Lists the chapters, and opens those that lead to the page. A branch is built when it is first opened. */
export function showOutline(sections: OutlineItem[], { manual, page }: PageView, go: Go): void {
  const current = sections.findLast((section) => section.page <= page.page);

  function listOf(items: OutlineItem[]): HTMLElement {
    return h("ul", {}, ...branchesOf(items).map(([section, below]) => itemOf(section, below)));
  }

  function itemOf(section: OutlineItem, below: OutlineItem[]): HTMLElement {
    const entry = h(
      "button",
      { className: "entry", onclick: () => go({ manual: manual.id, page: section.page }) },
      h("span", { dir: "auto" }, section.title),
      h("small", {}, section.page_label ?? String(section.page)),
    );
    if (section === current) entry.ariaCurrent = "true";
    if (!below.length) return h("li", {}, entry);
    const toggle = h("button", { className: "toggle", ariaLabel: `Sections of ${section.title}` });
    const item = h("li", {}, toggle, entry);
    const expand = (isOpen: boolean): void => {
      toggle.ariaExpanded = String(isOpen);
      if (isOpen) item.append(listOf(below));
      else item.querySelector("ul")?.remove();
    };
    toggle.onclick = () => expand(toggle.ariaExpanded === "false");
    expand(!!current && below.includes(current));
    return item;
  }

  const outline = byId("outline");
  const hadFocus = outline.contains(document.activeElement);
  fill(outline, sections.length ? listOf(sections) : h("p", { className: "note" }, "This manual has no outline."));
  const shown = outline.querySelector<HTMLElement>("[aria-current]");
  if (shown) outline.scrollTop = shown.offsetTop - outline.clientHeight / 2;
  if (hadFocus) shown?.focus({ preventScroll: true });
}

/** The outermost sections, each with all that stand under it. */
function branchesOf(items: OutlineItem[]): [OutlineItem, OutlineItem[]][] {
  const branches: [OutlineItem, OutlineItem[]][] = [];
  for (const item of items) {
    const last = branches.at(-1);
    if (last && item.depth > last[0].depth) last[1].push(item);
    else branches.push([item, []]);
  }
  return branches;
}
