// Every release's interface must still be there in this build. freeze.ts records a release.
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { exampleLibrary } from "../support/example.js";
import { tempFolder } from "../support/files.js";
import { breakingChanges } from "./compare.js";
import { recordInterface } from "./record.js";

const RELEASES = new URL("releases/", import.meta.url);
const ADVICE =
  "Put back what is gone. If a field still exists and only the samples miss it, add a call to replies.ts. Never edit a release's file";

/** Recording starts some eighty processes. The limit only ends a hang. */
const RECORDING_LIMIT_MS = 900_000;

let current;
beforeAll(async () => {
  const checkout = fileURLToPath(new URL("../..", import.meta.url));
  current = await recordInterface(checkout, tempFolder(), await exampleLibrary());
}, RECORDING_LIMIT_MS);

test.each(readdirSync(RELEASES).filter((name) => name.endsWith(".jsonl")))(
  "all of the interface in %s is still there",
  (name) => {
    const released = readFileSync(new URL(name, RELEASES), "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(breakingChanges(released, current), ADVICE).toEqual([]);
  },
);
