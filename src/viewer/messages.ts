import { byId, fill, h } from "./dom.js";

export interface Choice {
  label: string;
  run(): void;
}

const buttonsFor = (choices: Choice[]): HTMLElement[] =>
  choices.map(({ label, run }) => h("button", { className: "chip", onclick: run }, label));

/** Stands in place of a page that cannot be shown. Without text, it goes away. */
export function showMessage(text = "", ...choices: Choice[]): void {
  fill(byId("message"), h("p", {}, text), h("div", {}, ...buttonsFor(choices))).hidden = !text;
}

/** A line over a page that is shown. Without text, it goes away. */
export function showNotice(text = "", ...choices: Choice[]): void {
  const close = h("button", { className: "icon", ariaLabel: "Dismiss", onclick: () => showNotice() }, "×");
  fill(byId("notice"), h("p", {}, text), ...buttonsFor(choices), close).hidden = !text;
}
