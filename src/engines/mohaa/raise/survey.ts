import { isPredicate } from "../../../ir/build.js";
import type { FunctionDeclaration, Module } from "../../../ir/declarations.js";
import type { Assign, Binary, Call, Expression, IntrinsicUse, StartThread } from "../../../ir/expressions.js";
import type { FunctionSymbol } from "../../../ir/symbols.js";
import { eachExpression, eachStatement, expressionsOf, functionsOf, operandsOf } from "../../../ir/traverse.js";
import { constantValue } from "../../../port/fold.js";
import { commandsNamed } from "../classes.js";
import * as mohaa from "../intrinsics.js";
import { MOHAA_LANGUAGE } from "../language-meanings.js";
import { MOHAA_MEANINGS, ruleName, stockRuleName } from "../meanings.js";
import { FIELD_KINDS } from "../refinements.js";
import { bare, commandOf, fieldOf, isNil, scopeOf, spawnKeys, textIn, type Field } from "./nodes.js";
import { Routine } from "./routine.js";
import { kindOf, Shape, Table, type Kind } from "./shapes.js";

/** The name of the entity that the script itself runs on. */
export const SELF = "self";
const MOST_COPIES = 6;
const LARGEST_DENSE_KEY = 64;

/** Works out what each variable, array, parameter and result holds, in one script and all that it reaches. */
export class Survey {
  /** The variables of `level`, `game`, `group` and `parm` as `level.name`, and those of entities as `.name`. */
  readonly fields = new Map<string, Shape>();
  readonly start: Routine | undefined;
  /** The script's labels that nothing in it leads to. */
  readonly entries: Routine[] = [];
  /** The target names that the script gives out itself. */
  readonly givenNames = new Set<string>();
  /** The labels that triggers are told to run. */
  readonly callbacks = new Map<Expression, Routine>();
  readonly #declarations: ReadonlyMap<FunctionSymbol, FunctionDeclaration>;
  readonly #copies = new Map<FunctionDeclaration, Routine[]>();
  readonly #routines: Routine[] = [];
  readonly #tables: Table[] = [];
  readonly #lists = new Map<Routine, Map<Expression, Table>>();
  /** A variable that is indexed may yet turn out to be a vector. */
  #makesTables = false;

  constructor(module: Module, modules: readonly Module[]) {
    this.#declarations = new Map([module, ...modules].flatMap(functionsOf).map((each) => [each.symbol, each]));
    const own = functionsOf(module);
    const top = own.find(({ handles }) => handles === "start");
    this.start = top && this.#root(top);
    this.#settle();
    const called = new Set<FunctionSymbol>();
    for (const { body = [], symbol } of own)
      eachExpression(
        body,
        (node) =>
          (node.kind === "call" || node.kind === "functionValue") && node.symbol !== symbol && called.add(node.symbol),
      );
    this.entries.push(
      ...own.flatMap((each) => (called.has(each.symbol) || this.#copies.has(each) ? [] : this.#root(each))),
    );
    this.#settle();
    this.#makesTables = true;
    this.#settle();
    for (const fallback of [undefined, "float"] as const) {
      for (const shape of this.#sources()) if (!shape.kind) shape.absorb(new Shape(shape.wanted ?? fallback));
      this.#settle();
    }
  }

  field({ scope, name }: Field, routine: Routine): Shape {
    if (scope === "local") return routine.variable(name);
    const key = `${scope ?? ""}.${name}`;
    const shape = this.fields.get(key) ?? Object.assign(new Shape(), { mayBeNil: true });
    this.fields.set(key, shape);
    return shape;
  }

  /** The stock rule that stands in for a start of one of the game's own scripts. */
  stockRule(node: StartThread): string | undefined {
    const { callee, via, span } = node;
    const declaration = callee.kind === "functionValue" ? this.#declarations.get(callee.symbol) : undefined;
    const home = declaration?.symbol.module;
    if (home?.source === span.file) return undefined;
    const parts = callee.kind === "intrinsic" && callee.intrinsic === mohaa.CONST_ARRAY ? callee.arguments : [callee];
    const [path, label] = home
      ? [
          /global\/[^/]+$/i.exec(home.path)?.[0],
          via.name.includes("exec") && declaration.handles ? undefined : declaration.symbol.name,
        ]
      : parts.map(textIn);
    const name = path?.includes("/") ? stockRuleName(path, label) : "";
    return MOHAA_MEANINGS.helper(name) && name;
  }

  #root(declaration: FunctionDeclaration): Routine {
    const routine = this.#routineFor(declaration, []);
    routine.self.absorb(new Shape("entity", SELF));
    return routine;
  }

  #routineFor(declaration: FunctionDeclaration, args: readonly Shape[]): Routine {
    const copies = this.#copies.get(declaration) ?? [];
    const known = copies.find((copy) => copy.accepts(args)) ?? copies[MOST_COPIES - 1];
    if (known) return known;
    const routine = new Routine(declaration);
    routine.accepts(args);
    this.#copies.set(declaration, [...copies, routine]);
    this.#routines.push(routine);
    return routine;
  }

  /** The places that the script may never give a value. */
  #sources(): Shape[] {
    const locals = this.#routines.flatMap(({ variables }) => [...variables.values()]);
    return [...this.fields.values(), ...locals, ...this.#tables.map(({ element }) => element)].filter(
      (shape) => !shape.isAssigned || shape.wanted !== undefined,
    );
  }

