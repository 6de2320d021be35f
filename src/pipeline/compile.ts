import type { Compilation, CompileRequest, InputFile } from "../frontends/frontend.js";
import type { Language } from "../ir/declarations.js";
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
}

/** Runs the front end of each language among the inputs. */
export async function compile(request: Request): Promise<Program[]> {
  const programs: Program[] = [];
  for (const language of LANGUAGE_NAMES) {
    const inputs = request.inputs.filter((input) => input.language === language);
    const [first] = inputs;
    if (!first) continue;
    const frontend = await (await supportFor(language)).frontend();
    const dialect = LANGUAGES[language].dialects.find((name) => name === request.dialect);
    const { diagnostics } = request;
    const compilation = diagnostics.isolate(first.file, () => frontend({ ...request, inputs, dialect }));
    for (const { file } of compilation ? [] : inputs.slice(1)) {
      diagnostics.error(
        "internal-error",
        file.span(0),
        `this file was not read, because of the failure reported in ${first.file.path}`,
      );
    }
    programs.push({ ...(compilation ?? { dialect: dialect ?? "unknown", modules: [] }), language, inputs });
  }
  return programs;
}
