import { applyBinary, applyConvert, applyUnary, type Datum } from "../port/arithmetic.js";
import type { Expression } from "../ir/expressions.js";
import type { Statement } from "../ir/statements.js";
import type { VariableSymbol } from "../ir/symbols.js";
import { CONCEPTS, conceptOf, type Concept } from "../port/concepts.js";
import type { Quantity } from "../port/quantities.js";
import { RULES, TABLE_VARIABLES, type Rule } from "../port/recipes/rule.js";
import { takes, type RecipeTable } from "../port/recipes/table.js";
import { lengthFactor, mix, mixingOf, WORLD_UNITS, type Triple, type Units } from "../engines/units.js";
import { DEGREE, fixed, leadingFloat } from "../runtime/core/numbers.js";
import type { Task } from "../runtime/core/task.js";
import { Entity } from "./world/entity.js";
import { length, normalize } from "../levels/geometry.js";
import { OPERATIONS, zeroDatum } from "./world/operations.js";
import type { Operation, World } from "./world/world.js";

type Locals = Map<VariableSymbol, Datum>;
type Outcome = { readonly leaves: "break" | "return"; readonly value?: Datum } | undefined;

/** Turns one of the engine's values into what a rule wants: a handle into an `Entity` or an asset's name, say. */
export type Reader = (value: unknown, quantity: Quantity) => Datum;

const LANGUAGE: Readonly<Record<string, Operation>> = {
  time: (world) => world.time,
  random: (world) => world.random(),
  sqrt: (_, value: number) => Math.sqrt(value),
  sin: (_, degrees: number) => Math.sin(degrees * DEGREE),
  cos: (_, degrees: number) => Math.cos(degrees * DEGREE),
  atan2: (_, y: number, x: number) => Math.atan2(y, x) / DEGREE,
  abs: (_, value: number) => Math.abs(value),
  floor: (_, value: number) => Math.floor(value),
  pow: (_, base: number, exponent: number) => base ** exponent,
  min: (_, a: number, b: number) => Math.min(a, b),
  max: (_, a: number, b: number) => Math.max(a, b),
  length: (_, vector: Triple) => length(vector),
  normalize: (_, vector: Triple) => normalize(vector),
  floatText: (_, value: number, decimals: number) => fixed(value, decimals),
  textLength: (_, text: string) => text.length,
  substring: (_, text: string, start: number, count: number) => text.slice(start, start + count),
  textNumber: (_, text: string) => leadingFloat(text),
  entityNumber: (_, entity: Entity) => entity.id,
  entityAt: (world, number: number) => world.entities[number],
};

/** Carries an engine's calls to the world by running its table of meanings: the same table that ports are made from. */
export class Bridge {
  readonly world: World;
  readonly #table: RecipeTable;
  readonly #units: Units;
  readonly #own: Readonly<Record<string, Operation>>;
  readonly #rules = new Map<string, readonly Rule[]>();
  readonly #globals: Locals = new Map();

  /** `own` holds the concepts that the engine does otherwise than the world. */
  constructor(world: World, table: RecipeTable, units: Units, own: Readonly<Record<string, Operation>> = {}) {
    this.#own = own;
    this.world = world;
    this.#table = table;
    this.#units = units;
    if (!world.state.has("gravity")) world.state.set("gravity", units.gravity * units.metresPerUnit);
  }

