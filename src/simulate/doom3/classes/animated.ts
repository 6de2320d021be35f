import type { WorldEvent } from "../../world/world.js";
import type { Body } from "./body.js";
import { Stock } from "./stock.js";

/** `func_animate`. Triggering plays its `anim`, or the next of `anim1`, `anim2` and so on, and then fires its targets. */
export class Animated extends Stock {
  #animation = this.text("anim");
  #played = 0;
  #activator: Body | undefined;

  protected override respond(activator: Body | undefined): void {
    const count = this.number("num_anims");
    this.#activator = activator;
    if (count > 0 && this.#played === count) return this.#finish();
    if (count === 0 && this.does("isAnimating")) return;
    const animation = count > 0 ? this.text(`anim${++this.#played}`) : this.#animation;
    const loops = this.number("cycle", 1) < 0 || (this.#played === count && this.flag("loop_last_anim"));
    this.show();
    if (animation) this.does(loops ? "loopAnimation" : "playAnimation", animation);
    else if (count > 0) this.does("stopAnimation");
  }

  override hear(event: WorldEvent): void {
    if (event.name !== "animationDone") return super.hear(event);
    if (this.#played === this.number("num_anims") && this.flag("remove")) this.#finish();
    else if (this.#played > 0 && this.flag("auto_advance")) this.respond(this.#activator);
    this.activateTargets(this.#activator);
  }

  #finish(): void {
    this.#played = 0;
    this.hide();
    if (this.flag("remove")) this.removeLater();
  }

  setAnimation(name: string): void {
    this.#animation = name;
  }
}
