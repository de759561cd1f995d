// Learns which variants a manual covers. Nothing is taken for a model unless the manual presents it as one.

import { type Element, elementText } from "../../../manual/element.js";
import type { ManualModels } from "../../../manual/model-families.js";
import { contentOf } from "../../../manual/page.js";
import { modelKey } from "../../../text/model-mentions.js";
import { ModelReader } from "../../../text/model-names.js";
import { hasRole, type WorkingPage } from "../../structure/working-page.js";
import { findFamilies } from "./families.js";
import { areRelated, isStemOf, NameFinder } from "./names.js";
import { displayLines, productNames } from "./product-names.js";
import { announcedIn, listedWith, listsOnCover, scopeLists } from "./stated-lists.js";
import { type NameAxis, nameAxes, ratingAxes } from "./table-names.js";

/** The pages on which a manual announces its models, and those on which it may state its scope, after its contents. */
const COVER_PAGES = 2;
const FRONT_PAGES = 12;
/** A range of drives has a few hundred. */
const MAX_MODELS = 400;
/** Shorter headings, such as "L1" and "L2", are dimensions or terminals. */
const MIN_NAME_CHARS = 3;
/** A shorter name in capitals is an abbreviation, and has no other spelling. */
const MIN_RESPELT_CHARS = 7;

/** `given` is the user's list, which takes the place of the learnt one. */
export function learnModels(
  workingPages: WorkingPage[],
  bodySize: number,
  documentId = "",
  given?: string[],
): ManualModels {
  const pages = workingPages.map(({ page }) => page).filter(({ kind }) => kind === "content");
  const elements = pages.flatMap(contentOf);
  const prose = pages
    .filter(({ page }) => page > 1)
    .flatMap(contentOf)
    .map(elementText)
    .join("\n");
  const finder = new NameFinder(prose);
  const textsUpTo = (last: number): string[] =>
    pages
      .filter(({ page }) => page <= last)
      .map((page) =>
        page.elements
          .filter(hasRole("heading", "body"))
          .map(({ text }) => text)
          .join("\n"),
      );

  const cover = displayLines(workingPages, bodySize);
  const products = productNames(cover, workingPages, prose, finder);
  const inFront = [
    ...textsUpTo(COVER_PAGES).flatMap((text) => announcedIn(text, finder)),
    ...listsOnCover(cover, finder),
    ...textsUpTo(FRONT_PAGES).flatMap((text) => scopeLists(text, products, finder)),
  ];
  const announced = [...new Set(pages.flatMap((page) => page.elements.flatMap(labelsOf)))].flatMap((text) =>
    announcedIn(text, finder),
  );
  const axes = pages.flatMap((page) => nameAxes(page, finder));
  const said = [...inFront, ...laterLists([...products, ...inFront.flat()], announced, axes)];
  const named = [...said, ...unheadedLists(products, [...new Set(said.flat())].slice(0, MAX_MODELS), axes)];
  const lists = named.length ? named : ratingLists(elements, cover);

  const names = [...products, ...lists.flat()].filter((name) => modelKey(name) !== modelKey(documentId));
  const models = given ?? distinct([...names, ...listedWith(names, prose)], prose);
  const model_families = findFamilies(models, products, given ? [...lists, given] : lists);
  return model_families.length ? { models, model_families } : { models };
}

function labelsOf(element: Element): string[] {
  if (element.type !== "table") return hasRole("heading", "header", "footer")(element) ? [element.text] : [];
  return [element.caption ?? "", ...element.cells.filter(({ header }) => header).map(({ text }) => text)];
}

const isOfLine = (name: string, line: string[]): boolean => line.some((other) => areRelated(name, other));

/**
 * The lists in later headings and tables. Accessories and parts have a "Model" too, so a list counts when it has a
 * name of the product's line.
 */
function laterLists(known: string[], announced: string[][], axes: NameAxis[]): string[][] {
  const said = [...announced, ...axes.filter(({ saysModel }) => saysModel).map(({ names }) => names)];
  const ofLine = (line: string[]): string[][] => said.filter((list) => list.some((name) => isOfLine(name, line)));
  const ofKnown = ofLine(known);
  if (ofKnown.length || known.some((name) => /\d/.test(name))) return ofKnown;
  const leading = leadingAxis(axes);
  return [...(leading ? [leading] : []), ...ofLine([...announced.flat(), ...(leading ?? [])])];
}

/** Where the front pages name no product: names of one form that head a table of specifications, or fill several tables. */
function leadingAxis(axes: NameAxis[]): string[] | undefined {
  const isUniform = (names: string[]): boolean =>
    names.length > 1 &&
    names.every(
      (name, at) => name.length >= MIN_NAME_CHARS && (/^\d+$/.test(name) || isOfLine(name, names.toSpliced(at, 1))),
    );
  const candidates = axes.filter(
    ({ saysModel, headsSpecifications, names }) => (saysModel || headsSpecifications) && isUniform(names),
  );
  const firsts = candidates.flatMap(({ names }) => names.slice(0, 1));
  const weightOf = ({ names: [first = ""], headsColumns }: NameAxis): number =>
    Number(headsColumns) + firsts.filter((other) => areRelated(first, other)).length;
  const [best] = candidates.map((axis) => ({ ...axis, weight: weightOf(axis) })).sort((a, b) => b.weight - a.weight);
  return best && best.weight > 1 ? best.names : undefined;
}

/**
 * Names of the product's line in tables that do not say "Model". They head the columns, or continue a list of known
 * variants. A table that has the name of the whole series among them compares it with other products.
 */
function unheadedLists(products: string[], variants: string[], axes: NameAxis[]): string[][] {
  // One letter and a number is as often a parameter or a bolt.
  const line = [...products, ...variants].filter((name) => /\p{L}.*\p{L}/u.test(name));
  const isSeries = (name: string): boolean =>
    products.includes(name) && variants.some((variant) => isStemOf(name, variant));
  return axes
    .filter(
      ({ names, saysModel, headsColumns }) =>
        !saysModel && (headsColumns || names.some((name) => variants.includes(name))),
    )
    .filter(({ names }) => !names.some((name) => isSeries(name)))
    .map(({ names }) => names.filter((name) => isOfLine(name, line)))
    .filter((names) => names.length > 1);
}

/** Ratings are models when they head a table's columns or rows, and the table or the cover says that they are. */
function ratingLists(elements: Element[], cover: string[]): string[][] {
  const axis = elements
    .flatMap((element) => (element.type === "table" ? ratingAxes(element) : []))
    .find(({ names, saysModel }) => saysModel || cover.some((line) => new ModelReader(names).named(line).length > 1));
  return axis ? [axis.names] : [];
}

/** Each name once, and not in capitals if the text has it otherwise. "KXB" beside "450 KXB" is that model's short name. */
function distinct(names: string[], prose: string): string[] {
  const spellings = new Map(names.toReversed().map((name) => [modelKey(name), name]));
  const all = [...new Set(names.flatMap((name) => spellings.get(modelKey(name)) ?? []))].slice(0, MAX_MODELS);
  const isShortName = (name: string): boolean =>
    all.some((other) => other !== name && other.replace(/^\d+ /, "") === name);
  const respelt = (name: string): string => {
    if (/\d/.test(name) || name.length < MIN_RESPELT_CHARS) return name;
    const printed = prose.match(new RegExp(String.raw`${name}(?!\p{L})`, "giu"));
    return printed?.find((spelling) => /^\p{Lu}\p{Ll}/u.test(spelling) && !/ \p{Ll}/u.test(spelling)) ?? name;
  };
  return all.filter((name) => !isShortName(name)).map(respelt);
}
