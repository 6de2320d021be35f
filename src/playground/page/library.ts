import { LANGUAGE_NAMES, LANGUAGES } from "../../pipeline/languages.js";
import type { Example, Workspace } from "../protocol.js";
import { byId, element } from "./dom.js";

/** Supplied by the build. */
declare const EXAMPLES: readonly Example[];

const FIRST = "cog/trap.cog";
const DRAFT = "xscript-draft";

/** The menu of examples. It also keeps the user's last edit, through a look at an example or a reload of the tab. */
export class Library {
  readonly #menu = byId("examples", HTMLSelectElement);
  readonly #draft = new Option("Your last edit", DRAFT);
  readonly #workspaces = new Map<string, Workspace>(EXAMPLES.map((example) => [keyOf(example), example]));

  constructor(onPick: (workspace: Workspace) => void) {
    const groups = LANGUAGE_NAMES.map((name) => {
      const options = EXAMPLES.filter(({ language }) => language === name).map(
        (one) => new Option(one.name, keyOf(one)),
      );
      return element("optgroup", { label: LANGUAGES[name].title }, ...options);
    });
    this.#draft.hidden = true;
    this.#menu.append(element("option", { value: "", hidden: true }, "Examples"), this.#draft, ...groups);
    this.#menu.value = FIRST;
    this.#menu.onchange = (): void => onPick(this.chosen);
    withStorage((storage) => {
      const stored = storage.getItem(DRAFT);
      if (stored) this.keep(JSON.parse(stored) as Workspace);
    });
  }

  get chosen(): Workspace {
    const workspace = this.#workspaces.get(this.#menu.value);
    if (!workspace) throw new Error(`there is no example ${this.#menu.value}`);
    return workspace;
  }

  /** The scenario, unless it came with an example. */
  ownScenario({ scenario }: Workspace): string | undefined {
    return EXAMPLES.some((example) => example.scenario === scenario) ? undefined : scenario;
  }

  deselect(): void {
    this.#menu.value = "";
  }

  keep(workspace: Workspace): void {
    this.#workspaces.set(DRAFT, workspace);
    Object.assign(this.#draft, { hidden: false, selected: true });
    withStorage((storage) => storage.setItem(DRAFT, JSON.stringify(workspace)));
  }
}

function keyOf({ language, name }: Example): string {
  return `${language}/${name}`;
}

function withStorage(use: (storage: Storage) => void): void {
  try {
    use(sessionStorage);
  } catch {
    // Storage that is full or forbidden costs only the draft's surviving a reload.
  }
}
