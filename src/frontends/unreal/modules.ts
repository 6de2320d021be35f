import type { Declaration, Module } from "../../ir/declarations.js";
import type { ModuleId } from "../../ir/symbols.js";
import { Diagnostics } from "../../source/diagnostics.js";
import type { Compilation, CompileRequest } from "../frontend.js";
import { indexModule, tableModule } from "./lower/class-table.js";
import { ClassLowerer } from "./lower/classes.js";
import { Links } from "./lower/links.js";
import type { Session } from "./lower/scope.js";
import { spanIn, type ClassEntity } from "./model/entities.js";
import { checkText } from "./model/compiler-rules.js";
import { Lessons } from "./model/lessons.js";
import { playedClasses } from "./model/played.js";
import { Program } from "./model/program.js";
import type { Sources } from "./model/sources.js";
import { checkDeclarations } from "./model/declaration-rules.js";

type Lowered = Map<ClassEntity, ClassLowerer>;

const ENGINE_HEADER = [
  "Declarations of the engine's classes. What they do is up to the host; `--base` converts the real ones.",
];

/** Each reading may correct what the one before it inferred. Later ones change little. */
const MOST_READINGS = 4;

/** Lowers the inputs, and again while that improves the declarations that had to be inferred. */
function readInputs(sources: Sources, { goal }: CompileRequest): { session: Session; lowered: Lowered } {
  const lessons = new Lessons();
  for (let reading = 1; ; reading++) {
    const program = new Program(sources, goal, new Diagnostics(), lessons);
    const session: Session = { program, links: new Links(program), constants: new Map(), spellings: new Map() };
    const lowered: Lowered = new Map();
    for (const entity of program.inputs) advance(session, lowered, entity, (lowerer) => lowerer.lowerAll());
    if (reading === MOST_READINGS || !program.inference.teach()) return { session, lowered };
  }
}

/** Lowers the inputs and all that they need, and deals the results out to modules. */
export function lowerProgram(sources: Sources, request: CompileRequest): Pick<Compilation, "modules" | "startup"> {
  const { session, lowered } = readInputs(sources, request);
  const { program, links } = session;
  for (const entity of program.inputs) {
    const tree = entity.outline?.syntax?.file.tree;
    const file = entity.source?.read();
    checkFileName(program, entity);
    if (tree && file && program.isStrict)
      program.diagnostics.isolate(file, () => {
        checkText(program, entity, tree);
        checkDeclarations(program, entity);
      });
  }
  if (request.played)
    for (const entity of [...program.inputs, ...playedClasses(program, request.played)]) links.reach(entity, true);
  lowerOthers(session, lowered, request);
  program.inference.report();
  links.settle([...lowered.keys()]);

  const typeModules = new Map([...links.separated].map((entity) => [entity, typesModule(links.moduleOf(entity))]));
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
  for (const [entity, lowerer] of [...lowered].sort(([a], [b]) => depth(a) - depth(b))) {
    add(links.moduleOf(entity), [...(typeModules.has(entity) ? [] : lowerer.types), lowerer.finish()]);
    const separate = typeModules.get(entity);
    if (separate) add(separate, lowerer.types);
  }
  const modules = [...contents].map(([id, declarations]): Module => {
    return { id, engine: "unreal", declarations, ...(id.path === "unreal-engine" && { header: ENGINE_HEADER }) };
  });
  const hasBases = modules.some(({ id }) => id.origin === "base");
  const needsIndex =
    links.tabled.size > 0 || request.played?.hasLevel || hasBases || (request.withBases && program.inputs.length > 1);
  const support = needsIndex ? supportModules(session, [...lowered.keys()], hasBases) : [];
  const startup = [
    ...support.slice(0, 1).map(({ id }) => id),
    ...program.inputs.map((entity) => links.moduleOf(entity)),
  ];
  for (const file of program.diagnostics.files())
    for (const diagnostic of program.diagnostics.in(file)) request.diagnostics.add(diagnostic);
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

function advance(session: Session, lowered: Lowered, entity: ClassEntity, step: (lowerer: ClassLowerer) => void): void {
  const work = (): void => {
    const lowerer = lowered.get(entity) ?? new ClassLowerer(session, entity);
    lowered.set(entity, lowerer);
    step(lowerer);
  };
  const file = entity.source?.read();
  if (file) session.program.diagnostics.isolate(file, work);
  else work();
}

function lowerOthers(session: Session, lowered: Lowered, { goal, withBases, played }: CompileRequest): void {
  const { program, links } = session;
  const complete = new Set(program.inputs);
  const isWanted = ({ origin }: ClassEntity): boolean => goal === "convert" && (origin !== "base" || withBases);
  // Files that are converted one by one into a folder share its engine module, so that must not depend on them.
  if (goal === "convert" && !withBases && program.engineClass("Actor").origin === "builtIn") {
    for (const entity of program.sources.builtInNames().flatMap((name) => program.findClass(name) ?? []))
      program.members(entity);
  }
  // Lowering a class names others, and may use the members of a built-in one that was only a type until then.
  for (let progress = true; progress;) {
    progress = false;
    for (const entity of program.classes) {
      // A run needs the code of only those classes of a base that can come to life in it.
      const isLiving = played && entity.origin === "base" ? links.reached.get(entity) : true;
      const isShell = !isLiving || (entity.origin === "builtIn" && !entity.members);
      if (isLiving === undefined && !entity.outline) continue;
      if (!isWanted(entity) || complete.has(entity) || (isShell && lowered.has(entity))) continue;
      advance(session, lowered, entity, (lowerer) => (isShell ? lowerer.lowerTypes() : lowerer.lowerAll()));
      if (!isShell) complete.add(entity);
      progress = true;
    }
  }
  for (const entity of lowered.keys()) advance(session, lowered, entity, (lowerer) => lowerer.lowerImplied());
}

function checkFileName(program: Program, entity: ClassEntity): void {
  const { name, source, outline } = entity;
  if (!outline?.syntax || !source || source.name.toLowerCase() === name.toLowerCase()) return;
  program.diagnostics.warning(
    "file-name",
    spanIn(entity, outline.syntax.nameNode),
    `the compiler looks for this class in ${name}.uc`,
  );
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
