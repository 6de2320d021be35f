import { code } from "../../src/port/report.js";
import type { Room } from "../../src/port/room.js";
import type { Handler } from "../../src/port/script.js";

/** A level has one `main`. Its script defines this, so that the ports which it includes leave theirs out. */
export const HAS_MAIN = "OWN_MAIN";

interface Facts {
  readonly name: string;
  readonly shared: readonly string[];
  /** The function that the port's `main` calls, if it has one. */
  readonly start: string | undefined;
  readonly room: Room;
  readonly entries: ReadonlyMap<Handler, string>;
}

/** How to open the room in the game, and what it cannot say, in Markdown. */
export function wiringSteps({ name, shared, start, room, entries }: Facts): string[] {
  const callable = (takesArguments: boolean): string[] =>
    [...entries].flatMap(([{ symbol }, entry]) => (symbol.parameters.length > 0 === takesArguments ? entry : []));
  const step = (names: readonly string[], sentence: (list: string) => string): string[] =>
    names.length > 0 ? [sentence(names.map(code).join(", "))] : [];
  const hasPanels = room.entities.some(({ keys }) => keys.has("gui"));
  const folders = [...(room.definitions.size > 0 ? ["def"] : []), ...(hasPanels ? ["guis"] : [])];
  return [
    `Copy ${code(`${name}.script`)} and ${code(`rooms/doom3/${name}.map`)} into the game's \`base/maps\`.`,
    ...step(
      shared,
      (list) => `Put these at their paths in \`base\`, where they serve all the ports of the mod: ${list}.`,
    ),
    ...step(folders, (list) => `Copy these folders into \`base\`: ${list}.`),
    `In the game's console, enter ${code(`dmap ${name}`)} and then ${code(`map ${name}`)}. The room has no stairs: \`noclip\` takes you anywhere in it.`,
    ...(room.definitions.size > 0
      ? ["The definitions have stock models, and only what the level or the scenario says of speed and damage."]
      : []),
    ...(hasPanels ? ["The game has no use key. To use something, click the panel on it."] : []),
    `For a level of your own, add ${code(`#include "maps/${name}.script"`)} to its script. A worldspawn's \`call\` key may end in any letters, so it can start several ports.`,
    ...(start
      ? [
          `If that script has a \`main\`, or includes other ports, put ${code(`#define ${HAS_MAIN}`)} first, and start this one with ${code(`thread ${start}();`)}.`,
        ]
      : []),
    ...step(
      callable(false),
      (list) => `To run one of these, name it in a trigger's \`call\` key or a GUI's \`runScript\`: ${list}.`,
    ),
    ...step(callable(true), (list) => `These take arguments, so call them from another script: ${list}.`),
  ];
}
