import type { Rule } from "../../parse/generated/mohaa.js";
import { childAt, type SyntaxNode } from "../../parse/syntax-tree.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import type { SourceFile, Span } from "../../source/source-file.js";
import type { CommandTerm, Node, Operator, ScopeName, Term } from "./ast.js";

type Syntax = SyntaxNode<Rule>;

const SPELLINGS: Readonly<Record<Operator, string>> = {
  add: "+ ++",
  subtract: "- --",
  multiply: "*",
  divide: "/",
  remainder: "%",
  bitAnd: "&",
  bitOr: "|",
  bitXor: "^",
  shiftLeft: "<<",
  shiftRight: ">>",
  equal: "== ifequal ifstrequal",
  notEqual: "!= ifnotequal ifstrnotequal",
  less: "< ifless",
  lessOrEqual: "<= iflessequal",
  greater: "> ifgreater",
  greaterOrEqual: ">= ifgreaterequal",
  and: "&&",
  or: "||",
};
const OPERATORS = new Map(
  Object.entries(SPELLINGS).flatMap(([name, forms]) => forms.split(" ").map((form) => [form, name as Operator])),
);

const LOOP = { kind: "loop", start: [], steps: [], testsLast: false } as const;

function unescaped(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(/\\(.?)/g, (_, next: string) => (next === "n" ? "\n" : next === "t" ? "\t" : next));
}

/** Turns the grammar's tree into statements and terms. */
export class Reader {
  readonly #file: SourceFile;
  readonly #diagnostics: Diagnostics;

  constructor(file: SourceFile, diagnostics: Diagnostics) {
    this.#file = file;
    this.#diagnostics = diagnostics;
  }

