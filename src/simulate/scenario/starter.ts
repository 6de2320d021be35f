import type { Expression } from "../../ir/expressions.js";
import { eachExpression, operandsOf } from "../../ir/traverse.js";
import type { EventName } from "../../port/concept-table.js";
import { conceptOf } from "../../port/concepts.js";
import { constantValue } from "../../port/fold.js";
import { withoutUnused } from "../../port/passes/call-graph.js";
import { isEntity } from "../../port/quantities.js";
import type { Handler, Script, ScriptVariable } from "../../port/script.js";
import type { StarterClasses } from "../../port/setting.js";
import { spelledNames } from "../../port/spelled-names.js";
import { holderOf, ValueFlow, type Holder } from "../../port/value-flow.js";
import { ANNOUNCEMENTS } from "./events.js";
import { SCENARIO_VERSION, type EntityData, type EventData, type ScenarioValue } from "./schema.js";
import { scenarioText } from "./write.js";

/** A variable that holds an entity, or an expression that finds one. */
type Subject = Holder | Expression | undefined;

const ACTIONS: Partial<Record<EventName, string>> = {
  ...Object.fromEntries(Object.entries(ANNOUNCEMENTS).map(([action, event]) => [event, action])),
  enter: "enter",
  exit: "exit",
  arrived: "arrive",
  damaged: "damage",
  killed: "kill",
  removed: "remove",
};
/** Events that end an entity's part come last. */
const ORDER: readonly EventName[] = ["spawned", "use", "release", "enter", "exit"];
const LAST: readonly EventName[] = ["damaged", "killed", "removed"];
/** Odd times, since an event that falls due together with one of the script's timers may come before it or after. */
const [FIRST_EVENT, SECONDS_APART] = [1.13, 2.3];
const [SECONDS_AFTER, LEAST_SECONDS] = [10, 30];
const WOUND = 40;
const MOST_REPEATED = 4;
const [APART, ROW_LENGTH] = [10, 12];
const MOST_SPELLED = 150;
const MOST_FRAMES = 32;
const MOVES = /^(move(To|By|ToEntity|ToFrame|ThroughFrames)|rotate(To|By|About))$/;
const QUARTER_TURN: [number, number, number] = [0, 90, 0];

/** The concepts whose first argument has to be a character. */
const FOR_CHARACTERS =
  /^(walkTo|lookAt|setEnemy|setFrozen|setArmed|set(Sight|Hearing|Roaming)Range|setAccuracy|(select|current)Weapon|(set|give)?Inventory|giveItem)$/i;
/** And those that suggest one, of something that is no mover. */
const FOR_THE_LIVING = /^(isAlive|health|setHealth|heal|kill)$/;

/** Switching on and off is not among them, since a loudspeaker takes that too. */
const FOR_LIGHTS = /^(light|fadeLight|setLightRadius)$/;

/** What the script takes each variable's entity for, where that is no plain thing. */
function kindsOf(script: Script): Map<Subject, "character" | "zone"> {
  const [moved, shown] = [subjectsOf(script, MOVES), subjectsOf(script, /^set(Visible|Solid|Model)$/)];
  const unmoved = (concepts: RegExp): Subject[] =>
    [...subjectsOf(script, concepts).keys()].filter((each) => !moved.has(each));
  const zones = unmoved(/^setEnabled$/).filter((each) => !shown.has(each));
  const characters = [
    ...script.handlers.filter(({ event }) => event === "killed").map(({ subject }) => subject),
    ...subjectsOf(script, FOR_CHARACTERS).keys(),
    ...unmoved(FOR_THE_LIVING),
  ];
  return new Map([
    ...zones.map((each) => [each, "zone"] as const),
    ...characters.map((each) => [each, "character"] as const),
  ]);
}

