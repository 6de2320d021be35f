import { assign, literal, variable, zeroOf } from "../../../ir/build.js";
import type { Assign, Expression } from "../../../ir/expressions.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { contains } from "../../../ir/traverse.js";
import { BOOL, STRING, typeName, VOID, type Type } from "../../../ir/types.js";
import { ENTITY, isEntity } from "../../quantities.js";
import { sequence } from "../../values.js";
import type { Span } from "../../../source/source-file.js";
import { CLASSES } from "../../../engines/mohaa/classes.js";
import { ELEMENT } from "../../../engines/mohaa/intrinsics.js";
import type { Arrays } from "./arrays.js";
import type { Context } from "./context.js";
import { bare, fieldOf, isNil, type Field } from "./nodes.js";
import type { Shape } from "./shapes.js";
import { SELF } from "./survey.js";

const ENGINE_VARIABLES: ReadonlySet<string> = new Set(
  CLASSES.filter(({ name }) => /^(?:Level|Game|Parm)$/.test(name)).flatMap(({ name, fields }) =>
    fields.map((field) => `${name.toLowerCase()}.${field.name}`),
  ),
);
const KEPT_BY_PORT = /^parm\.(?:other|owner|previousthread)$/;

/** Where a port keeps a variable. One whose NIL matters has a flag that says whether it is set. */
export interface Place {
  readonly value: Expression;
  readonly flag: Expression | undefined;
}

/** Locals, the variables of `level` and its like, and the entities that the script names. */
export class Variables {
  readonly #context: Context;
  readonly #arrays: Arrays;
  readonly #globals = new Map<string, Place>();
  readonly #entities = new Map<string, VariableSymbol>();
  #locals = new Map<VariableSymbol | string, Map<string, Place>>();

  constructor(context: Context, arrays: Arrays) {
    this.#context = context;
    this.#arrays = arrays;
  }

