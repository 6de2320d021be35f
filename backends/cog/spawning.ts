import type { Expression } from "../../src/ir/expressions.js";
import { operandsOf, rewriteExpressions } from "../../src/ir/traverse.js";
import { concept, conceptOf } from "../../src/port/concepts.js";
import { mapFunctionBodies, type Script } from "../../src/port/script.js";
import { areAlike } from "../../src/port/simplify/algebra.js";

function subjectOf(node: Expression | undefined, name: string): Expression | undefined {
  return node && conceptOf(node)?.name === name ? operandsOf(node)[0] : undefined;
}

/** What is made in another's pose is made at that thing, which gives it the right sector and needs no trigonometry. */
export function spawningAtThings(script: Script): Script {
  return mapFunctionBodies(script, (body) =>
    rewriteExpressions(body, (node) => {
      const [template, place, turn] = conceptOf(node)?.name === "spawn" ? operandsOf(node) : [];
      const [marker, other] = [subjectOf(place, "position"), subjectOf(turn, "angles")];
      return template && marker && other && areAlike(marker, other)
        ? concept("spawnAt", [template, marker], node.span)
        : node;
    }),
  );
}
