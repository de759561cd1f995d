// The library's manuals, and how far each is indexed.
import { messageOf } from "../errors.js";
import { describeFailedPages, describeIndexing } from "../indexing/describe-progress.js";
import { countOf, dotted } from "../replies/format.js";
import type { Client, ListedManual } from "./client.js";
import { byId, fill, h } from "./dom.js";
import { showNotice } from "./messages.js";
import type { Go } from "./place.js";

const REFRESH_MS = 2000;
const MAX_MODELS = 8;
const EMPTY = "The library has no manuals yet. Add some with: manual-mcp ingest FOLDER";

/** Keeps the list up to date, since another process may be indexing, for as long as `isShown` holds. */
export async function followLibrary(client: Client, go: Go, isShown: () => boolean): Promise<void> {
  const list = byId("manuals");
  let listed = "";
  while (isShown()) {
    const reply = await client.manuals().catch(messageOf);
    if (isShown() && JSON.stringify(reply) !== listed) {
      listed = JSON.stringify(reply);
      showNotice(typeof reply === "string" ? reply : "");
      if (typeof reply !== "string") {
        const focused = [...list.children].findIndex((item) => item.contains(document.activeElement));
        fill(list, !reply.length && h("li", { className: "note" }, EMPTY), ...reply.map((each) => cardOf(each, go)));
        list.children[focused]?.querySelector("button")?.focus();
      }
    }
    // Frames stop in a tab that is not in view, and so do the requests.
    await new Promise((resume) => setTimeout(() => requestAnimationFrame(resume), REFRESH_MS));
  }
}

function cardOf(manual: ListedManual, go: Go): HTMLElement {
  const { id, title, manufacturer, page_count, models, indexing, searchable } = manual;
  const { state, done, total } = indexing.update ?? indexing;
  const isUnderWay = !["ready", "keyword_only", "failed"].includes(state);
  const more = models.length > MAX_MODELS ? ` and ${models.length - MAX_MODELS} more` : "";
  return h(
    "li",
    {},
    h(
      "button",
      { className: "card", disabled: !searchable, onclick: () => go({ manual: id, page: 1 }) },
      h("b", { dir: "auto", title }, title),
      h("small", {}, id),
      h("small", {}, dotted([manufacturer, page_count > 0 && countOf(page_count, "page")])),
      models.length > 0 && h("small", {}, `Models: ${models.slice(0, MAX_MODELS).join(", ")}${more}`),
      state !== "ready" &&
        h("small", { className: state === "failed" ? "doubt" : "state" }, describeIndexing(indexing)),
      isUnderWay && h("progress", total ? { max: total, value: done } : {}),
      ...describeFailedPages(indexing).map((text) => h("small", { className: "doubt" }, text)),
    ),
  );
}
