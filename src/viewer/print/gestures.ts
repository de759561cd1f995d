// What the browser's scrolling lacks: dragging with a mouse, pinching, and swiping to the next page.
import type { Point } from "./opening-view.js";
import type { Stage } from "./stage.js";

/** A wheel's notch is about 100 px and a touchpad's pinch a few. The cap keeps a notch to a step of about 1.35. */
const WHEEL = { zoomPerPx: 0.01, maxPx: 30 };
const DOUBLE_CLICK_ZOOM = 2;
/** A swipe is at least this long, and twice as wide as it is high. */
const SWIPE_PX = 60;

const pointOf = ({ clientX, clientY }: MouseEvent | Touch): Point => ({ x: clientX, y: clientY });

export function listenForGestures(stage: Stage, turn: (pages: number) => void): void {
  listenToMouse(stage);
  listenToPinch(stage);
  listenToSwipe(stage, turn);
}

function listenToMouse(stage: Stage): void {
  const { box, sheet } = stage;
  box.addEventListener(
    "wheel",
    (event) => {
      // A touchpad's pinch arrives as a wheel with Ctrl.
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      const pixels = Math.max(-WHEEL.maxPx, Math.min(WHEEL.maxPx, event.deltaY));
      stage.zoomBy(Math.exp(-pixels * WHEEL.zoomPerPx), pointOf(event));
    },
    { passive: false },
  );
  sheet.addEventListener("dblclick", (event) => stage.zoomBy(DOUBLE_CLICK_ZOOM, pointOf(event)));
  let last: Point = { x: 0, y: 0 };
  sheet.addEventListener("pointerdown", (event) => {
    if (event.pointerType !== "mouse" || event.button || event.target instanceof HTMLButtonElement) return;
    sheet.setPointerCapture(event.pointerId);
    last = pointOf(event);
  });
  sheet.addEventListener("pointermove", (event) => {
    if (event.pointerType !== "mouse" || !sheet.hasPointerCapture(event.pointerId)) return;
    box.scrollBy(last.x - event.clientX, last.y - event.clientY);
    last = pointOf(event);
  });
}

function listenToPinch(stage: Stage): void {
  let lastSpan = 0;
  const follow = (event: TouchEvent): void => {
    const [a, b] = Array.from(event.touches, pointOf);
    const span = a && b ? Math.hypot(a.x - b.x, a.y - b.y) : 0;
    if (a && b && lastSpan && event.type === "touchmove") {
      if (event.cancelable) event.preventDefault();
      stage.zoomBy(span / lastSpan, { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
    }
    lastSpan = span;
  };
  stage.box.addEventListener("touchstart", follow, { passive: true });
  stage.box.addEventListener("touchmove", follow, { passive: false });
}

function listenToSwipe(stage: Stage, turn: (pages: number) => void): void {
  let start: Point | undefined;
  const begin = ({ touches }: TouchEvent): void => {
    const [finger, second] = Array.from(touches, pointOf);
    // Where the paper is wider than the stage, the same move pans it.
    start = second || stage.isWiderThanView ? undefined : finger;
  };
  stage.box.addEventListener("touchstart", begin, { passive: true });
  stage.box.addEventListener("touchend", ({ changedTouches }) => {
    const [end] = Array.from(changedTouches, pointOf);
    if (!start || !end) return;
    const [across, down] = [start.x - end.x, start.y - end.y];
    if (Math.abs(across) > Math.max(SWIPE_PX, 2 * Math.abs(down))) turn(Math.sign(across));
  });
}
