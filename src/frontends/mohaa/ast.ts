import type { OPERATORS, SCOPES } from "../../engines/mohaa/intrinsics.js";
import type { Span } from "../../source/source-file.js";

export type ScopeName = keyof typeof SCOPES;
export type Operator = keyof typeof OPERATORS | "notEqual" | "and" | "or";

type Spanned<Shape> = Readonly<Shape> & { readonly span: Span };

export type FieldTerm = Spanned<{ kind: "field"; owner: Term; name: string }>;
export type CommandTerm = Spanned<{
  kind: "command";
  /** In lower case. */
  name: string;
  nameSpan: Span;
  receiver: Term | undefined;
  args: readonly Term[];
  isValue: boolean;
}>;

export type Term =
  | Spanned<{ kind: "int" | "float"; value: number }>
  /** A string, quoted or not. */
  | Spanned<{ kind: "text"; value: string }>
  | Spanned<{ kind: "nil" | "null" }>
  | Spanned<{ kind: "scope"; name: ScopeName }>
  /** `$name`, and `.size`. */
  | Spanned<{ kind: "target" | "size" | "negate" | "not" | "bitNot"; operand: Term }>
  | Spanned<{ kind: "index"; owner: Term; key: Term }>
  /** A `list` is a const array. */
  | Spanned<{ kind: "vector" | "list"; items: readonly Term[] }>
  | Spanned<{ kind: "binary"; operator: Operator; left: Term; right: Term }>
  | Spanned<{ kind: "choice"; condition: Term; then: Term; otherwise: Term }>
  | FieldTerm
  | CommandTerm;

/** A label, or a `case`. */
export type LabelNode = Spanned<{ kind: "label"; name: Term; parameters: readonly Term[] }>;
/** `isStep` for `++` and `--`, whose value is 1. */
export type AssignNode = Spanned<{ kind: "assign"; target: Term; operator?: Operator; value: Term; isStep?: true }>;
export type LoopNode = Spanned<{
  kind: "loop";
  start: readonly Node[];
  condition: Term;
  steps: readonly Node[];
  body: Node;
  testsLast: boolean;
}>;

export type Node =
  | CommandTerm
  | LabelNode
  | AssignNode
  | LoopNode
  | Spanned<{ kind: "block"; body: readonly Node[] }>
  | Spanned<{ kind: "if"; condition: Term; then: Node; otherwise: Node | undefined }>
  | Spanned<{ kind: "switch"; subject: Term; body: Node }>
  | Spanned<{ kind: "try"; body: Node; handler: Node }>
  | Spanned<{ kind: "break" | "continue" }>;

/** The statements and terms directly within one, in source order. */
export function partsOf(node: Node | Term): readonly (Node | Term)[] {
  switch (node.kind) {
    case "command":
      return node.receiver ? [node.receiver, ...node.args] : node.args;
    case "field":
      return [node.owner];
    case "index":
      return [node.owner, node.key];
    case "binary":
      return [node.left, node.right];
    case "assign":
      return [node.target, node.value];
    case "label":
      return node.parameters;
    case "block":
      return node.body;
    case "if":
    case "choice":
      return node.otherwise ? [node.condition, node.then, node.otherwise] : [node.condition, node.then];
    case "loop":
      return [...node.start, node.condition, ...node.steps, node.body];
    case "switch":
      return [node.subject, node.body];
    case "try":
      return [node.body, node.handler];
    default:
      return "operand" in node ? [node.operand] : "items" in node ? node.items : [];
  }
}

/** Visits parents first. */
export function walk(node: Node | Term, visit: (node: Node | Term) => void): void {
  visit(node);
  for (const part of partsOf(node)) walk(part, visit);
}

/** The labels that belong to the file, `switch` or `catch` whose body this is. */
export function labelsOf(node: Node | Term, found: LabelNode[] = []): LabelNode[] {
  if (node.kind === "label") found.push(node);
  else if (node.kind === "try") labelsOf(node.body, found);
  else if (node.kind === "block" || node.kind === "if" || node.kind === "loop")
    for (const part of partsOf(node)) labelsOf(part, found);
  return found;
}

/** The text of a string or an int. */
export function constantText(term: Term | undefined): string | undefined {
  return term?.kind === "text" || term?.kind === "int" ? String(term.value) : undefined;
}

export function labelName({ name }: LabelNode): string {
  return constantText(name) ?? "";
}

export function isScope(term: Term | undefined, name: ScopeName): boolean {
  return term?.kind === "scope" && term.name === name;
}

/** What is indexed, at whatever depth, and the keys from the outside in. */
export function indexPath(term: Term): { root: Term; keys: Term[] } {
  const keys: Term[] = [];
  let root = term;
  for (; root.kind === "index"; root = root.owner) keys.unshift(root.key);
  return { root, keys };
}
