import type { Language } from "./language.js";

export const portuguese: Language = {
  codes: ["pt"],
  stemmer: "portuguese",
  functionWords: "o, os, do, da, que, para, com, não, uma, em, dos, das, ao, é, na, no, de, se, ou",
  stopWords: `a, ao, as, com, como, da, das, de, deve, devo, do, dos, e, em, fazer, meu, minha, na, no, o, onde, os,
    ou, para, por, posso, quais, qual, quando, quanto, que, se, significa, são, um, uma`,
  grammar: {
    shortAnd: "e",
    or: "ou",
    prepositions: "de, para",
    negations: "sem",
  },
  safety: {
    danger: "perigo",
    warning: "advertência",
    caution: "atenção, cuidado",
    notice: "aviso, importante",
    note: "nota",
    hazards: "risco de, perigo*",
    precautions: "nunca",
  },
  labels: {
    figure: "figura",
    table: "tabela",
    section: "capítulo",
    page: "página, pág.",
    step: "passo",
    legend: "legenda",
    contents: "índice, sumário",
    continued: "continuação, continua",
    otherPage: "página, anterior",
    blankPage: "intencionalmente",
    columns: "descrição, valor, causa",
  },
  quantities: {
    between: "entre",
    atLeast: "pelo menos, (no )mínimo",
    atMost: "(no )máximo",
    unitColumn: "unidade(s)",
  },
  units: {
    L: "litro",
    m: "metro",
    s: "segundo",
    min: "minuto",
    h: "hora",
  },
  models: {
    model: "modelo(s)",
    except: "exceto",
  },
  codeKinds: {
    fault: "erro, falha, alarme",
    parameter: "parâmetro",
    any: "número, código",
  },
  document: {
    types: "manual de *",
  },
  questions: {
    questionWords: "qual, quais, quanto(s), quanta(s), quando, onde, como",
    frames: "qual é",
    asksForSteps: "como",
    difference: "diferença(s)",
    respectively: "respectivamente",
  },
};
