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

describe("a name", () => {
  const drives = new ModelReader(["KX2T7.5", "KX2T75", "KX2T90P", "450 KXB", "500 KXC", "Field Pro II", "AT"]);

  it.each([
    ["fuse of the kx2t7.5", ["KX2T7.5"]],
    ["fuse of the KX2T7,5", ["KX2T7.5"]],
    ["fuse of the KX2T75", ["KX2T75"]],
    ["KX2T75/90P", ["KX2T75", "KX2T90P"]],
    ["oil for the KXB", ["450 KXB"]],
    ["does the 500 give 450 kW", ["500 KXC"]],
    ["width of the field pro II", ["Field Pro II"]],
    ["oil at idle", []],
    ["oil for the AT", ["AT"]],
  ])("%s", (text, models) => expect(drives.asked(text)).toEqual(models));

  it.each([
    ["Acme KX2T75", ["KX2T75"]],
    ["at", ["AT"]],
    ["KX2T75 Plus", []],
    ["KX2T75, KX2T99", []],
  ])("is meant by the argument %s only when that is the whole name", (text, models) => {
    expect(drives.meantBy(text)).toEqual(models);
  });
});

it.each([
  "KX-5, KX-6",
  "Wiring of the KX-5 (for the KX-6 see below)",
  "410/415",
  "KX-5-B",
  "KX-5 G",
  "KX-55 and above",
  "Display (KX-5 shown)",
  "Wiring, with the KX-5 as an example",
  "Fault 410",
])("the heading %s is not surely for the models that it names", (text) => {
  expect(numbered.mentionsIn(text)).not.toEqual([]);
  expect(numbered.named(text)).toEqual([]);
});

describe("a rating", () => {
  const rated = new ModelReader(["3 HP", "5.5 HP", "7.5 HP", "10 HP"]);

  it.each([
    ["HP 5,5 kW 4", ["5.5 HP"]],
    ["kW 2,2 HP 3", ["3 HP"]],
    ["Belts (HP 3 - 5,5 - 10)", ["3 HP", "5.5 HP", "10 HP"]],
    ["5.5 to 10 hp", ["5.5 HP", "7.5 HP", "10 HP"]],
    ["3 HP and 15 HP", []],
    ["≥ 7.5 HP", []],
    ["17.5 HP", []],
  ])("heads %s", (text, models) => expect(rated.named(text)).toEqual(models));

  it("is a model in a sentence only where it is used as a name", () => {
    const mentioned = (text) => rated.mentionsIn(text).map(({ text }) => text);
    expect(mentioned("The 10 HP has a 3 HP fan")).toEqual(["10 HP"]);
    expect(mentioned("7.5 hp units draw 5.5 hp at idle")).toEqual(["7.5 hp"]);
    expect(mentioned("7.5 HP")).toEqual([]);
    expect(rated.stated("Fan motor, 3 HP")).toEqual([]);
    expect(rated.meantBy("7,5hp")).toEqual(["7.5 HP"]);
  });
});
