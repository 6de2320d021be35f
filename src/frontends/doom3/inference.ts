import { WEAPON_LINKS } from "../../engines/doom3/constants.js";
import type { EngineEvent } from "../../engines/doom3/events.js";
import {
  CUSTOM_EVENT,
  ENTITY,
  ENTITY_CLASS,
  ENTITY_MEMBERS,
  RECEIVER,
  scriptType,
  SYS,
} from "../../engines/doom3/intrinsics.js";
import { data, evaluate, literal, use, variable, zeroOf } from "../../ir/build.js";
import type { FunctionDeclaration } from "../../ir/declarations.js";
import type { Axis, Expression } from "../../ir/expressions.js";
import { NameScope } from "../../ir/names.js";
import type { FunctionSymbol, TypeSymbol, VariableSymbol } from "../../ir/symbols.js";
import { BOOL, FLOAT, STRING, typeName, VECTOR, type Type } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import type { Context } from "./context.js";
import { refuse } from "./reporter.js";
import { findMember, lineage, type ObjectEntry, type VariableEntry } from "./scope.js";
import { eventsOf } from "../../engines/doom3/game-events.js";
import { didYouMean } from "../../source/suggest.js";

// Where a game's own scripts are missing, a name that nothing declares gets the declaration that its use implies.

const COMMENTS = { trailing: "inferred from use" };

/** Prey adds three to a weapon's. */
const LINKED_BOOLEANS: ReadonlySet<string> = new Set([
  ...WEAPON_LINKS,
  "WEAPON_ALTATTACK",
  "WEAPON_ALTMODE",
  "WEAPON_ASIDEWEAPON",
]);

type Role = "type" | "variable" | "function" | "event or method";

/** The names that could stand in that role here. */
function namesFor({ program, scope, routine }: Context, role: Role): string[] {
  if (role === "type") return [...program.types.namesOf("object"), "float", "vector", "string", "boolean", "entity"];
  const stockEvents = program.incomplete ? [...eventsOf(program.folder.game).keys()] : [];
  const events = [...program.globals.namesOf("event"), ...stockEvents];
  const kind = role === "variable" ? role : "function";
  const objects = role === "event or method" ? [...program.objects.values()] : lineage(routine?.owner);
  const members = objects.flatMap((object) => object.scope.ownNamesOf(kind));
  if (role === "event or method") return [...events, ...members];
  return [...scope.namesOf(kind), ...members, ...(role === "function" && routine?.owner ? events : [])];
}

/** Refuses the name, unless it may come from a script that is missing. */
function admit(context: Context, name: string, span: Span, what: Role): void {
  const { program, module, topLevelNames } = context;
  if (program.lostNames.includes(name)) return;
  if (topLevelNames.has(name)) {
    refuse(
      "unknown-name",
      span,
      `\`${name}\` is not known here; the game reads a script once, so declare it above, in this namespace`,
    );
  }
  const advice = program.incomplete ? "; if the game's own scripts declare it, name their folder with --base" : "";
  if (!program.infers) {
    const hint = didYouMean(name, namesFor(context, what));
    refuse("unknown-name", span, `there is no ${what} named \`${name}\`${hint || advice}`);
  }
  if (!module.inferredNames.has(name)) module.inferredNames.set(name, span);
}

export function inferObject(context: Context, name: string, span: Span): ObjectEntry {
  admit(context, name, span, "type");
  const { program, module } = context;
  const symbol = module.intern<TypeSymbol>(`inferred ${name}`, {
    kind: "type",
    name,
    module: module.id,
    parent: ENTITY_CLASS,
  });
  const scope = program.globals.inner("object", name);
  const entry: ObjectEntry = {
    kind: "object",
    name,
    symbol,
    scope,
    parent: undefined,
    module,
    members: [],
    memberNames: new NameScope(ENTITY_MEMBERS),
    span,
    inferred: true,
    bytes: 4,
  };
  module.supply({ kind: "class", symbol, members: entry.members, span, comments: { leading: ["Inferred from use."] } });
  program.objects.set(symbol, entry);
  program.types.define(name, (scope.owner = entry));
  return entry;
}

/** The first use may be a mere test, so what the rest of the text does with the name counts for more. */
function typeByUse({ segment: { source } }: Context, name: string): Type | undefined {
  const isUsed = (ending: string): boolean => new RegExp(String.raw`(?<![\w$])${name}${ending}`).test(source.text);
  if (LINKED_BOOLEANS.has(name) || (name.startsWith("AI_") && name !== "AI_SPECIAL_DAMAGE")) return BOOL;
  if (isUsed(String.raw`\.\w+\s*\(`) || isUsed(String.raw`\s*[=!]?=\s*\$`)) return ENTITY;
  if (isUsed(String.raw`_[xyz]\b`) || isUsed(String.raw`\s*[-+=!]?=\s*'`)) return VECTOR;
  return isUsed(String.raw`\s*[=!]?=\s*"`) ? STRING : undefined;
}

