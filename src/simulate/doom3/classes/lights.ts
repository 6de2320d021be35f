import type { Triple } from "../../../engines/units.js";
import { add, ORIGIN, scale, subtract, tripleOf } from "../../../levels/geometry.js";
import type { Datum } from "../../../port/arithmetic.js";
import type { Timer } from "../../../runtime/core/scheduler.js";
import { finish } from "../../bridge.js";
import type { WorldEvent } from "../../world/world.js";
import type { Body } from "./body.js";
import { checkedParm, colourOf, Stock } from "./stock.js";

/** Takes a colour evenly to another, as a thinker's work. Gives whether there is more to do. */
export function fading(
  { scene }: Body,
  from: Triple,
  to: Triple,
  seconds: number,
  apply: (colour: Triple) => void,
): () => boolean {
  const start = scene.game.now;
  return () => {
    const share = Math.min(1, (scene.game.now - start) / (1000 * seconds));
    apply(share < 1 ? add(from, subtract(to, from), share) : to);
    return share < 1;
  };
}

/** `light`. It shines with its colour, times the share of its levels that is on. */
export class Light extends Stock {
  readonly #own = [...this.parms];
  readonly #levels = Math.max(1, this.number("levels", 1));
  #level = this.flag("start_off") || this.flag("hide") ? 0 : this.#levels;
  #colour = colourOf(this);
  #triggerings = 0;
  #fade: (() => boolean) | undefined;

  override begin(): void {
    super.begin();
    this.tint(this.#colour);
    this.entity.state.set("light", this.#level / this.#levels);
  }

  override tint(colour: Triple): void {
    const shown = scale((this.#colour = colour), this.#level / this.#levels);
    this.#own.splice(0, 3, shown.x, shown.y, shown.z);
    super.tint(shown);
  }

  #setLevel(level: number): void {
    this.#level = level;
    this.tint(this.#colour);
    this.does("setLight", level / this.#levels);
  }

  #fadeTo(colour: Triple, seconds: number): void {
    this.#fade = fading(this, this.getColor(), colour, seconds, (step) => this.tint(step));
    this.scene.thinkers.add(this);
  }

  override think(): boolean {
    if (!this.#fade?.()) this.scene.thinkers.delete(this);
    return true;
  }

  protected override respond(): void {
    if (++this.#triggerings < this.number("count", 1)) return;
    this.#triggerings = 0;
    this.#setLevel(this.#level > 0 ? this.#level - 1 : this.#levels);
  }

  On(): void {
    this.#setLevel(this.#levels);
  }

  Off(): void {
    this.#setLevel(0);
  }

  override hide(): void {
    super.hide();
    this.Off();
  }

  override show(): void {
    super.show();
    this.On();
  }

  fadeInLight(seconds: number): void {
    this.#level = this.#levels;
    this.#fadeTo(colourOf(this), seconds);
    this.byRule("fadeInLight", seconds);
  }

  /** Its colour goes to black, so `On` does not bring it back. */
  fadeOutLight(seconds: number): void {
    this.#fadeTo(ORIGIN, seconds);
    this.byRule("fadeOutLight", seconds);
  }

  override getColor(): Triple {
    return tripleOf(this.#own);
  }

  getLightParm(index: number): number {
    return this.#own[checkedParm(index)] ?? 0;
  }

  setLightParm(index: number, value: number): void {
    this.#own[checkedParm(index)] = value;
    if (index < 3) this.does("setLight", Math.max(...this.#own.slice(0, 3)));
  }

  setLightParms(...parms: number[]): void {
    this.#own.splice(0, 4, ...parms);
    this.parms.splice(0, 4, ...parms);
    this.byRule("setLightParms", ...parms);
  }
}

/** `speaker`. One with a `wait` plays again and again. */
export class Speaker extends Stock {
  #channel: Datum;
  #next: Timer | undefined;

  override link(): void {
    super.link();
    if (this.flag("s_waitfortrigger")) return;
    this.#play();
    this.#repeat();
  }

  override hear(event: WorldEvent): void {
    if (event.name === "removed") this.Off();
    super.hear(event);
  }

  protected override respond(): void {
    const { channels, time } = this.scene.world;
    if (this.#next || (channels[Number(this.#channel) - 1]?.ends ?? 0) > time) this.Off();
    else this.On();
  }

  #play(sound = this.text("s_shader")): void {
    const concept = this.flag("s_looping") ? "loopSoundOn" : "playSoundOn";
    this.#channel = finish(this.scene.bridge.perform(concept, sound, this.entity.parent ?? this.entity));
  }

  #repeat(): void {
    const wait = this.number("wait");
    const spread = (): number => Math.min(this.number("random"), wait) * (2 * this.scene.game.random() - 1);
    this.#next?.cancel();
    this.#next = wait > 0 ? this.after(Math.max(0.001, wait + spread()), () => this.On()) : undefined;
  }

  On(): void {
    this.#play();
    this.#repeat();
  }

  Off(): void {
    this.#next = void this.#next?.cancel();
    finish(this.scene.bridge.perform("stopSound", this.#channel ?? 0));
  }

  /** Six decibels halve a volume. */
  fadeSound(_: number, decibels: number, seconds: number): void {
    this.scene.world.record("fadeSounds", this.entity, 2 ** (decibels / 6), seconds);
    finish(this.scene.bridge.perform("fadeSound", this.#channel ?? 0, 2 ** (decibels / 6), seconds));
  }

  /** Gives the sound's length, which the world takes to be a second. */
  startSoundShader(sound: string): number {
    if (sound === "") this.Off();
    else this.#play(sound);
    return Number(sound !== "");
  }
}
