import { assign, convert, evaluate, literal, variable, zeroOf } from "../../../ir/build.js";
import type { TypeDeclaration } from "../../../ir/declarations.js";
import { hasEffects } from "../../../ir/effects.js";
import type { Call, Expression, IntrinsicUse, Member } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { eachModuleExpression, rewriteExpressions } from "../../../ir/traverse.js";
import { FLOAT, INT, STRING, VECTOR, VOID, type Type } from "../../../ir/types.js";
import { excerpt } from "../../call-raiser.js";
import { constantValue, fold } from "../../fold.js";
import { ENTITY, type AssetKind } from "../../quantities.js";
import { Raiser, type Origin, type RaiseRequest } from "../../raiser.js";
import { Refusal, type Body, type Script } from "../../script.js";
import { sequence } from "../../values.js";
import type { Span } from "../../../source/source-file.js";
import { generationOf } from "../../../engines/unreal/dialects.js";
import { CALLS, CONVERSIONS, OBJECTS } from "../../../engines/unreal/intrinsics.js";
import { unrealLanguage } from "./meanings.js";
import { UNREAL_UNITS } from "../../../engines/unreal/units.js";
import { UNREAL_MEANINGS } from "./meanings.js";
import { raiseArrayVerb } from "./arrays.js";
import { raiseAssignment, wholeOf } from "./assignments.js";
import { Declarations, defaultIn, isA, type Family } from "./declarations.js";
import type { Context } from "./context.js";
import { Conversions } from "./conversions.js";
import { EngineCalls } from "./engine-calls.js";
import { bindSenders, levelElements } from "./bindings.js";
import { UNREAL_LEVELS } from "./levels.js";
import { FLIGHT_EVENTS, Life, WIRED_EVENTS } from "./life.js";
import { LocalGame, NETWORK_FIELD } from "./network.js";
import { Places } from "./variables.js";
import { Routines } from "./routines.js";
import { raiseStatement } from "./statements.js";
import { States } from "./states.js";
import { Stock } from "./stock.js";
import { Storage } from "./storage.js";
import { isAggregate, isOmitted, isRotator, Names, steps, wordOf } from "./values.js";

const ASSET_CLASSES: readonly (readonly [AssetKind, ...string[]])[] = [
  ["sound", "Sound", "SoundCue", "Music"],
  ["material", "Material", "Bitmap", "Texture", "MaterialInterface"],
  ["model", "Mesh", "StaticMesh", "SkeletalMesh"],
  ["template", "Class"],
];

export const unrealOrigin: Origin = {
  units: UNREAL_UNITS,
  levels: UNREAL_LEVELS,
  raise(request) {
    const { declarations, id } = request.module;
    const declaration = declarations.findLast(({ kind }) => kind === "class");
    if (declaration?.kind === "class") return new UnrealRaiser(request, declaration).raise();
    if (id.source) throw new Refusal(id.source.span(0), "it declares no class");
    throw new Error("only a file can be ported");
  },
};

/** The word `class`, which stands for what is inherited. */
function headOf({ span }: TypeDeclaration): Span {
  return span.file.span(span.start, Math.min(span.end, span.start + "class".length));
}

/** One class, with its ancestors among the inputs, as the script of a single actor. */
class UnrealRaiser extends Raiser implements Context {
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
  readonly #class: TypeDeclaration;
  readonly #done = new WeakSet<Expression>();
  readonly #constants = new Map<VariableSymbol, VariableSymbol>();
  readonly #conversions = new Conversions(this);
  readonly #localGame = new LocalGame(this);
  #self: VariableSymbol | undefined;

  constructor(request: RaiseRequest, declaration: TypeDeclaration) {
    const tables = [UNREAL_MEANINGS, unrealLanguage(generationOf(request.dialect) ?? "ue2")];
    super(request, tables);
    this.#class = declaration;
    this.declarations = Declarations.of(request.modules, request.module);
    this.family = this.declarations.familyOf(declaration.symbol);
    this.names = new Names(!request.methods?.target.lacks?.includes("string_equal"));
    this.storage = new Storage(this, this.declarations);
    this.stock = new Stock(this, headOf(declaration));
    this.routines = new Routines(this);
    this.states = new States(this, declaration.span);
    this.life = new Life(this, declaration.span);
    this.engine = new EngineCalls(this, [...tables, ...(request.mappings ? [request.mappings] : [])]);
  }

