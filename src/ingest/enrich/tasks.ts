// The requests that enrich one page, and how each reply is checked and turned into a note.

import type { ChatRequest } from "../../inference/openai/chat-request.js";
import { type Element, elementText } from "../../manual/element.js";
import type { Page } from "../../manual/page.js";
import type { Table } from "../../manual/table.js";
import { isFaithfulProse } from "./check-prose.js";
import type { ElementNote, Note } from "./notes.js";
import { listedElements, type PageReply, pageRequest } from "./page-request.js";
import { type Pictures, pageView, tableView } from "./pictures.js";
import { descriptionRequest, proseRequest } from "./table-requests.js";
import { numbersOf } from "./values.js";
import { checkedReading, transcriptRequest } from "./vision-table.js";

export interface Task<Reply = unknown> {
  /** Names the task's note among those of its page. */
  key: string;
  /** For the report: "table-25-1, prose". */
  subject: string;
  request(): Promise<ChatRequest<Reply>>;
  /** Undefined when the reply is sound in form, but fails the check against the page. */
  note(reply: Reply): Note | undefined;
}

export interface Setting {
  model: string;
  pictures: Pictures;
  marks: Map<Element, string>;
  /** The page and its neighbours, in order. */
  window: Page[];
}

const task = <Reply>(definition: Task<Reply>): Task => definition;

export function tasksOf(page: Page, setting: Setting): Task[] {
  const tables = page.elements.filter((element) => element.type === "table");
  return [
    task({
      key: "page",
      subject: "description",
      request: () => pageRequest(page, setting.window, setting),
      note: (reply) => pageNote(reply, page, setting),
    }),
    ...tables.flatMap((table) => tableTasks(table, page, setting)),
  ];
}

function pageNote({ elements, ...described }: PageReply, page: Page, setting: Setting): Note {
  const { model, window } = setting;
  const note: Note = {
    page: { source: "model", model, ...described, unverified: unverified([described.visual_description], window) },
    elements: {},
  };
  const earlier = window.filter((member) => member.page < page.page);
  const later = window.filter((member) => member.page > page.page);
  for (const { id, related, continued_from, continues_in, ...words } of elements) {
    const [mark] = marksOf([id], [page], setting);
    if (!mark) continue;
    note.elements[mark] = {
      model,
      ...words,
      unverified: unverified([words.title, words.summary, ...words.entities, ...words.warnings], window),
      related: marksOf(related, window, setting),
      continued_from: marksOf([continued_from], earlier, setting)[0],
      continues_in: marksOf([continues_in], later, setting)[0],
    };
  }
  return note;
}

function tableTasks(table: Table, page: Page, setting: Setting): Task[] {
  const { model, pictures, window } = setting;
  const mark = setting.marks.get(table) as string;
  const named = (part: string): Pick<Task, "key" | "subject"> => ({
    key: `${mark}:${part}`,
    subject: `${table.id}, ${part}`,
  });
  const noted = (fields: Omit<ElementNote, "model">): Note => ({ elements: { [mark]: { model, ...fields } } });

  const description = task({
    ...named("description"),
    request: async () => descriptionRequest(table, page, { model, image: await pictures.of(page, pageView(page)) }),
    note: ({ related_figures, ...words }) =>
      noted({
        ...words,
        unverified: unverified([words.title, words.summary, ...words.entities], window),
        related: marksOf(related_figures, [page], setting),
      }),
  });
  const vision = task({
    ...named("vision"),
    request: async () => transcriptRequest(model, await pictures.of(page, tableView(page, table.bbox))),
    note: (transcript) => {
      const reading = checkedReading(transcript, table.cells.map(({ text }) => text).join("\n"));
      return reading && noted({ vision: reading });
    },
  });
  // Fluent prose from cells that failed validation would only make them look sound.
  if (table.problems.length) return [description, vision];

  const flattening = proseRequest(table, model);
  if (!flattening) return [description];
  const prose = task({
    ...named("prose"),
    request: async () => flattening,
    note: ({ sentences }) => (isFaithfulProse(sentences, table) ? noted({ prose: sentences }) : undefined),
  });
  return [description, prose];
}

/** The marks of those ids that the model was shown on these pages. Any other id is dropped. */
function marksOf(ids: (string | null)[], pages: Page[], { marks }: Setting): string[] {
  return pages.flatMap(listedElements).flatMap((element) => (ids.includes(element.id) && marks.get(element)) || []);
}

function unverified(written: string[], window: Page[]): string[] {
  const printed = window.flatMap((page) => [...(page.subsection?.path ?? []), ...page.elements.map(elementText)]);
  const known = new Set(numbersOf(printed.join("\n")));
  return numbersOf(written.join("\n")).filter((number) => !known.has(number));
}
