import { methodOf, type Entity } from "./entity.js";
import type { Thread, Threads } from "./threads.js";

const [TORSO, LEGS, HEAD] = [1, 2, 3];
const SWITCHES_PER_FRAME = { weapon: 10, actor: 20 };

export type Role = keyof typeof SWITCHES_PER_FRAME;

interface Channel {
  readonly thread: Thread;
  state: string;
  disabled: boolean;
}

/** A call of the parameterless method that a script names in a string. */
export function stateOf(entity: Entity, name: string): () => unknown {
  const method = methodOf(entity, name);
  if (!method) throw new Error(`the script object ${entity.constructor.name} has no method "${name}"`);
  return () => method.call(entity);
}

/** The threads that a weapon or an actor runs by itself once a frame, each in a method that is its state. */
export class StateMachine {
  readonly role: Role;
  readonly thread: Thread;
  state = "";
  /** The action that `waitAction` waits for. */
  action = "";
  readonly #entity: Entity;
  /** In the order in which they run. */
  readonly #channels = new Map<number, Channel>();
  #next: string | undefined;

  constructor(entity: Entity, role: Role, threads: Threads) {
    this.#entity = entity;
    this.role = role;
    this.thread = threads.create(entity.info.name, true);
    for (const channel of role === "actor" ? [HEAD, TORSO, LEGS] : []) {
      this.#channels.set(channel, { thread: threads.create("", true), state: "", disabled: true });
    }
  }

  /** The state starts at the next update, or in this one once the thread has stopped. */
  setNext(name: string): void {
    stateOf(this.#entity, name);
    this.#next = name;
  }

  /** Like `setNext`, but the present state runs no further. */
  set(name: string): void {
    this.setNext(name);
    this.thread.restart();
  }

  animStateOf(channel: number): string {
    return this.#channels.get(channel)?.state ?? "";
  }

  setAnimState(number: number, name: string): void {
    const channel = this.#channels.get(number);
    if (!channel) throw new Error(`${number} is no animation channel`);
    channel.thread.restart(stateOf(this.#entity, name));
    channel.state = name;
    channel.disabled = false;
    if (number !== HEAD) this.enable(number === TORSO ? LEGS : TORSO);
  }

  disable(number: number): void {
    const channel = this.#channels.get(number);
    if (channel) channel.disabled = true;
  }

  /** A channel that was disabled starts its state afresh. */
  enable(number: number): void {
    const channel = this.#channels.get(number);
    if (!channel?.disabled) return;
    channel.disabled = false;
    if (channel.state) channel.thread.restart(stateOf(this.#entity, channel.state));
  }

  update(): void {
    for (let turn = 0; turn < SWITCHES_PER_FRAME[this.role] && (turn === 0 || this.#next); turn++) {
      if (this.#next) this.thread.restart(stateOf(this.#entity, (this.state = this.#next)));
      this.#next = undefined;
      this.thread.execute();
    }
    for (const { thread, disabled } of this.#channels.values()) if (!disabled) thread.execute();
    if (this.role === "weapon" && "WEAPON_RELOAD" in this.#entity) this.#entity.WEAPON_RELOAD = false;
  }

  stop(): void {
    for (const { thread } of [this, ...this.#channels.values()]) thread.delete();
  }
}
