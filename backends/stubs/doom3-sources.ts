import {
  EVENTS,
  readParameters,
  TYPE_LETTERS,
  type EngineEvent,
  type EventType,
} from "../../src/engines/doom3/events.js";
import type { SourceFile } from "../../src/source/source-file.js";

export interface DocumentedEvent extends EngineEvent {
  readonly comment?: string | undefined;
}

const COMMENT = String.raw`//.*|/\*[^]*?\*/`;
const SCRIPT_EVENT = new RegExp(
  String.raw`${COMMENT}|"(?:\\.|[^"\\\n])*"|\bscriptEvent\s+(\w+)\s+(\w+)\s*\(([^()]*)\)\s*;(?:[ \t]*//(.*))?`,
  "g",
);
const TYPE_NAME = /^(?:void|float|vector|string|entity|boolean)$/;

function scriptTypeNamed(name: string): EventType {
  return TYPE_NAME.test(name) ? (name as EventType) : "entity";
}

/** The `scriptEvent` lines of a script, each with the comment above or beside it. A script names no class. */
export function eventsInScript({ text }: SourceFile): DocumentedEvent[] {
  const events: DocumentedEvent[] = [];
  let above: string[] = [];
  let end = 0;
  for (const { 0: whole, 1: result = "", 2: name, 3: list = "", 4: beside, index } of text.matchAll(SCRIPT_EVENT)) {
    if (!/^[ \t]*\n?[ \t]*$/.test(text.slice(end, index))) above = [];
    end = index + whole.length;
    if (whole.startsWith("/"))
      above.push(...whole.replace(whole.startsWith("//") ? /^\/+/ : /^\/\*+|\*+\/$/g, "").split("\n"));
    if (!name) continue;
    const stock = EVENTS.get(name);
    const parameters = readParameters(list.replace(new RegExp(COMMENT, "g"), " ")).map((parameter, position) => {
      const type = scriptTypeNamed(parameter.type);
      // Only the engine knows whether an entity may be null.
      return {
        ...parameter,
        type: type === "entity" && stock?.parameters[position]?.type !== type ? "entity?" : type,
      } as const;
    });
    const lines = [...above, beside ?? ""].map((line) => line.replace(/^[\s*]+/, "").trimEnd());
    const comment = lines.filter((line) => /\w/.test(line)).join("\n");
    events.push({ name, classes: stock?.classes ?? [], parameters, result: scriptTypeNamed(result), comment });
    above = [];
  }
  return events;
}

const EVENT_DEF = /\bidEventDef\s+(\w+)\s*\(\s*"([^"]*)"((?:"(?:\\.|[^"\\])*"|[^";])*)\)\s*;/g;
const CLASS_TABLE = /\b(?:CLASS|ABSTRACT)_DECLARATION\s*\(\s*\w+\s*,\s*(\w+)\s*\)([^]*?)\bEND_CLASS\b/g;
const STRING = String.raw`"((?:\\.|[^"\\])*)"`;

/** What follows the name: `"fv", 'f'`, or The Dark Mod's `EventArgs('f', "name", "about"), 'f', "about"`. */
function signatureOf(rest: string): Pick<DocumentedEvent, "parameters" | "result" | "comment"> | undefined {
  const named = [...rest.matchAll(new RegExp(String.raw`'(\w)'\s*,\s*${STRING}\s*,\s*"`, "g"))];
  const isDocumented = rest.includes("EventArgs");
  const letters = isDocumented
    ? named.map(([, letter = ""]) => letter)
    : [...(/^\s*,\s*"(\w*)"/.exec(rest)?.[1] ?? "")];
  const types = letters.map((letter) => TYPE_LETTERS[letter]);
  if (!types.every((type) => type !== undefined)) return undefined;
  const ending = new RegExp(String.raw`,\s*(?:'(\w)'|EV_RETURNS_VOID|0)\s*(?:,((?:\s*${STRING})+))?\s*$`).exec(rest);
  const comment = [...(ending?.[2] ?? "").matchAll(new RegExp(STRING, "g"))].map(([, part]) => part).join("");
  return {
    parameters: types.map((type, index) => ({ type, name: named[index]?.[2] ?? `argument${index + 1}` })),
    result: TYPE_LETTERS[ending?.[1] ?? ""] ?? "void",
    comment: comment.replaceAll("\\n", "\n").replace(/\\(.)/g, "$1"),
  };
}

/** The events that C++ defines and scripts can call, with the classes whose tables bind them. */
export function eventsInEngine(files: readonly SourceFile[]): DocumentedEvent[] {
  const commentOrText = new RegExp(String.raw`${STRING}|'(?:\\.|[^'\\])'|(${COMMENT})`, "g");
  const code = files
    .map(({ text }) => text.replace(commentOrText, (whole, _, comment) => (comment ? " " : whole)))
    .join("\n");
  const classes = new Map<string, Set<string>>();
  for (const [, owner = "", table = ""] of code.matchAll(CLASS_TABLE)) {
    for (const [, constant = ""] of table.matchAll(/\bEVENT\s*\(\s*(\w+)/g)) {
      classes.set(constant, (classes.get(constant) ?? new Set<string>()).add(owner));
    }
  }
  return [...code.matchAll(EVENT_DEF)].flatMap(([, constant = "", name = "", rest = ""]) => {
    // The engine's internal events have names, such as `<remove>`, that no script can write.
    const signature = /^[A-Za-z_]\w*$/.test(name) ? signatureOf(rest) : undefined;
    return signature ? [{ name, classes: [...(classes.get(constant) ?? [])], ...signature }] : [];
  });
}
