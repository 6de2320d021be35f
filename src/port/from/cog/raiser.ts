import { assign, literal, not, variable, zeroOf } from "../../../ir/build.js";
import type { FunctionDeclaration, TypeDeclaration } from "../../../ir/declarations.js";
import type { Binary, Expression, IntrinsicUse } from "../../../ir/expressions.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { BOOL, FLOAT, INT, isNumeric, STRING, VOID, type Type } from "../../../ir/types.js";
import { constantValue } from "../../fold.js";
import { ENTITY, isEntity } from "../../quantities.js";
import { Raiser, type Origin, type RaiseRequest } from "../../raiser.js";
import type { Script } from "../../script.js";
import { sequence, unconverted } from "../../values.js";
import { baseName } from "../../../source/paths.js";
import { withDummiesAsGlue } from "./dummies.js";
import { waitsUnderBusyFlag } from "./busy-flag.js";
import { gameNamed, MESSAGES } from "../../../engines/cog/games.js";
import { GLOBALS, RESETS, UNKNOWN_VERB } from "../../../engines/cog/intrinsics.js";
import { raiseFormatted } from "./formats.js";
import { raiseIdle, raiseUnknown } from "./idle-verbs.js";
import { COG_IN_CODE, COG_LANGUAGE, COG_MEANINGS } from "./meanings.js";
import { COG_UNITS } from "../../../engines/cog/units.js";
import { NumberedObjects } from "./numbered-objects.js";
import { raiseOldValue } from "./old-values.js";
import { ASSETS, ENTITY_HANDLES, Fields } from "./variables.js";
import { COG_LEVELS } from "./levels.js";
import { MessageContext } from "./message-context.js";
import { Messages } from "./messages.js";
import { Timers } from "./timers.js";
import { Watchers } from "./watchers.js";
import { Wiring } from "./entries.js";
import { findVerb } from "../../../engines/cog/verbs.js";

export const cogOrigin: Origin = {
  units: COG_UNITS,
  levels: COG_LEVELS,
  sends: true,
  raise(request) {
    const [declaration] = request.module.declarations;
    if (declaration?.kind !== "class") throw new Error("a cog is one class");
    return new CogRaiser(request, declaration).script();
  },
};

/** Hidden, dead, and about to be removed, which a thing in a port never is. */
const KNOWN_THING_FLAGS = 0x212;

/** Those of a call of that verb, with the cog first. */
function argumentsOf(verb: string, node: Expression | undefined): readonly Expression[] | undefined {
  const bare = node && unconverted(node);
  return bare?.kind === "intrinsic" && bare.intrinsic.name === verb ? bare.arguments : undefined;
}

class CogRaiser extends Raiser {
  readonly #class: TypeDeclaration;
  readonly #fields: Fields;
  readonly #context: MessageContext;
  readonly #messages: Messages;
  readonly #numbered: NumberedObjects;
  readonly #watchers: Watchers;
  /** More than one handler can be waiting at a time, so their order has to be kept. */
  readonly #stacksWaits: boolean;
  #sharedGlobals: VariableSymbol | undefined;

  constructor(request: RaiseRequest, declaration: TypeDeclaration) {
    super(request, [COG_LANGUAGE, COG_IN_CODE, COG_MEANINGS]);
    this.#class = declaration;
    this.#fields = new Fields(this, declaration);
    this.#numbered = new NumberedObjects(this, this.#fields);
    const methods = declaration.members.filter((node): node is FunctionDeclaration => node.kind === "function");
    this.#context = new MessageContext(this, methods);
    this.#messages = new Messages(
      this,
      this.#fields,
      this.#context,
      new Timers(this, this.#fields, this.#context, methods),
    );
    this.#watchers = new Watchers(this, this.#fields, this.#context, methods);
    const waiting = methods.filter(({ handles, symbol }) => handles && symbol.waits);
    const mayOverlap =
      waiting.length > 1 || waiting.some(({ handles }) => handles !== "startup" && handles !== "loading");
    this.#stacksWaits = mayOverlap && !waitsUnderBusyFlag(methods);
  }

