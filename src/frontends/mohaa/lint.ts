import { argumentRange } from "../../engines/mohaa/argument-counts.js";
import { commandsNamed, FIELD_NAMES, formsFor, SIGNAL_NAMES, type Command } from "../../engines/mohaa/classes.js";
import { GAME_TITLES, gameHas, GAMES, STOCK_FOLDERS, type Game } from "../../engines/mohaa/games.js";
import { STARTERS } from "../../engines/mohaa/intrinsics.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import { joinPath } from "../../source/paths.js";
import { textOf, type Span } from "../../source/source-file.js";
import { didYouMean } from "../../source/suggest.js";
import {
  constantText,
  isScope,
  walk,
  type CommandTerm,
  type FieldTerm,
  type LabelNode,
  type ScopeName,
  type Term,
} from "./ast.js";
import type { Mod, Script } from "./mod.js";
import { isGoto, type Start } from "./survey.js";
import { unsetLocals } from "./unset-locals.js";

export interface LintOptions {
  /** The game that the user named. */
  readonly game: Game | undefined;
  /** The game's own scripts were given, so a file that is not found is missing. */
  readonly hasBases: boolean;
  readonly diagnostics: Diagnostics;
}

export const SCOPE_CLASSES: Partial<Record<ScopeName, string>> = {
  local: "ScriptThread",
  group: "ScriptClass",
  level: "Level",
  game: "Game",
  parm: "Parm",
};

function counted(count: number): string {
  return `${count === 0 ? "no" : count} argument${count === 1 ? "" : "s"}`;
}

/** An argument such as the `-1` of `local.count -1`, which looks like half of a subtraction. */
function straySign(args: readonly Term[]): Term | undefined {
  return args.find((term, index) => {
    const before = args[index - 1];
    return before && before.kind !== "text" && before.kind !== "target" && textOf(term.span).startsWith("-");
  });
}

/** Sound aliases and lists of weapons share the extension, but no thread runs them: the game reads them for itself. */
function isCommandList({ labels, commands }: Script): boolean {
  return (
    labels.size === 0 &&
    commands.some(({ name }) => /^(?:alias(?:cache)?|weapon|ammo)$/.test(name)) &&
    commands.every(({ receiver }) => !receiver)
  );
}

/** Finds the mistakes that the game compiles, and shows only at run time or never. */
export class Lint {
  readonly #mod: Mod;
  readonly #options: LintOptions;
  /** The names of the fields that some input assigns, as they are spelt. */
  readonly #assigned = new Set<string>();
  /** One of those spellings for each name in lower case, by scope. */
  readonly #spellings = new Map<string, string>();

  constructor(mod: Mod, options: LintOptions) {
    this.#mod = mod;
    this.#options = options;
    for (const script of mod.inputs) {
      for (const field of script.fields.filter((term) => script.written.has(term))) {
        const key = keyOf(field, script);
        this.#assigned.add(key);
        // Another thread can read this one's locals as fields.
        if (script.passesLocal && isScope(field.owner, "local")) this.#assigned.add(`.${field.name}`);
        this.#spellings.set(key.toLowerCase(), field.name);
      }
    }
    const unread = mod.unread.flatMap(({ text }) => text.match(/(?:level|game|parm|group)?\.\w+(?=\s*=)/g) ?? []);
    for (const key of unread) this.#assigned.add(key);
  }

  script(script: Script): void {
    const isForOthers = isCommandList(script);
    for (const command of script.commands) {
      const start = script.starts.get(command);
      if (start) this.#start(script, start);
      else if (isGoto(command)) this.#label(script, command, constantText(command.args[0]));
      else if (!isForOthers) this.#command(command);
      this.#release(command);
    }
    const misspelt = new Set(script.fields.filter((field) => this.#spelling(field, script)));
    walk(script.body, (node) => node.kind === "target" && this.#target(node.span));
    if (script.passesLocal || !script.sound) return;
    const mayBeReached = this.#mod.inputs.some(({ usesPreviousThread }) => usesPreviousThread);
    for (const { field, known } of unsetLocals(script)) {
      if (misspelt.has(field) || (mayBeReached && this.#assigned.has(`.${field.name}`))) continue;
      const hint = this.#assigned.has(keyOf(field, script))
        ? "; each thread has its own locals, so pass it as an argument"
        : didYouMean(field.name, known);
      this.#warn("unset-local", field.span, `\`local.${field.name}\` is never set in this thread, so it is NIL${hint}`);
    }
  }

  #target(span: Span): void {
    const word = /^\$(self|local|level|group|game|parm)$/.exec(textOf(span))?.[1];
    if (word)
      this.#warn(
        "dollar-keyword",
        span,
        `\`$${word}\` is an entity whose targetname is "${word}"; write \`${word}\` without the \`$\``,
      );
  }

  #warn(code: string, span: Span, message: string): void {
    this.#options.diagnostics.warning(code, span, message);
  }

  #start(script: Script, { command, file, label }: Start): void {
    const [first] = command.args;
    if (!first)
      return this.#warn(
        "argument-count",
        command.nameSpan,
        `\`${command.name}\` needs a ${STARTERS.get(command.name)?.takesFile ? "file" : "label"}`,
      );
    if (typeof file === "symbol") return;
    const found = file === undefined ? { script } : this.#mod.find(script, file);
    if (found?.script && typeof label === "string") this.#label(found.script, command, label);
    if (found ?? file === undefined) return;
    const path = joinPath(file ?? "");
    const couldBeStock = STOCK_FOLDERS.has(path.toLowerCase().split("/")[0] ?? "") && /\.scr$/i.test(path);
    if (!couldBeStock || this.#options.hasBases) {
      this.#warn("missing-file", first.span, `there is no script \`${path}\`, so this does nothing`);
    }
  }

