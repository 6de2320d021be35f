import { assign, call, convert, evaluate, literal, variable, when } from "../../ir/build.js";
import { canComplete } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { Statement, SwitchCase } from "../../ir/statements.js";
import type { FunctionSymbol, Label, VariableSymbol } from "../../ir/symbols.js";
import { mapOperands, rewriteExpressions, rewriteStatements } from "../../ir/traverse.js";
import { BOOL, INT, type Type } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import type { Methods } from "../methods.js";
import { calleeOf, calleesOf, withSymbols } from "../passes/call-graph.js";
import { isEntity } from "../quantities.js";
import { mapFunctionBodies, Refusal, type Body, type Script, type ScriptFunction } from "../script.js";
import { functionValue } from "../values.js";
import { pausesIn, replacingPauses, type Pause } from "./pauses.js";
import { ruleNamed } from "./rules.js";
import { startsAsCalls } from "./timers.js";

/** How many values a frame has room for. */
export const MOST_KEPT = 64;

/**
 * Threads for a target that has functions and timers. A function that waits keeps its shape. At a wait it leaves a frame
 * with its name, its place and the variables that it still needs, and returns true, at which each of its callers does
 * the same. When the time has come, the target's support calls them again, innermost first, and each jumps to its place.
 * Needs a script that is otherwise ready to print, in which no function that waits has a result.
 */
export function waitsAsFrames(script: Script, methods: Methods): Script {
  const called = new Set(script.functions.flatMap((owner) => [...calleesOf(owner)]));
  const numbered = mapFunctionBodies(script, (body) =>
    rewriteExpressions(body, (node) => {
      const root = node.kind === "assign" && node.value.kind === "startThread" ? calleeOf(node.value) : undefined;
      if (!root?.waits || node.kind !== "assign" || node.value.kind !== "startThread") return node;
      called.add(root);
      return { ...node, value: native(methods, "numberThread", [node.value], node.span) };
    }),
  );
  const settled = new Map<FunctionSymbol, FunctionSymbol>();
  const functions = numbered.functions.map((owner) => {
    const { symbol } = owner;
    if (!symbol.waits) return owner;
    // Code from another file may be shared with a port that calls it.
    const tells = called.has(symbol) || owner.span.file !== (script.source ?? owner.span.file);
    settled.set(symbol, { ...symbol, waits: false, result: tells ? BOOL : symbol.result });
    return { ...owner, body: new Framer(owner, tells, methods).body() };
  });
  const started = mapFunctionBodies(startsAsCalls({ ...script, functions }), (body) =>
    rewriteExpressions(body, (node) => {
      const root = calleeOf(node);
      return root && node.kind === "startThread" ? call(root, node.arguments, node.span) : node;
    }),
  );
  return withSymbols(started, settled);
}

/** The rules for frames are the target's own code, so nothing is left to expand. */
function native(methods: Methods, name: string, args: readonly Expression[], span: Span): Expression {
  const { formula, symbol } = ruleNamed(name, methods);
  const given = (node: Expression): Expression =>
    (node.kind === "variable" ? args[symbol.parameters.indexOf(node.symbol)] : undefined) ?? {
      ...mapOperands(node, given),
      span,
    };
  if (!formula) throw new Error(`${name} must be the target's own code`);
  return given(formula);
}

function isResumed(pause: Pause): boolean {
  return pause.kind === "wait" || !pause.isLast;
}

class Framer {
  readonly #owner: ScriptFunction;
  /** Another function calls it, and so has to be told whether it waits. */
  readonly #tells: boolean;
  readonly #methods: Methods;

  constructor(owner: ScriptFunction, tells: boolean, methods: Methods) {
    this.#owner = owner;
    this.#tells = tells;
    this.#methods = methods;
  }

