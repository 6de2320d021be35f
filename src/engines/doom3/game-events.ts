import { DARK_MOD_EVENTS } from "./dark-mod-events.js";
import type { EventChanges } from "./event-table.js";
import { EVENTS, isInGame, readEvents, type EngineEvent } from "./events.js";
import type { Game } from "./games.js";
import { PREY_EVENTS } from "./prey-events.js";
import { QUAKE4_EVENTS } from "./quake4-events.js";

const CHANGES: Partial<Record<Game, EventChanges>> = { quake4: QUAKE4_EVENTS, prey: PREY_EVENTS, tdm: DARK_MOD_EVENTS };

/** Events of the later games that suspend their thread, which the runtime cannot do for an event that it does not know. */
export const LATER_WAITING_EVENTS: ReadonlySet<string> = new Set(["waitForRender", "waitForSilence", "waitPVS"]);

const known = new Map<Game, ReadonlyMap<string, EngineEvent>>();

/** All the events of a game's engine. One that it shares with Doom 3 is the same object as in `EVENTS`. */
export function eventsOf(game: Game): ReadonlyMap<string, EngineEvent> {
  const made = known.get(game);
  if (made) return made;
  const { lacks = "", has = [] } = CHANGES[game] ?? {};
  const lacking = new Set(lacks.split(/\s+/));
  const shared = [...EVENTS].filter(([name, event]) => isInGame(event, game) && !lacking.has(name));
  const events = new Map([...shared, ...readEvents(has)]);
  known.set(game, events);
  return events;
}