  #settle(): void {
    const state = (): string =>
      [
        ...this.fields.values(),
        ...this.#routines.flatMap(({ variables, self, result }) => [...variables.values(), self, result]),
        ...this.#tables.flatMap(({ keys, element }) => [...keys, element]),
      ]
        .map((shape) => shape.state)
        .join() + String(this.#routines.filter(({ usesSelf }) => usesSelf).length);
    for (let [before, after] = ["", state()]; before !== after; [before, after] = [after, state()]) {
      for (const routine of this.#routines) this.#visit(routine);
    }
  }

  #visit(routine: Routine): void {
    const settings = routine.body.flatMap((node) =>
      node.kind === "evaluate" && node.expression.kind === "assign" ? node.expression : [],
    );
    // What a label sets to a constant on every path is taken to be set before it is used.
    for (const { target, value } of settings) {
      const field = fieldOf(target);
      if (field?.scope && constantValue(bare(value)) !== undefined) this.field(field, routine).mayBeNil = false;
    }
    eachStatement(routine.body, (node) => {
      if (node.kind === "declare") return;
      const [value] = expressionsOf(node).map((part) => this.#shape(part, routine, new Shape()));
      if (node.kind === "return" && value) routine.result.absorb(value);
    });
  }

  #shape(node: Expression, routine: Routine, current: Shape): Shape {
    const shape = this.#compute(node, routine, current);
    routine.shapes.set(node, shape);
    return shape;
  }

  #compute(node: Expression, routine: Routine, current: Shape): Shape {
    if (node.kind === "assign") return this.#assign(node, routine);
    const parts = operandsOf(node).map((part) => this.#shape(part, routine, current));
    const [first = new Shape()] = parts;
    if (bare(node) !== node) return first;
    switch (node.kind) {
      case "literal":
        return Object.assign(
          new Shape(kindOf(node.type)),
          { mayBeNil: isNil(node) },
          node.value === null && { kind: "entity" },
        );
      case "current":
        return current;
      case "variable": {
        const shape = routine.variable(node.symbol);
        return node.type.kind === "opaque" ? shape : shape.absorb(new Shape(kindOf(node.type)));
      }
      case "unary":
        return node.operator === "negate" ? new Shape(first.kind) : new Shape("int");
      case "binary":
        return operation(node, first, parts[1] ?? first);
      case "conditional":
        return parts.slice(1).reduce((all, part) => all.absorb(part), new Shape());
      case "sequence":
        return parts.at(-1) ?? first;
      case "call":
      case "startThread":
        return this.#call(node, routine);
      case "intrinsic":
        return this.#intrinsic(node, parts, routine);
      default:
        return new Shape(kindOf(node.type));
    }
  }

