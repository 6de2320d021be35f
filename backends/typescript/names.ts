import { identifier } from "../../src/ir/names.js";

const KEYWORDS = `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof var void while with yield`;
/** Globals that generated code relies on, and names that TypeScript refuses for a class or at the top of a module. */
const GLOBALS = `Boolean Infinity Math NaN Number Object String undefined globalThis require exports module
  any bigint boolean never number object string symbol unknown __proto__`;

const RESERVED: ReadonlySet<string> = new Set(`${KEYWORDS} ${GLOBALS}`.split(/\s+/));
const RESERVED_MEMBERS: ReadonlySet<string> = new Set(["constructor", "prototype", "__proto__"]);

/** Adds an underscore to a reserved word, and to a name that already looks like one treated so: no two can meet. */
function avoiding(reserved: ReadonlySet<string>, wanted: string): string {
  const name = identifier(wanted);
  for (let stem = name; ; stem = stem.slice(0, -1)) {
    if (reserved.has(stem)) return `${name}_`;
    if (!stem.endsWith("_")) return name;
  }
}

/** The name of a variable, function or class. */
export function bindingName(name: string): string {
  return avoiding(RESERVED, name);
}

export function memberName(name: string): string {
  return avoiding(RESERVED_MEMBERS, name);
}
