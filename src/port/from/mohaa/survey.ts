import type { FunctionDeclaration, Module } from "../../../ir/declarations.js";
import type { Assign, Call, Expression, IntrinsicUse, StartThread } from "../../../ir/expressions.js";
import { identifier } from "../../../ir/names.js";
import type { FunctionSymbol } from "../../../ir/symbols.js";
import { eachExpression, eachStatement, expressionsOf, functionsOf, operandsOf } from "../../../ir/traverse.js";
import { constantValue } from "../../fold.js";
import type { Fixture } from "../../setting.js";
import { commandsNamed } from "../../../engines/mohaa/classes.js";
import * as mohaa from "../../../engines/mohaa/intrinsics.js";
import { MOHAA_LANGUAGE } from "./meanings.js";
import { MOHAA_MEANINGS, ruleName, stockRuleName } from "./meanings.js";
import { FIELD_KINDS } from "../../../engines/mohaa/refinements.js";
import { companionsOf } from "./companions.js";
import { Indexing } from "./indexing.js";
import { bare, commandOf, fieldOf, isNil, labelsOf, scopeOf, spawnKeys, textIn, type Field } from "./nodes.js";
import { operationShape } from "./operation-shapes.js";
import { Routine } from "./routine.js";
import { kindOf, Shape, type Kind } from "./shapes.js";
import type { TargetNames } from "./target-names.js";