  #assign({ target, value }: Assign, routine: Routine): Shape {
    const place = this.#shape(target, routine, new Shape());
    const given = this.#shape(value, routine, place);
    const field = fieldOf(target);
    place.isAssigned = true;
    if (field?.name === "targetname") this.givenNames.add(textIn(value) ?? "");
    if (given.table?.name === "list")
      given.table.name = field?.name ?? (target.kind === "variable" ? target.symbol.name : "list");
    return place.absorb(given);
  }

  #call(node: Call | StartThread, routine: Routine): Shape {
    const callee = node.kind === "call" ? node : node.callee;
    const declaration =
      callee.kind === "call" || callee.kind === "functionValue" ? this.#declarations.get(callee.symbol) : undefined;
    const [receiver] = node.kind === "call" ? [] : node.context.filter((part) => scopeOf(part) !== "local");
    const self = (receiver && routine.shapes.get(receiver)) ?? routine.self;
    if (receiver) self.wanted ??= "entity";
    if (!declaration || (node.kind === "startThread" && this.stockRule(node))) return new Shape();
    const args = node.arguments.map((argument) => routine.shapes.get(argument) ?? new Shape());
    const target = this.#routineFor(declaration, args);
    routine.callees.set(node, target);
    target.parameters.forEach((parameter, index) => {
      parameter.absorb(args[index] ?? Object.assign(new Shape(), { mayBeNil: true }));
      parameter.isAssigned ||= args[index] !== undefined;
    });
    target.self.absorb(self.kind === "entity" || !self.kind ? self : new Shape("entity"));
    target.isStarted ||= node.kind === "startThread" && !node.via.waits;
    routine.usesSelf ||= target.usesSelf && !receiver;
    return target.result;
  }

  #intrinsic(node: IntrinsicUse, parts: readonly Shape[], routine: Routine): Shape {
    const { intrinsic, arguments: args } = node;
    const [first = new Shape(), ...rest] = parts;
    const field = fieldOf(node);
    if (field) return this.#field(field, first, routine);
    switch (intrinsic) {
      case mohaa.SCOPES.self:
        routine.usesSelf = true;
        return Object.assign(routine.self, { kind: "entity" });
      case mohaa.TARGET:
        return new Shape("entity", textIn(args[0]));
      case mohaa.CONST_ARRAY:
        return this.#list(node, routine);
      case mohaa.SIZE:
        if (first.table) first.table.isCounted = true;
        return new Shape("int");
      case mohaa.ELEMENT:
        return element(first, rest, args.slice(1));
      case mohaa.PUT:
        return this.#put(first, rest, args.slice(1));
    }
    if (intrinsic.name === "abs") return new Shape(first.kind === "string" ? "float" : first.kind);
    if (intrinsic.name === "isdefined") first.isTested = true;
    if (intrinsic.name.startsWith("waittill")) first.wanted ??= "entity";
    const command = commandOf(node);
    const keys =
      intrinsic.name === "spawn"
        ? spawnKeys(args.slice(1))
        : command?.args[0]
          ? [[command.name, command.args[0]] as const]
          : [];
    for (const [key, value] of keys) {
      if (/^\$?targetname$/i.test(key)) this.givenNames.add(textIn(value) ?? "");
      if (key === "setthread") this.#callback(value, first, routine);
    }
    const name = command ? ruleName(command.name, command.receiver !== undefined, false) : intrinsic.name;
    const rule = MOHAA_LANGUAGE.helper(name) ?? MOHAA_MEANINGS.helper(name);
    if (command?.receiver) first.wanted ??= "entity";
    rule?.symbol.parameters.forEach(({ type }, index) => parts[index] && (parts[index].wanted ??= kindOf(type)));
    const declared = commandsNamed(command?.name ?? "").find(({ result }) => result)?.result;
    return new Shape(rule ? kindOf(rule.symbol.result) : (kindOf(intrinsic.result) ?? declaredKind(declared)));
  }

  #callback(label: Expression, trigger: Shape, routine: Routine): void {
    const { module } = routine.declaration.symbol;
    const declaration = [...this.#declarations.values()].find(
      ({ symbol }) => symbol.module === module && symbol.name === textIn(label),
    );
    if (!declaration) return;
    const target = this.#routineFor(declaration, []);
    target.self.absorb(trigger.kind === "entity" ? trigger : new Shape("entity"));
    this.callbacks.set(label, target);
  }

  #field(field: Field, owner: Shape, routine: Routine): Shape {
    const { scope, name, isEngines } = field;
    if (scope === "level" && name === "time") return new Shape("float");
    if (scope === "parm" && (name === "other" || name === "owner"))
      this.field(field, routine).absorb(new Shape("entity"));
    if (scope === "parm" && name === "previousthread")
      this.field(field, routine).absorb(Object.assign(new Shape("int"), { isThread: true }));
    if (!scope) owner.wanted ??= "entity";
    if (scope || !isEngines) return this.field(field, routine);
    const rule = MOHAA_MEANINGS.helper(`get_${name}`);
    return new Shape(rule ? kindOf(rule.symbol.result) : declaredKind(FIELD_KINDS.get(name)));
  }

  #newTable(depth: number): Table {
    const table = new Table(this.#tables.length, depth);
    this.#tables.push(table);
    return table;
  }

  #list(node: IntrinsicUse, routine: Routine): Shape {
    const rows = node.arguments.flatMap((row) =>
      row.kind === "intrinsic" && row.intrinsic === mohaa.CONST_ARRAY ? [row.arguments] : [],
    );
    const isGrid = rows.length > 0 && rows.length === node.arguments.length;
    const lists = this.#lists.get(routine) ?? new Map<Expression, Table>();
    const table = lists.get(node)?.root ?? this.#newTable(isGrid ? 2 : 1);
    this.#lists.set(routine, lists.set(node, table));
    table.lists.add(node);
    for (const key of table.keys) key.absorb(new Shape("int"));
    for (const item of isGrid ? rows.flat() : node.arguments) store(table, routine.shapes.get(item));
    return new Shape().hold(table);
  }

  #put(holder: Shape, parts: readonly Shape[], args: readonly Expression[]): Shape {
    const keys = parts.slice(0, -1);
    if (!holder.kind && this.#makesTables) holder.hold(this.#newTable(keys.length));
    const { table } = holder;
    if (table?.keys.length !== keys.length) return holder;
    const key = Number(args[0] && constantValue(args[0]));
    const isDense = keys[0]?.kind === "int" && key >= 0 && key <= LARGEST_DENSE_KEY && !isNil(args.at(-1));
    table.written.add(isDense ? key : undefined);
    keys.forEach((shape, index) => table.keys[index]?.absorb(shape));
    store(table, parts.at(-1));
    return holder;
  }
}

