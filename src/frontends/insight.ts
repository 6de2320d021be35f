// What a front end tells an editor. No other command loads any of it.
import type { Documentation } from "../engines/documentation.js";
import type { Memo } from "../source/memo.js";
import type { SourceFile, Span } from "../source/source-file.js";
import type { CompileRequest } from "./frontend.js";

export type NameKind =
  | "class"
  | "struct"
  | "enum"
  | "enumMember"
  | "constant"
  | "macro"
  | "field"
  | "variable"
  | "parameter"
  | "function"
  | "method"
  | "event"
  | "state"
  | "namespace"
  | "file"
  | "keyword";

/** What a name stands for. */
export interface Definition {
  /** The same in every answer about the same texts. A function shares it with its overrides. */
  readonly key: string;
  readonly name: string;
  readonly kind: NameKind;
  /** Its declaration in one line of the language. */
  readonly signature: string;
  /** The parts of the signature that are parameters, if it can be called. */
  readonly parameters?: readonly string[] | undefined;
  /** The class, or whatever else holds it. */
  readonly owner?: string | undefined;
  /** What the engine's documentation says. */
  readonly sentence?: string | undefined;
  /** Its name where it is declared. Absent for the engine's own. */
  readonly span?: Span | undefined;
  /** Nothing outside this can name it. */
  readonly within?: Span | undefined;
  /** Why it cannot be renamed, as the end of a sentence about it. */
  readonly fixed?: string | undefined;
  /** The game or a level may use it by name, and surely does unless the scripts both declare and use it. */
  readonly isExposed?: boolean | undefined;
  /** Each use of it is found, so the same word anywhere else is something else. */
  readonly isTraceable?: boolean | undefined;
}

/** A place where a name stands. */
export interface Mention {
  readonly span: Span;
  readonly definition: Definition;
  /** It is declared here or, in a language without declarations, assigned. */
  readonly declares?: boolean;
  /** The whole declaration, if it belongs in the file's outline. */
  readonly extent?: Span | undefined;
}

/** The start of a word that is being typed. */
export interface Cursor {
  readonly file: SourceFile;
  readonly offset: number;
  /** The last few lines up to there, with comments and the insides of finished strings blanked. */
  readonly before: string;
  /** The mark that opens the string that it is in. */
  readonly quote: string | undefined;
  /** The expression before the `.` or `::` that it follows. */
  readonly receiver: Span | undefined;
}

/** A call whose arguments are being typed. */
export interface OpenCall {
  readonly definition: Definition;
  /** From 0. */
  readonly argument: number;
}

export interface TextEdit {
  readonly span: Span;
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  readonly edit: TextEdit;
}

export interface InsightRequest extends CompileRequest {
  readonly memo: Memo;
  readonly describeCall: Documentation;
}

/** Syntax errors are mended and others passed over, so each answer is given in a half-typed file too. */
export interface Insight {
  /** In some inputs, or headers of theirs. Code whose text fails `isWanted` may be left out, but no declaration. */
  mentions(request: InsightRequest, files: readonly SourceFile[], isWanted: (code: string) => boolean): Mention[];
  /** All that could be written there, the nearest first. */
  candidates(request: InsightRequest, cursor: Cursor): Definition[];
  /** For a language whose calls have no brackets. */
  openCall?(request: InsightRequest, cursor: Cursor): OpenCall | undefined;
  /** Those for a diagnostic that only the language knows. */
  fixes?(request: InsightRequest, code: string, span: Span): Fix[];
}

/** The key of what is declared at one place. */
export function keyAt({ file, start }: Span): string {
  return `${file.path}:${start}`;
}

export function wordsAs(kind: NameKind, words: Iterable<string>): Definition[] {
  return [...words].map((name) => ({ key: `${kind} ${name}`, name, kind, signature: name }));
}

export function keywords(list: string): Definition[] {
  return wordsAs("keyword", list.split(/\s+/));
}

export function fileDefinition(file: SourceFile): Definition {
  const { path } = file;
  return { key: path, name: path, kind: "file", signature: path, span: file.span(0), fixed: "is a file" };
}

/** The files and folders that may follow `typed`, which is empty or ends in a slash. */
export function nextInPath(paths: readonly string[], typed: string): Definition[] {
  const inside = paths.filter((path) => path.toLowerCase().startsWith(typed.toLowerCase()));
  return wordsAs("file", new Set(inside.map((path) => path.slice(typed.length).replace(/\/.*/, "/"))));
}

/** Without comments, and with single blanks. */
export function oneLine(code: string): string {
  return code.replace(/("[^"\n]*")|(?:\s|\/\/.*|\/\*[^]*?\*\/)+/g, (_, text?: string) => text ?? " ").trim();
}

/** Whether a cursor is between the braces of a block. One that is still unclosed goes on to its very end. */
export function isInBlock({ file, start, end }: Span, cursor: Cursor): boolean {
  const limit = file.text[end - 1] === "}" ? end - 1 : end;
  return file === cursor.file && start < cursor.offset && cursor.offset <= limit;
}
