import { call } from "../ir/build.js";
import { intrinsicOf } from "../ir/effects.js";
import type { Expression } from "../ir/expressions.js";
import type { FunctionSymbol } from "../ir/symbols.js";
import { rewriteExpressions } from "../ir/traverse.js";
import { lowerAwaits } from "./awaits/index.js";
import { conceptOf, SET_ALARM, watchesThread } from "./concepts.js";
import { fold } from "./fold.js";
import { refuseIfHopeless } from "./hopeless.js";
import { Ledger } from "./ledger.js";
import { Methods } from "./methods.js";
import { alarmsAsThreads } from "./passes/alarms-as-threads.js";
import { arraysAsKeys } from "./passes/arrays-as-keys.js";
import { notePlaceholders } from "./passes/blame.js";
import { calleesOf, markWaiting, withoutUnused } from "./passes/call-graph.js";
import { castInCode } from "./passes/cast-in-code.js";
import { centredPlayer } from "./passes/centred-player.js";
import { doorsInCode } from "./passes/doors-in-code.js";
import { expand } from "./passes/expand.js";
import { withKnownOthers } from "./passes/known-others.js";
import { linearize } from "./passes/linearize.js";
import { lowerArrays } from "./passes/lower-arrays.js";
import { lowerFunctions } from "./passes/lower-functions.js";
import { lowerJumps } from "./passes/lower-jumps.js";
import { namesInCode } from "./passes/names-in-code.js";
import { normalize } from "./passes/normalize.js";
import { numberTexts } from "./passes/number-texts.js";
import { split } from "./passes/split.js";
import { triggersInCode } from "./passes/triggers-in-code.js";
import { wireHandlers } from "./passes/wire-handlers.js";
import { yieldStuckLoops } from "./passes/yield-stuck-loops.js";
import { FALLBACKS } from "./recipes/fallbacks.js";
import { mapFunctionBodies, uses, type Script, type ScriptFunction } from "./script.js";
import { dropDeadStores } from "./simplify/dead-stores.js";
import { forwardTemporaries } from "./simplify/forward-temporaries.js";
import { simplify, simplifyConcepts } from "./simplify/index.js";
import { convertUnits } from "./units/index.js";
import { waitsAsFrames } from "./waits/as-frames.js";
import { FIRST_TIMER, waitsAsJumps } from "./waits/as-jumps.js";
import { withOwnWaits } from "./waits/index.js";
import { withLateStarts } from "./waits/late-starts.js";
import { withoutAwaitedResults, withoutLastPauses, withSmallWaitsInPlace } from "./waits/plain-waits.js";
import { withThreadNumbers } from "./waits/thread-numbers.js";
import { startsAsCalls, withTimers } from "./waits/timers.js";
import type { Units } from "../engines/units.js";

/** The largest int that a float is sure to hold. */
const EXACT_INTS = 2 ** 24;

/** A raised script with its engine's rules written out, so that it uses concepts alone. */
export function inConcepts(script: Script, units: Units, ledger: Ledger, methods?: Methods): Script {
  const variables = script.variables.map((declaration) => ({
    ...declaration,
    value: declaration.value && fold(declaration.value),
  }));
  const plain = expand(normalize({ ...script, variables }, ledger), { units, ledger, methods, keepsConcepts: true });
  return withoutUnused(lowerAwaits(withoutUnused(plain), ledger, methods));
}

/** Takes a script in concepts to one that the target's backend has only to print. With `splits`, it may get `parts`. */
export function lowerForTarget(
  neutral: Script,
  source: Units,
  methods: Methods,
  ledger: Ledger,
  splits = false,
): Script {
  const { target } = methods;
  const { features, units } = target;
  refuseIfHopeless(neutral, target);
  if (!features.integers) noteLargeInts(neutral, ledger);
  const answered = withKnownOthers(castInCode(neutral, methods, ledger), target, ledger);
  const yielding = simplifyConcepts(yieldStuckLoops(centredPlayer(answered, source, units, ledger), ledger));
  const triggered = target.lacksTriggers ? triggersInCode(doorsInCode(yielding, source, ledger), ledger) : yielding;
  const named = methods.find("findEntity") ? triggered : namesInCode(triggered, ledger);
  const bound = target.lacks?.includes("string_equal") ? numberTexts(named) : named;
  let script = convertUnits(finishingLines(wireHandlers(bound, methods, ledger), methods), source, units);
  script = target.prepare?.(script, ledger) ?? script;
  script = features.threads ? alarmsAsThreads(script) : withoutLastPauses(script);
  if (!splits) return printable(script, methods, ledger);
  const [lead, ...parts] = split(
    script,
    withoutUnused(expand(script, { units, methods, ledger: new Ledger() })),
    methods,
  );
  return { ...printable(lead, methods, ledger), parts: parts.map((part) => printable(part, methods, ledger)) };
}

