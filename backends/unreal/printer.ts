import type { Dialect } from "../../src/engines/unreal/dialects.js";
import { zeroOf } from "../../src/ir/build.js";
import type { Expression } from "../../src/ir/expressions.js";
import type { VariableSymbol } from "../../src/ir/symbols.js";
import { constantValue } from "../../src/port/fold.js";
import { localsOf } from "../../src/port/passes/locals.js";
import { code } from "../../src/port/report.js";
import type { Handler, Script, ScriptFunction, ScriptVariable } from "../../src/port/script.js";
import type { Emitted, PortedFile } from "../../src/port/target.js";
import { trimmed } from "../shared/lines.js";
import { floatText } from "../shared/script-printer.js";
import { CodePrinter, isPlainText } from "./code-printer.js";
import { helperClasses } from "./helper-classes.js";
import { classNameFor } from "./names.js";
import { relayClass, watchesOf, type Watch } from "./relay.js";

/** The script's own class, and the helper classes that it turns out to need. */
export class UnrealPrinter extends CodePrinter {
  protected override readonly hasLocalLabels = true;
  readonly #className: string;
  readonly #watched: readonly { readonly handler: Handler; readonly subject: VariableSymbol; readonly watch: Watch }[];
  readonly #defaults: string[] = [];
  /** Gives the values that `defaultproperties` cannot. */
  readonly #setup: string[] = [];

