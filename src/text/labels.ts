// How manuals name their figures and tables: "Figure 3-2", "Abb. 4", "TABLE C".

type LabelKind = "figure" | "table";

const WORDS: Record<LabelKind, string> = {
  figure: String.raw`fig(?:ure|ura|uur|ur)?s?\.?|illustration|abbildung|abb\.|bild|afbeelding|afb\.|рис(?:унок|\.)|[图図圖]`,
  table: String.raw`tables?|tableau|tabelle|tabella|tabel[al]?|tabla|tab\.|таблица|表`,
};

/** The alternatives of a regular expression with the flags "iu". */
export const labelWords = (kind: LabelKind): string => WORDS[kind];

export const LABEL_NUMBER = String.raw`(?:[-–]\s*)?(?:(?:[A-Z]{1,2}[-–.]?)?\d{1,4}(?:[-–.]\d{1,4}){0,3}[A-Z]?|[A-Z])(?![A-Z\d])`;

const LABEL = new RegExp(String.raw`^(?:(${WORDS.figure})|${WORDS.table})\s*(${LABEL_NUMBER})`, "iu");

/** One form for "Fig. 3–2" and "FIGURE 3-2"; undefined when the text does not begin with a label. */
export function labelKey(text: string): string | undefined {
  const [, figure, number] = LABEL.exec(text.trim()) ?? [];
  return (
    number &&
    `${figure ? "figure" : "table"} ${number
      .replace(/^[-–\s]+/, "")
      .replaceAll("–", "-")
      .toUpperCase()}`
  );
}
