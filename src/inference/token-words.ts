import type { PreTrainedTokenizer } from "@xenova/transformers";

/**
 * For each token id, the whole word that it is a piece of; empty for punctuation and the model's own markers. The
 * pieces of one word share one object.
 */
export function wordsOfTokens(tokenizer: PreTrainedTokenizer, ids: number[]): { text: string }[] {
  const pieces = tokenizer.model.convert_ids_to_tokens(ids);
  // WordPiece marks the pieces that continue a word; SentencePiece and byte-level BPE mark those that start one.
  const marksStarts = pieces.some((piece) => /^[▁Ġ]/.test(piece));
  let word = { text: "" };
  return pieces.map((piece) => {
    const letters = piece.replace(/^(##|▁|Ġ)/, "");
    const isWord = /[\p{L}\p{N}]/u.test(letters) && !tokenizer.special_tokens.includes(piece);
    const continuesWord = isWord && word.text && (marksStarts ? letters === piece : letters !== piece);
    if (continuesWord) word.text += letters;
    else word = { text: isWord ? letters : "" };
    return word;
  });
}
