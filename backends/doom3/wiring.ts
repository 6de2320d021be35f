import type { VariableSymbol } from "../../src/ir/symbols.js";
import type { Handler, Script } from "../../src/port/script.js";
import type { PortedFile } from "../../src/port/target.js";

interface Wiring {
  readonly file: PortedFile;
  readonly script: Script;
  readonly entities: ReadonlyMap<VariableSymbol, string>;
  readonly keys: readonly string[];
  readonly entries: ReadonlyMap<Handler, string>;
}

function listed(names: readonly string[]): string {
  return names.map((name) => `\`${name}\``).join(", ");
}

/** What to do in the editor, in Markdown. */
export function wiringSteps({ file, script, entities, keys, entries }: Wiring): string[] {
  const named = (isZone: boolean): string[] =>
    script.variables.flatMap(({ symbol, role }) => ((role === "zone") === isZone && entities.get(symbol)) || []);
  const callable = (takesArguments: boolean): string[] =>
    [...entries].flatMap(([{ symbol }, name]) => (symbol.parameters.length > 0 === takesArguments ? name : []));
  const step = (names: readonly string[], sentence: (list: string) => string): string[] =>
    names.length > 0 ? [sentence(listed(names))] : [];
  const when = (mark: string, sentence: string): string[] => (file.text.includes(mark) ? [sentence] : []);
  return [
    "Put the script beside the map, under the map's name. If the map has a script already, `#include` this one there, and merge the two functions called `main`.",
    ...step(
      named(false),
      (list) => `Give these names to entities of the map: ${list}. Make each one that moves a \`func_mover\`.`,
    ),
    ...step(named(true), (list) => `Fill each of these zones with a \`trigger_multiple\` of that name: ${list}.`),
    ...when(
      "SIG_TRIGGER",
      "For each entity that is used or triggered, give a GUI or a trigger a `target` key that names it.",
    ),
    ...when(
      '"_frame"',
      "Mark each place of a mover's path with a `target_null` named after the mover: `lift_frame0`, `lift_frame1` and so on.",
    ),
    ...step(keys, (list) => `To change a value without editing the script, give the worldspawn its key: ${list}.`),
    ...step(
      callable(false),
      (list) => `To run one of these, name it in a trigger's \`call\` key or a GUI's \`runScript\`: ${list}.`,
    ),
    ...step(callable(true), (list) => `These take arguments, so call them from another script: ${list}.`),
    ...when(
      '"damage_point"',
      `Add this to a file in \`def\`: \`entityDef damage_point { "damage" "1" "radius" "1" "push" "0" "attackerDamageScale" "1" }\`.`,
    ),
  ];
}
