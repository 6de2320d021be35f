import { seededRandom } from "../core/numbers.js";
import { Scheduler } from "../core/scheduler.js";
import { asTask } from "../core/task.js";
import { ZERO } from "../core/vector.js";
import { Message, VECTOR_VERBS, WAITING_VERBS, type IndyHost, type JkHost, type MotsHost } from "./api.generated.js";
import { Instance, type Envelope } from "./instance.js";
import { NONE, type CogRef, type Thing, type Value } from "./values.js";

export type AssetKind = "template" | "sound" | "material" | "model" | "keyframe" | "ai";

/** What the runtime itself asks of a host, beside the verbs. */
export interface HostServices {
  /** Gives the handle of an asset that a symbol names, or -1. */
  loadAsset(kind: AssetKind, name: string): number;
  /** Shows a line from one of the print verbs. */
  showText(line: string): void;
  playerName(player: Thing): string;
  uniString(id: number): string;
  warn(message: string): void;
  /** Hears of each call to a verb that the host leaves out. The verb then gives zero. */
  missingVerb(name: string, args: readonly unknown[]): void;
}

interface Hosts {
  jk: JkHost;
  mots: MotsHost;
  indy: IndyHost;
}

export type Dialect = keyof Hosts;
export type GameOptions = {
  [D in Dialect]: { readonly dialect: D; readonly host: Partial<Hosts[D] & HostServices>; readonly seed?: number };
}[Dialect];

/** A level's cogs and their clock. */
export class Game {
  readonly scheduler = new Scheduler();
  readonly dialect: Dialect;
  readonly services: Partial<HostServices>;
  readonly random: () => number;
  /** `global0` to `global15`. */
  readonly globals: Value[] = Array<Value>(16).fill(0);
  /** The host's verbs as scripts call them. */
  readonly engine: object;
  /** What a message gives when no handler has called `returnEx`. */
  readonly noResult: number;
  masterCog: CogRef = NONE;
  /** The one buffer of the `jkString` verbs. */
  text = "";
  readonly #instances: Instance[] = [];
  #running: Instance | undefined;

  constructor({ dialect, host, seed = 0 }: GameOptions) {
    this.dialect = dialect;
    this.services = host;
    this.random = seededRandom(seed);
    this.noResult = dialect === "indy" ? -9999 : Math.fround(-9999.9873046875);
    const verbs = new Map<string, unknown>();
    this.engine = new Proxy(host, {
      get: (_host, name: string): unknown => verbs.get(name) ?? verbs.set(name, this.#verb(host, name)).get(name),
    });
  }

  /** Game time in milliseconds. */
  get now(): number {
    return this.scheduler.now;
  }

  /** Nothing will run again unless a message is sent. */
  get idle(): boolean {
    return this.scheduler.nextDue === Infinity && this.#instances.every((instance) => instance.idle);
  }

  /** The cog that is calling a verb. */
  get caller(): CogRef {
    return this.#running?.index ?? NONE;
  }

  /** Places a script in the level. Set its fields, as the level would, before `start`. */
  add<Script extends object>(type: new (instance: Instance) => Script): Script {
    const instance = new Instance(this, this.#instances.length, type);
    this.#instances.push(instance);
    return (instance.script = new type(instance));
  }

  start(): void {
    this.broadcast(Message.loading);
    this.broadcast(Message.startup);
  }

  /** Runs one frame. */
  step(milliseconds: number): void {
    this.beginFrame(milliseconds);
    this.endFrame();
  }

  /** The part of a frame that comes before the engine moves its things. */
  beginFrame(milliseconds: number): void {
    const now = (this.scheduler.now += milliseconds);
    // Queued timers and sleepers are due only once their time has passed.
    this.scheduler.runDue(Math.ceil(now) - 1);
  }

  /** The rest of the frame: pulses, `SetTimer`, and waits that are over. */
  endFrame(): void {
    for (const instance of this.#instances) instance.tick(this.now);
  }

  /** Runs a cog's handler up to its first wait, and gives what it passed to `returnEx`. */
  send(cog: CogRef, message: number, envelope: Envelope = {}): number {
    return this.#instances[cog]?.receive(message, envelope) ?? this.noResult;
  }

  broadcast(message: number, envelope: Envelope = {}): void {
    for (const instance of this.#instances) instance.receive(message, envelope);
  }

  /** @internal */
  asRunning(instance: Instance, work: () => void): void {
    const outer = this.#running;
    this.#running = instance;
    try {
      work();
    } finally {
      this.#running = outer;
    }
  }

  #verb(host: object, name: string): (...args: unknown[]) => unknown {
    const zero = VECTOR_VERBS[this.dialect].includes(name) ? ZERO : 0;
    const own: unknown = Reflect.get(host, name);
    const call = (...args: unknown[]): unknown => {
      if (typeof own !== "function") this.services.missingVerb?.(name, args);
      const result: unknown = typeof own === "function" ? own.apply(host, args) : zero;
      // The verb may have sent the caller a message.
      this.#running?.frames.leaveIfAbandoned();
      return result;
    };
    return WAITING_VERBS[this.dialect].includes(name) ? (...args): unknown => asTask(() => call(...args)) : call;
  }
}
