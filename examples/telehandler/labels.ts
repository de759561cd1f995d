// The example manual's labels. Pages and values come from what the typesetter laid out, never from the product's output.
import type { Labels } from "../../score/labels.js";
import type { PrintedTable, Typesetter } from "./typesetter.js";

/** A value that differs between models. */
interface Specification {
  page: number;
  name: string;
  model: string;
  value: string;
}

/** Questions in a technician's words, each with the printed words that answer it, and some with other wordings. */
const QUESTIONS: [question: string, answer: string, also?: string[]][] = [
  ["how tight should the oil drain plug be", "tighten it to 48 Nm", ["drain plug torque", "changing the engine oil"]],
  ["torque for the screws of the return filter cover", "crosswise to 27 Nm"],
  ["torque of the DEF dosing unit's screws", "tighten the screws to 11 Nm"],
  ["part number of the return filter element", "NV-40718"],
  ["why is the DEF line heated", "the fluid freezes in cold weather"],
  ["how do I get to the diagnostics menu", "Hold the menu button for four seconds"],
  [
    "the boom drifts down with a load on it",
    "Lift cylinder seal leaks inside",
    ["boom lowers by itself", "cylinder drift"],
  ],
  ["hydraulic oil gets too hot", "Cooler fins are blocked", ["hydraulic system overheats", "high oil temperature"]],
  ["the pump is noisy and the oil is foamy", "Air enters the suction hose"],
  ["which oil goes into the axles", "SAE 80W-90", ["axle lubricant grade", "recommended fluids"]],
  ["how often is the engine oil changed", "Every 400 hours"],
  ["torque of an M12 bolt of class 10.9", "108 Nm"],
  ["which fuse is for the work lights", "Work lights"],
  ["fuel tank capacity of the 730", "(140 L)"],
  ["how much coolant does the 940 hold", "(24 L)"],
  ["hydraulic system capacity of a 520 with outriggers", "(163 L)"],
];

const WARNINGS: [question: string, warning: string][] = [
  ["how do I make the machine safe before work", "A raised boom can fall and kill"],
  ["how do I change the engine oil", "Hot oil scalds"],
  ["how do I replace the DEF dosing unit", "Wait three minutes after stopping the engine"],
  ["how do I replace the hydraulic return filter", "Relieve hydraulic pressure before opening the reservoir"],
  ["how do I fit a wheel", "A loose wheel can come off"],
];

/** Questions of several parts, with the printed words that answer each part. */
const COMPARISONS: [question: string, ...answers: string[]][] = [
  ["Compare the fuel tank capacity of the 730 and the 940", "(140 L)", "(165 L)"],
  ["What are the wheel nut torque and the main relief pressure of the 730?", "475 Nm", "238 bar"],
  ["What is the rated load of the 410, and how often is the return filter replaced?", "2,100 kg", "Every 900 hours"],
];

const textsOn = ({ paragraphs, tables }: Typesetter): { page: number; text: string }[] => [
  ...paragraphs,
  ...tables.flatMap(({ page, rows }) => rows.flat().map((text) => ({ page, text }))),
];

function pagesWith(pdf: Typesetter, words: string): number[] {
  const pages = textsOn(pdf).flatMap(({ page, text }) => (text.includes(words) ? page : []));
  if (!pages.length) throw new Error(`The example manual no longer says "${words}". Change its label too.`);
  return [...new Set(pages)];
}

const tablesHeaded = ({ tables }: Typesetter, first: string): PrintedTable[] =>
  tables.filter(({ header }) => header?.[0] === first);

const modelsIn = (text = ""): string[] => (/^\d{3}(, \d{3})*$/.test(text) ? text.split(", ") : []);

