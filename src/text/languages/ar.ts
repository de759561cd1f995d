import type { Language } from "./language.js";

export const arabic: Language = {
  codes: ["ar"],
  script: { letters: /\p{sc=Arabic}/gu, share: 0.3 },
  stemmer: "arabic",
  quantities: {
    shortTo: "إلى",
  },
  roles: {
    atLeast: "لا يقل عن, لا تقل عن",
    atMost: "لا يزيد عن, لا تزيد عن, لا يتجاوز, لا تتجاوز, حتى",
    orMore: "أو أكثر, على الأقل",
    orLess: "أو أقل, على الأكثر",
    above: "أكثر من, أعلى من, أكبر من, فوق, يتجاوز, تتجاوز",
    below: "أقل من, أدنى من, تحت",
    minimum: "الأدنى, حد أدنى, الدنيا",
    maximum: "الأقصى, أقصى, القصوى",
    nominal: "نموذجي",
    default: "افتراضي, المصنع",
    tolerance: "التفاوت",
    must: "يجب",
    when: "إذا, عندما",
  },
};
