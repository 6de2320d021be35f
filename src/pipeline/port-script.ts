import type { Language } from "../ir/declarations.js";
import { mapAssets } from "../port/assets.js";
import { withCast, withLevelValues } from "../port/cast.js";
import { commonExcuses, type Excuse } from "../port/excuses.js";
import { Ledger, type Use } from "../port/ledger.js";
import { link } from "../port/link/index.js";
import { inConcepts, isConcurrent, lowerForTarget } from "../port/lower.js";
import type { Mapping } from "../port/mapping.js";
import { Methods } from "../port/methods.js";
import { RecipeFile } from "../port/recipes/entries.js";
import type { Units } from "../engines/units.js";
import { portReport } from "../port/report.js";
import type { Room } from "../port/room.js";
import { Refusal, TooLarge, type Script } from "../port/script.js";
import type { Setting } from "../port/setting.js";
import type { SharedPart } from "../port/shared-files.js";
import type { PortedFile, Target } from "../port/target.js";
import { withToDoMarks } from "../port/to-do-marks.js";
import { scenarioText } from "../simulate/scenario/write.js";
import { Diagnostics } from "../source/diagnostics.js";
import { baseName, withoutExtension } from "../source/paths.js";
import { lineOf, SourceFile, type Span } from "../source/source-file.js";
import { compile, type Program } from "./compile.js";
import { noteLostText } from "./game-file.js";
import { LANGUAGES, supportFor } from "./languages.js";
import { playedOn } from "./played.js";
import { scenarioForPort } from "./port-scenario.js";
import type { Surroundings } from "./setting.js";
import { textRequest } from "./text-request.js";

export interface PortRequest extends Surroundings {
  readonly to: Language;
  readonly toDialect?: string | undefined;
  readonly mapping?: Mapping | undefined;
  /** Each port keeps its helpers, for a reader who gets only one text. */
  readonly standsAlone?: boolean | undefined;
  readonly diagnostics: Diagnostics;
}

export interface TextFile extends Pick<PortedFile, "merge">, Partial<Pick<SharedPart, "shared" | "home">> {
  /** Relative to the folder of the port. */
  readonly path: string;
  readonly text: string;
}

/** The level that a port is tried in, and what it was made from. */
export interface PortedRoom {
  readonly room: Room;
  /** The level, and then its definitions. */
  readonly files: readonly TextFile[];
  readonly scenario: TextFile;
  /** The room's, and those of every target. */
  readonly excuses: readonly Excuse[];
  /** The script pushes the player, who has no weight where the original runs without a level. */
  readonly isWeightless: boolean;
}

export interface Port {
  readonly source: SourceFile;
  /** The other scripts that it is the port of, since they talk to that one. */
  readonly company?: readonly SourceFile[];
  readonly dialect: string;
  /** The first is the one to run. */
  readonly files: readonly PortedFile[];
  readonly uses: readonly Use[];
  /** Those of the original. Where no scenario was given, it has the starter one. */
  readonly surroundings: Surroundings;
  /** These two are absent when the script is kept in its own language. */
  readonly report?: string;
  readonly room?: PortedRoom | undefined;
}

const targets = new Map<string, Promise<Target>>();

export async function targetFor(language: Language, dialect: string | undefined): Promise<Target> {
  const key = `${language} ${dialect}`;
  const support = await supportFor(language);
  const target = targets.get(key) ?? support.target(dialect);
  targets.set(key, target);
  return target;
}

export interface Original {
  readonly source: SourceFile;
  readonly units: Units;
  readonly setting: Setting;
  /** That setting, with those of the scripts to link it with. */
  readonly company?: readonly Setting[];
}

/** Makes the neutral script, in the units of the engine that it comes from. */
type Raise = (ledger: Ledger, methods: Methods, setting: Setting) => Script;

/** Undefined after an internal error, which has been reported. */
export type Outcome = Port | Refusal | undefined;

export async function portScript(original: Original, raise: Raise, request: PortRequest): Promise<Port | undefined> {
  return announce(await attemptPort(original, request, raise), original.source, request);
}

export function within(source: SourceFile, span: Span | undefined): Span {
  return span?.file === source ? span : source.span(0);
}

export function announce(outcome: Outcome, source: SourceFile, { diagnostics }: PortRequest): Port | undefined {
  if (outcome instanceof Refusal) {
    diagnostics.error("port-refused", within(source, outcome.span), outcome.message);
    return undefined;
  }
  for (const { fidelity, span, reasons } of outcome?.uses ?? []) {
    if (fidelity === "manual")
      diagnostics.warning(
        "port-manual",
        outcome?.company?.includes(span.file) ? span : within(source, span),
        `left to do by hand: ${reasons.join("; ")}`,
      );
  }
  return outcome;
}

export async function attemptPort(original: Original, request: PortRequest, raise: Raise): Promise<Outcome> {
  const whole = await portedAs("one script", original, request, raise);
  const { capacity } = await targetFor(request.to, request.toDialect);
  return whole instanceof TooLarge && capacity ? portedAs("several", original, request, raise) : whole;
}

