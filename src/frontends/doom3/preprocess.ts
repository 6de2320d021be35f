import { baseName, folderOf, joinPath } from "../../source/paths.js";
import type { Span } from "../../source/source-file.js";
import { Refusal } from "../../source/refusal.js";
import type { GameFolder, Script } from "./game-folder.js";
import { Macros, numberTokens, readMacro, isToken, type Macro, type Piece } from "./macros.js";
import { refuse, type Reporter } from "./reporter.js";
import { Segment } from "./segment.js";
import { Tokenizer, type Token } from "./tokens.js";

/** Includes in one compilation. Files that include each other twice over multiply. */
const MOST_INCLUDES = 10_000;
const TYPE_WORD = /^(?:void|float|vector|string|boolean|entity|object|namespace)$/;
const BUILT_IN_FILE = /^doom_(?:defs|events)\.script$/i;

interface Condition {
  readonly span: Span;
  active: boolean;
  /** Some branch so far was taken. */
  taken: boolean;
  hasElse: boolean;
}

export interface Preprocessed {
  readonly segments: readonly Segment[];
  /** An include was not found. */
  readonly incomplete: boolean;
  /** The macros at its end. */
  readonly macros: readonly Macro[];
  /** The stock macros whose names it has declared as something else. */
  readonly retired: ReadonlySet<string>;
}

/** Expands one script with all that it includes, starting from the given macros. */
export function preprocess(root: Script, game: GameFolder, reporter: Reporter, macros: readonly Macro[]): Preprocessed {
  const preprocessor = new Preprocessor(root, game, reporter, macros);
  preprocessor.read(root);
  return preprocessor;
}

class Preprocessor {
  readonly segments: Segment[] = [];
  incomplete = false;
  readonly retired = new Set<string>();
  readonly #game: GameFolder;
  readonly #reporter: Reporter;

  readonly #macros: Macros;
  readonly #open: Script[] = [];
  readonly #defines: Script | undefined;
  #segment: Segment;
  #depth = 0;
  #previous = ";";
  #includes = 0;

  constructor(root: Script, game: GameFolder, reporter: Reporter, macros: readonly Macro[]) {
    this.#game = game;
    this.#reporter = reporter;
    this.#defines = game.find(game.facts.defines, root);
    this.#macros = new Macros(macros, this.#defines === undefined);
    this.#segment = new Segment(root, root.file.span(0));
  }

