import { commandIntrinsic, LIBRARY, SEND } from "../../engines/mohaa/commands.js";
import * as mohaa from "../../engines/mohaa/intrinsics.js";
import { assign, binary, literal, local, not, use, variable } from "../../ir/build.js";
import { intrinsicOf } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { Intrinsic } from "../../ir/intrinsics.js";
import type { VariableSymbol } from "../../ir/symbols.js";
import { contains } from "../../ir/traverse.js";
import { BOOL, DYNAMIC, FLOAT, INT, STRING, VECTOR } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import {
  indexPath,
  isScope,
  type AssignNode,
  type CommandTerm,
  type FieldTerm,
  type Operator,
  type Term,
} from "./ast.js";
import type { Linker } from "./linker.js";
import type { Script } from "./mod.js";

export function nil(span: Span): Expression {
  return literal(undefined, DYNAMIC, span);
}

export function asText(value: Expression): Expression {
  return { kind: "convert", value, via: mohaa.TO_TEXT, type: STRING, span: value.span };
}

function asTruth(value: Expression): Expression {
  return { kind: "convert", value, via: mohaa.IS_TRUE, type: BOOL, span: value.span };
}

function operation(operator: Operator, left: Expression, right: Expression, span: Span): Expression {
  if (operator === "and" || operator === "or") return binary(operator, asTruth(left), asTruth(right), span);
  if (operator === "notEqual") return not(operation("equal", left, right, span));
  const via = mohaa.OPERATORS[operator];
  return { kind: "binary", operator, left, right, via, type: via.result, span };
}

/** Whether other script code can run, or an entity appear, while it is evaluated. */
function changesWorld(value: Expression): boolean {
  return contains(value, (node) => node.kind === "startThread" || intrinsicOf(node)?.name === "spawn");
}

/** Whether the world has no bearing on which value, or which place, it stands for. */
function isSteady(node: Expression): boolean {
  if (node.kind === "intrinsic" && node.intrinsic === mohaa.AS_OBJECT) return node.arguments.every(isSteady);
  return node.kind === "variable" || (node.kind === "intrinsic" && node.arguments.length === 0);
}

/** Lowers terms as if every variable were dynamic. `specialise` brings the types in afterwards. */
export class TermLowering {
  readonly #script: Script;
  readonly #linker: Linker;
  readonly #variables = new Map<string, VariableSymbol>();

  constructor(script: Script, linker: Linker) {
    this.#script = script;
    this.#linker = linker;
  }

  condition(term: Term): Expression {
    return asTruth(this.value(term));
  }

  value(term: Term): Expression {
    const { span } = term;
    switch (term.kind) {
      case "int":
        return literal(term.value, INT, span);
      case "float":
        return literal(term.value, FLOAT, span);
      case "text":
        return literal(term.value, STRING, span);
      case "nil":
        return nil(span);
      case "null":
        return literal(null, DYNAMIC, span);
      case "scope":
        return use(mohaa.SCOPES[term.name], [], span);
      case "target":
        return use(mohaa.TARGET, [this.value(term.operand)], span);
      case "size":
        return use(mohaa.SIZE, [this.value(term.operand)], span);
      case "not":
        return not(this.condition(term.operand));
      case "negate":
      case "bitNot": {
        const via = term.kind === "negate" ? mohaa.NEGATE : mohaa.BIT_NOT;
        return { kind: "unary", operator: term.kind, operand: this.value(term.operand), via, type: DYNAMIC, span };
      }
      case "field":
        return this.#field(term);
      case "index": {
        const { root, keys } = indexPath(term);
        return use(mohaa.ELEMENT, this.values([root, ...keys]), span);
      }
      case "vector":
        return { kind: "vector", elements: this.values(term.items), type: VECTOR, span };
      case "list":
        return use(mohaa.CONST_ARRAY, this.values(term.items), span);
      case "binary":
        return operation(term.operator, this.value(term.left), this.value(term.right), span);
      case "choice": {
        const [then, otherwise] = [this.value(term.then), this.value(term.otherwise)];
        return { kind: "conditional", condition: this.condition(term.condition), then, otherwise, type: DYNAMIC, span };
      }
      case "command":
        return this.#command(term);
    }
  }

  values(terms: readonly Term[]): Expression[] {
    return terms.map((term) => this.value(term));
  }

