import { assign, binary, literal, variable, zeroOf } from "../../../ir/build.js";
import { suspends } from "../../../ir/effects.js";
import type { Expression, IntrinsicUse } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import { contains } from "../../../ir/traverse.js";
import { FLOAT, INT, STRING, VECTOR, VOID, type Type } from "../../../ir/types.js";
import { ENTITY } from "../../quantities.js";
import type { Argument } from "../../raiser.js";
import { sequence } from "../../values.js";
import { textOf, type Span } from "../../../source/source-file.js";
import { orderNamed, ruleName, type Order } from "./meanings.js";
import { isClassName, isUnseen } from "../../../engines/mohaa/spawning.js";
import type { Fixture } from "../../setting.js";
import { ignoresAngle } from "./levels.js";
import { consoleCommands, GAME_VARIABLE } from "./console.js";
import type { Context } from "./context.js";
import { commandOf, spawnKeys, textIn, type Command } from "./nodes.js";
import type { Signals } from "./signals.js";
import type { Variables } from "./variables.js";

type Receiver = Expression | Argument;

interface GivenOrder extends Order {
  readonly args: readonly Expression[];
  readonly span: Span;
}

/** The commands that go to the world. */
export class Commands {
  readonly #context: Context;
  readonly #variables: Variables;
  readonly #signals: Signals;
  /** For each `move` or `waitmove`, the orders that lead up to it. */
  readonly #orders = new Map<Expression, GivenOrder[]>();
  readonly #deferred = new Set<Expression>();

  constructor(context: Context, variables: Variables, signals: Signals) {
    this.#context = context;
    this.#variables = variables;
    this.#signals = signals;
  }

  /** A mover gathers orders until it is told to move. This finds the ones that only other commands part from that. */
  gatherOrders(body: readonly Statement[]): void {
    const standing = new Map<string, [Expression, GivenOrder][]>();
    for (const statement of body.filter(({ kind }) => kind !== "empty")) {
      const node =
        statement.kind === "evaluate" && statement.expression.kind === "intrinsic" ? statement.expression : undefined;
      const command = node && commandOf(node);
      const mover = command?.receiver ? textOf(command.receiver.span) : "";
      const [order, earlier] = [command && this.#orderOf(command, statement.span), standing.get(mover) ?? []];
      if (node && order) standing.set(mover, [...earlier, [node, order]]);
      if (node && /^(?:wait)?move$/.test(command?.name ?? "")) {
        this.#orders.set(
          node,
          earlier.map(([, each]) => each),
        );
        for (const [given] of earlier) this.#deferred.add(given);
        standing.delete(mover);
      }
      if (!node || contains(node, (part) => suspends(part) || part.kind === "startThread")) standing.clear();
    }
  }

