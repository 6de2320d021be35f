import { evaluate, zeroOf } from "../../src/ir/build.js";
import type { Expression } from "../../src/ir/expressions.js";
import { NameScope } from "../../src/ir/names.js";
import type { VariableSymbol } from "../../src/ir/symbols.js";
import { eachExpression } from "../../src/ir/traverse.js";
import type { Ledger } from "../../src/port/ledger.js";
import { localsOf, readBeforeSet } from "../../src/port/passes/locals.js";
import { isEntity } from "../../src/port/quantities.js";
import { ENGINE_VARIABLES, nativeOf, type Rule } from "../../src/port/recipes/rule.js";
import type { RecipeTable } from "../../src/port/recipes/table.js";
import type { Handler, Script, ScriptFunction, ScriptVariable } from "../../src/port/script.js";
import { areAlike } from "../../src/port/simplify/algebra.js";
import type { SharedPart } from "../../src/port/shared-files.js";
import type { Emitted } from "../../src/port/target.js";
import { FIELD_NAMES } from "../../src/engines/mohaa/classes.js";
import { trimmed } from "../shared/lines.js";
import { withNumberedLookups } from "../shared/numbered.js";
import { CodePrinter, isLevelWide } from "./code-printer.js";
import { unwindingFunctions, waitingFunctions } from "./nesting.js";
import { NEEDS_LEVEL } from "./method-choices.js";
import { reference, stemOf } from "./parts.js";
import { roomOf } from "./room.js";
import { formatOf, HELPERS_PATH, homeOf } from "./shared-files.js";
import { stepsFor } from "./steps.js";
import { Wiring, type Labels } from "./wiring.js";

/** The templates that depend on how much health a player has. */
const HEALTH = /health| damage |hitdamage|radiusdamage/;

const PREPARER = "prepare_variables";

/** A label that stands for no function of the script, and the shared file that it belongs in. */
interface Written {
  readonly home: string;
  readonly text: string;
}

/** Prints a whole file. Its globals are variables of `level` that start with its name, and entities have target names. */
export class MohaaPrinter extends CodePrinter {
  readonly #ledger: Ledger;
  readonly #lookup: Rule | undefined;
  readonly #stem: string;
  readonly #unwinding: ReadonlySet<ScriptFunction>;
  readonly #fields = new Map<VariableSymbol, string>();
  readonly #targets = new Map<VariableSymbol, string>();
  readonly #assigned = new Set<VariableSymbol>();
  /** The variables that some label may read before it sets them. The others need no first value. */
  readonly #readEarly: ReadonlySet<VariableSymbol>;
  readonly #wiring: Wiring | undefined;
  readonly #wiringHelpers = new Set<string>();
  #needsLevel = false;
  #readsClock = false;

