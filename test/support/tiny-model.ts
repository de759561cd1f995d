// A text encoder small enough to write out by hand: each word's vector is looked up in a table.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { tempFolder } from "./files.js";

const SPECIAL = ["[PAD]", "[UNK]", "[CLS]", "[SEP]", "[MASK]"];
const MARKERS = ["[unused0]", "[unused1]"];

const varint = (n) => (n < 128 ? [n] : [(n & 127) | 128, ...varint(n >>> 7)]);
const integer = (field, value) => Buffer.from([...varint(field << 3), ...varint(value)]);
function message(field, ...parts) {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([Buffer.from([...varint((field << 3) | 2), ...varint(body.length)]), body]);
}

/** An ONNX model of one Gather node, in protobuf. The field numbers are those of onnx.proto. */
function embeddingLookupGraph(table, rows, dimensions) {
  const [FLOAT, INT64] = [1, 7];
  const value = (field, name, type) => message(field, message(1, name), message(2, message(1, integer(1, type))));
  const gather = message(1, message(1, "table"), message(1, "input_ids"), message(2, "states"), message(4, "Gather"));
  const shape = [integer(1, rows), integer(1, dimensions)];
  const weights = message(5, ...shape, integer(2, FLOAT), message(8, "table"), message(9, table.buffer));
  const graph = message(
    7,
    gather,
    message(2, "tiny"),
    weights,
    value(11, "input_ids", INT64),
    value(12, "states", FLOAT),
  );
  return Buffer.concat([integer(1, 7), graph, message(8, integer(2, 13))]);
}

/** The vector of the nth meaning. Rows of a Hadamard matrix stay orthogonal when quantised to their signs. */
export const meaningVector = (n, dimensions) =>
  Array.from({ length: dimensions }, (_, at) => ([...(at & (n + 1)).toString(2)].filter(Number).length % 2 ? -1 : 1));

/** Words of one group share a vector. The special tokens take the first vectors, and an unknown word gets zeros. */
export function writeTinyModel(groups, { dimensions = 32, markers = true, files = {} } = {}) {
  const meanings = [...SPECIAL, ...(markers ? MARKERS : [])].map((token) => [token]).concat(groups);
  const words = meanings.flat();
  const table = Float32Array.from(
    meanings.flatMap((group, n) =>
      group.flatMap((word) => meaningVector(n, dimensions).map((x) => (word === "[UNK]" ? 0 : x))),
    ),
  );
  const tokenizer = {
    added_tokens: SPECIAL.map((content, id) => ({ id, content, special: true })),
    normalizer: { type: "BertNormalizer", lowercase: true },
    pre_tokenizer: { type: "BertPreTokenizer" },
    post_processor: { type: "BertProcessing", cls: ["[CLS]", 2], sep: ["[SEP]", 3] },
    decoder: null,
    model: {
      type: "WordPiece",
      unk_token: "[UNK]",
      continuing_subword_prefix: "##",
      vocab: Object.fromEntries(words.map((word, id) => [word, id])),
    },
  };
  const config = { tokenizer_class: "BertTokenizer", pad_token: "[PAD]", mask_token: "[MASK]", unk_token: "[UNK]" };

  const folder = tempFolder();
  for (const name of ["onnx", "1_Pooling"]) mkdirSync(join(folder, name));
  writeFileSync(join(folder, "onnx/model.onnx"), embeddingLookupGraph(table, words.length, dimensions));
  for (const [name, json] of Object.entries({
    "tokenizer.json": tokenizer,
    "tokenizer_config.json": config,
    ...files,
  })) {
    writeFileSync(join(folder, name), JSON.stringify(json));
  }
  return folder;
}
