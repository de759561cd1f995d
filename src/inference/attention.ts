// Makes an ONNX model also output its attention weights, from which BM42 takes its term weights.
import { UserError } from "../errors.js";

const SOFTMAX_OUTPUT = /\/encoder\/layer\.(\d+)\/attention\/self\/Softmax_output_0/g;

// Field numbers of onnx.proto.
const MODEL_GRAPH = 7;
const GRAPH_OUTPUT = 12;
const VALUE_NAME = 1;

/**
 * The model with its last layer's attention added as the last output. Protobuf merges a repeated message
 * into the one before it, so appending a graph that holds only the new output is enough.
 */
export function withAttentionOutput(model: Buffer): Buffer {
  const layers = [...model.toString("latin1").matchAll(SOFTMAX_OUTPUT)];
  const [name] = layers.sort((a, b) => Number(a[1]) - Number(b[1])).at(-1) ?? [];
  if (!name)
    throw new UserError("BM42 needs a BERT model's attention, which this model lacks. Use MANUAL_MCP_SPARSE=bm25.");
  return Buffer.concat([model, field(MODEL_GRAPH, field(GRAPH_OUTPUT, field(VALUE_NAME, Buffer.from(name))))]);
}

/** A length-delimited field of fewer than 128 bytes, whose tag and length are then one byte each. */
function field(number: number, content: Buffer): Buffer {
  return Buffer.concat([Buffer.from([(number << 3) | 2, content.length]), content]);
}
