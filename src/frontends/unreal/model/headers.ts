import { BUILT_IN_MACROS } from "../../../engines/unreal/built-in.js";
import { Diagnostics } from "../../../source/diagnostics.js";
import type { MappedText } from "../../../source/expanded-text.js";
import type { SourceFolder } from "../../../source/folder.js";
import { baseName, extensionOf, folderOf, joinPath } from "../../../source/paths.js";
import { SourceFile } from "../../../source/source-file.js";
import type { CompileRequest } from "../../frontend.js";
import { preprocess, type Macros } from "../syntax/preprocessor.js";
import { packageOf, type ClassSource } from "./class-source.js";

const DIRECTIVE = /^(?:if|else|endif|define|undefine|include|isdefined|notdefined|classname|packagename)$/;

/** Finds what classes include, and the macros that they start with. */
export class Headers {
  /** Those that inputs included from their own folders. */
  readonly included = new Set<SourceFile>();
  readonly #request: CompileRequest;
  readonly #hasMacros: boolean;
  readonly #macros = new Map<string, Macros>();
  #headers: { folder: SourceFolder; path: string }[] | undefined;

  constructor(request: CompileRequest, hasMacros: boolean) {
    this.#request = request;
    this.#hasMacros = hasMacros;
  }

  expand(source: ClassSource, file: SourceFile): MappedText {
    const { diagnostics } = this.#request;
    const macros = this.#hasMacros && file.text.includes("`") ? this.#macrosFor(source, file.text) : undefined;
    return preprocess(file, { macros, diagnostics, findInclude: (path) => this.find(source, path) });
  }

  /** Those that are defined at the end of a class's text. Undefined before UE3. */
  macrosOf(source: ClassSource): Macros | undefined {
    const file = source.read();
    if (!this.#hasMacros || !file) return undefined;
    const macros = this.#macrosFor(source, file.text);
    preprocess(file, { macros, diagnostics: new Diagnostics(), findInclude: (path) => this.find(source, path) });
    return macros;
  }

  /** The macros that a class starts with: those of its package, over those of any other whose macros it uses. */
  #macrosFor(source: ClassSource, text: string): Macros {
    const { packageName, name } = source;
    let macros = this.#packageMacros(source, packageName, this.#request.diagnostics);
    for (const [, used = ""] of text.matchAll(/`\{?(\w+)/g)) {
      const key = used.toLowerCase();
      if (macros.has(key) || DIRECTIVE.test(key)) continue;
      const earlier = this.#allHeaders()
        .filter(({ path }) => baseName(path).toLowerCase() === "globals.uci")
        .map(({ folder, path }) => this.#packageMacros(source, packageOf(folder, path), new Diagnostics()))
        .find((other) => other.has(key));
      if (earlier) macros = new Map([...earlier, ...macros]);
    }
    return new Map(macros).set("classname", { body: name }).set("packagename", { body: packageName });
  }

  /** The compiler's, then those of Core's and the package's `Globals.uci`. */
  #packageMacros(user: ClassSource, packageName: string, diagnostics: Diagnostics): Macros {
    const isOwn = packageName === user.packageName;
    const key = `${packageName} ${isOwn}`;
    const known = this.#macros.get(key);
    if (known) return known;
    const macros: Macros = new Map();
    this.#macros.set(key, macros);
    const findInclude = (path: string): SourceFile | undefined => this.find(user, path);
    const globals = ["Core", packageName].map((name) => this.find(user, `${name}/Globals.uci`, 2));
    for (const file of new Set([new SourceFile("(built in)/Globals.uci", BUILT_IN_MACROS), ...globals])) {
      if (file) preprocess(file, { macros, diagnostics, findInclude });
    }
    return macros;
  }

  /** Looks where the compiler would, then for the header whose path ends most like `path`, in `least` names or more. */
  find({ location, origin }: ClassSource, path: string, least = 1): SourceFile | undefined {
    if (!location) return undefined;
    let file = least === 1 ? this.#nearby(location.folder, location.path, path) : undefined;
    let home = location.folder;
    const parts = joinPath(path).toLowerCase().split("/");
    for (let count = parts.length; !file && count >= least; count--) {
      const ending = `/${parts.slice(-count).join("/")}`;
      const found = this.#allHeaders().find((header) =>
        `/${header.folder.name}/${header.path}`.toLowerCase().endsWith(ending),
      );
      [file, home] = [found?.folder.read(found.path), found?.folder ?? home];
    }
    if (!file && location.folder.name.toLowerCase() === "classes" && parts[0] !== "core") {
      [file, home] = [location.folder.parent()?.read(least === 1 ? path : baseName(path)), location.folder];
    }
    if (file && origin === "input" && !this.#request.bases.includes(home)) this.included.add(file);
    return file;
  }

  #nearby(folder: SourceFolder, from: string, path: string): SourceFile | undefined {
    for (let base = folderOf(from); ; base = folderOf(base)) {
      const file = folder.read(joinPath(base, path));
      if (file || base === "") return file;
    }
  }

  #allHeaders(): { folder: SourceFolder; path: string }[] {
    const { inputs, bases } = this.#request;
    const folders = new Set([...inputs.filter(({ lone }) => !lone).map(({ folder }) => folder), ...bases]);
    return (this.#headers ??= [...folders].flatMap((folder) =>
      folder.list().flatMap((path) => (extensionOf(path) === ".uci" ? { folder, path } : [])),
    ));
  }
}
