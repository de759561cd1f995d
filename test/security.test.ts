// Guards what SECURITY.md says of pdf.js.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../src/package.js";

const VIEWER_PARTS =
  /AnnotationLayer|EditorLayer|XfaLayer|renderRichText|enableXfa|enableScripting|pdf[._](sandbox|viewer)/;

test("no source file uses the parts of pdf.js that run a PDF's scripts or build HTML from it", () => {
  const src = packagePath("src");
  const using = (pattern) =>
    readdirSync(src, { recursive: true }).filter(
      (file) => file.endsWith(".ts") && pattern.test(readFileSync(join(src, file), "utf8")),
    );
  expect(using(/pdfjs-dist/)).not.toEqual([]);
  expect(using(VIEWER_PARTS)).toEqual([]);
});
