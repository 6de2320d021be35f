import * as mohaa from "../../../engines/mohaa/intrinsics.js";
import { assign, binary, convert, data, literal, use, variable } from "../../../ir/build.js";
import type { Declaration, FunctionDeclaration, Module } from "../../../ir/declarations.js";
import type { Assign, Binary, Expression, IntrinsicUse } from "../../../ir/expressions.js";
import type { FunctionSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { mapExpressions, mapOperands, rewriteStatements } from "../../../ir/traverse.js";
import { DYNAMIC, isNumeric, NUMBER, STRING, VOID, type Type } from "../../../ir/types.js";
import { areSame } from "../../../source/memo.js";
import type { Choice } from "./choose-shapes.js";
import * as slots from "./slots.js";
import { isInt, isUseOf, slotOf, type Field, type Shape, type Slot } from "./slots.js";

const { imported, LISTENER } = mohaa;

const ENTITY: Type = { kind: "opaque", name: "Entity" };
/** `level` or `game`: an entity with other fields. */
const SCOPE: Type = { kind: "opaque", name: "Scope" };
const ELEMENTS: Type = { kind: "opaque", name: "Elements" };
const TYPES: Readonly<Record<Shape, Type>> = { entity: ENTITY, array: ELEMENTS, number: NUMBER, float: NUMBER };

const TYPED_SCOPE = imported("typedScope", [], DYNAMIC);
const TAKES = imported("takes", [], DYNAMIC);
const AS_ARRAY = imported("asArray", [DYNAMIC], ELEMENTS);
const AS_NUMBER = imported("asNumber", [DYNAMIC], NUMBER);
const PUT_IN = imported("putIn", [DYNAMIC], VOID, { effect: "writes" });
const REBOUND = new Set([...Object.keys(mohaa.SCOPES), "NULL", "$", "obj", "spawn", "createlistener", TAKES.name]);

function isEntity({ type }: Expression): boolean {
  return type === ENTITY || type === SCOPE;
}

function converted(value: Expression, type: Type): Expression {
  return {
    ...use(type === ENTITY ? mohaa.AS_OBJECT : type === ELEMENTS ? AS_ARRAY : AS_NUMBER, [value], value.span),
    type,
  };
}

function fitted(value: Expression, type: Type): Expression {
  const fits = type === DYNAMIC || value.type === type || (type === NUMBER && isNumeric(value.type));
  return fits ? value : converted(value, type);
}

function boxed(value: Expression): Expression {
  return convert(value, DYNAMIC, mohaa.BOX_FLOAT);
}

/** The read of a float field, for a place that need not be told whether it is an int or a float. */
function unboxed(node: Expression): Expression {
  return node.kind === "convert" && node.via === mohaa.BOX_FLOAT && node.value.type === NUMBER ? node.value : node;
}

/** `list[key]`, if JavaScript's brackets can say it. */
function indexed(list: Expression, key: Expression): Expression | undefined {
  const fits = isEntity(list) ? isInt(key) : list.type === ELEMENTS && (isInt(key) || slots.isWordKey(key));
  const type = isEntity(list) ? ENTITY : DYNAMIC;
  return fits ? { kind: "element", array: list, index: key, type, span: list.span } : undefined;
}

function indexedByAll(list: Expression, keys: readonly Expression[]): Expression | undefined {
  return keys.reduce((outer: Expression | undefined, key) => outer && indexed(outer, key), list);
}

/** The value as an entity, if that takes no call, or the one that its index took anyway. */
function freelyEntity(value: Expression): Expression | undefined {
  if (isEntity(value)) return value;
  const [list, ...keys] = isUseOf(value, mohaa.ELEMENT) ? value.arguments : [];
  return list && indexedByAll(converted(list, ENTITY), keys);
}

/** Gives a file's slots their shapes, with commands as methods and indexes in brackets, unless that spares nothing. */
export function withTypedScope(module: Module, choice: Choice): Module {
  const rewriter = new Rewriter(choice);
  const declarations = module.declarations.map((node) => rewriter.declaration(node));
  const [first] = declarations;
  if (!first || !rewriter.isNeeded) return module;
  const tables: Record<string, Record<string, string>> = {};
  const listed = new Map<Field, string>([...rewriter.commands].map((field) => [field, "command"]));
  for (const field of choice.fields)
    if (choice.shapes.has(field) || slots.isMethodName(slots.partsOf(field)[1]))
      listed.set(field, nameOfShape(field, choice));
  for (const [field, shape] of [...listed].sort()) {
    const [table, name] = slots.partsOf(field);
    (tables[table] ??= {})[name] = shape;
  }
  const { level, game, entities } = tables;
  const value = use(TYPED_SCOPE, listed.size > 0 ? [data({ level, game, entities }, first.span)] : [], first.span);
  return { ...module, declarations, rebinding: { value, names: REBOUND, types: new Map([["Entity", "self"]]) } };
}

function nameOfShape(slot: Slot, { shapes, lists }: Choice): string {
  const shape = shapes.get(slot);
  return shape === "entity" && lists.has(slot) ? "entities" : (shape ?? "value");
}

class Rewriter {
  /** Something has been spared. */
  isNeeded: boolean;
  /** The methods that the runtime would take for fields. */
  readonly commands = new Set<Field>();
  readonly #choice: Choice;
  readonly #variables = new Map<VariableSymbol, VariableSymbol>();
  /** The target of the assignment whose value is being rewritten. */
  #target: Expression | undefined;

  constructor(choice: Choice) {
    this.#choice = choice;
    this.isNeeded = [...choice.shapes.keys()].some((slot) => typeof slot === "string" || slot.type === DYNAMIC);
  }

  declaration(node: Declaration): Declaration {
    if (node.kind === "function") return this.#function(node);
    if (node.kind !== "variable" || !node.value) return node;
    const withShapes = (part: Expression): Expression => {
      if (part.kind !== "record") return part;
      return mapOperands(part, (label) => (label.kind === "functionValue" ? this.#taking(label, label.symbol) : label));
    };
    return { ...node, value: mapOperands(node.value, withShapes) };
  }

  #taking(label: Expression, { parameters }: FunctionSymbol): Expression {
    const count = parameters.findLastIndex((parameter) => this.#choice.shapes.has(parameter)) + 1;
    const shapes = parameters
      .slice(0, count)
      .map((slot) => literal(nameOfShape(slot, this.#choice), STRING, label.span));
    return count > 0 ? use(TAKES, [label, ...shapes], label.span) : label;
  }

  #function(node: FunctionDeclaration): FunctionDeclaration {
    const body = rewriteStatements(node.body ?? [], (original) => {
      const statement = mapExpressions(original, (part) => this.#value(part));
      if (statement.kind !== "declare") return statement;
      const symbol = this.#typed(statement.symbol);
      return symbol === statement.symbol
        ? statement
        : { ...statement, symbol, value: fitted(statement.value, symbol.type) };
    });
    const parameters = node.symbol.parameters.map((parameter) => this.#typed(parameter));
    return { ...node, symbol: { ...node.symbol, parameters }, body };
  }

  #typed(symbol: VariableSymbol): VariableSymbol {
    const shape = this.#choice.shapes.get(symbol);
    if (!shape) return symbol;
    const typed = this.#variables.get(symbol) ?? { ...symbol, type: TYPES[shape] };
    this.#variables.set(symbol, typed);
    return typed;
  }

  #value(original: Expression): Expression {
    if (original.kind === "assign") return this.#assignment(original);
    if (original.kind === "variable") return variable(this.#typed(original.symbol), original.span);
    if (original.kind === "current") return this.#current(original);
    const node = mapOperands(original, (operand) => this.#value(operand));
    if (node.kind === "intrinsic") return this.#use(node);
    if (node.kind === "binary") return this.#comparison(node);
    if (node.type !== LISTENER) return node;
    // The runtime gives a thread's result as it is, and that is `null` for an entity that is gone.
    this.isNeeded ||= node.kind === "startThread";
    return { ...node, type: DYNAMIC };
  }

  #current(node: Expression): Expression {
    const target = this.#target ?? node;
    const current = { ...node, type: unboxed(target).type };
    return unboxed(target) === target ? current : boxed(current);
  }

  #assignment(node: Assign): Expression {
    const read = this.#value(node.target);
    const target = unboxed(read);
    this.#target = read;
    const value = this.#value(node.value);
    const slot = slotOf(node.target);
    if (!slot || !this.#choice.shapes.has(slot)) return { ...node, target, value };
    if (isUseOf(value, mohaa.PUT) && target.type !== NUMBER) {
      const [, key, element, deeper] = value.arguments;
      const place = key && !deeper && indexed(target, key);
      if (place && element) return assign(place, fitted(element, place.type), node.span);
      return use(PUT_IN, [target, ...value.arguments.slice(1)], node.span);
    }
    const isCell = this.#choice.cells.has(slot);
    return assign(target, isCell ? converted(value, target.type) : fitted(value, target.type), node.span);
  }

  #use(original: IntrinsicUse): Expression {
    const { intrinsic, span } = original;
    const args = original.arguments.map((argument, index) =>
      intrinsic.parameters[index]?.kind === "float" ? unboxed(argument) : argument,
    );
    const node = areSame(args, original.arguments) ? original : { ...original, arguments: args };
    const [first, ...rest] = args;
    if (intrinsic === mohaa.AS_OBJECT && first) return this.#spared(freelyEntity(first)) ?? converted(first, ENTITY);
    if (node.type === LISTENER) return { ...node, type: slots.tableOf(node) === "entities" ? ENTITY : SCOPE };
    if (!first) return node;
    if (mohaa.isField(intrinsic)) return this.#field(node, first);
    if (intrinsic === mohaa.ELEMENT) return this.#spared(indexedByAll(first, rest)) ?? node;
    if (intrinsic === mohaa.SIZE && (isEntity(first) || first.type === ELEMENTS))
      return this.#spared(use(mohaa.OWN_SIZE, [first], span));
    const receiver = slots.receiverOf(node);
    const name: Field = `${slots.tableOf(receiver)}.${intrinsic.name}`;
    const entity = receiver && !this.#choice.fields.has(name) && this.#spared(freelyEntity(receiver));
    if (entity && !slots.isMethodName(intrinsic.name)) this.commands.add(name);
    return entity ? { ...node, arguments: [entity, ...rest] } : node;
  }

  #field(node: IntrinsicUse, holder: Expression): Expression {
    const slot = slotOf(node);
    const shape = slot && this.#choice.shapes.get(slot);
    const owner = isEntity(holder) ? holder : converted(holder, ENTITY);
    const read = { ...node, arguments: [owner], type: shape ? TYPES[shape] : DYNAMIC };
    return shape === "float" ? boxed(read) : read;
  }

  #comparison(node: Binary): Expression {
    const subject = slots.comparedWithInt(node);
    if (!subject || unboxed(subject).type !== NUMBER) return node;
    const native = binary(node.operator, unboxed(node.left), unboxed(node.right), node.span);
    return node.operator === "equal" ? { loose: true, ...native } : native;
  }

  #spared<Shorter extends Expression | undefined>(shorter: Shorter): Shorter {
    this.isNeeded ||= shorter !== undefined;
    return shorter;
  }
}
