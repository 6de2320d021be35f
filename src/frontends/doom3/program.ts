import { STRING_LIMIT } from "../../engines/doom3/constants.js";
import { EVENTS, isInGame } from "../../engines/doom3/events.js";
import type { Module } from "../../ir/declarations.js";
import type { Expression } from "../../ir/expressions.js";
import { findWaitingFunctions } from "../../ir/passes/find-waiting.js";
import type { FunctionSymbol, ModuleId, TypeSymbol, VariableSymbol } from "../../ir/symbols.js";
import type { Type } from "../../ir/types.js";
import type { SourceFile, Span } from "../../source/source-file.js";
import type { GameFolder, Script } from "./game-folder.js";
import type { Macro } from "./macros.js";
import { ZeroTests } from "./minus-zero.js";
import { bindLate, ModuleBuilder } from "./module-builder.js";
import type { Reporter } from "./reporter.js";
import { Scope, type FunctionEntry, type Journal, type ObjectEntry } from "./scope.js";

/** What the compiler knows of one game, as it reads the scripts in order. */
export class Program {
  readonly folder: GameFolder;
  readonly reporter: Reporter;
  readonly #journal: Journal = [];
  readonly globals = new Scope(this.#journal);
  /** Object types are known everywhere, whatever namespace declares them. */
  readonly types = new Scope(this.#journal);
  /** The first function of each name and signature, whose parameter names hold for all the others. */
  readonly signatures = new Scope(this.#journal);
  readonly objects = new Map<TypeSymbol, ObjectEntry>();
  readonly functions = new Map<FunctionSymbol, FunctionEntry>();
  readonly constants = new Map<Macro, VariableSymbol>();
  /** Functions that change nothing but their own locals. */
  readonly quiet = new Set<FunctionSymbol>();
  readonly wrappers = new Set<FunctionSymbol>();
  readonly zeroTests = new ZeroTests();
  /** Checks that wait for the end of the script, when every function and subclass is known. */
  readonly atEnd: (() => void)[] = [];
  /** Some of the game's scripts are missing. */
  incomplete = false;
  /** What the damaged parts of scripts may declare. */
  readonly lostNames: string[] = [];
  readonly #modules = new Map<SourceFile, ModuleBuilder>();
  readonly #literals = new Set<string>();
  #used = { bytes: 0, functions: 0 };

  constructor(folder: GameFolder, reporter: Reporter) {
    this.folder = folder;
    this.reporter = reporter;
    this.globals.define("sys", { kind: "sys" });
  }

  /** Whether an unknown name is taken to come from a missing script. A check of Doom 3 itself is stricter. */
  get infers(): boolean {
    return this.incomplete && (!this.reporter.checks || !this.folder.facts.isDoom3);
  }

  /** Stands in for the game's own `scriptEvent` lines. */
  assumeStockEvents(): void {
    const { game, facts } = this.folder;
    for (const event of facts.isDoom3 ? EVENTS.values() : []) {
      const isWanted = isInGame(event, game) && !event.undeclared && !this.globals.find(event.name);
      if (isWanted) this.globals.define(event.name, { kind: "event", event, assumed: true });
    }
  }

  moduleOf(script: Script): ModuleBuilder {
    const module = this.#modules.get(script.file) ?? new ModuleBuilder(script);
    this.#modules.set(script.file, module);
    return module;
  }

  scriptOf(id: ModuleId | undefined): Script | undefined {
    return id?.source && this.#modules.get(id.source)?.script;
  }

  /** Forgets afterwards all that `work` declares. */
  temporarily(work: () => void): void {
    const [mark, used, incomplete] = [this.#journal.length, { ...this.#used }, this.incomplete];
    work();
    for (const undo of this.#journal.splice(mark).reverse()) undo();
    [this.#used, this.incomplete] = [used, incomplete];
  }

  /** As in the 32-bit games. */
  sizeOf({ kind }: Type): number {
    return kind === "string" ? STRING_LIMIT + 1 : kind === "vector" ? 12 : 4;
  }

  /** Counts something against the game's limit on it. */
  reserve(what: "bytes" | "functions", amount: number, span: Span): void {
    const { title, globalBytes, functions } = this.folder.facts;
    const limit = what === "bytes" ? globalBytes : functions;
    const before = this.#used[what];
    if ((this.#used[what] += amount) <= limit || before > limit) return;
    if (what === "functions")
      this.reporter.lint(
        "too-many-functions",
        span,
        `${title} has room for ${limit} functions and events, and this is one more`,
      );
    else
      this.reporter.lint(
        "global-memory",
        span,
        `the ${limit} bytes that ${title} has for globals and literals run out here; each different string takes 128`,
      );
  }

  /** Each different literal takes global memory once. */
  reserveLiteral(key: string, { type, span }: Expression): void {
    if (!this.reporter.checks || this.#literals.has(key)) return;
    this.#literals.add(key);
    this.#journal.push(() => this.#literals.delete(key));
    this.reserve("bytes", this.sizeOf(type), span);
  }

  finish(): Module[] {
    const builders = this.folder.reached.map((script) => this.moduleOf(script));
    builders.forEach((builder) => builder.settleNames());
    const built = builders.map((builder) => ({ builder, module: builder.build() }));
    const modules = built.map(({ module }) => module);
    findWaitingFunctions(modules);
    this.zeroTests.settle(modules);
    return built.map(({ builder, module }) => {
      this.#reportInferred(builder);
      const laterName = (symbol: FunctionSymbol): string | undefined => {
        return (this.scriptOf(symbol.module)?.entered ?? 0) > (builder.script.left ?? 0)
          ? this.functions.get(symbol)?.fullName
          : undefined;
      };
      return builder.looksAhead ? bindLate(module, laterName) : module;
    });
  }

  #reportInferred({ inferredNames }: ModuleBuilder): void {
    const [first] = inferredNames.values();
    if (!first) return;
    const names = [...inferredNames.keys()].map((name) => `\`${name}\``);
    const listed = names.slice(0, 5).join(", ") + (names.length > 5 ? ` and ${names.length - 5} more` : "");
    this.reporter.warning(
      "missing-base",
      first,
      `no script here declares ${listed}, so declarations are inferred from use; name the game's own scripts with --base`,
    );
  }
}
