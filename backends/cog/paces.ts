import { literal } from "../../src/ir/build.js";
import { hasEffects, suspends } from "../../src/ir/effects.js";
import type { Expression, IntrinsicUse } from "../../src/ir/expressions.js";
import type { FunctionSymbol } from "../../src/ir/symbols.js";
import { bodiesOf, contains, eachExpression, eachSubexpression, expressionsOf } from "../../src/ir/traverse.js";
import { FLOAT } from "../../src/ir/types.js";
import { conceptOf } from "../../src/port/concepts.js";
import { constantValue } from "../../src/port/fold.js";
import { calleeOf, functionsReaching } from "../../src/port/passes/call-graph.js";
import type { Roster } from "../../src/port/roster.js";
import type { Body } from "../../src/port/script.js";
import type { Role } from "../../src/port/setting.js";
import { METRES } from "../../src/levels/cog/keys.js";
import { SLIDES, TURNS } from "./sorts.js";

export const PACE_SETTERS = ["setMoveTime", "setMoveSpeed"];
/** A start that waits no longer than this is still setting the level up. */
const MOMENT = 0.2;

export interface Pace {
  readonly isSpeed: boolean;
  readonly value: Expression;
}

function nameOf(node: Expression): string {
  return conceptOf(node)?.name ?? "";
}

function paceSetBy(node: IntrinsicUse): Pace {
  return { isSpeed: nameOf(node) === "setMoveSpeed", value: node.arguments[1] ?? node };
}

function isSame(a: Pace, b: Pace): boolean {
  return (
    a.isSpeed === b.isSpeed && constantValue(a.value) !== undefined && constantValue(a.value) === constantValue(b.value)
  );
}

/** The other engines keep a mover's time or speed on it, and this one takes it with each move. This finds which holds there. */
export class Paces {
  readonly #roster: Roster;
  /** By the move, where a call just before it has set that. */
  readonly #local = new Map<Expression, Pace>();
  /** What the script's start sets before anything can move. */
  readonly #opening = new Map<Role | string, IntrinsicUse[]>();
  /** Those whose pace is known only as the script runs. */
  readonly kept = new Set<Role | string>();
  /** The functions that may set a pace, and those that may start a move. */
  readonly #setting: ReadonlySet<FunctionSymbol | undefined>;
  readonly #moving: ReadonlySet<FunctionSymbol | undefined>;

  constructor(roster: Roster) {
    this.#roster = roster;
    this.#setting = functionsReaching(roster.script, (node) => PACE_SETTERS.includes(nameOf(node)));
    this.#moving = functionsReaching(roster.script, (node) => [...SLIDES, ...TURNS].includes(nameOf(node)));
    for (const { body } of roster.script.functions) this.#follow(body, new Map());
    const start = roster.script.handlers.find(({ event }) => event === "start");
    if (start) this.#open(start.symbol);
    for (const move of roster.usesOf(...SLIDES, ...TURNS))
      if (!this.of(move)) roster.candidatesOf(move.arguments[0]).forEach((mover) => this.kept.add(mover));
  }

