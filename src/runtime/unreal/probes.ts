import { innerStateOf, memberNamed } from "./inner-state.js";

const NOTIFICATIONS = `
  Spawned Destroyed GainedChild LostChild Trigger UnTrigger Timer HitWall Falling Landed ZoneChange PhysicsVolumeChange
  Touch UnTouch Bump BeginState EndState BaseChange Attach Detach ActorEntered ActorLeaving ActorEnteredVolume
  ActorLeavingVolume KillCredit AnimEnd EndedRotation InterpolateEnd EncroachedBy FootZoneChange HeadZoneChange
  HeadVolumeChange PainTimer SpeechTimer MayFall Die Tick PlayerTick Expired SeePlayer EnemyNotVisible HearNoise
  UpdateEyeHeight SeeMonster SeeFriend`;

/** The functions that the engine skips while they are disabled, even when a script calls them, and what they give then. */
const PROBES: ReadonlyMap<string, unknown> = new Map<string, unknown>([
  ...NOTIFICATIONS.toLowerCase()
    .trim()
    .split(/\s+/)
    .map((name) => [name, undefined] as const),
  ["encroachingon", false],
  ["specialhandling", null],
  ["botdesireability", 0],
]);

function probeOf(object: object, event: string): string | undefined {
  const name = PROBES.has(event.toLowerCase()) ? memberNamed(object, event) : undefined;
  return name && typeof Reflect.get(object, name) === "function" ? name : undefined;
}

/** An empty function of the object's own hides that of its class, so that a call needs no test. */
export function disable(object: object, event: string): void {
  const name = probeOf(object, event);
  innerStateOf(object).disabled.add(event.toLowerCase());
  if (name) Object.defineProperty(object, name, { configurable: true, value: () => PROBES.get(event.toLowerCase()) });
}

export function enable(object: object, event: string): void {
  const name = innerStateOf(object).disabled.delete(event.toLowerCase()) && probeOf(object, event);
  if (name) Reflect.deleteProperty(object, name);
}
