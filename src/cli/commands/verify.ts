import { LANGUAGES } from "../../pipeline/languages.js";
import { isAbout } from "../../pipeline/port.js";
import { describeCaveat, OUTCOME_PHRASES, verifyPort, type Verdict } from "../../pipeline/verify.js";
import { tally } from "../../port/ledger.js";
import { describeHappening, placeOf, timelineJson, type TimelineEntry } from "../../simulate/timeline.js";
import { printable, toFinding } from "../../source/report.js";
import { lineOf } from "../../source/source-file.js";
import { gatherSources, type InputOptions } from "../inputs.js";
import { memoryGauge } from "../memory.js";
import { portSources, type PortOptions } from "../porting.js";
import type { ReportOptions } from "../report.js";
import { loadSurroundings, type ScenarioOptions } from "../scenario-input.js";
import { counted, printJson, show } from "../terminal.js";

interface VerifyOptions extends InputOptions, ReportOptions, PortOptions, ScenarioOptions {
  readonly until?: number | undefined;
  readonly seed?: number | undefined;
}

const MOST_GAPS = 12;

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
  const { outcome, difference, caveats, gaps, omissions, compared, lines, unreached } = verdict;
  const count = outcome === "same" ? ` (${counted(compared, "effect")} and printed lines compared)` : "";
  const missed =
    unreached.length > 0
      ? `; not line${unreached.length === 1 ? "" : "s"} ${unreached.slice(0, 12).join(", ")}${unreached.length > 12 ? " and more" : ""}`
      : "";
  return [
    `${path}: its port to ${title} ${OUTCOME_PHRASES[outcome]}${count}.`,
    ...(difference ? [...side("original", difference.original), ...side("port", difference.port)] : []),
    ...caveats.map((use) => `  ${describeCaveat(use)}`),
    ...(difference ? [] : gaps.slice(0, MOST_GAPS).map(({ text }) => `  ${text}`)),
    ...(!difference && gaps.length > MOST_GAPS ? [`  And ${gaps.length - MOST_GAPS} more such.`] : []),
    ...(difference ? [] : omissions.map((text) => `  ${text}`)),
    `  The scenario reached ${lines - unreached.length} of ${counted(lines, "line")} with code (${Math.round(lines > 0 ? 100 * (1 - unreached.length / lines) : 100)}%)${missed}.`,
  ];
}

export async function verify(options: VerifyOptions): Promise<number> {
  const sources = await gatherSources(options);
  const { diagnostics } = sources;
  const setting = await loadSurroundings(options, sources);
  const { ported } = setting ? await portSources(options, sources, setting) : { ported: [] };
  const errors = diagnostics
    .files()
    .flatMap((file) => diagnostics.in(file))
    .filter(({ severity }) => severity === "error");
  show([...new Set([...sources.optionFiles.flatMap((file) => diagnostics.in(file)), ...errors])]);

  let isSound = errors.length === 0;
  const results = new Map<unknown, object>();
  const named = ported.filter(({ input }) => setting?.scenario && isAbout(setting.scenario, input));
  for (const { input, program, port } of (named.length > 0 ? named : ported).filter(({ module }) => module)) {
    const verdict = await verifyPort(program, port, { ...options, memoryGauge });
    const { outcome, gaps, difference, failures, compared, lines, unreached } = verdict;
    const agrees = outcome === "same";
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
      verify: {
        agrees,
        verdict: outcome,
        missing: gaps.map(({ text }) => text),
        omitted: verdict.omissions,
        compared,
        lines,
        unreached,
        difference: sides ?? null,
      },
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
