import type { FlagSet } from "../../src/engines/flag-set.js";

function declaration({ name, sentence, bits, within, values }: FlagSet): string {
  const members = Object.entries(values).map(
    ([key, value]) => `  ${key}: ${bits && value >= 0 ? `0x${value.toString(16)}` : value} as ${within ?? name},\n`,
  );
  const type = within ? "" : `export type ${name} = Named<"${name}">;\n`;
  return `/** ${sentence} */\nexport const ${name} = {\n${members.join("")}} as const;\n${type}`;
}

/** A constant and a type for each set. */
export function flagDeclarations(sets: readonly FlagSet[]): string[] {
  return [
    "\n/** Any number can be one, but a name from one set does not pass for another. */",
    "type Named<Set extends string> = number & { readonly namedBy?: Set };\n",
    ...sets.map(declaration),
  ];
}

/** For the runtime, whose sets are in a file of their own. */
export function flagImport(used: readonly (string | undefined)[]): string {
  return `import type { ${[...new Set(used.filter(Boolean))].sort().join(", ")} } from "./flags.generated.js";`;
}
