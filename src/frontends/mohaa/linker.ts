import { NameScope } from "../../ir/names.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { DYNAMIC, VOID } from "../../ir/types.js";
import { baseName } from "../../source/paths.js";
import { constantText, isScope, type CommandTerm } from "./ast.js";
import type { Mod, Script } from "./mod.js";
import { COMPUTED, isGoto, type Start } from "./survey.js";
import { THREAD_FIELDS } from "./unset-locals.js";

/** A symbol whose types inference has yet to settle. */
export type Draft<Symbol> = { -readonly [Key in keyof Symbol]: Symbol[Key] };
export type FunctionDraft = Draft<FunctionSymbol> & { parameters: Draft<VariableSymbol>[] };

/** What a file offers to the others, which is known before its code is translated. */
export interface Outline {
  readonly functions: ReadonlyMap<string, FunctionDraft>;
  /** Where `exec` starts. It is the first label's function if no code comes before that. */
  readonly top: FunctionDraft;
  /** The name of the constant that describes the file to the runtime. */
  readonly constant: string;
}

/** What the files that are translated together know of each other. */
export class Linker {
  readonly #mod: Mod;
  readonly #outlines = new Map<Script, Outline>();
  readonly #strings = new Set<string>();
  /** Files in which a thread is started at a label that is only known at run time. */
  readonly #open = new Set<Script>();
  /** Files whose threads can be held by another thread. */
  readonly #exposed = new Set<Script>();
  /** The fields that are used on anything that could be a thread. */
  readonly #looseFields = new Set<string>();
  /** The labels that one thread may send another to. */
  readonly #sentTo = new Set<string | typeof COMPUTED>();

  constructor(mod: Mod, scripts: readonly Script[]) {
    this.#mod = mod;
    for (const script of scripts) {
      this.#outlines.set(script, outline(script));
      script.strings.forEach((text) => this.#strings.add(text));
      if (script.passesLocal || script.usesPreviousThread) this.#exposed.add(script);
      for (const file of script.openedFiles) {
        for (const target of file === COMPUTED ? scripts : [mod.find(script, file)?.script])
          if (target) this.#open.add(target);
      }
      for (const command of script.commands)
        if (command.name === "goto" && !isGoto(command)) this.#sentTo.add(constantText(command.args[0]) ?? COMPUTED);
      const starts = [...script.starts.values()];
      for (const start of starts) {
        const target = this.#fileOf(script, start);
        if (target && start.label === COMPUTED) this.#open.add(target);
        if (target && script.usesPreviousThread) this.#exposed.add(target);
      }
      const selfCanBeThread = starts.some(({ command }) => isScope(command.receiver, "local"));
      for (const { owner, name } of script.fields) {
        const isFixed =
          owner.kind === "target" || (owner.kind === "scope" && !(owner.name === "self" && selfCanBeThread));
        if (!isFixed) this.#looseFields.add(name);
      }
    }
  }

  outlineOf(script: Script): Outline {
    return this.#outlines.get(script) ?? outline(script);
  }

  /** The function that a command starts, if it is among those translated. */
  callee(script: Script, command: CommandTerm): FunctionDraft | undefined {
    const start = script.starts.get(command);
    const target = start && this.#fileOf(script, start);
    const known = target && this.#outlines.get(target);
    if (!start || !known || start.label === COMPUTED) return undefined;
    // Naming one's own file opens a new group, which the runtime can tell only from the name.
    if (target === script && start.file !== undefined && script.usesGroup && !command.receiver) return undefined;
    return start.label === undefined ? known.top : known.functions.get(start.label);
  }

  /** Whether anything may start the label other than a `thread` or `waitthread` that names it in its own file. */
  isNamedElsewhere(script: Script, label: string): boolean {
    return this.#open.has(script) || this.#strings.has(label) || (this.#sentTo.has(COMPUTED) && this.isExposed(script));
  }

  /** Whether a `local.` variable must be a field of the thread, where others can see it. */
  isShared(script: Script, variable: string): boolean {
    if (THREAD_FIELDS.has(variable)) return true;
    // A thread that is sent to a label starts that label's function, and has to take all its variables along.
    const mayBeSent = (): boolean => [...this.#sentTo].some((label) => label === COMPUTED || script.labels.has(label));
    return this.#exposed.has(script) && (this.#looseFields.has(variable) || mayBeSent());
  }

  isExposed(script: Script): boolean {
    return this.#exposed.has(script);
  }

  #fileOf(script: Script, { file }: Start): Script | undefined {
    return file === undefined ? script : file === COMPUTED ? undefined : this.#mod.find(script, file)?.script;
  }
}

function outline({ id, labels, body }: Script): Outline {
  const names = new NameScope();
  const draft = (name: string, parameters: readonly string[]): FunctionDraft => ({
    kind: "function",
    name: names.claim(name),
    parameters: parameters.map((name) => ({ kind: "variable", name, type: DYNAMIC, storage: "parameter" })),
    result: VOID,
    storage: "global",
    module: id,
  });
  const functions = new Map(
    [...labels].map(([name, { parameters }]) => [
      name,
      draft(
        name,
        parameters.map((term) => ("name" in term ? term.name : "")),
      ),
    ]),
  );
  let first = body;
  while (first.kind === "block" && first.body[0]) first = first.body[0];
  const [opening] = first.kind === "label" ? functions.values() : [];
  return { functions, top: opening ?? draft(baseName(id.path), []), constant: names.claim("script") };
}
