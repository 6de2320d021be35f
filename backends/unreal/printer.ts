import type { Dialect } from "../../src/engines/unreal/dialects.js";
import { literal, zeroOf } from "../../src/ir/build.js";
import type { Expression } from "../../src/ir/expressions.js";
import type { VariableSymbol } from "../../src/ir/symbols.js";
import { eachExpression } from "../../src/ir/traverse.js";
import { STRING } from "../../src/ir/types.js";
import { constantValue } from "../../src/port/fold.js";
import { localsOf } from "../../src/port/passes/locals.js";
import type { Handler, Script, ScriptFunction, ScriptVariable } from "../../src/port/script.js";
import { sharedCode } from "../../src/port/shared-code.js";
import type { Emitted } from "../../src/port/target.js";
import { baseName, withoutExtension } from "../../src/source/paths.js";
import { trimmed } from "../shared/lines.js";
import { floatText } from "../shared/script-printer.js";
import { CodePrinter, isPlainText } from "./code-printer.js";
import { COMMON_CLASS, COMMON_FORMAT, commonName } from "./common.js";
import { classNameFor } from "./names.js";
import { roomOf } from "./room.js";
import { stepsFor } from "./steps.js";
import { BASE_CLASS, SCRIPT_DEFAULTS, supportFiles, supportNames } from "./support.js";
import { templatesOf, type Template } from "./templates.js";
import { carryOnFor } from "./threads.js";
import { anyOf, wiringOf, type Signal, type Wiring } from "./wiring.js";

const PLAYER_HEALTH = 100;

/** The script's own class, its room, and the support classes that those turn out to need. */
export class UnrealPrinter extends CodePrinter {
  protected override readonly hasLocalLabels = true;
  readonly #className: string;
  readonly #wiring: Wiring;
  readonly #templates: readonly Template[];
  readonly #defaults: string[] = [];
  /** Gives the values that `defaultproperties` cannot. */
  readonly #setup: string[] = [];

  constructor(script: Script, dialect: Dialect) {
    const className = classNameFor(script.name, dialect);
    super(script, dialect, [className, COMMON_CLASS, ...supportNames(dialect)]);
    this.#className = className;
    this.#wiring = wiringOf(script, dialect, className);
    this.#templates = templatesOf(script, dialect);
  }

