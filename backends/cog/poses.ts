import type { Expression } from "../../src/ir/expressions.js";
import { operandsOf, rewriteExpressions } from "../../src/ir/traverse.js";
import { concept, conceptOf } from "../../src/port/concepts.js";
import { mapFunctionBodies, type Script } from "../../src/port/script.js";
import { areAlike } from "../../src/port/simplify/algebra.js";

function subjectOf(node: Expression | undefined, name: string): Expression | undefined {
  return node && conceptOf(node)?.name === name ? operandsOf(node)[0] : undefined;
}

/** A pose that is copied from another thing needs no trigonometry, and what is made there gets the right sector. */
export function withCopiedPoses(script: Script): Script {
  return mapFunctionBodies(script, (body) =>
    rewriteExpressions(body, (node) => {
      const [name, [first, second, third], { span }] = [conceptOf(node)?.name, operandsOf(node), node];
      const model = name === "setAngles" ? subjectOf(second, "angles") : undefined;
      if (first && model) return concept("face", [first, concept("forward", [model], span)], span);
      const [marker, other] = [subjectOf(second, "position"), subjectOf(third, "angles")];
      const isCopied = name === "spawn" && marker && other && areAlike(marker, other);
      return first && isCopied ? concept("spawnAt", [first, marker], span) : node;
    }),
  );
}