/** The variables whose entities do something by themselves that the script counts on. */
function stockOf(script: Script): Map<Subject, keyof StarterClasses> {
  const [moved, awaited] = [subjectsOf(script, MOVES), subjectsOf(script, /^waitForMove$/)];
  const lights = [...subjectsOf(script, FOR_LIGHTS).keys()];
  const doors = [...subjectsOf(script, /^setOpen$/).keys()].filter((each) => awaited.has(each));
  const all = [...lights.map((each) => [each, "light"] as const), ...doors.map((each) => [each, "door"] as const)];
  return new Map(all.filter(([each]) => !moved.has(each)));
}

/** The variables whose entities some concepts may be done to, each with those uses. */
function subjectsOf(script: Script, concepts: RegExp): Map<Subject, Expression[]> {
  const [flow, found] = [new ValueFlow(script), new Map<Subject, Expression[]>()];
  for (const { body } of script.functions)
    eachExpression(body, (node) => {
      const [thing] = concepts.test(conceptOf(node)?.name ?? "") ? operandsOf(node) : [];
      for (const holder of new Set(thing && flow.ancestry(thing).map((each) => holderOf(each) ?? each)))
        if (!found.get(holder)?.push(node)) found.set(holder, [node]);
    });
  return found;
}

/** Enough for each frame that the script names. */
function frameCount(uses: readonly Expression[] = []): number {
  const named = uses.map((use) => Number(operandsOf(use).map((each) => constantValue(each))[1]) || 0);
  return Math.min(MOST_FRAMES, named.reduce((most, frame) => Math.max(most, frame), 1) + 1);
}

interface Wanted {
  readonly name: string;
  readonly subject: Subject;
  readonly role?: ScriptVariable["role"];
}

function rank({ event }: Handler): number {
  return ORDER.includes(event) ? ORDER.indexOf(event) : LAST.includes(event) ? 100 + LAST.indexOf(event) : 50;
}

/** Entities stand well apart, in rows to either side of the first, so that a port's room fits in any engine's map. */
function placeInRow(index: number): [number, number, number] {
  const row = Math.floor(index / ROW_LENGTH);
  return [APART * ((index % ROW_LENGTH) + 1), APART * (row % 2 === 0 ? -row / 2 : (row + 1) / 2) || 0, 0];
}

/** Each entity that could be moved gets a path. */
function entityFor(
  { role, subject: own }: Wanted,
  index: number,
  handlers: readonly Handler[],
  kind: "character" | "zone" | undefined,
  swings: boolean,
  frames: number,
): EntityData {
  const position = placeInRow(index);
  const events = handlers.filter(({ subject }) => subject === own).map(({ event }) => event);
  if (
    role === "zone" ||
    (role === undefined && (kind === "zone" || events.includes("enter") || events.includes("exit")))
  )
    return { kind: "zone", position };
  if (role === "surface") return { kind: "surface", position };
  const hinge: typeof position = [position[0], position[1] + 2, 0];
  if (swings) return { position, frames: [hinge, hinge], frameAngles: [QUARTER_TURN, QUARTER_TURN] };
  return {
    ...(kind === "character" && { kind }),
    frames: Array.from({ length: frames }, (_, frame) => [position[0], position[1], 3 * frame]),
  };
}

