import { assign, call, evaluate, variable, when, zeroOf } from "../../../ir/build.js";
import type { FunctionDeclaration } from "../../../ir/declarations.js";
import { canComplete, hasEffects } from "../../../ir/effects.js";
import type { Call, Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { eachExpression, rewriteStatements } from "../../../ir/traverse.js";
import { VOID, type Type } from "../../../ir/types.js";
import { concept } from "../../concepts.js";
import { ENTITY } from "../../quantities.js";
import type { Body } from "../../script.js";
import { sequence } from "../../values.js";
import type { Span } from "../../../source/source-file.js";
import { STATES } from "../../../engines/unreal/intrinsics.js";
import { isA, type Family, type Routine } from "./declarations.js";
import { newPlace, type Place } from "./storage.js";
import { give, isAggregate, isOmitted, steps, wordOf } from "./values.js";
import type { Context } from "./context.js";
import type { Places } from "./variables.js";
import type { States } from "./states.js";

/** The function that is being raised. */
export interface Frame {
  readonly family: Family;
  readonly routine?: Routine;
  /** In a method of a player's replication info: that player. */
  readonly self?: Expression | undefined;
  readonly result?: Place | undefined;
}

/** Structs, arrays and what an `out` parameter ends up as pass through globals. */
interface Callee {
  readonly symbol: FunctionSymbol;
  readonly declaration: FunctionDeclaration;
  readonly channels: ReadonlyMap<VariableSymbol, Place>;
  readonly result: Place | undefined;
  readonly takesSelf: boolean;
}

interface RoutineContext extends Context {
  readonly places: Pick<Places, "find" | "locals" | "newLocal" | "store">;
  readonly states: Pick<States, "isAnyOf" | "isSettledFor">;
}

/** Turns the user's methods into functions, and calls of them into calls of the version that the state chooses. */
export class Routines {
  frame: Frame;
  readonly #raiser: RoutineContext;
  readonly #callees = new Map<Family, Map<FunctionDeclaration, Callee>>();
  readonly #dispatchers = new Map<string, Routine | undefined>();
  /** The calls that a dispatcher makes. */
  readonly #bound = new Map<Expression, Routine>();

  constructor(raiser: RoutineContext) {
    this.#raiser = raiser;
    this.frame = { family: raiser.family };
  }

  get isRecursive(): boolean {
    const { symbol, body = [] } = this.frame.routine?.declaration ?? {};
    let found = false;
    eachExpression(body, (node) => (found ||= node.kind === "call" && node.symbol === symbol));
    return found;
  }

  /** The class of the user's that a receiver is known to be, or to be an object of. */
  familyOf(receiver: Expression): Family | undefined {
    if (receiver.kind === "self") return this.frame.family;
    if (receiver.kind === "member" && receiver.symbol.name === "Class") return this.familyOf(receiver.object);
    const { family, declarations } = this.#raiser;
    if (receiver.kind !== "typeValue") return undefined;
    return receiver.symbol === family.symbol ? family : declarations.familyOf(receiver.symbol);
  }

  /** Undefined if the call is not of the user's code. */
  call(node: Call): Expression | undefined {
    const before: Expression[] = [];
    const made = this.#call(node, before);
    return made && sequence(...before, made.value);
  }

  resultOf(node: Call, before: Expression[]): Place | undefined {
    const made = this.#call(node, before);
    if (!made?.result) return undefined;
    const own = this.#raiser.places.newLocal("result", node.type, node.span);
    before.push(made.value, ...this.#raiser.storage.copy(own, made.result));
    return own;
  }

  /** Calls an event of the script's actor, on arguments that have been raised. Those left out are zero. */
  send(name: string, args: readonly (Expression | undefined)[], span: Span): Statement[] {
    const routine = this.virtual(name);
    const symbol = routine && this.symbolOf(routine);
    const given = symbol?.parameters.map(({ type }, index) =>
      args[index] ? this.#raiser.coerce(args[index], type) : zeroOf(type, span),
    );
    return symbol && given ? [evaluate(call(symbol, given, span))] : [];
  }

  symbolOf(routine: Routine): FunctionSymbol {
    return this.#callee(routine, this.#raiser.family).symbol;
  }

  /** The function of that name, or where states differ one that chooses among them. */
  virtual(name: string): Routine | undefined {
    if (!this.#dispatchers.has(name)) this.#dispatchers.set(name, this.#dispatcher(name));
    return this.#dispatchers.get(name);
  }

  #dispatcher(name: string): Routine | undefined {
    const { family, states } = this.#raiser;
    const [usual, model] = [family.method(name), family.anyVersion(name)];
    const versions = new Map<Routine | "ignored", string[]>();
    for (const state of family.stateNames) {
      const version = family.inState(state, name);
      if (version) versions.set(version, [...(versions.get(version) ?? []), state]);
    }
    if (versions.size === 0 || !model) return usual;
    const [only] = states.isSettledFor(name) ? versions.keys() : [];
    if (typeof only === "object") return only;
    const { symbol, span, defaults } = model.declaration;
    const run = (version: Routine | "ignored" | undefined): Body => {
      if (typeof version !== "object" || version.declaration.body?.length === 0) return [];
      const args = symbol.parameters.map((parameter): Expression => {
        const target = variable(parameter, span);
        return parameter.byReference ? { kind: "reference", target, type: target.type, span } : target;
      });
      const made = call(symbol, args, span, { kind: "self", type: ENTITY, span });
      this.#bound.set(made, version);
      return [symbol.result.kind === "void" ? evaluate(made) : give(span, made)];
    };
    const body = [...versions].reduceRight(
      (otherwise, [version, names]): Body => [
        when(this.#raiser.done(states.isAnyOf(names, span)), run(version), otherwise),
      ],
      run(usual),
    );
    const declaration: FunctionDeclaration = {
      kind: "function",
      symbol: { ...symbol, name: `dispatch${symbol.name}` },
      body: [...body, ...(symbol.result.kind === "void" || !canComplete(body) ? [] : [give(span)])],
      ...(defaults && { defaults }),
      span,
    };
    return { declaration, owner: model.owner };
  }

  #resolve(node: Call): [Routine | "ignored" | undefined, Family, self?: Expression] {
    const { receiver, symbol, boundTo } = node;
    const { family, routine } = this.frame;
    const bound = this.#bound.get(node);
    if (bound || !receiver) return [bound, family];
    if (receiver.kind === "intrinsic" && receiver.intrinsic === STATES.globalOf)
      return [family.method(symbol.name), family];
    if (receiver.kind === "intrinsic" && receiver.intrinsic === STATES.inState) {
      const [, kind, state] = receiver.arguments;
      const from = kind?.kind === "typeValue" ? kind.symbol : undefined;
      return [family.inState(wordOf(state) ?? "", symbol.name, from) ?? family.method(symbol.name, from), family];
    }
    if (boundTo) {
      const from = boundTo === "super" ? routine?.owner.symbol.parent : boundTo;
      return [from && family.method(symbol.name, from), family, receiver];
    }
    const known = this.familyOf(receiver);
    if (known === this.#raiser.family && symbol.storage === "method") return [this.virtual(symbol.name), known];
    const isInfo = receiver.type.kind === "object" && isA(receiver.type, "PlayerReplicationInfo");
    const holder = known ?? (isInfo ? this.#raiser.declarations.familyOf(receiver.type.symbol) : undefined);
    return [holder?.method(symbol.name), holder ?? family, receiver];
  }

  #call(node: Call, before: Expression[]): { value: Expression; result?: Place | undefined } | undefined {
    const [raiser, { span }] = [this.#raiser, node];
    const [routine, family, receiver] = this.#resolve(node);
    if (!routine) return undefined;
    if (routine === "ignored") return { value: zeroOf(raiser.neutralType(node.type), span) };
    const { symbol, declaration, channels, result, takesSelf } = this.#callee(routine, family);
    const self = takesSelf && receiver ? [raiser.as(raiser.hold(receiver, before), ENTITY)] : [];
    const [copies, after, args]: [Expression[], Expression[], Expression[]] = [[], [], []];
    declaration.symbol.parameters.forEach((parameter, index) => {
      const given = isOmitted(node.arguments[index]) ? declaration.defaults?.get(parameter) : node.arguments[index];
      const [value, channel] = [given?.kind === "reference" ? given.target : given, channels.get(parameter)];
      const type = raiser.neutralType(parameter.type);
      if (channel && isAggregate(parameter.type)) {
        copies.push(...(value ? raiser.places.store(channel, value) : raiser.storage.copy(channel, undefined)));
        const back = given?.kind === "reference" ? raiser.places.find(given.target, after, true) : undefined;
        return void (back && after.push(...raiser.storage.copy(back, channel)));
      }
      const mustPrecede = value && hasEffects(value) && channels.size > 0 && given?.kind !== "reference";
      args.push(value ? raiser.as(mustPrecede ? raiser.hold(value, before) : value, type) : zeroOf(type, span));
      if (!channel || given?.kind !== "reference") return;
      if (raiser.request.dialect.startsWith("ue3") && given.target.kind !== "variable")
        raiser.request.ledger.carry(given.span, "language", "out", ["it changes only when the function returns"]);
      if (hasEffects(given.target)) raiser.manual(given.span, "this `out` argument is evaluated twice");
      after.push(raiser.expression(assign(given.target, raiser.done(raiser.storage.scalar(channel))), VOID));
    });
    const made = call(symbol, [...self, ...args], span);
    const kept = after.length > 0 && made.type !== VOID ? raiser.temporary("result", made.type, span) : undefined;
    const value = kept
      ? sequence(...copies, assign(kept, made), ...after, kept)
      : after.length > 0
        ? steps([...copies, made, ...after], span)
        : sequence(...copies, made);
    if (!self[0] || !node.guard) return { value, result };
    const condition = concept("exists", self, span);
    return {
      value: {
        kind: "conditional",
        condition,
        then: value,
        otherwise: zeroOf(value.type, span),
        type: value.type,
        span,
      },
      result,
    };
  }

  #callee(routine: Routine, family: Family): Callee {
    const [raiser, { declaration, state, owner }] = [this.#raiser, routine];
    const callees = this.#callees.get(family) ?? new Map<FunctionDeclaration, Callee>();
    const known = callees.get(declaration);
    if (known) return known;
    const { symbol: original, span, comments } = declaration;
    const isOverridden =
      !state && owner.symbol !== family.symbol && ![routine, undefined].includes(family.method(original.name));
    const name = [state?.name ?? (isOverridden || family !== raiser.family ? owner.symbol.name : ""), original.name]
      .filter(Boolean)
      .join("_");
    const passed = original.parameters.filter(({ type, byReference }) => isAggregate(type) || byReference);
    const channels = new Map(passed.map((each) => [each, newPlace(`${name}_${each.name}`, each.type, span)]));
    const result = isAggregate(original.result) ? newPlace(`${name}_result`, original.result, span) : undefined;
    const takesSelf = family !== raiser.family && original.storage === "method";
    const scalars = original.parameters.filter(({ type }) => !isAggregate(type));
    const parameters = scalars.map(({ name: own, type }): readonly [string, Type] => [own, raiser.neutralType(type)]);
    const head = {
      name,
      parameters: [...(takesSelf ? [["who", ENTITY] as const] : []), ...parameters],
      span,
      comments,
      isAuthors: !family.stock.some((each) => each.symbol === owner.symbol),
    };
    const symbol = raiser.define({ ...head, result: result ? VOID : raiser.neutralType(original.result) }, (own) => {
      this.frame = { family, routine, result, self: takesSelf ? own.shift() : undefined };
      const outs = scalars.flatMap((parameter, index) => {
        const [value, channel] = [own[index], channels.get(parameter)];
        if (value?.kind === "variable") raiser.bind(parameter, value.symbol);
        return value && channel ? evaluate(assign(raiser.storage.scalar(channel), value)) : [];
      });
      for (const [parameter, channel] of channels) if (isAggregate(parameter.type)) this.#receive(parameter, channel);
      const body = this.leavingBy(outs, raiser.body(declaration.body ?? []));
      this.frame = { family: raiser.family };
      return body;
    });
    const callee = { symbol, declaration, channels, result, takesSelf };
    this.#callees.set(family, callees.set(declaration, callee));
    return callee;
  }

  #receive(parameter: VariableSymbol, channel: Place): void {
    const { places, request } = this.#raiser;
    places.locals.set(parameter, channel);
    if (this.isRecursive)
      request.ledger.note(
        channel.span,
        "language",
        parameter.name,
        "manual",
        `nested calls share the parameter \`${parameter.name}\``,
      );
  }

  /** Runs some statements at each way out of the function. */
  leavingBy(last: Body, body: Body): Body {
    if (last.length === 0) return body;
    const rewritten = rewriteStatements(body, (node) => {
      if (node.kind !== "return") return node;
      if (!node.value || !hasEffects(node.value)) return [...last, node];
      const value = this.#raiser.temporary("result", node.value.type, node.span);
      return [evaluate(assign(value, node.value)), ...last, { ...node, value }];
    });
    return canComplete(rewritten) ? [...rewritten, ...last] : rewritten;
  }
}
