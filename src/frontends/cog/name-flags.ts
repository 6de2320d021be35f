import { flagSetAt } from "../../engines/cog/flags.js";
import type { Game } from "../../engines/cog/games.js";
import { namedValue } from "../../engines/cog/intrinsics.js";
import type { FlagSet } from "../../engines/flag-set.js";
import { binary, use } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { Statement } from "../../ir/statements.js";
import { rewriteExpressions } from "../../ir/traverse.js";

/** A number by the names that a set has for it. Bits without a name stay a number. */
function named(node: Expression, set: FlagSet | undefined): Expression {
  if (!set) return node;
  if (node.kind === "binary" && node.operator === "bitOr")
    return { ...node, left: named(node.left, set), right: named(node.right, set) };
  if (node.kind !== "literal" || typeof node.value !== "number" || node.value < 0) return node;
  const { value, type, span } = node;
  if (value !== (value | 0)) return node;
  const found = Object.entries(set.values).filter(([, own]) =>
    set.bits ? own && (value & own) === own : value === own,
  );
  const rest = set.bits ? found.reduce((left, [, own]) => left & ~own, value) : 0;
  const names = found.map(([name]): Expression => ({ ...use(namedValue(set.name, name), [], span), type }));
  if (names.length === 0) return node;
  const parts = rest === 0 ? names : [...names, { ...node, value: rest, hex: true } as const];
  return parts.reduce((left, right) => binary("bitOr", left, right, span));
}

/** `ActorFlags.invulnerable` for 0x8, where a verb takes it or where a verb's result is tested against it. */
export function nameFlags(body: readonly Statement[], game: Game): Statement[] {
  const setOf = (node: Expression): FlagSet | undefined => {
    if (node.kind === "convert" && !node.via) return setOf(node.value);
    return node.kind === "intrinsic" ? flagSetAt(game, node.intrinsic.name, "result") : undefined;
  };
  return rewriteExpressions(body, (node) => {
    if (node.kind === "intrinsic" && node.intrinsic.access === "receiver") {
      const { name } = node.intrinsic;
      // The first argument is the script.
      return {
        ...node,
        arguments: node.arguments.map((value, index) => named(value, flagSetAt(game, name, index - 1))),
      };
    }
    if (node.kind !== "binary" || !/^(?:equal|notEqual|bitAnd|bitOr)$/.test(node.operator)) return node;
    return { ...node, left: named(node.left, setOf(node.right)), right: named(node.right, setOf(node.left)) };
  });
}
