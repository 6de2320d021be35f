import { COMMAND_NAMES } from "../../src/engines/mohaa/classes.js";
import { literal, not, when } from "../../src/ir/build.js";
import { canComplete, hasEffects } from "../../src/ir/effects.js";
import type { Binary, Convert, Expression, Literal } from "../../src/ir/expressions.js";
import { NameScope } from "../../src/ir/names.js";
import type { If, Loop, Statement } from "../../src/ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../src/ir/symbols.js";
import { contains, operandsOf } from "../../src/ir/traverse.js";
import { isNumeric } from "../../src/ir/types.js";
import { constantValue, fold } from "../../src/port/fold.js";
import { libraryOf, sharedCode } from "../../src/port/shared-code.js";
import { isEntity } from "../../src/port/quantities.js";
import { ENGINE_VARIABLES, nativeOf } from "../../src/port/recipes/rule.js";
import { Refusal, type Script, type ScriptVariable } from "../../src/port/script.js";
import { fieldName, KEY, Keys } from "./keys.js";
import { chainOf, floatText, primary, ScriptPrinter, Tightness, type Code } from "../shared/script-printer.js";
import { ARRIVAL } from "./moves.js";
import { homeOf } from "./shared-files.js";

const KEYWORDS =
  `if else while for do switch case default break continue try catch local level game group parm self owner
  NIL NULL makeArray endArray size classname main fail ifequal ifstrequal ifnotequal ifstrnotequal ifless ifgreater
  iflessequal ifgreaterequal`.split(/\s+/);
/** The labels that the printer and the wiring write by themselves. */
const RESERVED = [...KEYWORDS, "prepare_variables", "comes_in", "note_visit"];
/** Printing cuts a text here, and a much longer literal hangs the game's compiler. */
const LONGEST_TEXT = 4000;
/** The game's parser has room for about 90 `else if`s, those of enclosing chains included. */
const LONGEST_CHAIN = 40;
const SMALLEST_INT = -(2 ** 31);
/** A template that only compares something with a constant. */
const TEST = /^\S+ [!=]= \w+$/;
/** Seconds that seldom add up to the very millisecond at which another thread wakes. */
const OFF_BEAT = 0.019;

function loose(text: string): Code {
  return { text, tightness: Tightness.loose };
}

/** A sign needs a blank before it. */
function spaced(text: string): string {
  return text.startsWith("-") ? ` ${text}` : text;
}

/** Whether all that the loop does is to wait for another thread to change a variable. */
function isPolling({ condition, step, testsLast, body: [only, ...rest] }: Loop): boolean {
  const waitsFrame = only?.kind === "evaluate" && nativeOf(only.expression)?.template === "waitframe";
  const isShared = (node: Expression): boolean =>
    node.kind === "variable" && node.symbol.storage === "global" && !isEntity(node.type);
  return (
    waitsFrame && rest.length === 0 && !step && !testsLast && condition !== undefined && contains(condition, isShared)
  );
}

/** An entity or an int is true if it is there, wherever only its truth is asked. */
function tested(node: Expression): Expression {
  if (node.kind === "convert" && node.value.type.kind === "int") return node.value;
  return (nativeOf(node)?.name === "exists" && operandsOf(node)[0]) || node;
}

function isOneLine([only, ...rest]: readonly Statement[]): boolean {
  const isSimple = only !== undefined && /^(?:evaluate|return|break|continue|goto)$/.test(only.kind);
  return isSimple && rest.length === 0 && !only.comments?.leading && !only.comments?.spaced;
}

/** It is one variable for all the ports of a level. */
export function isLevelWide({ symbol, sharedAs }: ScriptVariable): boolean {
  return ENGINE_VARIABLES.has(symbol) || sharedAs !== undefined;
}

/** Prints statements and expressions. */
export abstract class CodePrinter extends ScriptPrinter {
  protected override readonly terminator = "";
  protected readonly keys: Keys;
  /** The functions that stand in files which ports share, each with its file. */
  protected readonly homes = new Map<FunctionSymbol, string>();
  /** The one of those files that is being printed. */
  protected home: string | undefined;
  readonly #waiting: ReadonlySet<FunctionSymbol>;

  constructor(script: Script, waiting: ReadonlySet<FunctionSymbol>) {
    super(script, new NameScope(RESERVED, { ignoreCase: true }));
    this.#waiting = waiting;
    this.keys = new Keys(script);
    const hearsArrivals = script.handlers.some(({ event }) => event === "arrived");
    const isPortsOwn = (template: string): boolean => hearsArrivals && template === ARRIVAL;
    const free = new Set(
      script.variables
        .filter((each) => isLevelWide(each) || (!script.inherits && libraryOf(script, each)))
        .map(({ symbol }) => symbol),
    );
    const takesVariable = (symbol: VariableSymbol): boolean => free.has(symbol);
    for (const owner of sharedCode(script, { takesOtherFiles: true, takesHandlers: true, isPortsOwn, takesVariable }))
      this.homes.set(owner.symbol, homeOf(script, owner));
    // A label may not be read as a command. Variables have their object before them, so they are free to be.
    const scopes = new Map(
      [...this.homes.values()].map((home) => [home, new NameScope(RESERVED, { ignoreCase: true })]),
    );
    for (const { symbol } of script.functions) {
      const names = scopes.get(this.homes.get(symbol) ?? "") ?? this.names;
      const isCommand = COMMAND_NAMES.includes(symbol.name.toLowerCase());
      this.rename(symbol, names.claim(isCommand || symbol.name === "main" ? `do_${symbol.name}` : symbol.name));
    }
  }

