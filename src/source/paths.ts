// Paths inside the core always use forward slashes, so it needs nothing from the platform.

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}

/** The folder part without its final slash; empty for a bare name. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

/** In lower case, with the dot; empty if there is none. */
export function extensionOf(path: string): string {
  return /(?<=.)\.[^.]*$/.exec(baseName(path))?.[0].toLowerCase() ?? "";
}

export function withoutExtension(path: string): string {
  return path.slice(0, path.length - extensionOf(path).length);
}

/** Joins relative parts, accepting backslashes and folding `.` and `..`. What climbs out keeps its leading `..`. */
export function joinPath(...parts: string[]): string {
  const names: string[] = [];
  for (const name of parts.flatMap((part) => part.split(/[/\\]/))) {
    if (name === ".." && names.length > 0 && names.at(-1) !== "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return names.join("/");
}

/** The way from the file `from` to the file `to`, starting with `./` or `../`. */
export function relativePath(from: string, to: string): string {
  const [folders, target] = [from.split("/").slice(0, -1), to.split("/")];
  let shared = 0;
  while (shared < folders.length && shared < target.length - 1 && folders[shared] === target[shared]) shared++;
  return ("../".repeat(folders.length - shared) || "./") + target.slice(shared).join("/");
}
