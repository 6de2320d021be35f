import { CAUGHT_LABEL } from "../../engines/mohaa/intrinsics.js";
import { evaluate, literal, local, use, variable } from "../../ir/build.js";
import { canComplete, jumpsTo } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { Comments, Statement, SwitchCase } from "../../ir/statements.js";
import type { Label } from "../../ir/symbols.js";
import { STRING } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import { withComments, type CommentReader } from "../comments.js";
import { isScope, labelsOf, type CommandTerm, type LabelNode, type LoopNode, type Node } from "./ast.js";
import type { Labels, Mark } from "./lower-labels.js";
import { asText, type TermLowering } from "./lower-terms.js";
import { isGoto } from "./survey.js";

interface Exits {
  readonly break?: Label;
  readonly continue?: { readonly kind: "break" | "continue"; readonly target: Label };
}

function steps(expression: Expression): Statement[] {
  return expression.kind === "sequence" ? expression.elements.map(evaluate) : [evaluate(expression)];
}

/** The statements as one expression, if that is all they are. */
function asExpression(body: readonly Statement[], span: Span): Expression | undefined {
  const elements = body.flatMap((node) => (node.kind === "evaluate" && !node.comments ? node.expression : []));
  const last = elements.at(-1);
  if (!last || elements.length < body.length) return undefined;
  return elements.length === 1 ? last : { kind: "sequence", elements, type: last.type, span };
}

/** Whether control can pass the last statement so far. When in doubt, it can. */
export function runsOn(body: readonly Statement[]): boolean {
  const last = body.findLast(({ kind }) => kind !== "empty");
  return !last || canComplete([last]);
}

/** Lowers a file to one list of statements, with its labels and jumps still in it. */
export class StatementLowering {
  readonly #terms: TermLowering;
  readonly #labels: Labels;
  readonly #comments: CommentReader;

  constructor(terms: TermLowering, labels: Labels, comments: CommentReader) {
    this.#terms = terms;
    this.#labels = labels;
    this.#comments = comments;
  }

  body(node: Node, exits: Exits = {}): Statement[] {
    const body: Statement[] = [];
    this.#append(node, body, exits);
    // A list that has grown keeps room for sixteen more.
    return body.slice();
  }