  /** A turn always takes a time. */
  of(move: IntrinsicUse): Pace | undefined {
    const isTurn = TURNS.includes(nameOf(move));
    const local = this.#local.get(move);
    if (local && !(isTurn && local.isSpeed)) return local;
    const movers = this.#roster.candidatesOf(move.arguments[0]);
    const [first, ...others] = movers.flatMap((mover) => this.#possible(mover, isTurn, move));
    if (!first) return { isSpeed: false, value: literal(1, FLOAT, move.span) };
    return constantValue(first.value) !== undefined && others.every((other) => isSame(first, other))
      ? first
      : undefined;
  }

  /** What it has when the level begins. */
  initial(mover: Role | string, isTurn: boolean, { span }: Pick<Role, "span">): Pace {
    const { seconds = 1, speed = 0 } = (typeof mover === "string" ? undefined : mover.fixture.pace) ?? {};
    const isSpeed = speed > 0 && !isTurn;
    return { isSpeed, value: literal(isSpeed ? speed / METRES : seconds, FLOAT, span) };
  }

  #possible(mover: Role | string, isTurn: boolean, move: IntrinsicUse): Pace[] {
    const counts = (setter: IntrinsicUse): boolean => !isTurn || !paceSetBy(setter).isSpeed;
    const opening = this.#opening.get(mover)?.filter(counts) ?? [];
    const later = this.#roster
      .usesOf(...PACE_SETTERS)
      .filter((setter) => counts(setter) && !opening.includes(setter))
      .filter((setter) => this.#roster.candidatesOf(setter.arguments[0]).includes(mover));
    const last = opening.at(-1);
    return [last ? paceSetBy(last) : this.initial(mover, isTurn, move), ...later.map(paceSetBy)];
  }

  #follow(body: Body, given: ReadonlyMap<unknown, Pace>): void {
    const known = new Map(given);
    const holderOf = ({ arguments: [entity] }: IntrinsicUse): unknown => entity?.kind === "variable" && entity.symbol;
    const forget = (node: Expression): void => {
      const isUnsettling = suspends(node) || this.#setting.has(calleeOf(node));
      const changed = node.kind === "assign" && node.target.kind === "variable" && node.target.symbol;
      for (const [holder, { value }] of known) {
        const isRead = contains(value, (part) => part.kind === "variable" && part.symbol === changed);
        const mayChange = calleeOf(node) !== undefined && constantValue(value) === undefined;
        if (isUnsettling || holder === changed || isRead || mayChange || PACE_SETTERS.includes(nameOf(node)))
          known.delete(holder);
      }
    };
    for (const statement of body) {
      if (statement.kind === "loop") eachExpression([statement], forget);
      const parts = expressionsOf(statement).flatMap((part) => (part.kind === "sequence" ? part.elements : part));
      for (const node of parts) {
        eachSubexpression(node, forget);
        if (node.kind !== "intrinsic" || !holderOf(node)) continue;
        const [pace, { value }] = [known.get(holderOf(node)), paceSetBy(node)];
        if (pace && [...SLIDES, ...TURNS].includes(nameOf(node))) this.#local.set(node, pace);
        const isSteady =
          !hasEffects(value) && !contains(value, ({ kind }) => kind === "intrinsic" || kind === "element");
        if (PACE_SETTERS.includes(nameOf(node)) && isSteady) known.set(holderOf(node), paceSetBy(node));
      }
      for (const inner of bodiesOf(statement)) this.#follow(inner, known);
      for (const inner of bodiesOf(statement)) eachExpression(inner, forget);
    }
  }

  /** False once something may have moved. */
  #open(symbol: FunctionSymbol): boolean {
    const mayMove = (node: Expression): boolean => {
      const seconds = node.kind === "intrinsic" && nameOf(node) === "wait" && node.arguments[0];
      if (nameOf(node) === "waitFrame" || (seconds && Number(constantValue(seconds)) <= MOMENT)) return false;
      return suspends(node) || [...SLIDES, ...TURNS].includes(nameOf(node)) || this.#moving.has(calleeOf(node));
    };
    for (const statement of this.#bodyOf(symbol)) {
      const node = statement.kind === "evaluate" ? statement.expression : undefined;
      if (node?.kind === "call" && node.symbol !== symbol && node.arguments.length === 0) {
        if (!this.#open(node.symbol)) return false;
        continue;
      }
      let isOver = statement.kind !== "evaluate" && statement.kind !== "declare" && statement.kind !== "empty";
      eachExpression([statement], (part) => (isOver ||= mayMove(part)));
      if (isOver) return false;
      if (node?.kind !== "intrinsic" || !PACE_SETTERS.includes(nameOf(node))) continue;
      const mover = this.#roster.onlyRoleOf(node.arguments[0]);
      if (mover) this.#opening.set(mover, [...(this.#opening.get(mover) ?? []), node]);
    }
    return true;
  }

  #bodyOf(symbol: FunctionSymbol): Body {
    return this.#roster.script.functions.find((owner) => owner.symbol === symbol)?.body ?? [];
  }
}
