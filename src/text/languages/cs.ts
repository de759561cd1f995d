import type { Language } from "./language.js";

export const czech: Language = {
  codes: ["cs"],
  stemmer: "czech",
  functionWords: "a, na, se, je, v, pro, nebo, při, že, jsou, být, není",
  safety: {
    danger: "nebezpečí",
    warning: "varování, výstraha",
    caution: "pozor, upozornění",
    notice: "důležité",
  },
  labels: {
    table: "tabulka",
    continued: "pokračování",
  },
  quantities: {
    shortTo: "až",
  },
  roles: {
    atLeast: "alespoň, nejméně",
    atMost: "nejvýše, až, do, nesmí překročit",
    orMore: "nebo více, a více",
    orLess: "nebo méně",
    above: "nad, více než, větší než, vyšší než, překroč*",
    below: "pod, méně než, menší než, nižší než",
    than: "než",
    minimum: "minimáln*, nejmenší, nejnižší",
    maximum: "maximáln*, největší, nejvyšší",
    limit: "mez(ní)",
    nominal: "typick*",
    default: "výchozí, tovární",
    tolerance: "tolerance",
    not: "ne, nesmí, není, nikdy",
    must: "musí",
    when: "pokud, když, jestliže",
  },
};
