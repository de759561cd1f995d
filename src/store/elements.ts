import type { Element } from "../manual/element.js";
import { pageOfId } from "../manual/element-base.js";
import type { Build, LibraryReader } from "./library.js";

export async function findElement(library: LibraryReader, manual: Build, id: string): Promise<Element | undefined> {
  const number = pageOfId(id);
  if (number === undefined) return undefined;
  const [page] = await library.pages(manual, [number]);
  return page?.elements.find((element) => element.id === id);
}