function store({ element }: Table, value: Shape | undefined): void {
  element.isAssigned = true;
  if (value && !value.table) element.absorb(value);
}

function declaredKind(kind: string | undefined): Kind | undefined {
  return kind === "bool" ? "int" : kind === "any" || kind === "label" ? undefined : (kind as Kind | undefined);
}

function element(holder: Shape, keys: readonly Shape[], nodes: readonly Expression[]): Shape {
  const { kind, table } = holder;
  if (keys.length === 0) return holder;
  if (table) {
    const depth = table.keys.length;
    keys.forEach((key, index) => table.keys[index]?.absorb(key));
    return keys.length < depth ? new Shape() : element(table.element, keys.slice(depth), nodes.slice(depth));
  }
  if (kind !== "entity") return new Shape(kind === "vector" ? "float" : kind === "string" ? kind : undefined);
  const [name] = holder.names;
  return nodes[0] && name && holder.names.size === 1 ? new Shape(kind, memberName(name, nodes[0])) : holder;
}

/** The entities that share a target name are `name`, `name_2` and so on in a port. */
export function memberName(name: string, index: Expression): string {
  const number = Number(constantValue(index));
  return number > 1 ? `${name}_${number}` : name;
}

function operation({ operator, left, right }: Binary, a: Shape, b: Shape): Shape {
  if (operator === "equal") {
    const isZero = (side: Expression): boolean => [0, ""].includes(constantValue(bare(side)) as number | string);
    a.isTested ||= isNil(right) || (a.mayBeNil && isZero(right));
    b.isTested ||= isNil(left) || (b.mayBeNil && isZero(left));
  }
  if (operator !== "and" && operator !== "or" && operator !== "multiply" && operator !== "scale") {
    [a.wanted, b.wanted] = [a.wanted ?? b.kind, b.wanted ?? a.kind].map((kind) =>
      kind === "table" ? undefined : kind,
    );
  }
  if (isPredicate(operator) || /^(?:bit|shift)/.test(operator)) return new Shape("int");
  const kinds = [a.kind, b.kind];
  if (/^(?:add|concat)$/.test(operator) && kinds.includes("string")) return new Shape("string");
  if (kinds.includes("vector"))
    return new Shape(a.kind === b.kind && /^(?:multiply|dot)$/.test(operator) ? "float" : "vector");
  // While a side is unknown, so is a sum: it could be text or a vector.
  if (kinds.includes(undefined)) return new Shape();
  const result = new Shape(kinds.every((kind) => kind === "int") ? "int" : "float");
  if (a.given.has("int") && b.given.has("int")) result.given.add("int");
  return result;
}
