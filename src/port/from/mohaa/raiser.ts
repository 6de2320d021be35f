import { evaluate, literal, variable, vectorLiteral, zeroOf } from "../../../ir/build.js";
import { canComplete } from "../../../ir/effects.js";
import type { Conditional, Convert, Expression, IntrinsicUse } from "../../../ir/expressions.js";
import type { Statement, Switch } from "../../../ir/statements.js";
import { BOOL, INT, isNumeric, STRING, VOID, type Type } from "../../../ir/types.js";
import { conceptOf } from "../../concepts.js";
import { constantValue } from "../../fold.js";
import { ENTITY, isEntity } from "../../quantities.js";
import { Raiser, type Origin, type RaiseRequest } from "../../raiser.js";
import type { Body, Script } from "../../script.js";
import { sequence } from "../../values.js";
import { baseName } from "../../../source/paths.js";
import type { Span } from "../../../source/source-file.js";
import * as mohaa from "../../../engines/mohaa/intrinsics.js";
import { MOHAA_LANGUAGE } from "./meanings.js";
import { MOHAA_UNITS } from "../../../engines/mohaa/units.js";
import { MOHAA_MEANINGS } from "./meanings.js";
import { Arrays } from "./arrays.js";
import { bindTriggers, boundLabels } from "./bindings.js";
import { MOHAA_LEVELS } from "./levels.js";
import { Commands } from "./engine-calls.js";
import type { Context } from "./context.js";
import { bare, commandOf, fieldOf, isNil, labelsOf, receiverOf, scopeOf, textIn, type Field } from "./nodes.js";
import { Operators } from "./operators.js";
import type { Routine } from "./routine.js";
import { Shape } from "./shapes.js";
import { Signals } from "./signals.js";
import { standIn } from "./stand-ins.js";
import { Survey } from "./survey.js";
import { TargetNames, targetNameIn } from "./target-names.js";
import { Threads } from "./threads.js";
import { Variables } from "./variables.js";

export const mohaaOrigin: Origin = {
  units: MOHAA_UNITS,
  canGoAlone: true,
  measuresRoom: true,
  levels: MOHAA_LEVELS,
  raise: (request) => new MohaaRaiser(request).script(),
};

class MohaaRaiser extends Raiser implements Context {
  readonly survey = new Survey(
    this.request.module,
    this.request.modules,
    this.request.room ?? Infinity,
    boundLabels(this.request),
    new TargetNames(this.request.setting),
  );
  readonly #arrays = new Arrays(this);
  readonly #variables = new Variables(this, this.#arrays);
  readonly #operators = new Operators(this, this.#variables);
  readonly #signals = new Signals(this, this.#variables);
  readonly #commands = new Commands(this, this.#variables, this.#signals);
  readonly #threads = new Threads(this, this.#variables, (routine, self) => this.#routineBody(routine, self));
  #member: { readonly list: string | undefined; readonly member: string } | undefined;
  #current: { readonly routine: Routine; readonly self: Expression } | undefined;

  constructor(request: RaiseRequest) {
    super(request, [MOHAA_LANGUAGE, MOHAA_MEANINGS]);
  }

  get routine(): Routine {
    return this.#inProgress().routine;
  }

  get self(): Expression {
    return this.#inProgress().self;
  }

