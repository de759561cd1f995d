import { z } from "zod";
import { UserError } from "../../errors.js";

const count = z.coerce.number("a whole number").int("a whole number").min(1, "1 or more").default(1);

const Variables = z.object({
  QDRANT_URL: z.url({ protocol: /^https?$/, error: "an address such as http://localhost:6333" }),
  QDRANT_API_KEY: z
    .string()
    .trim()
    .regex(/^[ -~]*$/, "the key alone, in plain ASCII")
    .optional(),
  QDRANT_COLLECTION: z
    .string()
    .regex(/^[\w-]{1,200}$/, "a name of letters, digits, _ and -")
    .default("manuals"),
  MANUAL_MCP_QDRANT_SHARDS: count,
  MANUAL_MCP_QDRANT_REPLICAS: count,
  MANUAL_MCP_QDRANT_QUANTIZATION: z.enum(["scalar", "binary", "none"], "scalar, binary or none").default("scalar"),
});

export interface QdrantSettings {
  url: URL;
  apiKey: string | undefined;
  collection: string;
  shards: number;
  replicas: number;
  quantization: "scalar" | "binary" | "none";
}

/** An empty variable counts as unset, which is how a compose file passes one on. */
export function readSettings(env: NodeJS.ProcessEnv): QdrantSettings {
  const { data, error } = Variables.safeParse(Object.fromEntries(Object.entries(env).filter(([, value]) => value)));
  if (!data) {
    const [issue] = error.issues;
    throw new UserError(`${issue?.path.join()} is not valid. Set it to ${issue?.message}.`);
  }
  return {
    url: new URL(data.QDRANT_URL),
    apiKey: data.QDRANT_API_KEY,
    collection: data.QDRANT_COLLECTION,
    shards: data.MANUAL_MCP_QDRANT_SHARDS,
    replicas: data.MANUAL_MCP_QDRANT_REPLICAS,
    quantization: data.MANUAL_MCP_QDRANT_QUANTIZATION,
  };
}
