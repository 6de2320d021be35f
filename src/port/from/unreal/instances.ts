import { assign, binary, call, convert, evaluate, literal, variable, when, zeroOf } from "../../../ir/build.js";
import type { Assign, Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../../ir/symbols.js";
import {
  contains,
  eachExpression,
  mapExpressions,
  mapOperands,
  rewriteExpressions,
  rewriteStatements,
} from "../../../ir/traverse.js";
import { FLOAT, STRING, VECTOR, VOID, type Type } from "../../../ir/types.js";
import { AXES } from "../../../engines/units.js";
import type { Span } from "../../../source/source-file.js";
import { concept, conceptOf } from "../../concepts.js";
import { constantValue } from "../../fold.js";
import { alarmsAsThreads } from "../../passes/alarms-as-threads.js";
import { markWaiting } from "../../passes/call-graph.js";
import { newFunction, NewLocals } from "../../passes/locals.js";
import { ENTITY, isEntity } from "../../quantities.js";
import { mapFunctionBodies, type Script, type ScriptFunction, type ScriptVariable } from "../../script.js";
import { holderOf } from "../../value-flow.js";
import { sequence } from "../../values.js";
import { unrealLanguage } from "./meanings.js";
import { give } from "./values.js";

// A class is raised as the script of one actor. This makes it the script of many: each function takes the actor, and
// what the actor has to itself moves from globals into its keys. A call with a receiver is one on that actor.

export const CLASS_KEY = "unreal_class";
const BIRTH_KEY = "born_at";

/** The name of a key, or the text that gives it. */
type Key = string | Expression;

function textOf(name: Key, suffix: string, span: Span): Expression {
  if (typeof name === "string") return literal(name + suffix, STRING, span);
  return suffix ? binary("concat", name, literal(suffix, STRING, span)) : name;
}

export function readKey(entity: Expression, name: Key, type: Type): Expression {
  const { span } = entity;
  const read = (kind: string, suffix = ""): Expression => concept(kind, [entity, textOf(name, suffix, span)], span);
  if (type.kind === "vector")
    return { kind: "vector", elements: AXES.map((axis) => read("numberKey", `_${axis}`)), type: VECTOR, span };
  if (type.kind === "bool") return binary("notEqual", read("numberKey"), zeroOf(FLOAT, span));
  return type.kind === "string" ? read("key") : isEntity(type) ? read("entityKey") : convert(read("numberKey"), type);
}

/** A vector and its entity are evaluated three times. */
export function writeKey(entity: Expression, name: Key, value: Expression): Expression {
  const { span, type } = value;
  const write = (kind: string, given: Expression, suffix = ""): Expression =>
    concept(kind, [entity, textOf(name, suffix, span), given], span);
  if (type.kind === "vector")
    return sequence(
      ...AXES.map((axis) =>
        write("setNumberKey", { kind: "component", vector: value, axis, type: FLOAT, span }, `_${axis}`),
      ),
    );
  return type.kind === "string"
    ? write("setKey", value)
    : isEntity(type)
      ? write("setEntityKey", value)
      : write("setNumberKey", convert(value, FLOAT));
}

/** When the actor's script began, or 0 once it has ended. */
export function birthOf(actor: Expression): Expression {
  const rule = unrealLanguage("ue2").helper("birthOf");
  return rule ? call(rule.symbol, [actor], actor.span) : readKey(actor, BIRTH_KEY, FLOAT);
}

export function endOf(actor: Expression): Expression {
  return writeKey(actor, BIRTH_KEY, zeroOf(FLOAT, actor.span));
}

/** One class's part of a port. */
export interface Part {
  readonly script: Script;
  /** Absent if there is one actor of the class, which keeps its globals. */
  readonly many?: {
    readonly self: VariableSymbol;
    /** Absent if none is ever started. */
    readonly begin: FunctionSymbol | undefined;
    /** The variables that other scripts reach. */
    readonly shared: ReadonlySet<VariableSymbol>;
    /** Those of them that whoever spawns it sets. */
    readonly given: ReadonlySet<VariableSymbol>;
    readonly isPlaced: boolean;
    /** Something asks an actor for its class. */
    readonly isMarked: boolean;
  };
}

type Many = NonNullable<Part["many"]>;

function usesOf({ body }: ScriptFunction): Expression[] {
  const found: Expression[] = [];
  eachExpression(body, (node) => found.push(node));
  return found;
}

function isWait(node: Expression): boolean {
  return node.kind === "call" ? node.symbol.waits === true : conceptOf(node)?.waits === true;
}

/** No later pass can tell that a key is never read. */
function withoutUnread(script: Script, { self, shared }: Many): Script {
  const uses = script.functions.flatMap(usesOf);
  const reads = new Map<unknown, number>(
    [self, ...shared, ...script.handlers.map(({ subject }) => subject)].map((each) => [each, 1]),
  );
  for (const node of uses) {
    const isPlain = node.kind === "assign" && !contains(node.value, ({ kind }) => kind === "current");
    const holder = isPlain ? holderOf(node.target) : node.kind === "variable" ? node.symbol : undefined;
    reads.set(holder, (reads.get(holder) ?? 0) + (isPlain ? -1 : 1));
  }
  const unread = new Set<unknown>(script.variables.map(({ symbol }) => symbol).filter((symbol) => !reads.get(symbol)));
  const kept = mapFunctionBodies(script, (body) =>
    rewriteExpressions(body, (node) =>
      node.kind === "assign" && unread.has(holderOf(node.target)) ? node.value : node,
    ),
  );
  return { ...kept, variables: script.variables.filter(({ symbol }) => !unread.has(symbol)) };
}

/** What each actor has to itself. An array that only the defaults fill is a table that all can share. */
function keyedIn({ variables, functions }: Script, many: Many): ScriptVariable[] {
  const changed = new Set<unknown>(many.shared);
  for (const owner of functions)
    for (const node of usesOf(owner))
      if (node.kind === "assign" && (node.target.kind !== "element" || owner.symbol !== many.begin))
        changed.add(holderOf(node.target));
  const isOwn = ({ symbol, fromLevel, role }: ScriptVariable): boolean =>
    changed.has(symbol) || (many.isPlaced && fromLevel === true && !role);
  return variables.filter((each) => isOwn(each) && each.symbol !== many.self);
}

class Instances {
  readonly #symbols = new Map<FunctionSymbol, FunctionSymbol>();
  readonly #keyed = new Set<VariableSymbol>();
  readonly #selves = new Set<VariableSymbol>();
  #locals = new NewLocals();
  #self: Expression | undefined;

  /** Gives a first parameter to each function that has to know its actor. */
  add({ functions, name }: Script, many: Many, keyed: readonly ScriptVariable[]): void {
    this.#selves.add(many.self);
    for (const { symbol } of keyed) this.#keyed.add(symbol);
    const needy = new Set<FunctionSymbol | undefined>([many.begin]);
    const needs = (node: Expression): boolean => {
      if (node.kind === "variable") return node.symbol === many.self || this.#keyed.has(node.symbol);
      return (
        isWait(node) ||
        ((node.kind === "functionValue" || (node.kind === "call" && !node.receiver)) && needy.has(node.symbol))
      );
    };
    for (let before = 0; needy.size > before;) {
      before = needy.size;
      for (const owner of functions) if (usesOf(owner).some(needs)) needy.add(owner.symbol);
    }
    for (const { symbol } of functions) {
      const self: VariableSymbol[] = needy.has(symbol)
        ? [{ kind: "variable", name: "me", type: ENTITY, storage: "parameter" }]
        : [];
      const own = many.isPlaced ? symbol.name : `${name}_${symbol.name}`;
      this.#symbols.set(symbol, { ...symbol, name: own, parameters: [...self, ...symbol.parameters] });
    }
  }

  symbolOf(symbol: FunctionSymbol): FunctionSymbol {
    return this.#symbols.get(symbol) ?? symbol;
  }

  takesSelf(symbol: FunctionSymbol): boolean {
    return this.symbolOf(symbol).parameters.length > symbol.parameters.length;
  }

  rewrite(owner: ScriptFunction, opening: (self: Expression) => Statement[]): ScriptFunction {
    const [symbol, { span }] = [this.symbolOf(owner.symbol), owner];
    const [first] = symbol.parameters;
    const self = (this.#self = first && this.takesSelf(owner.symbol) ? variable(first, span) : undefined);
    this.#locals = new NewLocals();
    // A thread ends with its actor.
    const born = self && owner.symbol.waits ? this.#locals.add("bornAt", FLOAT, span) : undefined;
    const birth = self && birthOf(self);
    const body = rewriteStatements(owner.body, (node) => {
      const waits = node.kind === "evaluate" && contains(node.expression, isWait);
      const made =
        node.kind === "evaluate"
          ? { ...node, expression: this.#expression(node.expression, false) }
          : mapExpressions(node, (part) => this.#expression(part));
      if (!waits || !born || !birth) return made;
      return [made, when(binary("notEqual", birth, born), [give(span)])];
    });
    const [declarations, rest] = [
      body.filter(({ kind }) => kind === "declare"),
      body.filter(({ kind }) => kind !== "declare"),
    ];
    const start = [...(self ? opening(self) : []), ...(born && birth ? [evaluate(assign(born, birth))] : [])];
    return { ...owner, symbol, body: this.#locals.atTopOf([...declarations, ...start, ...rest]) };
  }

  #expression(node: Expression, isUsed = true): Expression {
    const self = this.#self && { ...this.#self, span: node.span };
    if (node.kind === "variable" && self && this.#selves.has(node.symbol)) return self;
    const key = self && this.#keyOf(node.kind === "assign" ? node.target : node);
    if (self && key)
      return node.kind === "assign" ? this.#assignment(node, self, key, isUsed) : readKey(self, key, node.type);
    if (node.kind === "sequence")
      return sequence(
        ...node.elements.map((part, index) => this.#expression(part, isUsed && index === node.elements.length - 1)),
      );
    const inner = mapOperands(node, (part) => this.#expression(part));
    if (inner.kind === "functionValue") return { ...inner, symbol: this.symbolOf(inner.symbol) };
    if (node.kind === "startThread" && inner.kind === "startThread" && node.callee.kind === "functionValue")
      return self && this.takesSelf(node.callee.symbol) ? { ...inner, arguments: [self, ...inner.arguments] } : inner;
    if (inner.kind !== "call") return inner;
    const actor = this.takesSelf(inner.symbol) ? (inner.receiver ?? self) : undefined;
    return call(this.symbolOf(inner.symbol), [...(actor ? [actor] : []), ...inner.arguments], inner.span);
  }

  /** An index is a variable or a number, so it may be evaluated again. */
  #keyOf(node: Expression): Key | undefined {
    const whole = node.kind === "element" ? node.array : node;
    if (whole.kind !== "variable" || !this.#keyed.has(whole.symbol)) return undefined;
    const { name } = whole.symbol;
    return node.kind === "element"
      ? binary("concat", literal(name, STRING, node.span), convert(this.#expression(node.index), STRING))
      : name;
  }

  #assignment({ value, givesOld, type, span }: Assign, self: Expression, name: Key, isUsed: boolean): Expression {
    const old = readKey(self, name, type);
    const withOld = (node: Expression): Expression =>
      node.kind === "current" ? old : node.kind === "assign" ? node : mapOperands(node, withOld);
    const given = this.#expression(withOld(value));
    if (!isUsed && (type.kind !== "vector" || given.kind === "variable")) return writeKey(self, name, given);
    const [kept, before] = [
      this.#locals.add("value", type, span),
      isUsed && givesOld ? this.#locals.add("old", type, span) : undefined,
    ];
    const steps = [...(before ? [assign(before, old)] : []), assign(kept, given), writeKey(self, name, kept)];
    return sequence(...steps, isUsed ? (before ?? kept) : zeroOf(VOID, span));
  }
}

function isZero(value: Expression | undefined): boolean {
  const constant = value && constantValue(value);
  return !Object.values(constant instanceof Object ? constant : [constant]).some(Boolean);
}

/** The placed actor's part comes first, and gives the whole its name and its handlers. */
export function joined(given: readonly [Part, ...Part[]]): Script {
  const [{ script: main, many: placed }] = given;
  if (given.length === 1 && !placed) return main;
  const instances = new Instances();
  const parts = given.map(({ script: raised, many }) => {
    const script = many ? withoutUnread(alarmsAsThreads(raised), many) : raised;
    markWaiting(script);
    const keyed = many ? keyedIn(script, many) : [];
    if (many) instances.add(script, many, keyed);
    return { script, many, keyed };
  });
  const functions = parts.flatMap(({ script, many, keyed }) =>
    script.functions.map((owner) =>
      instances.rewrite(owner, (self) => {
        const { span } = self;
        if (!many || owner.symbol !== many.begin) return [];
        const isPlacedOne = binary("equal", self, variable(many.self, span));
        const first = keyed.flatMap(({ symbol, value, fromLevel }): Statement | Statement[] => {
          const usual =
            value && value.type.kind !== "array" && !isZero(value) && !many.given.has(symbol)
              ? [evaluate(writeKey(self, symbol.name, value))]
              : [];
          return fromLevel && many.isPlaced
            ? when(isPlacedOne, [evaluate(writeKey(self, symbol.name, variable(symbol, span)))], usual)
            : usual;
        });
        const marks = [
          writeKey(self, BIRTH_KEY, binary("add", concept("time", [], span), literal(1, FLOAT, span))),
          ...(many.isMarked ? [writeKey(self, CLASS_KEY, literal(script.name, STRING, span))] : []),
        ];
        return [...marks.map(evaluate), ...first];
      }),
    ),
  );
  const variables = parts.flatMap(({ script, many, keyed }) =>
    script.variables.flatMap((each) => {
      if (many && !many.isPlaced)
        return keyed.includes(each) || each.symbol === many.self ? [] : { ...each, fromLevel: false };
      return keyed.includes(each) && !each.fromLevel ? [] : each;
    }),
  );
  const handlers = main.handlers.map((handler) => {
    const [{ name, parameters }, symbol, { span }] = [handler.symbol, instances.symbolOf(handler.symbol), handler];
    if (!placed || !instances.takesSelf(handler.symbol)) return { ...handler, symbol };
    const entry = newFunction({ name: `${name}OfPlaced`, parameters }, span, (...args) => [
      evaluate(call(symbol, [variable(placed.self, span), ...args], span)),
    ]);
    functions.push(entry);
    return { ...handler, symbol: entry.symbol };
  });
  return { ...main, variables, functions, handlers };
}
