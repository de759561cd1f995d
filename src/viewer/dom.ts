type Child = Node | string | false | null | undefined;

/** What `h` may set. It leaves out `innerHTML` and addresses, so a manual's text can only ever become text. */
type Properties = Partial<
  Pick<HTMLElement, "className" | "title" | "dir" | "ariaLabel" | "onclick" | "onkeydown" | "tabIndex"> &
    Pick<HTMLTableCellElement, "rowSpan" | "colSpan"> &
    Pick<HTMLInputElement, "type" | "disabled"> &
    Pick<HTMLProgressElement, "max" | "value">
>;

export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Properties,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(Object.assign(document.createElement(tag), properties), ...children);
}

/** Replaces an element's children, leaving out the empty ones. */
export function fill<Parent extends Element>(parent: Parent, ...children: Child[]): Parent {
  parent.replaceChildren(...children.filter((child): child is Node | string => Boolean(child)));
  return parent;
}

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The viewer's markup has no #${id}.`);
  return element as Found;
}

/** A host's sandbox may forbid forms, so a field acts on Enter by itself. */
export function onEnter(input: HTMLInputElement, act: (value: string) => void): void {
  input.addEventListener("keydown", ({ key, isComposing }) => {
    if (key === "Enter" && !isComposing && input.value.trim()) act(input.value.trim());
  });
}
