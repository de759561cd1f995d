// What is open, and how one place follows another.
import { messageOf } from "../errors.js";
import type { PageView } from "../tools/viewer/views.js";
import { Client } from "./client.js";
import { byId, fill, h } from "./dom.js";
import { markingNotice, showFrame, showTitle } from "./frame.js";
import type { Host } from "./hosts/host.js";
import { followLibrary } from "./library.js";
import { type Choice, showMessage, showNotice } from "./messages.js";
import { showOutline } from "./panels/outline.js";
import { shownPanel, showPanel, uncoverPage } from "./panels/panel.js";
import { showSearch } from "./panels/search.js";
import type { Place } from "./place.js";
import { PrintView } from "./print/print-view.js";
import { pageText } from "./text/page-text.js";

type Mode = "print" | "text";

/** The host names a place, or the user turns a page, jumps, or goes back from a jump. */
type Move = "host" | "turn" | "jump" | "back";

export class Viewer {
  readonly print: PrintView;
  mode: Mode = "print";
  readonly #client: Client;
  #shown?: { place: Place; view: PageView };
  /** The page that the next turn counts from. It runs ahead of the shown one when pages are turned quickly. */
  #target = 1;
  /** The last place with marks, which come back when its page is turned to again. */
  #cited?: Place;
  readonly #jumpedFrom: Place[] = [];
  /** Counts the moves, so that a late reply to an earlier one is dropped. */
  #moves = 0;
  #libraryVisits = 0;

  constructor(private readonly host: Host) {
    this.#client = new Client(host);
    this.print = new PrintView(this.#client, this.go);
  }

  readonly go = (place: Place | null): void => {
    uncoverPage();
    void this.open(place, "jump");
  };

  async open(place: Place | null, move: Move): Promise<void> {
    const count = ++this.#moves;
    const isLatest = (): boolean => count === this.#moves;
    if (!place) return this.#openLibrary(move);
    const retry = { label: "Try again", run: () => this.open(place, move) };
    document.body.ariaBusy = "true";
    const view = await this.#client.page(place).catch(messageOf);
    if (!isLatest()) return;
    document.body.ariaBusy = "false";
    if (typeof view === "string") return this.#refuse(view, move, retry);

    const step = view.page.page < (this.#shown?.view.page.page ?? 0) && move === "turn" ? -1 : 1;
    this.#show(view, place, move);
    try {
      await this.print.show(view);
    } catch (error) {
      const readText = { label: "Read the text", run: () => this.setMode("text") };
      const again = { label: retry.label, run: () => this.open(place, "turn") };
      if (isLatest()) showMessage(`The printed page cannot be shown. ${messageOf(error)}`, readText, again);
      return;
    }
    // These come one after the other, since calls at the same time would each start a reader on the server. Neither
    // is missed if it fails: the links are also listed under the page, and a turn asks again.
    if (isLatest()) await this.#fetchAhead(view, step).catch(() => {});
    if (isLatest()) await this.print.showLinks(view).catch(() => {});
  }

  turn(pages: number): void {
    const count = this.#shown?.view.manual.page_count ?? 0;
    const page = Math.max(1, Math.min(count, this.#target + pages));
    if (!this.#shown || page === this.#target) return;
    this.#target = page;
    void this.open(this.#placeAt(page), "turn");
  }

  /** A plain number is the physical page, and anything else a printed one. */
  goToPage(typed: string): void {
    const manual = this.#shown?.place.manual;
    this.go(/^\d+$/.test(typed) ? { manual, page: Number(typed) } : { manual, page_label: typed });
  }

  setMode(mode: Mode): void {
    this.mode = mode;
    if (!this.#shown) return;
    document.body.dataset.view = mode;
    for (const each of ["print", "text"]) byId(`to-${each}`).ariaPressed = String(each === mode);
    const text = byId("text");
    text.scrollTop = (text.querySelector<HTMLElement>(".marked")?.offsetTop ?? 0) - text.clientHeight / 4;
  }

  async refreshOutline(): Promise<void> {
    const view = this.#shown?.view;
    if (!view || shownPanel() !== "outline") return;
    const sections = await this.#client.outline(view).catch(messageOf);
    if (view !== this.#shown?.view) return;
    if (typeof sections === "string") fill(byId("outline"), h("p", { className: "note" }, sections));
    else showOutline(sections, view, this.go);
  }

  search(query: string, inAll: boolean): void {
    void showSearch(this.#client, query, inAll ? undefined : this.#shown?.place.manual, this.go);
  }

  async runAction(): Promise<void> {
    if (this.#shown) showNotice(await this.host.action?.run(this.#shown.place).catch(messageOf));
  }

  #show(view: PageView, asked: Place, move: Move): void {
    const place = { manual: view.manual.id, page: view.page.page, highlight: asked.highlight };
    if (move === "host") this.#jumpedFrom.length = 0;
    if (move === "back") this.#jumpedFrom.pop();
    if (move === "jump" && this.#shown) this.#jumpedFrom.push(this.#shown.place);
    if (view.marks.length) this.#cited = place;
    this.#shown = { place, view };
    this.#target = place.page;
    this.host.opened(place, move === "jump" || move === "back");

    const from = this.#jumpedFrom.at(-1);
    showFrame(view, this.go, from && { label: `Back to p. ${from.page}`, run: () => this.open(from, "back") });
    showMessage();
    showNotice(markingNotice(view));
    fill(byId("text"), ...pageText(view));
    this.setMode(this.mode);
    void this.refreshOutline();
  }

  /** The page that is open stays, unless the host asked for another: it would then be taken for that one. */
  #refuse(reason: string, move: Move, retry: Choice): void {
    if (move === "host") this.#close("none");
    if (this.#shown) {
      this.#target = this.#shown.view.page.page;
      byId<HTMLInputElement>("page-number").value = String(this.#target);
    }
    (document.body.dataset.view === "none" ? showMessage : showNotice)(reason, retry);
  }

  #openLibrary(move: Move): void {
    this.#close("library");
    this.host.opened(null, move === "jump");
    const visit = ++this.#libraryVisits;
    const isShown = (): boolean => visit === this.#libraryVisits && document.body.dataset.view === "library";
    void followLibrary(this.#client, this.go, isShown);
  }

  #close(view: "none" | "library"): void {
    this.#shown = undefined;
    this.#jumpedFrom.length = 0;
    document.body.dataset.view = view;
    document.body.ariaBusy = "false";
    showTitle("Manuals");
    showPanel(undefined);
    showMessage();
    showNotice();
  }

  #placeAt(page: number): Place {
    const manual = this.#shown?.place.manual;
    return this.#cited && this.#cited.manual === manual && this.#cited.page === page ? this.#cited : { manual, page };
  }

  async #fetchAhead({ manual, page }: PageView, step: number): Promise<void> {
    const next = page.page + step;
    if (next >= 1 && next <= manual.page_count)
      await this.#client.picture(await this.#client.page(this.#placeAt(next)));
  }
}
