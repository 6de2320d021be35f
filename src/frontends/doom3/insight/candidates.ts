import { isEntityEvent, isSystemEvent, STATE_EVENTS } from "../../../engines/doom3/events.js";
import { eventsOf } from "../../../engines/doom3/game-events.js";
import { parse } from "../../../parse/generated/doom3.js";
import { childAt } from "../../../parse/syntax-tree.js";
import type { Span } from "../../../source/source-file.js";
import { isInBlock, keywords, nextInPath, type Cursor, type Definition, type Insight } from "../../insight.js";
import { spanAt, textAt, type Context } from "../context.js";
import { resolve } from "../lower-names.js";
import type { Macro } from "../macros.js";
import { lineage, type Entry, type ObjectEntry, type Scope } from "../scope.js";
import { Segment } from "../segment.js";
import type { Node } from "../syntax.js";
import { Declarations, macroDefinition } from "./declarations.js";
import { readGames } from "./reading.js";
import { eventNamed, receiverOf, Walker } from "./walker.js";

const TYPES = "float vector string boolean entity";
const STATEMENTS = keywords(`${TYPES} if else for while do break continue return thread`);
const DEFINITIONS = keywords(`void ${TYPES} object namespace scriptEvent`);
const DIRECTIVES = keywords("include define undef if ifdef ifndef elif else endif");
const NAMES_METHOD = new RegExp(`\\b(?:${[...STATE_EVENTS.keys()].join("|")})\\s*\\([^()]*"$`);

function membersOf(object: ObjectEntry | undefined): Entry[] {
  return lineage(object).flatMap(({ scope }) => [...scope.names.values()]);
}

/** Nothing says who takes an event that a mod's own engine code adds. */
function eventsFor(context: Context, receiver: "sys" | "entity"): Entry[] {
  const { globals, folder } = context.program;
  const known = eventsOf(folder.game);
  return [...new Set([...globals.ownNamesOf("event"), ...known.keys()])].flatMap((name) => {
    const event = known.get(name);
    const isTaken = !event || (receiver === "sys" ? isSystemEvent(event) : isEntityEvent(event));
    return (isTaken && eventNamed(context, name)) || [];
  });
}

function afterReceiver(around: Context, span: Span, isPath: boolean): Entry[] {
  const context = { ...around, segment: new Segment(around.segment.script, span) };
  const result = parse(context.segment.source.text, "PostfixExp");
  if (!result.ok) return [];
  const { tree } = result;
  if (isPath) {
    const holder = tree.rule === "Path" ? resolve(context, tree) : undefined;
    return holder?.kind === "namespace" || holder?.kind === "object" ? [...holder.scope.names.values()] : [];
  }
  const isChain = tree.rule === "PostfixExp";
  const receiver = receiverOf(context, isChain ? childAt(tree, 0) : tree, isChain ? tree.children.slice(1) : []);
  if (typeof receiver === "object") return [...membersOf(receiver), ...eventsFor(context, "entity")];
  return receiver ? eventsFor(context, receiver) : [];
}

function inScope(context: Context): Entry[] {
  const { scope, routine, program } = context;
  const types = [...program.types.names.values()];
  if (!routine) return [...types, ...[...scope.names.values()].filter(({ kind }) => kind === "namespace")];
  const outer = (one: Scope | undefined): Entry[] =>
    one ? [...(one.kind === "namespace" ? one.names.values() : []), ...outer(one.parent)] : [];
  return [
    ...scope.names.values(),
    ...membersOf(routine.owner),
    ...outer(scope).filter(({ kind }) => kind !== "event"),
    ...(routine.owner ? eventsFor(context, "entity") : []),
    ...types,
  ];
}

function choices(context: Context, cursor: Cursor, declarations: Declarations): Definition[] {
  const { file, offset, before, receiver, quote } = cursor;
  // The game reads a script once, so what is declared further down is not known yet.
  const isKnown = (entry: Entry): boolean => {
    const span = declarations.firstSpan(entry);
    return span?.file !== file || span.start < offset;
  };
  const defined = (entries: Entry[]): Definition[] =>
    entries.filter(isKnown).flatMap((entry) => declarations.define(entry) ?? []);
  if (quote) {
    const methods = membersOf(context.routine?.owner).filter(({ kind }) => kind === "function");
    return NAMES_METHOD.test(before) ? defined(methods) : [];
  }
  if (receiver) return defined(afterReceiver(context, receiver, before.trimEnd().endsWith(":")));
  if (/[$.]$/.test(before)) return [];
  // A new name follows a type. That of a method starts with its object.
  if (/\b(?:void|float|vector|string|boolean|entity|object|namespace)[ \t]+$/.test(before))
    return context.routine ? [] : defined(inScope(context));
  const self = context.routine?.owner ? keywords("self") : [];
  return [...defined(inScope(context)), ...self, ...(context.routine ? STATEMENTS : DEFINITIONS)];
}

/** A macro whose arguments are not closed yet swallows the rest of the file, which is then still part of the body. */
function extentOf(context: Context, body: Node): Span {
  const span = spanAt(context, body);
  const isCutShort = body.end === context.segment.source.text.length && !textAt(context, body).endsWith("}");
  return isCutShort ? { ...span, end: span.file.text.length + 1 } : span;
}

export const candidates: Insight["candidates"] = (request, cursor) => {
  const { file, offset, before, quote, receiver } = cursor;
  const [directive, folder = ""] = /#\s*include\s*"(.*\/)?$/.exec(before) ?? [];
  if (directive) {
    const folders = new Set([...request.inputs.map((input) => input.folder), ...request.bases]);
    const paths = [...folders].flatMap((one) => one.list().map((path) => `${one.name}/${path}`));
    return nextInPath(
      paths.flatMap((path) => /(?<=^|\/)(?:scripts?|maps)\/.*\.script$/i.exec(path) ?? []),
      folder,
    );
  }
  if (/^[ \t]*#[ \t]*$/.test(before.slice(before.lastIndexOf("\n") + 1))) return DIRECTIVES;

  const declarations = new Declarations(request);
  let [inFunction, outside]: (Definition[] | undefined)[] = [];
  let known: readonly Macro[] = [];
  const walker = new Walker(declarations, {
    enters: (context, body) =>
      !inFunction && context.segment.script.file === file && isInBlock(extentOf(context, body), cursor),
    leaves: (context) => void (inFunction = choices(context, cursor, declarations)),
  });
  readGames(request, walker, (context, macros) => {
    const { script, source } = context.segment;
    if (script.file !== file || source.span(0).start > offset) return;
    [outside, known] = [inFunction ?? choices(context, cursor, declarations), macros];
  });
  const found = inFunction ?? outside ?? [];
  const macros = known.filter(({ span }) => span.file !== file || span.start < offset);
  return found.length === 0 || quote || receiver ? found : [...found, ...macros.map(macroDefinition)];
};
