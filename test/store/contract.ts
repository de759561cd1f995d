// What every Library must do. Each store runs this suite with its own way to make an empty library.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { ManualChangedError } from "../../src/store/errors.js";
import type { Build, Library } from "../../src/store/library.js";

import { add, buildOf, DIMENSIONS, embed, LOADER, MODELS, PUMP, pdfOf, vectorOf, vectorsOf } from "./builds.js";

const idsOf = (matches) => matches.map(({ manual, passage }) => `${manual} ${passage}`);
const idf = (pages, withTerm) => Math.log(1 + (pages - withTerm + 0.5) / (withTerm + 0.5));
const dot = (a, b) => a.reduce((sum, value, at) => sum + value * b[at], 0);

/** `newStore` makes an empty library. Its `open` is called once for each process that a test pretends to be. */
export function libraryContract(newStore) {
  let library: Library;
  let open: () => Promise<Library>;
  const opened = [];

  beforeEach(async () => {
    const store = newStore();
    open = async () => {
      opened.push(await store.open());
      return opened.at(-1);
    };
    library = await open();
  });
  afterEach(() => Promise.all(opened.splice(0).map((each) => each.close())));

  test("an empty library has no manuals and no embedding models", async () => {
    expect(await library.manuals()).toEqual([]);
    expect(await library.embeddingModels()).toBeUndefined();
    expect(await library.readCache("loader", "ocr 1")).toBeUndefined();
    expect(await library.keptCaches()).toEqual([]);
    await library.remove("loader");
  });

  describe("records", () => {
    beforeEach(() => library.useEmbeddingModels(MODELS));

    test("another process reads back what was stored", async () => {
      const other = await open();
      expect(await other.manuals()).toEqual([]);
      const content = buildOf("loader", LOADER, { codes: { "SPN 100": [3, 1], E12: [2] } });
      const manual = await add(library, content);
      const pump = await add(library, buildOf("pump", PUMP, { codes: { E12: [1] } }));

      expect(await other.manuals()).toEqual([manual, pump]);
      expect(await other.embeddingModels()).toEqual(MODELS);
      expect(await other.outline(manual)).toEqual(content.outline);
      expect(await other.pageLabels(manual)).toEqual([null, "1-1", "1-2"]);
      expect(await other.lexicon(manual)).toEqual(content.lexicon);
      expect(await other.pages(manual, [3, 0, 9, 1.5, 1])).toEqual([content.pages[2], content.pages[0]]);
      expect(await other.pagesWithCode("SPN 100", [manual, pump])).toEqual([{ manual: "loader", pages: [3, 1] }]);
      expect(await other.pagesWithCode("E12", [pump])).toEqual([{ manual: "pump", pages: [1] }]);
      expect(await other.pagesWithCode("SPN 10", [manual, pump])).toEqual([]);
    });

    test("any text stays text", async () => {
      const odd = `'; DROP TABLE manuals; -- "%_* \\ nul\0byte 油圧 __proto__ constructor`;
      const content = buildOf(`é/../'油"`, [[odd], ["plain"]], { codes: { [odd]: [1] } });
      await library.stage(content);
      expect((await library.unembedded(content.manual))[0].text).toBe(odd);
      const manual = await add(library, content);
      await library.writeCache(manual.id, odd, odd);

      expect(await library.pages(manual, [1])).toEqual([content.pages[0]]);
      expect(await library.readCache(manual.id, odd)).toBe(odd);
      expect(await library.pagesWithCode(odd, [manual])).toHaveLength(1);
      for (const term of odd.split(" ")) {
        const [match] = await library.matchTerms({ [term]: 1 }, "passage", { manuals: [manual] }, 5);
        expect(match?.score, term).toBeCloseTo(0.5 * idf(2, 1), 4);
      }
    });

    test("half a surrogate pair in a heading or a code does no harm", async () => {
      const cut = "Boom \ud83d";
      const manual = await add(
        library,
        buildOf("loader", [[{ text: cut, sections: [cut] }]], { codes: { [cut]: [1] } }),
      );
      expect(await library.matchTerms({ Boom: 1 }, "passage", { manuals: [manual], sections: [cut] }, 5)).toHaveLength(
        1,
      );
      expect(await library.pagesWithCode(cut, [manual])).toHaveLength(1);
    });

    test("a manual is listed with its progress before it has a build", async () => {
      const { manual } = buildOf("pump", PUMP);
      const indexing = { state: "reading", done: 1, total: 2, failed_pages: [{ page: 2, reason: "hung" }] };
      await library.saveManual({ ...manual, build: null });
      await library.saveProgress("pump", indexing);
      await library.saveProgress("absent", indexing);
      expect(await library.manuals()).toEqual([{ ...manual, build: null, indexing }]);
    });

    test("saving a record keeps the published build and its facts", async () => {
      const manual = await add(library, buildOf("pump", PUMP));
      await library.saveManual({ ...manual, build: null, page_count: 0, file_name: "renamed.pdf" });
      expect(await library.manuals()).toEqual([{ ...manual, file_name: "renamed.pdf" }]);
    });

    test("the cache outlives a build and goes with its manual", async () => {
      await add(library, buildOf("pump", PUMP));
      await library.writeCache("pump", "ocr 1", "first");
      await library.writeCache("pump", "ocr 1", "second");
      await library.writeCache("loader", "ocr 1", "");
      await add(library, buildOf("pump", LOADER));
      expect(await library.readCache("pump", "ocr 1")).toBe("second");
      await library.remove("pump");
      expect(await library.readCache("pump", "ocr 1")).toBeUndefined();
      expect(await library.readCache("loader", "ocr 1")).toBe("");
    });

    test("a kept cache is found by the file's hash, whatever becomes of the id", async () => {
      const manual = await add(library, buildOf("pump", PUMP));
      const { sha256, origin } = manual;
      await library.writeCache("pump", "ocr 1", "paid for");
      const before = Date.now();
      await library.removeKeepingCache(manual);
      expect(await library.manuals()).toEqual([]);
      await expect(library.pages(manual, [1])).rejects.toThrow(ManualChangedError);
      expect(await library.readCache("pump", "ocr 1")).toBeUndefined();

      await add(library, buildOf("pump", LOADER));
      await library.remove("pump");
      const other = await open();
      const [kept, ...more] = await other.keptCaches();
      expect([kept, more]).toEqual([{ sha256, origin, since: expect.any(Number) }, []]);
      expect(kept.since).toBeGreaterThanOrEqual(before);
      expect(await other.readKeptCache(sha256, "ocr 1")).toBe("paid for");
      expect(await other.readKeptCache("another hash", "ocr 1")).toBeUndefined();
    });

    test("a kept cache grows each time that its file goes, and is deleted alone", async () => {
      const { manual } = buildOf("pump", PUMP);
      const goes = async (id, sha256, entries) => {
        for (const [key, value] of Object.entries(entries)) await library.writeCache(id, key, value);
        await library.removeKeepingCache({ ...manual, id, sha256 });
      };
      const read = (sha256) => Promise.all(["a", "b", "c"].map((key) => library.readKeptCache(sha256, key)));
      await goes("pump", "one", { a: "old", b: "old" });
      await goes("renamed", "one", { b: "new" });
      await goes("pump", "two", { c: "other" });
      await library.writeCache("pump", "d", "in use");
      expect(await read("one")).toEqual(["old", "new", undefined]);

      await library.deleteKeptCache("one");
      expect(await read("one")).toEqual([undefined, undefined, undefined]);
      expect(await read("two")).toEqual([undefined, undefined, "other"]);
      expect((await library.keptCaches()).map(({ sha256 }) => sha256)).toEqual(["two"]);
      expect(await library.readCache("pump", "d")).toBe("in use");
    });
  });

  describe("builds", () => {
    beforeEach(() => library.useEmbeddingModels(MODELS));

    test("a new revision is hidden until it replaces the old in one step", async () => {
      const other = await open();
      const old = await add(library, buildOf("pump", PUMP));
      const next = buildOf("pump", [["pump seal kit", "gasket"]]);
      await library.stage(next);
      await embed(library, next.manual);
      expect(await other.manuals()).toEqual([old]);
      expect(await other.matchTerms({ gasket: 1 }, "passage", { manuals: [old] }, 5)).toEqual([]);

      await library.publish(next.manual);
      expect(await other.manuals()).toEqual([next.manual]);
      expect(
        idsOf(await other.matchTerms({ gasket: 1, impeller: 1 }, "passage", { manuals: [next.manual] }, 5)),
      ).toEqual(["pump 2"]);
      await expect(other.pages(old, [2])).rejects.toThrow(ManualChangedError);
    });

    test("a build that was never staged cannot be published", async () => {
      await expect(library.publish(buildOf("pump", PUMP).manual)).rejects.toThrow(ManualChangedError);
      expect(await library.manuals()).toEqual([]);
    });

    test("staging again resumes, and a new revision keeps the vectors of unchanged text", async () => {
      const content = buildOf("pump", PUMP);
      await library.stage(content);
      const [first, ...rest] = await library.unembedded(content.manual);
      expect([first, ...rest].map(({ id }) => id)).toEqual([1, 3, 4]);
      await library.saveVectors(content.manual, [vectorsOf(first)]);
      await library.stage(content);
      expect(await library.unembedded(content.manual)).toEqual(rest);
      await add(library, content);

      const next = buildOf("pump", [["gasket", "impeller torque"]]);
      await library.stage(next);
      expect(await library.unembedded(next.manual)).toEqual([{ id: 1, text: "gasket" }]);
      const scope = { manuals: [await add(library, next)] };
      const [match] = await library.matchVector({ dense: vectorOf("impeller torque") }, scope, 1);
      expect(match).toMatchObject({ passage: 2, page: 1, score: expect.closeTo(1, 2) });
      expect(await library.matchTokens([vectorOf("impeller")], [match], scope)).toHaveLength(1);
    });

    test("a renamed file keeps the vectors stored under its old id", async () => {
      await add(library, buildOf("pump", PUMP));
      const renamed = { ...buildOf("renamed", PUMP), vectorsFrom: "pump" };
      await library.stage(renamed);
      expect(await library.unembedded(renamed.manual)).toEqual([]);
    });

    test("publishing a build again updates its record and keeps its content", async () => {
      const manual = await add(library, buildOf("pump", PUMP));
      const updated = { ...manual, indexing: { ...manual.indexing, state: "embedding" } };
      await library.publish(updated);
      expect(await library.manuals()).toEqual([updated]);
      expect(await library.matchVector({ dense: vectorOf("pump") }, { manuals: [manual] }, 5)).toHaveLength(3);
    });

    test("a removed manual is gone, and the others stay whole", async () => {
      const pump = await add(library, buildOf("pump", PUMP));
      const loader = await add(library, buildOf("loader", LOADER));
      await library.remove("pump");
      expect(await library.manuals()).toEqual([loader]);
      expect(await library.pages(loader, [1, 2, 3])).toHaveLength(3);
      await expect(library.outline(pump)).rejects.toThrow(ManualChangedError);
      await library.stage(buildOf("pump", PUMP));
      expect(await library.unembedded(pump)).toHaveLength(3);
    });

    test("a copy of the PDF is kept for as long as a manual needs it", async () => {
      const pdf = pdfOf("%PDF first");
      const pump = await add(library, buildOf("pump", PUMP, { pdf }));
      await add(library, buildOf("twin", PUMP, { pdf }));
      const copy = await library.pdfPath(pump);
      expect(copy).not.toBe(pdf.path);
      await library.remove("twin");
      expect(readFileSync(copy, "utf8")).toBe("%PDF first");

      const revised = await add(library, buildOf("pump", LOADER, { pdf: pdfOf("%PDF second") }));
      expect(readFileSync(await library.pdfPath(revised), "utf8")).toBe("%PDF second");
      expect(readdirSync(dirname(copy))).toHaveLength(1);
      await library.remove("pump");
      expect(readdirSync(dirname(copy))).toEqual([]);
      expect(await library.pdfPath(revised)).toBeUndefined();
    });

    test("a PDF that changed after it was read is refused", async () => {
      const pdf = pdfOf("%PDF first");
      writeFileSync(pdf.path, "%PDF second");
      await expect(library.stage(buildOf("pump", PUMP, { pdf }))).rejects.toThrow(/changed while it was indexed/);
    });

    test("one process at a time holds a manual's lock", async () => {
      const other = await open();
      const locks = await Promise.all([library.lock("pump"), other.lock("pump")]);
      expect(locks.filter(Boolean)).toHaveLength(1);
      expect(await library.lock("pump")).toBeUndefined();
      expect(await other.lock("loader")).toBeDefined();
      await locks.find(Boolean).release();
      expect(await other.lock("pump")).toBeDefined();
      await other.close();
      expect(await library.lock("pump")).toBeDefined();
    });
  });

  describe("matching", () => {
    let loader: Build;
    let manuals: Build[];
    beforeEach(async () => {
      await library.useEmbeddingModels(MODELS);
      loader = await add(library, buildOf("loader", LOADER));
      manuals = [loader, await add(library, buildOf("pump", PUMP))];
    });

    test("terms score by query weight, stored weight and the IDF of the manuals in scope", async () => {
      const near = (score) => expect.closeTo(score, 4);
      expect(await library.matchTerms({ torque: 2, axle: 1, absent: 1 }, "passage", { manuals }, 2)).toEqual([
        { manual: "loader", passage: 5, page: 2, score: near(2 * (2 / 3) * idf(5, 2) + 0.5 * idf(5, 1)) },
        { manual: "pump", passage: 4, page: 2, score: near(2 * 0.5 * idf(5, 2)) },
      ]);
      expect(await library.matchTerms({ torque: 1 }, "page", { manuals: [loader] }, 5)).toEqual([
        { manual: "loader", passage: 3, page: 2, score: near((2 / 3) * idf(3, 1)) },
      ]);
    });

    test("vectors score by cosine", async () => {
      const dense = vectorOf("axle oil capacity");
      const matches = await library.matchVector({ dense }, { manuals }, 3);
      const expected = [...LOADER, ...PUMP].flat().map((piece) => dot(dense, vectorOf(piece.text ?? piece)));
      expect(matches[0]).toMatchObject({ manual: "loader", passage: 4, page: 2 });
      expect(matches.map(({ score }) => score)).toEqual(
        expected
          .sort((a, b) => b - a)
          .slice(0, 3)
          .map((score) => expect.closeTo(score, 2)),
      );
    });

    test("tokens score by MaxSim, for the passages asked for that have tokens", async () => {
      const query = ["oil", "axle"].map((word) => vectorOf(word));
      const signsOf = (word) => vectorOf(word).map((value) => Math.sign(value) / Math.sqrt(DIMENSIONS));
      const maxSim = (text) =>
        query.reduce((sum, vector) => sum + Math.max(...text.split(" ").map((word) => dot(vector, signsOf(word)))), 0);
      const refs = [
        { manual: "pump", passage: 3, page: 2 },
        { manual: "loader", passage: 4, page: 2 },
        { manual: "loader", passage: 0, page: 1 },
      ];
      expect(await library.matchTokens(query, refs, { manuals })).toEqual([
        { ...refs[1], score: expect.closeTo(maxSim("axle oil capacity"), 2) },
        { ...refs[0], score: expect.closeTo(maxSim("pump oil level"), 2) },
      ]);
    });

    test("a scope narrows terms and vectors alike", async () => {
      const cases = [
        [{ models: ["410"] }, [1, 2, 5, 7]],
        [{ models: [] }, [1, 5, 7]],
        [{ sections: ["2.1 Oil", "4 Cab"] }, [2, 7]],
        [{ sections: [] }, []],
        [{ type: "table" }, [2, 4]],
        [{ type: "table", models: ["520", "730"], sections: ["3 Axle", "2 Boom"] }, [4]],
      ];
      const ids = (matches) => matches.map(({ passage }) => passage).sort();
      for (const [filter, expected] of cases) {
        const scope = { manuals: [loader], ...filter };
        expect(ids(await library.matchTerms({ boom: 1, axle: 1, cab: 1 }, "passage", scope, 9))).toEqual(expected);
        expect(ids(await library.matchVector({ dense: vectorOf("boom") }, scope, 9))).toEqual(expected);
      }
    });

    test("nothing to match gives no matches", async () => {
      const dense = vectorOf("oil");
      expect(await library.matchTerms({}, "page", { manuals }, 5)).toEqual([]);
      expect(await library.matchTerms({ absent: 1 }, "page", { manuals }, 5)).toEqual([]);
      expect(await library.matchTerms({ oil: 1 }, "page", { manuals: [] }, 5)).toEqual([]);
      expect(await library.matchVector({}, { manuals }, 5)).toEqual([]);
      expect(await library.matchVector({ dense }, { manuals: [] }, 5)).toEqual([]);
      expect(await library.matchTokens([dense], [], { manuals })).toEqual([]);
      expect(await library.matchTokens([], [{ manual: "pump", passage: 1, page: 1 }], { manuals })).toEqual([]);
    });
  });

  test("an embedding model's term weights replace the stored ones", async () => {
    await library.useEmbeddingModels({ ...MODELS, sparse: "bm42" });
    const weigh = (passage) => ({ ...vectorsOf(passage), terms: { [passage.text.split(" ")[1]]: 0.25 } });
    await add(library, buildOf("pump", PUMP), weigh);
    const scope = { manuals: [await add(library, buildOf("pump", [...PUMP, []]), weigh)] };
    const scores = async (term, level = "passage") =>
      (await library.matchTerms({ [term]: 1 }, level, scope, 5)).map(({ score }) => score / idf(3, 1));

    expect(await scores("seal")).toEqual([expect.closeTo(0.25, 4)]);
    expect(await scores("kit")).toEqual([]);
    expect(await scores("kit", "page")).toEqual([expect.closeTo(0.5, 4)]);
  });

  test("OpenAI vectors are added to the local ones, and the large one gives the score", async () => {
    const [small, large] = [32, 96].map((dimensions) => ({ name: `api-${dimensions}`, dimensions }));
    await library.useEmbeddingModels({ ...MODELS, "small-embedding": small, "large-embedding": large });
    const both = (text) => ({
      "small-embedding": vectorOf(text, 32),
      "large-embedding": vectorOf(`large ${text}`, 96),
    });
    const manual = await add(library, buildOf("pump", PUMP));
    const lacking = await library.unembedded(manual, "large-embedding");
    expect(lacking).toHaveLength(3);
    await library.saveVectors(
      manual,
      lacking.map(({ id, text }) => ({ id, ...both(text) })),
    );
    expect(await library.unembedded(manual, "large-embedding")).toEqual([]);
    expect(await library.unembedded(manual)).toEqual([]);
    const best = async (query) => (await library.matchVector(query, { manuals: [manual] }, 1))[0];

    const smallOnly = { "small-embedding": vectorOf("pump seal kit", 32) };
    expect(await best(smallOnly)).toMatchObject({ passage: 1, score: expect.closeTo(1, 2) });
    expect(await best({ ...both("impeller torque"), ...smallOnly })).toMatchObject({
      passage: 4,
      score: expect.closeTo(1, 2),
    });
  });
}
