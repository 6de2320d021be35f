import { code } from "../../src/port/report.js";
import type { Room } from "../../src/port/room.js";
import type { Handler } from "../../src/port/script.js";
import { fitsInMap } from "./room.js";

/** The games keep no scripts of their own here. */
const FOLDER = "custom";

interface Facts {
  readonly stem: string;
  readonly shared: readonly string[];
  readonly room: Room | undefined;
  readonly entries: ReadonlyMap<Handler, string>;
  /** The variables that the original's level could set. */
  readonly settings: readonly string[];
}

/** The report's steps. */
export function stepsFor({ stem, shared, room, entries, settings }: Facts): string[] {
  const [script, inMod] = [code(`${stem}.scr`), `${FOLDER}/${stem}.scr`];
  const calls = [...entries].map(([{ event, name = event, subject }, label]) => {
    const call = code(`thread ${inMod}::${label}`);
    if (event === "arrived") return `If another script moves ${code(subject?.name ?? "")}, end that with ${call}.`;
    return `To run ${code(name)}, write ${call}.`;
  });
  return [
    `To try it, compile ${code(`rooms/mohaa/${stem}.map`)} in MOHRadiant to ${code(`main/maps/${stem}.bsp`)}, and copy ${script} beside that. In the game, enter \`developer 1\`, which shows \`println\`, and ${code(`map ${stem}`)}. The room has no stairs; \`noclip\` takes you to its ledges.`,
    ...(shared.length > 0
      ? [
          `Put these at their paths in \`main\` or your pk3, where they serve all the ports of the mod: ${shared.map(code).join(", ")}.`,
        ]
      : []),
    ...(room && !fitsInMap(room)
      ? ["The room reaches beyond the game's limit of 8,192 units. Port again with a smaller `scale`."]
      : []),
    `In your own map, put ${script} in a folder \`${FOLDER}\` of your pk3, and add ${code(`exec ${inMod}`)} to the map's script, before \`level waittill prespawn\`.`,
    ...(settings.length > 0 ? [`Its settings stand at the top of \`main\`: ${settings.map(code).join(", ")}.`] : []),
    ...calls,
    "Sounds are aliases, and templates are `.tik` models, which need a `classname` in order to move.",
  ];
}