  constructor(script: Script, ledger: Ledger, methods: RecipeTable) {
    const unwinding = unwindingFunctions(script);
    super(script, waitingFunctions(script, unwinding));
    this.#ledger = ledger;
    this.#lookup = methods.helper("findEntity");
    this.#unwinding = unwinding;
    this.#stem = stemOf(script);
    const given = script.handlers.flatMap(({ context = [] }) => context.map(evaluate));
    this.#readEarly = new Set(
      [given, ...script.functions.map(({ body }) => body)].flatMap((body) => [...readBeforeSet(body)]),
    );
    const fields = new NameScope(FIELD_NAMES);
    for (const { symbol, fromLevel, fixture, sharedAs } of script.variables) {
      this.#fields.set(
        symbol,
        fields.claim(sharedAs ?? `${ENGINE_VARIABLES.has(symbol) ? "xscript" : this.#stem}_${symbol.name}`),
      );
      const role = fixture && script.cast?.roles.get(fixture);
      if (role && fromLevel) this.#targets.set(symbol, role.name);
    }
    let mayHurt = false;
    for (const { body } of script.functions) {
      eachExpression(body, (node) => {
        if (node.kind === "assign" && node.target.kind === "variable") this.#assigned.add(node.target.symbol);
        this.#needsLevel ||= isEntity(node.type) || NEEDS_LEVEL.test(nativeOf(node)?.template ?? "");
        this.#readsClock ||= nativeOf(node)?.template.includes("spawn_time") === true;
        mayHurt ||= HEALTH.test(nativeOf(node)?.template ?? "");
      });
    }
    const labels: Labels = {
      claim: (name) => this.names.claim(name),
      helper: (name, definitions) => {
        definitions.forEach((text) => this.#wiringHelpers.add(text));
        return script.standsAlone ? name : `${HELPERS_PATH}::${name}`;
      },
      run: (handler, other) => this.#run(handler, other),
      plainLabel: ({ symbol }) =>
        symbol.parameters.length === 0 && !this.homes.has(symbol) ? this.name(symbol) : undefined,
    };
    this.#wiring = script.cast && new Wiring(script, script.cast, labels, ledger, mayHurt);
  }

  print(): Emitted {
    const { header, variables, functions, handlers, cast } = this.script;
    const common = this.script.standsAlone ? [] : variables.filter(isLevelWide);
    const preparers = this.#preparers(common);
    const written = [...preparers, ...[...this.#wiringHelpers].map((text) => ({ home: HELPERS_PATH, text }))];
    const support = this.script.standsAlone ? [] : this.#sharedParts(written);
    const start = handlers.find(({ event }) => event === "start");
    const named = handlers.filter(({ event }) => event === "message");
    const { setUp: bindings = [], opening = [], labels = [], entries: unheard = [] } = this.#wiring ?? {};
    const entries = new Map([...named.map((handler) => [handler, this.name(handler.symbol)] as const), ...unheard]);
    const setUp = [...bindings, ...[...(cast?.roles.values() ?? [])].flatMap((role) => this.keys.assignments(role))];
    const fromLevel = variables.filter((each) => each.fromLevel && each.symbol.type.kind !== "array");
    const settings = fromLevel.filter(({ symbol }) => !isEntity(symbol.type));
    const main = [
      ...preparers.map(({ home }) => `thread ${home}::${PREPARER}`),
      ...settings.flatMap((each) => this.#declaration(each)),
      "",
      ...variables.flatMap((each) => (common.includes(each) || settings.includes(each) ? [] : this.#declaration(each))),
      "",
      ...(setUp.length > 0 ? ["level waittill prespawn", ...setUp, ""] : []),
      ...(this.#needsLevel || opening.length > 0 ? ["level waittill spawn"] : []),
      ...(this.#readsClock ? ["level.spawn_time = level.time"] : []),
      ...[...this.#targets].flatMap(([symbol, name]) =>
        this.#assigned.has(symbol) ? `${this.global(symbol)} = ${reference(name)}` : [],
      ),
      ...opening,
      ...(start ? [this.startThread(start.symbol, []).text] : []),
    ];
    const lines = [
      ...header.map((line) => this.comment(line)),
      ...["", "main:", ...this.indent(trimmed(main)), "end"],
      ...functions.flatMap((owner) => (this.homes.has(owner.symbol) ? [] : ["", ...this.#function(owner)])),
      ...labels.flatMap((label) => ["", ...label]),
      ...(this.script.standsAlone ? written : []).flatMap(({ text }) => ["", text]),
    ];
    const path = `${this.#stem}.scr`;
    const text = [...lines, ...support.map((file) => file.text)].join("\n");
    const room =
      cast &&
      roomOf(cast, {
        fieldsOf: (role) => this.keys.ofLevel(role),
        hasFrames: text.includes('"_frame"'),
        fires: text.includes('"Projectile"'),
        watchesPlayer: /viewangles|istouching|\$player\[1\]\.origin|cansee/.test(text),
      });
    return {
      room,
      files: [{ path, ...this.origins.resolve(trimmed(lines)) }, ...support],
      names: new Map(
        fromLevel.map(({ symbol }) => [symbol, this.#targets.get(symbol) ?? this.#fields.get(symbol) ?? ""]),
      ),
      entries,
      wiring: stepsFor({
        stem: this.#stem,
        shared: support.map((file) => file.path),
        room,
        entries,
        settings: settings.map(({ symbol }) => this.global(symbol)),
      }),
    };
  }

  /** This port's part of each file that ports share. */
  #sharedParts(written: readonly Written[]): SharedPart[] {
    const paths = new Set([...this.homes.values(), ...written.map(({ home }) => home)]);
    const parts = [...paths].map((path) => {
      this.home = path;
      const labels = this.script.functions
        .filter(({ symbol }) => this.homes.get(symbol) === path)
        .map((owner) => trimmed(this.#function(owner)).join("\n"));
      return this.sharedPart(path, formatOf(path), [
        ...labels,
        ...written.flatMap(({ home, text }) => (home === path ? text : [])),
      ]);
    });
    this.home = undefined;
    return parts;
  }

  #fixedName(symbol: VariableSymbol): string | undefined {
    return this.#assigned.has(symbol) ? undefined : this.#targets.get(symbol);
  }

  protected global(symbol: VariableSymbol): string {
    const target = this.#fixedName(symbol);
    return target ? reference(target) : `level.${this.#fields.get(symbol)}`;
  }

  protected arrival(mover: string): string[] {
    return this.#wiring?.arrival(mover) ?? [];
  }

  #run({ symbol, context = [] }: Handler, other: string): string {
    const told = symbol.parameters.slice(context.length).map((_, index) => (index === 0 ? other : "0.0"));
    return [this.startThread(symbol, context).text, ...told].join(" ");
  }

  #declaration({ symbol, fromLevel, comments, span, value = zeroOf(symbol.type, span) }: ScriptVariable): string[] {
    const isIdle =
      !this.#readEarly.has(symbol) && !fromLevel && !comments && areAlike(value, zeroOf(symbol.type, span));
    if (isIdle || this.#targets.has(symbol)) return [];
    const place = this.global(symbol);
    const lines =
      value.kind === "array" ? this.#filling(place, value.elements) : [`${place} = ${this.expression(value).text}`];
    return this.commented(lines, comments);
  }

  /** In each shared file, the label that gives its variables their first values, unless another port has. */
  #preparers(common: readonly ScriptVariable[]): Written[] {
    const byHome = new Map<string, string[]>();
    for (const declaration of common) {
      const [home, own] = [homeOf(this.script, declaration), trimmed(this.#declaration(declaration))];
      const test = `if (${this.global(declaration.symbol)} == NIL)`;
      const lines = own.length > 1 ? this.block(test, own) : [test, ...this.indent(own)];
      if (own.length > 0) byHome.set(home, [...(byHome.get(home) ?? []), ...lines]);
    }
    return [...byHome].map(([home, lines]) => ({
      home,
      text: [`${PREPARER}:`, ...this.indent(lines), "end"].join("\n"),
    }));
  }

  #filling(place: string, elements: readonly Expression[]): string[] {
    const texts = elements.map((element) => this.expression(element).text);
    const usual = texts.length > 3 && texts.at(-1) === texts.at(-2) ? texts.at(-1) : undefined;
    const loop = [`for (local.i = 0; local.i < ${texts.length}; local.i++)`, `\t${place}[local.i] = ${usual}`];
    return [
      ...(usual ? loop : []),
      ...texts.flatMap((text, index) => (text === usual ? [] : `${place}[${index}] = ${text}`)),
    ];
  }

  /** For what comes from outside: it may be missing, or an int where the script divides a float. */
  #defaulting(place: string, value: Expression): string[] {
    return [
      `if (${place} == NIL)`,
      `\t${place} = ${this.expression(value).text}`,
      ...(value.type.kind === "float" ? [`${place} = float ${place}`] : []),
    ];
  }

  #function(owner: ScriptFunction): string[] {
    const { symbol, comments, span } = owner;
    const body = withNumberedLookups(owner.body, (own) => this.#fixedName(own), this.#lookup);
    this.enterFunction();
    const head = [this.name(symbol), ...symbol.parameters.map((parameter) => this.variable(parameter).text)].join(" ");
    const isEntry = this.script.handlers.some((handler) => handler.event === "message" && handler.symbol === symbol);
    const unset = readBeforeSet(body);
    const opening = [
      ...(isEntry ? symbol.parameters : []).flatMap((parameter) =>
        this.#defaulting(this.variable(parameter).text, zeroOf(parameter.type, span)),
      ),
      ...localsOf(body)
        .filter((local) => unset.has(local))
        .map((local) => `${this.variable(local).text} = ${this.expression(zeroOf(local.type, span)).text}`),
    ];
    if (this.#unwinding.has(owner)) {
      opening.unshift("wait 0 // the game allows few threads within each other without a wait");
      this.#ledger.carry(span, "language", symbol.name, [
        "its calls nest too deeply for the game, so it lets the other threads of the frame run first",
      ]);
    }
    const last = body.at(-1);
    const ending = last?.kind === "return" ? last : undefined;
    const lines = this.body(ending ? body.slice(0, -1) : body);
    return this.commented(
      [
        `${this.origins.mark(span)}${head}:`,
        ...this.indent([...opening, ...lines]),
        ...(ending ? this.body([ending]) : ["end"]),
      ],
      comments,
    );
  }
}
