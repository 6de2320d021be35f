import { GAME_TITLES, MESSAGES, type Game } from "../../engines/cog/games.js";
import { findVerb, gamesWithVerb, OPENJKDF2_VERBS, VERBS } from "../../engines/cog/verbs.js";
import { childAt } from "../../parse/syntax-tree.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import type { SourceFile, Span } from "../../source/source-file.js";
import { reachOf, type Counters } from "./reach.js";
import { isDeclared, type SymbolTable } from "./symbols.js";
import { textOfNode, type Node } from "./syntax.js";
import { constantOf, someTerm, type Evaluation, type Term } from "./terms.js";
import { didYouMean } from "../../source/suggest.js";

export interface ScriptContext {
  readonly file: SourceFile;
  readonly game: Game;
  readonly table: SymbolTable;
  readonly diagnostics: Diagnostics;
}

export const GLOBAL_NAME = /^global(\d|1[0-5])$/i;

function doesSomething(term: Term): boolean {
  return someTerm(term, ({ kind }) => kind === "verb" || kind === "assign" || kind === "unknown");
}

/**
 * Reads one expression the way the engine runs it: on a stack, with nothing counted. A well-formed expression comes
 * out as it was written. One with a wrong argument count, an unknown verb or an assignment used as a value comes out
 * as what the engine would really do.
 */
export class StackReader {
  readonly #context: ScriptContext;
  readonly #counters: Counters;
  readonly #stack: Term[] = [];
  /** Terms that leave no value. */
  readonly #finished: Term[] = [];

  constructor(context: ScriptContext, counters: Counters) {
    this.#context = context;
    this.#counters = counters;
  }

  read(node: Node, isCondition: boolean): Evaluation {
    this.#push(node, isCondition);
    const value = isCondition ? this.#pop(this.#span(node)) : undefined;
    const effects = [...this.#finished, ...this.#stack.filter(doesSomething)].sort((a, b) => a.span.end - b.span.end);
    return { effects, value };
  }

  #span({ start }: Node | Span, last?: Node | Span): Span {
    return this.#context.file.span(start, last?.end ?? start);
  }

