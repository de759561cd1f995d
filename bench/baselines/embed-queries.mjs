// Prints the milliseconds that embedding each query takes, once the model is warm.
import { embed } from "./minilm.mjs";

const queries = process.argv.slice(2);
for (const query of queries) await embed(query);
const times = [];
for (const query of queries) {
  const started = performance.now();
  await embed(query);
  times.push(performance.now() - started);
}
console.log(JSON.stringify(times));