/** The name of the entity that the script itself runs on. */
export const SELF = "self";
const MOST_COPIES = 6;
/** The game's scripts that watch the triggers of a name, with that name and the rule that answers them. */
export const WATCHING_SCRIPTS = new Map<string, readonly [triggers: string, rule: string]>([
  ["global_door_locked", ["door_locked", "rattle_door"]],
  ["global_door_locked_lock", ["door_locked", "rattle_door"]],
  ["global_minefield_minefield_setup", ["minefield", "tread_on_mine"]],
]);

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
  /** The labels that the level's triggers run. */
  readonly bound = new Map<Fixture, Routine>();
  readonly targets: TargetNames;
  awaitsSounds = false;
  readonly #declarations: ReadonlyMap<FunctionSymbol, FunctionDeclaration>;
  readonly #ported: ReadonlySet<FunctionDeclaration>;
  readonly #copies = new Map<FunctionDeclaration, Routine[]>();
  readonly #routines: Routine[] = [];
  readonly #indexing = new Indexing();

  /** `room` is how much source it may take along from the other modules. */
  constructor(
    module: Module,
    modules: readonly Module[],
    room: number,
    bindings: ReadonlyMap<Fixture, string>,
    targets: TargetNames,
  ) {
    this.targets = targets;
    this.#declarations = new Map([module, ...modules].flatMap(functionsOf).map((each) => [each.symbol, each]));
    const own = functionsOf(module);
    this.#ported = new Set([...own, ...companionsOf(own, this.#declarations, room)]);
    const top = own.find(({ handles }) => handles === "start");
    this.start = top && this.#root(top);
    for (const [fixture, label] of bindings) {
      const declaration = own.find(({ symbol }) => symbol === labelsOf(module).get(label));
      if (!declaration) continue;
      const routine = this.#routineFor(declaration, [new Shape("entity")]);
      routine.self.absorb(new Shape("entity", fixture.name));
      routine.parameters[0]?.absorb(new Shape("entity"));
      this.bound.set(fixture, routine);
    }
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
    this.#indexing.makesTables = true;
    this.#settle();
    // What is still unknown gets no value from the script. It is what its uses want, and at last a float.
    for (const isNext of [
      ({ isAssigned, wanted }: Shape): unknown => wanted && !isAssigned,
      ({ wanted }: Shape): unknown => wanted,
      ({ isAssigned }: Shape): unknown => !isAssigned,
    ]) {
      const unknown = this.#places().filter((shape) => !shape.kind && isNext(shape));
      for (const shape of unknown) shape.absorb(new Shape(shape.wanted ?? "float"));
      if (unknown.length > 0) this.#settle();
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
    const standsIn = !declaration && (MOHAA_LANGUAGE.helper(name) ?? WATCHING_SCRIPTS.has(name));
    return (MOHAA_MEANINGS.helper(name) ?? standsIn) ? name : undefined;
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

  #places(): Shape[] {
    return [
      ...this.fields.values(),
      ...this.#routines.flatMap(({ variables }) => [...variables.values()]),
      ...this.#indexing.tables.flatMap(({ keys, element, columns }) => [...keys, element, ...columns.values()]),
    ];
  }

  #settle(): void {
    const state = (): string =>
      [
        ...this.#places().map((shape) => shape.state),
        ...this.#routines.flatMap(({ self, result, usesSelf }) => [self.state, result.state, usesSelf]),
      ].join();
    for (let [before, after] = ["", state()]; before !== after; [before, after] = [after, state()]) {
      for (const routine of this.#routines) this.#visit(routine);
    }
  }

  #visit(routine: Routine): void {
    const settings = routine.body.flatMap((node) =>
      node.kind === "evaluate" && node.expression.kind === "assign" ? node.expression : [],
    );
    // What a label sets to a constant on every path is taken to be set before it is used.
    for (const setting of settings) {
      const [field, { value }] = [fieldOf(setting.target), setting];
      if (field?.scope && field.scope !== "local" && scopeOf(bare(value)) === "local")
        routine.handles.set(setting, `${field.scope}.${field.name}`);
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
        return operationShape(node, first, parts[1] ?? first);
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

  #assign(node: Assign, routine: Routine): Shape {
    const { target, value } = node;
    const place = this.#shape(target, routine, new Shape());
    const thread = routine.handles.has(node) ? Object.assign(new Shape("int"), { isThread: true }) : undefined;
    const given = thread ?? this.#shape(value, routine, place);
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
    const rule = node.kind === "startThread" ? this.stockRule(node) : undefined;
    const [list] = rule === "global_makearray" ? node.arguments : [];
    if (list) return routine.shapes.get(list) ?? new Shape();
    routine.usesSelf ||= rule !== undefined && !receiver && actsOnSelf(rule);
    if (!declaration || !this.#ported.has(declaration) || rule) return new Shape();
    const args = node.arguments.map((argument) => routine.shapes.get(argument) ?? new Shape());
    const target = this.#routineFor(declaration, args);
    routine.callees.set(node, target);
    target.parameters.forEach((parameter, index) => {
      parameter.absorb(args[index] ?? Object.assign(new Shape(), { mayBeNil: true }));
      parameter.isAssigned ||= args[index] !== undefined;
    });
    target.self.absorb(self.kind === "entity" || !self.kind ? self : new Shape("entity"));
    target.isStarted ||= node.kind === "startThread" && !node.via.waits;
    target.isCalled ||= node.kind === "call" || node.via.waits === true;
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
        return this.targets.shapeOf(args[0]);
      case mohaa.CONST_ARRAY:
        return this.#indexing.list(node, routine);
      case mohaa.SIZE:
        if (first.table) first.table.isCounted = true;
        return new Shape("int");
      case mohaa.ELEMENT:
        return this.#indexing.element(
          first,
          rest.map((shape, index) => [shape, args[index + 1]]),
        );
      case mohaa.PUT:
        return this.#indexing.put(first, rest, args.slice(1));
    }
    if (intrinsic.name === "abs") return new Shape(first.kind === "string" ? "float" : first.kind);
    if (intrinsic.name === "isdefined") first.isTested = true;
    if (intrinsic.name.startsWith("waittill")) first.wanted ??= "entity";
    this.awaitsSounds ||= intrinsic.name === "waittill" && /^(?:say|sound)done$/.test(textIn(args[1]) ?? "");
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
    if (command) this.targets.noteCommand(command.name, first.names, this.givenNames);
    if (command?.receiver) first.wanted ??= "entity";
    rule?.symbol.parameters.forEach(({ type }, index) => parts[index] && (parts[index].wanted ??= kindOf(type)));
    const declared = commandsNamed(command?.name ?? "").find(({ result }) => result)?.result;
    return new Shape(rule ? kindOf(rule.symbol.result) : (kindOf(intrinsic.result) ?? declaredKind(declared)));
  }

  #callback(label: Expression, trigger: Shape, routine: Routine): void {
    const { module } = routine.declaration.symbol;
    const declaration = [...this.#declarations.values()].find(
      ({ symbol }) => symbol.module === module && symbol.name === identifier(textIn(label) ?? ""),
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
    const rule = MOHAA_LANGUAGE.helper(`get_${name}`) ?? MOHAA_MEANINGS.helper(`get_${name}`);
    return new Shape(rule ? kindOf(rule.symbol.result) : declaredKind(FIELD_KINDS.get(name)));
  }
}

function declaredKind(kind: string | undefined): Kind | undefined {
  return kind === "bool" ? "int" : kind === "any" || kind === "label" ? undefined : (kind as Kind | undefined);
}

function actsOnSelf(name: string): boolean {
  const { symbol, body = [] } = MOHAA_LANGUAGE.helper(name) ?? MOHAA_MEANINGS.helper(name) ?? {};
  let acts = false;
  eachExpression(body, (node) => (acts ||= node.kind === "variable" && node.symbol === symbol?.parameters[0]));
  return acts;
}
