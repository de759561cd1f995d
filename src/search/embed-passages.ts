import type { IndexModels, Passage, PassageVectors } from "../manual/passage.js";
import { embedInChildren } from "../models/embed-in-children.js";
import type { Asking } from "../models/openai/chat.js";
import { remotePassageVectors } from "../models/openai/passage-vectors.js";
import { bm42Weights } from "./terms/weights.js";

/**
 * Embeds in child processes, each distinct text once, and yields batches as they are done.
 * A passage's vectors come together, remote ones included, so that one that is stored lacks none.
 */
export async function* embedPassages(
  passages: Pick<Passage, "id" | "text">[],
  { models, language, ...asking }: { models: IndexModels; language: string } & Partial<Asking>,
): AsyncIterable<PassageVectors[]> {
  const idsByText = new Map<string, number[]>();
  for (const { id, text } of passages) if (text) idsByText.set(text, [...(idsByText.get(text) ?? []), id]);

  for await (const embedded of embedInChildren([...idsByText.keys()], models, asking.signal)) {
    const texts = [...embedded.keys()].map((text, id) => ({ id, text }));
    const remote: PassageVectors[] = [];
    for await (const batch of remotePassageVectors(texts, models, asking)) remote.push(...batch);
    yield [...embedded].flatMap(([text, { attention, ...local }], index) => {
      const terms = attention && { terms: bm42Weights(text, attention, language) };
      return (idsByText.get(text) ?? []).map((id) => ({ ...remote[index], ...local, ...terms, id }));
    });
  }
}
