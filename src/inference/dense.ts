// Runs a sentence embedding model. One pass gives the pooled vector, a vector for each token and, on request,
// attention.
import { readSettings } from "./model-folder.js";
import { wordsOfTokens } from "./token-words.js";
import { loadTransformer } from "./transformer.js";
import { sumOf, unitLength } from "./vectors.js";

export interface WordVector {
  /** The word that this token is a piece of; empty where it stands for no word. */
  word: string;
  vector: Float32Array;
}

export interface EmbeddedText {
  pooled: Float32Array;
  tokens: WordVector[];
  /** Each word with the attention that its pieces get together. */
  attention?: [word: string, weight: number][];
}

type DenseModel = (texts: string[], role: "query" | "passage") => Promise<EmbeddedText[]>;

export async function loadDenseModel(folder: string, options: { attention: boolean }): Promise<DenseModel> {
  const transformer = await loadTransformer(folder, options);
  const pooling = readSettings<{ pooling_mode_cls_token: boolean }>(folder, "1_Pooling/config.json");
  const { prompts } = readSettings<{ prompts: Record<string, string> }>(folder, "config_sentence_transformers.json");
  const prefixes = { query: prompts?.query ?? "", passage: prompts?.passage ?? prompts?.document ?? "" };

  return async (texts, role) => {
    const batch = texts.map((text) => ({ ids: transformer.idsOf(prefixes[role] + text) }));
    return (await transformer.encode(batch)).map(({ states, attention }, index) => {
      const words = wordsOfTokens(transformer.tokenizer, batch[index]?.ids ?? []);
      const tokens = states.map((vector, at) => ({ word: words[at]?.text ?? "", vector }));
      const ofWords = tokens.filter(({ word }) => word);
      return {
        pooled: unitLength(sumOf(pooling.pooling_mode_cls_token ? states.slice(0, 1) : states)),
        tokens: ofWords.length ? ofWords : tokens.slice(0, 1),
        attention: attention && attentionByWord(words, attention),
      };
    });
  };
}

function attentionByWord(words: { text: string }[], attention: number[]): [string, number][] {
  const sums = new Map<{ text: string }, number>();
  for (const [at, word] of words.entries()) sums.set(word, (sums.get(word) ?? 0) + (attention[at] ?? 0));
  return [...sums].filter(([{ text }]) => text).map(([{ text }, weight]) => [text, weight]);
}
