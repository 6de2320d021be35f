import type { Insight, InsightRequest, Mention } from "../frontends/insight.js";
import type { Language } from "../ir/declarations.js";
import type { Input } from "../pipeline/compile.js";
import { IncrementalProgram, type IncrementalRequest } from "../pipeline/incremental.js";
import type { LanguageSupport } from "../pipeline/language-support.js";
import { languageOf, supportFor } from "../pipeline/languages.js";
import type { Diagnostics } from "../source/diagnostics.js";
import type { SourceFolder } from "../source/folder.js";
import { baseName, extensionOf } from "../source/paths.js";
import type { SourceFile } from "../source/source-file.js";
import { LEXICONS, type Lexicon } from "./lexicon.js";

/** What `check` would be given. */
export type Contents = Pick<IncrementalRequest, "inputs" | "bases" | "dialect" | "ignored">;

type Describe = Awaited<ReturnType<LanguageSupport["documentation"]>>;

/** Headers count too. */
export function languageOfSource(path: string): Language | undefined {
  return extensionOf(path) === ".uci" ? "unreal" : languageOf(path);
}

/** The scripts of one language in a mod, as they stand in an editor. Give it one task at a time. */
export class EditedMod {
  readonly language: Language;
  readonly lexicon: Lexicon;
  readonly insight: Insight;
  readonly #describeCall: Describe;
  readonly #program = new IncrementalProgram();
  #contents: Contents = { inputs: [], bases: [], dialect: undefined };
  #diagnostics: Diagnostics | undefined;
  #declarations: Mention[] | undefined;
  readonly #mentions = new Map<SourceFile, Mention[]>();

  static async open(language: Language): Promise<EditedMod> {
    const support = await supportFor(language);
    return new EditedMod(language, await support.insight(), await support.documentation());
  }

  private constructor(language: Language, insight: Insight, describeCall: Describe) {
    this.language = language;
    this.lexicon = LEXICONS[language];
    this.insight = insight;
    this.#describeCall = describeCall;
  }

  get contents(): Contents {
    return this.#contents;
  }

  set contents(contents: Contents) {
    this.#contents = contents;
    this.#forget();
  }

  /** From now on this stands in for the file with its path. Gives the object that answers will name. */
  change(file: SourceFile): SourceFile {
    const before = this.current(file);
    this.#program.change(file);
    if (before === file || this.current(file) !== before) this.#forget();
    return this.current(file);
  }

  current(file: SourceFile): SourceFile {
    return this.#program.current(file);
  }

  /** Those that `check` gives for the whole mod. */
  async check(): Promise<Diagnostics> {
    const request = { ...this.#contents, goal: "check", withBases: false } as const;
    return (this.#diagnostics ??= (await this.#program.compile(request)).diagnostics);
  }

  /** A front end tells only of inputs, so any of `files` that belong to a base are added to those. */
  request(files: readonly SourceFile[]): InsightRequest {
    const { inputs } = this.#contents;
    const own = new Set(inputs.map(({ file }) => file.path));
    const others = files.filter(({ path }) => !own.has(path) && languageOf(path) === this.language);
    const all = [...inputs, ...this.#inBases(others)];
    const request = this.#program.asItStands({ ...this.#contents, inputs: all, goal: "check", withBases: false });
    return { ...request, describeCall: this.#describeCall };
  }

  /** From top to bottom. */
  mentionsIn(file: SourceFile): readonly Mention[] {
    const mentions = this.#mentions.get(file) ?? this.mentions([file], () => true);
    this.#mentions.set(file, mentions);
    return mentions;
  }

  /** File by file, and each once. */
  mentions(files: readonly SourceFile[], isWanted: (code: string) => boolean): Mention[] {
    const order = new Map(files.map((file, index) => [file, index]));
    const found = this.insight.mentions(this.request(files), files, isWanted);
    const distinct = new Map<string, Mention>();
    for (const mention of found.filter(({ span }) => order.has(span.file) && span.end > span.start)) {
      const key = `${order.get(mention.span.file)} ${mention.span.start} ${mention.definition.key}`;
      if (!distinct.has(key)) distinct.set(key, mention);
    }
    const rank = ({ span }: Mention): number => order.get(span.file) ?? 0;
    return [...distinct.values()].sort((a, b) => rank(a) - rank(b) || a.span.start - b.span.start);
  }

  /** All that the outlines of the mod's files have. */
  declarations(): readonly Mention[] {
    return (this.#declarations ??= this.mentions(this.ownFiles(), () => false).filter(({ extent }) => extent));
  }

  /** The inputs, and the headers among them. */
  ownFiles(): SourceFile[] {
    const { inputs } = this.#contents;
    const folders = new Set(inputs.filter(({ lone }) => !lone).map(({ folder }) => folder));
    const headers = [...folders].flatMap((folder) => this.#filesIn(folder, (path) => !languageOf(path)));
    return [...inputs.map(({ file }) => this.current(file)), ...headers];
  }

  /** Reads them all, but for those that the mod replaces. */
  baseFiles(): SourceFile[] {
    const { inputs, bases } = this.#contents;
    const own = new Set(this.ownFiles());
    const replaced = new Set(inputs.map(({ path }) => path.toLowerCase()));
    const all = bases.flatMap((base) => this.#filesIn(base, (path) => !replaced.has(path.toLowerCase())));
    return [...new Set(all)].filter((file) => !own.has(file));
  }

  isInBase(file: SourceFile): boolean {
    return this.#inBases([file]).length > 0;
  }

  #filesIn(folder: SourceFolder, isWanted: (path: string) => boolean): SourceFile[] {
    const paths = folder.list().filter((path) => languageOfSource(path) === this.language && isWanted(path));
    return paths.flatMap((path) => folder.read(path) ?? []).map((file) => this.current(file));
  }

  #inBases(files: readonly SourceFile[]): Input[] {
    const wanted = new Set(files.map(({ path }) => path));
    const names = new Set(files.map(({ path }) => baseName(path)));
    return (files.length > 0 ? this.#contents.bases : []).flatMap((folder) =>
      folder.list().flatMap((path) => {
        const file = names.has(baseName(path)) ? folder.read(path) : undefined;
        return file && wanted.delete(file.path) ? [{ file, folder, path, lone: false, language: this.language }] : [];
      }),
    );
  }

  #forget(): void {
    this.#diagnostics = this.#declarations = undefined;
    this.#mentions.clear();
  }
}
