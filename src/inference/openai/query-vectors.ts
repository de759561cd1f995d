import { UserError } from "../../errors.js";
import { inline } from "../../manual/markdown.js";
import { embedBatch } from "./embeddings.js";
import { Meter } from "./meter.js";
import { allowedModels } from "./passage-vectors.js";
import type { RemoteModels, RemoteSpace } from "./settings.js";

/** A local search now is worth more than a slightly better one later. */
const QUERY_PATIENCE_MS = 4000;
/** After a failure, searches do not each wait for the endpoint again until this much later. */
const REST_AFTER_FAILURE_MS = 30_000;
const MAX_REMEMBERED_QUERIES = 200;

type QueryVectors = Partial<Record<RemoteSpace, Float32Array>>;

interface RemoteQuery {
  /** Empty when the vectors are not asked for or could not be had. */
  vectors: QueryVectors;
  /** For the reply, when search has to go on without them. */
  note?: string;
}

const remembered = new Map<string, QueryVectors>();
let outage: { until: number; note: string } | undefined;

/** The query's vectors in a library's remote spaces. Whatever the endpoint does, this returns, and soon. */
export async function remoteQueryVectors(
  query: string,
  recorded: RemoteModels | undefined,
  { meter }: { meter?: Meter } = {},
): Promise<RemoteQuery> {
  const models = allowedModels(recorded);
  if (!models.length) return { vectors: {} };
  const key = JSON.stringify([query, models]);
  const known = remembered.get(key);
  if (known) return { vectors: known };
  if (outage && Date.now() < outage.until) return { vectors: {}, note: outage.note };

  // The bill is shared, but no more: a fault of the embedding models must not halt a run that can do without them.
  const sending = { meter: new Meter(Infinity, meter?.usage), totalTimeoutMs: QUERY_PATIENCE_MS };
  try {
    const entries = models.map(async ([space, model]) => [space, ...(await embedBatch([query], model, sending))]);
    return { vectors: remember(key, Object.fromEntries(await Promise.all(entries))) };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const note = `Searched locally, without the OpenAI embeddings. ${inline(error.message)}`;
    outage = { until: Date.now() + REST_AFTER_FAILURE_MS, note };
    return { vectors: {}, note };
  }
}

function remember(key: string, vectors: QueryVectors): QueryVectors {
  const [oldest] = remembered.keys();
  if (oldest && remembered.size >= MAX_REMEMBERED_QUERIES) remembered.delete(oldest);
  remembered.set(key, vectors);
  return vectors;
}
