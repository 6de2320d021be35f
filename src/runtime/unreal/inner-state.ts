import type { Task } from "../core/task.js";
import type { ScriptObject } from "./object.js";
import type { State } from "./states.js";
import type { Timer } from "./timers.js";

/** State code that is under way. */
export interface Thread {
  /** The running entry, and the state that declares it. */
  task?: Task<unknown> | undefined;
  home?: State;
  /** Where to go on when that entry returns: a label, and the state to start looking for it in. */
  next: { readonly label: string; readonly from: State } | undefined;
  waiting: boolean;
}

export interface Activation {
  readonly state: State | undefined;
  thread: Thread | undefined;
}

/** What the engine knows of an object and its script does not. */
export interface InnerState {
  current: Activation;
  /** The states that UE3's PushState has paused. */
  readonly stack: Activation[];
  /** The thread whose code is executing, which a state change may already have abandoned. */
  running: Thread | undefined;
  /** In lower case. */
  readonly disabled: Set<string>;
  readonly timers: Map<string, Timer>;
  readonly subobjects: Map<string, ScriptObject>;
  inSingular: boolean;
  isLeavingState: boolean;
  destroyed: boolean;
  /** Of an asset, or of the object that stands for a class or an enum. */
  path?: string;
  stands?: object;
}

const innerStates = new WeakMap<object, InnerState>();

export function innerStateOf(object: object): InnerState {
  let inner = innerStates.get(object);
  if (!inner) {
    inner = {
      current: { state: undefined, thread: undefined },
      stack: [],
      running: undefined,
      disabled: new Set(),
      timers: new Map(),
      subobjects: new Map(),
      inSingular: false,
      isLeavingState: false,
      destroyed: false,
    };
    innerStates.set(object, inner);
  }
  return inner;
}

// Object and Actor are converted classes, which differ from game to game, so the runtime reaches their members by name.

export function fieldOf<T>(object: object, name: string): T | undefined {
  return Reflect.get(object, name) as T | undefined;
}

/** Does nothing if the object has no such field, or the value is undefined. */
export function setField(object: object, name: string, value: unknown): void {
  if (value !== undefined && name in object) Reflect.set(object, name, value);
}

/** The spelling of a member's name. */
export function memberNamed(object: object, name: string): string | undefined {
  if (name in object) return name;
  for (let holder: object | null = object; holder; holder = Reflect.getPrototypeOf(holder)) {
    const found = Object.getOwnPropertyNames(holder).find((key) => key.toLowerCase() === name.toLowerCase());
    if (found) return found;
  }
  return undefined;
}

/** Calls an event as the engine does: not if the object has disabled it, or has none. */
export function sendEvent(object: object, name: string, ...args: unknown[]): unknown {
  const handler = fieldOf<unknown>(object, name);
  const { disabled } = innerStateOf(object);
  return typeof handler === "function" && !(disabled.size > 0 && disabled.has(name.toLowerCase()))
    ? Reflect.apply(handler, object, args)
    : undefined;
}
