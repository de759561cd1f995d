// Zoom and pan. The paper is sized in a scrolling box, so the browser's own scrolling serves wheel, touch and keys.
import { intersection } from "../../ingest/geometry/box.js";
import type { Box } from "../../manual/box.js";
import type { PageMark } from "../../tools/viewer/views.js";
import { byId } from "../dom.js";
import { openingView, type Point, type Size, scaleForWhole, scaleForWidth } from "./opening-view.js";

/** Print of 2 pt, as on a wiring diagram that was shrunk to fit the page, is then 32 px high. */
const MAX_SCALE = 16;

export class Stage {
  readonly box = byId("stage");
  readonly sheet = byId("sheet");
  /** CSS pixels to the point. */
  scale = 1;
  #page: Size = { width: 1, height: 1 };
  #marks: PageMark[] = [];
  /** Until the user zooms, the view follows the stage's size. */
  #isZoomed = false;
  #isPlaced = false;

  constructor(private readonly onMove: () => void) {
    this.box.addEventListener("scroll", onMove);
    let lastWidth = 0;
    new ResizeObserver(() => {
      const { width } = this.#size;
      if (width && (!this.#isPlaced || (width !== lastWidth && !this.#isZoomed))) this.#place();
      lastWidth = width || lastWidth;
      onMove();
    }).observe(this.box);
  }

  /** A page without marks keeps the user's zoom. */
  show(page: Size, marks: PageMark[]): void {
    this.#page = page;
    this.#marks = marks;
    this.#isZoomed &&= !marks.length;
    this.#place();
  }

  /** Keeps the point of the paper that is under `at` (in the window's pixels) where it is. */
  zoomBy(factor: number, at: Point = this.#middle): void {
    const held = this.#toPaper(at);
    this.#isZoomed = true;
    this.#setScale(Math.min(MAX_SCALE, Math.max(scaleForWhole(this.#page, this.#size), this.scale * factor)));
    this.#bring(held, at);
  }

  /** Shows the whole page, or its full width if the whole is shown already. */
  fit(): void {
    const whole = scaleForWhole(this.#page, this.#size);
    const isWhole = Math.abs(this.scale - whole) * this.#page.width < 1;
    this.zoomBy((isWhole ? scaleForWidth(this.#page, this.#size) : whole) / this.scale);
  }

  get isWiderThanView(): boolean {
    return this.box.scrollWidth > this.box.clientWidth + 1;
  }

  /** The part of the paper that is in view, in points. */
  get visible(): Box {
    const { left, top, right, bottom } = this.box.getBoundingClientRect();
    const [from, to] = [this.#toPaper({ x: left, y: top }), this.#toPaper({ x: right, y: bottom })];
    return intersection([from.x, from.y, to.x, to.y], [0, 0, this.#page.width, this.#page.height]);
  }

  #place(): void {
    // A hidden stage has no size. It is placed when it gets one.
    this.#isPlaced = this.#size.width > 0;
    if (!this.#isPlaced) return;
    const view = openingView(this.#marks, this.#page, this.#size);
    this.#setScale(view?.scale ?? (this.#isZoomed ? this.scale : scaleForWidth(this.#page, this.#size)));
    if (view) this.#bring(view.centre, this.#middle);
    else this.box.scrollTop = 0;
  }

  #setScale(scale: number): void {
    this.scale = scale;
    this.sheet.style.width = `${this.#page.width * scale}px`;
    this.sheet.style.height = `${this.#page.height * scale}px`;
    this.onMove();
  }

  #bring(onPaper: Point, to: Point): void {
    const now = this.#toPaper(to);
    this.box.scrollBy((onPaper.x - now.x) * this.scale, (onPaper.y - now.y) * this.scale);
  }

  #toPaper({ x, y }: Point): Point {
    const { left, top } = this.sheet.getBoundingClientRect();
    return { x: (x - left) / this.scale, y: (y - top) / this.scale };
  }

  get #size(): Size {
    return { width: this.box.clientWidth, height: this.box.clientHeight };
  }

  get #middle(): Point {
    const { left, top } = this.box.getBoundingClientRect();
    return { x: left + this.box.clientWidth / 2, y: top + this.box.clientHeight / 2 };
  }
}
