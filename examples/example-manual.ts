// The service manual of a telehandler that does not exist. It serves the demo, the tests and the scorer.
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { electrical } from "./telehandler/electrical.js";
import { labelsOf } from "./telehandler/labels.js";
import { engine, hydraulics, safety, wheels } from "./telehandler/service.js";
import { specifications } from "./telehandler/specifications.js";
import { BOLD, LEFT, REGULAR, Typesetter, WIDTH } from "./telehandler/typesetter.js";

const TITLE = "TH-9 Service Manual";
const MAKER = "Norvale Lift Ltd";
const MODELS = "410, 520, 730, 940";

function cover(pdf: Typesetter): void {
  pdf.drawText(TITLE, LEFT, 220, WIDTH, BOLD, 34, "center");
  pdf.drawText("Telehandler", LEFT, 275, WIDTH, REGULAR, 20, "center");
  pdf.drawText(`Models ${MODELS}`, LEFT, 330, WIDTH, BOLD, 16, "center");
  pdf.drawText("Document No. NV-90412", LEFT, 420, WIDTH, REGULAR, 12, "center");
  pdf.drawText("Revision C", LEFT, 440, WIDTH, REGULAR, 12, "center");
  pdf.drawText(
    `© 2026 ${MAKER}. The maker, the machine and all values are fictional.`,
    LEFT,
    660,
    WIDTH,
    REGULAR,
    10,
    "center",
  );
}

function typeset(): Typesetter {
  const pdf = new Typesetter(TITLE, `${MODELS}        NV-90412`);
  cover(pdf);
  pdf.doc.addPage();
  for (const chapter of [safety, specifications, engine, hydraulics, wheels, electrical]) chapter(pdf);
  pdf.fillContentsPage(1);
  pdf.doc.end();
  return pdf;
}

/** Writes the same bytes every time. */
export async function writeExampleManual(path: string): Promise<void> {
  await writeFile(path, await buffer(typeset().doc));
}

/** Writes the manual and its labels into a folder, for `npm run score`. */
export async function writeLabelledExample(folder: string): Promise<void> {
  const pdf = typeset();
  const identity = { title: TITLE, manufacturer: MAKER, models: MODELS.split(", ") };
  await writeFile(join(folder, "th9-service.pdf"), await buffer(pdf.doc));
  await writeFile(join(folder, "th9-service.labels.json"), JSON.stringify({ identity, ...labelsOf(pdf) }));
}