  command(node: IntrinsicUse, command: Command, result: Type): Expression {
    const context = this.#context;
    const [{ name, receiver, args }, { span }] = [command, node];
    const order = this.#orderOf(command, span);
    if (receiver && order) {
      if (this.#deferred.has(node)) return zeroOf(VOID, span);
      const moving = this.#move(receiver, [order], span);
      context.request.ledger.carry(span, "call", name, ["it starts at once and alone, and not at the next `move`"]);
      return moving;
    }
    if (receiver && (name === "move" || name === "waitmove")) {
      context.request.ledger.carry(span, "call", name);
      const moving = this.#move(receiver, this.#orders.get(node) ?? [], span);
      return name === "move"
        ? moving
        : sequence(moving, context.use("waitForMove", [context.as(receiver, ENTITY)], span, "call", name));
    }
    // A script object's `angle` only says which way is forward for its moves.
    if (receiver && args[0] && name === "angle" && this.#fixturesOf(receiver).some(ignoresAngle))
      return context.call("set_heading", [receiver, args[0]], span, VOID);
    if (receiver && context.shapeOf(receiver).isThread && /^(?:end|delete|remove|immediateremove)$/.test(name))
      return context.use("stopThread", [context.as(receiver, INT)], span);
    if (receiver && args[0] && name === "setthread") return this.#signals.setThread(receiver, args[0], span);
    if (args[0] && /^stuff(?:text|cmd)$/.test(name)) return consoleCommands(context, args[0], span);
    // A projectile generator takes an entity for its `target`.
    if (receiver && args[0] && name === "target" && context.shapeOf(args[0]).kind === "entity")
      return context.call("aim_generator", [receiver, args[0]], span, VOID);
    if (name === "setcvar" && GAME_VARIABLE.test(textIn(args[0]) ?? "") && textIn(args[0]) !== "sv_gravity")
      context.request.ledger.carry(span, "call", name, [
        "the game heeds this variable itself, and the target only keeps it",
      ]);
    if (node.intrinsic.operation === "print")
      return context.call(name, [(): Expression => this.text(args, span)], span, VOID);
    const sent = this.#send(receiver, name, args, span, result);
    const isAwaited = context.survey.awaitsSounds && /^(?:playsound|say|idlesay)$/.test(name) && sent.type === INT;
    return isAwaited ? context.apply("keep_sound", [sent], span) : sent;
  }

  /** All the arguments as one text. */
  text(args: readonly Expression[], span: Span): Expression {
    const pieces = args.map((argument) => this.#context.as(argument, STRING));
    return pieces.slice(1).reduce((all, piece) => binary("concat", all, piece), pieces[0] ?? literal("", STRING, span));
  }

  /** Makes `$name` find the entity from now on. */
  rename(entity: Expression, name: Expression, span: Span): Expression {
    const context = this.#context;
    const text = textIn(name);
    if (text === undefined) return context.call("give_name", [(): Expression => entity, name], span, VOID);
    context.request.ledger.carry(span, "call", "targetname", [
      "only this script knows the name, and it stands for one entity",
    ]);
    return assign(variable(this.#variables.entity(text, span), span), entity);
  }

  spawn({ arguments: [what, ...pairs], span }: IntrinsicUse): Expression {
    const context = this.#context;
    const keys = new Map(
      spawnKeys(pairs).map(([key, value]) => [
        /^[#$](?!targetname)/.test(key) ? key : key.replace("$", "").toLowerCase(),
        value,
      ]),
    );
    const take = (key: string, type: Type): Expression | undefined => {
      const value = keys.get(key);
      keys.delete(key);
      return value && context.as(value, type);
    };
    const [className = "", zero] = [textIn(keys.get("classname")) ?? textIn(what), zeroOf(FLOAT, span)];
    const isOfModel = keys.delete("classname") && !isClassName(textIn(what) ?? "");
    const [model, place = zeroOf(VECTOR, span), yaw = zero] = [
      take("model", STRING),
      take("origin", VECTOR),
      take("angle", FLOAT),
    ];
    const isMarker = !what || (!model && !isOfModel && isClassName(className) && isUnseen(className));
    const made = isMarker
      ? context.use("spawnMarker", [place], span, "call", "spawn")
      : context.use(
          "spawn",
          [
            model ?? context.as(what, STRING),
            place,
            take("angles", VECTOR) ?? { kind: "vector", elements: [zero, yaw, zero], type: VECTOR, span },
          ],
          span,
          "call",
          "spawn",
        );
    if (isMarker && !/^(?:script_?origin|info_|listener|$)/i.test(className))
      context.request.ledger.carry(span, "call", "spawn", [
        `a \`${className}\` becomes an unseen entity that only holds a place`,
      ]);
    const isMover = /^script_?(?:origin|model|object|slave)$/i.test(className) && context.survey.targets.movesSpawned;
    if (keys.size === 0 && !isMover) return made;
    const entity = context.temporary("spawned", ENTITY, span);
    const settings = [...keys].map(([key, value]) =>
      /^[#$]/.test(key)
        ? context.call(
            key.startsWith("#") ? "write_float" : "write_string",
            [(): Expression => entity, literal(key.slice(1), STRING, span), value],
            value.span,
            VOID,
            "language",
          )
        : this.#send((): Expression => entity, key, [value], value.span, VOID),
    );
    return sequence(
      assign(entity, made),
      ...(isMover ? [context.apply("usual_speed", [entity], span)] : []),
      ...settings,
      entity,
    );
  }

  #send(
    receiver: Receiver | undefined,
    name: string,
    args: readonly Expression[],
    span: Span,
    result: Type,
  ): Expression {
    const context = this.#context;
    const [first] = args;
    if (receiver && first && name === "targetname")
      return this.rename(typeof receiver === "function" ? receiver(ENTITY) : context.as(receiver, ENTITY), first, span);
    return context.call(
      this.#ruleFor(name, receiver !== undefined, first),
      receiver ? [receiver, ...args] : args,
      span,
      result,
    );
  }

  #ruleFor(name: string, hasReceiver: boolean, first: Expression | undefined): string {
    return ruleName(name, hasReceiver, first !== undefined && this.#context.shapeOf(first).kind === "vector");
  }

  #orderOf({ name, receiver, args }: Command, span: Span): GivenOrder | undefined {
    const order = receiver && orderNamed(this.#ruleFor(name, true, args[0]));
    return order && { ...order, args, span };
  }

  #fixturesOf(entity: Expression): Fixture[] {
    const { request, survey } = this.#context;
    return [...this.#context.shapeOf(entity).names].flatMap(
      (name) => request.setting?.find(survey.targets.inLevel(name)) ?? [],
    );
  }

  /** An order's place, offset or turn. A bound mover's count from its parent, and "forward" from its `angle`. */
  #inLevel(mover: Expression, { kind, rule, args, span }: GivenOrder): Expression {
    const context = this.#context;
    const { riders, headed } = context.survey.targets;
    const names = [...context.shapeOf(mover).names];
    const adjusted = (by: string, value: Expression): Expression =>
      context.call(by, [mover, (): Expression => value], span, VECTOR);
    const value = context.call(rule, [mover, ...args], span, VECTOR);
    const hasHeading =
      names.some((name) => headed.has(name)) || this.#fixturesOf(mover).some(({ keys }) => keys.has("heading"));
    if (hasHeading && /^offset_move(?:forward|backward|left|right)$/.test(rule)) return adjusted("by_heading", value);
    if (!names.some((name) => riders.has(name)) || /^turn_rotate[xyz](?:up|down)$/.test(rule)) return value;
    if (kind === "goal") return adjusted("from_parent", value);
    context.request.ledger.revise(span, rule, "approximate", [
      "it counts as though what it is bound to were not turned",
    ]);
    return value;
  }

  #move(mover: Expression, given: readonly GivenOrder[], span: Span): Expression {
    const context = this.#context;
    const orders = given.filter(
      ({ rule }, index) => !given.slice(index + 1).some(({ replaces }) => replaces?.test(rule)),
    );
    const total = (...kinds: Order["kind"][]): Expression | undefined => {
      const parts = orders.filter(({ kind }) => kinds.includes(kind)).map((order) => this.#inLevel(mover, order));
      return parts.length > 0 ? parts.reduce((sum, part) => binary("add", sum, part)) : undefined;
    };
    const steps = [
      [orders.some(({ kind }) => kind === "goal") ? "moveTo" : "moveBy", total("goal", "offset")],
      ["rotateBy", total("turn")],
    ] as const;
    return sequence(
      ...steps.flatMap(([name, value]) =>
        value ? context.use(name, [context.as(mover, ENTITY), value], span, "call", "move") : [],
      ),
      zeroOf(VOID, span),
    );
  }
}