async function portedAs(
  form: "one script" | "several",
  { source, setting, company = [setting], ...original }: Original,
  request: PortRequest,
  raise: Raise,
): Promise<Outcome> {
  const { to, toDialect, mapping, diagnostics, scenario, level } = request;
  const [target, format] = [await targetFor(to, toDialect), await (await supportFor(to)).levels()];
  const units = { ...original.units, metresPerUnit: original.units.metresPerUnit * (mapping?.scale ?? 1) };
  const outcome = diagnostics.isolate(source, (): Port | Refusal => {
    const [ledger, methods] = [new Ledger(), new Methods(target)];
    try {
      const members = company.map((own) => ({
        setting: own,
        script: inConcepts(withLevelValues(raise(ledger, methods, own), own), units, ledger, methods),
      }));
      const others = [...new Set(company.flatMap(({ module }) => module.id.source ?? []))].filter(
        (file) => company.length > 1 && file !== source,
      );
      const raised = link(members, setting, ledger);
      const { script, assets } = mapAssets(raised, mapping?.assets, target.assetName);
      noteLostText(script, to, ledger);
      const staged = withCast(script, setting, units, ledger, source.span(0));
      const [{ cast }, lowered] = [staged, lowerForTarget(staged, units, methods, ledger, form === "several")];
      const emitted = target.emit({ ...lowered, standsAlone: request.standsAlone }, ledger);
      const { wiring, room } = emitted;
      // A helper of ours stands for the places that use it, and those are counted.
      const uses = ledger.uses().filter(({ span }) => !(span.file instanceof RecipeFile));
      const unmarked = uses.filter((use) => use.fidelity === "manual" && !ledger.isMarked(use));
      const files = withToDoMarks(emitted.files, unmarked, LANGUAGES[to].commentMark);

      const stem = `rooms/${to}/${withoutExtension(baseName(files[0]?.path ?? ""))}`;
      const levelFiles = room ? format.write({ ...room, path: stem }) : [];
      const forPort =
        room &&
        scenarioForPort(scenario?.data ?? { version: 1 }, {
          ...emitted,
          fixtures: new Map(lowered.variables.map(({ symbol, fixture }) => [symbol, fixture])),
          room,
          setting,
          level: baseName(levelFiles[0]?.path ?? ""),
        });
      const ported = forPort && {
        room,
        files: levelFiles,
        excuses: [...(room.excuses ?? []), ...commonExcuses(cast)],
        isWeightless:
          !level && ["setVelocity", "addVelocity"].some((use) => cast.roles.get(setting.player)?.uses.has(use)),
        scenario: {
          path: `${stem}.yaml`,
          text: scenarioText(forPort, `The scenario of ${baseName(source.path)}, for its port.`),
        },
      };
      const report = portReport({
        source: baseName(source.path),
        company: others.map(({ path }) => baseName(path)),
        target: target.title,
        files: [...files, ...levelFiles].map(({ path }) => path),
        uses,
        isConcurrent: isConcurrent(script),
        assets,
        room,
        wiring,
      });
      return {
        source,
        company: others,
        dialect: target.dialect,
        files,
        uses,
        report,
        room: ported,
        surroundings: { scenario, level },
      };
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure;
      const Kind = failure instanceof TooLarge ? TooLarge : Refusal;
      return new Kind(failure.span, `this cannot be ported to ${target.title}: ${failure.message}`);
    }
  });
  return !outcome || outcome instanceof Refusal ? outcome : checked(outcome, to, target.title);
}

/** Reads a port back through its own language's front end. */
export async function readBack(
  { files, dialect, room }: Port,
  language: Language,
  goal: "check" | "convert",
): Promise<{ program: Program | undefined; diagnostics: Diagnostics }> {
  const request = textRequest(
    Object.fromEntries([...files, ...(room?.files ?? [])].map(({ path, text }) => [path, text])),
    { from: language, dialect },
    goal,
    goal === "convert",
  );
  const played = room && goal === "convert" ? playedOn({ level: room.room }) : undefined;
  const [program] = await compile({ ...request, played });
  return { program, diagnostics: request.diagnostics };
}

/** The target's checker knows its limits, so it has the last word on whether a port fits. */
export async function checked(port: Port, language: Language, title: string): Promise<Port | Refusal> {
  const { diagnostics: found } = await readBack(port, language, "check");
  const faults = found.files().flatMap((file) => found.in(file));
  const fault = faults.find(
    ({ severity, code }) => severity === "error" || code === "engine-limit" || code === "unknown-verb",
  );
  if (!fault) return port;
  const origin = port.files.find(({ path }) => path === fault.span.file.path)?.origins[lineOf(fault.span) - 1];
  const [span, message] = [within(port.source, origin), `${title} would not take this port: ${fault.message}`];
  if (fault.code === "engine-limit") return new TooLarge(span, message);
  return new Refusal(span, `${message} in \`${fault.span.file.lineText(lineOf(fault.span)).trim().slice(0, 100)}\``);
}
