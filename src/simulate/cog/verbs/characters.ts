import { fromMetres } from "../../../engines/cog/units.js";
import type { Triple } from "../../../engines/units.js";
import { numbersIn, vectorText } from "../../../levels/cog/syntax.js";
import { anglesOf, subtract } from "../../../levels/geometry.js";
import type { Entity } from "../../world/entity.js";
import { place } from "../../world/motion.js";
import { OPERATIONS } from "../../world/operations.js";
import type { Engine } from "../engine.js";
import { bitsOf, is, mark, setNumber, setVector, switchBits, vectorOf } from "../../../levels/cog/keys.js";
import type { Call, HostVerb, HostVerbs } from "./verb.js";

type Maybe = Entity | undefined;

const FIRST_GOAL_BIN = 100;
/** The range of a bin that no `items.dat` describes. */
const ANY_AMOUNT = [0, 1_000_000] as const;
const [FLEEING, MODE_CHANGED] = [0x800, 0x100];
const CAMERAS = 7;
/** The world has no sounds or keyframes, and plays each for this long. */
const PLAYING_SECONDS = 1;

/** A line of `items.dat` is a name, the bin's number, and its least and greatest amounts. */
function rangeOf({ context, settings }: Engine, bin: number): readonly [number, number] {
  if (!settings.has("bins")) {
    const files = context.folders.flatMap((folder) => ["misc", ""].flatMap((name) => folder.filesIn(name, ".dat")));
    const text = files.find(({ path }) => /(^|[/\\])items\.dat$/i.test(path))?.text ?? "";
    const rows = [...text.matchAll(/^[ \t]*[^#\s]+[ \t]+(\d.*)/gm)].map(([, rest = ""]) => numbersIn(rest));
    settings.set("bins", new Map(rows.map(([number, least = 0, most = 0]) => [number, [least, most]])));
  }
  return (settings.get("bins") as Map<number, [number, number]>).get(bin) ?? ANY_AMOUNT;
}

function amountIn(player: Entity, bin: number): number {
  return player.inventory.get(`bin${bin}`) ?? 0;
}

function fill({ engine }: Call, player: Entity, bin: number, amount: number): number {
  if (engine.typed.has(player) && player.kind !== "player") return 0;
  const [least, most] = rangeOf(engine, bin);
  const held = Math.min(most, Math.max(least, amount));
  OPERATIONS.setInventory?.(engine.world, ...([player, `bin${bin}`, held] as never[]));
  return held;
}

/** A goal's flags are the amount of a bin. */
function goalFlags(on: boolean): HostVerb {
  return ({ rule }, player: Entity, goal: number, bits: number) => {
    const before = amountIn(player, FIRST_GOAL_BIN + goal);
    player.inventory.set(`bin${FIRST_GOAL_BIN + goal}`, on ? before | bits : before & ~bits);
    rule();
  };
}

/** A thing of a template takes orders only if it has an AI class. */
function order(verb: HostVerb): HostVerb {
  return (call, actor: Entity, ...args: never[]) =>
    call.engine.typed.has(actor) && !actor.keys.has("aiclass") ? -1 : verb(call, actor as never, ...args);
}

function changeMode({ engine, record }: Call, actor: Entity, bits: number, on: boolean): void {
  const before = bitsOf(actor, "aimode");
  switchBits(actor, "aimode", bits, on);
  if (bitsOf(actor, "aimode") === before) return;
  record("aiMode", actor, bitsOf(actor, "aimode"));
  if (!is(actor, "inactive")) engine.mail.send(actor, "aievent", undefined, MODE_CHANGED);
}

function sendTo(actor: Entity, place: Triple): void {
  setVector(actor, "movepos", place);
  mark(actor, "walking");
}

function focus(rank: string): HostVerb {
  return ({ engine }, camera: number) =>
    camera < 0 || camera >= CAMERAS
      ? null
      : (engine.settings.get(`${rank} ${camera}`) ?? (rank === "primary" ? engine.player : null));
}

export const CHARACTER_VERBS: HostVerbs = {
  SetInv: fill,
  ChangeInv: (call, player: Entity, bin: number, change: number) =>
    fill(call, player, bin, amountIn(player, bin) + change),
  GetInvMin: ({ engine }, _: Entity, bin: number) => rangeOf(engine, bin)[0],
  GetInvMax: ({ engine }, _: Entity, bin: number) => rangeOf(engine, bin)[1],
  SetGoalFlags: goalFlags(true),
  ClearGoalFlags: goalFlags(false),
  GetPlayerNum: ({ engine }, player: Entity) =>
    engine.numbers.thing.all.filter(({ kind }) => kind === "player").indexOf(player),
  GetNumPlayersInTeam: ({ engine }, number: number) =>
    engine.numbers.thing.all.filter(({ kind, team }) => kind === "player" && team === number).length,
  // Only a network game counts its players.
  GetNumPlayers: ({ engine, rule }) => (engine.player && engine.typed.has(engine.player) ? 0 : rule()),
  GetDifficulty: ({ engine }) => engine.difficulty,

  AIGetMode: order((_, actor: Entity) => bitsOf(actor, "aimode")),
  AISetMode: order((call, actor: Entity, bits: number) => changeMode(call, actor, bits, true)),
  AIClearMode: order((call, actor: Entity, bits: number) => changeMode(call, actor, bits, false)),
  AIFlee: order((call, actor: Entity, threat: Maybe) => threat && changeMode(call, actor, FLEEING, true)),
  AISetMoveSpeed: order((_, actor: Entity, pace: number) =>
    setNumber(actor, "movespeed", Math.min(2, Math.max(0, pace))),
  ),
  AISetMoveThing: order((call, actor: Entity, marker: Maybe) => {
    call.rule();
    if (marker) sendTo(actor, fromMetres(marker.position));
  }),
  AISetMovePos: order(({ record }, actor: Entity, place: Triple) => {
    record("walkTo", actor, vectorText(place));
    sendTo(actor, place);
  }),
  AISetMoveFrame: order(({ record }, actor: Entity, frame: number) => {
    record("walkTo", actor, frame);
    if (actor.frames[frame]) sendTo(actor, fromMetres(actor.frames[frame].position));
  }),
  AIGetHomePos: (_, actor: Entity) => fromMetres(actor.placed?.position ?? actor.position),
  AIGetMovePos: (_, actor: Entity) => vectorOf(actor, "movepos"),
  AISetLookFrame: order(({ engine }, actor: Entity, frame: number) => {
    const way = subtract(actor.frames[frame]?.position ?? actor.position, actor.position);
    if (actor.frames[frame]) place(engine.world, actor, actor.position, anglesOf({ ...way, z: 0 }));
  }),

  SetCameraFocus({ engine, rule }, camera: number, thing: Maybe) {
    if (thing) engine.settings.set(`primary ${camera}`, thing);
    rule();
  },
  SetCameraSecondaryFocus({ engine, record }, camera: number, thing: Maybe) {
    engine.settings.set(`secondary ${camera}`, thing);
    record("cameraTarget", thing, camera);
  },
  GetPrimaryFocus: focus("primary"),
  GetSecondaryFocus: focus("secondary"),
  "GetKeyLen GetSoundLen": (_, asset: string) => (asset === "" ? 0 : PLAYING_SECONDS),
};
