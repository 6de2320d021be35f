import { CLASSES, COMMAND_NAMES, commandsNamed } from "../../engines/mohaa/classes.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import { lineOf, textOf, type Span } from "../../source/source-file.js";
import { didYouMean } from "../../source/suggest.js";
import { constantText, indexPath, labelsOf, partsOf, walk } from "./ast.js";
import type { CommandTerm, LabelNode, Node, Term } from "./ast.js";

// What the game's compiler refuses, beyond syntax.

/** Reports what cannot be translated either, and gives whether there was nothing. */
export function verifyStructure(body: Node, diagnostics: Diagnostics): boolean {
  let sound = true;
  const refuse = (code: string, span: Span, message: string): void => {
    sound = false;
    diagnostics.error(code, span, message);
  };

  const verifyLabels = (scope: Node): void => {
    const seen = new Map<string, LabelNode>();
    for (const label of labelsOf(scope)) {
      const name = constantText(label.name);
      const earlier = name === undefined ? undefined : seen.get(name);
      if (name === undefined) refuse("bad-case", label.name.span, "a `case` takes a whole number or a string");
      else if (earlier)
        refuse("duplicate-label", label.name.span, `\`${name}\` is already a label, on line ${lineOf(earlier.span)}`);
      else seen.set(name, label);
      for (const { span } of label.parameters.filter((parameter) => !isParameter(parameter))) {
        refuse("bad-parameter", span, "a label's parameter must be a variable, such as `local.name`");
      }
    }
  };

  const visit = (node: Node | Term, canBreak: boolean, canContinue: boolean): void => {
    if (node.kind === "break" && !canBreak)
      refuse("stray-jump", node.span, "`break` is outside any loop or `switch`; `end` leaves a thread");
    if (node.kind === "continue" && !canContinue) refuse("stray-jump", node.span, "`continue` is outside any loop");
    if (node.kind === "assign" && !isVariable(indexPath(node.target).root)) {
      refuse("not-assignable", node.target.span, "only a variable, a field or an element of one can be assigned");
    }
    if (node.kind === "switch") verifyLabels(node.body);
    if (node.kind === "try") verifyLabels(node.handler);
    for (const part of node.kind === "command" || node.kind === "assign" ? [] : partsOf(node)) {
      const inLoop = node.kind === "loop" && part === node.body;
      const isStep = node.kind === "loop" && node.steps.some((step) => step === part);
      visit(part, canBreak || inLoop || isStep || node.kind === "switch", canContinue || inLoop);
    }
  };
  verifyLabels(body);
  visit(body, false, false);
  return sound;
}

/** `owner` is read as `self.owner`, but is a keyword to the game. */
function isVariable(term: Term): boolean {
  return term.kind === "field" && textOf(term.span) !== "owner";
}

function isParameter(term: Term): boolean {
  if (term.kind !== "field" || term.owner.kind !== "scope") return false;
  const scope = term.owner.name;
  const classes = CLASSES.filter(({ name }) => scope === "self" || name.toLowerCase() === scope);
  return !classes.some(({ fields }) =>
    fields.some(({ name, writable }) => writable && name.toLowerCase() === term.name.toLowerCase()),
  );
}

const KEYWORD = /^(?:if|else|while|for|switch|case|break|continue|(?:local|level|self|game)(?:\..*)?)$/;

function hintFor({ name, isValue }: CommandTerm): string {
  if (name === "return") return "; `end` leaves a thread and can give a value";
  if (name === "elseif") return "; write `else if`";
  if (KEYWORD.test(name)) return "; keywords are written in lower case";
  const isUsable = (other: string): boolean =>
    commandsNamed(other).some(({ result, owner }) => (result !== undefined) === isValue && owner !== "Unhandled");
  return didYouMean(name, COMMAND_NAMES.filter(isUsable));
}

