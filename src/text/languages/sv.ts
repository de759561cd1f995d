import type { Language } from "./language.js";

export const swedish: Language = {
  codes: ["sv"],
  stemmer: "swedish",
  writesCompounds: true,
  functionWords: "och, att, det, som, för, med, är, på, av, inte, till, den, ska, om, eller",
  safety: {
    danger: "fara",
    warning: "varning",
    caution: "försiktighet",
    notice: "viktigt",
  },
  labels: {
    figure: "figur",
    table: "tabell",
    continued: "fortsättning",
  },
  quantities: {
    shortTo: "till",
  },
  roles: {
    atLeast: "minst, åtminstone",
    atMost: "högst, upp till",
    orMore: "eller mer",
    orLess: "eller mindre",
    above: "över, mer än, högre än, större än, överstig*, överskrid*",
    below: "under, mindre än, lägre än, understig*",
    than: "än",
    minimum: "minsta, lägsta, minimal*",
    maximum: "högsta, största, maximal*",
    limit: "gräns*",
    nominal: "nominell*, typisk*",
    default: "fabriks*, standardvärde*, förinställ*",
    tolerance: "tolerans",
    not: "inte, aldrig, ej",
    must: "måste, ska(ll), bör, får",
    when: "om, när",
  },
};
