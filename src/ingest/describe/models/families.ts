import type { ModelFamily } from "../../../manual/manual.js";
import { modelKey } from "../../../text/model-mentions.js";
import { isStemOf } from "./names.js";

/**
 * A name stands for the names that extend it, unless lists set it beside each of them as another machine: "KX40 and KX40A".
 * The one name on the cover stands for all, unless the manual lists it as a model.
 */
export function findFamilies(models: string[], products: string[], lists: string[][]): ModelFamily[] {
  const keyed = lists.map((list) => new Set(list.map(modelKey)));
  const series = products.length === 1 ? products.map(modelKey) : [];
  const families = models.flatMap((name) => {
    const own = keyed.filter((list) => list.has(modelKey(name)));
    const isSeries = series.includes(modelKey(name)) && !own.length;
    const members = models.filter((other) => (isSeries ? other !== name : isStemOf(name, other)));
    const isBeside = (other: string): boolean => own.some((list) => list.has(modelKey(other)));
    return members.some((member) => !isBeside(member)) ? { name, members } : [];
  });
  const names = new Set(families.map(({ name }) => name));
  return families.map(({ name, members }) => ({ name, members: members.filter((member) => !names.has(member)) }));
}
