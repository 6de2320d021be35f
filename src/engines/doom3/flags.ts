import { camelCase } from "../../ir/names.js";
import type { FlagSet } from "../flag-set.js";
import { STOCK_CONSTANTS } from "./constants.js";
import type { EventParameter } from "./events.js";

/** The game's constants that match, named by the pattern's group. */
function constants(pattern: RegExp): FlagSet["values"] {
  return Object.fromEntries(
    Object.entries(STOCK_CONSTANTS).flatMap(([name, value]) => {
      const words = pattern.exec(name)?.[1]?.toLowerCase();
      return words ? [[camelCase(words.replace(/_(.)/g, (_, first: string) => first.toUpperCase())), value]] : [];
    }),
  );
}

function counted(names: string): FlagSet["values"] {
  return Object.fromEntries(names.split(" ").map((name, value) => [name, value]));
}

function choice(name: string, sentence: string, values: FlagSet["values"]): FlagSet {
  return { name, sentence, values, bits: false };
}

function bits(name: string, sentence: string, values: FlagSet["values"]): FlagSet {
  return { name, sentence, values, bits: true };
}

/** As in Doom 3. The later games number some of these otherwise. */
export const FLAG_SETS: readonly FlagSet[] = [
  choice("AnimChannel", "The parts of a body that are animated apart.", constants(/^ANIMCHANNEL_(.+)/)),
  choice("SoundChannel", "An entity plays one sound on each, but any number on `any`.", constants(/^SND_CHANNEL_(.+)/)),
  choice("Signal", "What `onSignal` can listen for.", constants(/^SIG_(.+)/)),
  choice("ShaderParm", "The usual meanings of the numbers that materials read.", constants(/^SHADERPARM_(.+)/)),
  choice("JointMod", "How a change to a joint combines with its animation.", constants(/^JOINTMOD_(.+)/)),
  choice(
    "Direction",
    "What `move` takes: these, or any yaw in degrees.",
    constants(/^((?:REL_)?(?:UP|DOWN|LEFT|RIGHT|FORWARD|BACK)|EAST|NORTH|WEST|SOUTH)$/),
  ),
  choice("ProjectileState", "What `getProjectileState` gives.", constants(/^PROJECTILE_(.+)/)),
  choice("MoveType", "What moves a monster.", counted("dead animation slide fly static")),
  choice(
    "MoveStatus",
    "What `moveStatus` gives.",
    counted("done moving waiting notFound unreachable blockedByWall blockedByObject blockedByEnemy blockedByMonster"),
  ),
  choice("TalkState", "Whether the player can talk to a character.", counted("never dead ready busy")),
  bits("Contents", "What can stop a trace.", constants(/^CONTENTS_(.+)/)),
  { ...bits("ContentsMask", "The usual unions of `Contents`.", constants(/^MASK_(.+)/)), within: "Contents" },
  bits("Buttons", "What `getButtons` gives.", constants(/^BUTTON_(.+)/)),
];

/** The first pattern that fits `event.parameter` gives the parameter's set. */
const USES: readonly (readonly [RegExp, string])[] = [
  [/Sound.*\.channel$/, "SoundChannel"],
  [/\.channel$/, "AnimChannel"],
  [/\.signalNum$/, "Signal"],
  [/ShaderParm\.parmNum$/, "ShaderParm"],
  [/\.transform_type$/, "JointMod"],
  [/^move\.angle$/, "Direction"],
  [/^setMoveType\./, "MoveType"],
  [/^setTalkState\./, "TalkState"],
  [/\.contents_mask$/, "Contents"],
];

/** The name of the set that a parameter takes. */
export function flagSetOf(event: string, { name, type }: EventParameter): string | undefined {
  return type === "int" || type === "float" ? USES.find(([use]) => use.test(`${event}.${name}`))?.[1] : undefined;
}
