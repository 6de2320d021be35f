import { assign, binary, literal, zeroOf } from "../../../ir/build.js";
import { hasEffects } from "../../../ir/effects.js";
import type { Assign, Expression, IntrinsicUse } from "../../../ir/expressions.js";
import { eachExpression, eachStatement, eachSubexpression, functionsOf, operandsOf } from "../../../ir/traverse.js";
import { BOOL, FLOAT, INT, STRING, VECTOR, VOID, type Type } from "../../../ir/types.js";
import { constantValue } from "../../fold.js";
import { ENTITY, isEntity } from "../../quantities.js";
import { AXES } from "../../../engines/units.js";
import { sequence } from "../../values.js";
import type { Span } from "../../../source/source-file.js";
import { CONST_ARRAY, ELEMENT, PUT } from "../../../engines/mohaa/intrinsics.js";
import type { Context } from "./context.js";
import { fitsKeys, KeyedStore } from "./keyed-store.js";
import { bare, fieldOf, isNil, isUse, keyIn, textIn } from "./nodes.js";
import type { Routine } from "./routine.js";
import type { Table } from "./shapes.js";
import { DenseStore, isDense, OpenStore, SparseStore, type Store } from "./storage.js";
import { memberName, targetNameIn } from "./target-names.js";

const CAPACITY = { least: 32, most: 256 };
const ONE_OF_A_NAME = "a port has one entity of each name; the others of a list are NAME_2, NAME_3 and so on";

/** Indexing, `.size`, and the assignments that make and change arrays. */
export class Arrays {
  readonly #context: Context;
  readonly #stores = new Map<Table, Store>();
  readonly #capacity: number;

