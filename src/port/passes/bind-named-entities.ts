import { variable } from "../../ir/build.js";
import { rewriteExpressions } from "../../ir/traverse.js";
import { conceptOf } from "../concepts.js";
import { ENTITY } from "../quantities.js";
import { mapFunctionBodies, type Script, type ScriptVariable } from "../script.js";
import { newGlobal } from "./locals.js";

/** For a target that cannot look an entity up: each one that the script names becomes a variable from the level. */
export function bindNamedEntities(script: Script): Script {
  const named = new Map<string, ScriptVariable>();
  const result = mapFunctionBodies(script, (body) =>
    rewriteExpressions(body, (node) => {
      const [name] = node.kind === "intrinsic" && conceptOf(node)?.name === "findEntity" ? node.arguments : [];
      if (name?.kind !== "literal") return node;
      const key = String(name.value);
      const declaration = named.get(key) ?? {
        ...newGlobal(key, ENTITY, node.span),
        fromLevel: true,
        fixture: script.cast?.setting.find(key),
      };
      named.set(key, declaration);
      return variable(declaration.symbol, node.span);
    }),
  );
  return { ...result, variables: [...named.values(), ...result.variables] };
}
