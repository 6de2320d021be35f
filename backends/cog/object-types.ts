import { call } from "../../src/ir/build.js";
import type { Expression } from "../../src/ir/expressions.js";
import type { VariableSymbol } from "../../src/ir/symbols.js";
import { eachExpression, operandsOf, rewriteExpressions } from "../../src/ir/traverse.js";
import { concept, conceptOf } from "../../src/port/concepts.js";
import type { RecipeTable } from "../../src/port/recipes/table.js";
import { mapFunctionBodies, type Script } from "../../src/port/script.js";

// Things, sectors and surfaces are numbered apart, so a verb for one of them takes another's number for the wrong object.

const CENTRES = { zone: "sectorCentre", surface: "surfaceCentre", thing: undefined };
const AT_A_PLACE: Readonly<Record<string, string>> = { playSoundOn: "playSoundAt", loopSoundOn: "loopSoundAt" };

/** Only a surface has cels, so what the level gives for nothing but its cels and its place is one. */
function withSurfaces(script: Script): Script {
  const [cels, others] = [new Set<VariableSymbol>(), new Set<VariableSymbol>()];
  for (const { body } of script.functions) {
    eachExpression(body, (node) => {
      const name = conceptOf(node)?.name ?? "";
      if (/^(|position|exists|(play|loop)SoundOn)$/.test(name)) return;
      for (const operand of operandsOf(node))
        if (operand.kind === "variable") (/materialFrame$/i.test(name) ? cels : others).add(operand.symbol);
    });
  }
  const variables = script.variables.map((declaration) => {
    const { symbol, fromLevel, role } = declaration;
    const isSurface = fromLevel && role === undefined && cels.has(symbol) && !others.has(symbol);
    return isSurface ? { ...declaration, role: "surface" as const } : declaration;
  });
  return { ...script, variables };
}

/** Asks for the place of a sector or a surface with its own verb. */
export function tellObjectsApart(given: Script, methods: RecipeTable): Script {
  const script = withSurfaces(given);
  const roles = new Map(script.variables.map(({ symbol, role }) => [symbol, role]));
  const centreOf = (object: Expression | undefined): Expression | undefined => {
    if (!object) return undefined;
    const role = object.kind === "variable" ? roles.get(object.symbol) : undefined;
    const helper = methods.helper(CENTRES[conceptOf(object)?.name === "zoneOf" ? "zone" : (role ?? "thing")] ?? "");
    return helper && call(helper.symbol, [object], object.span);
  };
  return mapFunctionBodies(script, (body) =>
    rewriteExpressions(body, (node) => {
      const [name = "", [first, second]] = [conceptOf(node)?.name, operandsOf(node)];
      if (name === "position") return centreOf(first) ?? node;
      const [instead, place] = [AT_A_PLACE[name], centreOf(second)];
      return instead && first && place ? concept(instead, [first, place], node.span) : node;
    }),
  );
}
