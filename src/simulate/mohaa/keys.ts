import { vectorKey } from "../../levels/map-syntax.js";
import { vec } from "../../runtime/core/vector.js";
import type { Kind } from "../../runtime/mohaa/classes.js";
import { constArray, type Callback, type Script, type Value } from "../../runtime/mohaa/index.js";
import { objectIn } from "../../runtime/mohaa/object.js";
import type { Behaviour, Scene } from "./scene.js";

/** The level's reader has settled these. */
const SETTLED: ReadonlySet<string> = new Set(["classname", "targetname", "$targetname", "origin", "angles", "target"]);

function starter({ game }: Scene, script: Script | undefined, name: string): Callback {
  const [file = "", label] = name.split("::");
  const start = label === undefined ? script?.labels.get(name) : constArray(file, label);
  return (self, ...args) => {
    if (start) game.thread(start, self, ...args);
    else game.host.warn?.(`the level names a label \`${name}\`, which its script lacks`);
  };
}

function valueOf(text: string, kind: Kind | undefined): Value {
  const { x, y, z } = vectorKey(text);
  return kind === "vector" ? vec(x, y, z) : kind === "int" || kind === "float" || kind === "bool" ? x : text;
}

/**
 * A key is a command to its entity, and the game sends the model first and the others last first. `#name` and `$name`
 * are variables. Any other key of a level's is dropped, where a scenario's becomes a variable.
 */
export function applyKeys(
  scene: Scene,
  { entity, verbs }: Behaviour,
  script: Script | undefined,
  send: (command: string, ...args: unknown[]) => void,
): void {
  const listener = scene.scripted(entity);
  const { commands, setters } = objectIn(listener)?.type ?? {};
  const keys = [...entity.keys].toReversed().toSorted(([a], [b]) => Number(b === "model") - Number(a === "model"));
  for (const [key, text] of keys) {
    const kind = key === "model" ? "string" : commands?.get(key)?.parameters[0];
    if (SETTLED.has(key) || (key === "angle" && !verbs.has(key))) continue;
    if (key.startsWith("#")) listener[key.slice(1)] = Number.parseInt(text) || 0;
    else if (key.startsWith("$")) listener[key.slice(1)] = text;
    else if (kind === "label") send(key, starter(scene, script, text));
    else if (commands?.has(key)) {
      if (setters?.has(key) && !verbs.has(key)) listener[key] = valueOf(text, setters.get(key));
      else if (kind === undefined) send(key);
      else send(key, kind === "bool" ? Number(text) !== 0 : valueOf(text, kind));
    } else if (entity.described?.keys?.[key] !== undefined)
      listener[key] = /^-?[\d.]+$/.test(text) ? Number(text) : text;
  }
}