  body(): Body {
    const { body, span, symbol } = this.#owner;
    const pauses = pausesIn(body);
    const places = pauses.filter(isResumed);
    const labels = places.map((_, index): Label => ({ name: `resume${index + 1}` }));
    const kept = [...new Set(places.flatMap(({ live }) => live))];
    if (kept.length > MOST_KEPT)
      throw new Refusal(span, `\`${symbol.name}\` needs more than ${MOST_KEPT} variables after a wait`);
    const keeping: Body = [...kept.map((own) => this.#keeping(own)), this.#returning(true)];
    const suspend: Label | undefined = kept.length > 0 && places.length > 1 ? { name: "suspend" } : undefined;

    const leaving = (pausing: Expression): Body => {
      if (kept.length === 0 && this.#tells) return [{ kind: "return", value: pausing, span }];
      return [evaluate(pausing), ...(suspend ? [{ kind: "goto", target: suspend, span } as const] : keeping)];
    };
    const plain = rewriteStatements(
      replacingPauses(body, pauses, (pause) => {
        const label = labels[places.indexOf(pause)];
        if (!label) return pause.kind === "call" ? [this.#passingOn(pause.call)] : [];
        const where = [functionValue(symbol, span), literal(labels.indexOf(label) + 1, INT, span)];
        const back: Statement = { kind: "label", label, span };
        if (pause.kind === "call")
          return [when({ ...pause.call, type: BOOL }, leaving(this.#native("pauseInCall", where))), back];
        const pausing = leaving(this.#native("pause", [pause.seconds, ...where]));
        return pause.whilst ? [back, when(pause.whilst, pausing)] : [...pausing, back];
      }),
      (node) =>
        node.kind === "return" && !node.value && this.#tells ? { ...node, value: literal(false, BOOL, span) } : node,
    );

    const code = plain.filter(({ kind }) => kind !== "declare");
    const resuming = [
      ...(kept.length > 0
        ? [
            when(
              this.#native("isResuming", []),
              kept.map((own) => this.#restoring(own)),
            ),
          ]
        : []),
      ...(labels.length > 0 ? this.#byStep(code, labels) : code),
    ];
    return [
      ...body.filter(({ kind }) => kind === "declare"),
      ...resuming,
      ...(canComplete(resuming) && (suspend ?? this.#tells) ? [this.#returning(false)] : []),
      ...(suspend
        ? [{ kind: "label", label: suspend, span } as const, ...keeping.slice(0, this.#tells ? undefined : -1)]
        : []),
    ];
  }

  /** A place at the top of the function is a case. One within a loop or a branch takes a `goto` from its case. */
  #byStep(code: Body, labels: readonly Label[]): Body {
    const { span } = this.#owner;
    const stepOf = (label: Label): Expression => literal(labels.indexOf(label) + 1, INT, span);
    const cases: (SwitchCase & { body: Statement[] })[] = [{ value: literal(0, INT, span), body: [], span }];
    const nested = new Set(labels);
    for (const node of code) {
      if (node.kind === "label" && nested.delete(node.label)) cases.push({ value: stepOf(node.label), body: [], span });
      else cases.at(-1)?.body.push(node);
    }
    const jumps = [...nested].map((target): SwitchCase => ({
      value: stepOf(target),
      body: [{ kind: "goto", target, span }],
      span,
    }));
    const choosing = (all: readonly SwitchCase[]): Statement => ({
      kind: "switch",
      label: { name: "steps" },
      subject: this.#native("resumedStep", []),
      cases: all,
      span,
    });
    return cases.length > 1 ? [choosing([...jumps, ...cases])] : [choosing(jumps), ...code];
  }

  #passingOn(made: Expression): Statement {
    return this.#tells ? { kind: "return", value: made, span: made.span } : evaluate(made);
  }

  #returning(hasPaused: boolean): Statement {
    const { span } = this.#owner;
    return { kind: "return", value: this.#tells ? literal(hasPaused, BOOL, span) : undefined, span };
  }

  #keeping(own: VariableSymbol): Statement {
    const value = variable(own, this.#owner.span);
    return evaluate(this.#native(`keep_${sortOf(own.type)}`, [own.type.kind === "bool" ? convert(value, INT) : value]));
  }

  #restoring(own: VariableSymbol): Statement {
    const value = this.#native(`kept_${sortOf(own.type)}`, []);
    return evaluate(assign(variable(own, this.#owner.span), own.type.kind === "bool" ? convert(value, BOOL) : value));
  }

  #native(name: string, args: readonly Expression[]): Expression {
    return native(this.#methods, name, args, this.#owner.span);
  }
}

function sortOf(type: Type): string {
  return isEntity(type) ? "entity" : type.kind === "bool" ? "int" : type.kind;
}
