import { readFileSync } from "node:fs";
import type { Language } from "../../ir/declarations.js";
import { asGameFile } from "../../pipeline/game-file.js";
import { withSharedFiles } from "../../pipeline/shared-files.js";
import { tally } from "../../port/ledger.js";
import { statOf } from "../file-system.js";
import type { Sources } from "../inputs.js";
import { Placing } from "../placing.js";
import { portSources } from "../porting.js";
import { report } from "../report.js";
import { loadSurroundings } from "../scenario-input.js";
import { say } from "../terminal.js";
import type { ConvertOptions } from "./convert.js";

function earlierText(path: string): string | undefined {
  return statOf(path)?.isFile() ? readFileSync(path, "latin1").replaceAll("\r", "") : undefined;
}

export async function convertToEngine(options: ConvertOptions & { to: Language }, sources: Sources): Promise<number> {
  const surroundings = await loadSurroundings(options, sources);
  if (!surroundings) {
    const { diagnostics, files } = sources;
    for (const file of files)
      diagnostics.error("scenario", file.span(0), "this was not ported, because its level or scenario has mistakes");
  }
  const { programs, ported } = surroundings
    ? await portSources({ ...options, standsAlone: options.stdout }, sources, surroundings)
    : { programs: [], ported: [] };
  const { codePage } = sources.disk;
  const distinct = [...new Set(ported.map(({ port }) => port))];
  const placing = new Placing(options, sources);
  const outputs = ported.map(({ input: { file }, outputs: own }) =>
    own.map((output) => ({ ...output, source: file, path: placing.locate(output.path, file) })),
  );
  const claims = withSharedFiles(outputs, earlierText)
    .flat()
    .map((output) => ({
      ...output,
      content: /\.(md|yaml)$/.test(output.path) ? output.text : asGameFile(output.text, options.to, codePage),
    }));
  if (options.stdout) {
    const text = distinct.flatMap(({ files }) => files.map((file) => file.text)).join("\n");
    process.stdout.write(codePage && !process.stdout.isTTY ? asGameFile(text, options.to, codePage) : text);
  } else {
    // Ports may share a file that is the same for each.
    placing.contested([...new Map(claims.map((claim) => [`${claim.path}\n${claim.text}`, claim])).values()]);
    for (const { path, content, source } of claims)
      if (!sources.diagnostics.hasErrors(source)) placing.write(path, content, source, "last");
  }

  const ports = new Map(ported.map(({ input, port }) => [input.file, tally(port.uses)]));
  const status = report({ verb: "Ported", sources, programs, outputs: placing.outputs, ports }, options);
  const { exact, approximate, manual } = tally(distinct.flatMap(({ uses }) => uses));
  const reports = distinct.filter((port) => port.report !== undefined);
  if (reports.length > 0)
    say(
      `${exact} exact, ${approximate} approximate, ${manual} to do by hand.${options.stdout ? "" : ` See the report beside ${reports.length === 1 ? "the" : "each"} port.`}`,
    );
  if (!options.strict || approximate + manual === 0) return status;
  say("--strict allows only what is exact.");
  return 1;
}
