import { readData } from "../../../ir/build.js";
import type { TypeDeclaration } from "../../../ir/declarations.js";

/** An entry of the script's `defineCog`. */
export interface SymbolFacts {
  readonly field: string;
  readonly type: string;
  readonly name?: string;
  readonly local?: boolean;
  readonly linkId?: number;
  readonly mask?: number;
}

/** In the order of the symbols section. */
export function symbolsOf(members: TypeDeclaration["members"]): SymbolFacts[] {
  const [setup] = members.flatMap((node) => (node.kind === "setup" ? node.body : []));
  const definition =
    setup?.kind === "evaluate" && setup.expression.kind === "intrinsic" ? setup.expression.arguments[1] : undefined;
  return (readData(definition) as { symbols?: SymbolFacts[] }).symbols ?? [];
}

/** What a port calls the sector that a symbol's thing starts in. */
export function sectorNameOf(thing: string): string {
  return `${thing}_sector`;
}
