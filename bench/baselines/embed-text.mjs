// Prints the seconds that embedding every page's plain text takes, in pieces that fill the model. Reading is not timed.
import { embed, tokenizer } from "./minilm.mjs";
import { openDocument } from "./pdfjs.mjs";

const PIECE_TOKENS = 254;

function piecesOf(words) {
  const pieces = [];
  let used = Infinity;
  for (const word of words) {
    const tokens = tokenizer.encode(word).length - 2;
    if (used + tokens > PIECE_TOKENS) {
      pieces.push([]);
      used = 0;
    }
    pieces.at(-1).push(word);
    used += tokens;
  }
  return pieces.map((piece) => piece.join(" "));
}

const pieces = [];
for (const file of process.argv.slice(2)) {
  const pdf = await openDocument(file);
  for (let number = 1; number <= pdf.numPages; number++) {
    const { items } = await (await pdf.getPage(number)).getTextContent();
    const text = items.map(({ str, hasEOL }) => (hasEOL ? `${str} ` : str)).join("");
    // Each dot of a leader is a token. Embedding them would only flatter the product.
    pieces.push(...piecesOf(text.replace(/(\. ?){4,}/g, " ").match(/\S+/g) ?? []));
  }
  await pdf.destroy();
}
const started = performance.now();
for (const piece of pieces) await embed(piece);
console.log((performance.now() - started) / 1000);
