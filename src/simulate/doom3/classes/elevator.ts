import { vectorKey } from "../../../levels/map-syntax.js";
import { metres } from "../scene.js";
import { Door } from "./doors.js";
import { Mover } from "./mover.js";

/** `func_elevator`: a mover with numbered floors, which shuts its doors before it leaves. */
export class Elevator extends Mover {
  #floor = 0;

  #door(key: string): Door[] {
    const door = this.scene.named(this.text(key));
    return door instanceof Door ? [door] : [];
  }

  override link(): void {
    super.link();
    for (const door of this.#door("innerdoor").flatMap(({ team }) => team)) door.bind(this);
    this.gotoFloor(this.number("floor", 1));
  }

  protected override respond(): void {
    const floor = this.number("triggerFloor");
    if (this.flag("trigger") && floor !== this.#floor) this.gotoFloor(floor);
  }

  protected override finished(command: "move" | "turn"): void {
    super.finished(command);
    if (command === "turn") return;
    const doors = [...this.#door("innerdoor"), ...this.#door(`floorDoor_${this.#floor}`)];
    const [back, backAfter] = [this.number("returnFloor"), this.number("returnTime")];
    for (const door of doors) door.isEnabled = true;
    this.after(this.number("pauseOnFloor", -1) === this.#floor ? this.number("pauseTime") : 0, () => {
      for (const door of doors) door.open();
      if (backAfter > 0 && back !== this.#floor) this.after(backAfter, () => this.gotoFloor(back));
    });
  }

  gotoFloor(floor: number): void {
    const place = this.keys.get(`floorPos_${floor}`);
    if (place === undefined) return;
    if (this.#door("innerdoor").some((door) => door.isOpen())) return void this.after(0.5, () => this.gotoFloor(floor));
    for (const door of [
      ...this.#door("innerdoor"),
      ...this.linked("floorDoor_").filter((each) => each instanceof Door),
    ]) {
      door.isEnabled = false;
      door.close();
    }
    this.#floor = floor;
    this.travel(metres(vectorKey(place)));
  }
}
