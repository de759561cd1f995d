import type { Language } from "./language.js";

export const ukrainian: Language = {
  codes: ["uk"],
  script: { letters: /[іїє]/gu, share: 0.02 },
  quantities: {
    shortTo: "до",
  },
  roles: {
    atLeast: "щонайменше, принаймні",
    atMost: "щонайбільше, до",
    orMore: "і більше, або більше",
    orLess: "і менше, або менше",
    above: "більше( ніж), понад, вище, перевищ*",
    below: "менше( ніж), нижче",
    minimum: "мін., мінімум, мінімальн*, не менше",
    maximum: "макс(.), максимум, максимальн*, не більше",
    limit: "межа, поріг",
    nominal: "типов*",
    default: "за замовчуванням, заводськ*",
    tolerance: "допуск",
    not: "не",
    must: "повин*, має, необхідно",
    when: "якщо, коли",
  },
};
