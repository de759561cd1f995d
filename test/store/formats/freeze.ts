// Writes format-N.sql, a library of the present format as SQL text, for later releases to prove that they open it.
// Run it once for each new format, after a build: npx tsx test/store/formats/freeze.ts
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import { packagePath } from "../../../src/package.js";
import { openDatabase } from "../../../src/store/sqlite/open-database.js";

function drawManual(doc) {
  const heading = (text) =>
    doc.font("Helvetica-Bold").fontSize(16).text(text).moveDown().font("Helvetica").fontSize(10);
  doc.font("Helvetica-Bold").fontSize(24).text("KP-2 Pump Service Manual").moveDown();
  heading("1 Impeller");
  doc.text("WARNING: Isolate the motor before you open the casing.").moveDown();
  doc.text("1. Drain the casing.").text("2. Tighten the impeller nut to 62 Nm.").addPage();
  heading("2 Fault codes");
  doc.table({
    data: [
      ["Code", "Meaning", "Remedy"],
      ["E12", "Dry running", "Prime the pump"],
      ["E47", "Motor too hot", "Clean the fan cowl"],
    ],
  });
}

function literal(value) {
  if (typeof value === "string") return `'${value.replaceAll("'", "''")}'`;
  return typeof value === "number" ? value : `x'${Buffer.from(value).toString("hex")}'`;
}

function dump(connection) {
  const pragma = (name) => `PRAGMA ${name} = ${connection.value(`PRAGMA ${name}`)};`;
  const schema = connection.rows("SELECT type, name, sql FROM sqlite_schema WHERE name NOT LIKE 'sqlite_%'");
  const rowsOf = (table) =>
    connection
      .rows(`SELECT * FROM ${table}`)
      .map((row) => `INSERT INTO ${table} VALUES (${row.map(literal).join(", ")});`);
  return [
    ...["page_size", "auto_vacuum", "journal_mode", "application_id", "user_version"].map(pragma),
    "BEGIN;",
    ...schema.flatMap(([type, name, sql]) => [`${sql};`, ...(type === "table" ? rowsOf(name) : [])]),
    "COMMIT;",
  ].join("\n");
}

const folder = mkdtempSync(join(tmpdir(), "manual-mcp-"));
const pdf = join(folder, "kp2-pump.pdf");
const doc = new PDFDocument({ info: { Title: "KP-2 Pump Service Manual", CreationDate: new Date(0) } });
drawManual(doc);
doc.end();
writeFileSync(pdf, await buffer(doc));
execFileSync(process.execPath, [packagePath("dist/cli.js"), "ingest", pdf, "--library", folder], { env: {} });

const connection = await openDatabase(folder);
const target = packagePath(`test/store/formats/format-${connection.value("PRAGMA user_version")}.sql`);
// "wx": a released format's library is never written again.
writeFileSync(target, `${dump(connection).replaceAll(folder, "/manuals")}\n`, { flag: "wx" });
connection.close();
rmSync(folder, { recursive: true });
