import { stockParent } from "../../src/engines/unreal/ancestry.js";
import { builtInClasses } from "../../src/engines/unreal/built-in.js";
import type { Dialect } from "../../src/engines/unreal/dialects.js";
import { pascalCase } from "../../src/ir/names.js";

/** A name has 63 characters at most, and may still get an ending. */
const LONGEST_STEM = 48;

const KEYWORDS =
  `abstract always array arraycount assert auto begin bool break button byte case class clockwisefrom coerce
config const continue cross default defaultproperties delegate do dot else end enum enumcount event exec expands extends
false final float for foreach function global goto if ignores import input int interface intrinsic iterator latent local
localized map name nameof native new none operator optional out pointer private protected public reliable replication
return rng rot rotator self simulated singular skip state static stop string struct super switch transient travel true
unreliable until var vect vector while within`.split(/\s+/);

/** Each word is capitalised, as is usual in UnrealScript, except for the `b` of a flag. */
export function legalName(name: string): string {
  const stem = /^b[A-Z]\w*$/.test(name) ? name : pascalCase(name);
  return (/^[A-Za-z]/.test(stem) ? stem : `N${stem}`).slice(0, LONGEST_STEM);
}

export function classNameFor(script: string, dialect: Dialect): string {
  const name = `${legalName(script).replace(/Script$/, "")}Script`;
  return isTaken(name, dialect) ? `Ported${name}` : name;
}

/** Whether the game or the support classes have a class of that name. */
export function isTaken(name: string, dialect: Dialect): boolean {
  return (
    /^PortedScript$/i.test(name) ||
    builtInClasses(dialect).has(name.toLowerCase()) ||
    Boolean(stockParent(dialect, name))
  );
}

/** What a class that extends Actor cannot call its members: keywords, what it inherits, and the stock classes. */
export function stockNames(dialect: Dialect): string[] {
  const classes = builtInClasses(dialect);
  const declarations = ["object", "actor"]
    .map((name) => classes.get(name)?.text ?? "")
    .join("\n")
    .replace(/\bstruct (\w+)[^{]*\{[^}]*\}/g, "$1")
    .replace(/\([^()]*\)/g, " ");
  return [...KEYWORDS, ...classes.keys(), ...(declarations.match(/[A-Za-z_]\w*/g) ?? [])];
}
