import { embedInProcesses } from "../inference/embed-in-processes.js";
import type { IndexModels, Passage, PassageVectors } from "../manual/passage.js";
import { bm42Weights } from "./term-weights.js";

/** Embeds in child processes, each distinct text once, and yields batches as they are done. */
export async function* embedPassages(
  passages: Pick<Passage, "id" | "text">[],
  { models, language, signal }: { models: IndexModels; language: string; signal?: AbortSignal },
): AsyncIterable<PassageVectors[]> {
  const idsByText = new Map<string, number[]>();
  for (const { id, text } of passages) if (text) idsByText.set(text, [...(idsByText.get(text) ?? []), id]);

  for await (const embedded of embedInProcesses([...idsByText.keys()], models, signal)) {
    yield [...embedded].flatMap(([text, { attention, ...local }]) => {
      const terms = attention && { terms: bm42Weights(text, attention, language) };
      return (idsByText.get(text) ?? []).map((id) => ({ ...local, ...terms, id }));
    });
  }
}
