import { LANGUAGES } from "../../pipeline/languages.js";
import { describeCaveat, verifyPort, type Verdict } from "../../pipeline/verify.js";
import { tally } from "../../port/ledger.js";
import { describeHappening, placeOf, timelineJson, type TimelineEntry } from "../../simulate/timeline.js";
import { baseName, withoutExtension } from "../../source/paths.js";
import { printable, toFinding } from "../../source/report.js";
import { lineOf } from "../../source/source-file.js";
import { gatherSources, type InputOptions } from "../inputs.js";
import { portSources, type PortOptions } from "../porting.js";
import type { ReportOptions } from "../report.js";
import { loadSetting, type ScenarioOptions } from "../scenario-input.js";
import { counted, printJson, show } from "../terminal.js";

interface VerifyOptions extends InputOptions, ReportOptions, PortOptions, ScenarioOptions {
  readonly until?: number | undefined;
  readonly seed?: number | undefined;
}

function side(label: string, entry: TimelineEntry | undefined): string[] {
  if (!entry) return [`  ${label.padEnd(8)}  nothing of the kind`];
  const line = entry.position
    ? [`${" ".repeat(12)}${placeOf(entry)}: ${entry.position.file.lineText(lineOf(entry.position)).trim()}`]
    : [];
  return [
    `  ${label.padEnd(8)}  at ${entry.time.toFixed(3)} s: ${describeHappening(entry).replace(/^-> /, "")}`,
    ...line,
  ];
}

function describe(path: string, title: string, verdict: Verdict): string[] {
  const { agrees, difference, caveats, compared, lines, unreached } = verdict;
  const outcome = agrees
    ? `does the same (${counted(compared, "effect")} and printed lines compared)`
    : difference
      ? "differs"
      : "could not be compared";
  const missed =
    unreached.length > 0
      ? `; not line${unreached.length === 1 ? "" : "s"} ${unreached.slice(0, 12).join(", ")}${unreached.length > 12 ? " and more" : ""}`
      : "";
  return [
    `${path}: its port to ${title} ${outcome}.`,
    ...(difference ? [...side("original", difference.original), ...side("port", difference.port)] : []),
    ...caveats.map((use) => `  ${describeCaveat(use)}`),
    `  The scenario reached ${lines - unreached.length} of ${counted(lines, "line")} with code (${Math.round(lines > 0 ? 100 * (1 - unreached.length / lines) : 100)}%)${missed}.`,
  ];
}

export async function verify(options: VerifyOptions): Promise<number> {
  const sources = await gatherSources(options);
  const { diagnostics } = sources;
  const setting = await loadSetting(options, sources);
  const { ported } = setting ? await portSources(options, sources) : { ported: [] };
  const errors = diagnostics
    .files()
    .flatMap((file) => diagnostics.in(file))
    .filter(({ severity }) => severity === "error");
  show(errors);

  let isSound = errors.length === 0;
  const results = new Map<unknown, object>();
  // A scenario that is named after one of the scripts is about that one.
  const stemOf = (path: string): string => withoutExtension(baseName(path)).toLowerCase();
  const named = ported.filter(({ input }) => stemOf(input.path) === stemOf(options.scenario ?? ""));
  for (const { input, program, module, port } of named.length > 0 ? named : ported) {
    if (!module) continue;
    const verdict = await verifyPort(program, module, port, { ...options, scenario: setting?.scenario });
    const { agrees, difference, failures, compared, lines, unreached } = verdict;
    const counts = tally(port.uses);
    isSound &&= agrees && !(options.strict && counts.approximate + counts.manual > 0);
    show(failures);
    const sides = difference && {
      original: difference.original ? timelineJson(difference.original) : null,
      port: difference.port ? timelineJson(difference.port) : null,
    };
    results.set(input.file, {
      ok: agrees,
      port: counts,
      verify: { agrees, compared, lines, unreached, difference: sides ?? null },
    });
    if (!options.json)
      process.stdout.write(
        describe(input.file.path, LANGUAGES[options.to].title, verdict)
          .map((line) => `${printable(line)}\n`)
          .join(""),
      );
  }
  if (options.json)
    printJson({
      files: sources.files.map((file) => ({
        path: file.path,
        ok: ported.some(({ input }) => input.file === file),
        diagnostics: diagnostics.in(file).map(toFinding),
        ...results.get(file),
      })),
    });
  return isSound ? 0 : 1;
}
