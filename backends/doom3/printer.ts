import { STRING_LIMIT } from "../../src/engines/doom3/constants.js";
import type { Game } from "../../src/engines/doom3/games.js";
import type { Expression } from "../../src/ir/expressions.js";
import { identifier, NameScope } from "../../src/ir/names.js";
import type { Statement } from "../../src/ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../src/ir/symbols.js";
import { eachExpression } from "../../src/ir/traverse.js";
import type { Type } from "../../src/ir/types.js";
import { constantValue, fold } from "../../src/port/fold.js";
import type { Ledger } from "../../src/port/ledger.js";
import { localsOf } from "../../src/port/passes/locals.js";
import { isEntity } from "../../src/port/quantities.js";
import type { Rule } from "../../src/port/recipes/rule.js";
import type { RecipeTable } from "../../src/port/recipes/table.js";
import type { Script, ScriptFunction, ScriptVariable } from "../../src/port/script.js";
import { sharedCode } from "../../src/port/shared-code.js";
import type { SharedPart } from "../../src/port/shared-files.js";
import type { Emitted } from "../../src/port/target.js";
import { trimmed } from "../shared/lines.js";
import { withNumberedLookups } from "../shared/numbered.js";
import { Tightness, type Code } from "../shared/script-printer.js";
import { ExpressionPrinter, namedEntity } from "./expressions.js";
import { isSensor } from "./events.js";
import { layoutOf, type Layout } from "./layout.js";
import { checkLimits } from "./limits.js";
import { RoomNames } from "./room-names.js";
import { roomOf } from "./room.js";
import {
  HELPER_FORMAT,
  HELPER_PREFIX,
  HELPERS_PATH,
  including,
  LIBRARY_FORMAT,
  libraryPath,
  onRequest,
} from "./shared-files.js";
import { stockNames } from "./stock-names.js";
import { HAS_MAIN, wiringSteps } from "./wiring.js";

/** Functions that no rule can state. `%NAME%` stands for one in a template. */
const BUILT_IN: Readonly<Record<string, (name: string) => string[]>> = {
  onSignalHeard: (name) => [
    "// A thread that waits for a signal runs this, and so ends.",
    `void ${name}( entity self ) {`,
    "}",
  ],
  exists: (name) => [
    "// A variable keeps the number of an entity that has been removed, and only `!` looks further.",
    ...[`float ${name}( entity e ) {`, "\tif ( !e ) {", "\t\treturn false;", "\t}", "\treturn true;", "}"],
  ],
};
/** Stands in a template for the namespace, which keeps the definitions of two ports apart. */
const PORT = "%PORT%";

function typeText({ kind }: Type): string {
  return kind === "opaque" ? "entity" : kind === "void" || kind === "string" || kind === "vector" ? kind : "float";
}

/** Prints one map script: a namespace with all that the port has, and in it a `main` for the level to call. */
export class Doom3Printer extends ExpressionPrinter {
  readonly #game: Game;
  readonly #lookup: Rule | undefined;
  readonly #namespace: string;
  /** What the level calls the entities that it supplies, of those that the script uses. */
  readonly #entities = new Map<VariableSymbol, string>();
  readonly #roomNames: RoomNames;
  readonly #assigned = new Set<VariableSymbol>();
  /** Gives the globals the values that no initialiser can. */
  readonly #setup: string[] = [];
  /** The name of each of those that is used. */
  readonly #builtIn = new Map<string, string>();

  constructor(script: Script, game: Game, methods: RecipeTable) {
    super(script, new NameScope(stockNames(game)));
    this.#game = game;
    this.#lookup = methods.helper("findEntity");
    for (const { body } of script.functions) {
      eachExpression(body, (node) => {
        if (node.kind === "assign" && node.target.kind === "variable") this.#assigned.add(node.target.symbol);
      });
    }
    // The namespace gives way to the author's own names.
    const wanted = this.legal(identifier(script.name).toLowerCase());
    const isTaken = [...script.variables, ...script.functions].some(({ symbol }) => symbol.name === wanted);
    this.#namespace = this.names.claim(isTaken || this.names.has(wanted) ? `${wanted}_script` : wanted);
    this.#roomNames = new RoomNames(script.cast, this.#namespace);
    for (const { symbol, fixture } of script.variables) {
      const name = this.#roomNames.of(fixture);
      if (name) this.#entities.set(symbol, name);
    }
  }

