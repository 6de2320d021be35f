import * as mohaa from "../../../engines/mohaa/intrinsics.js";
import type { Module } from "../../../ir/declarations.js";
import type { Assign, Binary, Expression, IntrinsicUse } from "../../../ir/expressions.js";
import { eachExpression, functionsOf, operandsOf } from "../../../ir/traverse.js";
import { isNumeric } from "../../../ir/types.js";
import { isWord } from "./comparisons.js";
import { Kind, type Kinds } from "./kinds.js";
import * as slots from "./slots.js";
import { isInt, isUseOf, slotOf, type Field, type Shape, type Slot } from "./slots.js";

// Any shape is right for any slot, since a view stands for whatever is there. A slot gets the one that spares the most
// helper calls, of those that fit what the mod puts in it.

export interface Choice {
  readonly shapes: ReadonlyMap<Slot, Shape>;
  /** The slots that are indexed. */
  readonly lists: ReadonlySet<Slot>;
  /** The variables whose elements are assigned. Each needs a view of its own, in which NIL can become an array. */
  readonly cells: ReadonlySet<Slot>;
  /** All the fields that the file uses. A command of the same name cannot be a method. */
  readonly fields: ReadonlySet<Field>;
}

const ALL: readonly Shape[] = ["entity", "array", "number", "float"];
/** A label's parameters share one call of `takes`. */
const PARAMETER_COST = 0.5;
const MOST_ROUNDS = 4;

/** A store that needs a conversion unless the value has the shape already. */
interface Store {
  readonly target: Slot;
  readonly value: Expression;
  /** It sets an element, which has a shape only in a list of entities. */
  readonly isElement: boolean;
}

class Tally {
  readonly savings: Record<Shape, number> = { entity: 0, array: 0, number: 0, float: 0 };
  /** The stores into it, and those of its value. */
  readonly stores: Store[] = [];
  isHolder = false;
}

/** The slot that the value is read from, or from whose elements. */
function sourceOf(value: Expression): Slot | undefined {
  return slotOf(isUseOf(value, mohaa.ELEMENT) ? value.arguments[0] : value);
}

/** The variables whose value the expression may give as it is. */
function passedOn(node: Expression): Slot[] {
  if (node.kind === "variable") return [node.symbol];
  const mayGiveOperand = node.kind === "conditional" || node.kind === "unary" || node.kind === "sequence";
  return mayGiveOperand ? operandsOf(node).flatMap(passedOn) : [];
}

export function chooseShapes(module: Module, kinds: Kinds): Choice {
  return new Chooser(module, kinds).choose();
}

class Chooser {
  readonly #kinds: Kinds;
  readonly #tallies = new Map<Slot, Tally>();
  readonly #shapes = new Map<Slot, Shape>();
  readonly #lists = new Set<Slot>();
  readonly #cells = new Set<Slot>();
  readonly #copied = new Set<Slot>();
  readonly #barred = new Set<Slot>();
  readonly #fields = new Set<Field>();

  constructor(module: Module, kinds: Kinds) {
    this.#kinds = kinds;
    for (const { symbol, body = [] } of functionsOf(module)) {
      // Code that runs on into a label calls its function directly, and so converts nothing.
      if (kinds.isRunInto(symbol)) symbol.parameters.forEach((parameter) => this.#barred.add(parameter));
      eachExpression(body, (node) => this.#note(node));
    }
  }

  choose(): Choice {
    const open: Slot[] = [];
    for (const slot of this.#tallies.keys()) {
      if (typeof slot !== "string" && slot.type === mohaa.LISTENER) this.#shapes.set(slot, "entity");
      else if (!this.#barred.has(slot) && !(this.#cells.has(slot) && this.#copied.has(slot))) open.push(slot);
    }
    // The first round hopes that no store will need a conversion, so that slots which feed each other can agree.
    for (let round = 0, hasChanged = true; hasChanged && round < MOST_ROUNDS; round++) {
      hasChanged = false;
      for (const slot of open) hasChanged = this.#improve(slot, round > 0) || hasChanged;
    }
    return { shapes: this.#shapes, lists: this.#lists, cells: this.#cells, fields: this.#fields };
  }

  /** Gives whether the slot's shape changed. */
  #improve(slot: Slot, countsStores: boolean): boolean {
    const { savings, stores, isHolder } = this.#tallyOf(slot);
    const before = this.#shapes.get(slot);
    const conversions = (shape: Shape | undefined): number => {
      this.#set(slot, shape);
      return countsStores ? stores.filter((store) => this.#converts(store)).length : 0;
    };
    const fits: Record<Shape, boolean> = {
      entity: isHolder,
      array: !isHolder || this.#lists.has(slot),
      number: this.#kinds.isNumber(slot),
      float: true,
    };
    let [best, most]: [Shape | undefined, number] = [undefined, -conversions(undefined)];
    for (const shape of slots.possibleShapes(slot)) {
      if (savings[shape] <= 0 || !fits[shape]) continue;
      const saving = savings[shape] - this.#upkeep(slot) - conversions(shape);
      if (saving > most) [best, most] = [shape, saving];
    }
    this.#set(slot, best);
    return best !== before;
  }

  #set(slot: Slot, shape: Shape | undefined): void {
    if (shape) this.#shapes.set(slot, shape);
    else this.#shapes.delete(slot);
  }

  /** A local that is not declared by its one assignment starts as a view of NIL. */
  #upkeep(slot: Slot): number {
    if (typeof slot === "string") return 0;
    if (slot.storage === "parameter") return PARAMETER_COST;
    const assignments = this.#tallyOf(slot).stores.filter(({ target, isElement }) => target === slot && !isElement);
    return assignments.length === 1 ? 0 : 1;
  }

  #converts({ target, value, isElement }: Store): boolean {
    const wanted = this.#shapes.get(target);
    if (!wanted || (isElement && wanted !== "entity")) return false;
    if (!isElement && this.#cells.has(target)) return true;
    const given = this.#shapeOf(value);
    return given !== wanted && !(given === "number" && wanted === "float");
  }

  #shapeOf(value: Expression): Shape | undefined {
    if (isNumeric(value.type)) return "number";
    const slot = slotOf(value);
    if (slot) return this.#shapes.get(slot);
    const [root, ...keys] = isUseOf(value, mohaa.ELEMENT) ? value.arguments : [];
    if (root) return keys.every(isInt) && this.#shapeOf(root) === "entity" ? "entity" : undefined;
    const isMade = value.kind === "intrinsic" && value.type === mohaa.LISTENER;
    return isMade && slots.tableOf(value) === "entities" ? "entity" : undefined;
  }

  #tallyOf(slot: Slot): Tally {
    let tally = this.#tallies.get(slot);
    if (!tally) this.#tallies.set(slot, (tally = new Tally()));
    return tally;
  }

