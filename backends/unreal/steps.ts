import type { Dialect } from "../../src/engines/unreal/dialects.js";
import { code } from "../../src/port/report.js";
import type { Handler } from "../../src/port/script.js";
import type { PortedFile } from "../../src/port/target.js";

interface Facts {
  readonly className: string;
  readonly dialect: Dialect;
  readonly properties: readonly string[];
  /** For each watched property, what its actor has to be. */
  readonly advice: readonly (readonly [property: string, advice: string | undefined])[];
  readonly entries: ReadonlyMap<Handler, string>;
  readonly support: readonly PortedFile[];
}

/** The report's steps. */
export function stepsFor({ className, dialect, properties, advice, entries, support }: Facts): string[] {
  const uses = (word: string): boolean => support.some(({ text }) => text.includes(word));
  const [room, map] = [code(`${className}.t3d`), `DM-${className}`];
  const opening = {
    ue1: `In UnrealEd, import ${room} as a new map, rebuild it, and save it as ${code(map)}. In the game's console, type ${code(`open ${map}`)}. Its props have no mesh, so give each one.`,
    ue2: `In UnrealEd, import ${room} as a new map, choose Build All, and save it as ${code(map)}. In the game's console, type ${code(`open ${map}?NumBots=0?QuickStart=True`)}.`,
    ue3: `In the editor, import ${room} into a new map, choose Build All, and play it there. Its props have no mesh, so give each one.`,
  };
  const elsewhere = [
    `In a level of your own, place one ${code(className)}.${properties.length > 0 ? ` Set its properties: ${properties.map(code).join(", ")}.` : ""}`,
    ...new Set(advice.flatMap(([property, text]) => (text ? `${code(property)} ${text}.` : []))),
    ...(uses("FindTagged") ? ["Actors that the script names are found by their Tag."] : []),
  ];
  const placing = [opening[dialect], ...(dialect === "ue2" ? [] : elsewhere)];
  return [
    "Copy the `.uc` files into a package's `Classes` folder, add the package to `EditPackages`, and run `ucc make`.",
    ...placing,
    ...(uses("PortedUsher") ? ["The script starts when the match does, since the player has no pawn until then."] : []),
    ...(uses("DynamicLoadObject")
      ? ["Assets and classes are loaded by name, so each name must be a path such as `Package.Name`."]
      : []),
    ...[...entries].map(([{ name = "" }, entry]) => `To run ${code(name)}, call the actor's ${code(entry)}.`),
  ];
}
