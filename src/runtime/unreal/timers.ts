import { f32 } from "../core/numbers.js";
import { innerStateOf, memberNamed, sendEvent, setField } from "./inner-state.js";
import type { ScriptObject } from "./object.js";

export interface Timer {
  readonly event: string;
  readonly target: ScriptObject;
  /** In seconds. */
  readonly rate: number;
  readonly loops: boolean;
  elapsed: number;
  paused: boolean;
}

/** Sums of frame lengths must not fall just short of a rate that they make up exactly. */
const TOLERANCE = 1e-6;

/** Before UE3 an actor has only the timer that calls `Timer`. */
export function timerOf(
  actor: ScriptObject,
  event = "Timer",
  target: ScriptObject | null = null,
): [key: string, timer: Timer | undefined] {
  const { timers } = innerStateOf(actor);
  const name = event === "None" ? "timer" : event.toLowerCase();
  const found = [...timers].find(
    ([, timer]) => timer.event.toLowerCase() === name && timer.target === (target ?? actor),
  );
  let key = name;
  while (timers.has(key)) key += "+";
  return found ?? [key, undefined];
}

export function setTimer(
  actor: ScriptObject,
  rate: number,
  loops = false,
  event = "Timer",
  target: ScriptObject | null = null,
): void {
  const { timers } = innerStateOf(actor);
  const [key] = timerOf(actor, event, target);
  const receiver = target ?? actor;
  const name = event === "None" ? "Timer" : (memberNamed(receiver, event) ?? event);
  if (rate > 0) timers.set(key, { event: name, target: receiver, rate, loops, elapsed: 0, paused: false });
  else timers.delete(key);
  setField(actor, "TimerRate", f32(Math.max(rate, 0)));
  setField(actor, "TimerCounter", 0);
  setField(actor, "bTimerLoop", loops);
}

export function runTimers(actor: ScriptObject, seconds: number): void {
  const inner = innerStateOf(actor);
  for (const [key, timer] of inner.timers.size > 0 ? [...inner.timers] : []) {
    if (inner.destroyed || inner.timers.get(key) !== timer || timer.paused) continue;
    timer.elapsed += seconds;
    setField(actor, "TimerCounter", f32(timer.elapsed));
    if (timer.elapsed < timer.rate - TOLERANCE) continue;
    // However many periods have passed, the event runs once in a frame.
    timer.elapsed = Math.max(0, ((timer.elapsed + TOLERANCE) % timer.rate) - TOLERANCE);
    if (!timer.loops) setTimer(actor, 0, false, timer.event, timer.target);
    sendEvent(timer.target, timer.event);
  }
}
