import { forComparing } from "../../src/pipeline/port-timeline.js";
import { describe, expect, it } from "vitest";
import type { Language } from "../../src/index.js";
import { zeroOf } from "../../src/ir/build.js";
import type { Module } from "../../src/ir/declarations.js";
import { portScript, type PortRequest, targetFor } from "../../src/pipeline/port-script.js";
import { settingOf } from "../../src/pipeline/setting.js";
import { playPort } from "../../src/pipeline/verify.js";
import { EVENTS, type EventName } from "../../src/port/concept-table.js";
import { Methods } from "../../src/port/methods.js";
import { ENTITY } from "../../src/port/quantities.js";
import { RecipeTable } from "../../src/port/recipes/table.js";
import { steppedIn } from "../../src/port/room.js";
import type { Script } from "../../src/port/script.js";
import { WORLD_UNITS } from "../../src/engines/units.js";
import { Bridge } from "../../src/simulate/bridge.js";
import { compare, observations } from "../../src/simulate/compare.js";
import { populate } from "../../src/simulate/scenario/populate.js";
import { readScenario } from "../../src/simulate/scenario/scenario.js";
import { starterScenario } from "../../src/simulate/scenario/starter.js";
import { withComparableMotion } from "../../src/simulate/steps.js";
import type { TimelineEntry } from "../../src/simulate/timeline.js";
import { Diagnostics } from "../../src/source/diagnostics.js";
import { SourceFile } from "../../src/source/source-file.js";
import { LANGUAGE_SAMPLES, SAMPLE_WORLD, SAMPLES } from "./samples.js";

const ENTITIES = ["probe", "box", "hidden", "guard", "room", "lift"];
export const SOURCE = new SourceFile("sample", "");

/** A neutral script from a table whose rule `main` is its start. The entities of the sample world come from the level. */
export function neutralScript(rules: string) {
  const table = RecipeTable.meanings(`${ENTITIES.map((name) => `var ${name}: entity;`).join("")}
    var suffix: text = "ard"; var two: float = 2;
    tell(value: float) = setHealth(probe, value + 10);
    point(place: vector) = setPosition(probe, place);
    ${rules}`);
  const span = SOURCE.span(0);
  const { symbol, body } = table.helper("main")!;
  const roles = { room: "zone" } as const;
  const variables = ENTITIES.map((name) => ({
    kind: "variable" as const,
    symbol: table.variable(name)!,
    value: zeroOf(ENTITY, span),
    fromLevel: true,
    role: roles[name],
    span,
  }));
  const script: Script = {
    name: "sample",
    header: [],
    variables,
    functions: [{ kind: "function", symbol, body, span, isHelper: true }],
    handlers: [{ event: "start", symbol, span }],
  };
  return { table, script };
}

export function portNeutral(script: Script, request: PortRequest) {
  const modules = [{ id: { path: "sample" } } as Module] as const;
  const setting = settingOf({ ...request, language: request.to, modules, meanings: undefined, scale: 1 });
  return portScript({ source: SOURCE, units: WORLD_UNITS, setting }, () => script, request);
}

/** Ports a neutral script, reads the port back and runs it. */
export async function runPorted(script: Script, to: Language, toDialect?: string, scenarioText = SAMPLE_WORLD) {
  const diagnostics = new Diagnostics();
  const problems = (found = diagnostics) =>
    found.files().flatMap((file) => found.in(file).map(({ message }) => message));
  const scenario = readScenario(new SourceFile("world.yaml", scenarioText), diagnostics)!;
  const port = await portNeutral(script, { to, toDialect, scenario, diagnostics });
  expect(problems()).toEqual([]);
  const timeline = await playPort(port!, to, { diagnostics });
  const { text } = port!.files[0]!;
  expect(
    [
      ...problems(),
      ...timeline.flatMap((entry) => (entry.type === "call" && !entry.known ? `${entry.call} has no meaning` : [])),
    ],
    text,
  ).toEqual([]);
  return {
    text,
    files: port!.files,
    room: port!.room,
    timeline,
    seen: observations(timeline),
    printed: observations(timeline).flatMap((entry) => (entry.type === "print" ? entry.text : [])),
  };
}

