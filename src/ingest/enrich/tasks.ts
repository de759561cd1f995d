// The requests that enrich one page, and how each reply is checked and turned into a note.

import type { ChatRequest } from "../../inference/openai/chat-request.js";
import { type Element, elementText } from "../../manual/element.js";
import type { Page } from "../../manual/page.js";
import type { Table } from "../../manual/table.js";
import { exactKeys, numbersIn } from "../../text/exact-tokens.js";
import { isFaithfulProse } from "./check-prose.js";
import type { ElementNote, Note } from "./notes.js";
import { listedElements, type PageReply, pageRequest } from "./page-request.js";
import { type PictureCache, pageView, tableView } from "./pictures.js";
import { descriptionRequest, proseRequest } from "./table-requests.js";
import { checkTranscript, transcriptRequest } from "./vision-table.js";

export interface Task<Reply = unknown> {
  /** Names the task's note among those of its page. */
  key: string;
  /** For the report: "table-25-1, prose". */
  subject: string;
  request(): Promise<ChatRequest<Reply>>;
  /** Undefined when the reply fits its schema, but fails the check against the page. */
  toNote(reply: Reply): Note | undefined;
}

export interface TaskContext {
  model: string;
  pictures: PictureCache;
  fingerprints: Map<Element, string>;
  /** The page and its neighbours, in order. */
  window: Page[];
}

/** Infers the reply's type from `request`, so that `toNote` is checked against it. */
const defineTask = <Reply>(definition: Task<Reply>): Task => definition;

export function tasksOf(page: Page, context: TaskContext): Task[] {
  const tables = page.elements.filter((element) => element.type === "table");
  return [
    defineTask({
      key: "page",
      subject: "description",
      request: () => pageRequest(page, context.window, context),
      toNote: (reply) => pageNote(reply, page, context),
    }),
    ...tables.flatMap((table) => tableTasks(table, page, context)),
  ];
}

function pageNote({ elements, ...described }: PageReply, page: Page, context: TaskContext): Note {
  const { model, window } = context;
  const note: Note = {
    page: {
      source: "model",
      model,
      ...described,
      unverified: unverifiedNumbers([described.visual_description], window),
    },
    elements: {},
  };
  const earlier = window.filter((member) => member.page < page.page);
  const later = window.filter((member) => member.page > page.page);
  for (const { id, related, continued_from, continues_in, ...fields } of elements) {
    const [fingerprint] = fingerprintsOf([id], [page], context);
    if (!fingerprint) continue;
    note.elements[fingerprint] = {
      model,
      ...fields,
      unverified: unverifiedNumbers([fields.title, fields.summary, ...fields.entities, ...fields.warnings], window),
      related: fingerprintsOf(related, window, context),
      continued_from: fingerprintsOf([continued_from], earlier, context)[0],
      continues_in: fingerprintsOf([continues_in], later, context)[0],
    };
  }
  return note;
}

function tableTasks(table: Table, page: Page, context: TaskContext): Task[] {
  const { model, pictures, window } = context;
  const fingerprint = context.fingerprints.get(table) as string;
  const namesFor = (part: string): Pick<Task, "key" | "subject"> => ({
    key: `${fingerprint}:${part}`,
    subject: `${table.id}, ${part}`,
  });
  const tableNote = (fields: Omit<ElementNote, "model">): Note => ({
    elements: { [fingerprint]: { model, ...fields } },
  });

  const description = defineTask({
    ...namesFor("description"),
    request: async () =>
      descriptionRequest(table, page, { model, image: await pictures.imagePart(page, pageView(page)) }),
    toNote: ({ related_figures, ...fields }) =>
      tableNote({
        ...fields,
        unverified: unverifiedNumbers([fields.title, fields.summary, ...fields.entities], window),
        related: fingerprintsOf(related_figures, [page], context),
      }),
  });
  const vision = defineTask({
    ...namesFor("vision"),
    request: async () => transcriptRequest(model, await pictures.imagePart(page, tableView(page, table.bbox))),
    toNote: (transcript) => {
      const reading = checkTranscript(transcript, table.cells.map(({ text }) => text).join("\n"));
      return reading && tableNote({ vision: reading });
    },
  });
  // Fluent prose from cells that failed validation would only make them look sound.
  if (table.problems.length) return [description, vision];

  const request = proseRequest(table, model);
  if (!request) return [description];
  const prose = defineTask({
    ...namesFor("prose"),
    request: async () => request,
    toNote: ({ sentences }) => (isFaithfulProse(sentences, table) ? tableNote({ prose: sentences }) : undefined),
  });
  return [description, prose];
}

/** The fingerprints of those ids that the model was shown on these pages. Any other id is dropped. */
function fingerprintsOf(ids: (string | null)[], pages: Page[], { fingerprints }: TaskContext): string[] {
  return pages
    .flatMap(listedElements)
    .flatMap((element) => (ids.includes(element.id) && fingerprints.get(element)) || []);
}

/** The numbers that the model wrote and that these pages do not print. */
function unverifiedNumbers(written: string[], window: Page[]): string[] {
  const printed = window.flatMap((page) => [...(page.subsection?.path ?? []), ...page.elements.map(elementText)]);
  const known = new Set(exactKeys(printed.join("\n")));
  return [...new Set(numbersIn(written.join("\n")).flatMap(({ key, text }) => (known.has(key) ? [] : text)))];
}
