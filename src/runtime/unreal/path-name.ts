import { descriptionOf, type ClassOf } from "./classes.js";
import { fieldOf, innerStateOf } from "./inner-state.js";
import type { ScriptObject } from "./object.js";

export function PathName(value: ScriptObject | ClassOf<ScriptObject> | null): string {
  if (!value) return "None";
  if (typeof value === "function") {
    const { name, package: home } = descriptionOf(value);
    return home ? `${home}.${name}` : name;
  }
  const outer = fieldOf<ScriptObject | null>(value, "Outer");
  const name = fieldOf<string>(value, "Name") ?? descriptionOf(value.Class).name;
  return innerStateOf(value).path ?? (outer ? `${PathName(outer)}.${name}` : name);
}
