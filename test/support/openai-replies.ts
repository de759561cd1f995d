// The mock OpenAI endpoint's default replies, which are valid for the request and add no facts to it.

/** The text of one quoted part of a request. */
export const dataOf = ({ text }, name) => new RegExp(`<data name="${name}">\\n(.*?)\\n</data>`, "s").exec(text)?.[1];

export const description = (fields = {}) => ({
  title: "",
  summary: "",
  keywords: [],
  entities: [],
  model_applicability: [],
  component_type: "",
  application_context: "",
  ...fields,
});

export const describedElement = (id, fields = {}) => ({
  id,
  ...description({ title: `Plain ${id.split("-")[0]}` }),
  warnings: [],
  related: [],
  continued_from: null,
  continues_in: null,
  ...fields,
});

/** A transcript of rows of text, the first being the header. A cell may be an object, for its spans. */
export const transcript = (rows) => ({
  rows: rows.map((cells, row) => ({
    cells: cells.map((cell) => ({ rowspan: 1, colspan: 1, header: row === 0, ...(cell.text ? cell : { text: cell }) })),
  })),
});

/** The ids of the elements that a request lists for one page. */
export const elementIdsIn = (request, page) =>
  [...(dataOf(request, `page ${page}`) ?? "").matchAll(/^\[id ([\w-]+),/gm)].map(([, id]) => id);

export function plainReply(request) {
  switch (request.task) {
    case "enrich-page":
      return {
        visual_description: "A plain page.",
        document: { title: "", manufacturer: "", document_id: "", revision: "", type: "", models: [] },
        section: { number: "", title: "", subsection: "" },
        elements: elementIdsIn(request, request.page).map((id) => describedElement(id)),
      };
    case "describe-table":
      return { ...description({ title: "Plain table of values" }), related_figures: [] };
    case "flatten-table":
      return { sentences: dataOf(request, "rows").split("\n") };
    case "read-table":
      return { rows: [] };
    case "decompose-question":
      return { sub_questions: [{ sub_question: dataOf(request, "question"), kind: "fact_finding", section: null }] };
    default:
      return {};
  }
}