/** The game refuses the whole file for one unknown command. Conversion goes on, since patches add commands. */
export function verifyCommands(commands: readonly CommandTerm[], diagnostics: Diagnostics, isStrict: boolean): void {
  const severity = isStrict ? "error" : "warning";
  for (const command of commands) {
    const { name, nameSpan: span, isValue } = command;
    const declared = commandsNamed(name);
    const report = (code: string, message: string): void =>
      diagnostics.add({ severity, code, span, message: `\`${textOf(span)}\` ${message}` });
    if (declared.length === 0) {
      report(
        "unknown-command",
        `is no command of the game${isStrict ? "" : ", so it is left to the host"}${hintFor(command)}`,
      );
    } else if (!declared.some(({ result }) => (result !== undefined) === isValue)) {
      if (isValue) report("statement-as-value", "is a statement and gives no value");
      else report("value-as-statement", "only gives a value, and cannot stand as a statement");
    }
  }
}

/** Line ends that the game's parser refuses although the meaning is plain, so that conversion takes them. */
export function verifyLineEnds(body: Node, diagnostics: Diagnostics): void {
  walk(body, (node) => {
    const { file, start, end } = node.span;
    if (node.kind === "vector" && /\n\s*\)$/.test(textOf(node.span)))
      diagnostics.error("syntax", file.span(start, start + 1), "a vector's `)` must be on the line of its last part");
    if (node.kind !== "try") return;
    const { span } = node.body;
    if (
      /^[ \t]*(?:\/\/|\n)/.test(file.text.slice(span.end, end)) &&
      !file.text.slice(start, span.start).includes("\n")
    ) {
      const message = "`catch` must follow this `}` on its line, unless the `{` of the `try` starts a line too";
      diagnostics.error("syntax", file.span(span.end - 1, span.end), message);
    }
  });
}

const MOST_JUMPS = 100;
/** How many symbols the game's parser can hold open. Each `else if` keeps five. */
const DEEPEST = 495;
/** A longer string hangs the game's lexer. */
const LONGEST_TEXT = 16_380;
const MOST_ARGUMENTS = 255;

/** How many symbols of a statement the parser holds open while it reads one of the parts. */
function openSymbols(node: Node | Term, part: Node | Term): number {
  if (node.kind === "block") return part === node.body[0] ? 1 : 2;
  return node.kind === "if" && part === node.otherwise ? 5 : 4;
}

/** The limits of the game's compiler. TypeScript has none of them. */
export function verifyLimits(body: Node, diagnostics: Diagnostics): void {
  const exceed = (span: Span, message: string): void => diagnostics.error("engine-limit", span, message);
  const pending = { break: 0, continue: 0 };
  let isTooDeep = false;
  const visit = (node: Node | Term, depth: number): void => {
    const before = { ...pending };
    if (node.kind === "switch") pending.break++;
    if ((node.kind === "break" || node.kind === "continue") && ++pending[node.kind] === MOST_JUMPS + 1) {
      exceed(node.span, `the game allows ${MOST_JUMPS} uses of \`${node.kind}\` in one loop or \`switch\``);
    }
    if (depth > DEEPEST && !isTooDeep) {
      isTooDeep = true;
      exceed(node.span, "this is nested too deeply for the game; for a long chain of `else if`, use a `switch`");
    }
    for (const part of /^(?:block|if|loop|switch|try)$/.test(node.kind) ? partsOf(node) : [])
      visit(part, depth + openSymbols(node, part));
    if (node.kind === "loop" || node.kind === "switch") pending.break = before.break;
    if (node.kind === "loop") pending.continue = before.continue;
  };
  visit(body, -1);
  walk(body, (node) => {
    if (node.kind === "text" && node.value.length > LONGEST_TEXT)
      exceed(node.span, `a string holds at most ${LONGEST_TEXT} characters`);
    if (node.kind === "command" && node.args.length > MOST_ARGUMENTS)
      exceed(node.nameSpan, `a command takes at most ${MOST_ARGUMENTS} arguments`);
  });
}