  constructor(script: Script, dialect: Dialect) {
    const className = classNameFor(script.name, dialect);
    const suffixes = ["", "Relay", ...Object.keys(helperClasses(dialect))];
    super(script, dialect, ["Notify", ...suffixes.map((suffix) => className + suffix)]);
    this.#className = className;
    const watches = watchesOf(dialect);
    // Relays tick in this order, and one who walks from zone to zone leaves the first before entering the second.
    const handlers = script.handlers.toSorted((a, b) => Number(b.event === "exit") - Number(a.event === "exit"));
    this.#watched = handlers.flatMap((handler) => {
      const [{ subject }, watch] = [handler, watches[handler.event]];
      return subject && watch ? [{ handler, subject, watch }] : [];
    });
    this.nameGlobals();
  }

  print(): Emitted {
    const { header, variables, functions, handlers } = this.script;
    const declarations = variables.flatMap((declaration) => this.#variable(declaration));
    const entering = [this.#beginPlay(), this.#notify(), this.#timer()];
    const routines = [...entering, ...functions.map((owner) => this.#function(owner))];
    const relay = relayClass(
      this.#watched.map(({ watch }) => watch),
      this.dialect,
    );
    if (this.#watched.length > 0) this.need(relay);
    const pieces = [...this.library].flatMap(([name, text]) => (this.needed.has(name) ? text : []));
    const written = (isVariable: boolean): string[][] =>
      pieces.filter((text) => /^var /m.test(text) === isVariable).map((text) => this.#named(text).split("\n"));
    const lines = [
      ...header.map((line) => this.comment(line)),
      `class ${this.#className} extends Actor${this.dialect === "ue1" ? "" : " placeable"};`,
      ...["", ...declarations, "", ...written(true).flat()],
      ...[...routines, ...written(false)].flatMap((routine) => ["", ...routine]),
      ...[
        "",
        ...this.block("defaultproperties", [
          ...this.#defaults,
          "bHidden=True",
          "bGameRelevant=True",
          "RemoteRole=ROLE_None",
        ]),
      ],
    ];
    const helpers = Object.entries({ ...helperClasses(this.dialect), Relay: relay })
      .filter(([suffix]) => pieces.some((text) => text.includes(`class'$Script${suffix}'`)))
      .map(([suffix, text]): PortedFile => ({
        path: `${this.#className}${suffix}.uc`,
        text: `${this.#named(text)}\n`,
        origins: [],
      }));
    const fromLevel = variables.filter((declaration) => declaration.fromLevel);
    const messages = handlers.filter(({ event }) => event === "message");
    const entries = new Map(messages.map((handler) => [handler, this.name(handler.symbol)]));
    return {
      files: [{ path: `${this.#className}.uc`, ...this.origins.resolve(trimmed(lines)) }, ...helpers],
      names: new Map(fromLevel.map(({ symbol }) => [symbol, this.name(symbol)])),
      entries,
      wiring: this.#wiring(fromLevel, entries),
    };
  }

  #named(text: string): string {
    const { onAlarm } = this.script;
    return text.replaceAll("$Script", this.#className).replaceAll("$Alarm", onAlarm ? this.name(onAlarm) : "");
  }

  #wiring(fromLevel: readonly ScriptVariable[], entries: ReadonlyMap<Handler, string>): string[] {
    const advice = this.#watched.flatMap(({ subject, watch }) =>
      watch.advice ? `${code(this.name(subject))} ${watch.advice}.` : [],
    );
    const properties = fromLevel.map(({ symbol }) => code(this.name(symbol))).join(", ");
    return [
      "Copy the `.uc` files into a package's `Classes` folder, add the package to `EditPackages`, and compile it.",
      `Place one ${code(this.#className)} in the level.${properties && ` Set its properties: ${properties}.`}`,
      ...new Set(advice),
      ...(this.needed.has("FindTagged") ? ["Actors that the script names are found by their Tag."] : []),
      ...(this.needed.has("FirstPlayer")
        ? ["The script starts with the level, and the player has no pawn until the match begins."]
        : []),
      ...([...this.needed].some((name) => this.library.get(name)?.includes("DynamicLoadObject"))
        ? ["Assets and classes are loaded by name, so each name must be a path such as `Package.Name`."]
        : []),
      ...[...entries].map(([{ name = "" }, entry]) => `To run ${code(name)}, call the actor's ${code(entry)}.`),
    ];
  }

  #declaration(symbol: VariableSymbol): string {
    const { type } = symbol;
    // An array of one would be no array.
    const size = type.kind === "array" ? `[${Math.max(type.length ?? 0, 2)}]` : "";
    return `${this.typeName(type)} ${this.name(symbol)}${size}`;
  }

  #variable({ symbol, value, fromLevel, comments, span }: ScriptVariable): string[] {
    const name = this.name(symbol);
    if (value?.kind === "array")
      value.elements.forEach((element, index) => this.#initialise(`${name}(${index})`, `${name}[${index}]`, element));
    else if (value) this.#initialise(name, name, value);
    return this.commented(
      [`${this.origins.mark(span)}var${fromLevel ? "()" : ""} ${this.#declaration(symbol)};`],
      comments,
    );
  }

  #initialise(property: string, place: string, value: Expression): void {
    const given = constantValue(value);
    const { text } = this.expression(value);
    if (text === this.expression(zeroOf(value.type, value.span)).text) return;
    // Escapes in a default differ from one generation to the next.
    if (given === undefined || (typeof given === "string" && (!isPlainText(given) || /["\\]/.test(given))))
      this.#setup.push(`${place} = ${text};`);
    else if (typeof given === "boolean") this.#defaults.push(`${property}=${property === place ? "True" : 1}`);
    else if (value.kind === "vector") {
      const parts = value.elements.map((part, index) => `${"XYZ"[index]}=${floatText(Number(constantValue(part)))}`);
      this.#defaults.push(`${property}=(${parts.join(",")})`);
    } else this.#defaults.push(`${property}=${value.type.kind === "int" ? Number(given) : text}`);
  }

  #beginPlay(): string[] {
    const start = this.script.handlers.find(({ event }) => event === "start");
    const watching = this.#watched.map(
      ({ subject, watch }, index) => `Watch(${this.name(subject)}, '${watch.state}', ${index + 1});`,
    );
    if (watching.length > 0) this.need("Watch");
    const lines = [...this.#setup, ...watching, ...(start ? [`${this.name(start.symbol)}();`] : [])];
    // A state that is entered any earlier is left again for the initial one.
    const event = this.script.functions.some(({ symbol }) => symbol.waits) ? "SetInitialState" : "PostBeginPlay";
    return lines.length > 0 ? this.block(`function ${event}()`, [`Super.${event}();`, ...lines]) : [];
  }

  #timer(): string[] {
    const { onAlarm } = this.script;
    return onAlarm?.parameters.length === 0 ? this.block("function Timer()", [`${this.name(onAlarm)}();`]) : [];
  }

  #notify(): string[] {
    // With `self.`, a name of the script's may be that of a parameter here.
    const own = (text: string): string => (/^(which|other|amount)$/i.test(text) ? `self.${text}` : text);
    const calls = this.#watched.map(({ handler: { symbol, context = [] } }) => {
      const args = [...context.map((value) => own(this.expression(value).text)), "Other", "Amount"];
      return `${own(this.name(symbol))}(${args.slice(0, symbol.parameters.length).join(", ")});`;
    });
    const cases = calls.flatMap((call, index) => [
      `case ${index + 1}:`,
      ...(call === calls[index + 1] ? [] : [`\t${call}`, "\tbreak;"]),
    ]);
    if (cases.length === 0) return [];
    return this.block("function Notify(int Which, Actor Other, float Amount)", this.block("switch (Which)", cases));
  }

  #function({ symbol, body, comments, span }: ScriptFunction): string[] {
    this.enterFunction();
    this.isInState = symbol.waits === true;
    if (this.isInState) {
      const head = `${this.origins.mark(span)}state ${this.name(symbol)}`;
      return this.commented([head, "{", "Begin:", ...this.indent(this.body(body)), "}"], comments);
    }
    const result = symbol.result.kind === "void" ? "" : `${this.typeName(symbol.result)} `;
    const parameters = symbol.parameters.map((parameter) => this.#declaration(parameter)).join(", ");
    const locals = localsOf(body).map((local) => `local ${this.#declaration(local)};`);
    const head = `${this.origins.mark(span)}function ${result}${this.name(symbol)}(${parameters})`;
    return this.commented(this.block(head, trimmed([...locals, "", ...this.body(body)])), comments);
  }
}
