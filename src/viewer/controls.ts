// Ties the buttons, the fields and the keys to the viewer.
import { byId, onEnter } from "./dom.js";
import { type PanelName, shownPanel, showPanel } from "./panels/panel.js";
import { listenForGestures } from "./print/gestures.js";
import type { Viewer } from "./viewer.js";

const ZOOM_STEP = 1.4;
const SCROLL_STEP_PX = 60;

export function connectControls(viewer: Viewer): void {
  const { stage } = viewer.print;
  const clicks: Record<string, () => unknown> = {
    "to-library": () => viewer.go(null),
    "to-outline": () => togglePanel(viewer, "outline"),
    "to-search": () => togglePanel(viewer, "search"),
    "close-panel": () => showPanel(undefined),
    "to-print": () => viewer.setMode("print"),
    "to-text": () => viewer.setMode("text"),
    previous: () => viewer.turn(-1),
    next: () => viewer.turn(1),
    "zoom-out": () => stage.zoomBy(1 / ZOOM_STEP),
    "zoom-fit": () => stage.fit(),
    "zoom-in": () => stage.zoomBy(ZOOM_STEP),
    action: () => viewer.runAction(),
  };
  for (const [id, act] of Object.entries(clicks)) byId(id).addEventListener("click", act);
  listenForGestures(stage, (pages) => viewer.turn(pages));
  connectFields(viewer);
  connectKeys(viewer);
}

function togglePanel(viewer: Viewer, name: PanelName): void {
  showPanel(shownPanel() === name ? undefined : name);
  if (shownPanel() === "search") byId("query").focus();
  void viewer.refreshOutline();
}

function connectFields(viewer: Viewer): void {
  const input = (id: string): HTMLInputElement => byId(id);
  const [pageNumber, query, inAll] = [input("page-number"), input("query"), input("search-all")];
  pageNumber.addEventListener("focus", () => pageNumber.select());
  onEnter(pageNumber, (typed) => {
    pageNumber.blur();
    viewer.goToPage(typed);
  });
  onEnter(query, (text) => viewer.search(text, inAll.checked));
  inAll.addEventListener("change", () => query.value.trim() && viewer.search(query.value, inAll.checked));
  onEnter(input("library-query"), (text) => {
    query.value = text;
    inAll.checked = true;
    showPanel("search");
    query.focus();
    viewer.search(text, true);
  });
}

function connectKeys(viewer: Viewer): void {
  const { stage } = viewer.print;
  const isPrint = (): boolean => viewer.mode === "print";
  const scroll = (x: number, y: number): void =>
    (isPrint() ? stage.box : byId("text")).scrollBy(x * SCROLL_STEP_PX, y * SCROLL_STEP_PX);
  const sideways = (step: number): void => (isPrint() && stage.isWiderThanView ? scroll(step, 0) : viewer.turn(step));
  const press = (id: string) => (): unknown => isPrint() && byId(id).click();
  const keys: Record<string, () => unknown> = {
    ArrowLeft: () => sideways(-1),
    ArrowRight: () => sideways(1),
    ArrowUp: () => scroll(0, -1),
    ArrowDown: () => scroll(0, 1),
    PageUp: () => viewer.turn(-1),
    PageDown: () => viewer.turn(1),
    Home: () => viewer.turn(-Infinity),
    End: () => viewer.turn(Infinity),
    "+": press("zoom-in"),
    "=": press("zoom-in"),
    "-": press("zoom-out"),
    "0": press("zoom-fit"),
    t: () => viewer.setMode(isPrint() ? "text" : "print"),
    o: () => togglePanel(viewer, "outline"),
    "/": () => (shownPanel() === "search" ? byId("query").focus() : togglePanel(viewer, "search")),
  };
  addEventListener("keydown", (event) => {
    if (event.key === "Escape") return showPanel(undefined);
    const { target, key } = event;
    const hasPage = document.body.dataset.view === viewer.mode;
    const scrollsPanel = target instanceof Node && byId("panel").contains(target) && /^Arrow(Up|Down)$/.test(key);
    const isTyped = target instanceof HTMLInputElement || event.ctrlKey || event.metaKey || event.altKey;
    if (!hasPage || scrollsPanel || isTyped || !keys[key]) return;
    event.preventDefault();
    keys[key]();
  });
}
