import { isTask, type Task } from "../core/task.js";
import { copy } from "../core/values.js";
import type { Items } from "./calls.js";
import type { ClassOf } from "./classes.js";
import { DEFAULT_NATIVES } from "./default-natives.js";
import { activeGame } from "./active-game.js";
import type { Placement } from "./game.js";
import type { ScriptObject } from "./object.js";
import { stillInState } from "./state-code.js";

/** A native takes the object, or the class if it is static, and then the script's arguments. An `out` one is a `Ref`. */
type Native = (self: never, ...args: never[]) => unknown;

/** By the name of the class that declares them, and then their own. `xscript stubs unreal` prints their signatures. */
export type Natives = { readonly [className: string]: { readonly [name: string]: Native | undefined } | undefined };

/** A host may have None among an iterator's objects, and it is passed over. */
type Answer<Result> = [Result] extends [Items<infer Item extends ScriptObject>]
  ? [Result] extends [unknown[]]
    ? Result
    : Items<Item | null>
  : Result;

/** The natives that a host may supply for a converted class, as in `{ Actor: { ... } satisfies NativesOf<Actor> }`. */
export type NativesOf<T> = {
  readonly [Name in keyof T]?: T[Name] extends (...args: infer Args) => infer Result
    ? (self: T, ...args: Args) => Answer<Result>
    : never;
};

export interface NativeCall {
  readonly self: ScriptObject | ClassOf<ScriptObject>;
  /** As in `Actor.PlaySound`. */
  readonly name: string;
  readonly args: readonly unknown[];
}

/** The world round the scripts. Every part is optional: a native that nothing supplies gives zero. */
export interface Host {
  readonly natives?: Natives;
  /** Hears of each call of a native before it runs, and whether `natives` or the runtime supplies it. */
  calling?(call: NativeCall, isSupplied: boolean): void;
  /** Answers for a native that neither `natives` nor the runtime supplies. */
  missing?(call: NativeCall): unknown;
  log?(text: string, tag: string): void;
  warn?(message: string): void;
  /** An actor has its values and has had no event yet. Return false if there is no room for it. */
  spawning?(actor: ScriptObject, placement: Placement): boolean | undefined;
  /** `new` has made an object. */
  created?(object: ScriptObject): void;
  destroyed?(actor: ScriptObject): void;
  /** The actors have had their frame: the time for physics. */
  frame?(seconds: number): void;
  /** Whether `DynamicLoadObject` finds this. */
  hasAsset?(path: string): boolean;
  /** What `DynamicLoadObject` gives for a class that was not converted. */
  findClass?(path: string): ClassOf<ScriptObject> | undefined;
}

function ask(self: NativeCall["self"], name: string, args: readonly unknown[]): unknown {
  const { host } = activeGame();
  const [className = "", functionName = ""] = name.split(".");
  const call = { self, name, args };
  const supplied = (natives: Natives | undefined): Native | undefined => {
    const table = natives && Object.hasOwn(natives, className) ? natives[className] : undefined;
    return table?.[functionName]?.bind(table);
  };
  const native = supplied(host.natives) ?? supplied(DEFAULT_NATIVES);
  host.calling?.(call, native !== undefined);
  return native ? Reflect.apply(native, undefined, [self, ...args]) : host.missing?.(call);
}

/** The body of a native. `otherwise` is its result when the host gives none. */
export function callNative<Result = void>(
  self: NativeCall["self"],
  name: string,
  args: readonly unknown[],
  otherwise?: Result,
): Result {
  return copy(ask(self, name, args) ?? otherwise) as Result;
}

/** The host answers with a `Task`. If it does not, the call takes one frame. */
export function* callLatent<Result = void>(
  self: ScriptObject,
  name: string,
  args: readonly unknown[],
  otherwise?: Result,
): Task<Result> {
  yield* stillInState(self);
  const answer = ask(self, name, args);
  const result = yield* isTask(answer) ? answer : activeGame().sleep(0);
  return (result ?? otherwise) as Result;
}

/** The host answers with the values of the first `out` parameter, and sets the other ones before giving each. */
export function callIterator<Item>(self: NativeCall["self"], name: string, args: readonly unknown[]): Items<Item> {
  return withoutNone((ask(self, name, args) ?? []) as Items<Item | null>);
}

function* withoutNone<Item>(items: Items<Item | null>): Items<Item> {
  for (const item of items) if (item !== null) yield item;
}

export function Log(text: string, tag = "None"): void {
  activeGame().host.log?.(text, tag === "None" ? "ScriptLog" : tag);
}

export function Warn(text: string): void {
  activeGame().host.warn?.(text);
}
