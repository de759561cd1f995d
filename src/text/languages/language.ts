// What the product knows of one language. To add a language, write a file of this type and list it in index.ts.
import type { UnitSymbol } from "../unit-symbols.js";

/**
 * Words and phrases in lower case, separated by commas. They are plain text, with two abbreviations: brackets hold
 * optional letters, as in "cause(s)" and "welche(m|n|r|s)", and "*" stands for any letters, as in "*handbuch".
 */
export type Words = string;

/**
 * Every list is optional. A page is read before its language is known, so most lists are matched in text of any
 * language: leave out a word that means something else in another one.
 */
export interface Language {
  /** The ISO 639-1 code, followed by any other code that a PDF may declare for the language. */
  codes: [string, ...string[]];
  /** For a language that its letters identify: those letters, and the least share of a text's letters that they make. */
  script?: { letters: RegExp; share: number };
  /** The name of its Snowball stemmer. */
  stemmer?: string;
  /** Removed before stemming: the letters typed in place of accents, like the "e" of "Tuer" for "Tür". */
  keyboardSpelling?: RegExp;
  /** Set when a compound is written as one word, so that "Filter" must find "Flusenfilter". */
  writesCompounds?: true;
  /** Set when a capital letter is no sign that a label or a sentence begins. */
  capitalisesNouns?: true;
  /** The commonest words of running text. They identify the language, and are never keywords. */
  functionWords?: Words;
  /** The words that only frame a question. Search ignores them, in manuals of this language. */
  stopWords?: Words;
  grammar?: Partial<Grammar>;
  safety?: Partial<Safety>;
  labels?: Partial<Labels>;
  quantities?: Partial<Quantities>;
  /** Matched only in text of this language. Those of English are matched in all. */
  roles?: Partial<Roles>;
  /** The language's names and abbreviations of units. Case counts in one of fewer than three letters. */
  units?: Partial<Record<UnitSymbol, Words>>;
  /** Symbols that are something else in other languages, each as long as the one that it stands for. */
  localUnits?: Record<string, UnitSymbol>;
  models?: Partial<Models>;
  /** The words that say what a number is the code of. */
  codeKinds?: Partial<Record<CodeKind, Words>>;
  codeLists?: Partial<CodeLists>;
  /** What a word of `codeKinds` is joined with in a compound: "code" in "Fehlercode". */
  codeCompoundEndings?: Words;
  /** The words by which a heading names a kind of job. Those under `general` show that it names no component. */
  jobs?: Partial<Record<Job | "general", Words>>;
  document?: Partial<DocumentWords>;
  preparation?: Partial<Preparation>;
  questions?: Partial<Questions>;
  /** Groups of spellings of one word, with a semicolon or a new line after each group. Used for search only. */
  spellings?: Words;
  /** Groups of words that often mean the same, written like `spellings`. Used for search only. */
  synonyms?: Words;
  /** Groups of words that rule each other out, written like `spellings`. Used for checking claims only. */
  opposites?: Words;
}

interface CodeLists {
  /** The words that say "code" outright, where "No." may only count a table's rows. */
  code: Words;
  /** The title of a list that names what is described elsewhere. */
  summary: Words;
  /** What FMI stands for. */
  failureMode: Words;
}

interface Grammar {
  and: Words;
  /** Forms of "and" that are letters or prepositions in other languages. */
  shortAnd: Words;
  or: Words;
  /** "but", "whereas": the words that begin a contrasting clause. */
  but: Words;
  articles: Words;
  prepositions: Words;
  /** The prepositions that join the nouns of one name: "of". */
  possessive: Words;
  /** "no", "without": the words that negate the word after them. */
  negations: Words;
  /** Words that a cell or a sentence cannot end with, so that its next line must continue it. */
  unfinished: Words;
  /** Words before which a hyphen is left hanging on purpose, as in "pre- and post-delivery". */
  afterHangingHyphen: Words;
  /** First halves of compounds that keep their hyphen when a line ends after it: "self-", "heavy-". */
  hyphenatedPrefixes: Words;
  yesOrNo: Words;
  /** Other pairs of answers on the branches of a flow chart: "pass/fail". */
  outcomes: Words;
  /** Abbreviations whose full stop ends no sentence, without that stop: "approx". */
  abbreviations: Words;
  /** What is set raised after a number to make it an ordinal: the "nd" of "2nd". */
  ordinalEndings: Words;
}

export type Severity = "danger" | "warning" | "caution" | "notice";

/** The signal words of each severity, and the words that tell a safety message from other text. */
interface Safety extends Record<Severity, Words> {
  /** The signal word of a remark that is no safety message. */
  note: Words;
  /** Other words that open such a remark, but may also head a table's column: "Example". */
  aside: Words;
  hazards: Words;
  precautions: Words;
}

interface Labels {
  figure: Words;
  table: Words;
  /** Words that label a table when they stand at one, and may otherwise head a section: "Chart 4". */
  chart: Words;
  section: Words;
  appendix: Words;
  /** Words that number a division in a heading, but mean something else in a sentence: "Part 2". */
  division: Words;
  page: Words;
  step: Words;
  footnote: Words;
  /** What opens a remark in a table's last row, besides `safety.note`: "Source". */
  tableRemark: Words;
  /** What follows a label in a sentence that cites it, in a script that has no lower case to show that. */
  asShown: Words;
  /** What leads from a label to the publication that has it: "of" in "Section 4 of the engine manual". */
  citedIn: Words;
  /** What shows that publication to be the one in hand. */
  thisOne: Words;
  /** The kinds of publication that are cited so. */
  publications: Words;
  legend: Words;
  contents: Words;
  index: Words;
  continued: Words;
  /** The last word of "continued on next page". */
  otherPage: Words;
  blankPage: Words;
  /** Words that commonly head the columns of a table. */
  columns: Words;
}

