import { f32, fixed, int, leadingFloat, leadingInt } from "../core/numbers.js";
import { asTask, type Task } from "../core/task.js";
import type { Vector } from "../core/vector.js";
import type { EntityEvents, SystemEvents } from "./api.generated.js";
import { methodOf, type Entity } from "./entity.js";
import type { Game } from "./game.js";
import type { Dictionary } from "./keys.js";
import { MATHS, readVector } from "./maths.js";
import { stateOf, type StateMachine } from "./states.js";
import { FRAME } from "./threads.js";

// What the runtime itself does for an event. Arguments have been checked, so a required entity is never null.

type Present<Arguments> = { [Index in keyof Arguments]: NonNullable<Arguments[Index]> };
type Builtins<Events, First extends unknown[]> = {
  [Name in keyof Events]?: Events[Name] extends (...args: infer Arguments extends unknown[]) => infer Result
    ? (...args: [...First, ...Present<Arguments>]) => Result
    : never;
};

const SIG_TRIGGER = 2;

function wait({ threads, dialect }: Game, seconds: number): Task {
  return threads.running.sleep(int(f32(seconds * 1000)) + Number(dialect === "quake4"));
}

function vectorOr(text: string | undefined, fallback: Vector): Vector {
  return text === undefined ? fallback : readVector(text);
}

export function systemBuiltins(game: Game): Builtins<SystemEvents, []> {
  const { threads, persistent } = game;
  const spawnArgs = (): Dictionary => threads.running.spawnArgs;
  return {
    ...MATHS,
    print: (text) => game.host.print?.(text),
    println: (text) => game.host.print?.(`${text}\n`),
    warning: (text) => game.host.warn?.(text),
    assert: (value) => (value ? undefined : game.host.warn?.("an assertion failed")),
    error(text): never {
      throw new Error(text);
    },
    random: (range) => range * game.random(),
    randomInt: (range) => int(range * game.random()),
    getTime: () => game.now * f32(0.001),
    getFrameTime: () => FRAME * f32(0.001),
    getTicsPerSecond: () => 60,

    wait: (seconds) => wait(game, seconds),
    waitFrame: () => threads.running.sleepOneFrame(),
    pause: () => threads.running.sleep(0),
    *waitForThread(number): Task {
      const other = threads.all.get(number);
      if (other) yield* threads.running.join(other);
    },
    threadname: (name) => void (threads.running.name = name),
    terminate(number): void {
      const thread = threads.all.get(number);
      if (thread) thread.dying = true;
    },
    killthread(name): void {
      const [prefix = ""] = name.split("*");
      for (const thread of threads.all.values()) thread.dying ||= thread.name.startsWith(prefix);
    },
    onSignal(signal, { info: { listeners } }, name): void {
      const handler = game.scripts.findFunction(name);
      if (!handler) throw new Error(`there is no function "${name}" for the signal to run`);
      listeners.set(signal, (listeners.get(signal) ?? new Map()).set(threads.running, handler));
    },
    clearSignalThread: (signal, { info }) => void info.listeners.get(signal)?.delete(threads.running),
    trigger: (entity) => game.signal(entity, SIG_TRIGGER),

    getEntity: (name) => game.entity(name),
    setSpawnArg: (key, value) => spawnArgs().set(key, value),
    copySpawnArgs: ({ info }) => [...info.keys].forEach(([key, value]) => spawnArgs().set(key, value)),
    SpawnString: (key, fallback) => spawnArgs().get(key) ?? fallback,
    SpawnFloat: (key, fallback) => leadingFloat(spawnArgs().get(key) ?? fixed(fallback, 6)),
    SpawnVector: (key, fallback) => vectorOr(spawnArgs().get(key), fallback),
    spawn(classname): Entity {
      const keys = { ...Object.fromEntries(spawnArgs()), classname };
      spawnArgs().clear();
      return game.spawn(keys);
    },
    setPersistantArg: (key, value) => persistent.set(key, value),
    clearPersistantArgs: () => persistent.clear(),
    getPersistantString: (key) => persistent.get(key) ?? "",
    getPersistantFloat: (key) => leadingFloat(persistent.get(key) ?? ""),
    getPersistantVector: (key) => readVector(persistent.get(key) ?? ""),
  };
}

function keyOf({ info }: Entity, key: string): string {
  return info.keys.get(key) ?? "";
}

function actor({ info: { states } }: Entity): StateMachine | undefined {
  return states?.role === "actor" ? states : undefined;
}

export const ENTITY_BUILTINS: Builtins<EntityEvents, [self: Entity]> = {
  wait: ({ info }, seconds) => wait(info.game, seconds),
  waitFrame: ({ info }) => info.game.threads.running.sleepOneFrame(),
  remove: (self) => void self.info.game.scheduler.after(0, () => self.info.game.remove(self)),
  getName: ({ info }) => info.name,
  setName: (self, name) => self.info.game.rename(self, name),
  setKey: ({ info }, key, value) => info.keys.set(key, value),
  getKey: keyOf,
  getIntKey: (self, key) => leadingInt(keyOf(self, key)),
  getFloatKey: (self, key) => leadingFloat(keyOf(self, key)),
  getVectorKey: (self, key) => readVector(keyOf(self, key)),
  getEntityKey: (self, key) => (keyOf(self, key) ? self.info.game.entity(keyOf(self, key)) : null),
  getNextKey: ({ info }, prefix, previous) => info.keys.next(prefix, previous),
  hasFunction: (self, name) => Number(methodOf(self, name) !== undefined),
  *callFunction(self, name): Task {
    yield* asTask(stateOf(self, name));
  },

  weaponState: ({ info: { states } }, name) => (states?.role === "weapon" ? states.set(name) : undefined),
  setState: (self, name) => actor(self)?.set(name),
  setNextState: (self, name) => actor(self)?.setNext(name),
  getState: (self) => actor(self)?.state ?? "",
  animState: (self, channel, name) => actor(self)?.setAnimState(channel, name),
  getAnimState: (self, channel) => actor(self)?.animStateOf(channel) ?? "",
  inAnimState: (self, channel, name) => Number(actor(self)?.animStateOf(channel) === name),
  overrideAnim: (self, channel) => actor(self)?.disable(channel),
  enableAnim: (self, channel) => actor(self)?.enable(channel),
  getWaitState: (self) => actor(self)?.action ?? "",
  setWaitState({ info: { states } }, action): void {
    if (states) states.action = action;
  },
  finishAction({ info: { states } }, action): void {
    if (states?.action === action) states.action = "";
  },
  *waitAction({ info: { states, game } }, action): Task {
    if (states) states.action = action;
    while (states?.action) yield* game.threads.running.sleepOneFrame();
  },
};
