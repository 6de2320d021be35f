import type { Triple } from "../../engines/units.js";
import { ORIGIN } from "../geometry.js";

// Values as the engine writes them in a level, in an `.ini` and for `GetPropertyText`.

export function unquoted(text: string): string {
  return /^".*"$/s.test(text) ? text.slice(1, -1).replace(/\\(["\\])/g, "$1") : text;
}

/** The items of `(a,(b,c),"d,e")`. */
export function itemsOf(text: string): string[] {
  const items = [""];
  let depth = 0;
  for (const [token] of text.trim().matchAll(/"(?:\\.|[^"\\])*"?|[(),]|[^"(),]+/gs)) {
    if (token === ")") depth--;
    if (token === "," && depth === 1) items.push("");
    else if (depth > 0) items[items.length - 1] += token;
    if (token === "(") depth++;
  }
  return items.length === 1 && items[0] === "" ? [] : items.map((item) => item.trim());
}

/** The members of `(X=1,Y=2)`, by name in lower case. */
export function membersOf(text = ""): Map<string, string> {
  return new Map(
    itemsOf(text).flatMap((item): [string, string][] => {
      const at = item.indexOf("=");
      return at < 0 ? [] : [[item.slice(0, at).trim().toLowerCase(), item.slice(at + 1).trim()]];
    }),
  );
}

function tripleIn(text: string | undefined, names: readonly string[], otherwise: Triple): Triple {
  const members = membersOf(text);
  const [x = otherwise.x, y = otherwise.y, z = otherwise.z] = names.map((name) =>
    members.has(name) ? Number.parseFloat(members.get(name) ?? "") : undefined,
  );
  return { x, y, z };
}

/** The engine leaves out the members that are as in the class's defaults. */
export function vectorIn(text: string | undefined, otherwise = ORIGIN): Triple {
  return tripleIn(text, ["x", "y", "z"], otherwise);
}

export function rotatorIn(text: string | undefined): Triple {
  return tripleIn(text, ["pitch", "yaw", "roll"], ORIGIN);
}

/** `Sound'Doors.Creak'` has a class and a path, and `Doors.Creak` only a path. Its name is `Creak`. */
export function referenceIn(text: string): { className: string | undefined; path: string; name: string } {
  const [, className, path = unquoted(text)] = /^(\w+)\s*'"?([^'"]*)"?'$/.exec(text) ?? [];
  return { className, path, name: path.replace(/^.*[.:]/s, "") };
}
