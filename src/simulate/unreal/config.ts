import { membersOf, unquoted } from "../../levels/unreal/values.js";
import { copy, sameName, sameValue, type Ref } from "../../runtime/core/values.js";
import { lineageOf, parentOf } from "../../runtime/unreal/classes.js";
import { defaultsOf, descriptionOf, type Game, type Natives, type ScriptObject } from "../../runtime/unreal/index.js";
import { fieldOf, setField } from "../../runtime/unreal/inner-state.js";
import type { SourceFolder } from "../../source/folder.js";
import { baseName, withoutExtension } from "../../source/paths.js";
import type { SourceFile } from "../../source/source-file.js";
import type { Class } from "./host-values.js";
import type { Properties } from "./properties.js";

interface Entry {
  /** The file's name without its extension, and the section's. */
  readonly file: string;
  readonly section: string;
  readonly key: string;
  readonly value: string;
}

const HOMES = ["", "System", "Config", "Localization", "Localization/INT"];

/** Those of each folder, of its package if it is a `Classes`, and of a `System` beside that. */
function filesOf(folders: readonly SourceFolder[], extension: string): SourceFile[] {
  const files = folders.flatMap((folder) => {
    const home = sameName(folder.name, "Classes") ? folder.parent() : folder;
    const within = (root: SourceFolder | undefined, homes = HOMES): SourceFile[] =>
      homes.flatMap((path) => root?.filesIn(path, extension) ?? []);
    return [...within(folder), ...within(home), ...within(home?.parent(), ["System"])];
  });
  // The game makes its `.ini` files from those whose names start with Def.
  const isModel = ({ path }: SourceFile): number => Number(/^def(?:ault|user)/i.test(baseName(path)));
  return [...new Set(files)].sort((a, b) => isModel(a) - isModel(b));
}

function entriesOf({ path, text }: SourceFile): Entry[] {
  const file = withoutExtension(baseName(path));
  let section = "";
  return text.split(/[\r\n]+/).flatMap((line) => {
    section = /^\s*\[(.*)\]\s*$/.exec(line)?.[1] ?? section;
    const [, key, value = ""] = /^\s*[+.]?(\w+(?:[([]\d+[)\]])?)\s*=(.*)$/.exec(line) ?? [];
    return key ? [{ file, section, key, value: value.trim() }] : [];
  });
}

/** `[Package.Class]` and `[Class]` are both filed under the class. */
function bySection(entries: readonly Entry[]): Map<string, Entry[]> {
  const sections = new Map<string, Entry[]>();
  for (const entry of entries) {
    const name = entry.section.replace(/^\w+\.(?=\w+$)/, "").toLowerCase();
    if (!sections.has(name)) sections.set(name, []);
    sections.get(name)?.push(entry);
  }
  return sections;
}

function variablesWith(kind: Class, pattern: RegExp): string[] {
  return Object.entries(descriptionOf(kind).variables ?? {}).flatMap(([name, words]) =>
    words.some((word) => pattern.test(word)) ? name : [],
  );
}

/** What `.ini` and `.int` files give the `config` and `localized` variables. Nothing is ever written to them. */
export class Config {
  readonly #game: Game;
  readonly #properties: Properties;
  readonly #settings: ReadonlyMap<string, readonly Entry[]>;
  readonly #texts: ReadonlyMap<string, readonly Entry[]>;

  /** A scenario's setting `Class.Variable` wins over the files. */
  constructor(
    game: Game,
    properties: Properties,
    folders: readonly SourceFolder[],
    given: ReadonlyMap<string, string>,
  ) {
    const own = [...given].flatMap(([name, value]): Entry[] => {
      const [, section, key = ""] = /^(.+)\.([^.]+)$/.exec(name) ?? [];
      return section ? [{ file: "", section, key, value }] : [];
    });
    this.#game = game;
    this.#properties = properties;
    this.#settings = bySection([...own, ...filesOf(folders, ".ini").flatMap(entriesOf)]);
    this.#texts = bySection(filesOf(folders, ".int").flatMap(entriesOf));
  }