  /** The steps of an assignment, which computes its right side before it looks at its left. */
  assignment({ target, operator, value, isStep, span }: AssignNode): Expression[] {
    const steps: Expression[] = [];
    const { root, keys } = indexPath(target);
    const place = this.value(root);
    const current: Expression = { kind: "current", type: DYNAMIC, span };
    let result = this.value(value);
    const isFixed = keys.length === 0 && (place.kind !== "intrinsic" || place.arguments.slice(0, 1).every(isSteady));
    if (operator)
      result = operation(
        operator,
        keys.length > 0 || (!isFixed && changesWorld(result)) ? this.value(target) : current,
        result,
        span,
      );
    if (isStep && result.kind === "binary")
      result = { ...result, via: operator === "add" ? mohaa.INCREMENT : mohaa.DECREMENT };
    if (!isFixed && changesWorld(result)) result = this.keep(result, "result", steps);
    if (keys.length > 0 && root.kind === "field" && intrinsicOf(place)?.host) {
      const path = [this.value(root.owner), literal(root.name, STRING, root.span), ...this.values(keys)];
      return [...steps, use(mohaa.PUT_IN_FIELD, [...path, result], span)];
    }
    if (keys.length > 0) result = use(mohaa.PUT, [current, ...this.values(keys), result], span);
    return [...steps, assign(place, result, span)];
  }

  /** Adds a step that puts the value in a new variable, and gives that. */
  keep(value: Expression, name: string, steps: Expression[]): Expression {
    if (value.kind === "literal") return value;
    const kept = variable(local(name, DYNAMIC), value.span);
    steps.push(assign(kept, value));
    return kept;
  }

  #field({ owner, name, span }: FieldTerm): Expression {
    if (isScope(owner, "local") && !this.#linker.isShared(this.#script, name)) {
      const symbol = this.#variables.get(name) ?? local(name, DYNAMIC);
      this.#variables.set(name, symbol);
      return variable(symbol, span);
    }
    const holder = this.value(owner);
    const isPlainName = /^[A-Za-z_]\w*$/.test(name) && !(name in Object.prototype);
    if (!isPlainName) return use(mohaa.QUOTED_FIELD, [holder, literal(name, STRING, span)], span);
    return use(
      mohaa.fieldNamed(name),
      [holder.type === mohaa.LISTENER ? holder : use(mohaa.AS_OBJECT, [holder], span)],
      span,
    );
  }

  /** The game evaluates the arguments first and the receiver last. */
  #command(command: CommandTerm): Expression {
    const { name, span } = command;
    const isOwn = isScope(command.receiver, "local") && !mohaa.STARTERS.has(name);
    const receiver = command.receiver && !isOwn ? this.value(command.receiver) : undefined;
    const steps: Expression[] = [];
    let args = this.values(command.args);
    if (receiver && !isSteady(receiver) && args.some(changesWorld)) {
      const callee = this.#linker.callee(this.#script, command);
      args = args.map((argument, index) => (callee && index === 0 ? argument : this.keep(argument, "argument", steps)));
    }
    const call = this.#call(command, receiver, args);
    return steps.length > 0 ? { kind: "sequence", elements: [...steps, call], type: call.type, span } : call;
  }

  #call(command: CommandTerm, receiver: Expression | undefined, args: readonly Expression[]): Expression {
    const { name, span, isValue } = command;
    const starter = mohaa.STARTERS.get(name);
    if (starter) return this.#start(command, receiver ? starter.on : starter.plain, receiver, args);
    const object = receiver ?? use(mohaa.SCOPES.local, [], span);
    const signalWait = mohaa.SIGNAL_WAITS.get(name);
    const own = receiver ? undefined : LIBRARY.get(name);
    const intrinsic = signalWait ?? own ?? commandIntrinsic(name, receiver !== undefined);
    if (!intrinsic || (isValue && intrinsic.result.kind === "void"))
      return use(SEND, [object, literal(name, STRING, span), ...args], span);
    if (signalWait)
      return use(
        signalWait,
        [object, ...args.slice(0, name.includes("any") ? undefined : signalWait.parameters.length - 1)],
        span,
      );
    if (own === mohaa.TO_TEXT) return asText(args[0] ?? nil(span));
    return use(intrinsic, receiver ? [use(mohaa.TELL, [receiver], span), ...args] : args, span);
  }

  #start(
    command: CommandTerm,
    via: Intrinsic,
    receiver: Expression | undefined,
    args: readonly Expression[],
  ): Expression {
    const { span } = command;
    const symbol = this.#linker.callee(this.#script, command);
    const callee: Expression = symbol
      ? { kind: "functionValue", symbol, type: { kind: "function", parameters: [], result: DYNAMIC }, span }
      : (args[0] ?? nil(span));
    return {
      kind: "startThread",
      via,
      context: receiver ? [receiver] : [],
      callee,
      arguments: args.slice(1),
      type: DYNAMIC,
      span,
    };
  }
}
