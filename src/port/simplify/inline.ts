import { assign, evaluate, variable } from "../../ir/build.js";
import { hasEffects, jumpsTo } from "../../ir/effects.js";
import type { Call, Expression } from "../../ir/expressions.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol, Label, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, eachStatement, mapBodies, rewriteExpressions, rewriteStatements } from "../../ir/traverse.js";
import { constantValue } from "../fold.js";
import { localsOf, NewLocals, readBeforeSet } from "../passes/locals.js";
import type { Body, Script, ScriptFunction } from "../script.js";
import { sequence } from "../values.js";
import { simplified } from "./algebra.js";
import { codeOf, inPlaceOf, tidyBody } from "./control.js";

/** A body may be this many nodes larger than its call, and still be no worse to read. */
const SLACK = 2;
const LARGEST_TRIED = 80;

export function sizeOf(body: Body): number {
  let size = 0;
  eachExpression(codeOf(body), ({ kind }) => (size += kind === "convert" ? 0 : 1));
  eachStatement(codeOf(body), ({ kind }) => (size += kind === "evaluate" || kind === "empty" ? 0 : 1));
  return size;
}

/** Whether a global keeps one value for good. */
type IsFixed = (global: VariableSymbol) => boolean;

/** A callee's code for one call. Its `return`s are still there. */
function instance(
  { symbol, body }: ScriptFunction,
  { arguments: args, span }: Call,
  locals: NewLocals,
  isFixed?: IsFixed,
): Body {
  const assigned = new Set<VariableSymbol>();
  eachExpression(
    body,
    (node) => node.kind === "assign" && node.target.kind === "variable" && assigned.add(node.target.symbol),
  );
  let isPure = true as boolean;
  eachExpression(body, (node) => (isPure &&= !hasEffects(node)));
  const [places, before] = [new Map<VariableSymbol, Expression>(), [] as Statement[]];
  const addLocal = (own: VariableSymbol, value: Expression | undefined): void => {
    const place = locals.add(own.name, own.type, span);
    places.set(own, place);
    if (value) before.push(evaluate(assign(place, value, span)));
  };
  symbol.parameters.forEach((parameter, index) => {
    const value = args[index] ?? variable(parameter, span);
    const plain = value.kind === "convert" ? value.value : value;
    const isSteady =
      (isLocal(plain) || (plain.kind === "variable" && (isPure || isFixed?.(plain.symbol) === true))) &&
      !args.some(hasEffects);
    if (!assigned.has(parameter) && (isSteady || constantValue(value) !== undefined)) places.set(parameter, value);
    else addLocal(parameter, value);
  });
  const unset = readBeforeSet(body);
  for (const node of body)
    if (node.kind === "declare") addLocal(node.symbol, unset.has(node.symbol) ? node.value : undefined);
  const code = rewriteExpressions(
    body.filter(({ kind }) => kind !== "declare"),
    (node) => (node.kind === "variable" ? (places.get(node.symbol) ?? node) : node),
  );
  return [...before, ...withNewLabels(code)];
}

function withNewLabels(body: Body): Body {
  const labels = new Map<Label, Label>();
  const renewed = (label: Label): Label => labels.get(label) ?? labels.set(label, { ...label }).get(label) ?? label;
  return rewriteStatements(body, (node) => {
    if ("label" in node) return { ...node, label: renewed(node.label) };
    return "target" in node && node.target ? { ...node, target: renewed(node.target) } : node;
  });
}

/** What a call does, with its result put in `place`. */
export function asBlock(
  callee: ScriptFunction,
  made: Call,
  place: Expression | undefined,
  locals: NewLocals,
  isFixed?: IsFixed,
): Statement {
  const label: Label = { name: "done" };
  const body = rewriteStatements(instance(callee, made, locals, isFixed), (node) => {
    if (node.kind !== "return") return node;
    const giving = node.value ? [evaluate(place ? assign(place, node.value) : node.value)] : [];
    return inPlaceOf(node, [...giving, { kind: "break", target: label, span: node.span }]);
  });
  const isIdle = body.at(-1)?.kind === "break" && !body.at(-1)?.comments;
  return { kind: "block", label, body: isIdle ? body.slice(0, -1) : body, span: made.span };
}

function tidied(body: Body): Body {
  return tidyBody(rewriteExpressions(body, simplified));
}

function asExpression(body: Body): Expression | undefined {
  const code = codeOf(tidied(body));
  const last = code.at(-1);
  const steps = code.slice(0, -1).flatMap((node) => (node.kind === "evaluate" ? node.expression : []));
  const isStraight = steps.length === code.length - 1 && body.every(({ comments }) => !comments);
  return isStraight && last?.kind === "return" && last.value ? sequence(...steps, last.value) : undefined;
}

