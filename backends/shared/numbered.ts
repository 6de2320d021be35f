import { binary, convert, literal, when } from "../../src/ir/build.js";
import type { Expression } from "../../src/ir/expressions.js";
import type { Statement } from "../../src/ir/statements.js";
import type { VariableSymbol } from "../../src/ir/symbols.js";
import { INT, STRING } from "../../src/ir/types.js";
import type { Rule } from "../../src/port/recipes/rule.js";
import type { Body } from "../../src/port/script.js";

const SHORTEST_LADDER = 3;

/** The name that a level gives a variable's entity, if it always holds that one. */
type NameOf = (symbol: VariableSymbol) => string | undefined;

/** `if (index == at) return $STEMnumber;` */
interface Rung {
  readonly index: Expression & { readonly kind: "variable" };
  readonly at: number;
  readonly stem: string;
  readonly number: number;
}

function rungOf(node: Statement, nameOf: NameOf): Rung | undefined {
  if (node.kind !== "if" || node.otherwise.length > 0 || node.comments) return undefined;
  const [{ condition }, [only, ...rest]] = [node, node.then];
  const given = only?.kind === "return" && rest.length === 0 ? only.value : undefined;
  const [, stem, digits] =
    /^(.*\D)(0|[1-9]\d*)$/.exec((given?.kind === "variable" && nameOf(given.symbol)) || "") ?? [];
  if (!stem || condition.kind !== "binary" || condition.operator !== "equal") return undefined;
  const { left, right } = condition;
  return left.kind === "variable" && left.type.kind === "int" && right.kind === "literal"
    ? { index: left, at: Number(right.value), stem, number: Number(digits) }
    : undefined;
}

/** A ladder that chooses among `pos0`, `pos1` and so on becomes one lookup by name, with the target's `findEntity`. */
export function withNumberedLookups(body: Body, nameOf: NameOf, findEntity: Rule | undefined): Body {
  const formula = findEntity?.formula;
  const rungs = body.map((node) => rungOf(node, nameOf));
  const start = rungs.findIndex(Boolean);
  const first = rungs[start];
  if (!first || formula?.kind !== "intrinsic") return body;
  const { index, at, stem, number } = first;
  const follows = (rung: Rung | undefined, step: number): boolean =>
    rung?.index.symbol === index.symbol && rung.stem === stem && rung.at === at + step && rung.number === number + step;
  const count = [...rungs.slice(start), undefined].findIndex((rung, step) => !follows(rung, step));
  if (count < SHORTEST_LADDER) return body;
  const { span } = index;
  const int = (value: number): Expression => literal(value, INT, span);
  const shifted = number === at ? index : binary(number > at ? "add" : "subtract", index, int(Math.abs(number - at)));
  const name = binary("concat", literal(stem, STRING, span), convert(shifted, STRING));
  const isWithin = binary("and", binary("greaterOrEqual", index, int(at)), binary("less", index, int(at + count)));
  const lookup = when(isWithin, [{ kind: "return", value: { ...formula, arguments: [name], span }, span }]);
  return body.toSpliced(start, count, lookup);
}
