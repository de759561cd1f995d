import type { Language } from "./language.js";

export const polish: Language = {
  codes: ["pl"],
  functionWords: "i, w, na, z, nie, do, się, jest, lub, oraz, przez, dla, należy",
  safety: {
    danger: "niebezpieczeństwo",
    warning: "ostrzeżenie",
    caution: "przestroga, uwaga",
    notice: "ważne",
  },
  labels: {
    table: "tabela",
    continued: "ciąg dalszy, cd.",
  },
  quantities: {
    shortTo: "do",
  },
  roles: {
    atLeast: "co najmniej, przynajmniej",
    atMost: "(co )najwyżej, do",
    orMore: "lub więcej",
    orLess: "lub mniej",
    above: "powyżej, ponad, więcej niż, większ* niż, wyższ* niż, przekr*",
    below: "poniżej, mniej niż, mniejsz* niż, niższ* niż",
    than: "niż",
    minimum: "minimaln*, najmniejsz*",
    maximum: "maks(.), maksimum, maksymaln*, największ*",
    limit: "granic*, próg",
    nominal: "typow*",
    default: "domyśln*, fabryczn*",
    tolerance: "tolerancj*",
    not: "nie, nigdy",
    must: "musi, należy, powin*",
    when: "jeśli, jeżeli, gdy",
  },
};
