import { ARRAYS, CALLS, CONVERSIONS } from "../../../engines/unreal/intrinsics.js";
import { binary, evaluate, literal, not, use, when } from "../../../ir/build.js";
import { hasEffects } from "../../../ir/effects.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Statement, SwitchCase } from "../../../ir/statements.js";
import type { Label } from "../../../ir/symbols.js";
import { BOOL, FLOAT, INT, isInteger, isText, STRING, VOID } from "../../../ir/types.js";
import { childAt } from "../../../parse/syntax-tree.js";
import { lineOf, textOf, type Span } from "../../../source/source-file.js";
import { withComments, type CommentReader } from "../../comments.js";
import { Refusal } from "../../../source/refusal.js";
import type { Node } from "../syntax/parse.js";
import { fit, fitInto } from "./conversions.js";
import { hasGuessedType, noteStored } from "./guesses.js";
import { NeedsContext } from "./expectation.js";
import { lower, lowerAs, lowerCondition } from "./expressions.js";
import { lowerForEach, whileCounting } from "./loops.js";
import { isNone, isUseOf, type Scope } from "./scope.js";
import { container, owned, store, zero } from "./values.js";
import { checkDelegate } from "./delegate-rules.js";

/** What differs between a function's body and a state's code. */
export interface BodyRules {
  label(node: Node): Statement;
  goto(target: Node, span: Span): Statement[];
  /** What follows a call that is a statement. */
  afterCall?(call: Expression): Statement[];
}

export class StatementLowerer {
  readonly scope: Scope;
  readonly #comments: CommentReader;
  readonly #rules: BodyRules;
  readonly #enclosing: { label: Label; isLoop: boolean }[] = [];

  constructor(scope: Scope, comments: CommentReader, rules: BodyRules) {
    this.scope = scope;
    this.#comments = comments;
    this.#rules = rules;
  }

