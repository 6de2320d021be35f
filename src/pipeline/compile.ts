import type { Compilation, CompileRequest, InputFile } from "../frontends/frontend.js";
import type { Language } from "../ir/declarations.js";
import { lintFlow } from "../lint/flow.js";
import { checkForm, screenText } from "../lint/text.js";
import type { SourceFolder } from "../source/folder.js";
import { NO_MEMO, type Memo } from "../source/memo.js";
import { LANGUAGE_NAMES, LANGUAGES, supportFor } from "./languages.js";

export interface Input extends InputFile {
  readonly language: Language;
}

export interface Request extends CompileRequest {
  readonly inputs: readonly Input[];
}

/** The inputs of one language, and what its front end made of them. */
export interface Program extends Compilation {
  readonly language: Language;
  readonly inputs: readonly Input[];
  readonly folders: readonly SourceFolder[];
  readonly memo?: Memo | undefined;
}

/** Those of the inputs, and then the bases. */
export function foldersOf({ inputs, bases }: Pick<Request, "inputs" | "bases">): SourceFolder[] {
  return [...new Set([...inputs.map(({ folder }) => folder), ...bases])];
}

/** Runs the front end of each language among the inputs. */
export async function compile(request: Request): Promise<Program[]> {
  const programs: Program[] = [];
  for (const language of LANGUAGE_NAMES) {
    const { diagnostics, goal, memo = NO_MEMO } = request;
    const inputs = request.inputs.filter(
      ({ file, language: own }) =>
        own === language &&
        memo.recallWith(diagnostics, file, "screen", [language], (said) => screenText(file, language, said)),
    );
    const [first] = inputs;
    if (!first) continue;
    const frontend = await (await supportFor(language)).frontend();
    const dialect = LANGUAGES[language].dialects.find((name) => name === request.dialect);
    const compilation = diagnostics.isolate(first.file, () => frontend({ ...request, inputs, dialect }));
    for (const { file } of compilation ? [] : inputs.slice(1)) {
      diagnostics.error(
        "internal-error",
        file.span(0),
        `this file was not read, because of the failure reported in ${first.file.path}`,
      );
    }
    if (goal !== "convert") for (const { file } of inputs) checkForm(file, language, diagnostics);
    for (const module of goal === "check" ? (compilation?.modules ?? []) : []) {
      const { origin, source } = module.id;
      if (origin === "input" && source && !diagnostics.hasErrors(source))
        diagnostics.isolate(source, () =>
          memo.recallWith(diagnostics, module, "lint", [], (said) => lintFlow(module, said)),
        );
    }
    programs.push({
      ...(compilation ?? { dialect: dialect ?? "unknown", modules: [] }),
      language,
      memo,
      inputs,
      folders: foldersOf({ ...request, inputs }),
    });
  }
  return programs;
}
