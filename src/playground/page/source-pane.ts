import type { Language } from "../../ir/declarations.js";
import { LANGUAGE_NAMES, LANGUAGES } from "../../pipeline/languages.js";
import { baseName, withoutExtension } from "../../source/paths.js";
import type { Lines, Problem, Workspace } from "../protocol.js";
import { assistance } from "./assistance.js";
import { byId, element, fillSelect, fillTabs, remarkItem, sentence, type GoTo } from "./dom.js";
import { Editor } from "./editor.js";
import { guessLanguage, loneScript } from "./workspace.js";

const MOST_LISTED = 200;
const SEVERITIES = ["error", "warning", "note"] as const;

export interface SourceListener {
  /** The same file is open, with other text or in another dialect. */
  onEdit(change: Partial<Workspace>): void;
  /** The user's text has become another script. */
  onReplace(workspace: Workspace): void;
  onOpen(path: string): void;
  onSelect(lines: Lines): void;
  readonly goTo: GoTo;
}

/** The script's editor, with its files, language and problems. */
export class SourcePane {
  readonly editor: Editor;
  readonly #listener: SourceListener;
  readonly #current: () => Workspace;
  readonly #language = byId("language", HTMLSelectElement);
  readonly #dialect = byId("dialect", HTMLSelectElement);

  constructor(current: () => Workspace, listener: SourceListener) {
    this.#current = current;
    this.#listener = listener;
    this.editor = new Editor(byId("source"), {
      label: "Script",
      placeholder: "Type or paste a script, or drop a file.",
      extension: assistance(current),
      onEdit: (text, isFresh) => this.#edit(text, isFresh),
      onSelect: listener.onSelect,
    });
    fillSelect(
      this.#language,
      LANGUAGE_NAMES.map((name) => [name, LANGUAGES[name].title]),
    );
    this.#language.onchange = (): void => {
      const { files, open } = current();
      listener.onReplace(loneScript(files[open] ?? "", this.#language.value as Language, withoutExtension(open)));
    };
    this.#dialect.onchange = (): void => listener.onEdit({ dialect: this.#dialect.value || undefined });
  }

  reset(): void {
    const { language, dialect = "", files, open } = this.#current();
    const paths = Object.keys(files);
    fillTabs(
      byId("files"),
      paths.map((path) => [path, baseName(path)]),
      open,
      this.#listener.onOpen,
    );
    this.#language.value = language;
    this.#language.disabled = paths.length > 1;
    fillSelect(
      this.#dialect,
      [["", "auto"], ...LANGUAGES[language].dialects.map((name) => [name, name] as const)],
      dialect,
    );
    this.editor.load(files[open] ?? "", language);
    byId("problems").replaceChildren();
    byId("tally").textContent = "Checking…";
  }

  showProblems(problems: readonly Problem[], detected?: string): void {
    const { open, dialect } = this.#current();
    this.editor.showProblems(problems.filter(({ path }) => path === open));
    const groups = SEVERITIES.map((kind) => problems.filter(({ severity }) => severity === kind));
    const items = groups
      .flat()
      .slice(0, MOST_LISTED)
      .map((problem) => {
        const content = element("span", {}, sentence(problem.message), element("small", {}, ` ${problem.code}`));
        return remarkItem(problem.severity, content, problem, this.#listener.goTo);
      });
    byId("problems").replaceChildren(...items);
    const counts = groups.flatMap(({ length }, index) =>
      length > 0 ? `${length} ${SEVERITIES[index]}${length > 1 ? "s" : ""}` : [],
    );
    byId("tally").textContent = counts.join(", ") || "No problems";
    this.#dialect.options[0]?.replaceChildren(detected && !dialect ? `auto: ${detected}` : "auto");
  }

  #edit(text: string, isFresh: boolean): void {
    const { language, files, open } = this.#current();
    const hasGainedName = open === loneScript("", language).open && open !== loneScript(text, language).open;
    if ((isFresh || hasGainedName) && Object.keys(files).length === 1)
      this.#listener.onReplace(loneScript(text, guessLanguage(text) ?? language));
    else this.#listener.onEdit({ files: { ...files, [open]: text } });
  }
}
