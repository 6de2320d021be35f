import { commandsNamed, SIGNAL_NAMES } from "../../../engines/mohaa/classes.js";
import { SCOPES, STARTERS } from "../../../engines/mohaa/intrinsics.js";
import { keywords, nextInPath, wordsAs, type Cursor, type Definition, type OpenCall } from "../../insight.js";
import { walk, type ScopeName } from "../ast.js";
import type { Script } from "../mod.js";
import { commandNamed, commandsFor, engineFields } from "./engine-names.js";
import { holderOf, targetDefinition, type Holder, type Names } from "./names.js";

const VALUES = keywords(`${Object.keys(SCOPES).join(" ")} owner NIL NULL makeArray`);
const STATEMENTS = keywords("if else while for do switch case break continue try catch");

/** What stands before the cursor in the innermost command, as far as blanks and brackets tell. */
interface Phrase {
  /** Finished words, each with any brackets that follow it. */
  readonly words: readonly string[];
  readonly isValue: boolean;
}

function phraseAt({ before, file, offset }: Cursor): Phrase {
  const start = Math.max(...["\n", ";", "{", "}"].map((mark) => before.lastIndexOf(mark))) + 1;
  let line = before.slice(start);
  const blank = (group: string): string => "_".repeat(group.length);
  for (let inner = ""; inner !== line;) [inner, line] = [line, line.replace(/\([^()]*\)|\[[^[\]]*\]|"[^"]*"/g, blank)];
  const opening = /^(?:.*(?:[([=<>&|+*%!?]|[-/]\s))?/.exec(line)?.[0].length ?? 0;
  const head = opening > 0 ? opening : (/^\s*(?:(?:else\s+)?(?:if|while)\s*\S+\s|else\s)?/.exec(line)?.[0].length ?? 0);
  const written = file.text.slice(offset - line.length, offset);
  const words = [
    ...line
      .slice(head)
      .padStart(line.length)
      .matchAll(/\S+(?=\s)/g),
  ];
  return {
    words: words.map(({ 0: word, index }) => written.slice(index, index + word.length)),
    isValue: opening > 0 || /^\s*(?:if|while|switch)\s+$/.test(line),
  };
}

function scopeNamed(word: string | undefined): ScopeName | undefined {
  return word !== undefined && Object.hasOwn(SCOPES, word) ? (word as ScopeName) : undefined;
}

function isReceiver(word: string): boolean {
  return /^(?:[$(]|owner\b)/.test(word) || scopeNamed(/^\w*/.exec(word)?.[0]) !== undefined;
}

function variables(names: Names, script: Script, cursor: Cursor, holder: Holder): Definition[] {
  const { offset } = cursor;
  const routine = names.routineAt(script, offset);
  const isNear = (start: number, end: number, name: string): boolean =>
    end - name.length !== offset && (holder !== "local" || (routine.start <= start && end <= routine.end));
  const own = script.fields
    .filter((field) => holderOf(field) === holder && isNear(field.span.start, field.span.end, field.name))
    .map(({ name }) => name);
  const others = holder === "local" || holder === "group" ? [] : names.mod.inputs.filter((other) => other !== script);
  const ownNames = new Set(own);
  // Those of other files may be thousands, and are only named.
  const far = new Set(others.flatMap((other) => [...names.assignments(other, holder).keys()]));
  return [
    ...[...ownNames].map((name) => names.variable(script, offset, holder, name)),
    ...engineFields(holder).values(),
    ...(holder ? [] : wordsAs("field", ["size"])),
    ...wordsAs("field", far).map((one) => ({ ...one, signature: `${holder ?? ""}.${one.name}` })),
  ];
}

function targets({ body }: Script, { offset }: Cursor): Definition[] {
  const found = new Set(["player", "world"]);
  walk(body, (node) => {
    if (node.kind === "target" && node.operand.kind === "text" && node.operand.span.start !== offset)
      found.add(node.operand.value);
  });
  return [...found].map(targetDefinition);
}

function labelsOf(names: Names, script: Script | undefined): Definition[] {
  return script ? [...script.labels.values()].map((label) => names.label(script, label)) : [];
}

function scriptPaths({ mod, request }: Names): string[] {
  const ofBases = request.bases.flatMap((base) => base.list().filter((path) => /\.scr$/i.test(path)));
  return [...mod.inputs.map(({ gamePath }) => gamePath), ...ofBases];
}

export function candidates(names: Names, script: Script, cursor: Cursor): Definition[] {
  const { file, offset, quote, before } = cursor;
  const line = file.text.slice(file.text.lastIndexOf("\n", offset - 1) + 1, offset).slice(-300);
  const [, otherFile] = /([\w/\\.-]+)"?::"?$/.exec(line) ?? [];
  if (otherFile) return labelsOf(names, names.mod.find(script, otherFile)?.script);
  const [, starter, folder = ""] = /\b(goto|(?:wait)?(?:thread|exec))[ \t]+"?([\w/-]*\/)?$/i.exec(line) ?? [];
  if (starter) {
    const takesLabel = folder === "" && !/exec/i.test(starter);
    const paths = /goto/i.test(starter) ? [] : nextInPath(scriptPaths(names), folder);
    return [...(takesLabel ? labelsOf(names, script) : []), ...paths];
  }
  if (/\bwaittill(?:_any)?[ \t]+"?$/i.test(line)) return wordsAs("event", SIGNAL_NAMES);
  if (quote) return [];
  if (before.endsWith("$")) return targets(script, cursor);
  if (before.endsWith(".")) {
    const receiver = cursor.receiver && file.text.slice(cursor.receiver.start, cursor.receiver.end);
    const scope = scopeNamed(receiver);
    return receiver && isReceiver(receiver)
      ? variables(names, script, cursor, scope === "self" ? undefined : scope)
      : [];
  }
  if (/[/:]$/.test(before)) return [];
  const { words, isValue } = phraseAt(cursor);
  const [first] = words;
  if (first === undefined)
    return [...commandsFor(names.request, "local", isValue), ...VALUES, ...(isValue ? [] : STATEMENTS)];
  return words.length === 1 && isReceiver(first) ? commandsFor(names.request, scopeNamed(first), isValue) : VALUES;
}

/** After `thread` and a label, the arguments are the label's. */
export function openCall(names: Names, script: Script, cursor: Cursor): OpenCall | undefined {
  const { words, isValue } = phraseAt(cursor);
  const receiver = words[0] !== undefined && isReceiver(words[0]) ? words[0] : undefined;
  const [word = "", ...args] = words.slice(receiver ? 1 : 0);
  const name = word.toLowerCase();
  if (commandsNamed(name).length === 0) return undefined;
  const [labelName = "", path] = (args[0] ?? "").replaceAll('"', "").split("::").reverse();
  const home = path === undefined ? script : names.mod.find(script, path)?.script;
  const label = STARTERS.has(name) ? home?.labels.get(labelName) : undefined;
  if (home && label) return { definition: names.label(home, label), argument: args.length - 1 };
  const definition = commandNamed(names.request, name, receiver ? scopeNamed(receiver) : "local", isValue);
  return definition && { definition, argument: args.length };
}