  #pop(span: Span): Term {
    return this.#stack.pop() ?? { kind: "nothing", span };
  }

  #push(node: Node, isUsed = true): void {
    const { file } = this.#context;
    const span = this.#span(node, node);
    const [first, ...rest] = node.children;
    if (!first) return void this.#stack.push(this.#token(node.rule, textOfNode(file, node), span));
    switch (node.rule) {
      case "Exp":
      case "Parentheses":
        return node.children.forEach((child, index) => this.#push(child, isUsed && index === rest.length));
      case "AssignExp":
        return this.#assign(node, span, isUsed);
      case "PostfixExp":
        return this.#postfix(first, rest, isUsed);
      case "UnaryExp":
        this.#push(childAt(node, -1));
        for (const sign of node.children.slice(0, -1).reverse()) {
          const operands = [this.#pop(span)] as const;
          this.#stack.push({ kind: "unary", operator: textOfNode(file, sign), operands, span: this.#span(sign, node) });
        }
        return;
      default:
        this.#push(first);
        for (let index = 1; index < node.children.length; index += 2) {
          const operand = childAt(node, index + 1);
          this.#push(operand);
          const [right, left] = [this.#pop(span), this.#pop(span)];
          const operator = textOfNode(file, childAt(node, index));
          this.#stack.push({ kind: "binary", operator, operands: [left, right], span: this.#span(node, operand) });
        }
    }
  }

  #token(rule: Node["rule"], text: string, span: Span): Term {
    if (rule === "string") return { kind: "string", text: text.slice(1, -1), span };
    if (rule === "vector") return { kind: "vector", components: scanVector(text.slice(1, -1)), span };
    if (rule === "float") return { kind: "flex", value: Number(text), span };
    if (rule === "integer") {
      const hex = /^0x/i.test(text);
      const value = Number(
        BigInt.asIntN(32, BigInt(hex ? text.toLowerCase() : text.replace(/^0([0-7]*)\d*$/, "0o0$1"))),
      );
      return { kind: "int", value, span, ...(hex && { hex }) };
    }
    const { table, game, diagnostics } = this.#context;
    const slot = table.find(text);
    if (slot) return { kind: "slot", slot, span };
    if (MESSAGES[game].has(text.toLowerCase())) return { kind: "message", name: text.toLowerCase(), span };
    const global = GLOBAL_NAME.exec(text);
    if (global) return { kind: "global", index: { kind: "int", value: Number(global[1]), span }, span };
    diagnostics.warning("verb-as-value", span, `\`${text}\` is a verb, and without \`()\` it is not called`);
    return { kind: "string", text: "", span };
  }

  #assign(node: Node, span: Span, isUsed: boolean): void {
    const { diagnostics } = this.#context;
    this.#push(childAt(node, 0));
    const named = this.#stack.at(-1);
    this.#push(childAt(node, 2));
    const [value, target] = [this.#pop(span), this.#pop(span)];
    if (isUsed)
      diagnostics.warning(
        "assignment-as-value",
        span,
        "an assignment has no value in COG; assign it in a statement of its own, or compare with `==`",
      );
    const isPlace = target.kind === "slot" || target.kind === "indexed" || target.kind === "global";
    if (!isPlace || target !== named)
      diagnostics.warning("lost-assignment", span, "the game does not carry out this assignment as it is written");
    if (isPlace) this.#finished.push({ kind: "assign", operands: [target, value], span });
    else this.#finished.push(...[target, value].filter(doesSomething));
  }

  #postfix(first: Node, suffixes: readonly Node[], isUsed: boolean): void {
    const [call] = suffixes;
    const isCall = call?.rule === "Arguments";
    if (isCall) this.#call(first, call, isUsed || suffixes.length > 1);
    else this.#push(first);
    for (const suffix of suffixes.slice(Number(isCall))) {
      const span = this.#span(first, suffix);
      if (suffix.rule === "Index") {
        this.#push(childAt(suffix, 0));
        const index = this.#pop(span);
        this.#stack.push(this.#element(this.#pop(span), index, span));
      } else this.#context.diagnostics.error("not-a-verb", span, "only a verb can be called");
    }
  }

  #element(array: Term, index: Term, span: Span): Term {
    const { table, diagnostics } = this.#context;
    const offset = (earlier: Term): Term =>
      constantOf(earlier) === 0
        ? index
        : { kind: "binary", operator: "+", operands: [truncated(earlier), truncated(index)], span };
    if (array.kind === "global") return { kind: "global", index: offset(array.index), span };
    if (array.kind === "indexed")
      return this.#element({ kind: "slot", slot: array.base, span }, offset(array.index), span);
    if (array.kind !== "slot") {
      diagnostics.warning(
        "not-an-array",
        span,
        "this is not one of the script's symbols, so the game counts from the first symbol",
      );
      const [slot] = table.slots;
      return slot ? this.#element({ kind: "slot", slot, span }, index, span) : { kind: "nothing", span };
    }
    const constant = constantOf(index);
    const slot = constant === undefined ? undefined : table.slots[array.slot.index + Math.trunc(constant)];
    if (slot) return { kind: "slot", slot, span };
    return {
      kind: "indexed",
      base: array.slot,
      index,
      reach: reachOf(table.slots, array.slot, index, this.#counters),
      span,
    };
  }

  #call(callee: Node, args: Node, isUsed: boolean): void {
    const { file, game, table, diagnostics } = this.#context;
    const name = textOfNode(file, callee);
    const [span, nameSpan] = [this.#span(callee, args), this.#span(callee, callee)];
    const depth = this.#stack.length;
    args.children.forEach((argument) => this.#push(argument));
    const slot = table.find(name);
    const verb = slot && isDeclared(slot) ? undefined : findVerb(game, name);
    if (!verb) {
      diagnostics.warning("unknown-verb", nameSpan, this.#whyUnknown(name));
      // Its arguments stay on the stack, where whatever wanted its result finds them.
      const operands = isUsed
        ? this.#stack.slice(depth).filter((term) => !doesSomething(term))
        : this.#stack.splice(depth);
      return void this.#finished.push({ kind: "unknown", name, operands, span });
    }

    const [wanted, given] = [verb.parameters.length, args.children.length];
    if (wanted !== given) {
      const outcome =
        given > wanted ? "ignores the first ones" : "fills in the first ones with whatever is left on its stack";
      diagnostics.warning(
        "argument-count",
        nameSpan,
        `\`${verb.name}\` takes ${wanted} argument${wanted === 1 ? "" : "s"}, not ${given}; the game ${outcome}`,
      );
    }
    if (isUsed && verb.result === "void")
      diagnostics.warning("no-result", nameSpan, `\`${verb.name}\` gives no result`);
    const operands = verb.parameters.map(() => this.#pop(span)).reverse();
    (verb.result === "void" ? this.#finished : this.#stack).push({ kind: "verb", verb, operands, span });
  }

  #whyUnknown(name: string): string {
    const { game } = this.#context;
    if (findVerb(game, name)) return `the symbol \`${name}\` hides the verb of that name, so the call does nothing`;
    const others = gamesWithVerb(name).map((other) => GAME_TITLES[other]);
    if (OPENJKDF2_VERBS.has(name.toLowerCase())) others.push("OpenJKDF2");
    const place = others.length > 0 ? ` (it is in ${others.join(" and ")})` : "";
    const verbs = place ? [] : VERBS.filter(({ games }) => games.includes(game)).map((verb) => verb.name);
    return `${GAME_TITLES[game]} has no verb \`${name}\`${place}, so the call does nothing${didYouMean(name, verbs)}`;
  }
}

function truncated(term: Term): Term {
  return term.kind === "int"
    ? term
    : { kind: "binary", operator: "|", operands: [term, { kind: "int", value: 0, span: term.span }], span: term.span };
}

/** As `sscanf("%f %f %f")` reads it: up to the first thing that is no number. */
function scanVector(text: string): number[] {
  const number = /\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/giy;
  return [...text.matchAll(number)].slice(0, 3).map(([digits]) => Number(digits));
}
