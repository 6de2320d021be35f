import type { Module } from "../ir/declarations.js";
import type { Level } from "../levels/level.js";
import { wallsAround, type Box } from "../levels/solids.js";
import type { Diagnostics } from "../source/diagnostics.js";
import type { SourceFolder } from "../source/folder.js";
import type { Span } from "../source/source-file.js";
import type { Launcher, Load, RunContext, RunningGame } from "./launcher.js";
import { Loader, type ExecutableFile } from "./loader.js";
import type { CodeCache } from "./strip-types.js";
import { actionOf, happen, type Action } from "./scenario/events.js";
import { stateFailures, timelineFailures } from "./scenario/expectations.js";
import { looseName, placeScripts, ScenarioError, type Placement } from "./scenario/placement.js";
import { populate } from "./scenario/populate.js";
import { checkNames, type Scenario } from "./scenario/scenario.js";
import type { EventData } from "./scenario/schema.js";
import { argumentOf, type Happening, type TimelineEntry } from "./timeline.js";
import { runawayMessage, Watchdog, type MemoryGauge } from "./watchdog.js";
import { updateContacts } from "./world/contacts.js";
import type { World } from "./world/world.js";

/** A converted program. */
export interface Executable {
  readonly launcher: Launcher;
  readonly dialect: string;
  readonly files: readonly ExecutableFile[];
  /** The user's own modules; the first is the entry. */
  readonly inputs: readonly [Module, ...Module[]];
  readonly startup: readonly Module[];
  readonly modules: readonly Module[];
  readonly folders: readonly SourceFolder[];
}

export interface SessionOptions {
  readonly scenario?: Scenario | undefined;
  readonly level?: Level | undefined;
  /** For a run without a level: a box to put walls round. */
  readonly enclosure?: Box | undefined;
  readonly blank?: boolean | undefined;
  /** In seconds. These two win over the scenario's. */
  readonly until?: number | undefined;
  readonly seed?: number | undefined;
  readonly frame?: number | undefined;
  /** The run is that of an original, which a port is compared with. A script may count on its engine's frames. */
  readonly isOriginal?: boolean | undefined;
  /** The player keeps the velocity that a script gives him, as he does without a level. */
  readonly isWeightless?: boolean | undefined;
  readonly memoryGauge?: MemoryGauge | undefined;
  readonly cache?: CodeCache | undefined;
  /** Gets the scripts' run-time warnings, the error that stops them, and the expectations that fail. */
  readonly diagnostics: Diagnostics;
  /** Is shown the world once all that happens at time 0 is done. */
  readonly started?: ((world: World) => void) | undefined;
  /** Hears of each entry as it happens. */
  observe(entry: TimelineEntry): void;
}

export interface SessionResult {
  /** The game time at which the run ended, in seconds. */
  readonly time: number;
  /** The statements that ran. */
  readonly reached: ReadonlySet<Span>;
  /** What the engine would have done and the run could not, each with the time when it first mattered, earliest first. */
  readonly lacks: ReadonlyMap<string, number>;
}

const DEFAULT_SECONDS = 60;
/** An entry of the timeline counts as this many turns of a loop, so that a runaway cannot flood the output. */
const COST_OF_ENTRY = 100;

/** Without the names that the loader gives to imported modules, as in `(0 , cog_1.hyde)`. */
function messageOf(failure: unknown): string {
  return (failure instanceof Error ? failure.message : String(failure)).replace(/\(0 , \w+\.(\w+)\)/g, "$1");
}

/** One run of a program, in a world, to a scenario. */
export class Session {
  readonly #program: Executable;
  readonly #options: SessionOptions;
  readonly #watchdog: Watchdog;
  readonly #loader: Loader;
  readonly #world: World | undefined;
  readonly #seed: number;
  readonly #timeline: TimelineEntry[] = [];
  readonly #lacks = new Map<string, number>();
  #game: RunningGame | undefined;
  #placements: readonly Placement[] = [];
  #agenda: { readonly at: number; act(): void }[] = [];
  #isStopped = false;

