import { camelCase } from "../../ir/names.js";
import { DYNAMIC, FLOAT, INT, STRING, VECTOR, VOID, type Type } from "../../ir/types.js";
import { GAMES, HANDLE_TYPE_NAMES, isHandleKind, type Game, type HandleKind } from "./games.js";
import { VERB_TABLE } from "./verb-table.js";

export type VerbType = "void" | "int" | "flex" | "vector" | "string" | "any" | HandleKind;

export interface Verb {
  readonly name: string;
  readonly parameters: readonly VerbType[];
  readonly result: VerbType;
  readonly games: readonly Game[];
  readonly waits: boolean;
}

/** Every signature. A verb that differs between games has more than one. */
export const VERBS: readonly Verb[] = [...VERB_TABLE.matchAll(/^(\w+)\((.*)\) (\w+) (\S+)( waits)?$/gm)].map(
  ([, name = "", parameters, result, games = "", waits]) => ({
    name,
    parameters: (parameters ? parameters.split(",") : []) as VerbType[],
    result: result as VerbType,
    games: games.split(",") as Game[],
    waits: waits !== undefined,
  }),
);

const byName = new Map(VERBS.flatMap((verb) => verb.games.map((game) => [`${game} ${verb.name.toLowerCase()}`, verb])));

export function findVerb(game: Game, name: string): Verb | undefined {
  return byName.get(`${game} ${name.toLowerCase()}`);
}

export function gamesWithVerb(name: string): Game[] {
  return GAMES.filter((game) => findVerb(game, name));
}

/** What OpenJKDF2 adds to the verbs of Jedi Knight and Mysteries of the Sith, in lower case. */
export const OPENJKDF2_VERBS: ReadonlySet<string> = new Set(
  `absolute arccosine arcsine arctangent ceiling cosine floor getcamerafov getcameraoffset gethotkeycog getsectorambient
  getthingairdrag getthingattachsurface getthingattachthing getthingeyeoffset getthingheadlvec getthingheadpitch
  getthingheadpitchmax getthingheadpitchmin getthingheadpyr getthinginsertoffset getthingjumpspeed getthingpyr
  getthingradius isadjoin jksetsaberfaceflags power randomflex randomint restorejoint setcamerafov setcameraoffset
  setgamespeed sethotkeycog setthingairdrag setthingeyeoffset setthingheadpitchminmax setthingheadpyr setthingjumpspeed
  setthingmesh setthingpyr setthingrluvecs setthingsector sine squareroot`.split(/\s+/),
);

/** The verb's name in TypeScript. */
export function methodName(verb: Verb): string {
  return camelCase(verb.name);
}

const PLAIN_TYPES = { void: VOID, int: INT, flex: FLOAT, vector: VECTOR, string: STRING, any: DYNAMIC };

export function irType(type: VerbType): Type {
  return isHandleKind(type) ? { kind: "handle", name: HANDLE_TYPE_NAMES[type] } : PLAIN_TYPES[type];
}
