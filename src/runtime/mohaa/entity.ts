import type { GameClass } from "./classes.js";
import { logged } from "./context.js";
import type { Game } from "./game.js";
import { fromHost, toHost } from "./marshal.js";
import { ScriptObject } from "./object.js";
import { toText, type Listener, type Value } from "./values.js";

/** An object of the world. The host's `body` carries out its commands, and holds whichever of its fields it likes. */
export class Entity extends ScriptObject {
  body: object = {};
  readonly #game: Game;
  #targetName = "";

  constructor(game: Game, type: string | GameClass) {
    super(type);
    this.#game = game;
  }

  override read(name: string): Value {
    const kind = this.type.getters.get(name);
    if (!kind || this.isNull) return super.read(name);
    if (name === "targetname") return this.#targetName;
    if (name in this.body) return fromHost(Reflect.get(this.body, name), kind);
    return super.read(name) ?? fromHost(undefined, kind);
  }

  override write(name: string, value: Value): void {
    const kind = this.type.setters.get(name);
    if (!kind || this.isNull) return super.write(name, value);
    if (name === "targetname") return this.#rename(toText(value).replace(/^\$/, ""));
    logged(() => {
      const converted = toHost(value, kind);
      if (name in this.body) Reflect.set(this.body, name, converted);
      else super.write(name, kind === "any" || kind === "label" ? value : fromHost(converted, kind));
    }, undefined);
  }

  override remove(): void {
    if (this.isNull) return;
    this.#game.host.removed?.(this.listener);
    this.#rename("");
    super.remove();
  }

  override toString(): string {
    return !this.isNull && this.type.getters.has("targetname") ? this.#targetName : super.toString();
  }

  #rename(name: string): void {
    const old = this.#game.targetList(this.#targetName).members;
    if (this.#targetName) old.splice(old.indexOf(this.listener), 1);
    if (name) this.#game.targetList(name).members.push(this.listener);
    this.#targetName = name;
    if (name) this.#game.host.renamed?.(this.listener, name);
  }
}

export class Level extends Entity {
  /** The signals that come once, and have. */
  readonly past = new Set<string>();
  readonly #clock: { readonly now: number };

  constructor(game: Game) {
    super(game, "Level");
    this.#clock = game;
  }

  override read(name: string): Value {
    return name === "time" ? fromHost(this.#clock.now / 1000, "float") : super.read(name);
  }

  override hasSignal(name: string): boolean {
    return super.hasSignal(name) && !this.past.has(name);
  }
}

/** `parm`. Its `previousthread` changes at every switch of threads, so it is written only once it is wanted. */
export class Parm extends Entity {
  #previous: Listener | undefined;

  follow(thread: Listener): void {
    if (this.isNull || "previousthread" in this.body) this.write("previousthread", thread);
    else this.#previous = thread;
  }

  override read(name: string): Value {
    if (name === "previousthread" && this.#previous) this.write(name, this.#previous);
    return super.read(name);
  }

  override write(name: string, value: Value): void {
    if (name === "previousthread") this.#previous = undefined;
    super.write(name, value);
  }
}
