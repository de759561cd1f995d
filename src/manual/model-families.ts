// A name such as "KX" or "KX40" may stand for a family of models. What is for a family is for each of its members.
import type { ManualFacts } from "./manual.js";

export type ManualModels = Pick<ManualFacts, "models" | "model_families">;

/** The single machines that these names stand for. */
export function membersOf(names: string[], { model_families = [] }: ManualModels): string[] {
  const members = names.flatMap((name) => model_families.find((family) => family.name === name)?.members ?? name);
  return [...new Set(members)];
}

/** Whether the names leave out one of the manual's machines. The name of the whole series does not. */
export function narrows(names: string[], manual: ManualModels): boolean {
  const members = new Set(membersOf(names, manual));
  return members.size > 0 && membersOf(manual.models, manual).some((model) => !members.has(model));
}

/**
 * Every label that fits the models asked for: their names, their members, and the families that have one of those.
 * The name of the series yields to a model of it, and alone it selects nothing.
 */
export function labelsFitting(asked: string[], manual: ManualModels): string[] {
  const names = asked.filter((name) => manual.models.includes(name) && narrows([name], manual));
  if (!narrows(names, manual)) return [];
  const members = membersOf(names, manual);
  const families = (manual.model_families ?? []).filter((family) =>
    family.members.some((one) => members.includes(one)),
  );
  const overlapping = manual.models.filter((model) => members.some((member) => mayBeOneMachine(model, member)));
  return [...new Set([...names, ...members, ...families.map(({ name }) => name), ...overlapping])];
}

/** A small "x" stands for any character, so the KX4xB and the KX42x both take in the KX42B. */
function mayBeOneMachine(one: string, other: string): boolean {
  return (
    one.length === other.length && [...one].every((sign, at) => [sign, other[at]].includes("x") || sign === other[at])
  );
}