/** What the sample does when its concepts go straight to the world. */
function expectedOf(sample: string) {
  const world = populate(readScenario(new SourceFile("world.yaml", SAMPLE_WORLD), new Diagnostics())!.data, 0);
  const timeline: TimelineEntry[] = [];
  world.onEffect = (effect) => timeline.push({ type: "effect", ...effect, time: world.time, position: undefined });
  const binding = ENTITIES.map((name) => `${name} = findEntity("${name}");`).join("");
  const task = new Bridge(world, neutralScript(`main() { ${binding} ${sample}; }`).table, WORLD_UNITS).call(
    "main",
    [],
    () => undefined,
  )!;
  const resume = () => {
    const step = task.next();
    if (!step.done) step.value(resume);
  };
  resume();
  while (world.time < 4) world.advanceTo(world.time + 0.004);
  return timeline;
}

/**
 * Each concept and event that a target claims has the same effect in the world as the concept itself. `unlike` gives a
 * sample of its own to a concept whose usual one runs into the target's caveat, or has an effect that the port keeps in code.
 */
export async function targetSuite(
  language: Language,
  dialect?: string,
  unlike: Record<string, string> = {},
  untried: string[] = [],
) {
  const target = await targetFor(language, dialect);
  const methods = new Methods(target);
  const claimed = (samples: Record<string, string>) =>
    Object.entries(samples).filter(([name]) => (methods.find(name) || name in unlike) && !untried.includes(name));

  describe(`${target.title} as a target`, () => {
    it.each(claimed({ ...SAMPLES, ...unlike }))("does %s", async (name, sample) => {
      const { timeline, text, room } = await runPorted(
        neutralScript(`main() { ${sample}; }`).script,
        language,
        dialect,
      );
      const [expected, seen] = withComparableMotion(
        expectedOf(sample).map(room && name in unlike ? forComparing(room) : (entry) => entry),
        timeline,
        steppedIn(room?.room),
      );
      const { difference, compared } = compare(observations(expected), observations(seen), 4);
      expect(difference, text).toBeUndefined();
      expect(compared).toBeGreaterThan(0);
    });

    const comparesText = !target.lacks?.includes("string_equal");
    it.each(claimed(LANGUAGE_SAMPLES).filter(([, test]) => comparesText || !test.includes('"')))(
      "computes %s",
      async (_, test) => {
        const { printed, text } = await runPorted(
          neutralScript(`main() { if (${test}) print("right"); }`).script,
          language,
          dialect,
        );
        expect(printed, text).toEqual(["right"]);
      },
    );

    const events = Object.keys(EVENTS).filter(
      (event) => !["start", ...untried].includes(event) && (event in target.events || methods.find(`await_${event}`)),
    );
    it.each(events as EventName[])("hears of %s", async (event) => {
      const { script, table } = neutralScript(`main() {} heard() { wait(0.1); print("heard"); }`);
      const { symbol, body } = table.helper("heard")!;
      const subject =
        event === "message"
          ? undefined
          : table.variable(
              event === "enter" || event === "exit"
                ? "room"
                : event === "killed" || event === "damaged"
                  ? "guard"
                  : "lift",
            );
      const span = SOURCE.span(0);
      const listening = {
        ...script,
        functions: [{ kind: "function" as const, symbol, body, span }],
        handlers: [{ event, subject, name: "heard", symbol, span }],
      };
      const { printed, text } = await runPorted(listening, language, dialect, starterScenario(listening));
      // The starter presses a switch twice.
      expect(printed, text).toEqual(event === "use" || event === "trigger" ? ["heard", "heard"] : ["heard"]);
    });

    it("runs threads side by side, each with its own locals", async () => {
      const rules = `beat(count: int, pause) { for (let n = 0; n < count; n = n + 1) { step(pause); print(count == 2 ? "slow" : "fast"); } }
        step(pause) { wait(pause); }
        main() { let slow = thread beat(2, 1); let fast = thread beat(9, 0.45); join(slow); stopThread(fast); print("done"); }`;
      const { printed, text } = await runPorted(neutralScript(rules).script, language, dialect);
      expect(printed, text).toEqual(["fast", "fast", "slow", "fast", "fast", "slow", "done"]);
    });
  });
}
