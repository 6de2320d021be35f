import { createlistener, spawn, tell, type Commands } from "./commands.js";
import { COMMAND_NAMES, FIELD_COMMANDS } from "./members.generated.js";
import { NULL } from "./object.js";
import * as scopes from "./scopes.js";
import { convertArguments, type Label } from "./script.js";
import { isListener, unwrapped, type Listener, type Value } from "./values.js";
import { asArray, asFloat, asNumber, isIndex, View, type Cell, type Elements } from "./views.js";

/**
 * How a file uses a field or a parameter. `entities` is `entity` too: to the game, one entity is a list of itself.
 * `command` makes a method of a name that the engine also has a field of.
 */
export type Shape = "entity" | "entities" | "array" | "number" | "float" | "value" | "command";
export type Shapes = Readonly<Record<string, Shape>>;

type TypeOf<Used extends Shape, Others extends Shapes> = Used extends "entity" | "entities"
  ? TypedEntity<Others, Others>
  : Used extends "array"
    ? Elements
    : Used extends "number" | "float"
      ? number
      : Used extends "command"
        ? (...args: Value[]) => Value
        : Value;

type Methods = Omit<Commands, (typeof FIELD_COMMANDS)[number]>;
type MethodsWithout<Name extends keyof Methods> = [Name] extends [never] ? Methods : Omit<Methods, Name>;

interface List<Others extends Shapes> {
  [index: number]: TypedEntity<Others, Others>;
  readonly size: number;
}

type Fields<Own extends Shapes, Others extends Shapes> = { -readonly [Name in keyof Own]: TypeOf<Own[Name], Others> };

/** An object, or several, with the fields `Own` and with commands as methods. What it leads to has the fields `Others`. */
export type TypedEntity<Own extends Shapes, Others extends Shapes> = Fields<Own, Others> &
  List<Others> &
  MethodsWithout<Extract<keyof Own, keyof Methods>> &
  Listener;

type Taken<Used extends readonly Shape[], Others extends Shapes> = {
  [Index in keyof Used]: Used[Index] extends "value" ? never : TypeOf<Used[Index], Others>;
};

export interface TypedScope<Level extends Shapes, Game extends Shapes, Others extends Shapes> {
  readonly level: TypedEntity<Level, Others>;
  readonly game: TypedEntity<Game, Others>;
  /** Follows the running thread, as `local` and `group` do. `obj(self)` stays with the entity. */
  readonly self: TypedEntity<Others, Others>;
  readonly local: TypedEntity<Others, Others>;
  readonly group: TypedEntity<Others, Others>;
  readonly parm: TypedEntity<Others, Others>;
  readonly NULL: TypedEntity<Others, Others>;
  readonly $: (name: Value) => TypedEntity<Others, Others>;
  /** Any value as an entity. A string is taken as a target name at each use. */
  readonly obj: (value: Value) => TypedEntity<Others, Others>;
  readonly spawn: (...args: Value[]) => TypedEntity<Others, Others>;
  readonly createlistener: (...ignored: Value[]) => TypedEntity<Others, Others>;
  /** Says what a label's parameters are, so that whoever starts it may pass any values. */
  readonly takes: <const Used extends readonly Shape[]>(
    label: (...args: [...Taken<Used, Others>, ...never[]]) => unknown,
    ...shapes: Used
  ) => Label;
}

const FIELDS: ReadonlySet<string> = new Set(FIELD_COMMANDS);
const METHODS: ReadonlySet<string> = new Set(COMMAND_NAMES.filter((name) => !FIELDS.has(name)));

type Store = (changed: Value) => void;
type Shaper = (shape: Shape, value: Value, store?: Store) => unknown;

class EntityView extends View {
  readonly #fields: ReadonlyMap<string, Shape>;
  readonly #shaped: Shaper;

  constructor(fields: ReadonlyMap<string, Shape>, shaped: Shaper, cell: Cell, store?: Store) {
    super(cell, store);
    this.#fields = fields;
    this.#shaped = shaped;
  }

  override read(name: string): unknown {
    const { value } = this.wrapped;
    const shape = this.#fields.get(name);
    if (shape ? shape === "command" : METHODS.has(name)) return tell(value)[name as keyof Commands];
    if (shape)
      return this.#shaped(shape, scopes.getField(value, name), (changed) => scopes.setField(value, name, changed));
    if (isIndex(name)) return this.#shaped("entity", super.read(name) as Value, (changed) => this.write(name, changed));
    return name === "size" ? super.read(name) : scopes.getField(value, name);
  }

  override write(name: string, value: Value): void {
    if (isIndex(name)) super.write(name, value);
    else scopes.setField(this.wrapped.value, name, value);
  }
}

/** A cell that is always what `current` gives. Such a value is an object, whose elements cannot be assigned. */
function following(current: () => Listener): Cell {
  return {
    get value(): Value {
      return current();
    },
    set value(_: Value) {},
  };
}

/**
 * `level`, `self`, `$` and the rest for one file, with the types that it expects of fields, and with commands as
 * methods. A variable that has a command's name must be listed. What other files and the host see stays as it is.
 */
export function typedScope<
  const Level extends Shapes = Record<never, Shape>,
  const Game extends Shapes = Record<never, Shape>,
  const Others extends Shapes = Record<never, Shape>,
>(fields: { level?: Level; game?: Game; entities?: Others } = {}): TypedScope<Level, Game, Others> {
  const others = new Map(Object.entries(fields.entities ?? {}));
  const known = new WeakMap<Listener, object>();

  const entity = (stored: Value, store?: Store): object => {
    const value = unwrapped(stored);
    if (!isListener(value)) return new EntityView(others, shaped, { value }, store).proxy;
    let view = known.get(value);
    if (!view) known.set(value, (view = new EntityView(others, shaped, { value }).proxy));
    return view;
  };
  const shaped: Shaper = (shape, value, store) => {
    switch (shape) {
      case "entity":
      case "entities":
        return entity(value, store);
      case "array":
        return store ? new View({ value }, store).proxy : asArray(value);
      case "number":
        return asNumber(value);
      case "float":
        return asFloat(value);
      case "value":
      case "command":
        return value;
    }
  };
  const scope = (current: () => Listener, own?: Shapes): object =>
    new EntityView(own ? new Map(Object.entries(own)) : others, shaped, following(current)).proxy;

  return {
    level: scope(() => scopes.level, fields.level ?? {}),
    game: scope(() => scopes.game, fields.game ?? {}),
    self: scope(() => scopes.self),
    local: scope(() => scopes.local),
    group: scope(() => scopes.group),
    parm: scope(() => scopes.parm),
    NULL: entity(NULL),
    $: (name: Value) => entity(scopes.$(name)),
    obj: (value: Value) => entity(value),
    spawn: (...args: Value[]) => entity(spawn(...args)),
    createlistener: () => entity(createlistener()),
    takes: (label: Label, ...shapes: Shape[]) =>
      convertArguments(label, (args) => [
        ...shapes.map((shape, index) => shaped(shape, args[index])),
        ...args.slice(shapes.length),
      ]),
  } as unknown as TypedScope<Level, Game, Others>;
}