/** An upper-case name in a method is taken for a global constant, unless the engine links fields of that kind. */
export function looksLikeField(name: string): boolean {
  return /[a-z]|^(?:AI|WEAPON)_/.test(name);
}

/** A field of `object`, if that descends from an inferred one. Otherwise a global. */
export function inferVariable(
  context: Context,
  name: string,
  hint: Type,
  span: Span,
  object?: ObjectEntry,
): VariableEntry {
  const [, whole, axis] = /^(\w+)_([xyz])$/.exec(name) ?? [];
  if (whole && context.program.infers && new RegExp(String.raw`\b${whole}\b`).test(context.segment.source.text)) {
    const isFree = !context.scope.find(whole) && !findMember(object, whole);
    if (isFree) return { ...inferVariable(context, whole, VECTOR, span, object), axis: axis as Axis };
  }
  admit(context, name, span, "variable");
  const { program, module } = context;
  const type = typeByUse(context, name) ?? (hint.kind === "void" ? FLOAT : hint);
  const root = lineage(object).at(-1);
  const declaration = { kind: "variable", value: zeroOf(type, span), span, comments: COMMENTS } as const;
  if (root?.inferred) {
    const symbol: VariableSymbol = { kind: "variable", name: root.memberNames.claim(name), type, storage: "field" };
    root.members.push({ ...declaration, symbol });
    root.scope.defineVariable(name, symbol);
    return { kind: "variable", symbol };
  }
  const symbol = module.intern<VariableSymbol>(`inferred ${name}`, {
    kind: "variable",
    name,
    type,
    storage: "global",
    module: module.id,
  });
  module.supply({ ...declaration, symbol });
  program.globals.defineVariable(name, symbol);
  return { kind: "variable", symbol };
}

export function parameter(name: string, type: Type): VariableSymbol {
  return { kind: "variable", name, type, storage: "parameter" };
}

/** Passes an event that the runtime does not know to the host. */
export function customEvent(
  receiver: Expression,
  name: string,
  args: readonly Expression[],
  result: Type,
  span: Span,
): Expression {
  const zero = result.kind === "void" ? [] : [zeroOf(result, span)];
  const all = [receiver, literal(name, STRING, span), data(args, span), ...zero];
  return { ...use(CUSTOM_EVENT, all, span), type: result, ...(zero.length > 0 && { typeArguments: [result] }) };
}

/** A function that passes its arguments to the host as the event `name`. Without a receiver it is one of `sys`. */
export function eventWrapper(name: string, symbol: FunctionSymbol, span: Span): FunctionDeclaration {
  const args = symbol.parameters.map((each) => variable(each, span));
  const receiver = (args[0]?.type === RECEIVER && args.shift()) || use(SYS, [], span);
  const value = customEvent(receiver, name, args, symbol.result, span);
  return {
    kind: "function",
    symbol,
    span,
    body: [symbol.result.kind === "void" ? evaluate(value) : { kind: "return", value, span }],
  };
}

/** One function for each way in which the name is called. */
export function inferFunction(
  context: Context,
  name: string,
  args: readonly Expression[],
  hasReceiver: boolean,
  result: Type,
  span: Span,
): FunctionSymbol {
  admit(context, name, span, hasReceiver ? "event or method" : "function");
  const parameters = [
    ...(hasReceiver ? [parameter("self", RECEIVER)] : []),
    ...args.map(({ type }, index) => parameter(`argument${index + 1}`, type.kind === "object" ? ENTITY : type)),
  ];
  return hostFunction(context, name, parameters, result, "Inferred from use.", span);
}

/** The function for an event that this game has and Doom 3 has not. */
export function gameEventFunction(
  context: Context,
  { name, parameters, result }: EngineEvent,
  span: Span,
): FunctionSymbol {
  const names = new NameScope();
  const all = [
    parameter(names.claim("self"), RECEIVER),
    ...parameters.map((each) => parameter(names.claim(each.name), scriptType(each.type))),
  ];
  return hostFunction(
    context,
    name,
    all,
    scriptType(result),
    `An event of ${context.program.folder.facts.title}.`,
    span,
  );
}

function hostFunction(
  { module }: Context,
  name: string,
  parameters: VariableSymbol[],
  result: Type,
  origin: string,
  span: Span,
): FunctionSymbol {
  const key = `inferred ${name} ${[result, ...parameters.map(({ type }) => type)].map(typeName).join()}`;
  const symbol = module.intern<FunctionSymbol>(key, {
    kind: "function",
    name,
    parameters,
    result,
    storage: "global",
    module: module.id,
  });
  module.supply({
    ...eventWrapper(name, symbol, span),
    private: true,
    comments: { leading: [`${origin} The host supplies it.`] },
  });
  return symbol;
}