  script(): Script {
    const { members, span, comments } = this.#class;
    const { filling } = this.#fields;
    const { ledger, setting } = this.request;
    if (setting?.lost?.length) ledger.note(span, "level", "placing", "manual", ...setting.lost);
    if (filling.length > 0)
      this.handlers.push({
        event: "start",
        isEarly: true,
        symbol: this.define({ name: "fillArrays", span }, () => filling),
        span,
      });
    new Wiring(this, this.#fields, this.#context).wire(
      new Map(members.flatMap((node) => (node.kind === "function" && node.handles ? [[node.handles, node.span]] : []))),
    );
    for (const { span: at, handles } of members.filter((node) => node.kind === "function")) {
      if (handles === "newplayer") this.#watchers.awaitPlayers(at);
      if (handles === "trigger" && this.#context.postsTriggers) this.#watchers.awaitTriggers(at);
    }
    const script = this.finish(
      baseName(this.request.module.id.path),
      comments?.leading?.filter((line) => !/^Jedi Knight.*Cog Script$/i.test(line)) ?? [],
    );
    return withDummiesAsGlue(script);
  }

  override neutralType(type: Type): Type {
    if (type.kind !== "handle") return super.neutralType(type);
    return ENTITY_HANDLES.has(type.name) ? ENTITY : ASSETS[type.name] ? STRING : INT;
  }

  /** To a cog, entities and assets are numbers. */
  override coerce(value: Expression, type: Type): Expression {
    const { span, type: from } = value;
    const constant = constantValue(value);
    if (isEntity(type) && isNumeric(from))
      return Number(constant) < 0 ? zeroOf(type, span) : this.use("entityAt", [super.coerce(value, INT)], span);
    if (isEntity(from) && (isNumeric(type) || type.kind === "bool"))
      return super.coerce(this.use("entityNumber", [value], span), type);
    if (type.kind === "string" && Number(constant) <= 0 && isNumeric(from)) return zeroOf(type, span);
    const isMixed = from.kind !== type.kind && type !== VOID && (from.kind === "string" || type.kind === "string");
    return isMixed
      ? this.manual(
          span,
          "an asset is used as a number, or a number as an asset, and in a port an asset is its name",
          type,
          [value],
        )
      : super.coerce(value, type);
  }

  protected override constantOf(node: Expression): Expression {
    if (node.kind === "convert") return this.constantOf(node.value);
    return (node.kind === "member" && this.#fields.constant(node.symbol)) || node;
  }

  protected special(node: Expression, wanted: Type | undefined): Expression | undefined {
    const { span } = node;
    const numbered = wanted && isEntity(wanted) ? this.#numbered.raise(node) : undefined;
    if (numbered) return numbered;
    switch (node.kind) {
      case "literal":
        return node.type.kind === "handle" ? literal(node.value, INT, span) : undefined;
      case "member":
        return this.#fields.place(node);
      case "element":
        return this.#fields.throughView(node);
      case "assign":
        return node.target.kind === "element" ? this.#fields.throughView(node.target, node.value) : undefined;
      case "convert":
        // Among handles and ints nothing happens in COG, so it is left to whoever wants the value.
        if (node.via) return this.as(node.value, wanted && isEntity(wanted) ? wanted : this.neutralType(node.type));
        return node.type.kind === "handle" || (node.exact && node.type.kind === "int")
          ? this.expression(node.value, wanted)
          : undefined;
      case "binary":
        return this.#testForNothing(node) ?? this.#testOfUnknownFlags(node);
      case "call":
        return this.#context.calling(node.symbol, span);
      case "intrinsic":
        return this.#verb(node, wanted);
      default:
        return undefined;
    }
  }

  /** `door != -1` and `door >= 0` ask whether there is one. */
  #testForNothing({ operator, left, right, span }: Binary): Expression | undefined {
    const bare = left.kind === "convert" ? left.value : left;
    const question = `${operator} ${String(constantValue(right))}`;
    const asksFor = ["notEqual -1", "greater -1", "greaterOrEqual 0"].includes(question)
      ? true
      : ["equal -1", "less 0", "lessOrEqual -1"].includes(question)
        ? false
        : undefined;
    if (asksFor === undefined || (bare.kind !== "member" && bare.kind !== "element" && bare.type.kind !== "handle"))
      return undefined;
    const value = this.expression(bare);
    if (!isEntity(value.type) && value.type !== STRING)
      return {
        kind: "binary",
        operator,
        left: this.coerce(value, FLOAT),
        right: this.as(right, FLOAT),
        type: BOOL,
        span,
      };
    const exists = super.coerce(value, BOOL);
    return asksFor ? exists : not(exists);
  }

  #testOfUnknownFlags({ operator, left, right, span }: Binary): Expression | undefined {
    const [, thing] = (operator === "bitAnd" && argumentsOf("getThingFlags", left)) || [];
    const unknown = Number(constantValue(this.constantOf(right))) & ~KNOWN_THING_FLAGS;
    if (!thing || !unknown) return undefined;
    const reason = `the thing flags 0x${(unknown >>> 0).toString(16)} have no engine-neutral meaning yet`;
    return this.manual(span, reason, INT, [this.expression(thing, VOID)], "call", "GetThingFlags");
  }