/** From the tables that have a column for each model, and from the one that has a row for each. */
function specificationsOf(pdf: Typesetter): Specification[] {
  const inColumns = pdf.tables.flatMap(({ page, header = [], rows }) =>
    rows.flatMap(([label = "", ...values]) => {
      const name = `${label.replace("*", "").toLowerCase()}${header[0] === "Valve" ? " pressure" : ""}`;
      return values.flatMap((value, at) => modelsIn(header[at + 1]).map((model) => ({ page, name, model, value })));
    }),
  );
  const inRows = tablesHeaded(pdf, "Model").flatMap(({ page, rows }) =>
    rows.flatMap(([models, , value = ""]) =>
      modelsIn(models).map((model) => ({ page, name: "wheel nut torque", model, value })),
    ),
  );
  return [...inColumns, ...inRows];
}

/** For each value a true claim, and false ones with another model's value and with another row's. */
function claimsOf(specifications: Specification[]): Labels["claims"] {
  const unitOf = (value: string): string | undefined => value.split(" ")[1];
  return specifications.flatMap(({ page, name, model, value }) => {
    const claim = (stated: string): string => `The ${name} of the ${model} is ${stated}.`;
    const others = specifications.filter(
      (other) => other.page === page && other.value !== value && unitOf(other.value) === unitOf(value),
    );
    const wrong = {
      other_model: others.find((other) => other.name === name),
      other_row: others.find((other) => other.model === model),
    };
    return [
      { page, claim: claim(value), holds: true },
      ...Object.entries(wrong).flatMap(([kind, other]) =>
        other ? { page, claim: claim(other.value), holds: false, kind } : [],
      ),
    ];
  });
}

function codesOf(pdf: Typesetter): Labels["codes"] {
  const from = (tables: PrintedTable[], read: (cells: string[]) => (string | undefined)[]): Labels["codes"] =>
    tables.flatMap(({ page, rows }) =>
      rows.map(read).flatMap(([code, meaning]) => (code && meaning ? { code, pages: [page], answer: [meaning] } : [])),
    );
  return [
    ...from(tablesHeaded(pdf, "SPN"), ([spn, fmi, fault]) => [`SPN ${spn} FMI ${fmi}`, fault]),
    ...from(tablesHeaded(pdf, "Fuse"), ([fuse, , protects]) => [fuse, protects]),
    ...from(pdf.tables, ([name, number]) => (number?.startsWith("NV-") ? [number, name] : [])),
  ];
}

/** Near misses: each code with its first number raised by one, unless the manual has that code too. */
function absentCodesOf(codes: Labels["codes"]): string[] {
  const printed = codes.map(({ code }) => code);
  const raised = printed.map((code) => code.replace(/\d+/, (number) => String(Number(number) + 1)));
  return [...new Set(raised.filter((code) => !printed.includes(code)).map((code) => code.replace(/ FMI.*/, "")))];
}

export function labelsOf(pdf: Typesetter): Omit<Labels, "identity"> {
  const specifications = specificationsOf(pdf);
  const codes = codesOf(pdf);
  return {
    rows: pdf.tables.flatMap(({ page, header, rows }) =>
      rows.map((cells) => ({ page, cells: cells.filter(Boolean), heading: header?.at(-1) })),
    ),
    breaks: [...new Set(pdf.tables.map(({ page }) => page))].map((page) => ({
      page,
      table_continues: pdf.tables.some((next) => next.page === page + 1 && next.continued),
    })),
    questions: [
      ...QUESTIONS.map(([question, answer, also]) => ({
        question,
        pages: pagesWith(pdf, answer),
        answer: [answer],
        also,
      })),
      ...specifications.map(({ page, name, model, value }) => ({
        question: `${name} of the ${model}`,
        pages: [page],
        answer: [value],
      })),
    ],
    codes,
    absent_codes: absentCodesOf(codes),
    warnings: WARNINGS.map(([question, warning]) => ({ question, warning, pages: pagesWith(pdf, warning) })),
    comparisons: COMPARISONS.map(([question, ...answers]) => ({
      question,
      needs: answers.map((answer) => pagesWith(pdf, answer)),
    })),
    claims: claimsOf(specifications),
  };
}
