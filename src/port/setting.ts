import type { Triple } from "../engines/units.js";
import type { Module } from "../ir/declarations.js";
import type { VariableSymbol } from "../ir/symbols.js";
import type { Pose } from "../levels/geometry.js";
import type { EntityKind, Level, LevelEntity } from "../levels/level.js";
import type { Box } from "../levels/solids.js";
import type { Span } from "../source/source-file.js";
import type { EventName } from "./concept-table.js";

// What the original stands in, in no engine's terms: metres, degrees and seconds.

export type Value = number | string | boolean | readonly [number, number, number];

/** An entity that fires, which is its `trigger` event, when something sets it off. A script always can. */
export interface TriggerTraits {
  /** `touch` sets it off again after each wait, for as long as the player stays in it. */
  readonly by: readonly ("touch" | "use" | "damage")[];
  readonly wait: number;
  readonly delay: number;
  /** How often it can fire. It leaves the level after the last time. */
  readonly uses: number;
  /** The names of the entities that it sets off in turn. */
  readonly targets: readonly string[];
}

export interface DoorTraits {
  readonly open: Pose;
  readonly seconds: number;
  /** How long it stays open; Infinity for good. */
  readonly wait: number;
  readonly by: readonly ("touch" | "use")[];
  readonly isLocked: boolean;
  /** What shuts one that stays open. */
  readonly shutBy: readonly ("use" | "trigger")[];
  /** Otherwise a locked one takes no notice of being triggered. */
  readonly isUnlockedByTrigger?: boolean;
}

/** How a mover moves until a script says otherwise: at `speed` if that is above 0, and else in `seconds`. */
export interface Pace {
  readonly seconds: number;
  readonly speed: number;
  readonly rise: number;
  readonly fall: number;
}

/** What an engine makes of an entity's class and keys. */
export interface Traits {
  readonly visible?: boolean;
  readonly solid?: boolean;
  readonly enabled?: boolean;
  readonly health?: number;
  readonly maxHealth?: number;
  readonly team?: number;
  /** The name of the entity that it is attached to. */
  readonly parent?: string;
  /** What a script can read from it, where that is not just its keys in the level. */
  readonly keys?: ReadonlyMap<string, string>;
  readonly pace?: Pace;
  /** Its frames, where its level keeps them in another form. */
  readonly path?: readonly Pose[];
  readonly trigger?: TriggerTraits;
  readonly door?: DoorTraits;
  readonly light?: { readonly brightness: number; readonly color: Triple };
  /** It cannot be pressed, so a scenario's `use` of it means `trigger`. */
  readonly isUsedByTrigger?: boolean;
  /** What it does to itself when it is triggered. */
  readonly toggles?: "visible" | "light";
  /** The concepts that do nothing to it. */
  readonly ignores?: readonly string[];
  /** Events that it can never raise, where its level tells. */
  readonly mute?: readonly EventName[];
  /** A sentence for each thing that it does in its level and that these traits do not say. Each is left to do by hand. */
  readonly lost?: readonly string[];
}

/** An entity of the original's level or scenario. */
export interface Fixture extends Pose, Traits {
  readonly name: string;
  readonly kind: EntityKind;
  readonly className: string;
  readonly keys: ReadonlyMap<string, string>;
  /** Measured from its position. */
  readonly box: Box;
  readonly frames: readonly Pose[];
}

/** What a script spawns or fires. */
export interface TemplateTraits {
  readonly kind?: EntityKind | undefined;
  readonly speed?: number | undefined;
  readonly damage?: number | undefined;
  readonly lifetime?: number | undefined;
  readonly solid?: boolean | undefined;
  readonly health?: number | undefined;
  /** What it does that a port's stand-in for it does not, as in "explodes". */
  readonly lost?: readonly string[];
}

