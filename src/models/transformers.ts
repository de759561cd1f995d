// The build bundles this file with what it exports, so the library is no dependency of the installed package.
export { AutoTokenizer, env, type PreTrainedTokenizer } from "@xenova/transformers";
