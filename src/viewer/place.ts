/** A page and what is marked on it, in the words of show_page's arguments. */
export interface Place {
  manual?: string;
  page?: number;
  page_label?: string;
  highlight?: string[];
}

export type Go = (place: Place) => void;

export const placeOf = (manual: string, { page, element_id }: { page: number; element_id?: string }): Place => ({
  manual,
  page,
  highlight: element_id ? [element_id] : undefined,
});
