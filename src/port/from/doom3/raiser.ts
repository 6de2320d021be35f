import { call, evaluate, variable, vectorLiteral, zeroOf } from "../../../ir/build.js";
import type { TypeDeclaration } from "../../../ir/declarations.js";
import type { Call, Expression, FunctionValue, IntrinsicUse } from "../../../ir/expressions.js";
import type { FunctionSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { FLOAT, INT, STRING, VOID, type Type } from "../../../ir/types.js";
import { constantValue, fold } from "../../fold.js";
import { ENTITY } from "../../quantities.js";
import { Raiser, type Origin, type RaiseRequest } from "../../raiser.js";
import { Refusal, type Script } from "../../script.js";
import { startThread } from "../../values.js";
import { baseName, withoutExtension } from "../../../source/paths.js";
import type { Span } from "../../../source/source-file.js";
import { STOCK_CONSTANTS } from "../../../engines/doom3/constants.js";
import { STATE_EVENTS } from "../../../engines/doom3/events.js";
import {
  AS_OBJECT,
  CLIP,
  CUSTOM_EVENT,
  FLOAT_TEXT,
  NAMED_ENTITY,
  OR_NOBODY,
  SYS,
  VECTOR_TEXT,
} from "../../../engines/doom3/intrinsics.js";
import { doom3Language } from "./meanings.js";
import { DOOM3_UNITS } from "../../../engines/doom3/units.js";
import { DOOM3_MEANINGS } from "./meanings.js";
import { entriesOf, ownObject, type Entry } from "./entries.js";
import { ProgramIndex } from "./declarations.js";
import { LevelLinks, LINK_EVENTS } from "./level-links.js";
import { DOOM3_LEVELS } from "./levels.js";
import { signalHandler, Signals } from "./signals.js";
import { noteGrowingString, raisePrint, wholeNumberIn } from "./text.js";
import { NamedThreads } from "./threads.js";

export const doom3Origin: Origin = {
  units: DOOM3_UNITS,
  levels: DOOM3_LEVELS,
  raise: (request) => new Doom3Raiser(request).script(),
};

const OTHER_OBJECT = "this reaches into the script object of another entity, which a port does not have";

class Doom3Raiser extends Raiser {
  readonly #index: ProgramIndex;
  readonly #object: TypeDeclaration | undefined;
  readonly #entries: readonly Entry[];
  readonly #reached: ReadonlySet<FunctionSymbol>;
  readonly #threads: NamedThreads;
  readonly #signals: Signals;
  readonly #links = new LevelLinks(this, (name, span) => this.#fromLevel(name, span));
  /** The names that the script gives to entities itself, so that the level need not supply them. */
  readonly #ownNames: ReadonlySet<string | undefined>;
  readonly #functions = new Map<FunctionSymbol, FunctionSymbol>();
  /** By the original symbol, or by the name of the entity. */
  readonly #globals = new Map<VariableSymbol | string, VariableSymbol>();

  constructor(request: RaiseRequest) {
    super(request, [doom3Language(request.dialect), DOOM3_MEANINGS]);
    const index = (this.#index = ProgramIndex.of(request.modules));
    const object = (this.#object = ownObject(request.module));
    this.#entries = entriesOf(request.module, index, object, request.setting);
    const requestsIn = (functions: Iterable<FunctionSymbol>): IntrinsicUse[] =>
      index.eventsIn(functions, (name) => name === "onSignal");
    const roots = this.#entries.map(({ declaration }) => declaration.symbol);
    roots.push(
      ...requestsIn(index.reachedFrom(roots, object?.symbol)).flatMap((node) => signalHandler(index, node) ?? []),
    );
    this.#reached = index.reachedFrom(roots, object?.symbol);
    this.#threads = new NamedThreads(this, index, roots, object?.symbol);
    this.#signals = new Signals(this, index, requestsIn(this.#reached), (symbol) => this.#function(symbol));
    this.#ownNames = new Set(
      index
        .eventsIn(this.#reached, (name) => name === "setName" || name === "setSpawnArg")
        .filter(({ intrinsic, arguments: [key] }) => intrinsic.name === "setName" || index.text(key) === "name")
        .map((node) => index.text(node.arguments[1])),
    );
  }

  script(): Script {
    const { module, methods, ledger } = this.request;
    const object = this.#object;
    const [change] = this.#index
      .eventsIn(this.#reached, (name) => STATE_EVENTS.has(name) && name !== "callFunction")
      .filter(({ arguments: [receiver] }) => receiver?.kind === "self");
    if (change && object && methods) {
      throw new Refusal(
        change.span.file === module.id.source ? change.span : object.span,
        `\`${object.symbol.name}\` is a weapon or an actor, whose states and linked variables only Doom 3's own classes can drive`,
      );
    }
    for (const node of module.declarations) {
      // Declared first, they keep their order.
      if (node.kind === "variable" && !node.private) this.#global(node.symbol, node.span);
      if (
        node.kind === "class" &&
        node !== object &&
        !this.#index.methodsOf(object?.symbol).some((method) => node.members.includes(method))
      )
        ledger.note(
          node.span,
          "language",
          node.symbol.name,
          "manual",
          "a port has one script object at most, and none beside a `main`",
        );
    }
    if (object) this.#self(object.span);
    for (const entry of this.#entries) if (!change || entry.event !== "message") this.#handle(entry);
    return this.finish(baseName(module.id.path), module.header ?? []);
  }

  protected override constantOf(node: Expression): Expression {
    return this.#index.expanded(node);
  }

  protected special(node: Expression, wanted: Type | undefined): Expression | undefined {
    const { span } = node;
    const type = this.neutralType(node.type);
    switch (node.kind) {
      case "self":
        return this.#self(span);
      case "variable":
        return node.symbol.storage === "global" ? this.#global(node.symbol, span) : undefined;
      case "member":
        return node.object.kind === "self" ? this.#global(node.symbol, span) : this.manual(span, OTHER_OBJECT, type);
      case "convert": {
        const whole = wholeNumberIn(node);
        if (whole) return this.coerce(this.as(whole, INT), STRING);
        return node.via === CLIP ? this.expression(node.value) : undefined;
      }
      case "assign":
        noteGrowingString(this, node);
        return undefined;
      case "call": {
        const event = this.#index.eventBehind(node.symbol);
        if (event) return this.#hostEvent(event, node.arguments, span, type);
        return this.#calling(node, node.arguments, type, (_, raised, args) => call(raised, args, span));
      }
      case "startThread":
        if (node.callee.kind !== "functionValue") return undefined;
        return this.#calling(node.callee, node.arguments, INT, (original, raised, args) =>
          this.#threads.started(original, startThread(raised, args, span)),
        );
      case "intrinsic":
        return this.#event(node, wanted);
      default:
        return undefined;
    }
  }

  #handle({ event, caller, declaration: { symbol: original, span } }: Entry): void {
    const raised = this.#function(original);
    const parameters = raised.parameters.map(({ name, type }) => [name, type] as const);
    const symbol = this.#threads.isStoppable(original)
      ? this.define({ name: `start_${original.name}`, parameters, span }, (args) => [
          evaluate(this.#threads.started(original, startThread(raised, args, span))),
        ])
      : raised;
    const self = caller ? this.#fromLevel(caller.name, span) : event === "removed" ? this.#self(span) : undefined;
    const subject = self?.kind === "variable" ? self.symbol : undefined;
    this.handlers.push({ event, subject, name: event === "message" ? original.name : undefined, symbol, span });
  }

  #function(original: FunctionSymbol): FunctionSymbol {
    const [known, declaration] = [this.#functions.get(original), this.#index.functions.get(original)];
    if (known) return known;
    if (!declaration) throw new Error(`${original.name} has no declaration`);
    const isReplaced =
      original.storage === "method" && this.#index.dispatch(original, this.#object?.symbol) !== original;
    const raised = this.defineFrom(declaration, isReplaced ? `inherited_${original.name}` : original.name);
    this.#functions.set(original, raised);
    return raised;
  }

  #calling(
    callee: Call | FunctionValue,
    given: readonly Expression[],
    type: Type,
    make: (original: FunctionSymbol, raised: FunctionSymbol, args: Expression[]) => Expression,
  ): Expression {
    const { symbol, receiver, span } = callee;
    const isBound = !receiver || (callee.kind === "call" && callee.boundTo);
    const original = isBound ? symbol : this.#index.dispatch(symbol, this.#object?.symbol);
    const args = given.map((argument, index) =>
      this.as(argument, this.neutralType(symbol.parameters[index]?.type ?? VOID)),
    );
    if (receiver && receiver.kind !== "self") return this.manual(span, OTHER_OBJECT, type, args);
    if (!this.#index.functions.has(original))
      return this.manual(span, `\`${symbol.name}\` is in a script that could not be read`, type, args);
    return make(original, this.#function(original), args);
  }

  /** A global, a `#define`, or a field of the one object. The game's own constants are written as their values. */
  #global(original: VariableSymbol, span: Span): Expression {
    const known = this.#globals.get(original);
    if (known) return variable(known, span);
    const [declaration, type] = [this.#index.variables.get(original), this.neutralType(original.type)];
    const given = declaration?.value && fold(this.#index.expanded(declaration.value));
    const isConstant = given && constantValue(given) !== undefined;
    if (given && original.constant && (!isConstant || Object.hasOwn(STOCK_CONSTANTS, original.name)))
      return { ...this.as(given, type), span };
    const value = isConstant && type !== ENTITY ? given : zeroOf(type, span);
    const { file } = declaration?.span ?? span;
    const isIncluded = original.storage === "global" && file !== this.request.module.id.source;
    const symbol = this.global(original.name, type, declaration?.span ?? span, {
      value,
      sharedAs: isIncluded ? `${withoutExtension(baseName(file.path))}_${original.name}` : undefined,
      comments: declaration?.comments,
    });
    this.#globals.set(original, symbol);
    return variable(symbol, span);
  }

  #fromLevel(name: string, span: Span, isSelf = false): Expression {
    const symbol = this.#globals.get(name) ?? this.global(name, ENTITY, span, { fromLevel: true, isSelf });
    this.#globals.set(name, symbol);
    return variable(symbol, span);
  }

  #self(span: Span): Expression {
    return this.#fromLevel(this.#object?.symbol.name ?? "self", span, true);
  }

  #hostEvent(name: string, args: readonly Expression[], span: Span, type: Type): Expression {
    return this.call(
      name,
      args.filter((argument) => argument.kind !== "intrinsic" || argument.intrinsic !== SYS),
      span,
      type,
    );
  }

  #event(node: IntrinsicUse, wanted: Type | undefined): Expression | undefined {
    const { intrinsic, span, arguments: args } = node;
    const [first, second, third] = args;
    const text = this.#index.text(first);
    if (!first) return undefined;
    if (intrinsic === OR_NOBODY || intrinsic === AS_OBJECT) return this.expression(first, wanted);
    if (intrinsic === CUSTOM_EVENT) {
      const rest = third?.kind === "array" ? third.elements : [];
      return this.#hostEvent(this.#index.text(second) ?? "", [first, ...rest], span, this.neutralType(node.type));
    }
    if (intrinsic === NAMED_ENTITY || (intrinsic.name === "getEntity" && text)) {
      if (this.#ownNames.has(text)) return this.call("getEntity", args, span, ENTITY);
      if (intrinsic !== NAMED_ENTITY) this.request.ledger.carry(span, "call", "getEntity");
      return text === "player1" ? this.use("player", [], span) : this.#fromLevel(text ?? "", span);
    }
    if (LINK_EVENTS.has(intrinsic.name)) return this.#links.raise(node);
    switch (intrinsic.name) {
      case "print":
      case "println":
        return raisePrint(this, first, intrinsic.name === "println", span);
      case "killthread":
      case "threadname":
        return this.#threads.raise(node);
      case "waitForThread":
        return this.#threads.stopsAny ? this.call("waitForStoppableThread", args, span, VOID, "language") : undefined;
      case "onSignal":
      case "clearSignalThread":
        return this.#signals.raise(node);
      case "setKey":
        if (!second || third?.kind !== "convert" || third.via !== FLOAT_TEXT) return undefined;
        return this.call("setNumberKey", [first, second, third.value], span, VOID);
      case "setSpawnArg": {
        const value = second && (text === "origin" || text === "angle") && this.#beforeText(second, text === "origin");
        return value ? this.call(text === "origin" ? "setSpawnOrigin" : "setSpawnYaw", [value], span, VOID) : undefined;
      }
      default:
        return undefined;
    }
  }

  /** The number or vector that a key's value spells. */
  #beforeText(value: Expression, isVector: boolean): Expression | undefined {
    if (value.kind === "convert" && value.via === (isVector ? VECTOR_TEXT : FLOAT_TEXT)) return value.value;
    const numbers = this.#index.text(value)?.trim().split(/\s+/).map(Number);
    if (!numbers?.every(Number.isFinite)) return undefined;
    return isVector
      ? vectorLiteral(numbers, value.span)
      : { kind: "literal", value: numbers[0], type: FLOAT, span: value.span };
  }
}
