import type { EventName } from "../../concept-table.js";

export const BEGIN_PLAY = ["Appear", "Spawned", "PreBeginPlay", "BeginPlay", "PostBeginPlay", "PostNetBeginPlay"];

/** The world's event for each of the engine's, and which parameters take the other entity (`o`) and the amount (`a`). */
export const EVENTS: Readonly<Record<string, readonly [EventName, parameters: string]>> = {
  Touch: ["touch", "o"],
  Bump: ["touch", "o"],
  UnTouch: ["exit", "o"],
  Attach: ["enter", "o"],
  Detach: ["exit", "o"],
  UsedBy: ["use", "o"],
  Trigger: ["trigger", "oo"],
  TakeDamage: ["damaged", "ao"],
  Died: ["killed", "o"],
  ActorEntered: ["enter", "o"],
  ActorLeaving: ["exit", "o"],
  ActorEnteredVolume: ["enter", "o"],
  ActorLeavingVolume: ["exit", "o"],
  PawnEnteredVolume: ["enter", "o"],
  PawnLeavingVolume: ["exit", "o"],
  EncroachingOn: ["blocked", "o"],
  AnimEnd: ["animationDone", ""],
};

/** What the engine calls on an actor that flies or falls. */
export const FLIGHT_EVENTS: readonly string[] = ["Landed", "HitWall"];
export const ZONE_EVENTS: readonly string[] = ["ZoneChange", "PhysicsVolumeChange"];

/** What the engine calls, and a port calls in its place. */
export const WIRED_EVENTS: readonly string[] = [
  ...BEGIN_PLAY,
  ...Object.keys(EVENTS),
  ...ZONE_EVENTS,
  ...["SetInitialState", "BeginState", "EndState", "Timer", "Tick", "Destroyed", "defaultProperties"],
];

export const ENGINE_EVENTS: readonly string[] = [...WIRED_EVENTS, ...FLIGHT_EVENTS, "UnTrigger"];

/** What the engine calls only on a client, for a bot, between the rounds of a match, or to load assets ahead of their use. */
export const UNNOTICED_EVENT = new RegExp(
  `^(?:${[
    "P(?:re|ost)NetReceive|ReplicatedEvent|TornOff|ClientSideTouch|ClientTrigger",
    "BotDesireability|DetourWeight|SpecialHandling|SpecialCost|Handle(?:Trigger)?Door|ReadyToPickup|IsSuperItem|SelfTriggered",
    "Reset|StaticPrecache|UpdatePrecache\\w+|CanSplash|GetDebugName|DisplayDebug",
  ].join("|")})$`,
  "i",
);
