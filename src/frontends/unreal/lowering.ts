import { Diagnostics, type Diagnostic } from "../../source/diagnostics.js";
import { Recording } from "../../source/memo.js";
import type { CompileRequest } from "../frontend.js";
import { ClassLowerer } from "./lower/classes.js";
import { Links } from "./lower/links.js";
import { isDeclarable } from "./lower/names.js";
import type { Session } from "./lower/scope.js";
import { checkText } from "./model/compiler-rules.js";
import { checkDeclarations } from "./model/declaration-rules.js";
import { spanIn, type ClassEntity } from "./model/entities.js";
import { Journal, type StepList } from "./model/journal.js";
import { Lessons } from "./model/lessons.js";
import { playedClasses } from "./model/played.js";
import { Program } from "./model/program.js";
import { declareTheSame, rebind } from "./model/revision.js";
import { Sources } from "./model/sources.js";

/** Each reading may correct what the one before it inferred. Later ones change little. */
const MOST_READINGS = 4;

/** Files each diagnostic under the step that gave it. */
class Listener extends Diagnostics {
  readonly said: StepList<Diagnostic>;
  readonly #journal: Journal;

  constructor(journal: Journal) {
    super();
    this.#journal = journal;
    this.said = journal.list();
    this.escalate = (): void => journal.abandon();
  }

  override add(diagnostic: Diagnostic): void {
    this.#journal.affects(diagnostic.span.file);
    this.said.add(diagnostic);
  }
}

/** The inputs and all that they need, lowered. */
export class Lowering {
  readonly session: Session;
  readonly lowered = new Map<ClassEntity, ClassLowerer>();
  readonly #journal: Journal;
  readonly #listener: Listener;

  /** Revises the last one that the request's memo has, if that can be done. */
  static of(request: CompileRequest): Lowering {
    const { goal, withBases, played } = request;
    const memo = played ? undefined : request.memo;
    const shelf = memo?.recall(memo, `unreal ${goal}`, [withBases], (): Lowering[] => []);
    const last = shelf?.pop();
    const lowering = last && last.#revise(request) ? last : Lowering.#anew(request, shelf !== undefined);
    if (lowering.session.program.inference.isIdle) shelf?.push(lowering);
    return lowering;
  }

  /** Lowers the inputs, and again while that improves the declarations that had to be inferred. */
  static #anew(request: CompileRequest, isKept: boolean): Lowering {
    const sources = new Sources(request);
    const lessons = new Lessons();
    for (let reading = 1; ; reading++) {
      const lowering = new Lowering(sources, request, lessons, new Journal(isKept && reading === 1));
      if (reading < MOST_READINGS && lowering.session.program.inference.teach()) continue;
      lowering.#finish(request);
      return lowering;
    }
  }

  private constructor(sources: Sources, { goal }: CompileRequest, lessons: Lessons, journal: Journal) {
    this.#journal = journal;
    this.#listener = new Listener(journal);
    const program = new Program(sources, goal, this.#listener, lessons, journal);
    this.session = { program, links: new Links(program), constants: new Map(), spellings: new Map() };
    for (const entity of program.inputs) {
      journal.step(entity, () =>
        this.#isolate(entity, () => {
          const lowerer = new ClassLowerer(this.session, entity);
          this.lowered.set(entity, lowerer);
          lowerer.lowerAll();
        }),
      );
    }
  }

  report(diagnostics: Diagnostics): void {
    const sorted = new Diagnostics();
    for (const diagnostic of this.#listener.said.all()) sorted.add(diagnostic);
    for (const file of sorted.files()) for (const diagnostic of sorted.in(file)) diagnostics.add(diagnostic);
  }

  #finish(request: CompileRequest): void {
    const { program, links } = this.session;
    for (const entity of program.inputs) this.#journal.step(entity, () => this.#check(entity));
    if (request.played)
      for (const entity of [...program.inputs, ...playedClasses(program, request.played)]) links.reach(entity, true);
    this.#lowerOthers(request);
    for (const entity of this.lowered.keys())
      this.#journal.step(entity, () => this.#advance(entity, (lowerer) => lowerer.lowerImplied()));
    program.inference.report();
  }

  #check(entity: ClassEntity): void {
    const { program } = this.session;
    const { name, source, outline } = entity;
    const syntax = outline?.syntax;
    if (!syntax) return;
    if (source && source.name.toLowerCase() !== name.toLowerCase()) {
      const message = `the compiler looks for this class in ${name}.uc`;
      program.diagnostics.warning("file-name", spanIn(entity, syntax.nameNode), message);
    }
    if (!program.isStrict) return;
    this.#isolate(entity, () => {
      checkText(program, entity, syntax.file.tree);
      checkDeclarations(program, entity);
    });
  }

  #isolate({ source }: ClassEntity, work: () => void): void {
    const file = source?.read();
    if (file) this.session.program.diagnostics.isolate(file, work);
    else work();
  }

  #advance(entity: ClassEntity, step: (lowerer: ClassLowerer) => void): void {
    this.#isolate(entity, () => {
      const lowerer = this.lowered.get(entity) ?? new ClassLowerer(this.session, entity);
      this.lowered.set(entity, lowerer);
      step(lowerer);
    });
  }

  #lowerOthers({ goal, withBases, played }: CompileRequest): void {
    const { program, links } = this.session;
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
        if (!isWanted(entity) || complete.has(entity) || (isShell && this.lowered.has(entity))) continue;
        this.#advance(entity, (lowerer) => (isShell ? lowerer.lowerTypes() : lowerer.lowerAll()));
        if (!isShell) complete.add(entity);
        progress = true;
      }
    }
  }

  /** Lowers only the inputs whose code has changed. False if that might not give what a clean run would. */
  #revise(request: CompileRequest): boolean {
    const { program, links, spellings, constants } = this.session;
    // If this fails, a clean run may never read some of the files that were read here.
    const diagnostics = new Recording(new Diagnostics());
    diagnostics.escalate = request.diagnostics.escalate;
    const sources = new Sources({ ...request, diagnostics });
    const changed = program.moveTo(sources);
    if (!changed) return false;
    links.unsettle();
    for (const entity of changed) {
      const { outline, source } = entity;
      const [before, after] = [outline?.syntax, source && sources.parse(source)];
      if (entity.origin !== "input" || !outline || !before || !after || !declareTheSame(before, after)) return false;
      // Other code holds copies of such a constant, with their places in the old text.
      const values = [...outline.constants.values()].flatMap(({ symbol }) => constants.get(symbol) ?? []);
      if (!values.every(isDeclarable)) return false;
      rebind(entity, outline, before, after);
      spellings.delete(entity);
    }
    if (!changed.every((entity) => this.#journal.redo(entity)) || !program.inference.isIdle) return false;
    for (const diagnostic of diagnostics.said) request.diagnostics.add(diagnostic);
    return true;
  }
}
