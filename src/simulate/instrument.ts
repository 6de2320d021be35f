import { parse } from "@babel/parser";
import type { CallExpression, IfStatement, Loop, Node, OptionalCallExpression } from "@babel/types";

/** The names under which executed code finds its probes. No generated name has two dollar signs. */
export const PROBES = ["$$at", "$$loop", "$$through", "$$kept"] as const;

export interface Probing {
  /** Each reference that is used under a guard passes through `$$through(value, name, line)`. */
  readonly watchesNull: boolean;
  /** Top-level statements and the first values of fields are probed too, since those written by hand can fail. */
  readonly probesLoading: boolean;
}

export interface Instrumented {
  /** Still TypeScript. */
  readonly text: string;
  /** The functions that it exports. */
  readonly functions: readonly string[];
}

/**
 * Before each statement the module will call `$$at(line)`, and before each test of a loop `$$loop(line)`, with lines
 * counted from 0. What is assigned passes through `$$kept(value)`.
 */
export function instrument(typeScript: string, probing: Probing): Instrumented {
  const { program } = parse(typeScript, {
    sourceType: "module",
    plugins: ["typescript", "decorators", "decoratorAutoAccessors", "explicitResourceManagement"],
    attachComment: false,
    createParenthesizedExpressions: true,
    errorRecovery: true,
  });
  const prober = new Prober(typeScript, probing);
  prober.visit(program);
  const functions = program.body.flatMap((node) => {
    const exported = node.type === "ExportNamedDeclaration" ? node.declaration : undefined;
    return exported?.type === "FunctionDeclaration" && exported.id ? exported.id.name : [];
  });
  return { text: prober.result(), functions };
}

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "type" in value;
}

function isCall(node: Node): node is CallExpression | OptionalCallExpression {
  return node.type === "CallExpression" || node.type === "OptionalCallExpression";
}

/** The variables and fields whose truth the node itself tests. A test that is no reference is never `null`. */
function testedIn(node: Node): Node[] {
  const isLogic = node.type === "LogicalExpression" && node.operator !== "??";
  const isNot = node.type === "UnaryExpression" && node.operator === "!";
  const tests =
    node.type === "IfStatement" ? [node.test] : isLogic ? [node.left, node.right] : isNot ? [node.argument] : [];
  return tests.filter(({ type }) => type === "Identifier" || type.endsWith("MemberExpression"));
}

function lineOf({ loc }: Node): number {
  return (loc?.start.line ?? 1) - 1;
}

function nameOf(node: Node): string {
  switch (node.type) {
    case "Identifier":
      return node.name;
    case "PrivateName":
      return `#${node.id.name}`;
    case "MemberExpression":
    case "OptionalMemberExpression":
      return nameOf(node.computed ? node.object : node.property);
    case "ParenthesizedExpression":
      return nameOf(node.expression);
    case "SequenceExpression":
      return node.expressions[0] ? nameOf(node.expressions[0]) : "";
    case "AssignmentExpression":
    case "BinaryExpression":
    case "LogicalExpression":
      return nameOf(node.left);
    default:
      // A helper such as `cast` or `at` is named after what it works on.
      return isCall(node) ? nameOf((node.callee.type === "Identifier" && node.arguments[0]) || node.callee) : "";
  }
}

/** Works from the leaves up, so that what is added later goes round what was added before. */
class Prober {
  readonly #text: string;
  readonly #probing: Probing;
  /** By offset in the text. */
  readonly #insertions = new Map<number, { closing: string; opening: string }>();
  #lastCall = -1;

  constructor(text: string, probing: Probing) {
    this.#text = text;
    this.#probing = probing;
  }

