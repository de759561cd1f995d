import type { Element } from "../manual/element.js";
import { type Line, titlesOver } from "../manual/lines.js";
import { type CodeKind, kindsIn } from "../text/codes/kinds.js";

/** A caption, its section and its chapter. */
const NEAREST_TITLES = 3;

const kindsByElement = new WeakMap<Element, CodeKind[]>();

/** What the nearest titles over a line, such as "Fault codes", say that its codes are. */
export function kindsTitled(line: Line): CodeKind[] {
  const kinds = kindsByElement.get(line.element) ?? kindsIn(titlesOver(line).slice(-NEAREST_TITLES).join(" "));
  kindsByElement.set(line.element, kinds);
  return kinds;
}
