import type { Language } from "./language.js";

export const greek: Language = {
  codes: ["el"],
  script: { letters: /\p{sc=Greek}/gu, share: 0.3 },
  labels: {
    continued: "συνέχεια",
  },
  quantities: {
    shortTo: "έως",
  },
  roles: {
    atLeast: "τουλάχιστον",
    atMost: "το πολύ, έως, μέχρι",
    orMore: "ή περισσότερο",
    orLess: "ή λιγότερο",
    above: "πάνω από, άνω των, μεγαλύτερ* από, υπερβαίνει",
    below: "κάτω από, κάτω των, μικρότερ* από",
    minimum: "ελάχιστ*, ελάχ.",
    maximum: "μέγιστ*, μέγ.",
    limit: "όριο",
    nominal: "τυπικ*",
    default: "προεπιλ*, εργοστασιακ*",
    tolerance: "ανοχή",
    not: "δεν, μην, ποτέ",
    must: "πρέπει",
    when: "εάν, αν, όταν",
  },
};