  raise(): Script {
    const { symbol, span, comments } = this.#class;
    for (const name of this.family.stateNames) this.names.valueOf(name, span);
    const meet = (node: Expression): unknown =>
      node.type.kind === "name" && this.names.valueOf(wordOf(node) ?? "", span);
    this.family.expressions.forEach(meet);
    for (const [kind] of this.family.callsOf("enumName"))
      for (const word of (kind?.kind === "typeValue" && this.declarations.enums.get(kind.symbol)) || [])
        this.names.valueOf(word, span);
    eachModuleExpression(this.request.module, meet);
    for (const [field, value] of this.declarations.stockDefaults(symbol)) this.places.initial.set(field, value);
    const defaults = this.family.classes.toReversed().flatMap((owner) => {
      const own = this.family.routines.find(
        (each) => each.owner === owner && each.declaration.symbol.name === "defaultProperties",
      );
      return own?.declaration.body?.slice(1).filter((node) => !this.#takeDefault(node)) ?? [];
    });
    const fields = this.family.classes
      .toReversed()
      .flatMap(({ members }) => members.filter((each) => each.kind === "variable"));
    const filled = fields.flatMap(({ symbol: field, value, span: at }) =>
      value ? [{ place: this.places.own(field, at), value }] : [],
    );
    this.life.wire(bindSenders(this), (): Body => [
      ...filled.flatMap(({ place, value }) =>
        isAggregate(place.type) ? this.places.store(place, value, true).map(evaluate) : [],
      ),
      ...this.body(defaults),
      ...fields.flatMap((field) =>
        field.fromLevel && isAggregate(field.symbol.type) ? levelElements(this, field) : [],
      ),
    ]);
    const { setting, ledger } = this.request;
    if (setting?.lost?.length) ledger.note(span, "level", "placing", "manual", ...setting.lost);
    this.#noteInheritance();
    return this.finish(symbol.name, comments?.leading ?? []);
  }

  #noteInheritance(): void {
    if (this.stock.isCarried) return;
    this.request.ledger.note(
      headOf(this.#class),
      "language",
      this.stock.name,
      "manual",
      `what a \`${this.stock.name}\` does by itself is not carried over`,
    );
  }

  /** Whether a line of the defaults needs no code. */
  #takeDefault(node: Statement): boolean {
    const [field, value] = defaultIn(node) ?? [];
    if (!field || !value || isAggregate(field.type)) return false;
    this.places.initial.set(field, value);
    if (field.name === "LifeSpan") return false;
    if (!this.declarations.fields.has(field) && field.name !== "InitialState" && !NETWORK_FIELD.test(field.name))
      this.request.ledger.carry(node.span, "language", field.name, ["the level has to give the entity this property"]);
    return true;
  }

  selfVariable(): VariableSymbol {
    const role = this.stock.isTrigger || isA(this.family.symbol, "ZoneInfo", "Volume") ? "zone" : "thing";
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
    if (!always && !hasEffects(node)) return node;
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
    if (symbol.name === "Class" && object.kind === "self")
      return literal(this.routines.frame.family.symbol.name, STRING, span);
    return (
      this.#constant(symbol, span) ?? (object.type.kind === "object" ? this.engine.read(node) : this.unknown(node))
    );
  }

  #stockCall(node: Call): Expression {
    const { symbol, receiver, span, boundTo } = node;
    const type = this.neutralType(node.type);
    if (!receiver) return this.unknown(node);
    if (this.declarations.isOwn(symbol) && !boundTo) {
      const operands = [receiver, ...node.arguments].map((each) => this.expression(each, VOID));
      return this.manual(span, `\`${symbol.name}\` is called on another script object`, type, operands);
    }
    const isInherited =
      boundTo !== undefined ||
      (receiver.kind === "intrinsic" && receiver.arguments[0]?.kind === "self" && receiver.intrinsic !== OBJECTS.cast);
    if (symbol.name === "SetInitialState" && isInherited) return steps(this.life.enterFirstState(), span);
    const carried = (isInherited || this.isScriptActor(receiver)) && this.stock.call(symbol.name, node.arguments, span);
    if (carried) return carried;
    if (!isInherited || ![...WIRED_EVENTS, ...FLIGHT_EVENTS].includes(symbol.name))
      return this.engine.call(symbol.name, [receiver, ...node.arguments], span, type);
    const stock = this.stock.name;
    if (!this.stock.isCarried) {
      const operands = node.arguments.map((each) => this.expression(each, VOID));
      return this.manual(
        span,
        `what \`${stock}\` itself does at \`${symbol.name}\` is not carried over`,
        type,
        operands,
      );
    }
    if (stock !== "Actor" && stock !== "Info" && !this.stock.isProjectile)
      this.request.ledger.carry(span, "language", `Super.${symbol.name}`, [
        `what \`${stock}\` itself does at this event is left to the target`,
      ]);
    return sequence(...node.arguments.map((each) => this.expression(each, VOID)), zeroOf(type, span));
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
    if (intrinsic.host || name === "IsA") return this.engine.call(name, args, span, type);
    return this.call(name, args.slice(0, args.findLastIndex((each) => !isOmitted(each)) + 1), span, type, "language");
  }
}