  #save(node: Expression | undefined, amount: number, ...shapes: readonly Shape[]): void {
    const slot = slotOf(node);
    if (slot) for (const shape of shapes) this.#tallyOf(slot).savings[shape] += amount;
  }

  #note(node: Expression): void {
    // Each read of a float needs `float`, but for those that are given back below.
    this.#save(node, -1, "float");
    if (node.kind === "intrinsic") this.#noteUse(node);
    else if (node.kind === "assign") this.#noteStore(node);
    else if (node.kind === "binary") this.#noteComparison(node);
    else if (node.kind === "call") node.arguments.flatMap(passedOn).forEach((slot) => this.#copied.add(slot));
    else if (node.kind === "convert" && node.via === mohaa.IS_TRUE) {
      if (this.#kinds.holdsOnly(node.value, Kind.int | Kind.text)) this.#save(node.value, -1, ...ALL);
    }
  }

  #noteUse(node: IntrinsicUse): void {
    const { intrinsic } = node;
    const [first, ...keys] = node.arguments;
    const slot = slotOf(node);
    if (typeof slot === "string") this.#fields.add(slot);
    if (intrinsic === mohaa.AS_OBJECT) this.#noteHolder(first);
    else if (intrinsic === mohaa.SIZE) this.#save(first, 1, "entity", "array");
    else if (intrinsic === mohaa.ELEMENT) this.#noteIndex(first, keys);
    else this.#noteHolder(slots.receiverOf(node));
    node.arguments.forEach((argument, index) => {
      if (intrinsic.parameters[index]?.kind === "float") this.#save(argument, 1, "float");
    });
  }

  #noteHolder(holder: Expression | undefined): void {
    const slot = holder && sourceOf(holder);
    if (!holder || !slot) return;
    const [root, ...keys] = isUseOf(holder, mohaa.ELEMENT) ? holder.arguments : [];
    if (!keys.every(isInt)) return;
    this.#tallyOf(slot).isHolder = true;
    this.#save(holder, 1, "entity");
    // `obj(list[i]).name` is no shorter than `obj(list)[i].name`.
    if (keys.length === 1) this.#save(root, -1, "array");
  }

  #noteIndex(root: Expression | undefined, keys: readonly Expression[]): void {
    const slot = slotOf(root);
    if (slot) this.#lists.add(slot);
    if (keys.every(isInt)) this.#save(root, 1, "entity");
    if (keys.length === 1 && keys.every((key) => isInt(key) || slots.isWordKey(key))) this.#save(root, 1, "array");
  }

  #noteStore({ target, value }: Assign): void {
    if (target.kind === "variable") passedOn(value).forEach((slot) => this.#copied.add(slot));
    const slot = slotOf(target);
    if (!slot) return;
    this.#save(target, value.type.kind === "float" || isInt(value) ? 1 : 0, "float");
    const [, key, element, deeper] = isUseOf(value, mohaa.PUT) ? value.arguments : [];
    if (!key || !element) return this.#store({ target: slot, value, isElement: false });
    if (typeof slot !== "string") this.#cells.add(slot);
    if (deeper) return;
    this.#noteIndex(target, [key]);
    if (isInt(key)) this.#store({ target: slot, value: element, isElement: true });
  }

  #store(store: Store): void {
    for (const slot of new Set([store.target, sourceOf(store.value)])) if (slot) this.#tallyOf(slot).stores.push(store);
  }

  #noteComparison(node: Binary): void {
    const subject = slots.comparedWithInt(node);
    const isEquality = node.via === mohaa.OPERATORS.equal;
    if (subject && isEquality && this.#kinds.holdsOnly(subject, Kind.int))
      return this.#save(subject, -1, "entity", "array");
    this.#save(subject, 1, "number");
    this.#save(subject, 2, "float");
    // These tests are JavaScript's own on a plain value, and not on a view.
    const [tested, other] = node.left.kind === "literal" ? [node.right, node.left] : [node.left, node.right];
    if (!isEquality || !(isWord(other) || (other.kind === "literal" && other.value === undefined))) return;
    this.#save(tested, -1, ...ALL);
    if (isUseOf(tested, mohaa.ELEMENT)) this.#save(tested.arguments[0], -2, "entity");
  }
}
