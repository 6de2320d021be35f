import { as227, builtInClasses, type BuiltInClass } from "../../../engines/unreal/built-in.js";
import {
  dialectOfCore,
  generationOf,
  guessDialect,
  guessVariant,
  type Dialect,
  type Variant,
} from "../../../engines/unreal/dialects.js";
import { ExpandedText } from "../../../source/expanded-text.js";
import type { SourceFolder } from "../../../source/folder.js";
import { areSame, NO_MEMO, type Memo } from "../../../source/memo.js";
import { baseName, extensionOf } from "../../../source/paths.js";
import { SourceFile } from "../../../source/source-file.js";
import type { CompileRequest } from "../../frontend.js";
import { readClass, type ClassSyntax } from "../syntax/declarations.js";
import { parseFile } from "../syntax/parse.js";
import { flagsIn, hasConditionalLines, withoutExcludedLines, type Flags } from "../syntax/conditional-lines.js";
import { placeOf, sourceIn, type ClassSource } from "./class-source.js";
import { Headers } from "./headers.js";
import { typeHomes } from "./type-homes.js";

export type { ClassSource };

const SAMPLE_FOR_DIALECT = 200;
const GLOBAL = /\b(?:invariant\b[^;{\n]*?\bfunction\s[^;({\n]*?|const\s+noexport\s+)(\w+)\s*[(=]/gi;

// The built-in classes never change, so all compilations in a process share their files and trees.
const BUILT_IN_FILES = new Map<string, SourceFile>();
const BUILT_IN_TREES = new Map<SourceFile | undefined, ClassSyntax | undefined>();

function builtInSource({ name, packageName, text }: BuiltInClass): ClassSource {
  const file = BUILT_IN_FILES.get(text) ?? new SourceFile(`(built in)/${name}.uc`, text);
  BUILT_IN_FILES.set(text, file);
  return { name, packageName, origin: "builtIn", path: name, read: () => file };
}

function builtInSyntax(source: ClassSource, parse: () => ClassSyntax | undefined): ClassSyntax | undefined {
  const file = source.read();
  if (!BUILT_IN_TREES.has(file)) BUILT_IN_TREES.set(file, parse());
  return BUILT_IN_TREES.get(file);
}

/** Finds and parses the files of one compilation. */
export class Sources {
  readonly dialect: Dialect;
  readonly variant: Variant | undefined;
  readonly inputs: readonly ClassSource[];
  readonly headers: Headers;
  readonly #request: CompileRequest;
  readonly #memo: Memo;
  readonly #builtIn: ReadonlyMap<string, BuiltInClass>;
  readonly #parsed = new Map<ClassSource | string, ClassSyntax | undefined>();
  readonly #parsedInOrder: ClassSource[] = [];
  /** What has been looked up, by the method and its argument. */
  readonly #answers = {
    find: new Map<string, unknown>(),
    homeOfType: new Map<string, unknown>(),
    homeOfGlobal: new Map<string, unknown>(),
  };
  readonly #loneFolders = new Set<SourceFolder>();
  #globals: Map<string, string> | undefined;
  #typeHomes: Map<string, string> | undefined;
  #flags: Flags | undefined;
  #bases: Map<string, ClassSource> | undefined;

  constructor(request: CompileRequest) {
    this.#request = request;
    this.#memo = request.memo ?? NO_MEMO;
    const scripts = request.inputs.filter(({ path }) => extensionOf(path) !== ".uci");
    this.inputs = scripts.map(({ folder, path, file }) => ({ ...sourceIn(folder, path, "input"), read: () => file }));
    for (const { folder, lone } of scripts) if (lone) this.#loneFolders.add(folder);
    const stride = Math.ceil(scripts.length / SAMPLE_FOR_DIALECT);
    const sample = scripts.filter((_, index) => index % stride === 0).map(({ file }) => file.text);
    const core = this.core()?.read()?.text;
    const variant = request.dialect === "u227" ? "u227" : guessVariant(core === undefined ? sample : [core]);
    this.dialect =
      generationOf(request.dialect) ??
      generationOf(variant) ??
      (core === undefined ? guessDialect(sample) : dialectOfCore(core));
    this.variant = this.dialect === (variant === "u227" ? "ue1" : "ue2") ? variant : undefined;
    this.headers = new Headers(request, this.dialect === "ue3");
    const { played } = request;
    this.#builtIn = builtInClasses(this.dialect, played && (played.hasLevel || core !== undefined));
  }

  /** A class that is not an input: one beside a lone input, of a base, or built in. */
  find(name: string): ClassSource | undefined {
    const source = this.#search(name);
    this.#answers.find.set(name, source && placeOf(source));
    return source;
  }

  /** Whether these hold the same classes, and give each answer that the `earlier` gave. Their texts may differ. */
  agreeWith(earlier: Sources): boolean {
    const outline = (sources: Sources): unknown[] => [
      sources.dialect,
      sources.variant,
      ...[...sources.inputs, ...sources.#baseClasses().values()].map(placeOf),
    ];
    if (!areSame(outline(this), outline(earlier))) return false;
    return (["find", "homeOfType", "homeOfGlobal"] as const).every((method) =>
      [...earlier.#answers[method]].every(([key, answer]) => {
        this[method](key);
        return this.#answers[method].get(key) === answer;
      }),
    );
  }

  /** Parses the classes that the `earlier` did, in the same order. */
  parseAsDid(earlier: Sources): void {
    for (const source of this.inputs) this.parse(source);
    for (const { name, origin } of earlier.#parsedInOrder) {
      const source = origin === "base" && this.find(name);
      if (source) this.parse(source);
    }
  }

  #search(name: string): ClassSource | undefined {
    for (const folder of this.#loneFolders) {
      const sibling = folder.read(`${name}.uc`);
      if (sibling) return sourceIn(folder, baseName(sibling.path), "base");
    }
    const builtIn = this.#builtIn.get(name.toLowerCase());
    return (
      this.#baseClasses().get(name.toLowerCase()) ??
      (builtIn && builtInSource(this.variant === "u227" ? as227(builtIn) : builtIn))
    );
  }

  builtInNames(): string[] {
    return [...this.#builtIn.values()].map(({ name }) => name);
  }

  /** The class of a `static invariant` function or a `noexport` constant, which Unreal 227 lets every class name. */
  homeOfGlobal(key: string): string | undefined {
    if (this.variant !== "u227") return undefined;
    this.#globals ??= new Map(
      [...this.#baseClasses().values(), ...this.inputs].flatMap(({ name, read }) =>
        [...(read()?.text ?? "").matchAll(GLOBAL)].map(([, member = ""]) => [member.toLowerCase(), name] as const),
      ),
    );
    this.#answers.homeOfGlobal.set(key, this.#globals.get(key));
    return this.#globals.get(key);
  }

  /** Of every class that has a source. */
  names(): string[] {
    return [...this.inputs, ...this.#baseClasses().values(), ...this.#builtIn.values()].map(({ name }) => name);
  }

  hasPackage(name: string): boolean {
    const sources = [...this.inputs, ...this.#baseClasses().values()];
    return sources.some(({ packageName }) => packageName.toLowerCase() === name.toLowerCase());
  }

  /** The class of the bases or the built-in tables that seems to declare a type or an enum value. Reads them all. */
  homeOfType(key: string): string | undefined {
    if (!this.#typeHomes) {
      const bases = [...this.#baseClasses().values()].map(({ name, read }) => ({ name, text: read()?.text ?? "" }));
      const classes = [...bases, ...this.#builtIn.values()];
      const inputs = classes.flatMap(({ name, text }) => [name, text]);
      this.#typeHomes = this.#memo.recall(this.#memo, "type homes", inputs, () => typeHomes(classes));
    }
    this.#answers.homeOfType.set(key, this.#typeHomes.get(key));
    return this.#typeHomes.get(key);
  }

  parse(source: ClassSource): ClassSyntax | undefined {
    const key = source.origin === "input" ? source : source.path;
    if (source.origin === "builtIn") return builtInSyntax(source, () => this.#parse(source));
    if (!this.#parsed.has(key)) this.#parsed.set(key, this.#parse(source));
    return this.#parsed.get(key);
  }

  #parse(source: ClassSource): ClassSyntax | undefined {
    this.#parsedInOrder.push(source);
    const file = source.read();
    const { diagnostics } = this.#request;
    return (
      file &&
      diagnostics.isolate(file, () => {
        const expanded = this.headers.expand(source, file);
        const isConditional = this.dialect === "ue2" && hasConditionalLines(expanded.text);
        const inputs = [
          source.name,
          isConditional && this.core()?.read(),
          ...(expanded instanceof ExpandedText ? expanded.ingredients() : []),
        ];
        return this.#memo.recallWith(diagnostics, file, "unreal", inputs, (said) => {
          const parsed = parseFile(
            isConditional ? withoutExcludedLines(expanded, this.#gameFlags(), said) : expanded,
            said,
          );
          const syntax = parsed && readClass(parsed);
          if (parsed && !syntax && !parsed.damaged) {
            const example = `class ${source.name} extends Actor;`;
            said.error("no-class", file.span(0), `this file declares no class; start it with \`${example}\``);
          }
          return syntax;
        });
      })
    );
  }

  /** The game's own `Object.uc`. */
  core(): ClassSource | undefined {
    return this.inputs.find(({ name }) => name.toLowerCase() === "object") ?? this.#baseClasses().get("object");
  }

  #gameFlags(): Flags {
    return (this.#flags ??= flagsIn(this.core()?.read()?.text ?? ""));
  }

  #baseClasses(): Map<string, ClassSource> {
    if (this.#bases) return this.#bases;
    const classes = new Map<string, ClassSource>();
    for (const folder of this.#request.bases) {
      const paths = folder.list();
      const sources = this.#memo.recall(folder, "classes", paths, () =>
        paths.flatMap((path) => (extensionOf(path) === ".uc" ? sourceIn(folder, path, "base", "base/") : [])),
      );
      for (const source of sources) {
        const key = source.name.toLowerCase();
        if (!classes.has(key)) classes.set(key, source);
      }
    }
    return (this.#bases = classes);
  }
}
