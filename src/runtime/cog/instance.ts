import { f32 } from "../core/numbers.js";
import type { Timer } from "../core/scheduler.js";
import { Message } from "./api.generated.js";
import { definitionOf, type MessageName } from "./definition.js";
import { FrameStack } from "./frames.js";
import type { Game } from "./game.js";
import { NONE } from "./values.js";

/** Where a message comes from. The types are 0 for nothing, 3 a thing, 5 a sector, 6 a surface and 9 a cog. */
export interface Envelope {
  readonly senderType?: number;
  readonly senderRef?: number;
  readonly senderId?: number;
  readonly sourceType?: number;
  readonly sourceRef?: number;
  /** Present when the sender wants a result, as `SendMessageEx` does. */
  readonly params?: readonly number[];
}

export function milliseconds(seconds: number): number {
  return Math.trunc(f32(seconds) * 1000);
}

/** What the engine keeps for one cog in a level, apart from the script's own variables. */
export class Instance {
  readonly game: Game;
  readonly index: number;
  readonly frames = new FrameStack();
  /** Set once the script's constructor has run. */
  script: object | undefined;
  /** Of the latest message: nothing restores them when a handler is interrupted. */
  envelope: Envelope = {};
  params = [0, 0, 0, 0];
  result = 0;
  pulsePeriod = 0;
  pulseDue = Infinity;
  timerDue = Infinity;
  readonly queuedTimers = new Map<Timer, number>();
  readonly #handlers = new Map<number, MessageName>();
  readonly #ignored = new Set<number>();

  constructor(game: Game, index: number, type: object) {
    this.game = game;
    this.index = index;
    for (const name of definitionOf(type).messages ?? []) this.#handlers.set(Message[name], name);
  }

  get idle(): boolean {
    return this.pulseDue === Infinity && this.timerDue === Infinity && !this.frames.canResume;
  }

  /** Runs the handler up to its first wait, and gives what it passed to `returnEx`. */
  receive(message: number, envelope: Envelope): number {
    const name = this.#handlers.get(message);
    const { script, game } = this;
    const handler: unknown = name && script && Reflect.get(script, name);
    if (typeof handler !== "function") {
      this.#reportUndeclared(message);
      return game.noResult;
    }
    const { params = [] } = envelope;
    this.envelope = envelope;
    this.params = [f32(params[0] ?? 0), f32(params[1] ?? 0), f32(params[2] ?? 0), f32(params[3] ?? 0)];
    if (envelope.params) this.result = game.noResult;
    game.asRunning(this, () => this.frames.start(() => handler.call(script)));
    return this.result;
  }

  /** This cog's share of a frame. */
  tick(now: number): void {
    const clock: Envelope = { senderRef: 0, sourceRef: NONE };
    if (this.pulseDue <= now) {
      this.pulseDue = now + this.pulsePeriod;
      this.receive(Message.pulse, clock);
    }
    if (this.timerDue <= now) {
      this.timerDue = Infinity;
      this.receive(Message.timer, clock);
    }
    if (this.frames.canResume) this.game.asRunning(this, () => this.frames.resume());
  }

  #reportUndeclared(message: number): void {
    const { script } = this;
    if (!script || this.#ignored.has(message)) return;
    this.#ignored.add(message);
    for (const [name, number] of Object.entries(Message)) {
      if (number === message && typeof Reflect.get(script, name) === "function")
        this.game.services.warn?.(
          `${script.constructor.name} has code for \`${name}\`, but does not declare that message, so it is ignored`,
        );
    }
  }
}
