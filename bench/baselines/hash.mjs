// Hashes the files, which is the least that a check for unchanged PDFs must do.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

for (const file of process.argv.slice(2)) console.log(createHash("sha256").update(readFileSync(file)).digest("hex"));
