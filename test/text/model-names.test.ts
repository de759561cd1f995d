import { describe, expect, it } from "vitest";
import { ModelReader } from "../../src/text/model-names.js";

const numbered = new ModelReader(["410", "520", "730", "KX-5", "KX-55"]);
const lettered = new ModelReader(["WM 906", "WM 907", "WM 908"]);

describe("a heading", () => {
  it.each([
    ["410, 730", ["410", "730"]],
    ["410,730", ["410", "730"]],
    ["Models 410 to 730", ["410", "520", "730"]],
    ["All except 520 and KX 55", ["410", "730", "KX-5"]],
    ["410 to 730 (except 520)", ["410", "730"]],
    ["Filters (except the cab's), 410", ["410"]],
    ["KX55 only", ["KX-55"]],
    ["Every 520 hours at 410 bar, 1.730, 1,410, 520,5 or 7300", []],
    ["Все модели, кроме 410 и 520", ["730", "KX-5", "KX-55"]],
    ["仅限410型", ["410"]],
  ])("%s", (text, models) => expect(numbered.named(text)).toEqual(models));

  it("gives a name in full", () => {
    expect(lettered.named("Drum 906 of the WM907")).toEqual(["WM 907"]);
  });
});

describe("a question", () => {
  it.each([
    ["Is 520 Nm right for the 730", ["730"]],
    ["Is 410 to 520 Nm right for the 730?", ["730"]],
    ["tighten the 410 to 615 Nm?", ["410"]],
    ["oil for the 410 in winter", ["410"]],
    ['the "520" and the 730\'s cab', ["520", "730"]],
    ["model 410 hours between services", ["410"]],
    ["capacity of all except the 410", ["520", "730", "KX-5", "KX-55"]],
    ["all lights work except the horn on my 410", []],
  ])("%s", (text, models) => expect(numbered.asked(text)).toEqual(models));

  it.each(["WM 906", "WM906", "wm-906", "the 906"])("may name a model as %s", (name) => {
    expect(lettered.asked(`load of ${name}`)).toEqual(["WM 906"]);
  });

  it("does not name a model by the number of another family's", () => {
    expect(lettered.asked("load of the XY-906")).toEqual([]);
  });
});

it("tells a list of models from a sentence that has one", () => {
  const texts = ["For models 410 and 520 only", "410 – 730", "410 forks", "410 yearly"];
  expect(texts.map((text) => numbered.isList(text))).toEqual([true, true, false, false]);
});