  print(ledger: Ledger): Emitted {
    const { script } = this;
    const start = script.handlers.find(({ event }) => event === "start")?.symbol;
    const shared = sharedCode(script, { isOrdered: true, isPortsOwn: (template) => template.includes(PORT) });
    const layout = layoutOf(
      script,
      script.functions.filter((owner) => !shared.has(owner)),
    );
    for (const [library, members] of layout.libraries) members.forEach((owner) => this.#enterLibrary(library, owner));
    const needsSetup = script.variables.some(({ symbol }) => this.#entities.has(symbol) && this.#assigned.has(symbol));
    const startsAsMain = !needsSetup && layout.own.some(({ symbol }) => symbol === start);
    if (start && startsAsMain) this.rename(start, "main");
    for (const { symbol } of shared) this.rename(symbol, this.names.claim(HELPER_PREFIX + symbol.name));
    // Before the port's names are taken, so that those of the helpers' locals are the same in every port.
    const helpers = [...shared].map((owner) => this.#function(owner).join("\n"));
    this.nameGlobals();
    const globals = script.variables.flatMap((declaration) => this.#global(declaration));
    const libraries = [...layout.libraries].map(([library, members]) => this.#library(library, members));
    const functions = this.#functions(layout, libraries);
    const builtIn = [...this.#builtIn].map(([job, name]) => BUILT_IN[job]?.(name).join("\n") ?? "");
    if (!script.standsAlone) helpers.unshift(...builtIn.splice(0));
    const setUp = this.#setup.length > 0 ? (startsAsMain ? this.names.claim("setUp") : "main") : undefined;
    const setting = setUp
      ? this.block(`void ${setUp}()`, [...this.#setup, ...(start ? [`${this.name(start)}();`] : [])])
      : [];
    const first = setUp ? this.#fullName(setUp) : start && this.#fullName(this.name(start));
    // Without entities it needs no level, and the game starts a map's own `main` by itself.
    const startsItself = (script.cast?.roles.size ?? 0) <= 1;
    const lines = [
      ...script.header.map((line) => this.comment(line)),
      ...(helpers.length > 0 ? ["", `#include "${HELPERS_PATH}"`] : []),
      ...[
        "",
        `namespace ${this.#namespace} {`,
        "",
        ...globals,
        "",
        ...builtIn.flatMap((code) => [code, ""]),
        "",
        ...functions,
        "",
        ...setting,
        "",
        "}",
        "",
      ],
      ...(first && startsItself
        ? [`#ifndef ${HAS_MAIN}`, ...this.block("void main()", [`${first}();`]), "#endif"]
        : []),
    ];
    const file = { path: `${script.name}.script`, ...this.origins.resolve(trimmed(lines)) };
    const support = [
      ...(helpers.length > 0 ? [this.sharedPart(HELPERS_PATH, HELPER_FORMAT, helpers)] : []),
      ...libraries,
    ];
    for (const span of this.overlong)
      ledger.note(
        span,
        "language",
        "string",
        "manual",
        `a string holds ${STRING_LIMIT} characters, so this one is cut`,
      );
    checkLimits([...support, file], script, this.#game);

    const messages = script.handlers.filter((handler) => handler.event === "message" && !isSensor(handler));
    const entries = new Map(messages.map((handler) => [handler, this.#fullName(this.name(handler.symbol))]));
    const sensors = script.handlers.filter(isSensor);
    const room = roomOf(script, startsItself ? undefined : first, {
      names: this.#roomNames,
      port: this.#namespace,
      ledger,
      callOf: (role, sensor) => {
        const handler = sensors.find((each) => each.role === role && each.sensor === sensor);
        return handler && this.#fullName(this.name(handler.symbol));
      },
    });
    const wiring = wiringSteps({
      name: script.name,
      shared: support.map(({ path }) => path),
      start: startsItself ? first : undefined,
      room,
      entries,
    });
    return { files: [file, ...support], names: this.#entities, entries, room, wiring };
  }

  #fullName(name: string): string {
    return `${this.#namespace}::${name}`;
  }

  #fixedName(symbol: VariableSymbol): string | undefined {
    return this.#assigned.has(symbol) ? undefined : this.#entities.get(symbol);
  }

  protected override variable(symbol: VariableSymbol): Code {
    const entity = this.#fixedName(symbol);
    return entity ? namedEntity(entity) : super.variable(symbol);
  }

  protected override native(template: string, args: readonly Expression[]): Code {
    const [owner, job] = template.includes(".getEntityKey(") ? args : [];
    const body = owner?.kind === "variable" && this.#fixedName(owner.symbol);
    if (body && job?.kind === "literal") return namedEntity(this.#roomNames.part(body, String(job.value)));
    const { standsAlone } = this.script;
    const named = template.replaceAll(PORT, this.#namespace).replace(/%(\w+)%/, (_, job: string) => {
      const name = this.#builtIn.get(job) ?? this.names.claim(standsAlone ? job : HELPER_PREFIX + job);
      this.#builtIn.set(job, name);
      return standsAlone && job !== "exists" ? this.#fullName(name) : name;
    });
    return super.native(named, args);
  }

  /** Braces may not be empty. An `else` stands on the line that closes its `if`. */
  protected override block(head: string, lines: readonly string[]): string[] {
    const isEmpty = lines.every((line) => line === "" || line.startsWith("//"));
    return [`${head} {`, ...this.indent(isEmpty ? [...lines, ";"] : lines), "}"];
  }

  protected override statement(node: Statement): string[] {
    const lines = super.statement(node);
    if (node.kind !== "if" && !(node.kind === "loop" && node.testsLast)) return lines;
    return lines.flatMap((line, index) => {
      if (line === "}" && index < lines.length - 1) return [];
      return lines[index - 1] === "}" ? `} ${line}` : line;
    });
  }

  #global({ symbol, value, comments, span, isHelper }: ScriptVariable): string[] {
    const entity = this.#entities.get(symbol);
    if (isEntity(symbol.type) && !this.#assigned.has(symbol) && entity) {
      const remark = [
        ...(comments?.leading ?? []),
        ...(comments?.trailing ? [`$${entity}: ${comments.trailing}`] : []),
      ];
      return remark.map((line) => this.comment(line));
    }
    const name = this.name(symbol);
    const parts =
      value?.kind === "vector" ? value.elements : value && symbol.type.kind !== "vector" ? [value] : undefined;
    const isZero = !value || isEntity(symbol.type) || parts?.every((part) => !constantValue(part));
    const code = entity ? namedEntity(entity) : isZero ? undefined : this.expression(fold(value));
    const isLiteral = !entity && code !== undefined && code.tightness >= Tightness.prefix;
    if (code && !isLiteral) this.#setup.push(`${name} = ${code.text};`);
    const line = `${typeText(symbol.type)} ${name}${isLiteral ? ` = ${code.text}` : ""};`;
    if (isHelper) return [line.replace(PORT, this.#namespace)];
    return this.commented([this.origins.mark(span) + line], comments);
  }

  /** A library reads the same for every port, so it reaches the level's entities through variables. */
  #enterLibrary(library: string, { symbol, body }: ScriptFunction): void {
    const isNamedSo = symbol.name.toLowerCase().startsWith(`${library}_`);
    this.rename(symbol, this.names.claim(this.legal(isNamedSo ? symbol.name : `${library}_${symbol.name}`)));
    eachExpression(body, (node) => node.kind === "variable" && this.#assigned.add(node.symbol));
  }

  #library(library: string, members: readonly ScriptFunction[]): SharedPart {
    const definitions = members.map((owner) =>
      onRequest(this.name(owner.symbol), trimmed(this.#function(owner)).join("\n")),
    );
    return this.sharedPart(libraryPath(library), LIBRARY_FORMAT, definitions);
  }

  #functions({ prototypes, own }: Layout, taken: readonly SharedPart[]): string[] {
    // A prototype's parameters are named with its function's locals, so the functions are printed first.
    const code = own.flatMap((owner) => ["", ...this.#function(owner)]);
    return [
      ...prototypes.map((symbol) => `${this.#head(symbol)};`),
      ...(taken.length > 0
        ? ["", "}", "", ...including(this.#namespace, taken), "", `namespace ${this.#namespace} {`]
        : []),
      ...code,
    ];
  }

  #head(symbol: FunctionSymbol): string {
    const parameters = symbol.parameters.map((parameter) => `${typeText(parameter.type)} ${this.name(parameter)}`);
    return `${typeText(symbol.result)} ${this.name(symbol)}${parameters.length > 0 ? this.group(parameters.join(", ")) : "()"}`;
  }

  /** Locals start as zero, which is what a neutral script declares them with. */
  #function({ symbol, span, comments, ...owner }: ScriptFunction): string[] {
    const body = withNumberedLookups(owner.body, (own) => this.#fixedName(own), this.#lookup);
    this.enterFunction();
    const head = this.#head(symbol);
    const used = new Set<VariableSymbol>();
    eachExpression(body, (node) => node.kind === "variable" && used.add(node.symbol));
    const locals = localsOf(body)
      .filter((local) => used.has(local))
      .map((local) => `${typeText(local.type)} ${this.name(local)};`);
    const last = body.at(-1);
    const code = this.body(last?.kind === "return" && !last.value ? body.with(-1, { ...last, kind: "empty" }) : body);
    return this.commented(
      [`${this.origins.mark(span)}${head} {`, ...this.indent(trimmed([...locals, "", ...code])), "}"],
      comments,
    );
  }
}
