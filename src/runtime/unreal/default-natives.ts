import { f32, leadingFloat } from "../core/numbers.js";
import { copy, type Ref } from "../core/values.js";
import { isVector, vectorAdd, ZERO, type Vector } from "../core/vector.js";
import { boolText, floatText, objectText, toBool, toVector, vectorText } from "./conversions.js";
import { activeGame } from "./active-game.js";
import type { Natives } from "./host.js";
import { fieldOf, innerStateOf, memberNamed, sendEvent, setField } from "./inner-state.js";
import { ScriptObject } from "./object.js";
import { EatStr, GetItemName, ReplaceText } from "./strings.js";
import { setTimer, timerOf } from "./timers.js";

type Target = ScriptObject | null;

/** A native that only stores its arguments in these fields. */
function stores(...fields: string[]): (self: ScriptObject, ...values: unknown[]) => boolean {
  return (self, ...values) => {
    fields.forEach((field, index) => setField(self, field, copy(values[index])));
    return true;
  };
}

function move(self: ScriptObject, delta: Vector): boolean {
  return stores("Location")(self, vectorAdd(fieldOf(self, "Location") ?? ZERO, delta));
}

function setOwner(self: ScriptObject, owner: Target): void {
  const old = fieldOf<Target>(self, "Owner");
  if (old) sendEvent(old, "LostChild", self);
  setField(self, "Owner", owner);
  if (owner) sendEvent(owner, "GainedChild", self);
}

/** A number's declared type is not known here, so a whole one prints as an int. */
function propertyText(self: ScriptObject, name: string): string {
  const value = fieldOf<unknown>(self, memberNamed(self, name) ?? name);
  if (typeof value === "number") return Number.isInteger(value) ? String(value) : floatText(value);
  if (typeof value === "boolean") return boolText(value);
  if (value === null || value instanceof ScriptObject) return objectText(value);
  return isVector(value) ? vectorText(value) : typeof value === "string" ? value : "";
}

function setPropertyText(self: ScriptObject, name: string, text: string): boolean {
  const key = memberNamed(self, name) ?? name;
  const old = fieldOf<unknown>(self, key);
  const byType: Partial<Record<string, unknown>> = {
    string: text,
    boolean: toBool(text),
    number: /^-?\d+$/.test(text) ? Number(text) : leadingFloat(text),
  };
  const value = isVector(old) ? toVector(text) : byType[typeof old];
  setField(self, key, value);
  return value !== undefined;
}

/** What natives do in a world that has nothing in it. A host's own come first. */
export const DEFAULT_NATIVES: Natives = {
  Object: {
    GetPropertyText: propertyText,
    SetPropertyText: setPropertyText,
    IsPendingKill: (self: ScriptObject) => innerStateOf(self).destroyed,
    Localize: (_: unknown, section: string, key: string, file: string) => `<?int?${file}.${section}.${key}?>`,
    GetItemName: (_: unknown, path: string) => GetItemName(path),
    ReplaceText: (_: unknown, text: Ref<string>, match: string, replacement: string) =>
      ReplaceText(text, match, replacement),
    EatStr: (_: unknown, to: Ref<string>, from: Ref<string>, count: number) => EatStr(to, from, count),
  },
  Actor: {
    Sleep: (_: unknown, seconds: number) => activeGame().sleep(seconds),
    Destroy: (self: ScriptObject) => activeGame().destroy(self),
    Error: (self: ScriptObject, message: string) => {
      activeGame().host.warn?.(message);
      activeGame().destroy(self);
    },
    GetItemName: (_: unknown, path: string) => GetItemName(path),
    SetTimer: (self: ScriptObject, rate: number, loops?: boolean, event?: string, target?: Target) =>
      setTimer(self, rate, loops, event, target),
    ClearTimer: (self: ScriptObject, event?: string, target?: Target) => setTimer(self, 0, false, event, target),
    ClearAllTimers: (self: ScriptObject, target?: Target) => {
      const { timers } = innerStateOf(self);
      for (const [key, timer] of timers) if (timer.target === (target ?? self)) timers.delete(key);
    },
    PauseTimer: (self: ScriptObject, paused: boolean, event?: string, target?: Target) =>
      Object.assign(timerOf(self, event, target)[1] ?? {}, { paused }),
    IsTimerActive: (self: ScriptObject, event?: string, target?: Target) =>
      timerOf(self, event, target)[1] !== undefined,
    GetTimerCount: (self: ScriptObject, event?: string, target?: Target) =>
      timerOf(self, event, target)[1]?.elapsed ?? -1,
    GetTimerRate: (self: ScriptObject, event?: string, target?: Target) => timerOf(self, event, target)[1]?.rate ?? -1,
    GetRemainingTimeForTimer: (self: ScriptObject, event?: string, target?: Target) => {
      const [, timer] = timerOf(self, event, target);
      return timer ? f32(timer.rate - timer.elapsed) : -1;
    },
    SetOwner: setOwner,
    SetLocation: stores("Location"),
    SetRotation: stores("Rotation"),
    SetBase: stores("Base"),
    SetPhysics: stores("Physics"),
    SetHidden: stores("bHidden"),
    SetDrawScale: stores("DrawScale"),
    SetDrawScale3D: stores("DrawScale3D"),
    SetDrawType: stores("DrawType"),
    SetStaticMesh: stores("StaticMesh"),
    SetCollision: stores("bCollideActors", "bBlockActors", "bBlockPlayers"),
    SetCollisionSize: stores("CollisionRadius", "CollisionHeight"),
    Move: move,
    MoveSmooth: move,
    FastTrace: () => true,
  },
  Mutator: { CheckReplacement: () => true },
};
