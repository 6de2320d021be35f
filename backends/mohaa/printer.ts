import { zeroOf } from "../../src/ir/build.js";
import type { Expression } from "../../src/ir/expressions.js";
import { identifier, NameScope } from "../../src/ir/names.js";
import type { VariableSymbol } from "../../src/ir/symbols.js";
import { eachExpression } from "../../src/ir/traverse.js";
import type { Ledger } from "../../src/port/ledger.js";
import { localsOf, readBeforeSet } from "../../src/port/passes/locals.js";
import { isEntity } from "../../src/port/quantities.js";
import { nativeOf } from "../../src/port/recipes/rule.js";
import { code } from "../../src/port/report.js";
import type { Script, ScriptFunction, ScriptVariable } from "../../src/port/script.js";
import type { Emitted } from "../../src/port/target.js";
import { FIELD_NAMES } from "../../src/engines/mohaa/classes.js";
import { trimmed } from "../shared/lines.js";
import { CodePrinter } from "./code-printer.js";
import { unwindingFunctions, waitingFunctions } from "./nesting.js";
import { NEEDS_LEVEL } from "./method-choices.js";

/** The games keep no scripts of their own here. */
const FOLDER = "custom";
const ROLES = { thing: "an entity", zone: "a `trigger_multiple`", surface: "a `script_object` or `script_model`" };

/** Prints a whole file. Its globals are variables of `level` that start with its name, and entities have target names. */
export class MohaaPrinter extends CodePrinter {
  readonly #ledger: Ledger;
  readonly #stem: string;
  readonly #unwinding: ReadonlySet<ScriptFunction>;
  readonly #fields = new Map<VariableSymbol, string>();
  readonly #targets = new Map<VariableSymbol, string>();
  readonly #assigned = new Set<VariableSymbol>();
  #needsLevel = false;

  constructor(script: Script, ledger: Ledger) {
    const unwinding = unwindingFunctions(script);
    super(script, waitingFunctions(script, unwinding));
    this.#ledger = ledger;
    this.#unwinding = unwinding;
    this.#stem = identifier(script.name).toLowerCase();
    const [fields, targets] = [new NameScope(FIELD_NAMES), new NameScope()];
    for (const { symbol, fromLevel } of script.variables) {
      this.#fields.set(symbol, fields.claim(`${this.#stem}_${symbol.name}`));
      if (fromLevel && isEntity(symbol.type))
        this.#targets.set(symbol, /^player1$/.test(symbol.name) ? "player" : targets.claim(symbol.name));
    }
    for (const { body } of script.functions) {
      eachExpression(body, (node) => {
        if (node.kind === "assign" && node.target.kind === "variable") this.#assigned.add(node.target.symbol);
        this.#needsLevel ||= isEntity(node.type) || NEEDS_LEVEL.test(nativeOf(node)?.template ?? "");
      });
    }
  }

  print(): Emitted {
    const { header, variables, functions, handlers } = this.script;
    const start = handlers.find(({ event }) => event === "start");
    const named = handlers.filter(({ event }) => event === "message");
    const entries = new Map(named.map((handler) => [handler, this.name(handler.symbol)]));
    const main = [
      ...variables.flatMap((declaration) => this.#declaration(declaration)),
      "",
      ...(this.#needsLevel ? ["level waittill spawn"] : []),
      ...[...this.#targets].flatMap(([symbol, name]) =>
        this.#assigned.has(symbol) ? `${this.global(symbol)} = $${name}` : [],
      ),
      ...(start ? [this.startThread(start.symbol, []).text] : []),
    ];
    const lines = [
      ...header.map((line) => this.comment(line)),
      ...["", "main:", ...this.indent(trimmed(main)), "end"],
      ...functions.flatMap((owner) => ["", ...this.#function(owner)]),
    ];
    const path = `${this.#stem}.scr`;
    const fromLevel = variables.filter((each) => each.fromLevel && each.symbol.type.kind !== "array");
    const settings = fromLevel.filter(({ symbol }) => !this.#targets.has(symbol));
    return {
      files: [{ path, ...this.origins.resolve(trimmed(lines)) }],
      names: new Map(
        fromLevel.map(({ symbol }) => [symbol, this.#targets.get(symbol) ?? this.#fields.get(symbol) ?? ""]),
      ),
      entries,
      wiring: [
        `Put ${code(path)} in a folder \`${FOLDER}\` of your pk3, and add ${code(`exec ${FOLDER}/${path}`)} to the map's script, before \`level waittill prespawn\`.`,
        ...fromLevel.flatMap(({ symbol, role = "thing" }) => {
          const name = this.#targets.get(symbol);
          return name && name !== "world" && name !== "player"
            ? `Give ${ROLES[role]} the \`targetname\` ${code(name)}.`
            : [];
        }),
        ...(settings.length > 0
          ? [
              `To change a setting, assign it before the \`exec\`: ${settings.map(({ symbol }) => code(this.global(symbol))).join(", ")}.`,
            ]
          : []),
        ...[...entries].map(
          ([{ name = "" }, label]) => `To run ${code(name)}, write ${code(`thread ${FOLDER}/${path}::${label}`)}.`,
        ),
        "Sounds are aliases, and templates are `.tik` models, which need a `classname` in order to move. `println` shows only with `developer 1`.",
      ],
    };
  }

  protected global(symbol: VariableSymbol): string {
    const target = this.#assigned.has(symbol) ? undefined : this.#targets.get(symbol);
    return target ? `$${target}` : `level.${this.#fields.get(symbol)}`;
  }

  #declaration({ symbol, fromLevel, comments, span, value = zeroOf(symbol.type, span) }: ScriptVariable): string[] {
    if (this.#targets.has(symbol)) return [];
    const place = this.global(symbol);
    const lines =
      value.kind === "array"
        ? this.#filling(place, value.elements)
        : fromLevel
          ? this.#defaulting(place, value)
          : [`${place} = ${this.expression(value).text}`];
    return this.commented(lines, comments);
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
    const { symbol, body, comments, span } = owner;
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
