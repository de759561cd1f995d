import type { Page, Section } from "../../manual/page.js";
import type { IndexModels, Lexicon } from "../../manual/passage.js";
import type { Build, DenseQuery, LibraryReader, Match, PassageRef, Scope, StoredManual } from "../library.js";
import type { PdfFolder } from "../pdf-folder.js";
import { type Blob, jsonOf } from "./blobs.js";
import type { Connection } from "./connection.js";
import { matchTokens } from "./match-tokens.js";
import { matchVector } from "./match-vector.js";
import { matchTerms } from "./postings.js";
import { Snapshot } from "./snapshot.js";

export class SqliteReader implements LibraryReader {
  private readonly snapshot: Snapshot;

  constructor(
    protected readonly connection: Connection,
    protected readonly pdfs: PdfFolder,
  ) {
    this.snapshot = new Snapshot(connection);
  }

  manuals(): Promise<StoredManual[]> {
    return this.read(({ catalogue }) => [...catalogue.manuals]);
  }

  outline(manual: Build): Promise<Section[]> {
    return this.read((snapshot) => snapshot.record(manual, "outline"));
  }

  pageLabels(manual: Build): Promise<(string | null)[]> {
    return this.read((snapshot) => snapshot.record(manual, "labels"));
  }

  pages(manual: Build, numbers: number[]): Promise<Page[]> {
    return this.read((snapshot) => numbers.flatMap((number) => snapshot.page(manual, number) ?? []));
  }

  lexicon(manual: Build): Promise<Lexicon> {
    return this.read((snapshot) => snapshot.record(manual, "lexicon"));
  }

  async pdfPath(manual: Build): Promise<string | undefined> {
    return this.pdfs.find(manual);
  }

  embeddingModels(): Promise<IndexModels | undefined> {
    return this.read(({ catalogue }) => catalogue.embeddingModels);
  }

  matchTerms(terms: Record<string, number>, level: "page" | "passage", scope: Scope, limit: number): Promise<Match[]> {
    return this.read((snapshot) => matchTerms(snapshot, terms, level, scope, limit));
  }

  matchVector(query: DenseQuery, scope: Scope, limit: number): Promise<Match[]> {
    return this.read((snapshot) => matchVector(snapshot, query, scope, limit));
  }

  matchTokens(query: Float32Array[], passages: PassageRef[], scope: Scope): Promise<Match[]> {
    return this.read((snapshot) => matchTokens(snapshot, query, passages, scope));
  }

  pagesWithCode(code: string, manuals: Build[]): Promise<{ manual: string; pages: number[] }[]> {
    return this.read(({ catalogue, connection }) =>
      manuals.flatMap((manual) => {
        const key = catalogue.keyOf(manual);
        const pages = connection.value<Blob>(
          "SELECT CAST(pages AS BLOB) FROM codes WHERE build = ? AND code = ?",
          key,
          code,
        );
        return pages ? [{ manual: manual.id, pages: jsonOf<number[]>(pages) }] : [];
      }),
    );
  }

  protected read<T>(work: (snapshot: Snapshot) => T): Promise<T> {
    return this.connection.read(() => work(this.snapshot.refresh()));
  }
}
