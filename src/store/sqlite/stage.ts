import { ManualChangedError } from "../errors.js";
import type { BuildContent } from "../library.js";
import type { PdfFolder } from "../pdf-folder.js";
import { batchesOf, packRecord } from "../records.js";
import { findWholeBuild } from "./catalogue.js";
import type { Connection } from "./connection.js";
import { deleteDroppedBuilds } from "./delete-builds.js";
import { mapPassages } from "./passage-map.js";
import { packPostings } from "./postings.js";
import { readTexts, readVectors, writeVectors } from "./vector-rows.js";

// Transactions are kept to some milliseconds, since each blocks this process's requests and other processes' writes.
const PAGES_PER_TRANSACTION = 16;
const ROWS_PER_TRANSACTION = 500;
const VECTORS_PER_TRANSACTION = 128;

/** Writes a build in many short transactions. Until the last marks it whole, nothing reads it. */
export async function stageBuild(connection: Connection, pdfs: PdfFolder, content: BuildContent): Promise<void> {
  const { manual, pdfPath } = content;
  const keepPdf = async (): Promise<void> => {
    if (pdfPath) await pdfs.keep(manual, pdfPath);
  };
  if (await connection.read(() => findWholeBuild(connection, manual))) return keepPdf();

  const key = await connection.write(() => {
    connection.run("UPDATE builds SET state = 'dropped' WHERE manual = ? AND state = 'staging'", manual.id);
    return connection.insert(
      "INSERT INTO builds VALUES (NULL, ?, ?, ?, 'staging')",
      manual.id,
      manual.build,
      manual.sha256,
    );
  });
  await deleteDroppedBuilds(connection, pdfs);
  await keepPdf();
  const staging = new Staging(connection, key, content);
  await staging.writeRecords();
  await staging.writeIndexes();
  await staging.reuseVectors();
  await staging.finish();
}

class Staging {
  constructor(
    private readonly connection: Connection,
    private readonly key: number,
    private readonly content: BuildContent,
  ) {}

  async writeRecords(): Promise<void> {
    const { pages, outline, lexicon, passages } = this.content;
    const insert = (name: string, record: unknown): number =>
      this.connection.run("INSERT INTO records VALUES (?, ?, ?)", this.key, name, packRecord(record));
    await this.writeEach(pages, PAGES_PER_TRANSACTION, (page) => insert(`page ${page.page}`, page));
    const labels = pages.map((page) => page.page_label);
    const records = Object.entries({ outline, labels, lexicon, passages: mapPassages(passages) });
    await this.writeEach(records, 1, ([name, record]) => insert(name, record));
  }

  async writeIndexes(): Promise<void> {
    const { connection, key } = this;
    const { passages, lexicon, codes } = this.content;
    const embeddable = passages.filter(({ text }) => text);
    await this.writeEach(embeddable, ROWS_PER_TRANSACTION, ({ id, text }) =>
      connection.run("INSERT INTO passages VALUES (?, ?, ?)", key, id, JSON.stringify(text)),
    );
    await this.writeEach([...codes], ROWS_PER_TRANSACTION, ([code, pages]) =>
      connection.run("INSERT OR IGNORE INTO codes VALUES (?, ?, ?)", key, code, JSON.stringify(pages)),
    );
    const postings = packPostings(passages);
    const pagesWithTerm = new Map(Object.entries(lexicon.pagesWithTerm));
    const terms = [...new Set([...postings.keys(), ...pagesWithTerm.keys()])].sort();
    await this.writeEach(terms, ROWS_PER_TRANSACTION, (term) => {
      const entries = postings.get(term) ?? new Uint8Array();
      connection.run(
        "INSERT OR IGNORE INTO postings VALUES (?, ?, ?, ?)",
        key,
        term,
        pagesWithTerm.get(term) ?? 0,
        entries,
      );
    });
  }

  async reuseVectors(): Promise<void> {
    const { connection, key } = this;
    const { manual, vectorsFrom = manual.id } = this.content;
    const earlier = await connection.read(() =>
      connection.rows<[number]>(
        "SELECT key FROM builds WHERE manual IN (?, ?) AND state = 'whole'",
        manual.id,
        vectorsFrom,
      ),
    );
    for (const [source] of earlier) {
      const texts = await connection.read(() => readTexts(connection, source));
      const sourceOfText = new Map(texts.map(({ id, text }) => [text, id]));
      const unembedded = await connection.read(() => readTexts(connection, key, "dense"));
      const reusable = unembedded.filter(({ text }) => sourceOfText.has(text));
      for (const batch of batchesOf(reusable, VECTORS_PER_TRANSACTION)) {
        await this.write(() => {
          const sources = batch.map(({ text }) => sourceOfText.get(text) as number);
          const found = new Map(readVectors(connection, source, sources).map((vectors) => [vectors.id, vectors]));
          writeVectors(
            connection,
            key,
            batch.map(({ id }, at) => ({ ...found.get(sources[at] as number), id })),
          );
        });
      }
    }
  }

  async finish(): Promise<void> {
    await this.write(() => this.connection.run("UPDATE builds SET state = 'whole' WHERE key = ?", this.key));
  }

  private async writeEach<T>(items: T[], size: number, writeOne: (item: T) => unknown): Promise<void> {
    for (const batch of batchesOf(items, size)) await this.write(() => batch.forEach(writeOne));
  }

  /** Stops when the manual is removed meanwhile, so that no row outlives its build. */
  private write(work: () => unknown): Promise<void> {
    return this.connection.write(() => {
      const isStaging = this.connection.value("SELECT 1 FROM builds WHERE key = ? AND state = 'staging'", this.key);
      if (!isStaging) throw new ManualChangedError(this.content.manual.id);
      work();
    });
  }
}