  /** What the call does, not yet begun; undefined if the table gives it no meaning. Values are in the engine's units. */
  call(name: string, args: readonly unknown[], read: Reader): Task<Datum> | undefined {
    const rules = this.#rules.get(name) ?? this.#table.rules(name);
    this.#rules.set(name, rules);
    for (const rule of rules.filter((each) => takes(each, args.length))) {
      const values = rule.quantities.map((quantity, index) => read(args[index], quantity));
      if (!rule.guard || finish(this.#evaluate(rule.guard, bind(rule, values)))) return this.#run(rule, values);
    }
    return undefined;
  }

  /** Does one concept, for what a host cannot say in its table. Values are in the engine's units. */
  *perform(name: string, ...args: readonly Datum[]): Task<Datum> {
    const concept = CONCEPTS.get(name);
    if (!concept) throw new Error(`there is no concept ${name}`);
    return yield* this.#concept(concept, args);
  }

  toWorld(value: Datum, quantity: Quantity): Datum {
    return converted(value, quantity, this.#units, WORLD_UNITS);
  }

  toEngine(value: Datum, quantity: Quantity): Datum {
    return converted(value, quantity, WORLD_UNITS, this.#units);
  }

  *#concept({ name, quantities, resultQuantity, result, waits }: Concept, given: readonly Datum[]): Task<Datum> {
    const { world } = this;
    if (name === "metres") return this.toEngine(given[0], "length");
    if (name === "wait" || name === "waitFrame") {
      const due = world.time + Number(given[0] ?? 0);
      return void (yield (wake) => world.when(() => world.time >= due, wake));
    }
    const args = quantities.map((quantity, index) => {
      const value = given[index];
      return quantity !== "entity"
        ? this.toWorld(value, quantity)
        : value instanceof Entity && !value.removed
          ? value
          : undefined;
    });
    const operation = this.#own[name] ?? OPERATIONS[name] ?? LANGUAGE[name];
    if (!operation) throw new Error(`${name} means nothing to the world`);
    if (quantities[0] === "entity" && !args[0] && name !== "nextPlayer")
      return name === "entityNumber" ? -1 : (zeroDatum(result.kind) ?? null);
    const operate = (): Datum => operation(world, ...(args as never[])) as Datum;
    if (!waits)
      return this.toEngine(
        (result.kind === "void" ? void operate() : operate()) ?? zeroDatum(result.kind) ?? null,
        resultQuantity,
      );
    const isOver = (): boolean => (args[0] instanceof Entity && args[0].removed) || operate() === true;
    return isOver() ? undefined : void (yield (wake) => world.when(isOver, wake));
  }

  *#run(rule: Rule, values: readonly Datum[]): Task<Datum> {
    return (yield* this.#execute(rule.body, bind(rule, values)))?.value;
  }

  *#execute(body: readonly Statement[], locals: Locals): Task<Outcome> {
    for (const node of body) {
      let outcome: Outcome;
      if (node.kind === "evaluate") yield* this.#evaluate(node.expression, locals);
      else if (node.kind === "declare") locals.set(node.symbol, yield* this.#evaluate(node.value, locals));
      else if (node.kind === "break") outcome = { leaves: "break" };
      else if (node.kind === "return")
        outcome = { leaves: "return", value: node.value && (yield* this.#evaluate(node.value, locals)) };
      else if (node.kind === "if")
        outcome = yield* this.#execute(
          (yield* this.#evaluate(node.condition, locals)) ? node.then : node.otherwise,
          locals,
        );
      else if (node.kind === "loop") {
        if (node.start) yield* this.#evaluate(node.start, locals);
        while (!outcome && (!node.condition || (yield* this.#evaluate(node.condition, locals)))) {
          outcome = yield* this.#execute(node.body, locals);
          if (node.step && !outcome) yield* this.#evaluate(node.step, locals);
        }
        if (outcome?.leaves === "break") outcome = undefined;
      }
      if (outcome) return outcome;
    }
    return undefined;
  }

  *#all(nodes: readonly Expression[], locals: Locals): Task<Datum[]> {
    const values: Datum[] = [];
    for (const node of nodes) values.push(yield* this.#evaluate(node, locals));
    return values;
  }

  *#evaluate(node: Expression, locals: Locals): Task<Datum> {
    const value = (part: Expression): Task<Datum> => this.#evaluate(part, locals);
    switch (node.kind) {
      case "literal":
        return node.value;
      case "variable": {
        const initial = this.#globals.has(node.symbol) ? undefined : TABLE_VARIABLES.get(node.symbol)?.value;
        if (initial) this.#globals.set(node.symbol, yield* value(initial));
        return (node.symbol.storage === "global" ? this.#globals : locals).get(node.symbol);
      }
      case "array":
        return yield* this.#all(node.elements, locals);
      case "vector": {
        const [x, y, z] = yield* this.#all(node.elements, locals);
        return { x, y, z };
      }
      case "sequence":
        return (yield* this.#all(node.elements, locals)).at(-1);
      case "component":
        return ((yield* value(node.vector)) as Triple)[node.axis];
      case "element":
        return (
          ((yield* value(node.array)) as Datum[])[Number(yield* value(node.index))] ?? zeroDatum(node.type.kind) ?? null
        );
      case "unary":
        return applyUnary(node, yield* value(node.operand));
      case "convert":
        return applyConvert(node, yield* value(node.value));
      case "conditional":
        return yield* value((yield* value(node.condition)) ? node.then : node.otherwise);
      case "binary": {
        const left = yield* value(node.left);
        return node.operator === (left ? "or" : "and") ? left : applyBinary(node, left, yield* value(node.right));
      }
      case "assign": {
        const [{ target }, assigned] = [node, yield* value(node.value)];
        if (target.kind === "element")
          ((yield* value(target.array)) as Datum[])[Number(yield* value(target.index))] = assigned;
        else if (target.kind === "variable")
          (target.symbol.storage === "global" ? this.#globals : locals).set(target.symbol, assigned);
        return assigned;
      }
      default: {
        const [rule, concept] = [node.kind === "call" ? RULES.get(node.symbol) : undefined, conceptOf(node)];
        const args = yield* this.#all("arguments" in node ? node.arguments : [], locals);
        if (rule) return yield* this.#run(rule, args);
        if (concept) return yield* this.#concept(concept, args);
        throw new Error(`a table of meanings cannot use ${node.kind}`);
      }
    }
  }
}

function bind({ symbol }: Rule, values: readonly Datum[]): Locals {
  return new Map(symbol.parameters.map((parameter, index) => [parameter, values[index]]));
}

function converted(value: Datum, quantity: Quantity, from: Units, to: Units): Datum {
  const mixing = mixingOf(quantity, from, to);
  if (mixing) return mix(value as Triple, mixing);
  return quantity === "length" ? Number(value) * lengthFactor(from, to) : value;
}

/** The result of a call that does not wait. */
export function finish<Result>(task: Task<Result>): Result {
  const step = task.next();
  if (!step.done) throw new Error("a call that cannot wait has a meaning that does");
  return step.value;
}
