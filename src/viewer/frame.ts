// The bars around a page: its title, its number, where it leads, and what could not be marked.
import type { PageView } from "../tools/viewer/views.js";
import { byId, fill, h } from "./dom.js";
import type { Choice } from "./messages.js";
import type { Go } from "./place.js";
import { destinationsOf } from "./references.js";

export function showTitle(title: string, section = ""): void {
  document.title = byId("title").textContent = title;
  byId("section").textContent = section;
}

export function showFrame(view: PageView, go: Go, back: Choice | undefined): void {
  const { manual, page } = view;
  showTitle(manual.title, (page.subsection ?? page.section)?.path.at(-1));
  byId<HTMLInputElement>("page-number").value = String(page.page);
  const isLabelled = page.page_label && page.page_label !== String(page.page);
  fill(byId("page-count"), `of ${manual.page_count}`, isLabelled && h("small", {}, `printed ${page.page_label}`));
  byId<HTMLButtonElement>("previous").disabled = page.page <= 1;
  byId<HTMLButtonElement>("next").disabled = page.page >= manual.page_count;
  fill(
    byId("references"),
    back && h("button", { className: "chip back", onclick: back.run }, back.label),
    ...destinationsOf(view).map(({ kind, label, place }) =>
      h("button", { className: `chip ${kind}`, onclick: () => go(place) }, label),
    ),
  );
}

/** A mark that is missing or ambiguous must not pass for a confirmation. */
export function markingNotice({ missing, repeated }: PageView): string {
  const listed = (texts: string[]): string => texts.map((text) => `“${text}”`).join(", ");
  return [
    missing.length ? `Could not mark ${listed(missing)} on this page.` : "",
    repeated.length ? `${listed(repeated)} is marked in more than one place.` : "",
  ]
    .join(" ")
    .trim();
}
