import * as z from "zod";
import type { Diagnostics } from "../source/diagnostics.js";
import type { SourceFile } from "../source/source-file.js";
import { didYouMean, nearest } from "../source/suggest.js";
import { readYaml, type YamlFile } from "../source/yaml-file.js";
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
  readonly yaml?: YamlFile<z.infer<typeof mappingSchema>>;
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
    : { scale, assets: new Map(names), calls: RecipeTable.meanings(rules.join("\n")), yaml };
}

/**
 * Warns of entries that can have no effect. One file may serve a whole mod, so it is no fault that these scripts do not
 * use a verb in the engine's `vocabulary`, or an asset unlike any of theirs.
 */
export function checkMappedNames(
  { yaml, assets }: Mapping,
  scripts: readonly SourceFile[],
  vocabulary: readonly string[],
  diagnostics: Diagnostics,
): void {
  if (!yaml) return;
  const found = (pattern: RegExp): string[] => [...new Set(scripts.flatMap(({ text }) => text.match(pattern) ?? []))];
  const lowered = (names: readonly string[]): Set<string> => new Set(names.map((name) => name.toLowerCase()));
  const warn = (section: string, key: string, message: string): void =>
    diagnostics.warning("unused-mapping", yaml.spanOf([section, key]), message);

  const verbs = [...vocabulary, ...found(/\w+/g)];
  const knownVerbs = lowered(verbs);
  for (const head of Object.keys(yaml.data.calls ?? {})) {
    for (const verb of head.replace(/\([^]*/, "").match(/\w+(?![\w.:])/g) ?? [])
      if (!knownVerbs.has(verb.toLowerCase()))
        warn("calls", head, `no script here calls \`${verb}\`${didYouMean(verb, verbs)}`);
  }
  const names = found(/[\p{L}\d_./\\-]+/gu);
  const [knownNames, unmapped] = [lowered(names), names.filter((name) => !assets.has(name.toLowerCase()))];
  for (const [asset, mapped] of Object.entries(yaml.data.assets ?? {})) {
    const hint =
      mapped && !knownNames.has(asset.toLowerCase()) && nearest(asset, unmapped) && didYouMean(asset, unmapped);
    if (hint) warn("assets", asset, `no script here names \`${asset}\`${hint}`);
  }
}
