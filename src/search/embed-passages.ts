import type { IndexModels, Passage, PassageVectors } from "../manual/passage.js";

/** The models to index with: those that the settings name, else those that the library has, else the bundled ones. */
export async function chooseModels(_recorded: IndexModels | undefined): Promise<IndexModels> {
  throw new Error("Not built yet.");
}

/** Embeds in child processes, each distinct text once, and yields batches as they are done. */
export function embedPassages(
  _passages: Pick<Passage, "id" | "text">[],
  _options: { models: IndexModels; language: string; signal?: AbortSignal },
): AsyncIterable<PassageVectors[]> {
  throw new Error("Not built yet.");
}
