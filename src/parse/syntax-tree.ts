/**
 * What a parser makes of a grammar, by five rules:
 *
 * - A syntactic (capitalised) rule gives a node whose children are the rules it applied, with lists flattened.
 * - A lexical rule gives a node without children: a token. Terminals and lookaheads give nothing.
 * - A rule with parameters gives no node of its own, so `ListOf<X, ",">` gives the Xs and `keyword<"if">` nothing.
 * - A syntactic rule that only chooses between other rules gives way to the one that matched.
 * - A rule whose name ends in `Exp` gives way to a sole child that covers the same text.
 */
export interface SyntaxNode<Rule extends string = string> {
  readonly rule: Rule;
  readonly start: number;
  readonly end: number;
  readonly children: readonly SyntaxNode<Rule>[];
}

export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface ParseSuccess<Rule extends string> {
  readonly ok: true;
  readonly tree: SyntaxNode<Rule>;
  /** Every match of the grammar's `comment` rule, in order. */
  readonly comments: readonly Range[];
}

export interface ParseFailure {
  readonly ok: false;
  /** The start of the first token that fits nowhere. */
  readonly offset: number;
  /** What would fit there: terminals in backticks, and the descriptions that rules have in the grammar. */
  readonly expected: readonly string[];
}

export type ParseResult<Rule extends string> = ParseSuccess<Rule> | ParseFailure;

/** The child that the grammar guarantees at `index`; a negative index counts from the end. */
export function childAt<Rule extends string>(node: SyntaxNode<Rule>, index: number): SyntaxNode<Rule> {
  const child = node.children.at(index);
  if (!child) throw new Error(`${node.rule} has no child ${index}`);
  return child;
}

export function childOf<Rule extends string>(node: SyntaxNode<Rule>, rule: Rule): SyntaxNode<Rule> | undefined {
  return node.children.find((child) => child.rule === rule);
}

export function childrenOf<Rule extends string>(node: SyntaxNode<Rule>, rule: Rule): SyntaxNode<Rule>[] {
  return node.children.filter((child) => child.rule === rule);
}