  #label(target: Script, command: CommandTerm, name: string | undefined): void {
    const [first, ...args] = command.args;
    if (name === undefined || !first) return;
    const label = target.labels.get(name);
    if (label) return this.#labelArguments(label, name, args);
    const place = target.file === first.span.file ? "this file" : target.gamePath;
    const hint = /\.scr$/i.test(name) ? "; `exec` runs a file" : didYouMean(name, target.labels.keys());
    this.#warn("missing-label", first.span, `${place} has no label \`${name}\`${hint}`);
  }

  /** Too few is a habit of the language, in which a missing argument is NIL. */
  #labelArguments({ parameters }: LabelNode, name: string, args: readonly Term[]): void {
    const extra = args[parameters.length];
    if (extra) this.#excess(args, extra, `\`${name}\` takes ${counted(parameters.length)}, and drops the rest`);
  }

  #excess(args: readonly Term[], extra: Term, message: string): void {
    const sign = straySign(args);
    const call = args
      .slice(0, -1)
      .find((term) => commandsNamed(textOf(term.span).toLowerCase()).some(({ result }) => result));
    const hint = call
      ? `; \`${textOf(call.span)}\` is only a word here, so put parentheses round it and its arguments`
      : "";
    if (!sign) return this.#warn("argument-count", extra.span, message + hint);
    this.#warn(
      "minus-spacing",
      sign.span,
      `this minus starts another argument, but ${message}; to subtract, write \`(a - b)\``,
    );
  }

  #command(command: CommandTerm): void {
    const { name, nameSpan, receiver, args, isValue } = command;
    const inForm = ({ result }: Command): boolean => (result !== undefined) === isValue;
    const declared = commandsNamed(name).filter(inForm);
    if (declared.length === 0) return;
    const scope = receiver ? (receiver.kind === "scope" ? receiver.name : undefined) : "local";
    const className = scope && SCOPE_CLASSES[scope];
    const forms = className ? formsFor(className, name).filter(inForm) : declared;
    if (forms.length > 0) this.#argumentCount(command, forms);
    else {
      const advice = receiver ? `is no command of \`${scope}\`` : "needs an object before it, such as `self`";
      this.#warn("wrong-receiver", nameSpan, `\`${textOf(nameSpan)}\` ${advice}, so this does nothing`);
    }
    const [signal] = args;
    if (name === "waittill" && signal?.kind === "text" && !SIGNAL_NAMES.has(signal.value)) {
      const message = `no object has the signal \`${signal.value}\`, so this does not wait`;
      this.#warn("missing-signal", signal.span, message + didYouMean(signal.value, SIGNAL_NAMES));
    }
  }

  #argumentCount({ name, nameSpan, args }: CommandTerm, forms: readonly Command[]): void {
    const { least, most } = argumentRange(name, forms);
    const extra = args[most];
    if (extra)
      this.#excess(args, extra, `\`${textOf(nameSpan)}\` takes ${least < most ? "at most " : ""}${counted(most)}`);
    else if (args.length < least)
      this.#warn(
        "argument-count",
        nameSpan,
        `\`${textOf(nameSpan)}\` needs ${least < most ? "at least " : ""}${counted(least)}`,
      );
  }

  #release({ name, nameSpan }: CommandTerm): void {
    const { game } = this.#options;
    if (!game || gameHas(game, name)) return;
    const others = GAMES.filter((other) => gameHas(other, name)).map((other) => GAME_TITLES[other]);
    const where = others.join(" and ") || "OpenMoHAA or a community patch";
    this.#warn("other-game", nameSpan, `${GAME_TITLES[game]} lacks \`${textOf(nameSpan)}\`; it is in ${where}`);
  }

  /** Gives whether it warned. */
  #spelling(field: FieldTerm, script: Script): boolean {
    const { name, span } = field;
    const key = keyOf(field, script);
    if (this.#assigned.has(key) || FIELD_NAMES.has(name)) return false;
    const other = this.#spellings.get(key.toLowerCase());
    // A map can give its entities any field, so the spelling on some other object says little.
    const isOwnSpelling = (term: FieldTerm): boolean =>
      term.name === other && script.written.has(term) && textOf(term.owner.span) === textOf(field.owner.span);
    if (!other || (key.startsWith(".") && !script.fields.some(isOwnSpelling))) return false;
    this.#warn(
      "case-mismatch",
      span,
      `\`${name}\` is never assigned, but \`${other}\` is; names of variables differ by case`,
    );
    return true;
  }
}

/** Locals belong to their file. An object that no keyword names could be any other. */
function keyOf({ owner, name }: FieldTerm, { id }: Script): string {
  if (isScope(owner, "local")) return `${id.path} local.${name}`;
  return owner.kind === "scope" && owner.name !== "self" ? `${owner.name}.${name}` : `.${name}`;
}