  /** Starts on a function, given the places of its parameters. */
  enter(parameters: ReadonlyMap<VariableSymbol, Place>): void {
    this.#locals = new Map(
      [...parameters].map(([symbol, place]) => [
        symbol,
        new Map([[sortOf(place.value.type, place.flag !== undefined), place]]),
      ]),
    );
  }

  /** The variable for `$name`, which the level fills unless the script gives that name out itself. */
  entity(name: string, span: Span): VariableSymbol {
    const { survey, request } = this.#context;
    const [fromLevel, isSelf] = [!survey.givenNames.has(name), name === SELF];
    const fixture = fromLevel && !isSelf ? request.setting?.find(survey.targets.inLevel(name)) : undefined;
    const own = name.replace("#", "_");
    const symbol = this.#entities.get(own) ?? this.#context.global(own, ENTITY, span, { fromLevel, isSelf, fixture });
    this.#entities.set(own, symbol);
    return symbol;
  }

  /** `level.name` and its like. One that the script only reads is for the level to give. */
  shared(key: string, span: Span): Place | undefined {
    const context = this.#context;
    const [shape, known] = [context.survey.fields.get(key), this.#globals.get(key)];
    if (known ?? !shape) return known;
    const name = key.slice(key.indexOf(".") + 1);
    const fromLevel = key.startsWith("level.") && !shape.isAssigned && !shape.hasFlag;
    const place = {
      value: variable(context.global(name, shape.type, span, { fromLevel, isGlue: key.startsWith("parm.") }), span),
      flag: shape.hasFlag ? variable(context.global(`${name}IsSet`, BOOL, span), span) : undefined,
    };
    this.#globals.set(key, place);
    return place;
  }

  get keepsOther(): boolean {
    return this.#context.survey.fields.has("parm.other");
  }

  /** Notes who set something off, if the script ever asks. */
  keepOther(other: Expression): Expression[] {
    const holder = this.shared("parm.other", other.span)?.value;
    return holder ? [assign(holder, this.#context.coerce(other, holder.type))] : [];
  }

  /** Undefined unless the node is a variable that holds a plain value. */
  placeOf(node: Expression): Place | undefined {
    const context = this.#context;
    const [field, shape, { span }] = [fieldOf(node), context.shapeOf(node), node];
    if (shape.table || (node.kind !== "variable" && !field?.scope)) return undefined;
    if ([...shape.given].some((kind) => kind !== shape.kind && !(kind === "int" && shape.kind === "float")))
      context.caveat(
        span,
        "variable",
        `it holds values of several types, and in the port always ${typeName(shape.type)}`,
      );
    const found =
      node.kind === "variable"
        ? this.#local(context.routine.originals.get(node.symbol) ?? node.symbol, shape, span)
        : field && this.#field(field, shape, span);
    return found && { value: { ...found.value, span }, flag: found.flag };
  }

  /** A field of an entity is one of its keys. */
  readKey({ owner, name }: Field, shape: Shape, span: Span): Expression {
    const context = this.#context;
    return context.call(
      `read_${shape.kind ?? "int"}`,
      [owner, literal(name, STRING, span)],
      span,
      shape.type,
      "language",
    );
  }

  assign(node: Assign): Expression {
    const context = this.#context;
    const { target, value, span } = node;
    const [place, field, shape] = [this.placeOf(target), fieldOf(target), context.shapeOf(target)];
    if (place) {
      const assignment = context.assign(node, place.value);
      return place.flag
        ? sequence(assign(place.flag, this.flagOf(value) ?? literal(true, BOOL, span)), assignment)
        : assignment;
    }
    if (!field) return context.assign(node, context.expression(target));
    const given = (type: Type): Expression => {
      if (!contains(value, ({ kind }) => kind === "current")) return context.as(value, type);
      const old = context.expression(target);
      const kept = context.temporary(field.name, old.type, span);
      return context.coerce(sequence(assign(kept, old), context.assign(node, kept)), type);
    };
    if (field.isEngines) return context.call(`set_${field.name}`, [field.owner, given], span, VOID);
    const args = [field.owner, literal(field.name, STRING, span), given];
    return context.call(`write_${shape.kind ?? "int"}`, args, span, VOID, "language");
  }

  /** Whether the value is other than NIL, where that is known without evaluating it. */
  flagOf(given: Expression): Expression | undefined {
    const node = bare(given);
    if (isNil(node)) return literal(false, BOOL, node.span);
    const isElement = node.kind === "intrinsic" && node.intrinsic === ELEMENT;
    return isElement ? this.#arrays.has(node) : this.placeOf(node)?.flag;
  }

  isSet(node: Expression): Expression {
    const context = this.#context;
    const flag = this.flagOf(node);
    if (flag) return flag;
    const { table, mayBeNil, kind } = context.shapeOf(node);
    if (table) return this.#arrays.isFilled(table, node.span);
    const value = context.expression(node);
    if (kind && !mayBeNil && node.kind !== "startThread" && !isEntity(value.type))
      return sequence(value, literal(true, BOOL, node.span));
    context.caveat(
      node.span,
      "NIL",
      `NIL is not told apart from ${isEntity(value.type) ? "NULL" : "zero and empty text"} here`,
    );
    return value.type.kind === "vector"
      ? {
          kind: "binary",
          operator: "notEqual",
          left: value,
          right: zeroOf(value.type, node.span),
          type: BOOL,
          span: node.span,
        }
      : context.coerce(value, BOOL);
  }

  #field({ scope, name }: Field, shape: Shape, span: Span): Place | undefined {
    const key = `${scope}.${name}`;
    if (scope === "local") return this.#local(name, shape, span);
    if (scope === "group") this.#context.caveat(span, "group", "the port has one group for all its threads");
    if (ENGINE_VARIABLES.has(key) && !KEPT_BY_PORT.test(key))
      this.#context.caveat(span, key, "the game uses this variable itself, and the target does not");
    return this.shared(key, span);
  }

  /** The stretches of a variable that have one type share one place. */
  #local(key: VariableSymbol | string, { type, hasFlag }: Shape, span: Span): Place {
    const context = this.#context;
    const name = typeof key === "string" ? key : key.name;
    const places = this.#locals.get(key) ?? new Map<string, Place>();
    const place = places.get(sortOf(type, hasFlag)) ?? {
      value: context.temporary(name, type, span),
      flag: hasFlag ? context.temporary(`${name}IsSet`, BOOL, span) : undefined,
    };
    this.#locals.set(key, places.set(sortOf(type, hasFlag), place));
    return place;
  }
}

function sortOf(type: Type, hasFlag: boolean): string {
  return `${typeName(type)} ${hasFlag}`;
}