/** Replaces the concepts, and then all that the target's language lacks. */
function printable(script: Script, methods: Methods, ledger: Ledger): Script {
  const { target } = methods;
  const { features, units } = target;
  const expanded = (from: Script, by: Methods, tidy = simplify): Script => {
    const result = tidy(withoutUnused(expand(from, { units, methods: by, ledger })));
    markWaiting(result);
    notePlaceholders(result, ledger);
    return forwardTemporaries(linearize(result, features), features);
  };
  const finished = (linear: Script): Script | undefined => {
    const keyed = features.arrays ? linear : arraysAsKeys(linear, methods);
    const plain = keyed === linear ? linear : expanded(keyed, methods, asItIs);
    const scalar = features.arrays ? plain : withoutUnused(linearize(lowerArrays(plain), features));
    const lowered = lowerJumps(authorFirst(withoutUnused(dropDeadStores(scalar))), features);
    return features.functions ? lowered : lowerFunctions(lowered, features.callDepth);
  };
  const tidy = (linear: Script): Script => expanded(linear, methods, asItIs);
  if (features.threads) return required(finished(expanded(script, methods)));

  const own =
    target.soleThread && withOwnWaits(script, expanded(script, new Methods(target, target.soleThread)), features);
  const isState = ({ waits }: FunctionSymbol): boolean => waits === true && features.waitsOnlyInStates === true;
  const sole = own && finished(tidy(startsAsCalls(withTimers(own, methods), isState)));
  if (sole) return sole;

  const plain = withSmallWaitsInPlace(withoutAwaitedResults(expanded(script, methods)));
  if (features.functions) return waitsAsFrames(required(finished(tidy(withTimers(plain, methods)))), methods);
  const threads = tidy(withThreadNumbers(withTimers(plain, methods, FIRST_TIMER)));
  const jumping = (linear: Script): Script | undefined => finished(tidy(waitsAsJumps(linear, methods)));
  return required(jumping(threads) ?? jumping(withLateStarts(threads, ledger)));
}

function required(script: Script | undefined): Script {
  if (!script) throw new Error("the calls of a script that never sleeps can always be made to fit");
  return script;
}

/** The author's functions keep their order. Glue follows them, and then the helpers. */
function authorFirst(script: Script): Script {
  const rank = ({ isAuthors, isHelper }: ScriptFunction): number => (isAuthors ? 0 : isHelper ? 2 : 1);
  return { ...script, functions: script.functions.toSorted((a, b) => rank(a) - rank(b)) };
}

/** A linear script no longer shows which zeros stand for what is left to do by hand, so it is not simplified again. */
function asItIs(script: Script): Script {
  return script;
}

/** Whether two of its threads or timers can be waiting at once. */
export function isConcurrent(script: Script): boolean {
  // Lowering has made more functions wait since this script was marked, and may have marked only copies of their callers.
  markWaiting(script);
  return !waitsOnlyInStart(script) || uses(script, (node) => intrinsicOf(node) === SET_ALARM).length > 0;
}

function waitsOnlyInStart(script: Script): boolean {
  const started = script.functions.flatMap((owner) => [...calleesOf(owner, ["functionValue"])]);
  const others = script.handlers.filter(({ event }) => event !== "start").map(({ symbol }) => symbol);
  return ![...started, ...others].some(({ waits }) => waits) && uses(script, watchesThread).length === 0;
}

/** Where a line is written in parts that the target has to gather, printing must finish it. */
function finishingLines(script: Script, methods: Methods): Script {
  const finish = FALLBACKS.helper("finishLine");
  const gathers =
    methods.find("write") === FALLBACKS.helper("write") &&
    uses(script, (node) => conceptOf(node)?.name === "write").length > 0;
  if (!gathers || !finish) return script;
  return mapFunctionBodies(script, (body) =>
    rewriteExpressions(body, (node) =>
      node.kind === "intrinsic" && conceptOf(node)?.name === "print"
        ? call(finish.symbol, node.arguments, node.span)
        : node,
    ),
  );
}

function noteLargeInts(script: Script, ledger: Ledger): void {
  const isLarge = (node: Expression): boolean =>
    node.kind === "literal" && node.type.kind === "int" && Math.abs(Number(node.value)) > EXACT_INTS;
  const mayOverflow = (node: Expression): boolean =>
    node.kind === "binary" &&
    node.type.kind === "int" &&
    (node.operator === "shiftLeft" || node.operator === "multiply") &&
    [node.left, node.right].some(
      (side) => side.kind === "literal" && Math.abs(Number(side.value)) >= (node.operator === "multiply" ? 4096 : 16),
    );
  const initial = script.variables.filter(({ value }) => value && isLarge(value));
  for (const { span } of [...initial, ...uses(script, (node) => isLarge(node) || mayOverflow(node))]) {
    ledger.carry(span, "language", "int arithmetic", [
      "the target computes in floats, so an int beyond 16,777,216 loses its low bits and does not wrap",
    ]);
  }
}