  /** Takes the tree apart as it goes, so that a huge file is not in memory twice. */
  script(root: Syntax): Node {
    const unread = (root.children.length > 0 ? (root.children as Syntax[]) : []).reverse();
    const body: Node[] = [];
    for (let node; (node = unread.pop());) if (node.rule !== "semicolon") body.push(this.statement(node));
    return { kind: "block", body, span: this.#span(root) };
  }

  statement(node: Syntax): Node {
    const span = this.#span(node);
    const statement = (index: number): Node => this.statement(childAt(node, index));
    const term = (index: number): Term => this.#term(childAt(node, index));
    switch (node.rule) {
      case "Plain":
      case "Case": {
        if (childAt(node, -1).rule !== "colon") return this.#command(node.children, undefined, false, span);
        return { kind: "label", name: term(0), parameters: this.#terms(node.children.slice(1, -1)), span };
      }
      case "Directed":
        return this.#directed(term(0), childAt(node, 1), span);
      case "If":
        return {
          kind: "if",
          condition: term(0),
          then: statement(1),
          otherwise: node.children[3] && statement(3),
          span,
        };
      case "While":
        return { ...LOOP, condition: term(0), body: statement(1), span };
      case "DoWhile":
        return { ...LOOP, body: statement(0), condition: term(1), testsLast: true, span };
      case "For": {
        const [start, steps] = [this.#statements(childAt(node, 0)), this.#statements(childAt(node, 2))];
        return { ...LOOP, start, condition: term(1), steps, body: statement(3), span };
      }
      case "Switch":
        return { kind: "switch", subject: term(0), body: statement(1), span };
      case "Try":
        return { kind: "try", body: statement(0), handler: statement(1), span };
      case "break":
      case "continue":
        return { kind: node.rule, span };
      default:
        return { kind: "block", body: this.#statements(node), span };
    }
  }

  #statements({ children }: Syntax): Node[] {
    return children.filter(({ rule }) => rule !== "semicolon").map((child) => this.statement(child));
  }

  #directed(target: Term, action: Syntax, span: Span): Node {
    if (action.rule === "Message") return this.#command(action.children, target, false, span);
    if (action.rule === "step") {
      const operator = this.#operator(action);
      return { kind: "assign", target, operator, value: { kind: "int", value: 1, span }, isStep: true, span };
    }
    const operator = OPERATORS.get(this.#text(childAt(action, 0)).trim().slice(0, -1));
    return { kind: "assign", target, ...(operator && { operator }), value: this.#term(childAt(action, 1)), span };
  }

  #command([word, ...args]: readonly Syntax[], receiver: Term | undefined, isValue: boolean, span: Span): CommandTerm {
    const name = word ? unescaped(this.#text(word)).toLowerCase() : "";
    return {
      kind: "command",
      name,
      nameSpan: word ? this.#span(word) : span,
      receiver,
      args: this.#terms(args),
      isValue,
      span,
    };
  }

  #terms(nodes: readonly Syntax[]): Term[] {
    return nodes.map((node) => this.#term(node));
  }

  #term(node: Syntax): Term {
    const span = this.#span(node);
    const { children } = node;
    switch (node.rule) {
      case "integer":
        return { kind: "int", value: Number(this.#text(node)) | 0, span };
      case "float":
        return { kind: "float", value: Number.parseFloat(this.#text(node)) || 0, span };
      case "string":
      case "quotedName":
      case "word":
      case "name":
      case "markedName":
      case "size":
        return { kind: "text", value: this.#string(node), span };
      case "nil":
      case "null":
        return { kind: node.rule, span };
      case "scope": {
        const name = this.#text(node);
        if (name !== "owner") return { kind: "scope", name: name as ScopeName, span };
        return { kind: "field", owner: { kind: "scope", name: "self", span }, name, span };
      }
      case "Target":
      case "SpacedTarget":
        return { kind: "target", operand: this.#term(childAt(node, 0)), span };
      case "Parentheses":
        return children.length === 1
          ? this.#term(childAt(node, 0))
          : { kind: "vector", items: this.#terms(children), span };
      case "Table":
      case "Row":
        return { kind: "list", items: this.#terms(children), span };
      case "HolderExp":
      case "ConstantExp":
        return children.slice(1).reduce((owner, suffix) => this.#suffixed(owner, suffix), this.#term(childAt(node, 0)));
      case "TermExp":
      case "UnaryExp":
        return this.#prefixed(node);
      case "WordExp":
      case "ReceiverExp":
      case "ArgumentExp": {
        const [head, tail] = [childAt(node, 0), childAt(node, 1)];
        if (tail.rule === "Chain") return { kind: "list", items: this.#terms([head, ...tail.children]), span };
        if (tail.rule === "Message") return this.#command(tail.children, this.#term(head), true, span);
        return this.#command([head, ...tail.children], undefined, true, span);
      }
      case "Exp": {
        const part = (index: number): Term => this.#term(childAt(node, index));
        return { kind: "choice", condition: part(0), then: part(1), otherwise: part(3), span };
      }
      default:
        return this.#binary(node);
    }
  }

  #binary(node: Syntax): Term {
    let left = this.#term(childAt(node, 0));
    for (let index = 1; index < node.children.length; index += 2) {
      const [operator, right] = [this.#operator(childAt(node, index)), childAt(node, index + 1)];
      left = { kind: "binary", operator, left, right: this.#term(right), span: this.#file.span(node.start, right.end) };
    }
    return left;
  }

  #prefixed(node: Syntax): Term {
    const last = childAt(node, -1);
    const prefixes = node.children.slice(0, -1);
    if (prefixes.length > 0 && last.rule === "word") {
      this.#diagnostics.error("syntax", this.#span(last), "a bare word cannot follow `!`, `~` or a sign");
    }
    const apply = (inner: Term): Term =>
      prefixes.reduceRight((operand: Term, prefix): Term => {
        const span = this.#file.span(prefix.end - 1, operand.span.end);
        const mark = this.#text(prefix);
        if (mark === "!" || mark === "~") return { kind: mark === "!" ? "not" : "bitNot", operand, span };
        if (operand.kind === "int") return { kind: "int", value: -operand.value | 0, span };
        return operand.kind === "float"
          ? { kind: "float", value: -operand.value, span }
          : { kind: "negate", operand, span };
      }, inner);
    const term = this.#term(last);
    // A prefix binds tighter than `::`.
    if (term.kind !== "list" || last.rule !== "ReceiverExp") return apply(term);
    return { ...term, items: term.items.map((item, index) => (index === 0 ? apply(item) : item)) };
  }

  #suffixed(owner: Term, suffix: Syntax): Term {
    const span = this.#file.span(owner.span.start, suffix.end);
    const inner = childAt(suffix, 0);
    if (suffix.rule === "Index") return { kind: "index", owner, key: this.#term(inner), span };
    return inner.rule === "size"
      ? { kind: "size", operand: owner, span }
      : { kind: "field", owner, name: this.#string(inner), span };
  }

  #operator(node: Syntax): Operator {
    const operator = OPERATORS.get(this.#text(node).trim());
    if (!operator) throw new Error(`${node.rule} is no operator`);
    return operator;
  }

  #string(node: Syntax): string {
    const text = this.#text(node);
    return unescaped(node.rule === "string" || node.rule === "quotedName" ? text.slice(1, -1) : text);
  }

  #text({ start, end }: Syntax): string {
    return this.#file.text.slice(start, end);
  }

  #span({ start, end }: Syntax): Span {
    return this.#file.span(start, end);
  }
}
