import { GAME_TITLES, gameNamed, type Game } from "../../src/engines/cog/games.js";
import { COG_UNITS } from "../../src/engines/cog/units.js";
import { COG_EVENTS } from "../../src/port/from/cog/meanings.js";
import type { Ledger } from "../../src/port/ledger.js";
import { FLOAT_ONLY_OPERATORS } from "../../src/port/recipes/fallbacks.js";
import { RecipeTable } from "../../src/port/recipes/table.js";
import { code } from "../../src/port/report.js";
import type { Script } from "../../src/port/script.js";
import type { Emitted, Target } from "../../src/port/target.js";
import recipes from "./methods/recipes.generated.js";
import { helperOf } from "./helpers.js";
import { JOINS, joinWherePrinted, withoutJoiningHelpers } from "./joined-text.js";
import { MOVE_CONCEPTS, movesByFrames } from "./moves.js";
import { printThroughBuffer } from "./print-buffer.js";
import { withCopiedPoses } from "./poses.js";
import { sortOf } from "./sorts.js";
import { assetName, fileNameOf, templatesOf } from "./templates.js";
import { entitiesAsThings } from "./things.js";
import { inFamilyOrder, withFamilies } from "./families.js";
import { fitted } from "./fit.js";
import { withoutRecursion } from "./recursion.js";
import { RoomBuilder, type Placing } from "./room.js";
import { DOOR_CONCEPTS } from "../../src/port/passes/doors-in-code.js";
import { NAME_CONCEPTS } from "../../src/port/passes/names-in-code.js";
import { withoutUnused } from "../../src/port/passes/call-graph.js";
import { Roster } from "../../src/port/roster.js";
import soleThread from "./sole-thread/recipes.generated.js";

function prepare(given: Script, methods: RecipeTable, ledger: Ledger): Script {
  const [{ cast }, helper] = [given, helperOf(methods)];
  if (!cast) return given;
  const definitions = templatesOf(new Roster(given, cast));
  const placed = entitiesAsThings(movesByFrames(withCopiedPoses(given), cast, helper, ledger), cast, helper, ledger);
  const printing = printThroughBuffer(withoutUnused(joinWherePrinted({ ...placed, definitions })), methods, ledger);
  return withFamilies(withoutRecursion(withoutJoiningHelpers(printing, ledger), ledger));
}

function emit(script: Script, game: Game, ledger: Ledger): Emitted {
  const { parts, cast } = script;
  const variables = [script, ...(parts ?? [])].flatMap((each) => each.variables);
  const room = cast && new RoomBuilder({ ...script, variables }, cast, ledger);
  const print = (part: Script): { emitted: Emitted; placing: Placing } => {
    const own = inFamilyOrder(part);
    const emitted = fitted(own, game, ledger, parts !== undefined, (thing) => Number(room?.valueOf(thing) ?? -1));
    const given = own.variables.filter(({ symbol }) => emitted.names.has(symbol));
    return { emitted, placing: { path: fileNameOf(own), given } };
  };
  const [{ emitted, placing }, others] = [print(script), (parts ?? []).map(print)];
  const paths = others.map((other) => code(other.placing.path));
  const step = `The script is too large for one cog. Place ${paths.join(" and ")} before it, with the values that the room gives them.`;
  return {
    ...emitted,
    files: [...emitted.files, ...others.flatMap((other) => other.emitted.files)],
    wiring: [...emitted.wiring, ...(others.length > 0 ? [step] : [])],
    // A part has to have started up before it is told anything.
    room: room?.build([...others.map((other) => other.placing), placing]),
  };
}

export function cogTarget(dialect: string | undefined): Target {
  const game = gameNamed(dialect) ?? "jk";
  const methods = RecipeTable.of(recipes, game);
  return {
    title: GAME_TITLES[game],
    dialect: game,
    units: COG_UNITS,
    // Of the four frames, one is left for a message that arrives during a sleep.
    features: {
      threads: false,
      functions: false,
      arrays: true,
      shortCircuit: false,
      breaks: false,
      goto: true,
      integers: false,
      callDepth: 3,
    },
    methods: [methods, FLOAT_ONLY_OPERATORS],
    soleThread: RecipeTable.of(soleThread),
    roomForOtherFiles: 10_000,
    capacity: { nodes: 2600, names: 170, globals: 105 },
    lacks: ["string_concat", "string_equal", "string_notEqual", "int_to_string"],
    events: {
      ...Object.fromEntries(
        Object.keys(COG_EVENTS)
          .filter((event) => event !== "cross")
          .map((event) => [event, ""]),
      ),
      trigger: "",
      message: "",
    },
    lacksTriggers: true,
    prepares: [
      ...JOINS,
      "zoneOf",
      "showText",
      "setEnabled",
      "trigger",
      ...DOOR_CONCEPTS,
      ...NAME_CONCEPTS,
      ...MOVE_CONCEPTS,
    ],
    sortOf,
    assetName,
    prepare: (script, ledger) => prepare(script, methods, ledger),
    emit: (script, ledger) => emit(script, game, ledger),
  };
}
