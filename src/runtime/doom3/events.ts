import { f32, int } from "../core/numbers.js";
import { isTask, type Task } from "../core/task.js";
import { LANGUAGE_EVENTS } from "./api.generated.js";
import { ENTITY_BUILTINS, systemBuiltins } from "./builtins.js";
import { exists, zeroFor, type Entity, type Value } from "./entity.js";
import type { Game } from "./game.js";
import { clip } from "./text.js";

type Handler = (...args: unknown[]) => unknown;

const OF_THE_LANGUAGE: ReadonlySet<string> = new Set(LANGUAGE_EVENTS);

function handlerIn(table: object | undefined, name: string): Handler | undefined {
  const found: unknown = table && !(name in Object.prototype) ? Reflect.get(table, name) : undefined;
  return typeof found === "function" ? (...args): unknown => found.apply(table, args) : undefined;
}

/** A value as the engine stores it. */
function stored(value: unknown, letter?: string): unknown {
  if (typeof value === "number") return letter === "d" ? int(f32(value)) : f32(value);
  if (letter === "E") return exists(value as Entity | null) ? value : null;
  return typeof value === "string" ? clip(value) : value;
}

/** Carries the events that scripts call to the host and to the runtime's own handlers. */
export class Events {
  readonly #game: Game;
  readonly #system: object;

  constructor(game: Game) {
    this.#game = game;
    this.#system = systemBuiltins(game);
  }

  /** `self` is undefined for `sys`. A signature is `arguments:result` in the engine's letters, and `*` if it waits. */
  call(self: Entity | undefined, name: string, signature: string, given: readonly unknown[]): unknown {
    const { host, threads } = this.#game;
    const args = given.map((value, index) => stored(value, signature[index]));
    const result = signature[args.length + 1];
    const zero = result === "*" ? [] : zeroFor(result);
    if (args.some((value, index) => signature[index] === "e" && !exists(value as Entity | null))) {
      host.warn?.(`${name} was given an entity that does not exist, which ends the thread`);
      if (threads.current) threads.current.dying = true;
      return this.#returning(zero);
    }
    const all = self ? [self, ...args] : args;
    const builtin = handlerIn(self ? ENTITY_BUILTINS : this.#system, name);
    const own = OF_THE_LANGUAGE.has(name) ? undefined : this.#hostHandler(self, name, args, !builtin);
    // A host replaces the runtime's answer to a question, but adds to what the runtime does on a command.
    // The signal of a triggering comes before the entity's response.
    if (name === "trigger") builtin?.(...all);
    const answer = own?.(...all);
    const value = (result && answer !== undefined) || name === "trigger" ? answer : builtin?.(...all);
    if (result === "*") return this.#returning(isTask(value) ? this.#waiting(value) : zero);
    return this.#returning(result ? stored(value ?? zero) : undefined);
  }

  custom(self: Entity | undefined, name: string, given: readonly Value[]): unknown {
    const args = given.map((value) => stored(value));
    return this.#returning(stored(this.#hostHandler(self, name, args, true)?.(...(self ? [self] : []), ...args)));
  }

  #hostHandler(self: Entity | undefined, name: string, args: unknown[], isNeeded: boolean): Handler | undefined {
    const { host } = this.#game;
    host.observe?.(self, name, args);
    const handler = handlerIn(self ? host.entities : host.sys, name);
    if (!handler && isNeeded) host.missingEvent?.(self, name, args);
    return handler;
  }

  *#waiting(task: Task<unknown>): Task {
    yield* task;
    this.#returning(undefined);
  }

  #returning(value: unknown): unknown {
    this.#game.threads.current?.leaveIfInterrupted();
    return value;
  }
}
