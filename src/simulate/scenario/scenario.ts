import type { Diagnostics } from "../../source/diagnostics.js";
import type { SourceFile } from "../../source/source-file.js";
import { didYouMean } from "../../source/suggest.js";
import { readYaml, type YamlFile, type YamlPath } from "../../source/yaml-file.js";
import type { World } from "../world/world.js";
import { ENTITY_ACTIONS, scenarioSchema, type ScenarioData } from "./schema.js";

export type Scenario = YamlFile<ScenarioData>;

export function readScenario(file: SourceFile, diagnostics: Diagnostics): Scenario | undefined {
  return readYaml(file, scenarioSchema, "scenario", diagnostics, ["keys", "settings"]);
}

/**
 * Whether each entity that a scenario names is in the world or may come into it. What a script spawns is called
 * `template#1`, or has a name that stands in one of the `scripts`.
 */
export function checkNames(
  scenario: Scenario,
  world: World,
  scripts: readonly SourceFile[],
  diagnostics: Diagnostics,
): boolean {
  const { events = [], scripts: placed = [], expect = [], self } = scenario.data;
  let words: ReadonlySet<string> | undefined;
  const canBeSpawned = (name: string): boolean => {
    words ??= new Set(scripts.flatMap(({ text }) => text.toLowerCase().match(/[\w-]+/g) ?? []));
    return name.includes("#") || words.has(name.toLowerCase());
  };
  const require = (name: string | undefined, isLater: boolean, ...path: YamlPath): boolean => {
    if (name === undefined || world.hasHad(name) || (isLater && canBeSpawned(name))) return true;
    diagnostics.error(
      "scenario",
      scenario.spanOf(path),
      `there is no entity \`${name}\`${didYouMean(name, world.entities.map(String))}`,
    );
    return false;
  };
  return [
    require(self, false, "self"),
    ...placed.map((script, index) => require(script.self, false, "scripts", index, "self")),
    ...events.flatMap((event, index) =>
      [...ENTITY_ACTIONS, "by" as const].map((key) => require(event[key], true, "events", index, key)),
    ),
    ...expect.map(({ entity }, index) => require(entity, true, "expect", index, "entity")),
  ].every(Boolean);
}