  #append(node: Node, body: Statement[], exits: Exits): void {
    const { span } = node;
    if (node.kind === "block") {
      for (const inner of node.body) this.#append(inner, body, exits);
      body.push(...this.#comments.remainder(span.end));
    } else if (node.kind === "label") {
      this.#label(node, body);
    } else {
      const head = node.kind === "switch" ? node.subject : "condition" in node ? node.condition : node;
      const hasNoHead = node.kind === "try" || (node.kind === "loop" && node.testsLast);
      const headEnd = node.kind === "loop" ? (node.steps.at(-1) ?? head).span.end : head.span.end;
      const closing =
        head === node ? 0 : (/^[ \t)]*/.exec(span.file.text.slice(headEnd, headEnd + 20))?.[0].length ?? 0);
      const comments = this.#comments.around(span.start, hasNoHead ? span.start : headEnd + closing);
      const lowered = this.#statement(node, exits);
      const [first] = lowered;
      const isSpareEnd = first?.kind === "return" && !first.value && !runsOn(body);
      body.push(...withComments(isSpareEnd ? [] : lowered, comments, span));
    }
  }

  #label(node: LabelNode, body: Statement[]): void {
    const { span } = node;
    const mark = this.#labels.markOf(node);
    body.push(...this.#comments.overhang(span.start));
    if (runsOn(body)) body.push(...this.#labels.takeArguments(mark, span));
    body.push(
      { kind: "label", label: mark.label, span, comments: this.#comments.around(span.start, span.end) },
      ...mark.copies,
    );
  }

  #statement(node: Exclude<Node, { kind: "block" | "label" }>, exits: Exits): Statement[] {
    const { span } = node;
    switch (node.kind) {
      case "command":
        return this.#command(node);
      case "assign":
        return this.#terms.assignment(node).map((step) => ({ ...evaluate(step), span }));
      case "if": {
        const [condition, then] = [this.#terms.condition(node.condition), this.body(node.then, exits)];
        return [
          { kind: "if", condition, then, otherwise: node.otherwise ? this.body(node.otherwise, exits) : [], span },
        ];
      }
      case "loop":
        return this.#loop(node, exits);
      case "switch": {
        const label = { name: "choice" };
        return this.#dispatch(
          asText(this.#terms.value(node.subject)),
          node.body,
          label,
          { ...exits, break: label },
          true,
        );
      }
      case "try": {
        const body = this.body(node.body, exits);
        const caught = local("thrown", { kind: "opaque", name: "Thrown" });
        const names = this.#marksIn(node.handler).map(({ label }) => literal(label.name, STRING, span));
        const subject = use(CAUGHT_LABEL, [variable(caught, span), ...names], node.handler.span);
        const handler = this.#dispatch(subject, node.handler, { name: "handlers" }, exits, false);
        return [{ kind: "try", body, caught, handler, cleanup: [], span }];
      }
      case "break":
        return exits.break ? [{ kind: "break", target: exits.break, span }] : [];
      case "continue":
        return exits.continue ? [{ ...exits.continue, span }] : [];
    }
  }

  #command(command: CommandTerm): Statement[] {
    const { name, receiver, args, span } = command;
    if (isGoto(command)) return this.#labels.goto(command);
    if (name !== "end" || (receiver && !isScope(receiver, "local"))) return steps(this.#terms.value(command));
    return [{ kind: "return", value: args[0] && this.#terms.value(args[0]), span }];
  }

  #loop(node: LoopNode, outer: Exits): Statement[] {
    const { span } = node;
    const label = { name: "loop" };
    const before = node.start.flatMap((part) => this.body(part, outer));
    const after = node.steps.flatMap((part) => this.body(part, { ...outer, break: label }));
    const [start, step] = [asExpression(before, span), asExpression(after, span)];
    const isEndless = node.condition.kind === "int" && node.condition.value !== 0;
    const condition = isEndless ? undefined : this.#terms.condition(node.condition);
    // Steps that are more than expressions follow the body, so `continue` leaves a block instead.
    const turn = step || after.length === 0 ? undefined : { name: "turn" };
    let body = this.body(node.body, {
      break: label,
      continue: turn ? { kind: "break", target: turn } : { kind: "continue", target: label },
    });
    if (turn)
      body = [
        ...(jumpsTo(body, "break", turn) ? [{ kind: "block", label: turn, body, span } as const] : body),
        ...after,
      ];
    return [
      ...(start ? [] : before),
      { kind: "loop", label, start, condition, step, body, span, ...(node.testsLast && { testsLast: true }) },
    ];
  }

  #marksIn(node: Node): Mark[] {
    return labelsOf(node).map((label) => this.#labels.markOf(label));
  }

  /** Enters a body at the label that has the subject's text. */
  #dispatch(subject: Expression, node: Node, label: Label, exits: Exits, hasDefault: boolean): Statement[] {
    const { span } = node;
    const marks = this.#marksIn(node);
    const code = this.body(node, exits);
    const arm = (
      { label: { name }, node: { span } }: Mark,
      body: Statement[],
      comments?: Comments,
    ): SwitchCase & { body: Statement[] } => ({
      value: hasDefault && name === "default" ? undefined : literal(name, STRING, span),
      body,
      span,
      comments,
    });
    const byLabel = new Map(marks.map((mark) => [mark.label, mark]));
    const outermost = code.filter((statement) => statement.kind === "label" && byLabel.has(statement.label));
    const takesArguments = marks.some(({ parameters }, index) => index > 0 && parameters.length > 0);
    if (outermost.length < marks.length || takesArguments) {
      const cases = marks.map((mark) =>
        arm(mark, [...this.#labels.takeArguments(mark, span), { kind: "goto", target: mark.label, span }]),
      );
      const choose: Statement = { kind: "switch", label: { name: "enter" }, subject, cases, span };
      return [{ kind: "block", label, body: [choose, { kind: "break", target: label, span }, ...code], span }];
    }
    const cases: ReturnType<typeof arm>[] = [];
    const remarks: Statement[] = [];
    for (const statement of code) {
      const mark = statement.kind === "label" && byLabel.get(statement.label);
      if (mark) cases.push(arm(mark, this.#labels.takeArguments(mark, mark.node.span), statement.comments));
      else if (cases.length > 0) cases.at(-1)?.body.push(statement);
      else if (statement.comments) remarks.push({ kind: "empty", span, comments: statement.comments });
    }
    return [...remarks, { kind: "switch", label, subject, cases, span: subject.span }];
  }
}