  script(): Script {
    const { start, entries } = this.survey;
    const { id, header = [] } = this.request.module;
    const names = new Map([...labelsOf(this.request.module)].map(([name, symbol]) => [symbol, name]));
    for (const routine of [...(start ? [start] : []), ...entries]) {
      const { symbol, span } = routine.declaration;
      const event =
        routine === start ? ({ event: "start" } as const) : ({ event: "message", name: names.get(symbol) } as const);
      this.handlers.push({ ...event, symbol: this.#threads.entry(routine), span });
      if (routine === start && symbol.parameters.length > 0)
        this.caveat(
          span,
          "parameters",
          "the port starts it with no values, and runs with a zero each statement that the game would skip for a NIL",
        );
    }
    if (id.source) bindTriggers(this, this.#variables, id.source.span(0));
    return this.finish(baseName(id.path), header);
  }

  shapeOf(node: Expression): Shape {
    return this.routine.shapes.get(node) ?? new Shape();
  }

  caveat(span: Span, what: string, reason: string): void {
    this.request.ledger.carry(span, "language", what, [reason]);
  }

  apply(name: string, args: readonly Expression[], span: Span): Expression {
    const given = args.map((argument) => (type: Type) => this.coerce(argument, type));
    return this.call(name, given, span, MOHAA_LANGUAGE.helper(name)?.symbol.result ?? VOID, "language");
  }

  text(original: Expression, raised: Expression): Expression {
    const [node, { given, kind, mayBeNil }, { span }] = [bare(original), this.shapeOf(original), original];
    if (node.kind === "literal" && (node.value ?? null) === null)
      return literal(isNil(node) ? "NIL" : "NULL", STRING, span);
    if (mayBeNil) this.caveat(span, "text", "where this is NIL, the port has zero or nothing");
    if (kind === "entity") this.caveat(span, "text", "an entity as text is its name, and NULL is nothing");
    if (kind === "float" && given.has("int"))
      this.caveat(span, "text", "this is now an int and now a float, and the port always shows it with decimals");
    return this.coerce(raised, STRING);
  }

  startOn(routine: Routine, self: Expression): Expression {
    return this.#threads.startOn(routine, self);
  }

  runOn(routine: Routine, self: Expression, args: readonly Expression[]): Expression {
    return this.#threads.runOn(routine, self, args);
  }

  override body(statements: Body): Statement[] {
    this.#commands.gatherOrders(statements);
    return super.body(statements);
  }

  override statement(node: Statement): Statement[] {
    // A variable gets its place where it is first used, once its type is known.
    if (node.kind === "declare") return [];
    const list = node.kind === "evaluate" ? targetNameIn(receiverOf(node.expression)) : undefined;
    const members = list === undefined ? [] : this.survey.targets.membersOf(list);
    if (node.kind === "evaluate" && members.length > 1) return this.#toEach(node, members);
    return super.statement(node.kind === "switch" ? this.#switchOnInts(node) : node);
  }

  override coerce(value: Expression, type: Type): Expression {
    const { span, type: from } = value;
    const constant = constantValue(value);
    if (from.kind === "vector" && type.kind === "string") return this.apply("vector_text", [value], span);
    if (from.kind === "vector" && type.kind === "bool") return sequence(value, literal(true, BOOL, span));
    if (isEntity(type) && typeof constant === "string") return this.#named(constant.replace(/^\$/, ""), span);
    if (constant === 0 && (isEntity(type) || type.kind === "vector")) return zeroOf(type, span);
    if (type.kind === "vector" && typeof constant === "string" && /^[-\d.\s()]+$/.test(constant))
      return vectorLiteral(constant.match(/[-\d.]+/g)?.map((part) => Number(part) || 0) ?? [], span);
    if (from.kind === "void" && type.kind !== "void")
      return this.manual(span, "an array, or a command that gives nothing, is used as a plain value", type, [value]);
    return super.coerce(value, type);
  }

  protected override constantOf(node: Expression): Expression {
    return bare(node);
  }

  protected special(node: Expression, wanted: Type | undefined): Expression | undefined {
    if (bare(node) !== node) return this.expression(bare(node), wanted);
    switch (node.kind) {
      case "literal":
        return node.value === null ? zeroOf(ENTITY, node.span) : isNil(node) ? zeroOf(wanted ?? INT, node.span) : node;
      case "variable":
        return this.#variables.placeOf(node)?.value ?? zeroOf(VOID, node.span);
      case "unary":
        return this.#operators.unary(node);
      case "binary":
        return this.#operators.binary(node);
      case "conditional":
        return this.#conditional(node);
      case "convert":
        return this.#convert(node);
      case "assign": {
        const field = fieldOf(node.target);
        if (field?.name === "targetname" && !field.scope)
          return this.#commands.rename(this.as(field.owner, ENTITY), node.value, node.span);
        // Whoever starts the thread fills the variable.
        if (this.routine.handles.has(node) && this.routine.isStarted && !this.routine.isCalled)
          return zeroOf(VOID, node.span);
        return this.#arrays.assign(node) ?? this.#variables.assign(node);
      }
      case "call":
        return this.#threads.start(node, wanted);
      case "startThread":
        return (
          standIn(this, { variables: this.#variables, signals: this.#signals }, node) ??
          this.#threads.start(node, wanted)
        );
      case "intrinsic":
        return this.#intrinsic(node, wanted);
      default:
        return undefined;
    }
  }

  /** What is sent to a list goes to each of its entities. They all start their moves before any is waited for. */
  #toEach(node: Statement & { kind: "evaluate" }, members: readonly string[]): Statement[] {
    const steps = members.map((member) => {
      this.#member = { list: members[0], member };
      const raised = this.expression(node.expression, VOID);
      this.#member = undefined;
      return raised.kind === "sequence" ? raised.elements : [raised];
    });
    const isWait = (step: Expression): boolean => conceptOf(step)?.name === "waitForMove";
    const all = steps.flat();
    return [{ ...node, expression: sequence(...all.filter((step) => !isWait(step)), ...all.filter(isWait)) }];
  }

  #inProgress(): { readonly routine: Routine; readonly self: Expression } {
    if (!this.#current) throw new Error("no label is being raised");
    return this.#current;
  }

  #routineBody(routine: Routine, self: Expression): Body {
    this.#current = { routine, self };
    const { span } = routine.declaration;
    const needsEnd = routine.result.kind !== undefined && canComplete(routine.body);
    return [
      ...this.#arrays.opening(routine).map(evaluate),
      ...this.body([...routine.body, ...(needsEnd ? [{ kind: "return", span } as const] : [])]),
    ];
  }

  /** `switch` compares text, which for an int comes to the same as comparing numbers. */
  #switchOnInts(node: Switch): Switch {
    const { subject } = node;
    if (subject.kind !== "convert" || this.shapeOf(subject.value).kind !== "int") return node;
    const cases = node.cases.map((arm) => ({
      ...arm,
      value: arm.value && literal(Number(textIn(arm.value)), INT, arm.span),
    }));
    const areInts = cases.every(
      ({ value }, index) => !value || String(Number(value.value) | 0) === textIn(node.cases[index]?.value),
    );
    return areInts ? { ...node, subject: subject.value, cases } : node;
  }

  #conditional(node: Conditional): Expression {
    const { type } = this.shapeOf(node);
    return {
      ...node,
      condition: this.as(node.condition, BOOL),
      then: this.as(node.then, type),
      otherwise: this.as(node.otherwise, type),
      type,
    };
  }

  #convert({ value, type, span }: Convert): Expression {
    const { table, kind, given } = this.shapeOf(value);
    if (type.kind === "bool" && table) return this.#arrays.isFilled(table, span);
    // Only a float that is worked out can be nearly zero.
    if (type.kind === "bool" && kind === "float" && given.has("float"))
      return this.apply("is_true", [this.expression(value)], span);
    return type.kind === "string"
      ? this.text(value, this.expression(value, STRING))
      : this.as(value, this.neutralType(type));
  }

  #named(name: string, span: Span): Expression {
    if (name === "player") return this.use("player", [], span);
    return name === "world" || name === "" ? zeroOf(ENTITY, span) : variable(this.#variables.entity(name, span), span);
  }

  #field(node: Expression, field: Field): Expression {
    const [shape, { span }] = [this.shapeOf(node), node];
    if (field.scope === "level" && field.name === "time") return this.use("time", [], span);
    if (field.scope ?? shape.table) return this.#variables.placeOf(node)?.value ?? zeroOf(VOID, span);
    if (this.shapeOf(field.owner).isThread)
      return this.manual(span, "a port cannot reach the variables of another thread", shape.type);
    return field.isEngines
      ? this.call(`get_${field.name}`, [field.owner], span, shape.type)
      : this.#variables.readKey(field, shape, span);
  }