  visit(node: Node): void {
    if (node.type === "Identifier" || node.type === "ThisExpression" || node.type === "TSTypeAnnotation") return;
    for (const part of Object.values(node) as unknown[]) {
      if (Array.isArray(part)) {
        for (const child of part as unknown[]) if (isNode(child)) this.visit(child);
      } else if (part !== node.loc && isNode(part)) this.visit(part);
    }
    this.#probe(node);
    if (this.#probing.watchesNull) this.#watchNull(node);
  }

  result(): string {
    let [result, copied] = ["", 0];
    for (const [offset, { closing, opening }] of [...this.#insertions].sort(([a], [b]) => a - b)) {
      result += this.#text.slice(copied, offset) + closing + opening;
      copied = offset;
    }
    return result + this.#text.slice(copied);
  }

  #at(offset: number | null | undefined): { closing: string; opening: string } {
    const insertion = this.#insertions.get(offset ?? 0) ?? { closing: "", opening: "" };
    this.#insertions.set(offset ?? 0, insertion);
    return insertion;
  }

  #wrap({ start, end }: Node, before: string, after = ""): void {
    const first = this.#at(start);
    // The blank keeps it apart from a word, as in `return(a = b)`.
    first.opening = ` ${before}${first.opening}`;
    if (after) this.#at(end).closing += after;
  }

  #probe(node: Node): void {
    switch (node.type) {
      case "Program":
        return this.#statements(this.#probing.probesLoading ? node.body : []);
      case "BlockStatement":
      case "StaticBlock":
        return this.#statements(node.body);
      case "SwitchCase":
        return this.#statements(node.consequent);
      case "ClassProperty":
      case "ClassPrivateProperty":
        if (this.#probing.probesLoading && node.value) this.#wrap(node.value, `($$at(${lineOf(node)}), `, ")");
        return;
      case "WhileStatement":
      case "DoWhileStatement":
      case "ForStatement":
        return this.#loop(node, node.test);
      case "IfStatement":
        for (const arm of [node.consequent, node.alternate])
          if (arm?.type === "IfStatement") this.#wrap(arm.test, `$$at(${lineOf(arm)}), `);
        return;
      case "LabeledStatement":
      case "BreakStatement":
      case "ContinueStatement":
        // The transpiler takes a label for the import of the same name.
        return void (node.label && this.#wrap(node.label, "$$$"));
      case "AssignmentExpression":
        if (node.operator === "=" || node.operator === "+=") this.#wrap(node, "$$kept(", ")");
        return;
      case "CallExpression":
      case "OptionalCallExpression":
        return this.#call(node);
    }
  }

  #statements(statements: readonly Node[]): void {
    for (const node of statements) this.#wrap(node, `$$at(${lineOf(node)}); `);
  }

  #loop(node: Loop, test: Node | null | undefined): void {
    if (test) this.#wrap(test, `$$loop(${lineOf(node)}), `);
    else this.#wrap(node.body, `{ $$loop(${lineOf(node)}); `, " }");
  }

  /** An argument that calls the script's own code moves the position, so the last argument moves it back. */
  #call(node: CallExpression | OptionalCallExpression): void {
    const last = node.arguments.at(-1);
    if (last && this.#lastCall > (node.callee.end ?? 0))
      this.#wrap(last.type === "SpreadElement" ? last.argument : last, `$$at(${lineOf(node)}, `, ")");
    this.#lastCall = node.end ?? 0;
  }

  /**
   * A guard is `door?.speed`, `orDiscard(door)` or `if (door) door.speed = 2`. As converted, so is any other test of a
   * reference's truth, since the author's own tests compare with `null`. One written by hand may be anything.
   */
  #watchNull(node: Node): void {
    const tested = this.#probing.probesLoading ? [] : testedIn(node);
    for (const reference of tested) this.#through(reference);
    if (tested.length > 0) return;
    if (node.type === "OptionalMemberExpression" && node.optional && !node.computed) this.#through(node.object);
    else if (node.type === "IfStatement" && this.#guardsWrite(node)) this.#through(node.test);
    else if (node.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === "orDiscard")
      for (const target of node.arguments.slice(0, 1)) this.#through(target, node);
  }

  #through(value: Node, written: Node = value): void {
    this.#wrap(value, "$$through(", `, ${JSON.stringify(nameOf(written))}, ${lineOf(written)})`);
  }

  #guardsWrite({ test, consequent }: IfStatement): boolean {
    const first = consequent.type === "BlockStatement" ? consequent.body[0] : consequent;
    const tested = this.#text.slice(test.start ?? 0, test.end ?? 0);
    return first !== undefined && this.#text.startsWith(`${tested}.`, first.start ?? 0);
  }
}
