import { code } from "../../src/port/report.js";
import type { Handler } from "../../src/port/script.js";
import type { PortedFile } from "../../src/port/target.js";

interface Facts {
  readonly className: string;
  readonly hasRoom: boolean;
  readonly properties: readonly string[];
  /** For each watched property, what its actor has to be. */
  readonly advice: readonly (readonly [property: string, advice: string | undefined])[];
  readonly entries: ReadonlyMap<Handler, string>;
  readonly support: readonly PortedFile[];
}

/** The report's steps. */
export function stepsFor({ className, hasRoom, properties, advice, entries, support }: Facts): string[] {
  const uses = (word: string): boolean => support.some(({ text }) => text.includes(word));
  const placing = hasRoom
    ? [
        `In UnrealEd, import ${code(`${className}.t3d`)} as a new map, choose Build All, and save it as ${code(`DM-${className}`)}. In the game's console, type ${code(`open DM-${className}?NumBots=0?QuickStart=True`)}.`,
      ]
    : [
        `Place one ${code(className)} in the level.${properties.length > 0 ? ` Set its properties: ${properties.map(code).join(", ")}.` : ""}`,
        ...new Set(advice.flatMap(([property, text]) => (text ? `${code(property)} ${text}.` : []))),
        ...(uses("FindTagged") ? ["Actors that the script names are found by their Tag."] : []),
      ];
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
