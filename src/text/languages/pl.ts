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
};