/** The text of a scenario that gives the script all it asks of a level, and sends it each event that it handles. */
export function starterScenario(script: Script, isOnLevel = false, classes?: StarterClasses): string {
  const { name, variables, handlers } = script;
  const [kinds, swingers] = [kindsOf(script), subjectsOf(script, /^rotateAbout$/)];
  const framed = subjectsOf(script, /^(move(To|Through)Frames?|framePosition)$/);
  const stock = stockOf(script);
  // What the script sets going arrives by itself.
  const moved = subjectsOf(
    withoutUnused({ ...script, handlers: handlers.filter(({ event }) => event !== "arrived") }),
    MOVES,
  );
  const fromLevel = variables.filter((declaration) => declaration.fromLevel);
  // A script's own entity that flies off stands last in the row, so that the others are not in its way.
  const thrown = subjectsOf(script, /^setVelocity$/);
  const flies = ({ isSelf, symbol }: ScriptVariable): number => Number(isSelf === true && thrown.has(symbol));
  const placed = fromLevel
    .filter(({ symbol }) => isEntity(symbol.type) && !/^player1?$/i.test(symbol.name))
    .sort((a, b) => flies(a) - flies(b));
  const known = new Set([...variables.map(({ symbol }) => symbol.name.toLowerCase()), "player", "player1", "world"]);
  const spelled = [...spelledNames(script)].filter(([own]) => !known.has(own.toLowerCase())).slice(0, MOST_SPELLED);
  const wanted: Wanted[] = [
    ...placed.map(({ symbol, role }) => ({ name: symbol.name, subject: symbol, role })),
    ...spelled.map(([own, subject]) => ({ name: own, subject })),
  ];
  const entities = Object.fromEntries(
    wanted.map((each, index) => {
      const { subject } = each;
      const sort = stock.get(subject);
      if (classes && sort) return [each.name, { ...structuredClone(classes[sort]), position: placeInRow(index) }];
      const frames = frameCount(framed.get(subject));
      return [each.name, entityFor(each, index, handlers, kinds.get(subject), swingers.has(subject), frames)];
    }),
  );
  const values = fromLevel.flatMap(({ symbol, value, asset }): [string, ScenarioValue][] => {
    const given = value && !isEntity(symbol.type) ? constantValue(value) : undefined;
    if (typeof given === "string") return [[symbol.name, given || (asset ? symbol.name : "")]];
    return typeof given === "number" || typeof given === "boolean" ? [[symbol.name, given]] : [];
  });
  const steps = handlers
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap(({ event, subject, name: message, symbol }): Partial<EventData>[] => {
      const action = ACTIONS[event];
      const params = symbol.parameters.map(({ type }) =>
        isEntity(type) ? "player" : type.kind === "string" ? "" : type.kind === "vector" ? [0, 0, 0] : 1,
      ) as ScenarioValue[];
      if (event === "message") return [{ message: message ?? symbol.name, ...(params.length > 0 && { params }) }];
      const entity = isOnLevel ? variables.find((each) => each.symbol === subject)?.fixture?.name : subject?.name;
      if (!action || entity === undefined || (event === "arrived" && moved.has(subject))) return [];
      return [...(event === "exit" ? [{ enter: entity }] : []), { [action]: entity }];
    });
  const distinct = steps.filter((step, index) => JSON.stringify(step) !== JSON.stringify(steps[index - 1]));
  const presses = distinct.filter((step) => step.use ?? step.trigger);
  const searched = subjectsOf(script, /^nextInZone$/);
  const visits = placed.flatMap(({ symbol, fixture }): Partial<EventData>[] => {
    const zone = isOnLevel ? fixture?.name : symbol.name;
    return zone && searched.has(symbol) && !distinct.some(({ enter }) => enter === zone) ? [{ enter: zone }] : [];
  });
  const wounds = subjectsOf(script, /^heal$/).size > 0 ? [{ damage: "player", amount: WOUND }] : [];
  // A switch does something else the second time.
  const again = presses.length <= MOST_REPEATED ? presses : [];
  const ending = distinct.findIndex((step) => step.kill ?? step.remove);
  const events = [...wounds, ...distinct.toSpliced(ending < 0 ? Infinity : ending, 0, ...again, ...visits)].map(
    (step, index) => ({ at: Number((FIRST_EVENT + SECONDS_APART * index).toFixed(2)), ...step }),
  );

  return scenarioText(
    {
      version: SCENARIO_VERSION,
      until: Math.max(LEAST_SECONDS, Math.ceil(events.at(-1)?.at ?? 0) + SECONDS_AFTER),
      entities: isOnLevel ? undefined : { player: { position: [0, 0, 0] }, ...entities },
      self: isOnLevel ? undefined : fromLevel.find(({ isSelf }) => isSelf)?.symbol.name,
      values: values.length > 0 && !isOnLevel ? Object.fromEntries(values) : undefined,
      events,
    },
    `A starter scenario for ${name}. Places are in metres: forward, left, up.`,
  );
}
