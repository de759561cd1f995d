// Checks a claim against the pages that it cites. The burden of proof is on "supported".
import type { ManualFacts } from "../manual/manual.js";
import { labelsFitting, type ManualModels } from "../manual/model-families.js";
import { codesIn } from "../text/codes/find-codes.js";
import { type CheckedValue, VERDICT_OF } from "./checked-value.js";
import type { CitedPage } from "./cited-pages.js";
import { withDoubts } from "./doubts.js";
import { checkStatement } from "./judge/check-statement.js";
import { cueMaker } from "./judge/fit.js";
import { nameTerms } from "./names.js";
import { valuesInQuotation, withinQuotation } from "./quotation.js";
import { checkedValue } from "./quoted.js";
import { type Claim, readClaim } from "./read/claim.js";
import { pageReader, readingOf } from "./read/page-reader.js";
import type { PageValue } from "./read/page-value.js";
import { valuesOn } from "./read/page-values.js";
import type { Reading, StatedValue } from "./read/stated-values.js";

export interface ClaimCheck {
  /** "unchecked" is a claim with no number or code, of which nothing can be said. */
  verdict: "supported" | "uncertain" | "not_supported" | "unchecked";
  values: CheckedValue[];
  /** Set when the caller gave a quotation. */
  quote_found?: boolean;
}

export interface Citation {
  claim: string;
  /** The row and column, in the manual's words. */
  subject?: string;
  /** The words of the page that the claim rests on. */
  quote?: string;
}

type Facts = ManualModels & Pick<ManualFacts, "language">;

/** Bounds the work: each value is compared with every other on the page. */
const MAX_VALUES = 30;
const SKIPPED = { status: "unchecked", problem: "Not checked: put it in a shorter claim." } as const;

export function checkClaim(citation: Citation, cited: CitedPage[], manual: Facts): ClaimCheck {
  const reading = readingOf(
    cited.map(({ page }) => page),
    manual.language,
  );
  const codes = codesIn(citation.claim)
    .slice(0, MAX_VALUES)
    .map(({ text }) => text);
  const reader = pageReader(reading, manual.models, codes);
  const all = cited.flatMap(({ page, earlier = [] }) => valuesOn(page, earlier, reader));
  const models = { ...manual, models: [...new Set([...manual.models, ...all.flatMap(({ models }) => models)])] };
  const asPrinted = checkWith(reading, citation, cited, all, models);
  // An answer in English from a German manual may write its 1.400 as 1,400.
  const isAbsent = asPrinted.values.some(({ found, value }) => !found && /\d[.,]\d{3}/.test(value));
  const inEnglish = isAbsent ? checkWith({ ...reading, mark: "." }, citation, cited, all, models) : undefined;
  return inEnglish?.values.every(({ found }) => found) ? inEnglish : asPrinted;
}

function checkWith(
  reading: Reading,
  citation: Citation,
  cited: CitedPage[],
  all: PageValue[],
  manual: ManualModels,
): ClaimCheck {
  const { language } = reading;
  const pages = cited.map(({ page }) => page);
  const [claim, subject, quote] = [citation.claim, citation.subject, citation.quote].map((text = "") =>
    readClaim(text, manual.models, reading),
  ) as [Claim, Claim, Claim];
  const onPage = all.filter(({ line }) => pages.some(({ page }) => page === line.page));
  const inQuotation = citation.quote ? valuesInQuotation(citation.quote, pages, onPage) : undefined;
  const valuesOf = ({ statements }: Claim): StatedValue[] => statements.flatMap(({ values }) => values);
  const names = nameTerms(citation.claim, cited, manual, language);
  const context = {
    evidence: { citable: inQuotation ?? onPage, all },
    cuesOf: cueMaker(all, [claim, subject, quote].flatMap(valuesOf), names, language),
    terms: claim.terms,
    hints: [...subject.terms, ...(inQuotation ? quote.terms : [])],
    names,
    labelsFitting: (model: string) => labelsFitting([model], manual),
  };
  const checked = valuesOf(claim).slice(0, MAX_VALUES);
  const values = claim.statements.flatMap((statement) => {
    const findings = checkStatement(
      { ...statement, values: statement.values.filter((one) => checked.includes(one)) },
      context,
    );
    return statement.values.flatMap((one) => {
      const finding = checked.includes(one) ? findings.get(one) : SKIPPED;
      return finding ? checkedValue(one, withDoubts(inQuotation ? withinQuotation(finding) : finding, pages)) : [];
    });
  });
  const verdict = verdictOn(values);
  if (!citation.quote) return { verdict, values };
  return {
    verdict: verdict === "supported" && !inQuotation ? "uncertain" : verdict,
    values,
    quote_found: !!inQuotation,
  };
}

function verdictOn(values: CheckedValue[]): ClaimCheck["verdict"] {
  const verdicts = values.map(({ status }) => VERDICT_OF[status]);
  return (["not_supported", "uncertain", "supported"] as const).find((one) => verdicts.includes(one)) ?? "unchecked";
}
