import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { mentionAt, outline } from "../../src/editor/navigation.js";
import { complete, openCallAt } from "../../src/editor/typing.js";
import { LANGUAGE_NAMES, LANGUAGES } from "../../src/pipeline/languages.js";
import { SourceFile, textOf } from "../../src/source/source-file.js";
import { CURSOR } from "./client.js";
import { at } from "./support.js";

const RUNS = Number(process.env.RUNS ?? 25);

it.each(LANGUAGE_NAMES)(
  "%s: with the rest of its line cut off, each name is offered where it stood",
  async (language) => {
    const folder = `golden/${language}`;
    const scripts = readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((path) => path.endsWith(LANGUAGES[language].extension))
      .sort()
      .map((path) => [path, readFileSync(`${folder}/${path}`, "utf8")] as const);
    const check = async ([path, text]: readonly [string, string], pick: number, cutsFile: boolean) => {
      const { mod, file } = await at({ [path]: CURSOR + text });
      // What is declared further down may be cut off, and an entity's name may stand only once.
      const uses = mod.mentionsIn(file).filter(({ span, declares, definition: { kind, name, span: home } }) => {
        const isEarlier = home ? home.file !== file || home.start < span.start : kind === "function";
        return !declares && isEarlier && kind !== "file" && name.length === textOf(span).length;
      });
      const { span } = uses[pick % uses.length] ?? {};
      if (!span) return;
      const rest = cutsFile ? "" : file.text.slice(`${file.text}\n`.indexOf("\n", span.end));
      const cut = mod.change(new SourceFile(path, file.text.slice(0, span.start) + rest));
      const offered = complete(mod, cut, span.start).choices.map(({ name }) => name.toLowerCase());
      const where = `${path}: ${cut.lineText(cut.position(span.start).line)}`;
      expect(offered.includes(textOf(span).toLowerCase()), `${where}‸${textOf(span)}`).toBe(true);
      expect(() => [
        outline(mod, cut),
        mentionAt(mod, cut, span.start),
        openCallAt(mod, cut, span.start),
      ]).not.toThrow();
    };
    const property = fc.asyncProperty(fc.constantFrom(...scripts), fc.nat(), fc.boolean(), check);
    await fc.assert(property, { seed: 19, numRuns: RUNS, endOnFailure: true });
  },
);
