// No script is left out without a word.
import type { Input } from "../pipeline/compile.js";
import { readSource } from "../source/decode.js";
import type { Diagnostics } from "../source/diagnostics.js";
import { baseName } from "../source/paths.js";
import { DiskFolder } from "./disk.js";
import { attempt, isWithin } from "./file-system.js";
import { hasStamp } from "./stamp.js";
import { counted } from "./terminal.js";

const MOST_NAMED = 3;

/** Says at each input which other packed script of that name, with other text, a game would have to choose between. */
export function noteNamesakes(inputs: readonly Input[], diagnostics: Diagnostics): void {
  for (const { file, folder, path, lone } of inputs) {
    for (const other of folder instanceof DiskFolder && !lone ? folder.namesakes(path) : []) {
      if (attempt(() => readSource("", other.read(), file.form.codePage).text) === file.text) continue;
      const at = file.span(0);
      if (other.shown === file.path)
        diagnostics.warning("same-name", at, "the archive has two entries of this name; only the later one is read");
      else if (other.shown.toLowerCase() === file.path.toLowerCase())
        diagnostics.warning("same-name", at, `${other.shown} differs in letter case alone; a game finds only one`);
      else diagnostics.note("overrides", at, `this takes the place of ${other.shown}, which is not read`);
    }
  }
}

/**
 * The ports of an earlier run that a search of a folder has found: those in the output folder, and those among scripts
 * that they could have been made from. A folder of nothing but ports is a mod like any other.
 */
export function earlierPorts(inputs: readonly Input[], outDir: string | undefined): Input[] {
  const stamped = new Set(inputs.filter(({ file, lone }) => !lone && hasStamp(file.text)));
  const originals = inputs.filter((input) => !stamped.has(input));
  const languages = [...new Set(originals.map(({ language }) => language))];
  const names = new Set(originals.map(({ path }) => baseName(path)));
  const isInOutput = ({ file, folder }: Input): boolean =>
    outDir !== undefined &&
    isWithin(outDir, file.path) &&
    folder instanceof DiskFolder &&
    !isWithin(outDir, folder.root);
  return [...stamped].filter(
    (port) => languages.some((other) => other !== port.language) || names.has(baseName(port.path)) || isInOutput(port),
  );
}

/** As in "Passed over 4 files that ...: a, b, c and 1 more." */
export function passedOver(paths: readonly string[], noun: string, why: string): string[] {
  const more = paths.length > MOST_NAMED ? ` and ${paths.length - MOST_NAMED} more` : "";
  const names = paths.slice(0, MOST_NAMED).join(", ");
  return paths.length === 0 ? [] : [`Passed over ${counted(paths.length, noun)} ${why}: ${names}${more}.`];
}