/** How a level places a script. */
export interface Placing {
  /** By the name of the symbol or property, in the script's own units. An entity goes by its name. */
  readonly values: ReadonlyMap<string, Value | readonly Value[]>;
  readonly self?: string | undefined;
  /** A sentence for each thing that the level does with the script and that this does not say. */
  readonly lost?: readonly string[];
}

/** One script's view of its level. Those of one level share their fixtures. */
export interface Setting {
  readonly module: Module;
  /** What the scenario calls the script. */
  readonly name: string;
  readonly player: Fixture;
  /** The entity that the script is attached to. */
  readonly self: Fixture | undefined;
  /** Those that the scenario names, which the room has whether the script needs them or not. */
  readonly visited: readonly Fixture[];
  readonly gravity: number | undefined;
  readonly quirksOf?: LevelMeanings["quirksOf"];
  /** That of the script's `Placing`. */
  readonly lost?: readonly string[] | undefined;
  /** One name is always one object. */
  find(name: string): Fixture | undefined;
  /** All but the sectors and surfaces of a level, which only a script's symbols name. */
  all(): readonly Fixture[];
  /** Those of every shape, sectors included. */
  zones(): readonly Fixture[];
  /** What the level or the scenario gives a variable. */
  value(name: string): Value | undefined;
  list(name: string): readonly Value[] | undefined;
  template(name: string): TemplateTraits | undefined;
  /** The script that a variable names, if it was given. */
  peer(name: string): Setting | undefined;
  /** This script, and the given ones that the level or the scenario places, in the order that they start. */
  placed(): readonly Setting[];
}

/** What a starter scenario makes of an entity that a script takes for a light, or for a door that it waits for. */
export type StarterClasses = Readonly<
  Record<"light" | "door", { readonly class: string; readonly keys?: Readonly<Record<string, number>> }>
>;

/** What one engine's levels mean to a port. */
export interface LevelMeanings {
  /** A scenario's entity comes here too, with the class and keys that it is given, if any. */
  traitsOf(entity: LevelEntity, level: Level | undefined): Traits;
  /** The number of a script's first placing, by which other scripts name it. */
  numberOf?(module: Module, level: Level): number | undefined;
  placingOf?(module: Module, level: Level): Placing | undefined;
  templateOf?(name: string, level: Level): TemplateTraits | undefined;
  /** What the name of one of the game's templates tells of it. */
  stockTemplateOf?(name: string): TemplateTraits | undefined;
  readonly starterClasses?: StarterClasses;
  /**
   * What the engine does with an entity that no port does: a caveat for each of its `uses`, and for `self`.
   * `threadsOf` counts the places that start a thread which may make one of those uses.
   */
  readonly quirksOf?:
    | ((role: Role, threadsOf: (use: string) => number) => Readonly<Record<string, string | false | undefined>>)
    | undefined;
}

/** An entity that a port needs, with all that the script asks of it. A target picks its class from this. */
export interface Role {
  readonly fixture: Fixture;
  /** The name to give it: the one that the script looks it up by, or else that of its first variable. */
  name: string;
  /** The concepts that may be done to it. Those that take it as a later argument are `NAME:INDEX`, as in `attach:1`. */
  readonly uses: Set<string>;
  readonly events: Set<EventName>;
  /** The globals that start out holding it. */
  readonly variables: VariableSymbol[];
  /** In a target that moves things by frames: those that its `prepare` has given this one. */
  path?: readonly Pose[];
  /** In a target whose `prepare` finds that out: the script makes it not solid, and never solid again. */
  isPassable?: boolean;
  /** Of a marker: the frame of a path that has taken its place. */
  frame?: number;
  /** Of the player: the script takes his place to be his middle, so a room puts that where the fixture is. */
  isCentred?: boolean;
  /** Where the script first needs it. */
  readonly span: Span;
}

/** The player comes first. */
export interface Cast {
  readonly setting: Setting;
  readonly roles: ReadonlyMap<Fixture, Role>;
  /** That of the original's level, or else of its engine if the script asks for it. */
  readonly gravity: number | undefined;
}
