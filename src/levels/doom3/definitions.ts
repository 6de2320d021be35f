import { stockDefinition } from "../../engines/doom3/stock-definitions.js";
import type { SourceFolder } from "../../source/folder.js";
import { joinPath } from "../../source/paths.js";
import type { SourceFile } from "../../source/source-file.js";
import type { Definition } from "../level.js";

export type Definitions = ReadonlyMap<string, Definition>;

const TOKEN = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"[^"]*"?|[{}]|[^\s{}"]+/g;
const GAME_SUBFOLDER = /(?:^|\/)(?:scripts?|maps)\//i;
/** Maps lie at most a few folders deep, as in maps/game/mp. */
const DEEPEST_MAP = 3;

/** Of several games in one folder, those that the level's path names come first. */
function definitionFiles(folder: SourceFolder, levelPath: string): SourceFile[] {
  const roots = new Set(
    folder.list().flatMap((path) => (GAME_SUBFOLDER.test(path) && path.split(GAME_SUBFOLDER)[0]) || []),
  );
  const holdsLevel = (root: string): number => Number(levelPath.toLowerCase().includes(`${root.toLowerCase()}/maps/`));
  const places = ["", ...[...roots].sort((a, b) => holdsLevel(b) - holdsLevel(a))].map((root) => joinPath(root, "def"));
  const files = ["", ...places].flatMap((place) => folder.filesIn(place, ".def"));
  let above: SourceFolder | undefined = folder;
  for (let steps = 0; above && steps < DEEPEST_MAP; steps++, above = above.parent())
    if (GAME_SUBFOLDER.test(`${above.name}/`)) return [...files, ...(above.parent()?.filesIn("def", ".def") ?? [])];
  return files;
}

/** Passes over the other declarations, such as models. As in the game, a damaged file gives what can be read of it. */
function* declaredIn({ text }: SourceFile): Generator<Definition> {
  const tokens = (text.match(TOKEN) ?? []).filter((token) => !/^\/[/*]/.test(token));
  let [depth, opened] = [0, 0];
  for (const [at, token] of tokens.entries()) {
    if (token === "{" && depth++ === 0) opened = at;
    if (token !== "}" || depth === 0 || --depth > 0 || tokens[opened - 2]?.toLowerCase() !== "entitydef") continue;
    const texts: string[] = [];
    tokens.slice(opened + 1, at).forEach((word, index, words) => {
      // A backslash joins two strings.
      if (word.startsWith('"')) texts.push((words[index - 1] === "\\" ? (texts.pop() ?? "") : "") + word.slice(1, -1));
    });
    const pairs = texts.flatMap((key, index) =>
      index % 2 ? [] : [[key.toLowerCase(), texts[index + 1] ?? ""] as const],
    );
    yield { name: (tokens[opened - 1] ?? "").replaceAll('"', ""), keys: new Map(pairs) };
  }
}

/** Adds the defaults that the keys lack, after them. */
export function withDefaults(
  keys: Iterable<readonly [string, string]>,
  defaults: ReadonlyMap<string, string> | undefined,
): Map<string, string> {
  const all = new Map(keys);
  for (const [key, value] of defaults ?? []) if (!all.has(key)) all.set(key, value);
  return all;
}

/** The `entityDef`s of a mod and of its bases. The first of a name holds. */
export function readDefinitions(folders: readonly SourceFolder[], levelPath = ""): Definitions {
  const declared = new Map<string, Definition>();
  for (const file of new Set(folders.flatMap((folder) => definitionFiles(folder, levelPath))))
    for (const definition of declaredIn(file))
      if (!declared.has(definition.name.toLowerCase())) declared.set(definition.name.toLowerCase(), definition);

  const resolved = new Map<string, Definition>();
  const resolve = (name: string): ReadonlyMap<string, string> | undefined => {
    const own = declared.get(name);
    if (!own || resolved.has(name)) return keysOfClass(resolved, name);
    const isInherit = ([key]: readonly [string, string]): boolean => key.startsWith("inherit");
    let keys = new Map([...own.keys].filter((pair) => !isInherit(pair) && !pair[0].startsWith("editor_")));
    // This ends a circle of inheritance.
    resolved.set(name, { ...own, keys });
    for (const [, parent] of [...own.keys].filter(isInherit)) keys = withDefaults(keys, resolve(parent.toLowerCase()));
    resolved.set(name, { ...own, keys });
    return keys;
  };
  for (const name of declared.keys()) resolve(name);
  return resolved;
}

/** The mod's definition, or else the stock one. */
export function keysOfClass(definitions: Definitions, classname: string): ReadonlyMap<string, string> | undefined {
  return definitions.get(classname.toLowerCase())?.keys ?? stockDefinition(classname);
}