  constructor(program: Executable, options: SessionOptions) {
    this.#program = program;
    this.#options = options;
    const { runtime, guards } = program.launcher;
    this.#watchdog = new Watchdog(options.memoryGauge);
    // A copy would freeze the exports that the runtime reassigns, such as MOHAA's `level`.
    const guarded = Object.setPrototypeOf({ ...guards?.(this.#watchdog) }, runtime) as object;
    this.#loader = new Loader(program.files, guarded, this.#watchdog, options.cache);
    this.#seed = options.seed ?? options.scenario?.data.seed ?? 0;
    this.#world = options.blank ? undefined : populate(options.scenario?.data ?? {}, this.#seed, options.level);
    if (this.#world) this.#world.onEffect = (effect): void => this.#note({ type: "effect", ...effect });
    if (options.enclosure)
      this.#world?.walls.push(...wallsAround(options.enclosure).map((hull) => ({ hull, owner: undefined })));
    const [player] = this.#world?.entities ?? [];
    if (player) player.isWeightless = options.isWeightless === true;
    const placed = this.#world?.present.size ?? 0;
    this.#watchdog.countEntities = (): number => (this.#world?.present.size ?? 0) - placed;
  }

  /** Absent in the blank world. */
  get world(): World | undefined {
    return this.#world;
  }

  /** In seconds. */
  get time(): number {
    return (this.#game?.now ?? 0) / 1000;
  }

  run(): SessionResult {
    this.start();
    return this.finish();
  }

  /** Loads and places the scripts, and does all that happens at time 0. */
  start(): void {
    this.#guarded(() => this.#launch());
    if (this.#world) this.#options.started?.(this.#world);
  }

  /** Runs whole frames until this time is reached. */
  advanceTo(seconds: number): void {
    this.#guarded(() => {
      while (this.#game && this.time < seconds - 1e-9) this.#step(this.#game);
    });
  }

  /** Does the events of another scenario now, whatever their times. */
  perform(scenario: Scenario): void {
    this.#guarded(() => {
      this.#watchdog.startFrame();
      if (this.#knowsNames(scenario)) scenario.data.events?.forEach((_, index) => this.#happen(scenario, index));
    });
  }

  /** Runs to the scenario's end, or until nothing more can happen, and checks the expectations. */
  finish(): SessionResult {
    const { scenario, until = scenario?.data.until ?? DEFAULT_SECONDS } = this.#options;
    const game = this.#game;
    this.#guarded(() => {
      if (!game) return;
      const isOver = (): boolean => this.#agenda.length === 0 && game.idle && (this.#world?.idle ?? true);
      while (this.time < until && !isOver()) this.#step(game);
      scenario?.data.expect?.forEach(
        ({ at, entity }, index) => (!entity || at === undefined || at > this.time + 1e-9) && this.#expect(index),
      );
    });
    return { time: this.time, reached: this.#loader.reached, lacks: this.#lacks };
  }

  /** An error stops the run for good. */
  #guarded(work: () => void): void {
    try {
      if (!this.#isStopped) work();
    } catch (failure) {
      this.#isStopped = true;
      const runaway = runawayMessage(failure);
      const message = runaway ?? messageOf(failure);
      if (failure instanceof ScenarioError) this.#options.diagnostics.error("scenario", failure.span, message);
      else this.#report("error", runaway ? "runaway" : "run-time", message);
    }
  }

  #knowsNames(scenario: Scenario): boolean {
    const sources = this.#program.inputs.flatMap(({ id }) => id.source ?? []);
    return !this.#world || checkNames(scenario, this.#world, sources, this.#options.diagnostics);
  }

  #launch(): void {
    const { launcher, inputs, startup } = this.#program;
    const [loader, { scenario }] = [this.#loader, this.#options];
    if (scenario && !this.#knowsNames(scenario)) return;
    const placements = (this.#placements = placeScripts(inputs, this.#world, scenario));
    const load: Load = (onNull) => {
      loader.onNull = onNull;
      return startup.map((module) => ({ module, exports: loader.load(`${module.id.path}.ts`) }));
    };
    const game = (this.#game = launcher.launch(this.#context(placements), load, inputs[0]));
    placements.forEach((placement) => placement.checkAllUsed());

    const { events = [], expect = [] } = scenario?.data ?? {};
    this.#agenda = [
      ...events.map(({ at }, index) => ({ at, act: (): void => scenario && this.#happen(scenario, index) })),
      ...expect.flatMap(({ at, entity }, index) =>
        entity && at !== undefined ? { at, act: (): void => this.#expect(index) } : [],
      ),
    ].sort((a, b) => a.at - b.at);
    this.#endFrame(game);
  }

  #step(game: RunningGame): void {
    this.#watchdog.startFrame();
    game.step();
    this.#endFrame(game);
  }

  #endFrame(game: RunningGame): void {
    const [world, agenda] = [this.#world, this.#agenda];
    this.#loader.position = undefined;
    // An engine whose things move before its scripts run has moved the world already.
    if (this.time === 0 || world?.time !== this.time) world?.advanceTo(this.time);
    game.finishStep?.();
    while (agenda[0] && agenda[0].at <= this.time + 1e-9) agenda.shift()?.act();
  }

  #context(placements: readonly Placement[]): RunContext {
    const { frame, level, isOriginal } = this.#options;
    return {
      dialect: this.#program.dialect,
      seed: this.#seed,
      world: this.#world,
      frame,
      isOriginal,
      level,
      folders: this.#program.folders,
      modules: this.#program.modules,
      watchdog: this.#watchdog,
      position: () => this.#loader.position,
      placements,
      print: (text) => this.#note({ type: "print", text }),
      lack: (sentence) => void (this.#lacks.has(sentence) || this.#lacks.set(sentence, this.time)),
      trace: (call, args, known = !this.#world) =>
        this.#note({ type: "call", call, args: args.map(argumentOf), known }),
      warn: (message, span): void => {
        this.#watchdog.spend(COST_OF_ENTRY);
        this.#report("warning", "run-time", message, span);
      },
    };
  }

  #happen(scenario: Scenario, index: number): void {
    const [game, placements, event] = [this.#game, this.#placements, scenario.data.events?.[index]];
    if (!game || !event) return;
    const [action, subject] = actionOf(event);
    this.#loader.position = undefined;
    this.#note({ type: "event", event: action, subject });
    if (action !== "message" && action !== "set")
      return this.#befall(game, action, event, scenario.spanOf(["events", index, action]));
    const script = placements.find(({ name }) => event.to === undefined || looseName(name) === looseName(event.to));
    if (!script)
      throw new ScenarioError(`no script \`${event.to}\` is being run`, scenario.spanOf(["events", index, "to"]));
    const isTaken =
      action === "set"
        ? game.set?.(script, subject, event.value ?? true)
        : game.send(script, subject, event.params ?? []);
    if (!isTaken)
      throw new ScenarioError(
        `${script.name} has no ${action === "set" ? "variable" : "handler"} \`${subject}\``,
        scenario.spanOf(["events", index, action]),
      );
  }

  /** An entity that has left the level is passed over. */
  #befall(game: RunningGame, action: Action, event: EventData, span: Span): void {
    const world = this.#world;
    const names = [event[action] ?? "", event.by ?? "player"];
    const [subject, other] = names.map((name) => world?.find(name));
    for (const name of names.filter((each) => world?.hasHad(each) === false))
      this.#options.diagnostics.warning("scenario", span, `no script has spawned \`${name}\` by ${event.at} s`);
    if (!world || !subject) return;
    const occurrence = { action, subject, other, event };
    if (!game.perform?.(occurrence)) happen(world, occurrence);
    updateContacts(world);
  }

  #expect(index: number): void {
    const { scenario, diagnostics } = this.#options;
    const expectation = scenario?.data.expect?.[index];
    if (!expectation) return;
    const { entity, at = 0 } = expectation;
    let failures = entity
      ? this.#world
        ? stateFailures(expectation, this.#world)
        : ["the blank world has no entities"]
      : timelineFailures(expectation, this.#timeline);
    if (entity && at > this.time + 1e-9) failures = [`the run ended at ${this.time} s, before this time`];
    for (const message of failures) diagnostics.error("expectation", scenario.spanOf(["expect", index]), message);
  }

  #note(happening: Happening): void {
    const entry = { ...happening, time: this.time, position: this.#loader.position };
    this.#watchdog.spend(COST_OF_ENTRY);
    this.#watchdog.checkEntities();
    if (this.#options.scenario?.data.expect) this.#timeline.push(entry);
    this.#options.observe(entry);
  }

  #report(severity: "error" | "warning", code: string, message: string, place = this.#loader.position): void {
    const span = place ?? this.#program.inputs[0].id.source?.span(0);
    if (span) this.#options.diagnostics.add({ severity, code, message, span });
  }
}
