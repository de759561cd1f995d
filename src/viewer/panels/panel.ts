// The side panel, which holds the outline or the search. On a narrow screen it covers the page.
import { byId } from "../dom.js";

const TITLES = { outline: "Outline", search: "Search" };
export type PanelName = keyof typeof TITLES;

let current: PanelName | undefined;

export const shownPanel = (): PanelName | undefined => current;

export function showPanel(name: PanelName | undefined): void {
  const hadFocus = byId("panel").contains(document.activeElement);
  if (!name && current && hadFocus) byId(`to-${current}`).focus();
  current = name;
  byId("panel").hidden = !name;
  if (name) byId("panel-title").textContent = TITLES[name];
  for (const each of Object.keys(TITLES)) {
    byId(each).hidden = each !== name;
    byId(`to-${each}`).ariaExpanded = String(each === name);
  }
}

export function uncoverPage(): void {
  if (getComputedStyle(byId("panel")).position === "absolute") showPanel(undefined);
}
