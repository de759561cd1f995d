// The documented rules of OpenAI's chat and embedding endpoints. Each check returns what a request breaks.

const CHAT_FIELDS = ["model", "messages", "response_format", "max_completion_tokens", "max_tokens"];
const EMBEDDING_FIELDS = ["model", "input", "dimensions", "encoding_format"];
const SCHEMA_KEYWORDS = [
  ...["type", "description", "enum", "const", "anyOf", "properties", "required", "additionalProperties", "items"],
  ...["pattern", "format", "minimum", "maximum", "minItems", "maxItems"],
];
const IMAGE_SIGNATURES = { "image/png": "89504e47", "image/jpeg": "ffd8ff" };
const FULL_DIMENSIONS = { "text-embedding-3-small": 1536, "text-embedding-3-large": 3072 };

const unknownKeys = (object, known) => Object.keys(object).filter((name) => !known.includes(name));
const brokenRules = (rules) => Object.entries(rules).flatMap(([rule, holds]) => (holds ? [] : rule));

export function chatFaults(body) {
  const { model, messages = [], response_format: format } = body;
  const limit = body.max_completion_tokens ?? body.max_tokens ?? 1;
  return [
    ...unknownKeys(body, CHAT_FIELDS).map((name) => `unknown parameter ${name}`),
    ...brokenRules({
      "a model is named": typeof model === "string" && model,
      "there are messages": messages.length,
      "the token limit is a whole number that the model allows":
        Number.isInteger(limit) && limit > 0 && limit <= 16_384,
      "JSON mode needs the word JSON": format?.type !== "json_object" || /json/i.test(JSON.stringify(messages)),
    }),
    ...messages.flatMap(({ role, content }) => (typeof content === "string" ? [] : content.flatMap(partFaults(role)))),
    ...(format?.type === "json_schema" ? formatFaults(format.json_schema) : []),
  ];
}

const partFaults = (role) => (part) => {
  if (part.type === "text") return brokenRules({ "a text part has text": typeof part.text === "string" && part.text });
  const [, type, base64 = ""] = /^data:([\w/]+);base64,([A-Za-z0-9+/]+=*)$/.exec(part.image_url?.url) ?? [];
  const bytes = Buffer.from(base64, "base64");
  return brokenRules({
    "a part is text or image_url": part.type === "image_url",
    "only the user sends images": role === "user",
    "an image is a data URL of the type that it names": bytes.toString("hex", 0, 4).startsWith(IMAGE_SIGNATURES[type]),
    "an image is at most 20 MB": bytes.length <= 20e6,
    "detail is auto, low or high": [undefined, "auto", "low", "high"].includes(part.image_url?.detail),
  });
};

function formatFaults({ name, strict, schema }) {
  return [
    ...brokenRules({
      "the schema's name is up to 64 letters, digits, _ and -": /^[\w-]{1,64}$/.test(name),
      "the schema is strict": strict === true,
      "the schema's root is an object": schema.type === "object" && !schema.anyOf,
    }),
    ...schemaFaults(schema, 1),
  ];
}

function schemaFaults(schema, depth) {
  const properties = schema.properties ?? {};
  const isObject = schema.type === "object";
  const children = [...Object.values(properties), ...(schema.anyOf ?? []), ...(schema.items ? [schema.items] : [])];
  return [
    ...unknownKeys(schema, SCHEMA_KEYWORDS).map((name) => `strict mode lacks the keyword ${name}`),
    ...brokenRules({
      "every schema has a type": schema.type || schema.anyOf,
      "objects nest at most ten deep": depth <= 10,
      "an object forbids other properties": !isObject || schema.additionalProperties === false,
      "every property is required": !unknownKeys(properties, schema.required ?? []).length,
      "an array has items": schema.type !== "array" || schema.items,
    }),
    ...children.flatMap((child) => schemaFaults(child, depth + Number(isObject))),
  ];
}

/** Counts every byte as a token, which is the worst that a tokenizer can do. */
export function embeddingFaults(body) {
  const { model, dimensions = 1, encoding_format: encoding } = body;
  const sizes = [body.input].flat().map((text) => Buffer.byteLength(text));
  return [
    ...unknownKeys(body, EMBEDDING_FIELDS).map((name) => `unknown parameter ${name}`),
    ...brokenRules({
      "there are 1 to 2,048 inputs": sizes.length >= 1 && sizes.length <= 2048,
      "an input has 1 to 8,192 tokens": sizes.every((size) => size >= 1 && size <= 8192),
      "a request has at most 300,000 tokens": sizes.reduce((sum, size) => sum + size, 0) <= 300_000,
      "the model has that many dimensions": dimensions >= 1 && dimensions <= (FULL_DIMENSIONS[model] ?? Infinity),
      "the encoding is float or base64": [undefined, "float", "base64"].includes(encoding),
    }),
  ];
}
