import { Activator, Monster, Player } from "./actors.js";
import { Animated } from "./animated.js";
import type { Birth, Body } from "./body.js";
import { Door, Plat } from "./doors.js";
import { Elevator } from "./elevator.js";
import { Light, Speaker } from "./lights.js";
import { Mover } from "./mover.js";
import { Bobber, Pendulum, Riser, Rotater } from "./parametric.js";
import { StandIn } from "./stand-in.js";
import { Stock } from "./stock.js";
import { TARGET_CLASSES } from "./targets.js";
import { Damagable, Emitter, Explosion, Item, Moveable, Projectile, Static } from "./things.js";
import {
  CountTrigger,
  FadeTrigger,
  HurtTrigger,
  MultiTrigger,
  NamedTrigger,
  TimerTrigger,
  TouchTrigger,
  Trigger,
} from "./triggers.js";

/** By `spawnclass`. One that is not here behaves as its nearest ancestor. */
export const STOCK_CLASSES: Readonly<Record<string, new (birth: Birth) => Body>> = {
  ...TARGET_CLASSES,
  idEntity: Stock,
  idStaticEntity: Static,
  idFuncEmitter: Emitter,
  idMover: Mover,
  idElevator: Elevator,
  idDoor: Door,
  idPlat: Plat,
  idRotater: Rotater,
  idBobber: Bobber,
  idPendulum: Pendulum,
  idRiser: Riser,
  idTrigger: Trigger,
  idTrigger_Multi: MultiTrigger,
  idTrigger_EntityName: NamedTrigger,
  idTrigger_Timer: TimerTrigger,
  idTrigger_Count: CountTrigger,
  idTrigger_Hurt: HurtTrigger,
  idTrigger_Fade: FadeTrigger,
  idTrigger_Touch: TouchTrigger,
  idActivator: Activator,
  idAnimated: Animated,
  idLight: Light,
  idSound: Speaker,
  idDamagable: Damagable,
  idExplodable: Explosion,
  idItem: Item,
  idMoveable: Moveable,
  idProjectile: Projectile,
  idPlayer: Player,
  idAI: Monster,
};

export function bodyFor(birth: Birth): Body {
  const [Class = StandIn] = birth.lineage.flatMap((name) => STOCK_CLASSES[name] ?? []);
  return new Class(birth);
}
