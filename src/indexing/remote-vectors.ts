import { RequestCapReached } from "../inference/openai/errors.js";
import { remoteEmbeddingModels } from "../inference/openai/settings.js";
import { waitForLock } from "./locks.js";
import { findManual } from "./manual-id.js";
import { hasAllPages } from "./recipe.js";
import { resultCache } from "./result-cache.js";
import type { Run, Task } from "./run.js";

async function embedRemotely({ library, reporter, meter }: Run, id: string): Promise<void> {
  const { remotePassageVectors } = await import("../inference/openai/passage-vectors.js");
  const manual = await findManual(library, id);
  const embeddingModels = await library.embeddingModels();
  if (!embeddingModels || !manual || !hasAllPages(manual) || manual.indexing.state !== "ready") return;
  const passages = await library.unembedded(manual, "large-embedding");
  const cache = await resultCache(library, manual);
  let done = 0;
  for await (const vectors of remotePassageVectors(passages, embeddingModels, { meter, cache })) {
    await library.saveVectors(manual, vectors);
    done += vectors.length;
    reporter.progress(id, { state: "embedding", done, total: passages.length });
  }
}

/**
 * Adds the missing OpenAI vectors, if they are asked for. This runs last, so that a dead endpoint delays nothing else.
 */
export async function addRemoteVectors(run: Run, tasks: Task[]): Promise<void> {
  if (!run.settings.vectors || !remoteEmbeddingModels()) return;
  try {
    for (const { id } of tasks) {
      const lock = await waitForLock(run.library, id, () => run.reporter.waiting(id));
      await embedRemotely(run, id).finally(() => lock.release());
    }
  } catch (error) {
    if (!(error instanceof RequestCapReached)) throw error;
    run.reporter.note(error.message);
  }
}
