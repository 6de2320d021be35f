import * as ohm from "ohm-js";

/** A parsing expression as plain data, with every rule parameter filled in. */
export type Pattern =
  | { readonly kind: "any" | "end" }
  | { readonly kind: "text" | "anyCase"; readonly text: string }
  | { readonly kind: "range"; readonly from: number; readonly to: number }
  | { readonly kind: "category"; readonly test: RegExp }
  | { readonly kind: "choice" | "sequence"; readonly parts: readonly Pattern[] }
  | { readonly kind: "star" | "plus" | "optional" | "not" | "lookahead" | "lexical"; readonly part: Pattern }
  | { readonly kind: "apply"; readonly rule: Rule };

export interface Rule {
  readonly name: string;
  readonly id: number;
  readonly syntactic: boolean;
  readonly description: string | undefined;
  readonly arguments: readonly Pattern[];
  readonly shape: NodeShape;
  body: Pattern;
}

/** How a rule shows in the tree; see `SyntaxNode`. */
export type NodeShape = "node" | "collapsing" | "token" | "none";

/** The fields of Ohm's expression classes, which its typings leave out. */
interface OhmExpression {
  obj: string;
  from: string;
  to: string;
  index: number;
  pattern: RegExp;
  terms: OhmExpression[];
  factors: OhmExpression[];
  expr: OhmExpression;
  ruleName: string;
  args: OhmExpression[];
}

const { pexprs } = ohm;
const WRAPPERS = [
  [pexprs.Star, "star"],
  [pexprs.Plus, "plus"],
  [pexprs.Opt, "optional"],
  [pexprs.Not, "not"],
  [pexprs.Lookahead, "lookahead"],
  [pexprs.Lex, "lexical"],
] as const;

function isA(expression: unknown, type: unknown): boolean {
  return typeof type === "function" && expression instanceof type;
}

function isSyntactic(name: string): boolean {
  return /^[A-Z]/.test(name);
}

export function shapeOf(grammar: ohm.Grammar, name: string): NodeShape {
  const rule = grammar.rules[name];
  if (!rule || rule.formals.length > 0 || name === "end") return "none";
  if (!isSyntactic(name)) return "token";
  const body = rule.body as unknown as OhmExpression;
  const isChoice = isA(body, pexprs.Alt) && body.terms.every((term) => isA(term, pexprs.Apply) && !term.args.length);
  if (isChoice) return "none";
  return name.endsWith("Exp") ? "collapsing" : "node";
}

/** A grammar's rules, with one copy of a parameterised rule for each list of arguments it is given. */
export class RuleSet {
  readonly #grammar: ohm.Grammar;
  readonly #instances = new Map<string, Rule>();

  constructor(grammar: ohm.Grammar) {
    this.#grammar = grammar;
  }

  all(): Rule[] {
    return [...this.#instances.values()];
  }

  get(name: string, args: readonly Pattern[] = []): Rule {
    const key = JSON.stringify([name, args], (field, value: unknown) =>
      field === "rule" ? (value as Rule).id : value,
    );
    const known = this.#instances.get(key);
    if (known) return known;
    const declared = this.#grammar.rules[name];
    if (!declared || name === "applySyntactic") throw new Error(`the parser generator has no rule ${name}`);
    const rule: Rule = {
      name,
      id: this.#instances.size,
      syntactic: isSyntactic(name),
      description: declared.description || undefined,
      arguments: args,
      shape: shapeOf(this.#grammar, name),
      body: { kind: "end" },
    };
    this.#instances.set(key, rule);
    rule.body = name === "caseInsensitive" ? anyCase(args[0]) : this.#pattern(declared.body, args);
    return rule;
  }

  #pattern(source: unknown, args: readonly Pattern[]): Pattern {
    const expression = source as OhmExpression;
    const read = (part: OhmExpression): Pattern => this.#pattern(part, args);
    if (source === pexprs.any) return { kind: "any" };
    if (source === pexprs.end) return { kind: "end" };
    if (isA(source, pexprs.Terminal)) return { kind: "text", text: expression.obj };
    if (isA(source, pexprs.UnicodeChar)) return { kind: "category", test: expression.pattern };
    if (isA(source, pexprs.Alt)) return { kind: "choice", parts: expression.terms.map(read) };
    if (isA(source, pexprs.Seq)) return { kind: "sequence", parts: expression.factors.map(read) };
    if (isA(source, pexprs.Range)) {
      return { kind: "range", from: expression.from.charCodeAt(0), to: expression.to.charCodeAt(0) };
    }
    if (isA(source, pexprs.Apply)) {
      return { kind: "apply", rule: this.get(expression.ruleName, expression.args.map(read)) };
    }
    const wrapper = WRAPPERS.find(([type]) => isA(source, type));
    if (wrapper) return { kind: wrapper[1], part: read(expression.expr) };
    const argument = args[expression.index];
    if (!argument) throw new Error(`the parser generator cannot read ${String(source)}`);
    return argument;
  }
}

function anyCase(argument: Pattern | undefined): Pattern {
  if (argument?.kind !== "text") throw new Error("caseInsensitive takes a terminal");
  return { kind: "anyCase", text: argument.text.toLowerCase() };
}
