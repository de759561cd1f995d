// A place as the fragment of an address: #manual=th9-service&page=21&highlight=475+Nm
import type { Place } from "../place.js";

export function fragmentOf(place: Place | null): string {
  if (!place) return "#";
  const fields = new URLSearchParams({ manual: place.manual ?? "", page: String(place.page ?? 1) });
  for (const text of place.highlight ?? []) fields.append("highlight", text);
  return `#${fields}`;
}

export function placeIn(fragment: string): Place | null {
  const fields = new URLSearchParams(fragment.slice(1));
  const [manual, page] = [fields.get("manual"), fields.get("page")];
  if (!manual && !page) return null;
  const isNumber = /^\d*$/.test(page ?? "");
  return {
    manual: manual ?? undefined,
    ...(isNumber ? { page: Number(page || 1) } : { page_label: page ?? "" }),
    highlight: fields.getAll("highlight"),
  };
}
