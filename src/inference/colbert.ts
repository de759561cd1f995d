// Runs a late-interaction model as ColBERT was trained: with marker tokens, and with queries padded by mask tokens.
import type { WordVector } from "./dense.js";
import { readSettings } from "./model-folder.js";
import { wordsOfTokens } from "./token-words.js";
import { loadTransformer, MAX_TOKENS, type Sequence } from "./transformer.js";

interface Settings {
  query_token_id: string;
  doc_token_id: string;
  query_maxlen: number;
  attend_to_mask_tokens: boolean;
}

const COLBERT_DEFAULTS: Settings = {
  query_token_id: "[unused0]",
  doc_token_id: "[unused1]",
  query_maxlen: 32,
  attend_to_mask_tokens: false,
};

type ColbertModel = (texts: string[], role: "query" | "passage") => Promise<WordVector[][]>;

export async function loadColbertModel(folder: string): Promise<ColbertModel> {
  const { tokenizer, idsOf, encode } = await loadTransformer(folder);
  const settings = { ...COLBERT_DEFAULTS, ...readSettings<Settings>(folder, "artifact.metadata") };

  const marked = (text: string, marker: string): number[] => {
    const id = tokenizer.model.tokens_to_ids.get(marker);
    if (id === undefined) throw new Error(`its vocabulary lacks the marker ${marker}`);
    return idsOf(text, MAX_TOKENS - 1).toSpliced(1, 0, id);
  };
  const query = (text: string): Sequence => {
    const ids = marked(text, settings.query_token_id);
    const masks = Array<number>(Math.max(0, settings.query_maxlen - ids.length)).fill(tokenizer.mask_token_id);
    return { ids: [...ids, ...masks], attended: settings.attend_to_mask_tokens ? undefined : ids.length };
  };
  const passage = (text: string): Sequence => ({ ids: marked(text, settings.doc_token_id) });

  return async (texts, role) => {
    const batch = texts.map(role === "query" ? query : passage);
    return (await encode(batch)).map(({ states }, index) => {
      const words = wordsOfTokens(tokenizer, batch[index]?.ids ?? []);
      // A query keeps every token, masks too. A passage keeps its opening token, its marker and the pieces of words.
      const kept = role === "query" ? states : states.filter((_, at) => at < 2 || words[at]?.text);
      return kept.map((vector) => ({ word: "", vector }));
    });
  };
}