  #verb(node: IntrinsicUse, wanted: Type | undefined): Expression {
    const { intrinsic, span } = node;
    const { ledger, dialect } = this.request;
    const args = intrinsic.access === "receiver" ? node.arguments.slice(1) : node.arguments;
    if (intrinsic === GLOBALS) {
      ledger.carry(span, "language", "global", [
        "`global0` to `global15` hold only numbers, and are shared only with the scripts of this port",
      ]);
      return variable(
        (this.#sharedGlobals ??= this.global("globals", { kind: "array", element: FLOAT, length: 16 }, span, {
          sharedAs: "globals",
        })),
        span,
      );
    }
    if (intrinsic === RESETS) return literal(0, INT, span);
    if (intrinsic === UNKNOWN_VERB) return raiseUnknown(this, node, wanted);
    const game =
      gameNamed(dialect.split(", ").find((name) => findVerb(gameNamed(name) ?? "jk", intrinsic.name))) ?? "jk";
    if (intrinsic.property)
      return literal(
        [...Object.values(MESSAGES)].map((numbers) => numbers.get(intrinsic.name)).find(Boolean),
        INT,
        span,
      );
    const { name = intrinsic.name, parameters = [] } = findVerb(game, intrinsic.name) ?? {};
    this.#numbered.checkTypes(args, parameters);
    if (/^Load(Sound|Template|Model|Keyframe)$/.test(name) && args[0])
      return (ledger.carry(span, "call", name), this.as(args[0], STRING));

    // Later on the thing may be elsewhere, which matters only if there is a sector to compare with.
    const isFixed = this.#context.ofStart.has(node) || !this.#fields.hasSectors;
    const sector = name === "GetThingSector" && wanted !== VOID && isFixed && this.#fields.startingSector(args[0]);
    if (sector) return (ledger.carry(span, "call", name, ["it is the sector that the thing starts in"]), sector);

    const result = wanted ?? this.neutralType(node.type);
    // Not every target can be asked how long a sound is, but each can wait for that long.
    const [, sound] = (name === "Sleep" && argumentsOf("getSoundLen", args[0])) || [];
    if (name === "Sleep" && this.#stacksWaits && !sound) return this.call("sleepInTurn", args, span, result);
    const done =
      (sound && this.call("SleepForSound", [sound], span, result)) ??
      raiseIdle(this, node, name, wanted, (message) => this.#context.handlers.has(message)) ??
      this.#watchers.raise(node) ??
      this.#messages.raise(node, wanted) ??
      raiseFormatted(this, name, args, span) ??
      raiseOldValue(this, node, name, result) ??
      this.call(name, args, span, result);
    if (!this.#stacksWaits || !(done.kind === "call" && done.symbol.waits)) return done;
    const place = this.temporary("place", INT, span);
    const value = done.type === VOID || wanted === VOID ? undefined : this.temporary("result", done.type, span);
    const around = (helper: string, ...given: Expression[]): Expression =>
      this.call(
        helper,
        given.map((each) => () => each),
        span,
        INT,
        "language",
      );
    return sequence(
      assign(place, around("beginWait")),
      value ? assign(value, done) : done,
      around("endWait", place),
      value ?? zeroOf(VOID, span),
    );
  }
}
