import { UserError } from "../../errors.js";
import { inline } from "../../manual/markdown.js";
import { embedBatch } from "./embeddings.js";
import { Meter } from "./meter.js";
import { allowedModels } from "./passage-vectors.js";
import type { RemoteModels, RemoteSpace } from "./settings.js";

/** The wait is short, because a local search now is worth more than a slightly better one later. */
const QUERY_TIMEOUT_MS = 4000;
/** After a failure, searches skip the endpoint for this long, so that they do not each wait for it. */
const COOLDOWN_MS = 30_000;
const MAX_CACHED_QUERIES = 200;

type QueryVectors = Partial<Record<RemoteSpace, Float32Array>>;

interface RemoteQuery {
  /** Empty when the vectors are not asked for or could not be had. */
  vectors: QueryVectors;
  /** A note for the reply, when search has to go on without the vectors. */
  note?: string;
}

const queryCache = new Map<string, QueryVectors>();
let outage: { until: number; note: string } | undefined;

/**
 * The query's vectors in a library's remote spaces. If the endpoint fails or is slow, this soon returns without them.
 */
export async function remoteQueryVectors(
  query: string,
  recorded: RemoteModels | undefined,
  { meter }: { meter?: Meter } = {},
): Promise<RemoteQuery> {
  const models = allowedModels(recorded);
  if (!models.length) return { vectors: {} };
  const key = JSON.stringify([query, models]);
  const known = queryCache.get(key);
  if (known) return { vectors: known };
  if (outage && Date.now() < outage.until) return { vectors: {}, note: outage.note };

  // Only the usage count is shared with the run, so that a failing embedding model does not halt a run that can do
  // without it.
  const sendOptions = { meter: new Meter(Infinity, meter?.usage), totalTimeoutMs: QUERY_TIMEOUT_MS };
  try {
    const entries = models.map(async ([space, model]) => [space, ...(await embedBatch([query], model, sendOptions))]);
    return { vectors: addToCache(key, Object.fromEntries(await Promise.all(entries))) };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const note = `Searched locally, without the OpenAI embeddings. ${inline(error.message)}`;
    outage = { until: Date.now() + COOLDOWN_MS, note };
    return { vectors: {}, note };
  }
}

function addToCache(key: string, vectors: QueryVectors): QueryVectors {
  const [oldest] = queryCache.keys();
  if (oldest && queryCache.size >= MAX_CACHED_QUERIES) queryCache.delete(oldest);
  queryCache.set(key, vectors);
  return vectors;
}
