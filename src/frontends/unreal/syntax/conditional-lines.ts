import type { Diagnostics } from "../../../source/diagnostics.js";
import type { MappedText } from "../../../source/expanded-text.js";

// The `#if` and `#define` lines of SWAT 4 and Tribes: Vengeance. Their symbols are flags, and are not expanded.

/** By name. */
export type Flags = ReadonlyMap<string, boolean>;

const DIRECTIVE = /^[ \t]*#[ \t]*(if|ifdef|ifndef|elif|else|endif|define|error)\b(.*)$/gm;

export function hasConditionalLines(text: string): boolean {
  // The first test is many times quicker.
  return /#[ \t]*(?:if|define)/.test(text) && /^[ \t]*#[ \t]*(?:if|define)\b/m.test(text);
}

/** The flags that a game's `Object.uc` sets for all its classes. */
export function flagsIn(text: string): Flags {
  const definitions = text.matchAll(/^[ \t]*#define[ \t]+(\w+)[ \t]+(\d+)/gm);
  return new Map([...definitions].map(([, name = "", value]) => [name, Number(value) !== 0]));
}

/** Flags joined by `!`, `&&`, `||` and parentheses. */
function holds(condition: string, valueOf: (name: string) => boolean): boolean {
  const tokens = condition.match(/\w+|&&|\|\||[!()]/g) ?? [];
  const takes = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;
  const either = (): boolean => [both(), takes("||") && either()].includes(true);
  const both = (): boolean => ![single(), !takes("&&") || both()].includes(false);
  const single = (): boolean => {
    if (takes("!")) return !single();
    if (takes("defined")) return single();
    if (!takes("(")) return valueOf(tokens.shift() ?? "0");
    const value = either();
    takes(")");
    return value;
  };
  return either();
}

/** Blanks the directives and the lines that they leave out, so that all else stays where it is. */
export function withoutExcludedLines(source: MappedText, gameFlags: Flags, diagnostics: Diagnostics): MappedText {
  const flags = new Map(gameFlags);
  const open: { isTaken: boolean; wasTaken: boolean; start: number }[] = [];
  const isActive = (): boolean => open.every(({ isTaken }) => isTaken);
  let text = "";
  const advanceTo = (end: number, isKept: boolean): void => {
    const part = source.text.slice(text.length, end);
    text += isKept ? part : part.replace(/[^\n]/g, " ");
  };
  for (const { 0: line, 1: word, 2: rest = "", index } of source.text.matchAll(DIRECTIVE)) {
    advanceTo(index, isActive());
    // A comment may open or close on the line.
    const [argument = ""] = rest.split(/\/[/*]|\*\//);
    advanceTo(
      index + line.length - (rest.startsWith("//", argument.length) ? 0 : rest.length - argument.length),
      false,
    );
    const span = source.span(index, index + line.length);
    const valueOf = (name: string): boolean => {
      if (/^\d+$/.test(name)) return Number(name) !== 0;
      if (gameFlags.size > 0 || flags.has(name) || !name.startsWith("IG_")) return flags.get(name) ?? false;
      const value = !name.startsWith("IG_TRIBES3");
      const advice = "name the game's sources with --base";
      diagnostics.warning(
        "unknown-macro",
        span,
        `${name} is not defined, so it is taken for ${Number(value)}; ${advice}`,
      );
      flags.set(name, value);
      return value;
    };
    const top = open.at(-1);
    if (word === "define") for (const [name, value] of isActive() ? flagsIn(line) : []) flags.set(name, value);
    else if (word === "error" && isActive()) diagnostics.error("macro", span, rest.trim());
    else if (word === "endif") open.pop();
    else if (word?.startsWith("if")) {
      const isTaken = holds(argument, valueOf) !== (word === "ifndef");
      open.push({ isTaken, wasTaken: isTaken, start: index });
    } else if (top && word !== "error") {
      top.isTaken = !top.wasTaken && (word === "else" || holds(argument, valueOf));
      top.wasTaken ||= top.isTaken;
    }
  }
  advanceTo(source.text.length, isActive());
  for (const { start } of open) diagnostics.warning("macro", source.span(start), "this #if has no #endif");
  return { text, span: (start, end) => source.span(start, end) };
}
