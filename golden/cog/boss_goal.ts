import {
  Cog,
  defineCog,
  GoalFlags,
  type Sector,
  type Task,
  type Thing,
} from "xscript/runtime/cog";

/**
 * A level goal: it shows when the player enters the arena, and is met when the boss dies.
 * The exit then opens, and the level ends when the player walks through it.
 */
export class BossGoal extends Cog {
  boss: Thing = 0;
  arena: Sector = 0;
  exit: Sector = 0;
  gate: Thing = 0;
  goal = 0; // goal_number
  gateSpeed = 4;

  private fanfare = this.load.sound("accomplish1.wav");
  private player: Thing = 0;
  private announced = 0;
  private beaten = 0;

  static {
    defineCog(this, {
      messages: ["startup", "entered", "killed"],
      symbols: [
        { field: "boss", type: "thing", linkId: 1 },
        { field: "arena", type: "sector", linkId: 2 },
        { field: "exit", type: "sector", linkId: 3 },
        { field: "gate", type: "thing", linkId: -1 },
        { field: "goal", type: "int" },
        { field: "gateSpeed", type: "flex" },
      ],
    });
  }

  startup(): void {
    this.player = this.engine.getLocalPlayerThing();
  }

  entered(): void {
    if (this.getSenderId() === 2 && !this.announced) {
      this.announced = 1;
      this.engine.setGoalFlags(this.player, this.goal, GoalFlags.shown); // shown
      this.print("Defeat the warlord.");
    } else if (this.getSenderId() === 3 && this.beaten) {
      this.engine.jkEndLevel(1);
    }
  }

  *killed(): Task {
    if (this.getSenderRef() !== this.boss) return;
    this.beaten = 1;
    this.engine.setGoalFlags(this.player, this.goal, GoalFlags.done); // done
    this.engine.playSoundLocal(this.fanfare, 1, 0, 0);
    yield* this.sleep(1.5);
    this.engine.moveToFrame(this.gate, 1, this.gateSpeed);
    yield* this.engine.waitForStop(this.gate);
    this.print("The way is open.");
  }
}
