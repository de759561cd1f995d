import { describe, expect, it } from "vitest";
import { LANGUAGES } from "../../src/text/languages/index.js";
import { table, text } from "../support/written-pages.js";
import { checker } from "./checker.js";

/** A lower and an upper limit, and the headings of the least, the greatest and the default value. */
const WORDINGS = {
  en: ["at least #", "must not exceed #", "Minimum | Maximum | Default"],
  de: ["mindestens #", "darf # nicht überschreiten", "Mindestwert | Höchstwert | Werkseinstellung"],
  fr: ["au moins #", "ne doit pas dépasser #", "Mini | Maxi | Réglage usine"],
  es: ["al menos #", "no debe superar los #", "Mínimo | Máximo | Valor por defecto"],
  it: ["almeno #", "non deve superare i #", "Minimo | Massimo | Predefinito"],
  pt: ["pelo menos #", "não deve exceder #", "Mínimo | Máximo | Padrão"],
  nl: ["ten minste #", "mag # niet overschrijden", "Minimaal | Maximaal | Fabrieksinstelling"],
  ru: ["не менее #", "не должно превышать #", "Мин. | Макс. | По умолчанию"],
  uk: ["не менше #", "не повинен перевищувати #", "Мінімум | Максимум | За замовчуванням"],
  zh: ["不低于#", "不得超过#", "最小值 | 最大值 | 默认值"],
  ja: ["# 以上", "# を超えないこと", "最小値 | 最大値 | 初期値"],
  ko: ["# 이상", "# 이하", "최소 | 최대 | 기본값"],
  sv: ["minst #", "får inte överstiga #", "Minsta | Högsta | Fabriksinställning"],
  da: ["mindst #", "må ikke overstige #", "Mindste | Maks. | Fabriksindstilling"],
  no: ["minst #", "må ikke overstige #", "Minste | Maks. | Fabrikkinnstilling"],
  fi: ["vähintään #", "ei saa ylittää #", "Minimi | Maksimi | Oletus"],
  pl: ["co najmniej #", "nie może przekraczać #", "Minimalna | Maksymalna | Domyślna"],
  cs: ["alespoň #", "nesmí překročit #", "Minimální | Maximální | Výchozí"],
  sl: ["vsaj #", "ne sme presegati #", "Najmanjša | Največja | Privzeto"],
  tr: ["en az #", "en fazla #", "Asgari | Azami | Varsayılan"],
  hu: ["legalább #", "legfeljebb #", "Minimális | Maximális | Alapértelmezett"],
  ca: ["almenys #", "no ha de superar #", "Mínim | Màxim | Per defecte"],
  ro: ["cel puțin #", "nu trebuie să depășească #", "Minim | Maxim | Implicit"],
  el: ["τουλάχιστον #", "δεν πρέπει να υπερβαίνει #", "Ελάχιστο | Μέγιστο | Προεπιλογή"],
  ar: ["لا يقل عن #", "لا يزيد عن #", "الحد الأدنى | الحد الأقصى | افتراضي"],
  he: ["לפחות #", "לכל היותר #", "מינימום | מקסימום | ברירת מחדל"],
  th: ["อย่างน้อย #", "ไม่เกิน #", "ต่ำสุด | สูงสุด | ค่าเริ่มต้น"],
};

describe.each(LANGUAGES.map(({ codes }) => codes[0]))("in %s", (language) => {
  const [atLeast, atMost, headings] = WORDINGS[language];
  const claim = (wording, value) => `Zorvex ${wording.replace("#", value)}`;

  it("a bound in a sentence is confirmed by the same one, and refutes the other", () => {
    const check = checker([text(claim(atMost, "8 bar"))], { language });
    expect([atMost, atLeast].map((wording) => check(claim(wording, "8 bar")).verdict)).toEqual([
      "supported",
      "not_supported",
    ]);
  });

  it("a column's heading gives its role", () => {
    const check = checker([table([`# | ${headings}`, "Zorvex | 2 bar | 8 bar | 5 bar"])], { language });
    const asDefault = `${headings.split(" | ")[2]}: #`;
    const claims = [atLeast, atMost, asDefault].flatMap((wording) =>
      ["2 bar", "8 bar", "5 bar"].map((value) => claim(wording, value)),
    );
    expect(claims.filter((one) => check(one).verdict === "supported")).toEqual([claims[0], claims[4], claims[8]]);
  });
});
