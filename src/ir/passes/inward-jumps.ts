import type { Span } from "../../source/source-file.js";
import { assign, binary, evaluate, literal, local, not, variable, when } from "../build.js";
import type { Expression } from "../expressions.js";
import type { Declare, Statement } from "../statements.js";
import type { Label } from "../symbols.js";
import { bodiesOf, eachStatement, mapBodies, rewriteStatements } from "../traverse.js";
import { BOOL } from "../types.js";
import { pascalCase } from "../names.js";

type Body = readonly Statement[];

const MOST_FLAGS = 8;

export class TooTangled extends Error {}

function labelsIn(body: Body): Set<Label> {
  const labels = new Set<Label>();
  eachStatement(body, (node) => node.kind === "label" && labels.add(node.label));
  return labels;
}

/**
 * Turns a jump into a statement into a jump to its start, with a flag raised for the real goal. While the flag is
 * set, each test on the way leads towards the label, and the label clears it.
 */
export class InwardJumps {
  readonly #flags = new Map<Label, Declare>();

  declarations(): Statement[] {
    return [...this.#flags.values()];
  }

  /** Gives a list in which no jump enters a statement, or one branch of it from another. */
  reroute(original: Body): Body {
    let list = original;
    for (let index = list.length - 1; index >= 0; index--) {
      const node = list[index];
      const goals = node ? this.#entered(node, list) : new Set<Label>();
      if (!node || goals.size === 0) continue;
      const { span } = node;
      const entry: Label = { name: `to_${[...goals][0]?.name}` };
      const redirect = (body: Body): Body => {
        const own = labelsIn(body);
        return rewriteStatements(body, (jump) => {
          if (jump.kind !== "goto" || !goals.has(jump.target) || own.has(jump.target)) return jump;
          return [this.#set(jump.target, true, jump.span), { ...jump, target: entry }];
        });
      };
      const opened = this.#open(mapBodies(node, redirect), goals);
      const mark: Statement = { kind: "label", label: entry, span };
      list = [...redirect(list.slice(0, index)), mark, ...opened, ...redirect(list.slice(index + 1))];
      // Redirecting lengthens the part before, so look again from the new label.
      index = list.indexOf(mark);
    }
    return list;
  }

  /** The labels in `node` that are jumped to from outside the body that holds them. */
  #entered(node: Statement, list: Body): Set<Label> {
    const goals = new Set<Label>();
    for (const body of bodiesOf(node)) {
      const labels = labelsIn(body);
      if (labels.size === 0) continue;
      const outside = [list.filter((other) => other !== node), ...bodiesOf(node).filter((other) => other !== body)];
      eachStatement(
        outside.flat(),
        (jump) => jump.kind === "goto" && labels.has(jump.target) && goals.add(jump.target),
      );
    }
    return goals;
  }

  #open(node: Statement, goals: ReadonlySet<Label>): Body {
    const { span } = node;
    const within = (body: Body): Label[] => [...labelsIn(body)].filter((label) => goals.has(label));
    const opened = mapBodies(node, (body) => [
      ...within(body).map((target) =>
        when(this.#flag(target, span), [this.#set(target, false, span), { kind: "goto", target, span }]),
      ),
      ...body,
    ]);
    const jumping = [...goals].map((goal) => this.#flag(goal, span)).reduce((a, b) => binary("or", a, b));
    const idle = not(jumping);
    switch (opened.kind) {
      case "if": {
        const own = within(opened.otherwise).length > 0 ? binary("and", idle, opened.condition) : opened.condition;
        const leads = within(opened.then).map((label) => this.#flag(label, span));
        return [{ ...opened, condition: [...leads, own].reduce((a, b) => binary("or", a, b)) }];
      }
      case "loop": {
        const condition =
          opened.condition && !opened.testsLast ? binary("or", jumping, opened.condition) : opened.condition;
        const start = opened.start ? [when(idle, [evaluate(opened.start)])] : [];
        return [...start, { ...opened, start: undefined, condition }];
      }
      case "switch": {
        // The switch only picks a place to start, so the flag can pick another.
        const marks = opened.cases.map((_, index): Label => ({ name: `case${index + 1}` }));
        const goto = (target: Label): Statement => ({ kind: "goto", target, span });
        const picks = opened.cases.map((arm, index) => ({ ...arm, body: marks.slice(index, index + 1).map(goto) }));
        const arms = bodiesOf(node).flatMap((body, index) => [
          ...marks.slice(index, index + 1).map((label): Statement => ({ kind: "label", label, span })),
          ...body,
        ]);
        const choose: Statement = { ...opened, label: { name: "choose" }, cases: picks };
        const body: Body = [choose, { kind: "break", target: opened.label, span }, ...arms];
        return this.#open({ kind: "block", label: opened.label, body, span }, goals);
      }
      case "forEach":
        throw new Error("a jump cannot enter a loop over an iterator");
      default:
        return [opened];
    }
  }

  #flag(goal: Label, span: Span): Expression {
    const symbol = this.#flags.get(goal)?.symbol ?? local(`jumpingTo${pascalCase(goal.name)}`, BOOL);
    if (!this.#flags.has(goal))
      this.#flags.set(goal, { kind: "declare", symbol, value: literal(false, BOOL, span), span });
    if (this.#flags.size > MOST_FLAGS) throw new TooTangled();
    return variable(symbol, span);
  }

  #set(goal: Label, value: boolean, span: Span): Statement {
    return evaluate(assign(this.#flag(goal, span), literal(value, BOOL, span)));
  }
}
