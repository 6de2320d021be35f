import { GAME_TITLES, type Game } from "../../src/engines/cog/games.js";
import { COG_EVENTS, linkIdSent } from "../../src/port/from/cog/meanings.js";
import { canComplete } from "../../src/ir/effects.js";
import type { Expression } from "../../src/ir/expressions.js";
import type { FunctionSymbol, VariableSymbol } from "../../src/ir/symbols.js";
import { constantValue } from "../../src/port/fold.js";
import type { Ledger } from "../../src/port/ledger.js";
import { calleesOf } from "../../src/port/passes/call-graph.js";
import { isEntity } from "../../src/port/quantities.js";
import { code } from "../../src/port/report.js";
import type { Body, Handler, Script, ScriptVariable } from "../../src/port/script.js";
import type { Emitted } from "../../src/port/target.js";
import { trimmed } from "../shared/lines.js";
import { CodePrinter } from "./code-printer.js";
import { fileNameOf } from "./templates.js";

const [USER_MESSAGES, PARAMETERS] = [8, 4];
/** Lets every type of thing cause a message, where by default only the player does. */
const EVERY_THING = "mask=0xffff";

/** Prints a whole cog: its symbols, its messages and its subroutines. */
export class CogPrinter extends CodePrinter {
  readonly #game: Game;
  readonly #subjects: readonly VariableSymbol[];

  constructor(script: Script, game: Game, ledger: Ledger, nameless: ReadonlySet<VariableSymbol> = new Set()) {
    super(script, game, ledger, nameless);
    this.#game = game;
    this.#subjects = [...new Set(script.handlers.flatMap(({ subject }) => subject ?? []))];
  }

