import { describe, expect, it } from "vitest";
import { VERBS } from "../../src/engines/cog/verbs.js";
import { eventsOf } from "../../src/engines/doom3/game-events.js";
import { WAITING_EVENTS } from "../../src/engines/doom3/events.js";
import { GAMES } from "../../src/engines/doom3/games.js";
import { CLASSES, WAITING_COMMANDS } from "../../src/engines/mohaa/classes.js";
import { builtInClasses } from "../../src/engines/unreal/built-in.js";
import { DIALECTS } from "../../src/engines/unreal/dialects.js";
import { LANGUAGE_NAMES, supportFor } from "../../src/pipeline/languages.js";
import * as cog from "../../src/runtime/cog/index.js";
import * as doom3 from "../../src/runtime/doom3/index.js";
import * as mohaa from "../../src/runtime/mohaa/index.js";
import { Diagnostics } from "../../src/source/diagnostics.js";

const CALLS = {
  cog: VERBS.map(({ name, parameters, waits }) => ({ name, parameterCount: parameters.length, waits })),
  doom3: GAMES.flatMap((game) => [...eventsOf(game).keys()]).map((name) => ({ name, waits: WAITING_EVENTS.has(name) })),
  mohaa: CLASSES.flatMap(({ commands }) => commands).map(({ name, owner }) => ({
    name,
    className: owner,
    waits: WAITING_COMMANDS.has(name),
  })),
  unreal: DIALECTS.flatMap((dialect) => [...builtInClasses(dialect).values()]).flatMap(({ name: className, text }) =>
    [...text.matchAll(/^ {2}([\w ]*)\b(?:function|event)\b[^(;]*?(\w+)\(/gm)].map(([, modifiers, name]) => ({
      name: name!,
      className,
      waits: modifiers!.includes("latent"),
    })),
  ),
};
const DIALECTS_TRIED = { cog: ["mots", "indy"], doom3: ["roe", "tdm"], mohaa: [undefined], unreal: ["ue1"] };
const UNTELLING =
  /^(?:(?:int|float|flex|vector|vec|string|text|entity|flag|value|arg|parm)\d+|int|flex|float|bool|any|_.*|[^xyz])$/i;

describe.each(LANGUAGE_NAMES)("the calls of %s", async (language) => {
  const support = await supportFor(language);
  const describeCall = await support.documentation();

  it("have at least 200 sentences", () => {
    const documented = CALLS[language].filter((call) => describeCall(call).sentence);
    expect(new Set(documented.map(({ name }) => name.toLowerCase())).size).toBeGreaterThanOrEqual(200);
  });

  it("say that they wait", () => {
    const waiting = CALLS[language].filter(({ waits }) => waits);
    expect(waiting.length).toBeGreaterThan(1);
    expect(waiting.filter((call) => !/\bwait/i.test(describeCall(call).sentence ?? ""))).toEqual([]);
  });

  it.each<string | undefined>(DIALECTS_TRIED[language])("have parameters with telling names in %s", async (dialect) => {
    const write = await support.stubs();
    const { text } = write({ dialect, sources: [], compile: () => [], diagnostics: new Diagnostics() })[0]!;
    // A spawn's values are numbered to pair them with their keys.
    const methods = text.match(/^ {2}(?!spawn\(|actor\()\w+\??\(.*/gm)!;
    const isUntelling = (method: string) =>
      [...method.matchAll(/(\w+)\??: /g)].some(([, name]) => UNTELLING.test(name!));
    expect(methods.length).toBeGreaterThan(400);
    expect(methods.filter(isUntelling)).toEqual([]);
  });
});

it("a call is looked up in any case, by its class and that class's ancestors", async () => {
  const ofMohaa = await (await supportFor("mohaa")).documentation();
  const ofUnreal = await (await supportFor("unreal")).documentation();
  expect(ofMohaa({ name: "MoveTo", className: "ScriptModel" })).toEqual({
    sentence: expect.stringContaining("Nothing happens until move"),
    parameters: ["destination"],
  });
  expect(ofMohaa({ name: "moveto", className: "Actor" }).parameters).toEqual(["animation", "destination"]);
  expect(ofMohaa({ name: "wait", className: "TriggerUse" }).sentence).toContain("holds no thread up");
  expect(ofMohaa({ name: "wait" }).sentence).toContain("Makes the thread wait");
  expect(ofUnreal({ name: "reset", className: "Pawn" }).sentence).toContain("new round");
  expect(ofUnreal({ name: "Reset", className: "Canvas" }).sentence).toContain("the pen");
  expect(ofUnreal({ name: "Reset", className: "Material" }).sentence).toBeUndefined();
});

it("the runtimes export the engines' numbers by name", () => {
  expect([cog.ActorFlags.invulnerable, cog.ThingFlags.disabled, cog.ThingType.player]).toEqual([0x8, 0x80000, 10]);
  expect([doom3.AnimChannel.legs, doom3.Direction.relUp, doom3.MoveType.fly]).toEqual([2, -7, 3]);
  expect([mohaa.MeansOfDeath.bullet, mohaa.HitLocation.general, mohaa.HitLocation.leftFoot]).toEqual([18, -1, 18]);
});
