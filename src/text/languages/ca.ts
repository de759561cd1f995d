import type { Language } from "./language.js";

export const catalan: Language = {
  codes: ["ca"],
  stemmer: "catalan",
  quantities: {
    shortTo: "a",
  },
  roles: {
    atLeast: "almenys",
    atMost: "fins a",
    orMore: "o més",
    orLess: "o menys",
    above: "més de, superior(s) a, per sobre de, supera(r)",
    below: "menys de, inferior(s) a, per sota de",
    minimum: "mínim(a|s|es)",
    maximum: "màx(.), màxim(a|s|es)",
    limit: "límit(s)",
    nominal: "típic(a)",
    default: "per defecte, de fàbrica",
    tolerance: "tolerància",
    not: "no, mai",
    must: "ha de, han de, cal",
    when: "si, quan",
  },
};
