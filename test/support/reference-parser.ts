import { readFileSync } from "node:fs";
import * as ohm from "ohm-js";
import { expect } from "vitest";
import { shapeOf } from "../../src/parse/generator/rules.js";
import type { ParseResult, SyntaxNode } from "../../src/parse/syntax-tree.js";

export function loadGrammar(language: string) {
  return ohm.grammar(readFileSync(`grammars/${language}.ohm`, "utf8"));
}

/** The tree that ohm-js itself gives, shaped as `SyntaxNode` describes; undefined if the text does not match. */
export function referenceTree(grammar: ohm.Grammar, text: string, rule?: string): SyntaxNode | undefined {
  const match = grammar.match(text, rule);
  if (match.failed()) return undefined;
  const shape = (node: ohm.Node, start: number): SyntaxNode[] => {
    const name = node.ctorName;
    const leaf = { rule: name, start, end: start + node.source.contents.length, children: [] };
    if (node.isTerminal()) return [];
    if (!node.isIteration() && node.isLexical()) return shapeOf(grammar, name) === "token" ? [leaf] : [];
    // Ohm splits a repeated sequence into columns, and keeps what a lookahead saw.
    const children = node.children
      .flatMap((child) => shape(child, child.source.startIdx))
      .sort((a, b) => a.start - b.start)
      .filter(
        (child, index, all) => child.end <= (all[index + 1]?.start ?? (node.isIteration() ? Infinity : leaf.end)),
      );
    if (node.isIteration() || shapeOf(grammar, name) === "none") return children;
    const [only] = children;
    const covers = children.length === 1 && only!.start === start && only!.end === leaf.end;
    return covers && shapeOf(grammar, name) === "collapsing" ? children : [{ ...leaf, children }];
  };
  const semantics = grammar.createSemantics().addOperation("shape", {
    _nonterminal() {
      return shape(this, this.source.startIdx);
    },
  });
  return semantics(match).shape()[0];
}

/** Holds a generated parser to ohm-js: the same verdict, and the same tree. */
export function expectSameParse(grammar: ohm.Grammar, result: ParseResult<string>, text: string, rule?: string) {
  expect(result.ok ? result.tree : undefined).toEqual(referenceTree(grammar, text, rule));
}
