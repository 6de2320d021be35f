import type { Diagnostics } from "../../../source/diagnostics.js";
import { ExpandedText, type MappedText } from "../../../source/expanded-text.js";
import type { SourceFile, Span } from "../../../source/source-file.js";
import { readArguments, readDefinition, skipComment } from "./macro-text.js";

export interface Macro {
  /** In lower case. Absent when the macro takes no argument list. */
  readonly parameters?: readonly string[] | undefined;
  readonly body: string;
  /** Of its name in the `define. */
  readonly span?: Span;
}

/** By name in lower case. */
export type Macros = Map<string, Macro>;

export interface PreprocessorOptions {
  /** Changed by the definitions that are met. Absent before UE3, which has only `#include`. */
  readonly macros: Macros | undefined;
  readonly diagnostics: Diagnostics;
  findInclude(path: string): SourceFile | undefined;
}

/** Text being expanded: a file, or a macro's body or argument. */
interface Source {
  readonly text: string;
  readonly arguments: ReadonlyMap<string, string>;
  blame(start: number, end: number): Span;
  keep(start: number, end: number): void;
  insert(text: string, origin: Span): void;
  include(file: SourceFile): void;
}

const DIRECTIVES = new Set(["if", "include", "isdefined", "notdefined", "undefine"]);
const SEPARATOR = "\uffff";
const MAX_DEPTH = 64;
const MAX_EXPANSION = 1 << 24;
const NO_ARGUMENTS: ReadonlyMap<string, string> = new Map();
const HASH_INCLUDE = /^[ \t]*#include[ \t]+"?([^\s"]+)"?/im;

