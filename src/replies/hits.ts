import { pageOfId } from "../manual/element-base.js";
import { inline, quote } from "../manual/markdown.js";
import type { Evidence, GoverningWarning, Hit } from "../search/hit.js";
import { renderExplanation } from "./explanation.js";
import { dotted, lines, pageName, paragraphs } from "./format.js";
import { renderPreparation } from "./preparation.js";
import { provenanceNote } from "./provenance.js";

const MAX_NAMED_MODELS = 8;

/** A numbered list. Each hit leads with its evidence; its warnings, series and references follow. */
export function renderHits(hits: Hit[]): string {
  const isOnlyNamed = (hit: Hit): boolean => !!hit.unlikely && !hit.explanation;
  const named = hits.flatMap((hit, index) => (isOnlyNamed(hit) ? headLine(hit, index + 1) : []));
  return paragraphs([
    ...hits.map((hit, index) => !isOnlyNamed(hit) && renderHit(hit, index + 1)),
    named.length > 0 && lines(["Less likely, so not quoted:", ...named]),
  ]);
}

function headLine(hit: Hit, number: number): string {
  return dotted([
    `${number}. ${inline(hit.manual)}, ${pageName(hit)}`,
    hit.revision && `revision ${inline(hit.revision)}`,
    hit.folder && `folder ${inline(hit.folder)}`,
    hit.section && inline(hit.section),
  ]);
}

function renderHit(hit: Hit, number: number): string {
  const series = hit.series?.map(
    ({ element_id, page, models }) => `${element_id} on p. ${page} (${modelList(models)})`,
  );
  const references = hit.references?.map(
    ({ text, page, element_id }) => `${inline(text)} (${element_id ?? `p. ${page}`})`,
  );
  const warningPages = [...new Set(hit.more_warnings?.map(pageOfId))];
  return lines([
    headLine(hit, number),
    hit.lacks && `Not on this page: ${inline(hit.lacks.join(", "))}`,
    ...hit.evidence.map((evidence) => renderEvidence(evidence, hit.page)),
    ...hit.warnings.map(renderWarning),
    warningPages.length > 0 && `Heed the warnings on p. ${warningPages.join(", ")}.`,
    renderPreparation(hit.preparation),
    series && `Same table for other models: ${series.join(", ")}`,
    references && `Cites: ${references.join(", ")}`,
    hit.explanation && renderExplanation(hit.explanation),
  ]);
}

function renderEvidence(evidence: Evidence, hitPage: number): string {
  const { element_id, title, models, other_models, previous_part, next_part, text } = evidence;
  const page = pageOfId(element_id) ?? hitPage;
  const head = dotted([
    page === hitPage ? element_id : `${element_id} on p. ${page}`,
    title && inline(title),
    models.length > 0 && `${other_models ? "OTHER MODELS:" : "for"} ${modelList(models)}`,
    previous_part && `continued from p. ${pageOfId(previous_part)}`,
    next_part && `continues on p. ${pageOfId(next_part)}`,
    provenanceNote(evidence),
  ]);
  return `${head}\n${quote(text)}`;
}

export function renderWarning(warning: GoverningWarning): string {
  const head = dotted([`${warning.severity.toUpperCase()} (p. ${warning.page})`, provenanceNote(warning)]);
  return `${head}\n${quote(warning.text)}`;
}

export function modelList(models: string[]): string {
  const more = models.length > MAX_NAMED_MODELS ? ` and ${models.length - MAX_NAMED_MODELS} more` : "";
  return `${inline(models.slice(0, MAX_NAMED_MODELS).join(", "))}${more}`;
}
