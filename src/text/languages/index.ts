import { arabic } from "./ar.js";
import { catalan } from "./ca.js";
import { czech } from "./cs.js";
import { danish } from "./da.js";
import { german } from "./de.js";
import { greek } from "./el.js";
import { english } from "./en.js";
import { spanish } from "./es.js";
import { finnish } from "./fi.js";
import { french } from "./fr.js";
import { hebrew } from "./he.js";
import { hungarian } from "./hu.js";
import { italian } from "./it.js";
import { japanese } from "./ja.js";
import { korean } from "./ko.js";
import type { Language } from "./language.js";
import { dutch } from "./nl.js";
import { norwegian } from "./no.js";
import { polish } from "./pl.js";
import { portuguese } from "./pt.js";
import { romanian } from "./ro.js";
import { russian } from "./ru.js";
import { slovene } from "./sl.js";
import { swedish } from "./sv.js";
import { thai } from "./th.js";
import { turkish } from "./tr.js";
import { ukrainian } from "./uk.js";
import { chinese } from "./zh.js";

/** Where two languages give one word different meanings, the earlier one holds. */
export const LANGUAGES: Language[] = [
  english,
  german,
  french,
  spanish,
  italian,
  portuguese,
  dutch,
  russian,
  chinese,
  japanese,
  swedish,
  danish,
  norwegian,
  finnish,
  polish,
  czech,
  turkish,
  hungarian,
  catalan,
  romanian,
  slovene,
  ukrainian,
  greek,
  arabic,
  hebrew,
  thai,
  korean,
];