  #print({ intrinsic, arguments: args, span }: IntrinsicUse): Expression {
    const unformatted = (text: Expression): Expression => {
      if (text.kind === "binary") return { ...text, left: unformatted(text.left), right: unformatted(text.right) };
      return text.kind === "literal" ? { ...text, value: String(text.value).replaceAll("%%", "%") } : text;
    };
    const last = args.at(-1);
    const endsLine = intrinsic.name === "print" && last !== undefined && textIn(last)?.endsWith("\n") === true;
    const pieces = (endsLine ? args.with(-1, literal(textIn(last)?.slice(0, -1), STRING, span)) : args).map(
      (piece): Expression => ({ kind: "convert", value: piece, type: STRING, span: piece.span }),
    );
    return this.use(
      endsLine || intrinsic.name === "println" ? "print" : "write",
      [unformatted(this.#commands.text(pieces, span))],
      span,
    );
  }

  #intrinsic(node: IntrinsicUse, wanted: Type | undefined): Expression {
    const { intrinsic, arguments: args, span } = node;
    const [field, command, shape, [first]] = [fieldOf(node), commandOf(node), this.shapeOf(node), args];
    const result = shape.kind ? shape.type : (wanted ?? INT);
    if (field) return this.#field(node, field);
    if (command) return this.#commands.command(node, command, result);
    if (scopeOf(node))
      return intrinsic === mohaa.SCOPES.self
        ? this.self
        : this.manual(span, `\`${intrinsic.name}\` is no value in a port`, ENTITY);
    switch (intrinsic.name) {
      case mohaa.TARGET.name:
        if (this.#member && textIn(first) === this.#member.list) return this.#named(this.#member.member, span);
        // An outline has to list the entities that a computed name may find.
        if (!this.request.setting && textIn(first) === undefined)
          for (const name of shape.names) if (name) this.#variables.entity(name, span);
        if (
          first &&
          textIn(first) === undefined &&
          this.survey.givenNames.has("") &&
          this.shapeOf(first).kind === "string"
        )
          return this.call("find_named", [first], span, ENTITY, "language");
        return first ? this.as(first, ENTITY) : zeroOf(ENTITY, span);
      case mohaa.CONST_ARRAY.name:
        return this.#arrays.list(node);
      case mohaa.ELEMENT.name:
        return this.#arrays.element(node);
      case mohaa.SIZE.name:
        return this.#arrays.size(node);
      case mohaa.NEXT_ARGUMENT.name:
        return zeroOf(wanted ?? INT, span);
      case "print":
      case "println":
        return this.#print(node);
      case "waittill":
      case "waittillTimeout":
        return this.#signals.waittill(node);
      case "spawn":
      case "createlistener":
        return this.#commands.spawn(node);
      case "isalive":
        return this.call(intrinsic.name, args, span, BOOL);
    }
    if (first && intrinsic.name === "toInt") return this.as(first, INT);
    if (first && intrinsic.name === "isdefined") return this.#variables.isSet(bare(first));
    const isWhole = intrinsic.name === "abs" && isNumeric(shape.type) && shape.kind === "int";
    return this.call(isWhole ? "whole_abs" : intrinsic.name, args, span, result, "language");
  }
}
