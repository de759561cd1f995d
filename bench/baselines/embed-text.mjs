// Prints the seconds that embedding every page's plain text takes, in chunks of the model's input size. Reading is not timed.
import { embed, tokenizer } from "./minilm.mjs";
import { openDocument } from "./pdfjs.mjs";

const CHUNK_TOKENS = 254;

function chunksOf(words) {
  const chunks = [];
  let used = Infinity;
  for (const word of words) {
    const tokens = tokenizer.encode(word).length - 2;
    if (used + tokens > CHUNK_TOKENS) {
      chunks.push([]);
      used = 0;
    }
    chunks.at(-1).push(word);
    used += tokens;
  }
  return chunks.map((chunk) => chunk.join(" "));
}

const chunks = [];
for (const file of process.argv.slice(2)) {
  const pdf = await openDocument(file);
  for (let number = 1; number <= pdf.numPages; number++) {
    const { items } = await (await pdf.getPage(number)).getTextContent();
    const text = items.map(({ str, hasEOL }) => (hasEOL ? `${str} ` : str)).join("");
    // Each dot of a dot leader is a token. Embedding them would slow the baseline and so flatter the product.
    chunks.push(...chunksOf(text.replace(/(\. ?){4,}/g, " ").match(/\S+/g) ?? []));
  }
  await pdf.destroy();
}
const started = performance.now();
for (const chunk of chunks) await embed(chunk);
console.log((performance.now() - started) / 1000);
