import { extensionOf, folderOf, joinPath } from "../../source/paths.js";
import { constantText, type Term } from "./ast.js";

/** What is known of a path that a script puts together, as in `"spots/" + local.name + ".scr"`. */
export interface FilePattern {
  readonly folder: string;
  readonly extension: string;
  /** Of the file's own name. Its groups are the parts that are computed. */
  readonly name: RegExp;
}

/** Stands for a computed part. No path has one. */
const UNKNOWN = "\0";
/** The game runs a file of any name, and mods keep their settings in these. */
export const SCRIPT_FILE = /\.(scr|txt|cfg|ini)$/i;

function outlineOf(term: Term): string {
  if (term.kind === "binary" && term.operator === "add") return outlineOf(term.left) + outlineOf(term.right);
  return constantText(term) ?? UNKNOWN;
}

/** Undefined unless the sum spells out a folder, and an extension that a script may have. */
export function filePatternOf(sum: Term): FilePattern | undefined {
  const outline = outlineOf(sum);
  const path = joinPath(outline.endsWith(UNKNOWN) ? `${outline}.scr` : outline);
  const folder = folderOf(path);
  if (!SCRIPT_FILE.test(path) || !folder || folder.includes(UNKNOWN)) return undefined;
  const parts = path.slice(folder.length + 1).split(/\0+/);
  const source = parts.map((part) => part.replace(/\W/g, "\\$&")).join("(.*)");
  return { folder, extension: extensionOf(path), name: new RegExp(`^${source}$`, "i") };
}
