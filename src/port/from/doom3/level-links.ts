import { binary, call, evaluate, literal, when, zeroOf } from "../../../ir/build.js";
import type { Expression, IntrinsicUse } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { FunctionSymbol } from "../../../ir/symbols.js";
import { FLOAT, INT, VOID, type Type } from "../../../ir/types.js";
import { valuesOf } from "../../../levels/doom3/keys.js";
import type { Span } from "../../../source/source-file.js";
import { ENTITY } from "../../quantities.js";
import type { Raiser } from "../../raiser.js";
import type { Fixture } from "../../setting.js";

export const LINK_EVENTS: ReadonlySet<string> = new Set(["numTargets", "getTarget", "activateTargets"]);

/** An entity that could be any is looked for among so many with targets. */
const MOST_OWNERS = 16;

function giving(value: Expression): Statement {
  return { kind: "return", value, span: value.span };
}

/** The events that read what the level says of an entity. No other engine keeps that, so the port spells it out. */
export class LevelLinks {
  readonly #raiser: Raiser;
  readonly #named: (name: string, span: Span) => Expression;
  readonly #functions = new Map<string, FunctionSymbol>();

  constructor(raiser: Raiser, named: (name: string, span: Span) => Expression) {
    this.#raiser = raiser;
    this.#named = named;
  }

  /** Undefined where the level does not tell. */
  raise(node: IntrinsicUse): Expression | undefined {
    const { intrinsic, span, arguments: args } = node;
    const [raiser, { setting, ledger }] = [this.#raiser, this.#raiser.request];
    if (!setting || !args[0]) return undefined;
    const entity = raiser.as(args[0], ENTITY);
    const known = raiser.variables.find(({ symbol }) => entity.kind === "variable" && symbol === entity.symbol);
    const own = known?.isSelf ? setting.self : known?.fromLevel ? setting.find(known.symbol.name) : undefined;
    const owners = (own ? [own] : setting.all()).filter((each) => this.#targetsOf(each).length > 0);
    if (owners.length === 0 || owners.length > MOST_OWNERS) return undefined;
    ledger.carry(span, "call", intrinsic.name, [
      "the targets are those that the level gives, even once they are removed",
    ]);

    const choose = (
      parameter: Type,
      result: Type,
      body: (targets: Expression[], given: Expression) => Statement[],
    ): Expression => {
      const name = `${own ? `${own.name}_` : ""}${intrinsic.name}_of`;
      const parameters = [["owner", ENTITY] as const, ...(args[1] ? [["given", parameter] as const] : [])];
      const symbol =
        this.#functions.get(name) ??
        raiser.define({ name, parameters, result, span }, ([owner = entity, given = entity]) => [
          ...owners.map((each) => {
            const targets = this.#targetsOf(each).map((target) => this.#named(target, span));
            return when(binary("equal", owner, this.#named(each.name, span)), body(targets, given));
          }),
          ...(result === VOID ? [] : [giving(zeroOf(result, span))]),
        ]);
      this.#functions.set(name, symbol);
      return call(symbol, [entity, ...(args[1] ? [raiser.as(args[1], parameter)] : [])], span);
    };
    if (intrinsic.name === "numTargets")
      return choose(VOID, FLOAT, ({ length }) => [giving(literal(length, FLOAT, span))]);
    if (intrinsic.name === "getTarget")
      return choose(INT, ENTITY, (targets, index) =>
        targets.map((target, at) => when(binary("equal", index, literal(at, INT, span)), [giving(target)])),
      );
    return choose(ENTITY, VOID, (targets, activator) =>
      targets.map((target) => evaluate(raiser.use("trigger", [target, activator], span))),
    );
  }

  #targetsOf({ keys }: Fixture): string[] {
    return valuesOf(keys, "target").filter((name) => this.#raiser.request.setting?.find(name));
  }
}