  /** The statements, and the comments that are left before `end`. */
  list(nodes: readonly Node[], end: number): Statement[] {
    return [...nodes.flatMap((node) => this.statement(node)), ...this.#comments.remainder(end)];
  }

  statement(node: Node): Statement[] {
    if (node.rule === "Block") return this.list(node.children, node.end);
    if (node.rule === "Empty" || node.rule === "Missing" || node.rule === "Constant") return [];
    const span = this.scope.span(node);
    const comments = this.#comments.around(node.start, headEnd(this.scope, node));
    const untranslated = ({ message }: Refusal): Statement[] => [
      evaluate(use(CALLS.untranslated, [literal(message, STRING, span)], span)),
    ];
    return withComments(
      this.scope.attempt(() => this.#lower(node, span), untranslated),
      comments,
      span,
    );
  }

  /** Lowers the body of a loop or a switch, which `break` leaves. */
  within<T>(label: Label, isLoop: boolean, work: () => T): T {
    this.#enclosing.push({ label, isLoop });
    try {
      return work();
    } finally {
      this.#enclosing.pop();
    }
  }

  #lower(node: Node, span: Span): Statement[] {
    const { scope } = this;
    switch (node.rule) {
      case "Simple": {
        const expression = this.#action(childAt(node, 0));
        return [{ ...evaluate(expression), span }, ...(this.#rules.afterCall?.(expression) ?? [])];
      }
      case "If": {
        const condition = this.#condition(childAt(node, 0));
        const then = this.statement(childAt(node, 1));
        return [
          { kind: "if", condition, then, otherwise: node.children[2] ? this.statement(node.children[2]) : [], span },
        ];
      }
      case "For":
      case "While":
      case "Do":
        return [this.#loop(node, span)];
      case "ForEach":
        return lowerForEach(this, node, span);
      case "Switch":
        return [this.#switch(node, span)];
      case "Break":
      case "Continue": {
        const kind = node.rule === "Break" ? "break" : "continue";
        const target = this.#enclosing.findLast(({ isLoop }) => isLoop || kind === "break")?.label;
        if (!target) throw new Refusal("misplaced", span, `\`${kind}\` is outside any loop`);
        return [{ kind, target, span }];
      }
      case "Return":
        return this.#return(node.children[0], span);
      case "Label":
        return [this.#rules.label(childAt(node, 0))];
      case "Goto":
        return this.#rules.goto(childAt(node, 0), span);
      case "Stop":
        if (!scope.isStateCode) throw new Refusal("misplaced", span, "only state code can `stop`; use `return`");
        return [{ kind: "return", span }];
      case "Assert": {
        const where = literal(`${scope.owner.name}.uc, line ${lineOf(span)}`, STRING, span);
        return [evaluate(use(CALLS.assert, [lowerCondition(scope, childAt(node, 0)), where], span))];
      }
      case "Locals":
        if (!scope.isStateCode && followsCommand(scope, node))
          scope.program.strictly("late-local", span, "locals must be declared before the function's first statement");
        return [];
      default:
        throw new Refusal("misplaced", span, "a `case` belongs directly in a `switch`");
    }
  }

  /** A faulty condition does not hide the faults of the body. */
  #condition(node: Node): Expression {
    const span = this.scope.span(node);
    const instead = ({ message }: Refusal): Expression => ({
      ...use(CALLS.untranslated, [literal(message, STRING, span)], span),
      type: BOOL,
    });
    return this.scope.attempt(() => lowerCondition(this.scope, node), instead);
  }

  #action(node: Node): Expression {
    const { scope } = this;
    if (node.rule !== "ActionExp") {
      const expression = lower(scope, node, { type: VOID });
      if (isUseOf(expression, CALLS.bind))
        throw new Refusal("no-effect", expression.span, "a call needs its parentheses");
      const isCall =
        node.rule === "PostfixExp" && node.children.at(-1)?.rule === "Arguments" && expression.kind !== "convert";
      if (!isCall && !hasEffects(expression))
        scope.program.strictly("no-effect", expression.span, "this expression has no effect");
      return expression;
    }
    const [left, right] = [childAt(node, 0), childAt(node, 1)];
    let target: Expression;
    let value: Expression | undefined;
    try {
      target = lower(scope, left, { probe: true });
    } catch (failure) {
      if (!(failure instanceof NeedsContext)) throw failure;
      value = lower(scope, right);
      target = lower(
        scope,
        left,
        isNone(value)
          ? { ownerOf: "" }
          : { type: value.kind === "literal" && isInteger(value.type) ? FLOAT : value.type },
      );
    }
    const fitted = owned(fitInto(scope, target, value ?? lower(scope, right, { type: target.type })));
    checkDelegate(scope, target, fitted);
    return appended(scope, target, fitted) ?? store(scope, target, () => fitted, scope.span(node));
  }

  #return(node: Node | undefined, span: Span): Statement[] {
    const { scope } = this;
    const result = scope.place.function?.symbol.result ?? VOID;
    if (scope.isStateCode) scope.program.strictly("misplaced", span, "state code ends with `stop`, not `return`");
    if (result.kind === "void") {
      if (node) throw new Refusal("type-mismatch", span, "this function has no result to return");
      return [{ kind: "return", span }];
    }
    if (!node) scope.program.strictly("type-mismatch", span, "this function must return a value");
    const value = node ? lowerAs(scope, node, result) : zero(scope, result, span);
    return [
      {
        kind: "return",
        value: value.kind === "variable" && value.symbol.storage === "local" ? value : owned(value),
        span,
      },
    ];
  }

  #loop(node: Node, span: Span): Statement {
    const label = { name: "loop" };
    const body = (part: Node): Statement[] => this.within(label, true, () => this.statement(part));
    const unlessTrue = (test: Expression | undefined): Expression | undefined =>
      test?.kind === "literal" && test.value ? undefined : test;
    if (node.rule === "While") {
      const condition = unlessTrue(this.#condition(childAt(node, 0)));
      const exit = (until: Node): Statement =>
        when(this.#condition(childAt(until, 0)), [{ kind: "break", target: label, span }]);
      return {
        kind: "loop",
        label,
        condition,
        body: [...body(childAt(node, 1)), ...node.children.slice(2).map(exit)],
        span,
      };
    }
    if (node.rule === "Do") {
      if (childAt(node, 1).rule === "Missing") return { kind: "loop", label, body: body(childAt(node, 0)), span };
      return {
        kind: "loop",
        label,
        testsLast: true,
        body: body(childAt(node, 0)),
        condition: negated(this.#condition(childAt(childAt(node, 1), 0))),
        span,
      };
    }
    const [first, test, last] = node.children.map(({ children }) => children[0]);
    const head = {
      start: first && this.#action(first),
      condition: unlessTrue(test && this.#condition(test)),
      step: last && this.#action(last),
    };
    return { kind: "loop", label, ...head, body: whileCounting(this.scope, head, childAt(node, 3), body), span };
  }

  #switch(node: Node, span: Span): Statement {
    const { scope } = this;
    const label = { name: "choice" };
    const subject = lower(scope, childAt(node, 0));
    const type = isInteger(subject.type) && subject.type.kind !== "enum" ? INT : subject.type;
    const comparesWhole = type.kind === "struct" || type.kind === "vector";
    const key = (value: Expression): Expression => {
      if (!isText(type)) return value;
      return value.kind === "literal"
        ? { ...value, value: String(value.value).toLowerCase() }
        : use(CONVERSIONS.lowerCase, [value], value.span);
    };
    const cases: (SwitchCase & { body: Statement[] })[] = [];
    const block = childAt(node, 1);
    this.within(label, false, () => {
      for (const part of flattened(block)) {
        const current = cases.at(-1);
        // Nothing after `default` is ever compared.
        const isPastDefault = current !== undefined && !current.value;
        if (part.rule !== "Case" && part.rule !== "DefaultCase") {
          const lowered = this.statement(part);
          if (current) current.body.push(...lowered);
          else if (lowered.length > 0)
            scope.program.diagnostics.warning(
              "unreachable",
              scope.span(part),
              "code before the first `case` never runs, and is left out",
            );
        } else if (isPastDefault)
          scope.program.diagnostics[scope.program.isStrict ? "error" : "warning"](
            "unreachable",
            scope.span(part),
            "a `case` after `default` is never chosen",
          );
        else {
          const comments = this.#comments.around(part.start, part.end);
          const written = part.children[0] && lower(scope, part.children[0], { type });
          if (written) noteStored(scope, subject, written);
          const given = written && fit(scope, written, type, { lenient: hasGuessedType(scope, subject) });
          const value = given && (comparesWhole ? binary("equal", subject, given) : key(given));
          cases.push({ value, body: [], comments, span: scope.span(part) });
        }
      }
    });
    cases.at(-1)?.body.push(...this.#comments.remainder(block.end));
    return { kind: "switch", label, subject: comparesWhole ? literal(true, BOOL, span) : key(subject), cases, span };
  }
}

/** The compiler does not count a `return`, with which authors switch a function off. */
function followsCommand(scope: Scope, { start }: Node): boolean {
  const earlier = scope.place.function?.syntax?.body?.children.filter((node) => node.start < start) ?? [];
  return earlier.some(({ rule }) => !["Locals", "Empty", "Constant", "Return"].includes(rule));
}

function flattened(block: Node): Node[] {
  return block.children.flatMap((node) => (node.rule === "Block" ? flattened(node) : node));
}

/** Where the part of a statement ends that a trailing comment can follow. */
function headEnd(scope: Scope, node: Node): number {
  const closing = (last: Node): number =>
    last.end + (/^\s*\)/.exec(scope.text({ start: last.end, end: last.end + 40 }))?.[0].length ?? 0);
  if (node.rule === "If" || node.rule === "While" || node.rule === "Switch") return closing(childAt(node, 0));
  if (node.rule === "For") return closing(childAt(node, 2));
  return node.rule === "ForEach" ? childAt(node, 0).end : node.rule === "Do" ? node.start + "do".length : node.end;
}

function negated(test: Expression): Expression {
  if (test.kind === "unary" && test.operator === "not") return test.operand;
  if (test.kind !== "binary" || (test.operator !== "equal" && test.operator !== "notEqual") || test.via)
    return not(test);
  return { ...test, operator: test.operator === "equal" ? "notEqual" : "equal" };
}

/** `List[List.Length] = Item`, which is how scripts before UE3 add an item. */
function appended(scope: Scope, target: Expression, value: Expression): Expression | undefined {
  if (!isUseOf(target, ARRAYS.at) || hasEffects(target) || hasEffects(value)) return undefined;
  const [array, index] = target.arguments;
  const measured = index && isUseOf(index, ARRAYS.length) ? index.arguments[0] : undefined;
  const isSame =
    measured?.kind === array.kind && "symbol" in array && "symbol" in measured && array.symbol === measured.symbol;
  return isSame && textOf(measured.span) === textOf(array.span)
    ? use(ARRAYS.addItem, [container(scope, array), value], target.span)
    : undefined;
}
