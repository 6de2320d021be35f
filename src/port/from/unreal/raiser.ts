import { assign, convert, evaluate, literal, variable, zeroOf } from "../../../ir/build.js";
import type { TypeDeclaration } from "../../../ir/declarations.js";
import { hasEffects } from "../../../ir/effects.js";
import type { Call, Expression, IntrinsicUse, Member } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { contains, eachExpression, eachModuleExpression, rewriteExpressions } from "../../../ir/traverse.js";
import { FLOAT, INT, STRING, VECTOR, VOID, type Type } from "../../../ir/types.js";
import { excerpt } from "../../call-raiser.js";
import { constantValue, fold } from "../../fold.js";
import { ENTITY, type AssetKind } from "../../quantities.js";
import { Raiser, type RaiseRequest } from "../../raiser.js";
import type { Body } from "../../script.js";
import { sequence } from "../../values.js";
import type { Span } from "../../../source/source-file.js";
import { generationOf } from "../../../engines/unreal/dialects.js";
import { CALLS, CONVERSIONS, OBJECTS } from "../../../engines/unreal/intrinsics.js";
import { UNREAL_MEANINGS, unrealLanguage } from "./meanings.js";
import { raiseArrayVerb } from "./arrays.js";
import { raiseAssignment, wholeOf } from "./assignments.js";
import { defaultIn, isA, type Declarations, type Family } from "./declarations.js";
import type { Context } from "./context.js";
import { Conversions } from "./conversions.js";
import { EngineCalls } from "./engine-calls.js";
import { bindSenders, levelElements } from "./bindings.js";
import { ENGINE_EVENTS } from "./events.js";
import { noteUnheardEvents, wireEvents } from "./entries.js";
import type { Part } from "./instances.js";
import type { Reach } from "./peers.js";
import { Life } from "./life.js";
import { LocalGame, NETWORK_FIELD } from "./network.js";
import { Places } from "./variables.js";
import { Routines } from "./routines.js";
import { raiseStatement } from "./statements.js";
import { States } from "./states.js";
import { isZero, type Stock } from "./stock.js";
import { Storage } from "./storage.js";
import { isAggregate, isOmitted, isRotator, steps, wordOf, type Names } from "./values.js";
import type { Performer, Troupe } from "./troupe.js";
import { visitorOf, type Zones } from "./zones.js";

const ASSET_CLASSES: readonly (readonly [AssetKind, ...string[]])[] = [
  ["sound", "Sound", "SoundCue", "Music"],
  ["material", "Material", "Bitmap", "Texture", "MaterialInterface"],
  ["model", "Mesh", "StaticMesh", "SkeletalMesh"],
  ["template", "Class"],
];

const ZONE_PHYSICS = /^(?:bWater\w+|bKillZone|(?:Zone)?(?:Gravity|\w*Velocity|\w+Friction))$/;

/** The natives that concern the script of another actor, with how many of their arguments count. */
const ON_OTHERS = new Map([
  ["Destroy", 1],
  ["GotoState", 3],
  ["IsInState", 2],
]);

/** What the raisers of one port share. */
export interface Company {
  readonly declarations: Declarations;
  readonly names: Names;
  readonly troupe: Troupe;
  readonly zones: Zones;
}

interface Casting extends Company, Pick<Context, "isMany" | "isPlaced"> {
  readonly stock: Stock;
}

/** One class, with its ancestors, as the script of a single actor. */
export class UnrealRaiser extends Raiser implements Performer {
  readonly isMany: boolean;
  readonly isPlaced: boolean;
  readonly troupe: Troupe;
  readonly zones: Zones;
  readonly declarations: Declarations;
  readonly family: Family;
  readonly names: Names;
  readonly storage: Storage;
  readonly places: Places = new Places(this);
  readonly stock: Stock;
  readonly routines: Routines;
  readonly states: States;
  readonly life: Life;
  readonly engine: EngineCalls;
  /** What other ports ask of it. */
  reaches: readonly Reach[] = [];
  readonly #class: TypeDeclaration;
  readonly #done = new WeakSet<Expression>();
  readonly #constants = new Map<VariableSymbol, VariableSymbol>();
  readonly #conversions = new Conversions(this);
  readonly #localGame = new LocalGame(this);
  readonly #shared = new Set<VariableSymbol>();
  readonly #given = new Set<VariableSymbol>();
  readonly #defaults: Body;
  #self: VariableSymbol | undefined;
  #begin: FunctionSymbol | undefined;

