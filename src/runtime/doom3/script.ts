import { SYSTEM_SIGNATURES, type SystemEvents } from "./api.generated.js";
import { Entity, exists, type Value } from "./entity.js";
import { activeGame } from "./game.js";
import { scriptNameOf, type ScriptFunction } from "./registry.js";

// What converted scripts call. All of it goes to the game that is running them.

export const sys = Object.fromEntries(
  Object.entries(SYSTEM_SIGNATURES).map(([name, signature]) => [
    name,
    (...args: unknown[]): unknown => activeGame().events.call(undefined, name, signature, args),
  ]),
) as unknown as SystemEvents;

/** What an event is called on. */
export type Receiver = Entity | SystemEvents | null;

/** `$name`: the entity that has that name, or had it when it was removed, or else null. */
export function entity(name: string): Entity | null {
  return activeGame().variable(name);
}

/** Runs a function as a new thread up to its first wait, and gives the thread's number. */
export function thread<Arguments extends unknown[]>(body: (...args: Arguments) => unknown, ...args: Arguments): number {
  return methodThread(scriptNameOf(body as () => unknown), body, ...args);
}

/** Like `thread`, for a method that is bound to its object. A null object starts nothing. */
export function methodThread<Arguments extends unknown[]>(
  name: string,
  body: ((...args: Arguments) => unknown) | undefined,
  ...args: Arguments
): number {
  const { threads } = activeGame();
  const number = body ? threads.start(name, () => body(...args)).number : 0;
  threads.current?.leaveIfInterrupted();
  return number;
}

/** Calls an event that a mod's own engine code supplies. It gives `zero` when the host has no such event. */
export function customEvent(receiver: Receiver, name: string, args: readonly Value[]): void;
export function customEvent<T extends Value>(receiver: Receiver, name: string, args: readonly Value[], zero: T): T;
export function customEvent(receiver: Receiver, name: string, args: readonly Value[], zero?: Value): unknown {
  const self = receiver instanceof Entity ? receiver : undefined;
  if (receiver === null || (self && !exists(self))) return zero;
  return activeGame().events.custom(self, name, args) ?? zero;
}

/** A function whose module cannot be imported here, because that module builds on this one. */
export function definedLater<T extends ScriptFunction>(name: string): T {
  const definition = activeGame().scripts.definitions.get(name);
  if (!definition) throw new Error(`the script that defines ${name} has not been imported`);
  return definition as T;
}
