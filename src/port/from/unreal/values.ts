import { assign, binary, evaluate, literal } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Loop, Statement } from "../../../ir/statements.js";
import { BOOL, INT, STRING, VOID, type Type } from "../../../ir/types.js";
import type { Body } from "../../script.js";
import { sequence } from "../../values.js";
import type { Span } from "../../../source/source-file.js";
import { ROTATOR } from "../../../engines/unreal/intrinsics.js";

export function isRotator(type: Type): boolean {
  return type.kind === "struct" && type.symbol.name === ROTATOR.symbol.name;
}

/** It takes more than one of a neutral script's variables, or has to be copied piece by piece. */
export function isAggregate(type: Type): boolean {
  return type.kind === "array" || (type.kind === "struct" && !isRotator(type));
}

export function isOmitted(node: Expression | undefined): boolean {
  return !node || (node.kind === "literal" && node.value === undefined);
}

/** The text of a literal name or string. */
export function wordOf(node: Expression | undefined): string | undefined {
  return node?.kind === "literal" && typeof node.value === "string" ? node.value : undefined;
}

export function int(value: number, span: Span): Expression {
  return literal(value, INT, span);
}

export function plus(left: Expression, right: Expression | number): Expression {
  return binary("add", left, typeof right === "number" ? int(right, left.span) : right);
}

export function set(target: Expression, value: Expression | boolean): Statement {
  return evaluate(assign(target, typeof value === "boolean" ? literal(value, BOOL, target.span) : value));
}

export function give(span: Span, value?: Expression): Statement {
  return { kind: "return", value, span };
}

/** Evaluates each, for its effect. */
export function steps(parts: readonly Expression[], span: Span): Expression {
  return sequence(...parts, literal(undefined, VOID, span));
}

/** Runs the body for each value of the counter from `from` up to, but without, `to`. */
export function counting(counter: Expression, from: Expression, to: Expression, body: Body): Loop {
  const head = { start: assign(counter, from), condition: binary("less", counter, to) };
  return {
    kind: "loop",
    label: { name: "loop" },
    ...head,
    step: assign(counter, plus(counter, 1)),
    body,
    span: to.span,
  };
}

/** Names are text in the spelling first met, or numbers for a target that cannot compare text. None is the zero. */
export class Names {
  readonly type: Type;
  readonly spellings: string[] = ["None"];

  constructor(comparesText: boolean) {
    this.type = comparesText ? STRING : INT;
  }

  valueOf(name: string, span: Span): Expression {
    const known = this.spellings.findIndex((each) => each.toLowerCase() === (name || "None").toLowerCase());
    const index = known < 0 ? this.spellings.push(name) - 1 : known;
    return literal(this.type === INT ? index : index === 0 ? "" : this.spellings[index], this.type, span);
  }

  is(value: Expression, name: string): Expression {
    return binary("equal", value, this.valueOf(name, value.span));
  }
}
