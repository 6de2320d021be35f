import { RESETS } from "../../engines/cog/intrinsics.js";
import { assign, binary, call, evaluate, literal, use, when } from "../../ir/build.js";
import { holdsLabel } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol, Label } from "../../ir/symbols.js";
import { BOOL, INT } from "../../ir/types.js";
import { childAt } from "../../parse/syntax-tree.js";
import type { Span } from "../../source/source-file.js";
import { withComments, type CommentReader } from "../comments.js";
import { sequence, type TermLowering } from "./lower-terms.js";
import type { ResolvedCog } from "./resolve.js";
import type { Storage } from "./storage.js";
import { textOfNode, type Node } from "./syntax.js";
import { didYouMean } from "../../source/suggest.js";

export interface CodeContext {
  readonly script: ResolvedCog;
  readonly storage: Storage;
  readonly terms: TermLowering;
  readonly comments: CommentReader;
  /** By lower-cased name. */
  readonly labels: ReadonlyMap<string, Label>;
  readonly methods: ReadonlyMap<Label, FunctionSymbol>;
  /** The script calls `Reset`, so a `call` may never come back. */
  readonly resets: boolean;
}

/** The code section as one list of statements, with its labels and jumps still in it. */
export class StatementLowering {
  readonly #context: CodeContext;

  constructor(context: CodeContext) {
    this.#context = context;
  }

  list(nodes: readonly Node[], end: number): Statement[] {
    return [...nodes.flatMap((node) => this.#statement(node)), ...this.#context.comments.remainder(end)];
  }

  #statement(node: Node): Statement[] {
    const { script, comments } = this.#context;
    if (node.rule === "Block") return this.list(node.children, node.end);
    const span = script.file.span(node.start, node.end);
    const above = node.rule === "Labelled" ? comments.overhang(node.start) : [];
    const remarks = comments.around(node.start, this.#headEnd(node));
    if (node.rule !== "Labelled") return withComments(this.#bare(node, span), remarks, span);
    const name = textOfNode(script.file, childAt(node, 0)).toLowerCase();
    const label = script.labels.get(name) === node ? this.#context.labels.get(name) : undefined;
    const mark: Statement[] = label
      ? [{ kind: "label", label, span: script.file.span(node.start, childAt(node, 0).end) }]
      : [];
    return [...above, ...withComments(mark, remarks, span), ...this.#statement(childAt(node, 1))];
  }

  /** Where a comment would have to start to be about the statement's first line. */
  #headEnd(node: Node): number {
    const { text } = this.#context.script.file;
    if (node.rule === "DoWhile") return node.start + "do".length;
    if (node.rule === "Labelled") return text.indexOf(":", node.start) + 1;
    const last = node.rule === "If" || node.rule === "While" ? 0 : node.rule === "For" ? 2 : undefined;
    return last === undefined ? node.end : text.indexOf(")", childAt(node, last).end) + 1;
  }

  #bare(node: Node, span: Span): Statement[] {
    const body = (index: number): Statement[] => this.#statement(childAt(node, index));
    const label = { name: "loop" };
    switch (node.rule) {
      case "Evaluate":
        return this.#effects(node.children[0]).map(evaluate);
      case "If": {
        const condition = this.#condition(node.children[0], span);
        return [{ kind: "if", condition, then: body(1), otherwise: node.children.length > 2 ? body(3) : [], span }];
      }
      case "While":
        return [{ kind: "loop", label, condition: this.#loopCondition(node.children[0], span), body: body(1), span }];
      case "DoWhile":
        return [
          {
            kind: "loop",
            label,
            body: body(0),
            condition: this.#condition(node.children[1], span),
            testsLast: true,
            span,
          },
        ];
      case "For": {
        const [start, step] = [childAt(node, 0).children[0], childAt(node, 2)].map((part) =>
          together(this.#effects(part)),
        );
        return [
          {
            kind: "loop",
            label,
            start,
            condition: this.#loopCondition(childAt(node, 1).children[0], span),
            step,
            body: body(3),
            span,
          },
        ];
      }
      case "Goto":
      case "Call":
        return this.#jump(node, span);
      default:
        return [{ kind: "return", span }];
    }
  }

  #jump(node: Node, span: Span): Statement[] {
    const { script, labels, methods, storage, terms, resets } = this.#context;
    const name = textOfNode(script.file, childAt(node, 0));
    const target = labels.get(name.toLowerCase());
    if (!target) {
      const outcome =
        node.rule === "Call"
          ? "the call does nothing"
          : "the game would jump to a chance place; here the handler returns";
      script.diagnostics.warning(
        "missing-label",
        script.file.span(childAt(node, 0).start, childAt(node, 0).end),
        `there is no label \`${name}\`, so ${outcome}${didYouMean(name, script.labels.keys())}`,
      );
      const remark: Statement = {
        kind: "empty",
        span,
        comments: { leading: [`The original names the label "${name}" here, which does not exist.`] },
      };
      return node.rule === "Call" ? [remark] : [remark, { kind: "return", span }];
    }
    const method = node.rule === "Call" ? methods.get(target) : undefined;
    if (!method) return [{ kind: "goto", target, span }];
    const called = evaluate(call(method, [], span, storage.self(span)));
    if (!resets) return [called];
    const [before, now] = [terms.temporary("resets", INT, span), use(RESETS, [storage.self(span)], span)];
    return [evaluate(assign(before, now)), called, when(binary("notEqual", now, before), [{ kind: "return", span }])];
  }

  #effects(node: Node | undefined): Expression[] {
    const { script, terms } = this.#context;
    return (node && script.evaluations.get(node)?.effects.map((term) => terms.lower(term))) ?? [];
  }

  #condition(node: Node | undefined, span: Span): Expression {
    const value = node && this.#context.script.evaluations.get(node)?.value;
    return value ? sequence(this.#effects(node), this.#context.terms.as(value, BOOL)) : literal(true, BOOL, span);
  }

  #loopCondition(node: Node | undefined, span: Span): Expression | undefined {
    const condition = this.#condition(node, span);
    const constant = condition.kind === "convert" ? condition.value : condition;
    return constant.kind === "literal" && constant.value ? undefined : condition;
  }
}

function together(effects: readonly Expression[]): Expression | undefined {
  const last = effects.at(-1);
  return last && sequence(effects.slice(0, -1), last);
}

/** Whether there is code before the first label, where nothing can lead. */
export function startsUnlabelled(code: readonly Statement[]): boolean {
  const first = code.find(({ kind }) => kind !== "empty");
  return first !== undefined && !holdsLabel(first);
}
