import { builtInClasses } from "./built-in.js";
import { DIALECTS } from "./dialects.js";

/** The types of a function's result and then of its parameters, as far as TypeScript tells them apart. */
export type Shape = readonly string[];

const ALIKE: Readonly<Record<string, string>> = { int: "float", byte: "float", name: "string" };

export function shapeOf(type: string, isOut = false): string {
  const word = type.toLowerCase().replace(/\s*<[^]*/, "");
  return (isOut ? "out " : "") + (ALIKE[word] ?? word);
}

let stock: Map<string, Shape[]> | undefined;

function readStock(): Map<string, Shape[]> {
  const shapes = new Map<string, Shape[]>();
  const text = DIALECTS.map((dialect) => builtInClasses(dialect).get("object")?.text).join("");
  for (const [, result = "", name = "", list = ""] of text.matchAll(/\bfunction\s+(?:(\S+)\s+)?(\w+)\(([^)]*)\)/g)) {
    const parameters = [...list.matchAll(/([^,]*?)([^\s,]+)\s+\w+\s*(?:=[^,]*)?(?:,|$)/g)].map(
      ([, words = "", type = ""]) => shapeOf(type, /\bout\b/.test(words) && !/\bconst\b/.test(words)),
    );
    const key = name.toLowerCase();
    shapes.set(key, [...(shapes.get(key) ?? []), [shapeOf(result), ...parameters]]);
  }
  return shapes;
}

/** Whether a game gives one of Object's natives a type that no stock game does, and so means something else by it. */
export function departsFromStock(name: string, shape: Shape): boolean {
  const known = (stock ??= readStock()).get(name.toLowerCase()) ?? [];
  return shape.some((type, index) => {
    const others = known.flatMap((other) => other[index] ?? []);
    return others.length > 0 && !others.includes(type);
  });
}

let methods: Set<string> | undefined;

function readMethods(): Set<string> {
  const [all, statics] = [new Set<string>(), new Set<string>()];
  for (const classes of DIALECTS.map((dialect) => builtInClasses(dialect))) {
    for (const owner of ["object", "actor"]) {
      for (const [, words = "", name] of classes.get(owner)?.text.matchAll(/^(.*\bfunction\b.*?)(\w+)\(/gm) ?? [])
        (/\bstatic\b/.test(words) ? statics : all).add(`${owner}.${name}`.toLowerCase());
    }
  }
  return new Set([...all].filter((key) => !statics.has(key)));
}

/** Whether this native of Object or Actor works on an object. Some games declare such ones static all the same. */
export function isStockMethod(owner: string, name: string): boolean {
  return /^(?:object|actor)$/i.test(owner) && (methods ??= readMethods()).has(`${owner}.${name}`.toLowerCase());
}
