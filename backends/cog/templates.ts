import { MARKER_TEMPLATE, METRES } from "../../src/levels/cog/keys.js";
import { numberText } from "../../src/levels/cog/write-geometry.js";
import { identifier } from "../../src/ir/names.js";
import type { Script } from "../../src/port/script.js";
import type { Definition } from "../../src/levels/level.js";
import type { AssetKind } from "../../src/port/quantities.js";
import type { Roster } from "../../src/port/roster.js";
import { ValueFlow } from "../../src/port/value-flow.js";
import { movesSpawned } from "./moves.js";

/** The engine keeps this many characters of a name. */
export const LONGEST_NAME = 31;
const EXTENSIONS: Readonly<Record<AssetKind, string>> = {
  sound: ".wav",
  model: ".3do",
  animation: ".key",
  material: ".mat",
  template: "",
};
const WALKER = "collide=1 move=physics size=0.065 movesize=0.065 height=0.12 mass=150 maxvel=1 maxrotvel=200";
/** Otherwise an actor does a tenth of the damage to another, or to itself. */
const FULL_HARM = "typeflags=0x1000000";
const GAIT = "surfdrag=3 airdrag=0.5 staticdrag=0.3 maxthrust=2 maxrotthrust=180 jumpspeed=1.5 eyeoffset=(0/0/0.037)";

/** The keys of each class of thing that a room has. Models, puppets and sound classes are the game's own. */
export const CLASSES = {
  player: `type=player ${WALKER} ${GAIT} physflags=0x4a4f model3d=ky.3do puppet=ky.pup soundclass=ky.snd maxhealth=100`,
  actor: `type=actor ${WALKER} ${GAIT} physflags=0x4a4f model3d=st.3do puppet=st.pup soundclass=st.snd aiclass=stdefault.ai ${FULL_HARM} maxhealth=100`,
  ghost: "type=ghost move=path",
  block: "type=cog collide=3 move=path thingflags=0x48",
  loose: "type=cog collide=3 move=physics mass=50 physflags=0x0 thingflags=0x48",
  breakable: `type=actor collide=3 move=physics physflags=0x0 thingflags=0x48 ${FULL_HARM} maxhealth=100`,
  item: "type=item collide=1 move=physics physflags=0x0",
  shot: "type=weapon collide=1 move=physics model3d=bry0.3do size=0.005 movesize=0.005 mass=5 physflags=0x200 damageclass=0x2 typeflags=0xd",
};
const CRATE = "model3d=crt4.3do size=0.1 movesize=0.05";
/** In metres and seconds, for a shot that neither the level nor the scenario describes. */
const USUAL_SHOT = { speed: 20, lifetime: 5, damage: 10 };

export function keysOf(words: string): Map<string, string> {
  return new Map(words.match(/\S+/g)?.map((word) => word.split("=") as [string, string]));
}

export function definitionOf(name: string, words: string): [string, Definition] {
  return [name, { name, keys: keysOf(`orient=(0/0/0) ${words}`) }];
}

/** The game's resources lie in one folder for each kind, and a level cannot quote a name. Its templates are in lower case. */
export function assetName(name: string, kind: AssetKind): string {
  const stem = name.replace(/\.(wav|ogg|mp3|tik|3do|key|mat|lwo|ase)$/i, "").replace(/[^\w+-]+/g, "_");
  const own = stem.slice(EXTENSIONS[kind].length - LONGEST_NAME) + EXTENSIONS[kind];
  return kind === "template" ? own.toLowerCase() : own;
}

/** A stand-in for each template that the script fires or spawns. */
export function templatesOf(roster: Roster): Map<string, Definition> {
  const values = new ValueFlow(roster.script);
  const namesIn = (index: number, ...concepts: string[]): string[] =>
    roster
      .usesOf(...concepts)
      .flatMap(({ arguments: args }) => (args[index] ? values.ancestry(args[index]) : []))
      .flatMap((node) => (node.kind === "literal" && node.value ? String(node.value).toLowerCase() : []));
  const shots = namesIn(1, "fire");
  const body = movesSpawned(roster) ? CLASSES.block : CLASSES.loose;
  const wordsFor = (name: string): string => {
    const traits = roster.cast.setting.template(name) ?? {};
    const isShot = shots.includes(name) || traits.kind === "projectile";
    const { speed, lifetime, damage } = isShot ? USUAL_SHOT : traits;
    const given = {
      vel: (traits.speed ?? speed) && `(0/${numberText((traits.speed ?? speed ?? 0) / METRES)}/0)`,
      timer: traits.lifetime ?? lifetime,
      damage: isShot && (traits.damage ?? damage),
      maxhealth: traits.kind === "character" && traits.health,
    };
    const own = Object.entries(given).flatMap(([key, value]) => (value ? `${key}=${value}` : []));
    return [isShot ? CLASSES.shot : traits.kind === "character" ? CLASSES.actor : `${body} ${CRATE}`, ...own].join(" ");
  };
  const markers = roster.usesOf("spawnMarker").length > 0 ? [definitionOf(MARKER_TEMPLATE, CLASSES.ghost)] : [];
  return new Map([
    ...markers,
    ...[...shots, ...namesIn(0, "spawn", "spawnAt")].map((name) => definitionOf(name, wordsFor(name))),
  ]);
}

export function fileNameOf({ name }: Script): string {
  return `${shortened(identifier(name).toLowerCase(), LONGEST_NAME - ".cog".length)}.cog`;
}

/** A name that is too long ends in a sum of the whole. */
export function shortened(name: string, most: number): string {
  if (name.length <= most) return name;
  const sum = [...name].reduce((total, letter) => (total * 31 + letter.charCodeAt(0)) % 36 ** 3, 0);
  return name.slice(0, most - 3) + sum.toString(36);
}
