// The page as printed: its picture, a sharper picture of the part in view, its marks and its links.
import { contains, grow, height, intersection, width } from "../../ingest/geometry/box.js";
import type { Box } from "../../manual/box.js";
import type { PageView } from "../../tools/viewer/views.js";
import type { Client } from "../client.js";
import { fill, h } from "../dom.js";
import { type Go, placeOf } from "../place.js";
import { Stage } from "./stage.js";

/** The view is rendered again once it has been still for this long. */
const SETTLE_MS = 120;
/** A picture that is enlarged by less than this still looks sharp. */
const MAX_ENLARGEMENT = 1.1;
/** The share of the view that is rendered beyond each edge, so that a small pan needs no new picture. */
const DETAIL_MARGIN = 0.15;
/** The space between print and the edge of its mark. */
const MARK_MARGIN_PT = { element: 3, line: 2.5, words: 1 };

interface Layer {
  image: HTMLImageElement;
  covers: Box;
  pixelsPerPt: number;
}

export class PrintView {
  readonly stage = new Stage(() => this.#sharpenSoon());
  #view?: PageView;
  #whole?: Layer;
  #detail?: Layer;
  #fetching?: Promise<unknown>;
  #timer = 0;
  #isSharpening = false;

  constructor(
    private readonly client: Client,
    private readonly go: Go,
  ) {}

  /** The paper is blank until its picture comes, so that no page is ever seen under another's number. */
  async show(view: PageView): Promise<void> {
    const { sheet } = this.stage;
    this.#view = view;
    this.#whole = this.#detail = undefined;
    const marks = view.marks.map(({ kind, bbox }) =>
      placed(h("div", { className: `mark ${kind}` }), grow(bbox, MARK_MARGIN_PT[kind]), view),
    );
    fill(sheet, ...marks).ariaBusy = "true";
    this.stage.show(view.page, view.marks);
    try {
      // Pages that are skipped while a key is held down are never rendered.
      await this.#fetching;
      if (view !== this.#view) return;
      const picture = this.client.picture(view);
      this.#fetching = picture.catch(() => {});
      const image = await decoded(await picture, `Page ${view.page.page} as printed`);
      if (view !== this.#view) return;
      const covers: Box = [0, 0, view.page.width, view.page.height];
      this.#whole = { image, covers, pixelsPerPt: image.naturalWidth / view.page.width };
      sheet.prepend(placed(image, covers, view));
      this.#sharpenSoon();
    } finally {
      if (view === this.#view) sheet.ariaBusy = "false";
    }
  }

  async showLinks(view: PageView): Promise<void> {
    const links = await this.client.links(view);
    if (view !== this.#view) return;
    for (const link of links) {
      const title = link.text ? `${link.text}, page ${link.page}` : `Page ${link.page}`;
      const onclick = (): void => this.go(placeOf(view.manual.id, link));
      this.stage.sheet.append(placed(h("button", { className: "link", title, onclick }), grow(link.bbox, 1), view));
    }
  }

  #sharpenSoon(): void {
    clearTimeout(this.#timer);
    // A failure leaves the coarser picture, and the next move tries again.
    this.#timer = window.setTimeout(() => this.#sharpen().catch(() => {}), SETTLE_MS);
  }

  async #sharpen(): Promise<void> {
    const [view, whole, { visible, scale }] = [this.#view, this.#whole, this.stage];
    if (!view || !whole || this.#isSharpening || !(width(visible) > 0 && height(visible) > 0)) return;
    const pixelsPerPt = scale * devicePixelRatio;
    const serves = (layer?: Layer): boolean =>
      !!layer && contains(layer.covers, visible) && layer.pixelsPerPt * MAX_ENLARGEMENT >= pixelsPerPt;
    if (serves(whole) || serves(this.#detail)) return;

    const margin = DETAIL_MARGIN * Math.min(width(visible), height(visible));
    const crop = intersection(grow(visible, margin), whole.covers);
    const pixels = Math.ceil(Math.max(width(crop), height(crop)) * pixelsPerPt);
    this.#isSharpening = true;
    const image = await this.client
      .picture(view, { crop, pixels })
      .then((source) => decoded(source, ""))
      .finally(() => (this.#isSharpening = false));
    if (view === this.#view) {
      this.#detail?.image.remove();
      // What was asked for is noted, not what came: the server may give less, and asking again would not help.
      this.#detail = { image, covers: crop, pixelsPerPt };
      image.className = "detail";
      whole.image.after(placed(image, crop, view));
    }
    this.#sharpenSoon();
  }
}

async function decoded(source: string, description: string): Promise<HTMLImageElement> {
  const image = Object.assign(new Image(), { src: source, alt: description, draggable: false });
  await image.decode();
  return image;
}

/** Positions are shares of the paper, so they hold at any zoom. */
function placed<Layered extends HTMLElement>(element: Layered, box: Box, { page }: PageView): Layered {
  const share = (points: number, whole: number): string => `${(100 * points) / whole}%`;
  Object.assign(element.style, {
    left: share(box[0], page.width),
    top: share(box[1], page.height),
    width: share(width(box), page.width),
    height: share(height(box), page.height),
  });
  return element;
}