  constructor(request: RaiseRequest, declaration: TypeDeclaration, casting: Casting) {
    const tables = [UNREAL_MEANINGS, unrealLanguage(generationOf(request.dialect) ?? "ue2")];
    super(request, tables);
    this.#class = declaration;
    ({ declarations: this.declarations, names: this.names, stock: this.stock } = casting);
    ({ troupe: this.troupe, zones: this.zones, isMany: this.isMany, isPlaced: this.isPlaced } = casting);
    this.family = this.stock.family;
    this.storage = new Storage(this, this.declarations);
    this.routines = new Routines(this);
    this.states = new States(this, declaration.span);
    this.life = new Life(this, declaration.span);
    this.engine = new EngineCalls(this, [...tables, ...(request.mappings ? [request.mappings] : [])]);
    this.#meetNames();
    for (const [field, value] of this.stock.defaults) this.places.initial.set(field, value);
    this.#defaults = this.family.classes.toReversed().flatMap((owner) => {
      const own = this.family.routines.find(
        (each) => each.owner === owner && each.declaration.symbol.name === "defaultProperties",
      );
      return own?.declaration.body?.slice(1).filter((node) => !this.#takeDefault(node)) ?? [];
    });
    for (const [field, value] of this.stock.placed) this.places.initial.set(field, value);
  }

  /** Adds the handlers of the actor that the level places. */
  place(): void {
    const { setting, ledger } = this.request;
    const { span } = this.#class;
    this.handlers.push({ event: "start", symbol: this.begin(), span });
    wireEvents(this, bindSenders(this));
    if (setting?.lost?.length) ledger.note(span, "level", "placing", "manual", ...setting.lost);
  }

  begin(): FunctionSymbol {
    if (this.#begin) return this.#begin;
    const fields = this.family.classes
      .toReversed()
      .flatMap(({ members }) => members.filter((each) => each.kind === "variable"));
    // An ancestor's plain field gets its variable when something uses it.
    const filled = fields.flatMap((field) =>
      field.value && (isAggregate(field.symbol.type) || this.#class.members.includes(field))
        ? [{ place: this.places.own(field.symbol, field.span), value: field.value }]
        : [],
    );
    const isUsed = (field: VariableSymbol): boolean =>
      this.family.expressions.some((node) => node.kind === "member" && node.symbol === field);
    const stockArrays = [...this.stock.defaults].filter(([field]) => isAggregate(field.type) && isUsed(field));
    for (const [field, value] of stockArrays) filled.push({ place: this.places.own(field, value.span), value });
    this.#begin = this.life.beginning((): Body => [
      ...filled.flatMap(({ place, value }) =>
        isAggregate(place.type) ? this.places.store(place, value, true).map(evaluate) : [],
      ),
      ...this.body(this.#defaults),
      ...fields.flatMap((field) =>
        this.isPlaced && field.fromLevel && isAggregate(field.symbol.type) ? levelElements(this, field) : [],
      ),
    ]);
    if (!this.isPlaced) noteUnheardEvents(this);
    const { name, span, isCarried } = this.stock;
    if (!isCarried)
      this.request.ledger.note(
        span,
        "language",
        name,
        "manual",
        `what a \`${name}\` does by itself is not carried over`,
      );
    return this.#begin;
  }

  method(name: string): FunctionSymbol | undefined {
    if (name === "Destroy") return this.family.heeds("Destroyed") ? this.life.destroyer() : undefined;
    if (name === "GotoState" || name === "IsInState") return this.states.offered(name);
    const routine = this.routines.virtual(name);
    const { parameters = [], result = VOID } = routine?.declaration.symbol ?? {};
    const isPlain =
      !isAggregate(result) && parameters.every(({ type, byReference }) => !isAggregate(type) && !byReference);
    return routine && isPlain ? this.routines.symbolOf(routine) : undefined;
  }

  share(field: VariableSymbol, isGiven = false): string {
    const kept = this.storage.scalar(this.places.own(field, this.#class.span));
    if (kept.kind !== "variable") return field.name;
    this.#shared.add(kept.symbol);
    if (isGiven) this.#given.add(kept.symbol);
    return kept.symbol.name;
  }

  /** Lets other ports reach its actors. A port that starts them must keep whatever those ask for. */
  open(reaches: readonly Reach[], isStarted: boolean): void {
    this.reaches = reaches;
    for (const node of isStarted ? reaches : [])
      if (node.kind === "call") this.method(node.symbol.name);
      else if (!isAggregate(node.type)) this.share(node.symbol);
  }

  field(name: string): Expression {
    return this.stock.field(name);
  }

  part(): Part {
    const { symbol, comments } = this.#class;
    const { isPlaced, troupe } = this;
    const [self, begin] = this.isMany ? [this.selfVariable(), this.#begin] : [];
    const script = this.finish(symbol.name, comments?.leading ?? []);
    const isOpen = this.reaches.length > 0;
    const all = script.variables.flatMap((each) => (each.role || each.symbol.constant ? [] : each.symbol));
    const [shared, isMarked] = [isOpen ? new Set(all) : this.#shared, isOpen || troupe.isMarked];
    const many = self && { self, begin, isPlaced, shared, given: this.#given, isMarked };
    return { script, ...(many && { many }) };
  }

  /** A name keeps the spelling in which it is first met. */
  #meetNames(): void {
    const { span } = this.#class;
    for (const name of this.family.stateNames) this.names.valueOf(name, span);
    const meet = (node: Expression): unknown =>
      node.type.kind === "name" && this.names.valueOf(wordOf(node) ?? "", span);
    this.family.expressions.forEach(meet);
    for (const [kind] of this.family.callsOf("enumName"))
      for (const word of (kind?.kind === "typeValue" && this.declarations.enums.get(kind.symbol)) || [])
        this.names.valueOf(word, span);
    eachModuleExpression(this.request.module, meet);
  }

  /** Whether a line of the defaults needs no code. */
  #takeDefault(node: Statement): boolean {
    if (this.#takePart(node)) return true;
    const [field, value] = defaultIn(node) ?? [];
    const target = field ?? fieldSetBy(node);
    const isOwn = target !== undefined && (this.declarations.fields.has(target) || this.stock.keeps(target));
    const isPlain = field && value && !isAggregate(field.type);
    if (isPlain) this.places.initial.set(field, value);
    if (isPlain) this.places.initialParts.delete(field);
    // The looks of what is spawned are its template's, and those include an emitter's particles.
    const isTaken = Boolean(isPlain) || (!this.isPlaced && !isOwn);
    const { name = "defaults" } = target ?? {};
    if (this.stock.isZone && ZONE_PHYSICS.test(name) && value && !isZero(value))
      this.request.ledger.note(
        node.span,
        "language",
        name,
        "manual",
        "no zone of the target changes how things move in it",
      );
    if (isTaken && !isOwn && !/^(?:InitialState|LifeSpan)$/.test(name) && !NETWORK_FIELD.test(name))
      this.request.ledger.carry(node.span, "language", name, [
        `the ${this.isPlaced ? "level" : "template"} has to give the entity this property`,
      ]);
    return isTaken;
  }

  /** As code, a default for one coordinate would overwrite what the level gives. */
  #takePart(node: Statement): boolean {
    const line = node.kind === "evaluate" && node.expression.kind === "assign" ? node.expression : undefined;
    const [whole, axis] = (line && wholeOf(line.target)) ?? [];
    const value = line && constantValue(line.value);
    if (whole?.kind !== "member" || whole.object.kind !== "self" || !axis || typeof value !== "number") return false;
    const { initialParts } = this.places;
    if (!this.declarations.fields.has(whole.symbol)) return false;
    initialParts.set(whole.symbol, { ...initialParts.get(whole.symbol), [axis]: value });
    return true;
  }

  selfVariable(): VariableSymbol {
    const role = this.stock.isZone ? "zone" : "thing";
    return (this.#self ??= this.global("placedActor", ENTITY, this.#class.span, {
      fromLevel: true,
      isSelf: true,
      role,
    }));
  }

  self(span: Span): Expression {
    return variable(this.selfVariable(), span);
  }

  isScriptActor(node: Expression): boolean {
    return node.kind === "self" && this.routines.frame.family === this.family;
  }

  done(node: Expression): Expression {
    this.#done.add(node);
    return node;
  }

  hold(node: Expression, before: Expression[], always = false): Expression {
    const isFetched =
      node.type.kind === "object" && contains(node, (part) => part.kind === "member" || part.kind === "intrinsic");
    if (!always && !hasEffects(node) && !(isFetched && this.troupe.hasMany)) return node;
    const type = this.neutralType(node.type);
    const kept = this.temporary("held", type, node.span);
    before.push(assign(kept, this.as(node, type)));
    if (kept.kind !== "variable") return this.done(kept);
    const symbol = { ...kept.symbol, type: node.type };
    this.bind(symbol, kept.symbol);
    return variable(symbol, node.span);
  }

  unknown(node: Expression): Expression {
    const type = isAggregate(node.type) ? VOID : this.neutralType(node.type);
    return this.manual(node.span, `\`${excerpt(node.span)}\` has no counterpart in the target`, type);
  }

  assetKindOf(type: Type): AssetKind | undefined {
    if (type.kind === "class") return "template";
    return type.kind === "object" ? ASSET_CLASSES.find(([, ...names]) => isA(type, ...names))?.[0] : undefined;
  }

  override neutralType(type: Type): Type {
    if (type.kind === "name") return this.names.type;
    if (isAggregate(type)) return INT;
    return isRotator(type) ? VECTOR : this.assetKindOf(type) ? STRING : super.neutralType(type);
  }

  override body(statements: Body): Statement[] {
    return super.body(this.#localGame.prune(statements));
  }

  override statement(node: Statement): Statement[] {
    return raiseStatement(this, node, (usual) => super.statement(usual));
  }

  protected override constantOf(node: Expression): Expression {
    return this.declarations.constantOf(node);
  }

  protected special(node: Expression, wanted: Type | undefined): Expression | undefined {
    const { span, type } = node;
    if (this.#done.has(node)) return node;
    if (wanted === VOID && !hasEffects(node)) return steps([], span);
    const local = this.#localGame.raise(node, wanted);
    if (local) return local;
    if (type.kind === "name" && wanted === STRING && this.names.type !== STRING) return this.#conversions.textOf(node);
    const before: Expression[] = [];
    const place = node.kind === "call" ? undefined : this.places.find(node, before);
    if (place) return isAggregate(type) ? this.unknown(node) : sequence(...before, this.storage.scalar(place));
    switch (node.kind) {
      case "literal":
        return type.kind === "name" ? this.names.valueOf(wordOf(node) ?? "", span) : undefined;
      case "self":
        return type.kind === "class"
          ? literal(this.routines.frame.family.symbol.name, STRING, span)
          : (this.routines.frame.self ?? this.self(span));
      case "typeValue":
        return literal(node.symbol.name, STRING, span);
      case "variable":
        return this.#constant(node.symbol, span);
      case "member":
        return this.#member(node);
      case "assign":
        return raiseAssignment(this, node, wanted);
      case "binary":
        return isAggregate(node.left.type)
          ? (this.places.compare(node.left, node.right, node.operator === "equal") ?? this.unknown(node))
          : undefined;
      case "convert":
        return this.#conversions.convert(node);
      case "call":
        return this.routines.call(node) ?? this.#stockCall(node);
      case "intrinsic":
        return raiseArrayVerb(this, node) ?? this.#intrinsic(node, wanted);
      case "element":
      case "array":
      case "record":
        return this.unknown(node);
      default:
        return undefined;
    }
  }

  #constant(symbol: VariableSymbol, span: Span): Expression | undefined {
    const { value, span: at = span, comments } = this.declarations.constants.get(symbol) ?? {};
    if (!value) return undefined;
    const raised = fold(this.as(value, this.neutralType(symbol.type)));
    if (constantValue(raised) === undefined || at.file !== span.file) return { ...raised, span };
    const own = this.#constants.get(symbol) ?? this.global(symbol.name, raised.type, at, { value: raised, comments });
    this.#constants.set(symbol, own);
    return variable(own, span);
  }

  #member(node: Member): Expression {
    const [{ object, symbol, span }, [whole, axis] = []] = [node, wholeOf(node)];
    if (whole && axis)
      return convert({ kind: "component", vector: this.as(whole, VECTOR), axis, type: FLOAT, span }, INT);
    if (symbol.name === "LifeSpan" && this.isScriptActor(object)) return this.life.timeLeft(span);
    if (symbol.name === "Class" && object.kind === "self")
      return literal(this.routines.frame.family.symbol.name, STRING, span);
    return (
      this.#constant(symbol, span) ??
      (object.type.kind === "object" || visitorOf(node) ? this.engine.read(node) : this.unknown(node))
    );
  }

  #stockCall(node: Call): Expression {
    const { symbol, receiver, span, boundTo } = node;
    const type = this.neutralType(node.type);
    if (!receiver) return this.unknown(node);
    const isInherited =
      boundTo !== undefined ||
      (receiver.kind === "intrinsic" && receiver.arguments[0]?.kind === "self" && receiver.intrinsic !== OBJECTS.cast);
    const isOwn = this.declarations.isOwn(symbol) && !boundTo;
    const byEngine = (args: readonly Expression[]): Expression => this.engine.call(symbol.name, args, span, type);
    const given = [receiver, ...node.arguments] as const;
    const isOther = !isInherited && !this.isScriptActor(receiver);
    const carried =
      isOther &&
      this.troupe.call(
        this,
        symbol.name,
        given,
        node,
        !isOwn && this.engine.knows(symbol.name, receiver) ? byEngine : undefined,
      );
    if (carried) return carried;
    if (isOwn) {
      const operands = given.map((each) => this.expression(each, VOID));
      return this.manual(span, `\`${symbol.name}\` is called on another script object`, type, operands);
    }
    if (symbol.name === "SetInitialState" && isInherited) return steps(this.life.enterFirstState(), span);
    if (!isInherited || !ENGINE_EVENTS.includes(symbol.name)) return byEngine(given);
    const operands = node.arguments.map((each) => this.expression(each, VOID));
    const { name, isCarried } = this.stock;
    return isCarried
      ? sequence(...operands, zeroOf(type, span))
      : this.manual(span, `what \`${name}\` itself does at \`${symbol.name}\` is not carried over`, type, operands);
  }

  /** The actor's own `Physics` is a variable, which its flight goes by. */
  #setPhysics({ arguments: args, span }: IntrinsicUse, mode: Expression): Expression {
    const physics = this.stock.field("Physics");
    const isRead = this.family.expressions.some((node) => node.kind === "member" && node.symbol.name === "Physics");
    if (physics.kind !== "member" || !(isRead || this.stock.flies))
      return this.engine.call("SetPhysics", args, span, VOID);
    const kept = this.expression(physics);
    const setting = assign(kept, this.as(mode, INT));
    const fixed = constantValue(this.constantOf(mode));
    const flown = ["PHYS_Falling", "PHYS_Projectile"].map((word) => this.declarations.enumValue(word));
    if (this.stock.flies && flown.some((each) => each === fixed)) return steps([setting], span);
    const given = [...args.slice(0, 1), fixed === undefined ? this.done(kept) : mode];
    return steps([setting, this.engine.call("SetPhysics", given, span, VOID)], span);
  }

  #intrinsic(node: IntrinsicUse, wanted: Type | undefined): Expression {
    const { intrinsic, arguments: args, span } = node;
    const [[first = node, second], { name }, type] = [args, intrinsic, this.neutralType(node.type)];
    if (intrinsic === OBJECTS.cast) return this.engine.cast(first, node.type, span);
    if (intrinsic === OBJECTS.asset) return literal(wordOf(second), STRING, span);
    if (
      [OBJECTS.castClass, OBJECTS.classObject, CONVERSIONS.assume].includes(intrinsic) ||
      name === "DynamicLoadObject"
    )
      return this.expression(first);
    if (intrinsic === CALLS.copyBack && first.kind !== "variable" && second?.kind === "lambda") {
      const target = first.kind === "reference" ? first.target : first;
      const [only] = rewriteExpressions(second.body, (part) =>
        part.kind === "variable" && part.symbol === second.parameters[0] ? target : part,
      );
      const inner = only?.kind === "evaluate" ? only.expression : only?.kind === "return" ? only.value : undefined;
      return inner ? this.expression(inner, wanted) : this.unknown(node);
    }
    if (name === "Repl" && args.length === 4) return this.call(name, args, span, type, "language");
    const words = first.kind === "typeValue" ? this.declarations.enums.get(first.symbol) : undefined;
    if (intrinsic === CONVERSIONS.enumName && words && second) return this.#conversions.enumName(words, second);
    if (name === "rot")
      return {
        kind: "vector",
        elements: args.map((part) => fold(this.coerce(this.as(part, INT), FLOAT))),
        type: VECTOR,
        span,
      };
    if (name === "rotatorScale" && second && isRotator(second.type))
      return this.call(name, [second, first], span, type, "language");
    if (this.isScriptActor(first)) {
      if (name === "GotoState") return this.states.goTo(second, args[2], span);
      if (name === "IsInState" && second) return this.states.isWithin(second);
      if (name === "GetStateName") return { ...this.states.current, span };
      if (name === "SetPhysics" && second) return this.#setPhysics(node, second);
      const own = this.life.native(name, args.slice(1), span);
      if (own) return own;
    }
    const byEngine = (given: readonly Expression[]): Expression => this.engine.call(name, given, span, type);
    const given = ON_OTHERS.get(name);
    const [, ...rest] = args.slice(0, given);
    const carried = given && this.troupe.call(this, name, [first, ...rest], node, byEngine);
    if (carried) return carried;
    if (intrinsic.host || name === "IsA" || name === "GetAxes") return byEngine(args);
    return this.call(name, args.slice(0, args.findLastIndex((each) => !isOmitted(each)) + 1), span, type, "language");
  }
}

/** The field of which a line of the defaults sets some part. */
function fieldSetBy(line: Statement): VariableSymbol | undefined {
  let field: VariableSymbol | undefined;
  eachExpression(
    [line],
    (node) => (field ??= node.kind === "member" && node.object.kind === "self" ? node.symbol : undefined),
  );
  return field;
}