  protected abstract global(symbol: VariableSymbol): string;
  /** What a mover's thread does at the end of its move. */
  protected abstract arrival(mover: string): string[];

  protected override variable(symbol: VariableSymbol): Code {
    return primary(symbol.storage === "global" ? this.global(symbol) : `local.${this.name(symbol)}`);
  }

  protected override group(text: string): string {
    return `(${spaced(text)})`;
  }

  #argument(node: Expression): string {
    return this.at(Tightness.primary, this.expression(node));
  }

  #command(words: string, args: readonly Expression[]): Code {
    return loose([words, ...args.map((argument) => this.#argument(argument))].join(" "));
  }

  #label(symbol: FunctionSymbol): string {
    const home = this.homes.get(symbol);
    return home && home !== this.home ? `${home}::${this.name(symbol)}` : this.name(symbol);
  }

  /** `waitthread` always lets other threads run, so a function that does not wait is called with `thread`. */
  protected override call(symbol: FunctionSymbol, args: readonly Expression[]): Code {
    return this.#command(`${this.#waiting.has(symbol) ? "waitthread" : "thread"} ${this.#label(symbol)}`, args);
  }

  protected override startThread(symbol: FunctionSymbol, args: readonly Expression[]): Code {
    return this.#command(`thread ${this.#label(symbol)}`, args);
  }

  protected override native(original: string, args: readonly Expression[]): Code {
    const [first] = args;
    const word = (node: Expression | undefined): string | undefined =>
      node?.kind === "literal" && /^[A-Za-z_]\w*$/.test(String(node.value)) ? String(node.value) : undefined;
    if (original === "$({0})" && word(first)) return primary(`$${word(first)}`);
    // A key of a fixed name is a variable of the entity, which is what a map's keys become.
    const template = original.replace(KEY, (whole, index: string) =>
      this.keys.areFields ? `.${fieldName(word(args[Number(index)]) ?? "")}` : whole,
    );
    const text = template.replace(/\{(\d+)\}/g, (whole, index: string, offset: number) => {
      const argument = args[Number(index)];
      if (!argument) return whole;
      const [code, before, after] = [
        this.expression(argument),
        template.slice(0, offset),
        template.slice(offset + whole.length),
      ];
      if (before.endsWith(" = ") && after === "") return code.text;
      if (/[([]$/.test(before) && /^[)\]]/.test(after)) return spaced(code.text);
      // A quoted string would run on into what follows it.
      return /^[.[]/.test(after) && argument.kind === "literal"
        ? this.group(code.text)
        : this.at(Tightness.primary, code);
    });
    return {
      text,
      tightness: template.includes(" ")
        ? TEST.test(template)
          ? Tightness.comparison
          : Tightness.loose
        : Tightness.primary,
    };
  }

  protected override expression(node: Expression): Code {
    if (node.kind === "unary" && node.operator === "not") return this.#opposite(node.operand);
    if (node.kind !== "element") return super.expression(node);
    return primary(`${this.expression(node.array).text}[${spaced(this.expression(node.index).text)}]`);
  }

  #opposite(test: Expression): Code {
    const template = nativeOf(test)?.template ?? "";
    const plain = tested(test);
    if (plain !== test) return this.prefix("!", plain);
    if (test.kind === "intrinsic" && TEST.test(template))
      return this.native(
        template.replace(/[!=]=/, (sign) => (sign === "==" ? "!=" : "==")),
        test.arguments,
      );
    if (test.kind === "unary" && test.operator === "not") return this.expression(test.operand);
    if (test.kind !== "binary" || (test.operator !== "equal" && test.operator !== "notEqual"))
      return this.prefix("!", test);
    return this.binary({ ...test, operator: test.operator === "equal" ? "notEqual" : "equal" });
  }

  protected override condition(node: Expression): string {
    return super.condition(tested(node));
  }

  protected override prefix(sign: string, operand: Expression): Code {
    const code = super.prefix(sign, operand);
    return sign === "-" ? loose(code.text) : code;
  }

  /** The game turns an int into a float or into text by itself when it meets one. */
  protected override binary(node: Binary): Code {
    const isImplied = (side: Expression, other: Expression): side is Convert =>
      side.kind === "convert" &&
      side.value.type.kind === "int" &&
      (side.type.kind === "float" || side.type.kind === "string") &&
      (other.kind !== "convert" || node.type.kind === "bool");
    const { left, right } = node;
    if (node.operator === "and" || node.operator === "or")
      return super.binary({ ...node, left: tested(left), right: tested(right) });
    return super.binary({
      ...node,
      left: isImplied(left, right) && (node.type.kind !== "bool" || isNumeric(left.type)) ? left.value : left,
      right: isImplied(right, left) && (node.type.kind !== "bool" || isNumeric(right.type)) ? right.value : right,
    });
  }

  protected override assignment(target: Expression, value: Expression): Code {
    const place = this.expression(target).text;
    const axes = [0, 1, 2].map((axis) => `${place}[${axis}]`);
    const part = value.kind === "vector" && target.kind === "variable" && this.changedPart(value.elements, axes);
    if (part) return loose(part.join(" = "));
    const isUpdate =
      value.kind === "binary" &&
      (value.operator === "add" || value.operator === "subtract") &&
      !hasEffects(value) &&
      this.expression(value.left).text === place;
    if (!isUpdate) return super.assignment(target, value);
    const sign = value.operator === "add" ? "+" : "-";
    const isStep = value.type.kind === "int" && constantValue(value.right) === 1;
    return loose(isStep ? place + sign + sign : `${place} ${sign}= ${this.expression(value.right).text}`);
  }

  protected override statement(node: Statement): string[] {
    // Of the commands that give a value, only `spawn` may stand alone.
    const native = node.kind === "evaluate" ? nativeOf(node.expression) : undefined;
    const [mover] = node.kind === "evaluate" && native?.template === ARRIVAL ? operandsOf(node.expression) : [];
    if (mover) return this.arrival(this.#argument(mover));
    // A turn by nothing is no order.
    const [, angle] =
      node.kind === "evaluate" && /rotate.up/.test(native?.template ?? "") ? operandsOf(node.expression) : [];
    if (angle && constantValue(angle) === 0) return [];
    if (native && native.result.kind !== "void" && !native.template.startsWith("spawn "))
      return super.statement(node).map((line) => `local.ignored_ = ${line}`);
    if (node.kind !== "return") return super.statement(node);
    return [node.value ? `end ${this.#argument(node.value)}` : "end"];
  }

  protected override branches(node: If): string[] {
    const chain = chainOf(node);
    const otherwise = chain.at(-1)?.otherwise ?? [];
    if (chain.length > LONGEST_CHAIN) {
      const [label, { span }] = [{ name: "chosen" }, node];
      const leave: Statement = { kind: "goto", target: label, span };
      const tests = chain.map((link) =>
        when(link.condition, canComplete(link.then) ? [...link.then, leave] : link.then),
      );
      return this.body([...tests, ...otherwise, { kind: "label", label, span }]);
    }
    const lines = super.branches(node);
    const needsBraces = chain.some(({ then }) => !isOneLine(then)) || (otherwise.length > 0 && !isOneLine(otherwise));
    return needsBraces ? lines : lines.filter((line) => line !== "{" && line !== "}");
  }

  /** The retail games have no `do`. */
  protected override loop(node: Loop): string[] {
    const { label, condition, testsLast, body, span } = node;
    if (condition && isPolling(node)) {
      const reason = "off the beat, so as not to cut in on a waitthread that is returning";
      return this.block(`while ${this.condition(condition)}`, [`wait ${OFF_BEAT} // ${reason}`]);
    }
    if (!testsLast) return super.loop(node);
    const exit = condition ? [when(not(condition), [{ kind: "break", target: label, span }])] : [];
    return super.loop({ kind: "loop", label, body: [...body, ...exit], span });
  }

  protected literal({ value, type, span }: Literal): Code {
    if (typeof value === "string") {
      if (value.length > LONGEST_TEXT) throw new Refusal(span, `a text holds ${LONGEST_TEXT} characters at most`);
      const escapes: Record<string, string> = { "\n": "\\n", "\t": "\\t", '"': '\\"', "\\": "\\\\" };
      return primary(`"${value.replace(/["\\\p{Cc}]/gu, (mark) => escapes[mark] ?? " ")}"`);
    }
    if (typeof value !== "number") return primary(isEntity(type) ? "NULL" : value ? "1" : "0");
    const number = type.kind === "float" ? value : value | 0;
    if (type.kind !== "float" && number === SMALLEST_INT) return loose(`${SMALLEST_INT + 1} - 1`);
    const text = type.kind === "float" ? floatText(number) : String(number);
    return text.startsWith("-") ? loose(text) : primary(text);
  }

  protected vector(elements: readonly Expression[]): Code {
    const parts = elements
      .map(fold)
      .map((element) =>
        element.kind === "literal" && Math.abs(Number(element.value)) < 2 ** 31
          ? this.literal(element).text.replace(/\.0$/, "")
          : this.#argument(element),
      );
    return primary(this.group(parts.join(" ")));
  }

  protected convert({ value, type, span }: Convert): Code {
    if (type.kind === "string") return loose(`"" + ${this.#argument(value)}`);
    if (type.kind === "int" && value.type.kind === "bool") return this.expression(value);
    if (type.kind === "float" && value.kind === "literal")
      return this.literal(literal(Number(value.value), type, span));
    if (type.kind !== "bool") return this.#command(type.kind, [value]);
    const zero = literal(value.type.kind === "string" ? "" : 0, value.type, span);
    return this.binary({ kind: "binary", operator: "notEqual", left: value, right: zero, type, span });
  }
}
