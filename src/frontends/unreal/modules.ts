import type { Declaration, Module } from "../../ir/declarations.js";
import type { ModuleId } from "../../ir/symbols.js";
import { NO_MEMO } from "../../source/memo.js";
import type { Compilation, CompileRequest } from "../frontend.js";
import { indexModule, tableModule } from "./lower/class-table.js";
import type { Session } from "./lower/scope.js";
import type { Lowering } from "./lowering.js";
import type { ClassEntity } from "./model/entities.js";

const ENGINE_HEADER = [
  "Declarations of the engine's classes. What they do is up to the host; `--base` converts the real ones.",
];

/** Deals the lowered classes out to modules. */
export function modulesOf(lowering: Lowering, request: CompileRequest): Pick<Compilation, "modules" | "startup"> {
  const { memo = NO_MEMO } = request;
  const { session, lowered } = lowering;
  const { program, links } = session;
  links.settle([...lowered.keys()]);

  const typesHome = (entity: ClassEntity): ModuleId =>
    memo.recall(entity, "types", [], () => typesModule(links.moduleOf(entity)));
  const typeModules = new Map([...links.separated].map((entity) => [entity, typesHome(entity)]));
  for (const entity of program.classes) place(entity, links.moduleOf(entity), typeModules.get(entity));
  for (const { symbol } of program.inference.constants.values()) {
    const holder = program.inference.typeHolder;
    symbol.module = typeModules.get(holder) ?? links.moduleOf(holder);
  }
  const contents = new Map<ModuleId, Declaration[]>();
  const add = (id: ModuleId, declarations: readonly Declaration[]): unknown =>
    contents.set(id, [...(contents.get(id) ?? []), ...declarations]);
  // In a shared module, a parent must come before its children.
  const depth = (entity: ClassEntity): number => (entity.origin === "builtIn" ? program.lineage(entity).length : 0);
  const tabled = links.tabledIn();
  for (const [entity, lowerer] of [...lowered].sort(([a], [b]) => depth(a) - depth(b))) {
    const declaration = memo.recall(lowerer, "finish", tabled.get(entity) ?? [], () => lowerer.finish());
    add(links.moduleOf(entity), [...(typeModules.has(entity) ? [] : lowerer.types), declaration]);
    const separate = typeModules.get(entity);
    if (separate) add(separate, lowerer.types);
  }
  // A module stays the same object only while all that it says does, and that includes where types are imported from.
  const separated = [...typeModules.values()].map(({ path }) => path).sort();
  const layout = memo.recall(lowering, "layout", [...separated, ...(tabled.get(undefined) ?? [])], () => ({}));
  const modules = [...contents].map(([id, declarations]) =>
    memo.recall(id, "module", [layout, ...declarations], (): Module => {
      return { id, engine: "unreal", declarations, ...(id.path === "unreal-engine" && { header: ENGINE_HEADER }) };
    }),
  );
  const hasBases = modules.some(({ id }) => id.origin === "base");
  const needsIndex =
    links.tabled.size > 0 || request.played?.hasLevel || hasBases || (request.withBases && program.inputs.length > 1);
  const support = needsIndex ? supportModules(session, [...lowered.keys()], hasBases) : [];
  const startup = [
    ...support.slice(0, 1).map(({ id }) => id),
    ...program.inputs.map((entity) => links.moduleOf(entity)),
  ];
  lowering.report(request.diagnostics);
  return { modules: [...modules, ...support], startup };
}

/** The index first. */
function supportModules({ program, links }: Session, classes: readonly ClassEntity[], hasBases: boolean): Module[] {
  const hasTable = links.tabled.size > 0;
  const index = (path: string, header: string, own: readonly ClassEntity[]): Module => {
    const tabled = hasTable ? own.filter((entity) => links.tabled.has(entity)) : undefined;
    return indexModule(path, header, [...new Set(own.map((entity) => links.moduleOf(entity)))], tabled);
  };
  const all = index("unreal-index", "Loads every class. Import this once, before the game starts.", [
    ...new Set([...classes, ...links.tabled]),
  ]);
  const table = hasTable ? [tableModule(links.tabled)] : [];
  if (!hasBases) return [all, ...table];
  const levels = classes.filter(({ name }) => /^(?:Level|World)Info$/i.test(name));
  const needed = links.neededBy([...program.inputs, ...levels]);
  const header = "Loads only the classes that the mod extends, makes or calls. Import this instead of unreal-index.";
  return [
    all,
    index(
      "unreal-mod",
      header,
      classes.filter((entity) => needed.has(entity)),
    ),
    ...table,
  ];
}

function typesModule({ path, origin }: ModuleId): ModuleId {
  return { path: `${path}.types`, origin: origin === "base" ? origin : "support" };
}

function place({ symbol, outline }: ClassEntity, module: ModuleId, typesHome: ModuleId = module): void {
  symbol.module = module;
  for (const constant of outline?.constants.values() ?? []) constant.symbol.module = typesHome;
  for (const type of outline?.types.values() ?? []) {
    if (type.kind === "struct") type.maker.module = typesHome;
    if (type.symbol.name !== "Rotator" || type.owner.name.toLowerCase() !== "object") type.symbol.module = typesHome;
  }
}