interface Quantities {
  /** The numbers as words, in order from zero. */
  numbers: Words;
  /** The first ordinals as words, in order from "first". */
  ordinals: Words;
  /** The word between the ends of a range. */
  to: Words;
  /** Forms of `to` that mean something else in other places or languages, and so count only between two numbers. */
  shortTo: Words;
  between: Words;
  /** The heading of a column of units. */
  unitColumn: Words;
  /** Spellings of units that are also ordinary words, like the "in" of "put 5 in the tank". */
  unitsAlsoWords: Words;
  /** Words that show such a spelling before them to be a unit all the same: "5 in long". */
  afterUnit: Words;
}

/** The words that say what a quantity is for its subject. */
export interface Roles {
  /** What stands before a lower bound, and before an upper one. */
  atLeast: Words;
  atMost: Words;
  /** What stands after a lower bound, and after an upper one. */
  orMore: Words;
  orLess: Words;
  /** Comparisons that stand before the number. A negation turns them round: "not above". */
  above: Words;
  below: Words;
  /** Comparisons that stand after it. */
  exceeds: Words;
  fallsBelow: Words;
  /** What shows a comparison that the lists above lack. */
  than: Words;
  /** Words that name a bound anywhere in a statement, or head a column of them. */
  minimum: Words;
  maximum: Words;
  /** Words for a bound that do not say which. */
  limit: Words;
  /** Words that say that a value is allowed, or is called for, and so fit a bound without naming it. */
  allows: Words;
  needs: Words;
  /** Words for a fault or its remedy. "Replace it if it is over 5" gives the same limit as "at most 5". */
  trouble: Words;
  nominal: Words;
  default: Words;
  tolerance: Words;
  /** What may stand between a bound's words and its number. */
  about: Words;
  /** What negates a statement, and what negates only the word after it: "no more than", but "with no load". */
  not: Words;
  no: Words;
  /** What makes a requirement of a statement, and what makes a condition of it. */
  must: Words;
  when: Words;
}

interface Models {
  model: Words;
  /** What may follow `model`: "Model No.", "Model name". */
  number: Words;
  except: Words;
  /** Other words that stand in a list of models: "for", "only". */
  filler: Words;
  /** The title of the tables whose columns are often models. */
  specifications: Words;
  /** What opens a manual's statement of the models that it is for: "applies to", "valid for". */
  scope: Words;
  /** Words that make a model an example, or the first or last of an open range: "such as", "and above". */
  openEnded: Words;
  /** What makes a rating the name of a machine when it stands before it, as in "the 5 hp", or after it, as in "5 hp units". */
  beforeRating: Words;
  afterRating: Words;
}

/** "any" is a word such as "code" or "No.", which marks a code without saying of what. */
export type CodeKind = "fault" | "parameter" | "register" | "part" | "command" | "any";

export type Job =
  | "troubleshooting"
  | "replacement"
  | "removal"
  | "installation"
  | "adjustment"
  | "inspection"
  | "maintenance"
  | "operation"
  | "specification"
  | "safety";

/** How a publication names itself. */
interface DocumentWords {
  /** "service" and "parts" in "service and parts manual". */
  subjects: Words;
  /** "manual" and "guide" after the subjects. */
  nouns: Words;
  /** Whole names of kinds of publication. */
  types: Words;
  revision: Words;
  /** The title of its list of changes. */
  history: Words;
  /** "Publication" in "Publication No. 123". */
  numbered: Words;
}

/** What a job needs before its first step. */
interface Preparation {
  /** The title of what must be done or be true first. */
  conditions: Words;
  /** The title of the tools, parts and materials. */
  supplies: Words;
  /** The words by which a sentence puts one job ahead of another. */
  first: Words;
}

/** The small words by which a compound question is put together. */
interface Questions {
  questionWords: Words;
  /** Question words that a noun follows: "how much oil", "which fuse". */
  which: Words;
  auxiliaries: Words;
  /** What follows the auxiliary in a yes-or-no question. */
  subjects: Words;
  pronouns: Words;
  /** How a question for a named thing begins: "what is". */
  frames: Words;
  /** How a question for a procedure begins, without accents. */
  asksForSteps: Words;
  /** What a question for a figure has in it, without accents. */
  asksForFigure: Words;
  /** How a question for reasons or precautions begins. */
  asksForContext: Words;
  versus: Words;
  difference: Words;
  /** "in" in "the difference in weight". */
  differenceIn: Words;
  /** What stands before two compared things: "compare". */
  compare: Words;
  /** What stands between them, besides "and". */
  compareWith: Words;
  /** What stands after them: "compared". */
  compared: Words;
  than: Words;
  /** "heavier", "more", "the same": what makes a comparison of a question with "or" or "and" in it. */
  degrees: Words;
  respectively: Words;
  both: Words;
  /** What manuals of any trade give figures for. */
  properties: Words;
  /** Verbs and adverbs that show a stretch of a question to describe a symptom, and not to name a thing. */
  symptoms: Words;
}
