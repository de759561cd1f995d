// Guards what SECURITY.md says of pdf.js and of the viewer.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../src/package.js";

const VIEWER_PARTS =
  /AnnotationLayer|EditorLayer|XfaLayer|renderRichText|enableXfa|enableScripting|pdf[._](sandbox|viewer)/;

const src = packagePath("src");
const using = (pattern) =>
  readdirSync(src, { recursive: true }).filter(
    (file) => file.endsWith(".ts") && pattern.test(readFileSync(join(src, file), "utf8")),
  );

test("no source file has a browser parse a string as HTML", () => {
  expect(using(/\.replaceChildren\(/)).not.toEqual([]);
  expect(using(/\.(innerHTML|outerHTML|insertAdjacentHTML|setHTMLUnsafe|srcdoc)\b|DOMParser|document\.write/)).toEqual(
    [],
  );
});

test("no source file uses the parts of pdf.js that run a PDF's scripts or build HTML from it", () => {
  expect(using(/pdfjs-dist/)).not.toEqual([]);
  expect(using(VIEWER_PARTS)).toEqual([]);
});
