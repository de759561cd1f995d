const INVISIBLE = /(?![\t\n\u200c\u200d])[\p{Cc}\p{Cf}]/gu;
/** The bracket of anything that a model could take for our tag, however it is spaced or cased. */
const TAG_BRACKET = /[<＜﹤](?=[\s/／\p{Cf}]*d[\s\p{Cf}]*a[\s\p{Cf}]*t[\s\p{Cf}]*a)/giu;

/** Text from a manual or a user, as it stands in a prompt: inside a tag that the text cannot close or open again. */
export function quotedData(name: string, text: string): string {
  return `<data name="${name}">\n${text.replace(INVISIBLE, "").replace(TAG_BRACKET, "&lt;")}\n</data>`;
}