/** Writes glue in place if it is used once or is tiny, and a helper if its constant arguments leave little of it. */
export function inlineGlue(script: Script): Script {
  const uses = new Map<FunctionSymbol | undefined, number>();
  const count = (symbol: FunctionSymbol | undefined): unknown => uses.set(symbol, (uses.get(symbol) ?? 0) + 1);
  [...script.handlers.map(({ symbol }) => symbol), script.onAlarm].forEach(count);
  for (const { body } of script.functions)
    eachExpression(body, (node) => (node.kind === "call" || node.kind === "functionValue") && count(node.symbol));

  const owners = new Map(script.functions.map((owner) => [owner.symbol, owner]));
  const [begun, done] = [new Set<FunctionSymbol>(), new Map<FunctionSymbol, ScriptFunction>()];
  /** Undefined within a circle of calls. */
  const finished = (symbol: FunctionSymbol): ScriptFunction | undefined => {
    const owner = owners.get(symbol);
    if (owner && !begun.has(symbol) && begun.add(symbol)) done.set(symbol, { ...owner, body: withCallees(owner) });
    return done.get(symbol);
  };
  /** An author's function stays, unless it came along from another file and nothing is left of it. */
  const isKept = (symbol: FunctionSymbol): boolean => {
    const { isAuthors = false, span, body = [] } = owners.get(symbol) ?? {};
    return isAuthors && (span?.file === script.source || !script.source || codeOf(body).length > 0);
  };
  const withCallees = (owner: ScriptFunction): Body => {
    const locals = new NewLocals();
    const attempt = (made: Call, write: (callee: ScriptFunction) => Body | undefined): Body | undefined => {
      const callee = isKept(made.symbol) ? undefined : finished(made.symbol);
      if (!callee) return undefined;
      if (!callee.isHelper && uses.get(made.symbol) === 1) return write(callee);
      const size = sizeOf(callee.body);
      const mayShrink =
        !callee.isHelper || made.arguments.some((each) => each.kind === "convert" || constantValue(each) !== undefined);
      const code = mayShrink && size < LARGEST_TRIED ? write(callee) : undefined;
      if (!code) return undefined;
      // An argument that is kept in a local is counted there, and will most often be put back.
      const passing =
        3 *
        made.arguments.filter(
          (each) => constantValue(each) === undefined && each.kind !== "variable" && each.kind !== "convert",
        ).length;
      const own = sizeOf(code) - passing;
      const hasShrunk = !callee.isHelper || (own < size && localsOf(callee.body).length === 0 && hasTests(callee.body));
      return hasShrunk && !hasTests(code) && own <= sizeOf([evaluate(made)]) + SLACK ? code : undefined;
    };
    const statement = (node: Statement): Body => {
      const whole = node.kind === "evaluate" ? node.expression : undefined;
      const place = whole?.kind === "assign" && whole.target.kind === "variable" ? whole.target : undefined;
      const made = place && whole?.kind === "assign" ? whole.value : whole;
      if (made?.kind !== "call") return [mapBodies(node, (inner) => inner.flatMap(statement))];
      const code = attempt(made, (callee) => {
        const body = tidied([asBlock(callee, made, place, locals)]);
        return body.some((each) => each.kind === "block" && jumpsTo(each.body, "break", each.label)) ? undefined : body;
      });
      return code ? inPlaceOf(node, atLineOf(node, code, made.symbol)) : [node];
    };
    const body = rewriteExpressions(owner.body, (node) => {
      if (node.kind !== "call" || node.type.kind === "void") return node;
      const [only] =
        attempt(node, (callee) => {
          const value = asExpression(instance(callee, node, locals));
          return value && [evaluate(value)];
        }) ?? [];
      return only?.kind === "evaluate" ? only.expression : node;
    }).flatMap(statement);
    return locals.atTopOf(body);
  };
  /** A helper's lines are in no script, so they take that of their call. */
  const atLineOf = ({ span }: Statement, code: Body, callee: FunctionSymbol): Body =>
    owners.get(callee)?.isHelper ? rewriteStatements(code, (node) => ({ ...node, span })) : code;
  return { ...script, functions: script.functions.map((owner) => finished(owner.symbol) ?? owner) };
}

function isLocal(node: Expression): boolean {
  return node.kind === "variable" && node.symbol.storage !== "global";
}

function hasTests(body: Body): boolean {
  let found = body.some(({ kind }) => kind === "if" || kind === "loop");
  eachExpression(body, ({ kind }) => (found ||= kind === "conditional"));
  return found;
}