  get macros(): Macro[] {
    return [...this.#macros.table.values()];
  }

  /** `inline` when the file is included in the middle of a definition. */
  read(script: Script, inline = false): void {
    const { file } = script;
    this.#open.push(script);
    this.#game.enter(script);
    const defines = this.#open.length === 1 && this.#defines !== script ? this.#defines : undefined;
    if (defines) this.read(defines);
    if (!inline) this.#startSegment(script, 0);

    const tokens = new Tokenizer(file);
    const conditions: Condition[] = [];
    const isActive = (): boolean => conditions.every(({ active }) => active);
    let copied = 0;
    const following = {
      peek: () => tokens.peek(),
      next: (): Token | undefined => {
        const token = tokens.next();
        copied = token?.span.end ?? file.text.length;
        if (token && /^"[(),]"$/.test(token.text))
          this.#reporter.strict(
            "string-as-token",
            token.span,
            "in a macro's arguments the game takes this string for punctuation",
          );
        return token;
      },
    };
    for (let token; (token = tokens.next());) {
      const { text, span } = token;
      const expands = text !== "#" && isActive() && this.#expands(token, tokens);
      if (text !== "#" && !expands) {
        if (isActive()) this.#pass(text);
        else if (text === "'" || text === '"')
          this.#reporter.strict(
            "syntax",
            span,
            "this quote is not closed, which the game refuses even in lines that it skips",
          );
        continue;
      }
      if (isActive()) this.#segment.source.copy(file.span(copied, span.start));
      if (expands) {
        const use = token;
        copied = span.end;
        this.#append(
          this.#reporter.attempt(() => this.#macros.expand([use], following)) ?? [{ text: "0", span }],
          span,
        );
        continue;
      }
      const line = tokens.restOfLine();
      copied = (line.at(-1) ?? token).span.end;
      this.#reporter.attempt(() => this.#directive(script, line, file.span(span.start, copied), conditions));
    }
    if (isActive()) this.#segment.source.copy(file.span(copied, file.text.length));
    for (const { span } of conditions) this.#reporter.warning("unclosed-condition", span, "this has no `#endif`");
    this.#game.leave(script);
    this.#open.pop();
  }

  #startSegment(script: Script, offset: number): void {
    this.segments.push((this.#segment = new Segment(script, script.file.span(offset))));
    this.#depth = 0;
    this.#previous = ";";
  }

  #pass(text: string): void {
    if (text === "{") this.#depth++;
    if (text === "}") this.#depth--;
    this.#previous = text;
  }

  #append(pieces: readonly Piece[], use: Span): void {
    this.#segment.append(pieces, use);
    for (const piece of pieces) if (isToken(piece)) this.#pass(piece.text);
  }

  #expands({ text, span }: Token, tokens: Tokenizer): boolean {
    if (text === "$") return /^eval(int|float)$/.test(tokens.peek()?.text ?? "");
    const macro = this.#macros.table.get(text);
    if (macro && this.#previous === "$" && (macro.stock || macro.body.length > 1))
      this.#reporter.strict(
        "name-as-keyword",
        span,
        `the game expands the macro \`${text}\` even after \`$\`; use \`sys.getEntity\``,
      );
    if (!macro?.stock) return macro !== undefined;
    if (TYPE_WORD.test(this.#previous)) {
      this.#macros.table.delete(text);
      this.retired.add(text);
      return false;
    }
    if (this.#previous === "$" || this.#previous === ".") return false;
    if (this.#defines)
      this.#reporter.lint(
        "stock-constant",
        span,
        `${baseName(this.#defines.path)} does not define \`${text}\`, so the stock definition is used`,
      );
    return true;
  }

  #directive(script: Script, [word, ...rest]: readonly Token[], span: Span, conditions: Condition[]): void {
    const name = word?.text ?? "";
    if (/^(?:if|ifdef|ifndef|elif|else|endif)$/.test(name)) return this.#condition(name, rest, span, conditions);
    if (conditions.some(({ active }) => !active)) return;
    const message = rest.map(({ text }) => text).join(" ");
    switch (name) {
      case "include":
        return this.#include(script, rest, span);
      case "define":
        return this.#define(script, readMacro(rest, span), span);
      case "undef":
        return void this.#macros.table.delete(rest[0]?.text ?? refuse("bad-directive", span, "`#undef` needs a name"));
      case "eval":
      case "evalfloat":
        return this.#append(
          numberTokens(this.#macros.calculate(rest, name === "eval", span), name === "eval" ? 0 : 2, span),
          span,
        );
      case "error":
        return this.#reporter.error("error-directive", span, `#error ${message}`);
      case "warning":
      case "pragma":
        return this.#reporter.warning("warning-directive", span, `#${name} ${message}`);
      default:
        refuse("bad-directive", span, `the game has no directive \`#${name}\``);
    }
  }

  /** The game looks only at the branch just before an `#else`, and at none before an `#elif`. */
  #condition(name: string, rest: readonly Token[], span: Span, conditions: Condition[]): void {
    if (name.startsWith("if")) conditions.push({ span, active: false, taken: false, hasElse: false });
    const condition = conditions.at(-1) ?? refuse("bad-directive", span, `this \`#${name}\` has no \`#if\``);
    if (name === "endif") return void conditions.pop();
    if (condition.hasElse) refuse("bad-directive", span, `this \`#${name}\` comes after an \`#else\``);
    condition.hasElse = name === "else";
    if (conditions.some((outer) => outer !== condition && !outer.active)) return;
    if (name.endsWith("def")) {
      const tested = rest[0]?.text ?? refuse("bad-directive", span, `\`#${name}\` needs a name`);
      condition.active = this.#macros.isDefined(tested) === (name === "ifdef");
    } else {
      condition.active = name === "else" ? !condition.active : this.#macros.calculate(rest, true, span) !== 0;
    }
    if (condition.active && condition.taken)
      this.#reporter.warning(
        "second-branch",
        span,
        "the game takes this branch although it took one above; nest an `#if` in an `#else`",
      );
    condition.taken ||= condition.active;
  }

  #define(script: Script, macro: Macro, span: Span): void {
    const { name, parameters, body } = macro;
    const old = this.#macros.table.get(name);
    if (old && !old.stock && (old.span.file !== span.file || old.span.start !== macro.span.start)) {
      this.#reporter.warning(
        "macro-redefined",
        macro.span,
        `\`${name}\` is already defined, in ${baseName(old.span.file.path)}`,
      );
    }
    this.#macros.table.set(name, macro);
    if (parameters || body.length === 0) return;
    const value = new Segment(script, span.file.span(span.start));
    try {
      value.append(this.#macros.expand(body), span);
    } catch (failure) {
      // A macro is at fault only where it is used.
      if (failure instanceof Refusal) return;
      throw failure;
    }
    this.#segment.defines.push({ offset: this.#segment.source.text.length, macro, value });
    // The grammar skips this character, yet its line does not look empty to the comments round it.
    this.#segment.source.insert("\x01", span);
  }

  #include(script: Script, line: readonly Token[], span: Span): void {
    const written = /^"(.*)"|^<(.*)>/.exec(line.map(({ text }) => text).join(""));
    const path = written?.[1] ?? written?.[2] ?? refuse("bad-directive", span, "`#include` needs a path in quotes");
    const found =
      this.#game.find(joinPath(folderOf(script.path), path), script) ?? this.#game.find(joinPath(path), script);
    if (!found) {
      this.incomplete = true;
      if (BUILT_IN_FILE.test(baseName(path))) return;
      const message = `${path} is neither beside this file nor in the game folder; if it is one of the game's own scripts, name their folder with --base`;
      // A mod replaces the main script to add its own, and keeps the lines that include the game's.
      const { main, defines } = this.#game.facts;
      if (script.path.toLowerCase() !== main || this.#game.find(defines)) refuse("missing-include", span, message);
      return this.#reporter.warning("missing-include", span, message);
    }
    if (this.#open.includes(found)) {
      const opening = new Tokenizer(found.file);
      const [hash, directive, guard] = [opening.next(), ...opening.restOfLine()].map((token) => token?.text);
      if (hash === "#" && directive === "ifndef" && this.#macros.table.has(guard ?? "")) return;
      const cycle = [...this.#open.slice(this.#open.indexOf(found)), found].map((other) => baseName(other.path));
      refuse("include-cycle", span, `these files include each other: ${cycle.join(", ")}`);
    }
    if (++this.#includes > MOST_INCLUDES)
      refuse("too-many-includes", span, `a script may include at most ${MOST_INCLUDES} files`);
    if (this.#depth > 0)
      this.#reporter.strict("include-in-braces", span, "the game cannot include a file inside braces");
    const inline = this.#depth > 0 || (this.#previous !== ";" && this.#previous !== "}");
    script.includes.add(found);
    this.#segment.endsAtInclude = !inline;
    this.read(found, inline);
    if (!inline) this.#startSegment(script, span.end);
  }
}
