import type { VariableSymbol } from "../ir/symbols.js";
import type { Room, RoomEntity } from "../port/room.js";
import type { Fixture, Setting } from "../port/setting.js";
import type { Emitted } from "../port/target.js";
import { actionOf, ARRIVAL_SECONDS } from "../simulate/scenario/events.js";
import { looseName } from "../simulate/scenario/placement.js";
import type { EventData, ExpectationData, ScenarioData } from "../simulate/scenario/schema.js";

const CROSSING_SECONDS = 0.04;

interface Wiring extends Pick<Emitted, "entries" | "choices" | "names"> {
  readonly room: Room;
  readonly setting: Setting;
  /** The entity that each of the port's variables starts out with. */
  readonly fixtures: ReadonlyMap<VariableSymbol, Fixture | undefined>;
  /** The level's path, from the scenario's. */
  readonly level: string;
}

/** The original's scenario for a port. Entities and values are in the port's level, so only what happens is left. */
export function scenarioForPort(
  original: ScenarioData,
  { room, setting, entries, choices, names, level, fixtures }: Wiring,
): ScenarioData {
  const standIns = (name: string): RoomEntity[] =>
    room.entities.filter(({ standsFor }) => standsFor !== undefined && standsFor === setting.find(name)?.name);
  // What a script spawns keeps its name.
  const bodyOf = (name: string | undefined): string | undefined => name && (standIns(name)[0]?.name ?? name);
  const handlers = new Map(
    [...entries.keys()].map((handler) => [looseName(handler.name ?? handler.symbol.name), handler]),
  );
  const variables = new Map([...names].map(([symbol, name]) => [looseName(symbol.name), name]));

  const eventFor = (event: EventData): EventData => {
    const [given, subject] = actionOf(event);
    const action = given === "use" && setting.find(subject)?.isUsedByTrigger ? "trigger" : given;
    const { at, by, amount, position, angles, params, value } = event;
    const details = { by: bodyOf(by), amount, position, angles, value };
    if (action === "message" || action === "set") {
      const among = <Known>(known: ReadonlyMap<string, Known>): Known | undefined =>
        known.get(looseName(`${event.to ?? ""}${subject}`)) ?? known.get(looseName(subject));
      if (action === "set") return { at, set: among(variables) ?? subject, ...details };
      const handler = among(handlers);
      const [choice, own] = [
        handler && choices?.get(handler),
        params?.map((each) => (typeof each === "string" ? (bodyOf(each) ?? each) : each)),
      ];
      const chosen = choice && [
        ...Array.from({ length: choice.parameter }, (_, index) => own?.[index] ?? 0),
        choice.value,
      ];
      return { at, message: (handler && entries.get(handler)) ?? subject, ...details, params: chosen ?? own };
    }
    const taker = standIns(subject).find(({ takes }) => takes?.[action]);
    const taken = taker?.takes?.[action] ?? action;
    const afar = (taken === "use" && room.isUsedFromAfar) || undefined;
    return { at, [taken]: taker?.name ?? bodyOf(subject), afar, ...details };
  };
  // A zone is crossed by going in and coming out again.
  const withWayOut = (event: EventData): EventData[] => {
    const own = eventFor(event);
    const isPassing = event.cross !== undefined && own.enter !== undefined;
    return [own, ...(isPassing ? [{ at: event.at + CROSSING_SECONDS, exit: own.enter, by: own.by }] : [])];
  };
  // Where only the mover's own script hears of an arrival, whoever else moves it has to call the handler.
  const arrivalCalls = ({ at, arrive }: EventData): EventData[] => {
    const mover = arrive === undefined ? undefined : setting.find(arrive);
    return [...entries]
      .filter(([{ event, subject }]) => event === "arrived" && mover && subject && fixtures.get(subject) === mover)
      .map(([, message]) => ({ at: at + ARRIVAL_SECONDS, message }));
  };
  const expectationFor = (expectation: ExpectationData): ExpectationData => {
    const { entity, of } = expectation;
    return { ...expectation, ...(entity && { entity: bodyOf(entity) }), ...(of && { of: bodyOf(of) }) };
  };
  const { version, until, seed, settings, events, expect } = original;
  // A level's start gives the player no pitch.
  const { x: pitch, y: yaw } = setting.player.angles;
  const gaze: EventData[] = pitch === 0 ? [] : [{ at: 0, move: "player", angles: [pitch, yaw, 0] }];
  // Each engine has its own calls.
  const expected = expect?.filter(({ call }) => call === undefined).map(expectationFor);
  return {
    version,
    until,
    seed,
    level,
    settings,
    events: events && [...gaze, ...events.flatMap((event) => [...withWayOut(event), ...arrivalCalls(event)])],
    expect: expected,
  };
}
