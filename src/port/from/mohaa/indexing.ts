import type { Expression, IntrinsicUse } from "../../../ir/expressions.js";
import { CONST_ARRAY } from "../../../engines/mohaa/intrinsics.js";
import { isNil, isUse, keyIn } from "./nodes.js";
import type { Routine } from "./routine.js";
import { Shape, Table } from "./shapes.js";
import { memberName } from "./target-names.js";

const LARGEST_DENSE_KEY = 64;

/** A key, by what is known of it and as it is written. */
type Key = readonly [shape: Shape, node: Expression | undefined];

/** The part of the survey that follows values into arrays and out of them. */
export class Indexing {
  readonly tables: Table[] = [];
  /** Until this is set, a variable that is assigned by index may yet turn out to be a vector. */
  makesTables = false;
  readonly #lists = new Map<Routine, Map<Expression, Table>>();

  list(node: IntrinsicUse, routine: Routine): Shape {
    const isGrid = node.arguments.length > 0 && node.arguments.every((row) => isUse(row, CONST_ARRAY));
    const rows = isGrid
      ? node.arguments.flatMap((row) => (row.kind === "intrinsic" ? [row.arguments] : []))
      : [node.arguments];
    const lists = this.#lists.get(routine) ?? new Map<Expression, Table>();
    const table = lists.get(node)?.root ?? this.#newTable(isGrid ? 2 : 1);
    this.#lists.set(routine, lists.set(node, table));
    table.lists.add(node);
    for (const key of table.keys) key.absorb(new Shape("int"));
    for (const row of rows) row.forEach((item, index) => table.store(index + 1, routine.shapes.get(item)));
    return new Shape().hold(table);
  }

  /** `parts` and `nodes` are the keys and then the value. */
  put(holder: Shape, parts: readonly Shape[], nodes: readonly Expression[]): Shape {
    if (!holder.kind && this.makesTables) holder.hold(this.#newTable(parts.length - 1));
    const [table, keys] = located(
      holder,
      parts.slice(0, -1).map((shape, index) => [shape, nodes[index]]),
    );
    if (table?.keys.length !== keys.length) return holder;
    const last = keyIn(keys.at(-1)?.[1]);
    const isDense = typeof last === "number" && last >= 0 && last <= LARGEST_DENSE_KEY && !isNil(nodes.at(-1));
    table.written.add(isDense ? last : undefined);
    keys.forEach(([shape], index) => table.keys[index]?.absorb(shape));
    table.store(last, parts.at(-1));
    return holder;
  }

  element(holder: Shape, given: readonly Key[]): Shape {
    const [table, keys] = located(holder, given);
    const [first] = given;
    if (!first) return holder;
    if (table) {
      const depth = table.keys.length;
      keys.forEach(([shape], index) => table.keys[index]?.absorb(shape));
      if (keys.length >= depth) return this.element(table.cell(keyIn(keys[depth - 1]?.[1])), keys.slice(depth));
      return keys.length === 1 ? Object.assign(new Shape(table.keys[0]?.kind), { rowOf: table }) : new Shape();
    }
    const { kind, names } = holder;
    // What nothing gives a value is a list of entities, if its elements are used as entities.
    if (!kind && this.makesTables && !holder.isAssigned && first[0].kind !== "string") return holder;
    if (kind !== "entity") return new Shape(kind === "vector" ? "float" : kind === "string" ? kind : undefined);
    const [name] = names;
    const number = keyIn(first[1]);
    const isList = name && [...names].every((each, index) => each === memberName(name, index + 1));
    return isList && typeof number === "number" ? new Shape(kind, memberName(name, number)) : holder;
  }

  #newTable(depth: number): Table {
    const table = new Table(this.tables.length, depth);
    this.tables.push(table);
    return table;
  }
}

function located(holder: Shape, keys: readonly Key[]): [Table | undefined, readonly Key[]] {
  return holder.rowOf ? [holder.rowOf.root, [[new Shape(), undefined], ...keys]] : [holder.table, keys];
}
