import type { Expression } from "../../../ir/expressions.js";
import { FLOAT, INT, STRING, VECTOR, VOID, type Type } from "../../../ir/types.js";
import { ENTITY } from "../../quantities.js";

/** Where a place is given values of two kinds, it takes the later in this list. */
const KINDS = ["int", "float", "string", "vector", "entity", "table"] as const;
export type Kind = (typeof KINDS)[number];

/** An array is no value in a port: whatever holds it stands for its one store. */
const TYPES: Readonly<Record<Kind, Type>> = {
  int: INT,
  float: FLOAT,
  string: STRING,
  vector: VECTOR,
  entity: ENTITY,
  table: VOID,
};

export function kindOf({ kind }: Type): Kind | undefined {
  if (kind === "bool") return "int";
  return kind === "opaque" ? "entity" : KINDS.find((each) => each === kind);
}

/** What is known of the values of an expression, or of all that a variable ever holds. */
export class Shape {
  kind: Kind | undefined;
  /** What its uses want, which counts if nothing gives it a value. */
  wanted: Kind | undefined;
  /** The kinds that it is given. */
  readonly given = new Set<Kind>();
  /** The target names that it may have. "" stands for an entity that the level does not name. */
  readonly names = new Set<string>();
  /** The script tells NIL from zero in it. */
  isTested = false;
  mayBeNil = false;
  isAssigned = false;
  isThread = false;
  /** A row of a table is held as its key. */
  rowOf: Table | undefined;
  #table: Table | undefined;

  constructor(kind?: Kind, name = "") {
    this.kind = kind;
    if (kind) this.given.add(kind);
    if (kind === "entity") this.names.add(name);
  }

  get type(): Type {
    return TYPES[this.kind ?? "int"];
  }

  get table(): Table | undefined {
    return this.#table?.root;
  }

  /** Entities need no mark of being set, since there can be none. */
  get hasFlag(): boolean {
    return this.isTested && this.kind !== "entity" && this.kind !== "table";
  }

  /** Changes whenever anything about it does. */
  get state(): string {
    const { kind, wanted, given, names, isTested, mayBeNil, isThread, table } = this;
    return [kind, wanted, given.size, names.size, isTested, mayBeNil, isThread, table?.id, this.rowOf?.id].join();
  }

  hold(table: Table): this {
    this.kind = "table";
    this.#table = this.table?.merge(table) ?? table;
    return this;
  }

  /** Takes in a value that it may be given. */
  absorb(value: Shape): this {
    if (value.table) this.hold(value.table);
    if (value.kind && KINDS.indexOf(value.kind) > KINDS.findIndex((kind) => kind === this.kind)) this.kind = value.kind;
    value.given.forEach((kind) => this.given.add(kind));
    value.names.forEach((name) => this.names.add(name));
    this.mayBeNil ||= value.mayBeNil;
    this.rowOf ??= value.rowOf;
    this.isThread ||= value.isThread;
    value.isTested ||= this.isTested && value.mayBeNil;
    value.wanted ??= this.wanted ?? (this.kind === "table" ? undefined : this.kind);
    return this;
  }
}

/** The arrays that can meet in one variable. A port keeps one store for them all. */
export class Table {
  /** Orders the tables by age. */
  readonly id: number;
  name = "list";
  /** One for each pair of brackets. */
  readonly keys: Shape[];
  readonly element = Object.assign(new Shape(), { mayBeNil: true });
  /** What it holds under each last key that is a constant. */
  readonly columns = new Map<number | string, Shape>();
  /** The `a::b` and `makeArray` that fill it. */
  readonly lists = new Set<Expression>();
  /** The keys that are assigned to; undefined for any but a small whole constant. */
  readonly written = new Set<number | undefined>();
  isCounted = false;
  /** What is stored under a last key that is computed. Absent if the script never computes one. */
  #anywhere: Shape | undefined;
  #merged: Table | undefined;

  constructor(id: number, depth: number) {
    this.id = id;
    this.keys = Array.from({ length: depth }, () => new Shape());
  }

  get root(): Table {
    return this.#merged?.root ?? this;
  }

  /** It holds values of several types, and not only numbers. */
  get isMixed(): boolean {
    const { given } = this.element;
    return given.size > (given.has("int") && given.has("float") ? 2 : 1);
  }

  /** Its columns differ in type, and each use says which it means. */
  get isRecord(): boolean {
    return this.isMixed && !this.#anywhere;
  }

  /** What it holds under a last key; undefined stands for one that is computed. */
  cell(key: number | string | undefined): Shape {
    if (key === undefined) {
      this.#anywhere ??= new Shape();
      return this.element;
    }
    const column = this.columns.get(key) ?? Object.assign(new Shape(), { mayBeNil: true });
    this.columns.set(key, this.#anywhere ? column.absorb(this.#anywhere) : column);
    column.isAssigned ||= this.#anywhere?.isAssigned === true;
    this.element.isTested ||= column.isTested;
    return column;
  }

  store(key: number | string | undefined, value: Shape | undefined): void {
    for (const place of [this.cell(key), key === undefined ? this.#anywhere : this.element]) {
      if (place && value && !value.table) place.absorb(value).isAssigned = true;
    }
  }

  merge(other: Table): Table {
    const [older, newer] = this.id <= other.id ? [this, other] : [other, this];
    if (older === newer) return older;
    newer.#merged = older;
    if (older.name === "list") older.name = newer.name;
    older.element.absorb(newer.element).isTested ||= newer.element.isTested;
    newer.keys.forEach((key, index) => older.keys[index]?.absorb(key));
    newer.columns.forEach((column, key) => older.cell(key).absorb(column));
    if (newer.#anywhere) older.store(undefined, newer.#anywhere);
    newer.lists.forEach((list) => older.lists.add(list));
    newer.written.forEach((key) => older.written.add(key));
    older.isCounted ||= newer.isCounted;
    return older;
  }
}
