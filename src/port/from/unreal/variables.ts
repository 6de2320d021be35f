import { assign, binary, call, convert, literal, not, variable, vectorLiteral, when } from "../../../ir/build.js";
import type { Axis, Call, Expression, Member } from "../../../ir/expressions.js";
import type { FunctionSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { BOOL, INT, isNumeric, type Type } from "../../../ir/types.js";
import { constantOf } from "../../cast.js";
import { concept } from "../../concepts.js";
import { constantValue, fold } from "../../fold.js";
import { ENTITY, isEntity } from "../../quantities.js";
import { sequence } from "../../values.js";
import type { Span } from "../../../source/source-file.js";
import { AXES } from "../../../engines/units.js";
import { ARRAYS, OBJECTS } from "../../../engines/unreal/intrinsics.js";
import { isA, type Family } from "./declarations.js";
import { NETWORK_FIELD } from "./network.js";
import { fieldsReadBy } from "./specialise.js";
import type { Stock } from "./stock.js";
import { CAPACITY, newPlace, type Place } from "./storage.js";
import { counting, give, int, isAggregate, isRotator, plus, set } from "./values.js";
import type { Context } from "./context.js";

const PLAYERS = 16;
const WORKED_OUT = /^(?:LifeSpan|PhysicsVolume|HeadVolume|(?:Key|Base|Old)(?:Pos|Rot)|\w*Region)$/;
/** The port goes by these stock fields itself. */
const HEEDED = /^(?:Physics|Acceleration|bBounce|bCollide\w+|Collision\w+|Event|Instigator|InitialState)$/;

interface PlaceContext extends Context {
  readonly stock: Pick<Stock, "changes" | "keeps" | "family">;
  readonly routines: {
    readonly isRecursive: boolean;
    familyOf(receiver: Expression): Family | undefined;
    resultOf(node: Call, before: Expression[]): Place | undefined;
  };
  readonly engine: { fieldRule(access: "get" | "set", object: Expression, field: VariableSymbol): string | undefined };
}

/** Finds where the script's variables, and the parts of them, are kept. */
export class Places {
  /** The locals and parameters that are structs or arrays. */
  readonly locals = new Map<VariableSymbol, Place>();
  /** What the defaults give to single fields. */
  readonly initial = new Map<VariableSymbol, Expression>();
  /** What later lines of the defaults give to single coordinates of those. */
  readonly initialParts = new Map<VariableSymbol, Partial<Record<Axis, number>>>();
  readonly #raiser: PlaceContext;
  readonly #fields = new Map<VariableSymbol, Place>();
  readonly #defaults = new Map<VariableSymbol, Place>();
  readonly #perPlayer = new Map<VariableSymbol, Place>();
  #read: ReadonlySet<VariableSymbol> | undefined;
  #slotOf: FunctionSymbol | undefined;

  constructor(raiser: PlaceContext) {
    this.#raiser = raiser;
  }

  /** Undefined for what the script does not keep itself. What has to be evaluated first is added to `before`. */
  find(node: Expression, before: Expression[], isWritten = false): Place | undefined {
    const [raiser, { span }] = [this.#raiser, node];
    const { storage } = raiser;
    const item = (array: Place | undefined, index: (array: Place) => Expression): Place | undefined => {
      const value = array && index(array);
      if (!array || !value) return undefined;
      const isPlain = value.kind === "literal" || (value.kind === "variable" && !isAggregate(node.type));
      const kept = isPlain ? value : raiser.temporary("index", INT, span);
      if (!isPlain) before.push(assign(kept, value));
      return { ...storage.item(array, kept), span };
    };
    if (node.kind === "variable") return withSpan(this.locals.get(node.symbol), span);
    if (node.kind === "copy") return this.find(node.value, before);
    if (node.kind === "element")
      return item(this.find(node.array, before, isWritten), () => raiser.as(node.index, INT));
    if (node.kind === "call" && node.receiver && isAggregate(node.type)) return raiser.routines.resultOf(node, before);
    if (node.kind === "member") {
      if (node.object.type.kind !== "struct") return withSpan(this.#field(node, before, isWritten), span);
      const whole = isRotator(node.object.type) ? undefined : this.find(node.object, before, isWritten);
      return whole && { ...storage.member(whole, node.symbol.name, node.type), span };
    }
    if (node.kind !== "intrinsic" || ![ARRAYS.at, ARRAYS.slot, ARRAYS.refAt].includes(node.intrinsic)) return undefined;
    const [array = node, index = node] = node.arguments;
    const grows = isWritten || node.intrinsic !== ARRAYS.at;
    return item(this.dynamic(array, before, grows), (own) => storage.slot(own, raiser.as(index, INT), grows));
  }

  /** Stores a value of any type. With `isFresh`, the place is known to be zero. */
  store(to: Place, value: Expression, isFresh = false): Expression[] {
    const [raiser, { storage }, { span, type }] = [this.#raiser, this.#raiser, to];
    if (!isAggregate(type)) {
      const raised = fold(raiser.as(value, raiser.neutralType(type)));
      const constant = constantValue(raised);
      const isZero =
        constant !== undefined && !Object.values(constant instanceof Object ? constant : [constant]).some(Boolean);
      return isFresh && isZero ? [] : [assign(storage.scalar(to), raised)];
    }
    const cleared = (): Expression[] => (isFresh ? [] : storage.copy(to, undefined));
    if (value.kind === "array") {
      const count = Math.min(value.elements.length, type.kind === "array" ? (type.length ?? CAPACITY) : 0);
      if (count < value.elements.length) raiser.manual(value.span, `an array holds ${CAPACITY} elements at most`);
      const length =
        type.kind === "array" && !type.length && count > 0 ? [assign(storage.length(to), int(count, span))] : [];
      const items = value.elements
        .slice(0, count)
        .flatMap((each, index) => this.store(storage.item(to, int(index, span)), each, true));
      return [...cleared(), ...length, ...items];
    }
    if (value.kind === "record") {
      return storage.members(to).flatMap(([name, part]) => {
        const given = value.entries.find(({ key }) => key === name)?.value;
        return given ? this.store(part, given, isFresh) : [];
      });
    }
    if (value.kind === "call" && !value.receiver) {
      const made = raiser.declarations.makers.get(value.symbol);
      return made ? this.store(to, made, isFresh) : cleared();
    }
    const before: Expression[] = [];
    const from = this.find(value, before);
    return from ? [...before, ...storage.copy(to, from)] : [...cleared(), raiser.unknown(value)];
  }

  /** A place of its own for a local, which a helper function can reach if it holds an array. */
  newLocal(name: string, type: Type, span: Span): Place {
    const isFlat = this.#raiser.storage.isFlat(newPlace(name, type, span));
    if (!isFlat && this.#raiser.routines.isRecursive)
      this.#raiser.request.ledger.carry(span, "language", name, [
        "this array is shared by nested calls of its function",
      ]);
    return newPlace(name, type, span, isFlat);
  }

  /** Compares two structs. */
  compare(left: Expression, right: Expression, isEqual: boolean): Expression | undefined {
    const before: Expression[] = [];
    const [a, b] = [this.find(left, before), this.find(right, before)];
    const test = a && b && this.#raiser.storage.equal(a, b);
    return test && sequence(...before, isEqual ? test : not(test));
  }

  /** The variable for a field of the script's own actor. */
  own(symbol: VariableSymbol, span: Span, known = this.#fields): Place {
    const found = known.get(symbol);
    if (found) return found;
    const raiser = this.#raiser;
    const declaration = raiser.declarations.fields.get(symbol);
    const name = known === this.#fields ? symbol.name : `default${symbol.name}`;
    const place = newPlace(name, symbol.type, declaration?.span ?? span);
    known.set(symbol, place);
    if (isAggregate(symbol.type)) return place;
    const [type, given] = [raiser.neutralType(symbol.type), this.initial.get(symbol) ?? declaration?.value];
    const placed =
      !declaration && !raiser.stock.keeps(symbol) && known === this.#fields ? this.#placed(symbol, span) : undefined;
    const whole = placed ?? (given && fold(raiser.as(raiser.declarations.constantOf(given), type)));
    const parts = this.initialParts.get(symbol);
    const value = parts ? withParts(whole, parts, span) : whole;
    if (given && value && constantValue(value) === undefined)
      raiser.manual(given.span, `the default of \`${symbol.name}\` is lost`);
    const isKept = raiser.stock.keeps(symbol);
    const isEditable = declaration
      ? declaration.fromLevel
      : !isKept && (symbol.type.kind === "name" || (isEntity(type) && !raiser.stock.changes(name)));
    // A name that is kept as a number can be no binding, so it starts as the level has it.
    const word = isEditable && symbol.type.kind === "name" && type === INT && raiser.request.setting?.value(name);
    const made = raiser.global(name, type, place.span, {
      ...(value && constantValue(value) !== undefined && { value }),
      ...(typeof word === "string" && { value: raiser.names.valueOf(word, span) }),
      ...(known === this.#fields && { comments: declaration?.comments }),
      ...(known === this.#fields &&
        isEditable &&
        !(symbol.type.kind === "name" && type === INT) && { fromLevel: true }),
      asset: raiser.assetKindOf(symbol.type),
      isGlue: !declaration && !isEditable,
    });
    place.store.parts.set("", variable(made, span));
    return place;
  }

  dynamic(array: Expression, before: Expression[], isWritten: boolean): Place | undefined {
    const place = this.find(array, before, isWritten);
    if (place && isWritten)
      this.#raiser.request.ledger.carry(array.span, "language", "dynamic array", [
        `it holds ${CAPACITY} elements at most`,
      ]);
    return place;
  }

  /** What the level gives to a stock number, flag or text, which is no binding of the port. */
  #placed({ name, type }: VariableSymbol, span: Span): Expression | undefined {
    const raiser = this.#raiser;
    if (!isNumeric(type) && !["bool", "vector", "string"].includes(type.kind)) return undefined;
    const given = raiser.request.setting?.value(name);
    const value = typeof given === "string" && isNumeric(type) ? raiser.declarations.enumValue(given) : given;
    return value === undefined ? undefined : constantOf(value, raiser.neutralType(type), span);
  }

  /** A field of its own actor that the script reads, and that a target can only be told. A variable keeps it too. */
  isMirrored({ object, symbol }: Member): boolean {
    const raiser = this.#raiser;
    const { declarations, stock, engine } = raiser;
    const isStock = raiser.isScriptActor(object) && !declarations.fields.has(symbol) && !stock.keeps(symbol);
    if (!isStock || WORKED_OUT.test(symbol.name)) return false;
    if (!engine.fieldRule("set", object, symbol) || engine.fieldRule("get", object, symbol)) return false;
    return (this.#read ??= fieldsReadBy(stock.family.expressions)).has(symbol);
  }

  #field(node: Member, before: Expression[], isWritten: boolean): Place | undefined {
    const [raiser, { object, symbol, span }] = [this.#raiser, node];
    const declaration = raiser.declarations.fields.get(symbol);
    if (object.kind === "intrinsic" && object.intrinsic === OBJECTS.defaultsOf) {
      const [holder] = object.arguments;
      const isKnown = declaration !== undefined || this.initial.has(symbol);
      const isOwn = holder && isKnown && raiser.routines.familyOf(holder) && !isAggregate(symbol.type);
      return isOwn ? this.own(symbol, span, this.#defaults) : undefined;
    }
    if (symbol.name === "Class") return undefined;
    if (raiser.isScriptActor(object)) {
      const isStock = !declaration && !raiser.stock.keeps(symbol);
      const isEngines = WORKED_OUT.test(symbol.name);
      if (this.isMirrored(node)) return this.own(symbol, span);
      if (isStock && (isEngines || raiser.engine.fieldRule(isWritten ? "set" : "get", object, symbol)))
        return undefined;
      if (isStock && !NETWORK_FIELD.test(symbol.name) && !(HEEDED.test(symbol.name) && !isWritten))
        raiser.request.ledger.carry(span, "language", symbol.name, [
          "this is only a variable in the port, which the engine neither sets nor reads",
        ]);
      return this.own(symbol, span);
    }
    // A mod's own replication info adds fields to each player, so they go in tables.
    const isZero =
      !declaration?.value ||
      declaration.value.kind !== "literal" ||
      !declaration.value.value ||
      declaration.value.value === "None";
    if (!declaration || !isZero || !isA(object.type, "PlayerReplicationInfo")) return undefined;
    raiser.request.ledger.carry(span, "language", symbol.name, [
      `this script keeps the field itself, for up to ${PLAYERS} characters`,
    ]);
    const table =
      this.#perPlayer.get(symbol) ??
      newPlace(symbol.name, { kind: "array", element: symbol.type, length: PLAYERS + 2 }, span);
    this.#perPlayer.set(symbol, table);
    const index = raiser.temporary("slot", INT, span);
    const args = [raiser.as(object, ENTITY), literal(isWritten, BOOL, span)];
    before.push(assign(index, call((this.#slotOf ??= this.#slots(span)), args, span)));
    return raiser.storage.item(table, index);
  }

  #slots(span: Span): FunctionSymbol {
    const raiser = this.#raiser;
    const parameters = [
      ["who", ENTITY],
      ["isWritten", BOOL],
    ] as const;
    const comments = { leading: ["Where a character's fields are kept. The last two places are for nobody."] };
    return raiser.define({ name: "slotOf", parameters, result: INT, span, comments }, ([who, isWritten]) => {
      if (!who || !isWritten) return [];
      const index = raiser.temporary("index", INT, span);
      const known = raiser.storage.scalar(
        raiser.storage.item(newPlace("characters", { kind: "array", element: ENTITY, length: PLAYERS }, span), index),
      );
      const search = counting(index, int(0, span), int(PLAYERS, span), [
        when(not(concept("exists", [known], span)), [set(known, who)]),
        when(binary("equal", known, who), [give(span, index)]),
      ]);
      return [when(concept("exists", [who], span), [search]), give(span, plus(convert(isWritten, INT), PLAYERS))];
    });
  }
}

function withSpan(place: Place | undefined, span: Span): Place | undefined {
  return place && { ...place, span };
}

function withParts(whole: Expression | undefined, parts: Partial<Record<Axis, number>>, span: Span): Expression {
  const known = whole && constantValue(whole);
  const all: Partial<Record<Axis, number>> = { ...(known instanceof Object && known), ...parts };
  return vectorLiteral(
    AXES.map((axis) => all[axis] ?? 0),
    span,
  );
}
