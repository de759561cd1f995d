// Reads a stored build back into the form that it was staged in, for copying to another library.
import type { Passage } from "../../manual/passage.js";
import type { Build, BuildContent } from "../library.js";
import { unpackRecord } from "../records.js";
import type { Facets } from "../scoring.js";
import { type Blob, bytesOf, jsonOf, textOf } from "./blobs.js";
import { keptCacheOwner } from "./kept-caches.js";
import { unpackEntries } from "./postings.js";
import type { OpenBuild, Snapshot } from "./snapshot.js";
import { readTexts } from "./vector-rows.js";

export interface ExportedBuild {
  content: BuildContent;
  cache: [key: string, value: string][];
}

export function exportBuild(snapshot: Snapshot, manual: Build, pdfPath: string | undefined): ExportedBuild {
  const { connection } = snapshot;
  const build = snapshot.open(manual);
  const codes = connection.rows<[Blob, Blob]>(
    "SELECT CAST(code AS BLOB), CAST(pages AS BLOB) FROM codes WHERE build = ?",
    build.key,
  );
  // The manual's own entries come last, so that they replace those that were kept for its file.
  const cache = [keptCacheOwner(manual.sha256), manual.id].flatMap((owner) =>
    connection.rows<[Blob, Blob]>("SELECT CAST(name AS BLOB), value FROM cache WHERE manual = ?", owner),
  );
  return {
    content: {
      manual,
      outline: snapshot.record(manual, "outline"),
      pages: Array.from({ length: manual.page_count }, (_, at) => snapshot.page(manual, at + 1) ?? []).flat(),
      passages: passagesOf(snapshot, build),
      lexicon: snapshot.record(manual, "lexicon"),
      codes: new Map(codes.map(([code, pages]) => [textOf(code), jsonOf(pages)])),
      pdfPath,
    },
    cache: cache.map(([key, packed]) => [textOf(key), unpackRecord<string>(bytesOf(packed)).value]),
  };
}

/** A passage's terms are stored only in the postings, so they are rebuilt by inverting those. */
function passagesOf({ connection }: Snapshot, { key, map }: OpenBuild): Passage[] {
  const terms = Array.from(map.pageOf, (): [string, number][] => []);
  const sql = "SELECT CAST(term AS BLOB), entries FROM postings WHERE build = ?";
  for (const [bytes, entries] of connection.rows<[Blob, Blob]>(sql, key)) {
    const term = textOf(bytes);
    for (const [passage, weight] of unpackEntries(entries)) terms[passage]?.push([term, weight]);
  }
  const facets = map.readFacets();
  const texts = new Map(readTexts(connection, key).map(({ id, text }) => [id, text]));
  return Array.from(map.pageOf, (page, id) => ({
    id,
    page,
    ...(facets[map.facetsOf[id] as number] as Facets),
    text: texts.get(id) ?? "",
    terms: Object.fromEntries(terms[id] ?? []),
  }));
}
