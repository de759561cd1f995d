import type { Language } from "./language.js";

export const turkish: Language = {
  codes: ["tr"],
  stemmer: "turkish",
  functionWords: "ve, bir, bu, için, ile, veya, olarak, değil",
  roles: {
    atLeast: "en az",
    atMost: "en fazla, en çok",
    orMore: "ve üzeri, veya daha fazla",
    orLess: "ve altı, veya daha az, kadar",
    exceeds: "üzerinde*, üstünde*, fazla, yüksek, aşar*",
    fallsBelow: "altında*, altına, az, düşük",
    minimum: "asgari, en düşük",
    maximum: "maks(.), maksimum, azami, en yüksek",
    limit: "sınır*",
    nominal: "tipik",
    default: "varsayılan, fabrika",
    tolerance: "tolerans",
    not: "değil*, *mamalı(dır), *memeli(dir)",
    must: "*malı(dır), *meli(dir)",
    when: "eğer",
  },
};