  constructor(context: Context) {
    this.#context = context;
    // An array is most often filled by a loop, so the bounds of loops say how large one may get.
    const bounds = [0];
    for (const { body = [] } of functionsOf(context.request.module)) {
      eachStatement(body, (node) => {
        if (node.kind === "loop" && node.condition)
          eachSubexpression(
            node.condition,
            (part) => part.type.kind === "int" && bounds.push(Number(constantValue(part)) || 0),
          );
      });
    }
    this.#capacity = Math.max(
      CAPACITY.least,
      ...bounds.filter((bound) => bound < CAPACITY.most).map((bound) => bound + 1),
    );
  }

  /** Empties the arrays that are new in each run of the label. */
  opening({ body, shapes, parameters, declaration }: Routine): Expression[] {
    const fresh = new Set<Table>();
    const received = new Set(parameters.map(({ table }) => table));
    eachExpression(body, (node) => {
      const table =
        node.kind === "assign" && node.target.kind === "variable" ? shapes.get(node.target)?.table : undefined;
      if (table && node.kind === "assign") (isUse(node.value, PUT) ? fresh : received).add(table);
    });
    return [...fresh].flatMap((table) =>
      received.has(table) || isDense(table) ? [] : this.#store(table, declaration.span).reset(0, declaration.span),
    );
  }

  list(node: IntrinsicUse): Expression {
    const context = this.#context;
    const [{ table }, { span }] = [context.shapeOf(node), node];
    if (!table) return context.manual(span, "this list has no counterpart in the target");
    const store = this.#store(table, span);
    const filling = (list: Expression, keys: readonly Expression[]): Expression[] =>
      operandsOf(list).flatMap((item, index) => {
        const path = [...keys, context.coerce(literal(index + 1, INT, span), table.keys[keys.length]?.type ?? INT)];
        if (path.length === table.keys.length)
          return store.put(path, context.as(item, storedType(table, index + 1)), span);
        return isUse(item, CONST_ARRAY)
          ? filling(item, path)
          : context.manual(item.span, "an array has rows in one place and not in another");
      });
    return sequence(
      ...(store.isConstant ? [] : [store.reset(node.arguments.length, span), ...filling(node, [])]),
      zeroOf(VOID, span),
    );
  }

  element(node: IntrinsicUse): Expression {
    const context = this.#context;
    const { span } = node;
    const [holder = node, ...given] = node.arguments;
    const name = targetNameIn(holder);
    if (name !== undefined && given[0]) return this.#member(name, given[0], span);
    const { table, keys, before } = this.#locate(holder, given);
    const lists = table ? [] : this.#listsIn(holder);
    if (lists.length > 0 && given[0])
      return this.#byList(
        holder,
        lists,
        (list) => this.#member(list, given[0] ?? node, span),
        (one) => one,
      );
    const flag = table || given.length > 1 ? undefined : this.#flag(holder, given[0], span);
    if (flag) return flag;
    if (!table) return given.reduce((whole, key) => this.#part(whole, key, span), context.expression(holder));
    const path = this.#keys(table, keys);
    if (keys.length < table.keys.length) {
      return keys.length === 1
        ? sequence(...before, ...path)
        : context.manual(span, "this part of an array cannot be used by itself in a port", INT);
    }
    const last = keyIn(keys[table.keys.length - 1]);
    const stored = this.#store(table, span).get(path, storedType(table, last), span);
    const column = last === undefined ? undefined : table.columns.get(last);
    const value = sequence(...before, column?.kind ? context.coerce(stored, column.type) : stored);
    return keys.slice(table.keys.length).reduce((whole, key) => this.#part(whole, key, span), value);
  }

  /** Whether an element is there, if its array keeps track of that. */
  has(node: IntrinsicUse): Expression | undefined {
    const [holder = node, ...given] = node.arguments;
    const { table, keys } = this.#locate(holder, given);
    const store = table?.keys.length === keys.length ? this.#store(table, node.span) : undefined;
    return table && store instanceof OpenStore ? store.do("has", this.#keys(table, keys), node.span) : undefined;
  }

  isFilled(table: Table, span: Span): Expression {
    this.#context.caveat(span, "NIL", "an array counts as set when it has room for something or holds something");
    return binary("greater", this.#store(table, span).size([], span), literal(0, INT, span));
  }

  /** `who.flags["name"]`, where nothing in the port fills the array. */
  #flag(holder: Expression, key: Expression | undefined, span: Span): Expression | undefined {
    const [context, field, word] = [this.#context, fieldOf(bare(holder)), textIn(key)];
    if (
      !field ||
      field.scope ||
      word === undefined ||
      /^(?:string|vector|entity)$/.test(context.shapeOf(holder).kind ?? "")
    )
      return undefined;
    const name = `${field.name}_${word}`;
    context.caveat(
      span,
      "array",
      `nothing in the port sets it, so it is the whole number in the entity's key \`${name}\``,
    );
    const read = context.use("numberKey", [context.as(field.owner, ENTITY), literal(name, STRING, span)], span);
    return context.coerce(read, INT);
  }

  #named(name: string, span: Span): Expression {
    return this.#context.coerce(literal(name, STRING, span), ENTITY);
  }

  /** `$name[index]`. */
  #member(name: string, index: Expression, span: Span): Expression {
    const context = this.#context;
    const [number, members] = [keyIn(index), context.survey.targets.membersOf(name)];
    context.caveat(
      span,
      "entity list",
      members.length > 1 ? "the list does not close up when one is removed" : ONE_OF_A_NAME,
    );
    if (number !== undefined || members.length === 1) return this.#named(memberName(name, Number(number)), span);
    const place = context.temporary("place", INT, span);
    const chosen = members.reduceRight(
      (otherwise: Expression, member, at): Expression => {
        const condition = binary("equal", place, literal(at + 1, INT, span));
        return { kind: "conditional", condition, then: this.#named(member, span), otherwise, type: ENTITY, span };
      },
      zeroOf(ENTITY, span),
    );
    return sequence(assign(place, context.as(index, INT)), chosen);
  }

  size({ arguments: [given], span }: IntrinsicUse): Expression {
    const context = this.#context;
    if (!given) return zeroOf(INT, span);
    const [holder = given, ...indices] = isUse(given, ELEMENT) ? operandsOf(given) : [];
    const { table, keys, before } = this.#locate(holder, indices);
    if (table && keys.length < Math.min(table.keys.length, 2))
      return sequence(...before, this.#store(table, span).size(this.#keys(table, keys), span));
    const one = (entity: Expression): Expression => context.coerce(context.coerce(entity, BOOL), INT);
    const count = (list: string): Expression =>
      context.survey.targets
        .membersOf(list)
        .map((member) => one(this.#named(member, span)))
        .reduce((sum, each) => binary("add", sum, each));
    const [name, lists] = [targetNameIn(given), this.#listsIn(given)];
    if (lists.length > 0) return name === undefined ? this.#byList(given, lists, count, one) : count(name);
    const value = context.expression(given);
    if (value.type.kind === "string") return context.use("textLength", [value], span);
    if (!isEntity(value.type)) return context.manual(span, "nothing in the script makes this an array", INT, [value]);
    context.caveat(span, "entity list", ONE_OF_A_NAME);
    return one(value);
  }

  /** The names that several of the level's entities have, of those that a value may stand for. */
  #listsIn(holder: Expression): string[] {
    const { survey } = this.#context;
    const { kind, names } = this.#context.shapeOf(holder);
    return kind === "entity" ? [...names].filter((name) => survey.targets.membersOf(name).length > 1) : [];
  }

  /** A variable holds a list as its first entity. */
  #byList(
    holder: Expression,
    lists: readonly string[],
    ofList: (name: string) => Expression,
    ofOne: (entity: Expression) => Expression,
  ): Expression {
    const [context, { span }] = [this.#context, holder];
    context.caveat(
      span,
      "entity list",
      "a variable holds a list as its first entity, and loses it when that is removed",
    );
    const held = context.temporary("list", ENTITY, span);
    const chosen = lists.reduceRight((otherwise, name): Expression => {
      const condition = binary("equal", held, this.#named(name, span));
      return { kind: "conditional", condition, then: ofList(name), otherwise, type: otherwise.type, span };
    }, ofOne(held));
    return sequence(assign(held, context.as(holder, ENTITY)), chosen);
  }

  /** An assignment to an element, or of a whole array. Undefined for any other. */
  assign(node: Assign): Expression | undefined {
    const context = this.#context;
    const { target, value, span } = node;
    const [isPut, given] = [isUse(value, PUT), operandsOf(value).at(-1)];
    if (!isPut && !context.shapeOf(target).table) return undefined;
    const { table, keys } = this.#locate(target, operandsOf(value).slice(1, -1));
    if (isPut && given && table?.keys.length !== keys.length)
      return (table && this.#assignCoordinate(table, keys, given, span)) ?? this.#assignPart(node, keys, given);
    if (!table) return undefined;
    const store = this.#store(table, span);
    const field = fieldOf(target);
    if (field && !field.scope) context.caveat(span, "array", "all entities share this array");
    if (!field && !context.shapeOf(target).rowOf && context.routine !== context.survey.start && !store.isConstant)
      context.caveat(span, "array", "the threads of this label share this array");
    if (isPut && given) {
      const path = this.#keys(table, keys);
      return isNil(given) && store instanceof OpenStore
        ? store.do("drop", path, span)
        : store.put(path, context.as(given, storedType(table, keyIn(keys.at(-1)))), span);
    }
    if (isNil(value)) return store.reset(0, span);
    if (!context.shapeOf(value).table)
      return context.manual(span, "this variable is an array elsewhere, and in a port it has one type", VOID, [
        context.expression(value, VOID),
      ]);
    if (!isUse(value, CONST_ARRAY))
      context.caveat(span, "array", "all the arrays that meet in this variable are one in the port");
    return context.expression(value, VOID);
  }

  /** A coordinate of a vector that is an element. Its keys are evaluated twice, so they must do nothing. */
  #assignCoordinate(table: Table, keys: readonly Expression[], given: Expression, span: Span): Expression | undefined {
    const context = this.#context;
    const [last, axis, ...deeper] = keys.slice(table.keys.length - 1);
    if (!axis || deeper.length > 0 || storedType(table, keyIn(last)) !== VECTOR || keys.some(hasEffects))
      return undefined;
    const [store, path] = [this.#store(table, span), this.#keys(table, keys)];
    const parts = [store.get(path, VECTOR, span), context.as(axis, INT), context.as(given, FLOAT)];
    return store.put(path, context.apply("with_coordinate", parts, span), span);
  }

  #assignPart({ target, span }: Assign, [key, ...deeper]: readonly Expression[], given: Expression): Expression {
    const context = this.#context;
    const place = context.expression(target);
    if (place.kind !== "variable" || place.type.kind !== "vector" || !key || deeper.length > 0)
      return context.manual(span, "this part of a value cannot be assigned in a port", VOID, [
        context.expression(given, VOID),
      ]);
    const [axis, value] = [AXES[Number(constantValue(key))], context.as(given, FLOAT)];
    return axis
      ? assign({ kind: "component", vector: place, axis, type: FLOAT, span }, value)
      : assign(place, context.apply("with_coordinate", [place, context.as(key, INT), value], span));
  }

  #part(whole: Expression, key: Expression, span: Span): Expression {
    const context = this.#context;
    const index = context.expression(key);
    if (isEntity(whole.type)) return (context.caveat(span, "entity list", ONE_OF_A_NAME), sequence(index, whole));
    if (whole.type.kind === "string")
      return context.use("substring", [whole, context.coerce(index, INT), literal(1, INT, span)], span);
    if (whole.type.kind !== VECTOR.kind)
      return context.manual(span, "nothing in the script makes this an array", INT, [whole, index]);
    const axis = AXES[Number(constantValue(index))];
    return axis
      ? { kind: "component", vector: whole, axis, type: FLOAT, span }
      : context.apply("coordinate", [whole, index], span);
  }

  /** The table that an indexing reaches, with all its keys. `before` is what a call that gives the table has to do. */
  #locate(
    holder: Expression,
    given: readonly Expression[],
  ): { table: Table | undefined; keys: readonly Expression[]; before: Expression[] } {
    const { table, rowOf } = this.#context.shapeOf(holder);
    if (rowOf) return { table: rowOf.root, keys: [holder, ...given], before: [] };
    const isMade = table && (hasEffects(holder) || isUse(holder, CONST_ARRAY));
    return { table, keys: given, before: isMade ? [this.#context.expression(holder, VOID)] : [] };
  }

  #keys(table: Table, keys: readonly Expression[]): Expression[] {
    return table.keys.flatMap(({ type }, index) => (keys[index] ? this.#context.as(keys[index], type) : []));
  }

  #store(table: Table, span: Span): Store {
    const context = this.#context;
    const known = this.#stores.get(table);
    if (known) return known;
    const listed = [...table.lists].map(
      (list) => operandsOf(list).flatMap((row) => (isUse(row, CONST_ARRAY) ? operandsOf(row) : row)).length,
    );
    const capacity = Math.max(...listed, table.written.size > 0 ? this.#capacity * table.keys.length : 1);
    const types = [table.element, ...(table.isRecord ? table.columns.values() : [])].map(({ type }) => type);
    const store = isDense(table)
      ? new DenseStore(context, table, span)
      : fitsKeys(table, context.request.methods)
        ? new KeyedStore(context, table, span)
        : new SparseStore(table, types, capacity);
    if (store instanceof SparseStore && table.written.size > 0)
      context.caveat(span, "array", `this array holds ${capacity} entries at most`);
    if (table.isMixed && !table.isRecord)
      context.caveat(
        span,
        "array",
        `it holds values of several types, and in the port each is a ${table.element.kind}`,
      );
    this.#stores.set(table, store);
    return store;
  }
}

/** The type in which a table keeps what it has under a last key. */
function storedType(table: Table, key: number | string | undefined): Type {
  return ((table.isRecord && key !== undefined && table.columns.get(key)) || table.element).type;
}