  /** Names and prints what goes into the common class. That comes first, so that it reads the same for every port. */
  #common(): { members: ReadonlySet<ScriptFunction | ScriptVariable>; definitions: string[] } {
    const keeps = ({ symbol }: ScriptFunction): boolean => symbol.waits === true;
    const functions = [...sharedCode(this.script, { takesOtherFiles: true, takesVariable: () => true, keeps })];
    const used = new Set<VariableSymbol>();
    for (const { symbol, body, span, isHelper } of functions) {
      const origin = isHelper ? "xs" : withoutExtension(baseName(span.file.path));
      this.rename(symbol, this.names.claim(commonName(origin, symbol.name)));
      eachExpression(body, (node) => node.kind === "variable" && used.add(node.symbol));
    }
    const variables = this.script.variables.filter(({ symbol }) => used.has(symbol));
    for (const { symbol, isHelper } of variables)
      this.rename(symbol, this.names.claim(commonName(isHelper ? "xs" : "mod", symbol.name)));
    const definitions = [
      ...variables.map((each) => this.#variable(each)),
      ...functions.map((each) => this.#function(each)),
    ];
    return {
      members: new Set([...variables, ...functions]),
      definitions: definitions.map((lines) => trimmed(lines).join("\n")),
    };
  }

  print(): Emitted {
    const { header, variables, functions, handlers, cast } = this.script;
    const { tags, watched } = this.#wiring;
    const { members, definitions } = this.#common();
    this.nameGlobals();
    const declarations = variables.flatMap((each) => (members.has(each) ? [] : this.#variable(each)));
    const own = functions.flatMap((owner) => (members.has(owner) ? [] : [this.#function(owner)]));
    const common = members.size > 0 ? [this.sharedPart(`${COMMON_CLASS}.uc`, COMMON_FORMAT, definitions)] : [];
    if (members.size > 0) this.need("CarryOn");
    const events = [this.#signals("Trigger"), this.#signals("UnTrigger"), this.#notify(), this.#timer()];
    const routines = [
      ...this.#start(),
      ...events,
      ...own,
      carryOnFor(own.map((code) => code.join("\n"))),
      this.#classNamed(),
    ];
    const fromLevel = variables.filter((declaration) => declaration.fromLevel);
    const bindings = fromLevel.flatMap(({ symbol, fixture }) => {
      const role = fixture && fixture !== cast?.setting.player ? cast?.roles.get(fixture) : undefined;
      return role ? [[this.name(symbol), role] as const] : [];
    });
    const room =
      cast && tags && roomOf(cast, tags, this.dialect, { className: this.#className, bindings: new Map(bindings) });
    const templates = this.needed.has("ClassNamed") ? this.#templates : [];
    const support = supportFiles(this.dialect, [
      ...this.needed,
      ...watched.map(({ watch }) => `state ${watch.state}`),
      ...(room?.entities.map(({ className }) => className) ?? []),
      ...templates.map(({ text }) => text),
    ]);
    const hasBase = support.some(({ path }) => path === `${BASE_CLASS}.uc`);
    const defaults = [...this.#defaults, ...(hasBase ? [] : SCRIPT_DEFAULTS)];
    const lines = [
      ...header.map((line) => this.comment(line)),
      `class ${this.#className} extends ${members.size > 0 ? COMMON_CLASS : hasBase ? BASE_CLASS : "Actor"}${this.dialect === "ue1" ? "" : " placeable"};`,
      ...["", ...declarations],
      ...routines.flatMap((routine) => ["", ...routine]),
      ...["", ...this.block("defaultproperties", defaults)],
    ];
    const messages = handlers.filter(({ event }) => event === "message");
    const entries = new Map(messages.map((handler) => [handler, this.name(handler.symbol)]));
    const advice = watched.map(({ subject, watch }) => [this.name(subject), watch.advice] as const);
    const properties = fromLevel.map(({ symbol }) => this.name(symbol));
    return {
      files: [
        { path: `${this.#className}.uc`, ...this.origins.resolve(trimmed(lines)) },
        ...templates.map(({ className, text }) => ({ path: `${className}.uc`, text, origins: [] })),
        ...common,
        ...support,
      ],
      names: new Map(fromLevel.map(({ symbol }) => [symbol, this.name(symbol)])),
      entries,
      ...(room && { room }),
      wiring: stepsFor({
        className: this.#className,
        dialect: this.dialect,
        properties,
        advice,
        entries,
        support: [...common, ...support],
      }),
    };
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

  #start(): string[][] {
    const { handlers, variables, functions, cast } = this.script;
    const start = handlers.find(({ event }) => event === "start");
    const players = variables.filter(({ fixture }) => fixture && fixture === cast?.setting.player);
    // A level cannot say what a player starts with.
    const { health = PLAYER_HEALTH } = cast?.setting.player ?? {};
    const matters = [...(cast?.roles.get(cast.setting.player)?.uses ?? [])].some((use) =>
      /health|heal|damage|alive/i.test(use),
    );
    const healing = health === PLAYER_HEALTH || !matters ? [] : [`Pawn(FirstPlayer()).Health = ${Math.round(health)};`];
    const own = [
      ...healing,
      ...players.map(({ symbol }) => `${this.name(symbol)} = FirstPlayer();`),
      ...this.#wiring.watched.map(
        ({ subject, watch }, index) => `Watch(${this.name(subject)}, '${watch.state}', ${index + 1});`,
      ),
    ];
    if (players.length + healing.length > 0) this.need("FirstPlayer");
    if (this.#wiring.watched.length > 0) this.need("Watch");
    const lines = [...own, ...(start ? [`${this.name(start.symbol)}();`] : [])];
    // A state that is entered any earlier is left again for the initial one, and a mover is not yet at its key.
    const event = functions.some(({ symbol }) => symbol.waits) ? "SetInitialState" : "PostBeginPlay";
    const first = (steps: readonly string[]): string[] =>
      this.block(`function ${event}()`, [`Super.${event}();`, ...this.#setup, ...steps]);
    if (lines.length === 0) return this.#setup.length > 0 ? [first([])] : [];
    if (!this.needed.has("FirstPlayer")) return [first(lines)];
    this.need("StartWithPlayer");
    return [first(["StartWithPlayer();"]), this.block("function StartScript()", lines)];
  }

  #timer(): string[] {
    const { onAlarm } = this.script;
    if (!onAlarm) return [];
    return onAlarm.parameters.length === 0
      ? this.block("function Timer()", [`${this.name(onAlarm)}();`])
      : this.block("function AlarmRang(int AlarmNumber)", [`${this.name(onAlarm)}(AlarmNumber);`]);
  }

  #call({ symbol, context = [] }: Handler, ...told: string[]): string {
    // With `self.`, a name of the script's may be that of a parameter here.
    const own = (text: string): string =>
      /^(which|other|amount|eventinstigator)$/i.test(text) ? `self.${text}` : text;
    const args = [...context.map((value) => own(this.expression(value).text)), ...told];
    return `${own(this.name(symbol))}(${args.slice(0, symbol.parameters.length).join(", ")});`;
  }

  /** The level's actors have the script's tag as their `Event`. */
  #signals(event: Signal["event"]): string[] {
    const branches = new Map<string, string[]>();
    for (const { handler, test } of this.#wiring.signals.filter((signal) => signal.event === event)) {
      const call = this.#call(handler, "EventInstigator", "0");
      const calls = branches.get(test) ?? [];
      branches.set(test, calls.includes(call) ? calls : [...calls, call]);
    }
    const testsOf = new Map<string, string[]>();
    for (const [test, calls] of branches)
      testsOf.set(calls.join("\n"), [...(testsOf.get(calls.join("\n")) ?? []), test]);
    const lines = [...testsOf].flatMap(([code, tests], index) => {
      const [head, calls] = [`${index > 0 ? "else " : ""}if (${anyOf(tests)})`, code.split("\n")];
      return calls.length > 1 ? this.block(head, calls) : [head, ...this.indent(calls)];
    });
    return lines.length > 0 ? this.block(`function ${event}(Actor Other, Pawn EventInstigator)`, lines) : [];
  }

  #notify(): string[] {
    const calls = this.#wiring.watched.map(({ handler }) => this.#call(handler, "Other", "Amount"));
    const cases = calls.flatMap((call, index) => [
      `case ${index + 1}:`,
      ...(call === calls[index + 1] ? [] : [`\t${call}`, "\tbreak;"]),
    ]);
    if (cases.length === 0) return [];
    return this.block("function Notify(int Which, Actor Other, float Amount)", this.block("switch (Which)", cases));
  }

  #classNamed(): string[] {
    if (this.#templates.length === 0 || !this.needed.has("ClassNamed")) return [];
    const cases = this.#templates.flatMap(({ name, className, span }) => [
      `if (S ~= (${this.expression(literal(name, STRING, span)).text}))`.replace(/\(("[^"]*")\)/, "$1"),
      `\treturn class'${className}';`,
    ]);
    return this.block("function class<Actor> ClassNamed(string S)", [...cases, "return Super.ClassNamed(S);"]);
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