/** Expands `#include` and UE3's macros. A file that has neither is given back as it is. */
export function preprocess(file: SourceFile, options: PreprocessorOptions): MappedText {
  if (!(options.macros && file.text.includes("`")) && !(/#include/i.test(file.text) && HASH_INCLUDE.test(file.text)))
    return file;
  const preprocessor = new Preprocessor(options);
  preprocessor.file(file);
  return preprocessor.output;
}

class Preprocessor {
  readonly output = new ExpandedText();
  readonly #options: PreprocessorOptions;
  #depth = 0;
  #openConditions = 0;
  #budget = MAX_EXPANSION;

  constructor(options: PreprocessorOptions) {
    this.#options = options;
  }

  file(file: SourceFile): void {
    this.#scan({
      text: file.text,
      arguments: NO_ARGUMENTS,
      blame: (start, end) => file.span(start, end),
      keep: (start, end) => this.output.copy(file.span(start, end)),
      insert: (text, origin) => this.output.insert(text, origin),
      include: (included) => this.file(included),
    });
  }

  #expand(text: string, values: ReadonlyMap<string, string>, use: Span): string {
    this.#budget -= text.length + 16;
    if (!text.includes("`")) return text;
    let result = "";
    this.#scan({
      text,
      arguments: values,
      blame: () => use,
      keep: (start, end) => (result += text.slice(start, end)),
      insert: (inserted) => (result += inserted),
      include: (file) => (result += this.#expand(file.text, NO_ARGUMENTS, use)),
    });
    this.#budget -= result.length;
    return result;
  }

  #scan(source: Source): void {
    const { text } = source;
    const { diagnostics, macros } = this.#options;
    if (this.#depth >= MAX_DEPTH || this.#budget < 0) {
      this.#budget = -1;
      return diagnostics.error("macro-loop", source.blame(0, 0), "this macro or include expands without end");
    }
    this.#depth++;
    const marks = /`(?:\{(\w+|#)\}|(\w+|#))|#include[ \t]+"?([^\s"]+)"?|\/[/*]|\\[\\"]|["\n\uffff]/gi;
    const conditions: { holds: boolean; span: Span }[] = [];
    const isActive = (): boolean => conditions.every(({ holds }) => holds);
    let kept = 0;
    let inString = false;
    for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
      const [found, braced, bare, hashPath] = mark;
      const name = braced ?? bare;
      if (found === '"' || found === "\n") inString = found === '"' && !inString;
      else if (found[0] === "/" && !inString) marks.lastIndex = skipComment(text, mark.index);
      if (found === SEPARATOR && !isActive()) source.insert(found, source.blame(0, 0));
      if (name === undefined ? hashPath === undefined || inString : !macros) continue;

      const key = name?.toLowerCase();
      // Messages hold placeholders that look like macros.
      if (
        inString &&
        key &&
        !macros?.has(key) &&
        !source.arguments.has(key) &&
        !DIRECTIVES.has(key) &&
        key !== "else" &&
        key !== "endif"
      )
        continue;
      if (isActive()) source.keep(kept, mark.index);
      const span = source.blame(mark.index, marks.lastIndex);
      if (key === "if") {
        const list = this.#arguments(source, marks, span);
        conditions.push({ holds: isActive() && this.#holds(source, list.join(","), span), span });
      } else if (key === "else" || key === "endif") {
        const open = conditions.pop();
        if (!open) diagnostics.error("macro", span, `this \`${key} has no \`if`);
        else if (key === "else") conditions.push({ ...open, holds: !open.holds });
      } else if (key === "define") this.#define(source, marks, span, isActive());
      else if (isActive() && name) this.#use(source, marks, name, mark.index);
      else if (isActive() && hashPath) this.#include(source, hashPath, span);
      kept = marks.lastIndex;
    }
    if (isActive()) source.keep(kept, text.length);
    for (const { span } of conditions) diagnostics.warning("macro", span, "this `if has no `endif");
    this.#depth--;
  }

  /** In a condition, a macro that is not defined is simply empty. */
  #holds(source: Source, condition: string, span: Span): boolean {
    this.#openConditions++;
    const value = this.#value(source, condition, span);
    this.#openConditions--;
    return value !== "";
  }

  #value(source: Source, text: string, span: Span): string {
    return this.#expand(text, source.arguments, span).trim();
  }

  /** A condition may span several arguments, which it empties and does not remove. */
  #values(source: Source, list: readonly string[], span: Span): readonly string[] {
    if (list.length === 0) return [];
    return this.#expand(list.join(SEPARATOR), source.arguments, span)
      .split(SEPARATOR)
      .map((text) => text.trim());
  }

  /** Reads an argument list, if one follows, and moves `cursor` past it. */
  #arguments({ text }: Source, cursor: RegExp, span: Span): readonly string[] {
    const opening = /^[ \t]*\(/.exec(text.slice(cursor.lastIndex, cursor.lastIndex + 40));
    if (!opening) return [];
    const list = readArguments(text, cursor.lastIndex + opening[0].length - 1);
    if (list) cursor.lastIndex = list.end;
    else this.#options.diagnostics.error("macro", span, "the arguments of this macro have no closing `)`");
    return list?.values ?? [];
  }

  #define({ text, blame }: Source, cursor: RegExp, span: Span, isActive: boolean): void {
    const heading = /[ \t]+(\w+)(?:\(([^)\n]*)\))?/y;
    heading.lastIndex = cursor.lastIndex;
    const [, name, list] = heading.exec(text) ?? [];
    if (name === undefined) return this.#options.diagnostics.error("macro", span, "`define needs a name");
    const { body, end } = readDefinition(text, heading.lastIndex);
    const parameters = list?.split(",").map((parameter) => parameter.trim().toLowerCase());
    const start = text.indexOf(name, cursor.lastIndex);
    const macro = { parameters, body, span: blame(start, start + name.length) };
    if (isActive) this.#options.macros?.set(name.toLowerCase(), macro);
    cursor.lastIndex = end;
  }

  #use(source: Source, cursor: RegExp, name: string, start: number): void {
    const { macros, diagnostics } = this.#options;
    const key = name.toLowerCase();
    const head = source.blame(start, cursor.lastIndex);
    const argument = source.arguments.get(key);
    if (argument !== undefined) return source.insert(argument, head);
    const macro = macros?.get(key);
    // Parentheses belong to a macro without parameters too, unless it stands for the name of a function.
    const isCalled = macro && !/\w$/.test(macro.body) && source.text.startsWith("(", cursor.lastIndex);
    const list = DIRECTIVES.has(key) || macro?.parameters || isCalled ? this.#arguments(source, cursor, head) : [];
    const span = source.blame(start, cursor.lastIndex);
    const values = this.#values(source, list, span);
    const subject = values[0]?.toLowerCase() ?? "";
    if (key === "include") this.#include(source, values[0] ?? "", span);
    else if (key === "undefine") macros?.delete(subject);
    else if (key === "isdefined" || key === "notdefined") {
      const isDefined = source.arguments.has(subject) ? source.arguments.get(subject) !== "" : macros?.has(subject);
      source.insert(isDefined === (key === "isdefined") ? "1" : "", span);
    } else if (macro) {
      const bound = new Map(macro.parameters?.map((parameter, index) => [parameter, values[index] ?? ""]));
      source.insert(this.#expand(macro.body, bound.set("#", String(values.length)), span), span);
    } else if (this.#openConditions === 0) {
      const advice = "it is read as a plain name. Name the folder with its .uci file with --base";
      diagnostics.warning("unknown-macro", span, `the macro \`${name} is not defined, so ${advice}`);
      source.insert(name, span);
    }
  }

  #include(source: Source, path: string, span: Span): void {
    const file = this.#options.findInclude(path.replaceAll('"', ""));
    if (!file) {
      const message = `cannot find the included file ${path}; name the folder that has it with --base`;
      return this.#options.diagnostics.warning("missing-include", span, message);
    }
    source.include(file);
    source.insert("\n", span);
  }
}
