import type { Task } from "../core/task.js";
import type { Value } from "./values.js";

/** The function of a label. A thread may pass it any arguments, too few or too many. */
export type Label<Result = unknown> = (...args: never[]) => Result | Task<Result>;

/** A converted file, as the runtime finds it by name. */
export class Script {
  /** In lower case, with forward slashes. */
  readonly path: string;
  readonly top: Label;
  readonly labels: ReadonlyMap<string, Label>;

  constructor(path: string, top: Label, labels: Readonly<Record<string, Label>>) {
    this.path = canonicalPath(path);
    this.top = top;
    this.labels = new Map(Object.entries(labels));
  }
}

/** Where a thread starts: a function, a label's name, or `file::label`. */
export type Start = Label | Value;

const HOMES = new WeakMap<Label, Script>();

export function canonicalPath(path: string): string {
  return path
    .toLowerCase()
    .replace(/[\\/]+/g, "/")
    .replace(/^\//, "");
}

export function defineScript(path: string, top: Label, labels: Readonly<Record<string, Label>>): Script {
  const script = new Script(path, top, labels);
  for (const label of [top, ...script.labels.values()]) HOMES.set(label, script);
  return script;
}

export function scriptOf(label: Label): Script | undefined {
  return HOMES.get(label);
}

type Conversion = (args: readonly Value[]) => readonly unknown[];

const CONVERSIONS = new WeakMap<Label, Conversion>();

/** Has the arguments of each thread that starts at the label converted first. */
export function convertArguments(label: Label, conversion: Conversion): Label {
  CONVERSIONS.set(label, conversion);
  return label;
}

export function argumentsFor(label: Label, args: readonly Value[]): never[] {
  return (CONVERSIONS.get(label)?.(args) ?? args) as never[];
}
