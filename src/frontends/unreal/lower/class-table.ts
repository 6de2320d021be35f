import { OBJECTS } from "../../../engines/unreal/intrinsics.js";
import { evaluate, use, variable } from "../../../ir/build.js";
import type { Module, VariableDeclaration } from "../../../ir/declarations.js";
import type { Expression } from "../../../ir/expressions.js";
import type { ModuleId, TypeSymbol, VariableSymbol } from "../../../ir/symbols.js";
import type { Type } from "../../../ir/types.js";
import { SourceFile, type Span } from "../../../source/source-file.js";
import type { ClassEntity } from "../model/entities.js";

export const NOWHERE: Span = new SourceFile("(built in)", "").span(0);
const TABLE_MODULE: ModuleId = { path: "unreal-classes", origin: "support" };
const TABLE_TYPE: TypeSymbol = { kind: "type", name: "Classes", module: TABLE_MODULE };
export const TABLE: VariableSymbol = {
  kind: "variable",
  name: "classes",
  type: { kind: "struct", symbol: TABLE_TYPE },
  storage: "global",
  module: TABLE_MODULE,
  constant: true,
};

export function classType({ symbol }: ClassEntity): Type {
  return { kind: "class", symbol, present: true };
}

function byName(classes: Iterable<ClassEntity>): ClassEntity[] {
  return [...classes].sort((a, b) => (a.symbol.name < b.symbol.name ? -1 : 1));
}

export function tableModule(classes: Iterable<ClassEntity>): Module {
  const span = NOWHERE;
  const members = byName(classes).map((entity): VariableDeclaration => ({
    kind: "variable",
    symbol: { kind: "variable", name: entity.symbol.name, type: classType(entity), storage: "field" },
    span,
  }));
  return {
    id: TABLE_MODULE,
    engine: "unreal",
    header: ["Classes that refer to each other in a cycle are reached through this table, which unreal-index fills."],
    declarations: [
      { kind: "interface", symbol: TABLE_TYPE, members, span },
      { kind: "variable", symbol: TABLE, value: { ...use(OBJECTS.classTable, [], span), type: TABLE.type }, span },
    ],
  };
}

/** A module that loads some others, and puts the `tabled` classes in the table if there is one. */
export function indexModule(
  path: string,
  header: string,
  modules: readonly ModuleId[],
  tabled: readonly ClassEntity[] | undefined,
): Module {
  const span = NOWHERE;
  const entries = byName(tabled ?? []).map((entity) => {
    const value: Expression = { kind: "typeValue", symbol: entity.symbol, type: classType(entity), span };
    return { key: entity.symbol.name, value };
  });
  const record: Expression = { kind: "record", entries, type: TABLE.type, span };
  const fill = evaluate(use(OBJECTS.fillTable, [variable(TABLE, span), record], span));
  const imported = new Set(tabled?.map(({ symbol }) => symbol.module));
  return {
    id: { path, origin: "support" },
    engine: "unreal",
    header: [header],
    loads: modules.filter((id) => !imported.has(id)),
    declarations: tabled ? [{ kind: "setup", body: [fill], span }] : [],
  };
}
