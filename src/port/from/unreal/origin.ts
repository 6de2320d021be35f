import { generationOf } from "../../../engines/unreal/dialects.js";
import { UNREAL_UNITS } from "../../../engines/unreal/units.js";
import type { TypeDeclaration } from "../../../ir/declarations.js";
import type { TypeSymbol } from "../../../ir/symbols.js";
import type { Span } from "../../../source/source-file.js";
import type { Origin, RaiseRequest } from "../../raiser.js";
import { Refusal, type Script } from "../../script.js";
import { Declarations, isA } from "./declarations.js";
import { joined } from "./instances.js";
import { UNREAL_LEVELS } from "./levels.js";
import { UnrealRaiser, type Company } from "./raiser.js";
import { Roll } from "./roll.js";
import { StockModels, type Compiler } from "./stock-models.js";
import { Stock } from "./stock.js";
import { Troupe } from "./troupe.js";
import { Names } from "./values.js";
import { Zones } from "./zones.js";

export function unrealOrigin(compile: Compiler): Origin {
  return {
    units: UNREAL_UNITS,
    canGoAlone: true,
    levels: UNREAL_LEVELS,
    raise(request) {
      const { declarations, id } = request.module;
      const declaration = declarations.findLast(({ kind }) => kind === "class");
      if (declaration?.kind === "class") return raise(request, declaration, compile);
      if (id.source) throw new Refusal(id.source.span(0), "it declares no class");
      throw new Error("only a file can be ported");
    },
  };
}

/** The word `class`, which stands for what is inherited. */
function headOf({ span }: TypeDeclaration): Span {
  return span.file.span(span.start, Math.min(span.end, span.start + "class".length));
}

/** Each class has a raiser of its own, which is made when another first needs it. */
function raise(request: RaiseRequest, placed: TypeDeclaration, compile: Compiler): Script {
  const { methods, setting, room } = request;
  const dialect = generationOf(request.dialect) ?? "ue2";
  const [declarations, models] = [Declarations.of(request.modules, request.module), new StockModels(dialect, compile)];
  const stockOf = (node: TypeDeclaration, isSpawned: boolean, exposed: ReadonlySet<string> = new Set()): Stock =>
    new Stock(declarations.familyOf(node.symbol), headOf(node), {
      ...{ declarations, models, isSpawned, exposed, isEarly: dialect !== "ue3" },
      setting: node === placed ? setting : undefined,
    });
  const hasKeys = room !== 0 && (!methods || methods.find("entityKey") !== undefined);
  const roll = new Roll(stockOf(placed, false).family, declarations, hasKeys, (symbol) => {
    const [node] = isA(symbol, "Actor") ? declarations.familyOf(symbol).classes : [];
    const stock = node?.symbol === symbol ? stockOf(node, true) : undefined;
    return stock?.isCarried ? stock.family : undefined;
  });

  const raisers = new Map<TypeSymbol, UnrealRaiser>();
  const raiserOf = (symbol: TypeSymbol): UnrealRaiser => {
    const [node, isMany] = [declarations.types.get(symbol) ?? placed, roll.many.has(symbol)];
    const found = raisers.get(symbol);
    if (found) return found;
    const made = new UnrealRaiser(node === placed ? request : { ...request, setting: undefined }, node, {
      ...company,
      stock: stockOf(node, isMany, roll.exposed),
      isMany,
      isPlaced: node === placed,
    });
    raisers.set(symbol, made);
    if (isMany) made.open(roll.peers.reachesOf(symbol), !roll.visited.has(symbol));
    return made;
  };
  const troupe = new Troupe(roll, raiserOf);
  const names = new Names(!methods?.target.lacks?.includes("string_equal"));
  const company: Company = { declarations, names, troupe, zones: new Zones(() => raiserOf(placed.symbol)) };
  const main = raiserOf(placed.symbol);
  main.place();
  while ([...raisers.values()].filter((each) => each.raisePending()).length > 0);
  const others = [...raisers.values()].filter((each) => each !== main);
  const templates = [...raisers.values()].map(
    ({ family, stock }) => [family.symbol.name, { solid: stock.valueOf("bBlockActors") === true }] as const,
  );
  return {
    ...joined([main.part(), ...others.map((each) => each.part())]),
    templates: new Map(templates),
    inherits: true,
  };
}
