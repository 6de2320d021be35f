import type { Diagnostics } from "../../source/diagnostics.js";
import type { SourceFile } from "../../source/source-file.js";
import { didYouMean } from "../../source/suggest.js";
import { readYaml, type YamlFile, type YamlPath } from "../../source/yaml-file.js";
import { ENTITY_ACTIONS, scenarioSchema, type ScenarioData } from "./schema.js";

export type Scenario = YamlFile<ScenarioData>;

/** Reads a scenario, and checks that each entity it names is one that it has. */
export function readScenario(file: SourceFile, diagnostics: Diagnostics): Scenario | undefined {
  const scenario = readYaml(file, scenarioSchema, "scenario", diagnostics);
  if (!scenario) return undefined;
  const { entities = {}, events = [], scripts = [], self, level } = scenario.data;
  const known = ["player", ...Object.keys(entities)];
  const require = (name: string | undefined, ...path: YamlPath): void => {
    // What a script spawns is named `template#1`, and a level brings entities of its own.
    if (
      name === undefined ||
      level ||
      name.includes("#") ||
      known.some((other) => other.toLowerCase() === name.toLowerCase())
    )
      return;
    diagnostics.error("scenario", scenario.spanOf(path), `there is no entity \`${name}\`${didYouMean(name, known)}`);
  };
  require(self, "self");
  scripts.forEach((script, index) => require(script.self, "scripts", index, "self"));
  events.forEach((event, index) =>
    [...ENTITY_ACTIONS, "by" as const].forEach((key) => require(event[key], "events", index, key)),
  );
  scenario.data.expect?.forEach(({ entity }, index) => require(entity, "expect", index, "entity"));
  return diagnostics.hasErrors(file) ? undefined : scenario;
}
