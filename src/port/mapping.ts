import { z } from "zod";
import type { Diagnostics } from "../source/diagnostics.js";
import type { SourceFile } from "../source/source-file.js";
import { readYaml } from "../source/yaml-file.js";
import { RecipeError } from "./recipes/rule.js";
import { RecipeTable } from "./recipes/table.js";

export const mappingSchema = z
  .strictObject({
    version: z.literal(1, { error: "a mapping file needs `version: 1`, the only one that this release reads" }),
    scale: z
      .number()
      .positive()
      .optional()
      .describe("How much larger the target's level is than the original, in real size"),
    assets: z
      .record(z.string(), z.string().nullable())
      .nullable()
      .optional()
      .describe("The target's name for each asset"),
    calls: z
      .record(z.string(), z.string())
      .nullable()
      .optional()
      .describe("What a call means in concepts, as in `MyVerb(thing): remove(thing)`"),
  })
  .meta({ title: "xscript mapping" });

export interface Mapping {
  readonly scale: number;
  /** By lower-cased name. */
  readonly assets: ReadonlyMap<string, string>;
  readonly calls: RecipeTable | undefined;
}

/** Undefined if the file has mistakes, which are reported at their lines. */
export function readMapping(file: SourceFile, diagnostics: Diagnostics): Mapping | undefined {
  const yaml = readYaml(file, mappingSchema, "mapping", diagnostics);
  if (!yaml) return undefined;
  const { scale = 1, assets, calls } = yaml.data;
  const rules = Object.entries(calls ?? {}).map(([head, meaning]) => {
    const rule = `${head} = ${meaning};`;
    const complain = (message: string): void => diagnostics.error("mapping", yaml.spanOf(["calls", head]), message);
    try {
      const table = RecipeTable.meanings(rule);
      const found = table.names().flatMap((name) => table.rules(name));
      if (found.length !== 1 || !found[0]?.formula) complain("write one call, and one meaning for it");
    } catch (failure) {
      if (!(failure instanceof RecipeError)) throw failure;
      complain(failure.message);
    }
    return rule;
  });
  const names = Object.entries(assets ?? {}).flatMap(([from, to]) => (to ? [[from.toLowerCase(), to] as const] : []));
  return diagnostics.hasErrors(file)
    ? undefined
    : { scale, assets: new Map(names), calls: RecipeTable.meanings(rules.join("\n")) };
}
