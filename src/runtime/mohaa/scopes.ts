import { running } from "./context.js";
import type { Game } from "./game.js";
import { Nothing, NULL } from "./object.js";
import type { Thread } from "./thread.js";
import { isListener, settled, toText, typeName, unwrapped, type Listener, type Value } from "./values.js";

// These follow the running thread, so read them where they are used and keep no copy across a wait.

/** The thread itself. Its fields are those of its variables that other threads use. */
export let local: Listener = NULL;
export let group: Listener = NULL;
export let self: Listener = NULL;
export let level: Listener = NULL;
export let game: Listener = NULL;
export let parm: Listener = NULL;

export function switchTo(next: Game | undefined, thread: Thread | undefined): void {
  running.game = next;
  running.thread = thread;
  level = next?.level ?? NULL;
  game = next?.game ?? NULL;
  parm = next?.parm ?? NULL;
  local = thread?.listener ?? NULL;
  group = thread?.group ?? NULL;
  self = thread?.self ?? NULL;
}

/** `$name`: NULL, one entity, or a list. */
export function $(name: Value): Listener {
  return running.game?.find(toText(name)) ?? NULL;
}

/** Any value as the holder of fields. A string is taken as a target name. */
export function obj(stored: Value): Listener {
  const value = settled(stored);
  if (isListener(value)) return value;
  if (typeof value === "string") return $(value.replace(/^\$/, ""));
  return value === null ? NULL : new Nothing(value === undefined ? "NIL" : `this ${typeName(value)}`).listener;
}

/** For a field whose name TypeScript would take for something else. */
export function getField(owner: Value, name: string): Value {
  return obj(owner)[name];
}

export function setField(owner: Value, name: string, value: Value): Value {
  return (obj(owner)[name] = unwrapped(value));
}
