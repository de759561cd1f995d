import type { Language } from "./language.js";

export const romanian: Language = {
  codes: ["ro"],
  stemmer: "romanian",
  roles: {
    atLeast: "cel puțin, cel puţin",
    atMost: "cel mult, până la",
    orMore: "sau mai mult",
    orLess: "sau mai puțin",
    above: "peste, mai mare de(cât), mai mult de, depăș*, depăş*",
    below: "sub, mai mic(ă) de(cât), mai puțin de",
    minimum: "minim(ă|e)",
    maximum: "maxim(ă|e)",
    limit: "limită, limita, prag",
    nominal: "tipic(ă)",
    default: "implicit(ă), din fabrică",
    tolerance: "toleranț*",
    not: "nu, niciodată",
    must: "trebuie",
    when: "dacă, când",
  },
};
