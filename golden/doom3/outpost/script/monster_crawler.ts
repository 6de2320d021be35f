import {
  Entity,
  f32,
  onNewGame,
  register,
  type Task,
} from "xscript/runtime/doom3";

const ANIMCHANNEL_TORSO = 1;
export const CRAWLER_REACH = 64;

export let crawlers_alive = 0;

export class monster extends Entity {
  AI_DEAD = false;
  AI_ENEMY_VISIBLE = false;

  init(): void {
    crawlers_alive = f32(crawlers_alive + 1);
  }

  destroy(): void {
    crawlers_alive = f32(crawlers_alive - 1);
  }
}

/** Lies still until it sees someone, then closes in and bites. */
export class monster_crawler extends monster {
  bites = 0;

  override init(): void {
    super.init();
    this.animState(ANIMCHANNEL_TORSO, "Torso_Idle", 0);
    this.setState("state_Lurk");
  }

  /** States */
  *state_Lurk(): Task {
    while (!this.AI_ENEMY_VISIBLE) {
      yield* this.waitFrame();
    }
    this.setState("state_Hunt");
  }

  *state_Hunt(): Task {
    while (!this.AI_DEAD) {
      this.moveToEnemy();
      if (this.enemyRange() < CRAWLER_REACH) {
        this.animState(ANIMCHANNEL_TORSO, "Torso_Bite", 2);
        yield* this.waitAction("bite");
      }
      yield* this.waitFrame();
    }
    this.remove();
  }

  Torso_Idle(): void {
    this.playCycle(ANIMCHANNEL_TORSO, "idle");
  }

  *Torso_Bite(): Task {
    this.playAnim(ANIMCHANNEL_TORSO, "bite");
    while (!this.animDone(ANIMCHANNEL_TORSO, 2)) {
      yield* this.waitFrame();
    }
    if (this.attackMelee("damage_bite")) {
      this.bites = f32(this.bites + 1);
    }
    this.finishAction("bite");
    this.animState(ANIMCHANNEL_TORSO, "Torso_Idle", 2);
  }
}

register({ monster, monster_crawler });

onNewGame(() => {
  crawlers_alive = 0;
});