  /** A class has what its parent was given, unless its own defaults differ from the parent's. */
  loadDefaults(): void {
    const hasSection = (kind: Class): boolean =>
      [this.#settings, this.#texts].some((sections) => sections.has(descriptionOf(kind).name.toLowerCase()));
    const kinds = [...this.#game.classes.values()].filter((kind) => lineageOf(kind).some(hasSection));
    const written = new Map(kinds.map((kind) => [kind, { ...defaultsOf(kind) }]));
    for (const kind of kinds.sort((a, b) => lineageOf(a).length - lineageOf(b).length)) {
      const [defaults, parent] = [defaultsOf(kind), parentOf(kind)];
      const before = parent && written.get(parent);
      const global = lineageOf(parent).flatMap((each) => variablesWith(each, /^globalconfig$/));
      for (const name of before ? this.#loaded(parent, /config$|^localized$/) : [])
        if (parent && (global.includes(name) || sameValue(fieldOf(defaults, name), fieldOf(before ?? {}, name))))
          setField(defaults, name, copy(fieldOf(defaultsOf(parent), name)));
      const { name } = descriptionOf(kind);
      const local = this.#loaded(kind, /config$/).filter((each) => !global.includes(each));
      this.#read(defaults, local, this.#settings.get(name.toLowerCase()));
      this.#read(defaults, this.#loaded(kind, /^localized$/), this.#texts.get(name.toLowerCase()));
    }
  }

  /** An object of a `PerObjectConfig` class has the section `[Name Class]`. */
  loadObject(object: ScriptObject): void {
    const section = `${fieldOf<string>(object, "Name")} ${descriptionOf(object.Class).name}`.toLowerCase();
    if (this.#settings.has(section))
      this.#read(object, this.#loaded(object.Class, /config$/), this.#settings.get(section));
  }

  natives(): Natives {
    const listed = (meta: string, index: number): Map<string, string> | undefined =>
      (this.#texts.get("public") ?? [])
        .map(({ value }) => membersOf(value))
        .filter((entry) => sameName(entry.get("metaclass")?.replace(/.*\./, "") ?? "", meta.replace(/.*\./, "")))[
        index
      ];
    return {
      Object: {
        Localize: (_: unknown, section: string, key: string, file: string): string => {
          const entries = this.#texts.get(section.toLowerCase()) ?? [];
          const found = entries.find((entry) => sameName(entry.key, key) && sameName(entry.file, file));
          return found ? unquoted(found.value) : `<?int?${file}.${section}.${key}?>`;
        },
        SaveConfig: (self: ScriptObject): void => {
          for (const name of this.#loaded(self.Class, /config$/))
            setField(defaultsOf(self), name, copy(fieldOf(self, name)));
        },
        // The defaults are all that the run keeps of a saved configuration.
        StaticSaveConfig: (): void => undefined,
      },
      Actor: {
        GetNextInt: (_: unknown, meta: string, index: number) => unquoted(listed(meta, index)?.get("name") ?? ""),
        GetNextIntDesc: (_: unknown, meta: string, index: number, name: Ref<string>, about: Ref<string>): void => {
          name.value = unquoted(listed(meta, index)?.get("name") ?? "");
          about.value = unquoted(listed(meta, index)?.get("description") ?? "");
        },
      },
    };
  }

  #loaded(kind: Class | undefined, pattern: RegExp): string[] {
    return lineageOf(kind).flatMap((each) => variablesWith(each, pattern));
  }

  /** The first file that has a variable gives it. Each line of a dynamic array is one element. */
  #read(object: ScriptObject, names: readonly string[], entries: readonly Entry[] = []): void {
    for (const name of names) {
      const all = entries.filter(({ key }) => sameName(key.replace(/[([].*/, ""), name));
      const lines = all.filter(({ file }) => file === all[0]?.file);
      const type = this.#properties.variablesOf(object.Class).get(name.toLowerCase())?.symbol.type;
      const isList = type?.kind === "array" && type.length === undefined && lines.length > 0;
      if (isList) setField(object, name, []);
      lines.forEach(({ key, value }, index) =>
        this.#properties.assign(object, isList && sameName(key, name) ? `${key}(${index})` : key, value),
      );
    }
  }
}