  print(): Emitted {
    const { header, variables, functions, handlers } = this.script;
    const named = handlers.filter(({ event }) => event === "message");
    const entries = new Map(named.map((handler, index) => [handler, `user${Math.min(index, USER_MESSAGES - 1)}`]));
    const crowded = named.length > USER_MESSAGES ? named.slice(USER_MESSAGES - 1) : [];
    const choices = new Map(
      crowded.map((handler, index) => [handler, { parameter: PARAMETERS - 1, value: index + 1 }]),
    );
    for (const { span, symbol, name = symbol.name } of named) {
      const room = PARAMETERS - Number(crowded.some((handler) => handler.symbol === symbol));
      if (symbol.parameters.length > room)
        this.ledger.note(span, "event", name, "manual", `a message can give \`${name}\` only ${room} of its arguments`);
    }
    const messages = this.#messages(entries, choices);
    // A function that is reached by `goto` starts with a label, which can be the subroutine's own.
    const bodies = functions.map(({ symbol, body }) => {
      const [first, ...rest] = body;
      if (first?.kind !== "label" || first.label.name !== symbol.name) return body;
      this.rename(first.label, this.name(symbol));
      return rest;
    });
    const routines = functions.flatMap(({ symbol, comments, span, body }, index) => {
      const code = this.#routine(bodies[index] ?? []);
      const message = this.#soleMessageOf(symbol);
      const hasRemark = (comments?.leading ?? comments?.trailing) !== undefined;
      if (hasRemark || body !== bodies[index] || !message)
        return [
          "",
          ...this.commented([`${this.origins.mark(span)}${this.name(symbol)}:`, ...this.indent(code)], comments),
        ];
      messages.set(message, [...(messages.get(message)?.slice(0, -1) ?? []), ...code]);
      return [];
    });
    if (messages.size > 1 && messages.get("startup")?.join() === "return;") messages.delete("startup");
    const [fromLevel, own] = [
      variables.filter((each) => this.#isFromLevel(each)),
      variables.filter((each) => !this.#isFromLevel(each)),
    ];
    const lines = [
      ...[`${GAME_TITLES[this.#game]} Cog Script`, "", ...header].map((line) => this.comment(line, "#")),
      ...["", "symbols", ...[...messages.keys()].map((message) => row("message", message))],
      ...["", ...fromLevel.flatMap((each) => this.#symbol(each))],
      ...[
        "",
        ...[...this.assets.values()].map(({ type, file, name: symbol }) => row(type, `${symbol}=${file}`, "local")),
      ],
      ...["", ...own.flatMap((each) => (this.heap.bases.has(each.symbol) ? [] : this.#symbol(each)))],
      ...[...this.extraSymbols.map((name) => row("int", name, "local")), ...this.#heapSymbols()],
      ...["end", "", "code"],
      ...[...messages].flatMap(([message, body]) => ["", `${message}:`, ...this.indent(body)]),
      ...[...routines, "", "end"],
    ];
    const path = fileNameOf(this.script);
    return {
      files: [{ path, ...this.origins.resolve(trimmed(lines)) }],
      names: new Map(fromLevel.map(({ symbol }) => [symbol, this.name(symbol)])),
      entries,
      choices,
      wiring: [
        this.#game === "indy"
          ? "This game does not read the room's `.jkl`, which serves only `xscript run` and `verify`. Place the room's things and sectors in your own level."
          : `To try it, put ${code(path)} and the room's \`3do\` folder in a project of JED or ZED, import the room's \`.jkl\` there, and test the level from the editor. The retail game, unlike OpenJKDF2, wants the COPYRIGHT section of one of its own levels in place of the blank one.`,
        ...(fromLevel.length > 0
          ? [
              `The cog's values are, in this order: ${fromLevel.map((each) => `${code(this.name(each.symbol))} (${this.#typeOf(each)})`).join(", ")}.`,
            ]
          : []),
        ...own
          .filter((each) => each.fromLevel)
          .map(({ symbol }) => `A level cannot give ${code(this.name(symbol))}, so set it in \`startup\`.`),
        ...[...entries].map(([handler, message]) => {
          const choice = choices.get(handler);
          const last = choice ? `, and ${choice.value} as its last parameter` : "";
          return `To run ${code(handler.name ?? "")}, send the cog \`${message}\` with \`SendMessageEx\`${last}.`;
        }),
      ],
    };
  }

  #isFromLevel({ fromLevel, symbol }: ScriptVariable): boolean {
    return fromLevel === true && symbol.type.kind !== "string" && symbol.type.kind !== "array";
  }

  #typeOf(declaration: ScriptVariable): string {
    const { type } = declaration.symbol;
    const { kind } = type.kind === "array" ? type.element : type;
    if (declaration.isPart) return "cog";
    if (isEntity(type) && declaration.fromLevel && this.#frameOf(declaration) === undefined)
      return declaration.role === "zone" ? "sector" : "thing";
    return kind === "float" ? "flex" : kind === "vector" ? kind : "int";
  }

  #frameOf({ fixture }: ScriptVariable): number | undefined {
    return fixture && this.script.cast?.roles.get(fixture)?.frame;
  }

  #symbol(declaration: ScriptVariable): string[] {
    const { symbol, value, comments } = declaration;
    const [name, type, frame] = [this.name(symbol), this.#typeOf(declaration), this.#frameOf(declaration)];
    if (frame !== undefined) return this.commented([row(type, `${name}=${frame}`, "# a frame")], comments, "#");
    // A number starts as zero by itself.
    const isLocalZero = !this.#isFromLevel(declaration) && /^(int|float|bool)$/.test(symbol.type.kind);
    const withDefault = (own: string, initial: Expression | undefined): string =>
      initial?.kind === "literal" && initial.type.kind !== "string" && !(isLocalZero && !Number(initial.value))
        ? `${own}=${this.literal({ ...initial, hex: undefined }).text}`
        : own;
    const link = this.#subjects.indexOf(symbol) + 1;
    const options = !this.#isFromLevel(declaration)
      ? "local"
      : !isEntity(symbol.type)
        ? ""
        : link > 0
          ? `linkid=${link}${this.#isForAnyThing(declaration) ? ` ${EVERY_THING}` : ""}`
          : "nolink";
    // A level gives a number to each thing, sector and cog, and its editor starts from -1.
    let rows = [row(type, withDefault(name, /^(thing|sector|cog)$/.test(type) ? undefined : value), options)];
    if (value?.kind === "array")
      rows = value.elements.map((element, index) =>
        row(type, withDefault(index === 0 ? name : this.names.claim(`${name}${index}`), element), "local"),
      );
    return this.commented(rows, comments, "#");
  }

  /** A trigger of the other engines notices only the player. */
  #isForAnyThing({ symbol, fixture }: ScriptVariable): boolean {
    const isByPlayer = ({ event }: Handler): boolean =>
      event === "use" || event === "arrived" || (fixture?.trigger !== undefined && event !== "damaged");
    return this.script.handlers.some((handler) => handler.subject === symbol && !isByPlayer(handler));
  }

  #heapSymbols(): string[] {
    const { bases, nameless } = this.heap;
    const rows = this.script.variables.flatMap(({ symbol, comments }) => {
      const [name, base] = [this.name(symbol), bases.get(symbol)];
      if (base === undefined) return [];
      return nameless.has(symbol)
        ? `# ${base}: ${name}`
        : this.commented([row("int", `${name}=${base}`, "local")], comments, "#");
    });
    const title =
      nameless.size > 0
        ? "What is on the heap. There are too few slots to give all of it symbols."
        : "Where each array starts on the heap:";
    return rows.length > 0 ? ["", this.comment(title, "#"), ...rows] : [];
  }

  /** What the symbols section cannot give a first value. */
  #initialisation(): string[] {
    const text = (node: Expression): string => this.expression(node).text;
    const needsCode = (value: Expression): boolean =>
      value.type.kind === "string" ||
      (value.kind === "vector" && value.elements.some((part) => constantValue(part) !== 0));
    const lines = this.script.variables.flatMap((declaration) => {
      const { symbol, value } = declaration;
      const name = this.name(symbol);
      if (!value || this.heap.bases.has(symbol)) return [];
      if (value.kind === "array")
        return value.elements.flatMap((each, index) => (needsCode(each) ? `${name}[${index}] = ${text(each)};` : []));
      const unlessGiven = this.#isFromLevel(declaration) ? `if (VectorLen(${name}) == 0) ` : "";
      return needsCode(value) ? `${unlessGiven}${name} = ${text(value)};` : [];
    });
    if (this.heap.size === 0) return lines;
    return [...this.heap.initialisation(this.extraSymbol("heapIndex"), (symbol) => this.start(symbol), text), ...lines];
  }

  /** Tells the sender by its `linkid`, where the message carries that. */
  #cameFrom(subject: VariableSymbol, message: string): string {
    const isThing = (symbol: VariableSymbol): boolean =>
      this.script.variables.some((each) => each.symbol === symbol && this.#typeOf(each) === "thing");
    const linkId = this.#subjects.indexOf(subject) + 1;
    if (linkIdSent(message, isThing(subject), linkId) === linkId) return `GetSenderId() == ${linkId}`;
    return `${this.#subjects.every(isThing) ? "" : "GetSenderType() == 3 && "}GetSenderRef() == ${this.name(subject)}`;
  }

  /** The code of each message. It jumps to its handler, since a `call` would use up one of the four frames. */
  #messages(entries: Emitted["entries"], choices: Emitted["choices"]): Map<string, string[]> {
    const { handlers, onAlarm } = this.script;
    const enter = (symbol: FunctionSymbol, sources: readonly string[], verb = "goto"): string[] => [
      ...symbol.parameters.map((parameter, index) => `${this.name(parameter)} = ${sources[index] ?? "0"};`),
      `${verb} ${this.name(symbol)};`,
    ];
    const start = handlers.find(({ event }) => event === "start");
    const messages = new Map([
      ["startup", [...this.#initialisation(), ...(start ? enter(start.symbol, []) : ["return;"])]],
    ]);
    const messageOf = ({ event }: Handler): string | undefined => COG_EVENTS[event];
    for (const handler of handlers) {
      const { subject, symbol } = handler;
      const message = messageOf(handler);
      const alike = handlers.filter((other) => other.subject === subject && messageOf(other) === message);
      // Two events can be one message here, which must not run their handler twice. `Target.sameEvents` only spares
      // a watching thread; a cog has none, and also has to chain different handlers under the one label.
      if (!subject || !message || alike.findLast((other) => other.symbol === symbol) !== handler) continue;
      const steps = enter(symbol, ["GetSourceRef()", "GetParam(0)"], alike.at(-1) === handler ? "goto" : "call");
      const running = this.#when(this.#cameFrom(subject, message), steps);
      // The engine asks a `damaged` handler how much of the damage to let through.
      const [opening = [], ending] = [message === "damaged" ? ["ReturnEx(GetParam(0));"] : undefined, "return;"];
      messages.set(message, [...(messages.get(message)?.slice(0, -1) ?? opening), ...running, ending]);
    }
    for (const [handler, message] of entries) {
      const choice = choices?.get(handler);
      const given = Array.from({ length: choice?.parameter ?? PARAMETERS }, (_, index) => `GetParam(${index})`);
      const steps = enter(handler.symbol, given);
      const test = choice && `GetParam(${choice.parameter}) == ${choice.value}`;
      messages.set(
        message,
        test ? [...(messages.get(message)?.slice(0, -1) ?? []), ...this.#when(test, steps), "return;"] : steps,
      );
    }
    if (onAlarm) messages.set("timer", enter(onAlarm, ["GetSenderId()"]));
    return messages;
  }

  #when(test: string, steps: readonly string[]): string[] {
    return steps.length > 1 ? this.block(`if (${test})`, steps) : [`if (${test}) ${steps.join("")}`];
  }

  /** Where only `startup` or only `timer` leads to a function, its code can stand under that label. */
  #soleMessageOf(symbol: FunctionSymbol): string | undefined {
    const { handlers, functions, onAlarm } = this.script;
    const events = handlers.filter((handler) => handler.symbol === symbol).map(({ event }) => event);
    const isStart = events.join() === "start" && symbol.parameters.length === 0;
    const message = symbol === onAlarm ? events.length === 0 && "timer" : isStart && "startup";
    return message && !functions.some((owner) => calleesOf(owner).has(symbol)) ? message : undefined;
  }

  #routine(body: Body): string[] {
    const lines = super.body(body);
    return canComplete(body) ? [...lines, "return;"] : lines;
  }
}

function row(type: string, declaration: string, options = ""): string {
  return `${type.padEnd(9)} ${declaration.padEnd(30)} ${options}`.trimEnd();
}
