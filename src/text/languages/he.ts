import type { Language } from "./language.js";

export const hebrew: Language = {
  codes: ["he"],
  script: { letters: /\p{sc=Hebrew}/gu, share: 0.3 },
  quantities: {
    shortTo: "עד",
  },
  roles: {
    atLeast: "לפחות, לא פחות מ(-)",
    atMost: "לכל היותר, לא יותר מ(-), לא יעלה על, לא תעלה על",
    orMore: "או יותר, ומעלה, לפחות",
    orLess: "או פחות, ומטה, לכל היותר",
    above: "מעל( ל-), יותר מ(-), עולה על",
    below: "מתחת ל(-), פחות מ(-)",
    minimum: "מינימום, מינימלי, מזערי",
    maximum: "מקסימום, מקסימלי, מרבי",
    nominal: "אופייני",
    default: "ברירת מחדל, ברירת המחדל",
    tolerance: "סבולת",
    must: "חייב, צריך",
    when: "כאשר",
  },
};
