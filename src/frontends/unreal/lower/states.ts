import { STATES } from "../../../engines/unreal/intrinsics.js";
import { evaluate, literal, use } from "../../../ir/build.js";
import type { FunctionDeclaration, StateDeclaration } from "../../../ir/declarations.js";
import { suspends } from "../../../ir/effects.js";
import type { Expression } from "../../../ir/expressions.js";
import { restructure } from "../../../ir/passes/restructure.js";
import { splitEntries, withoutFinalReturn } from "../../../ir/passes/split-entries.js";
import type { Statement } from "../../../ir/statements.js";
import type { Label } from "../../../ir/symbols.js";
import { eachExpression } from "../../../ir/traverse.js";
import { NAME, VOID } from "../../../ir/types.js";
import type { Span } from "../../../source/source-file.js";
import type { CommentReader } from "../../comments.js";
import { Refusal } from "../../../source/refusal.js";
import type { StateEntity } from "../model/entities.js";
import type { Node } from "../syntax/parse.js";
import { lowerAs } from "./expressions.js";
import { declareLocals, lowerFunction } from "./functions.js";
import { labelKey, labelsIn } from "./labels.js";
import { findFunction, namesOf } from "./names.js";
import { withoutNeedlessGuards } from "./presence.js";
import { Scope, type Session } from "./scope.js";
import { withStateChecks } from "./state-checks.js";
import { StatementLowerer, type BodyRules } from "./statements.js";
import { PROBES } from "../../../engines/unreal/natives.js";
import { didYouMean } from "../../../source/suggest.js";
import { checkLabel } from "./state-names.js";

export function lowerState(session: Session, state: StateEntity, comments: CommentReader): StateDeclaration {
  const { owner, syntax } = state;
  const scope = new Scope(session, owner, { state });
  const span = scope.span(syntax.nameNode);
  const heading = comments.around(syntax.node.start, (syntax.parent ?? syntax.nameNode).end);
  const functions = [...state.functions.values()].map((entity) =>
    lowerFunction(
      new Scope(session, owner, { state, function: entity }),
      entity,
      scope.span(entity.syntax?.nameNode ?? syntax.node),
      comments,
    ),
  );
  const ignores = new Set<string>();
  for (const node of syntax.ignores) {
    const key = scope.text(node).toLowerCase();
    const entity = findFunction(scope, key);
    // The compiler takes a probe's name whether or not a function has it.
    if (!entity && !scope.program.inference.isOpen(owner) && !PROBES.has(key)) {
      const hint = didYouMean(scope.text(node), namesOf(scope, owner, "function"));
      scope.program.strictly(
        "unknown-name",
        scope.span(node),
        `there is no function ${scope.text(node)} to ignore${hint}`,
      );
    }
    if (state.functions.has(key)) continue;
    // One with a result still has to give a zero of its type.
    const needsResult = entity && entity.symbol.result.kind !== "void" && !ignores.has(entity.symbol.name);
    const parameters = entity?.parameters.map((parameter) => ({ ...parameter, initial: undefined })) ?? [];
    if (needsResult) functions.push(lowerFunction(scope, { ...entity, parameters, stateOnly: true }, span));
    ignores.add(entity?.symbol.name ?? scope.text(node));
  }
  return {
    kind: "state",
    name: scope.name(state.name),
    parent: syntax.parent && scope.text(syntax.parent),
    initial: syntax.modifiers.includes("auto"),
    ignores: [...ignores],
    functions,
    entries: lowerCode(scope, state, comments),
    via: STATES.define,
    span,
    comments: heading,
  };
}

/** One function for each label. A jump to another label goes through the runtime, as a derived state may replace it. */
function lowerCode(scope: Scope, { syntax }: StateEntity, comments: CommentReader): FunctionDeclaration[] {
  const locals = syntax.code.filter(({ rule }) => rule === "Locals").flatMap((list) => declareLocals(scope, list));
  if (locals[0])
    scope.program.diagnostics.warning(
      "state-local",
      locals[0].span,
      "a state's locals start afresh at each label; use class variables",
    );
  const start = syntax.code.find(({ rule }) => rule !== "Locals" && rule !== "Empty");
  if (start && start.rule !== "Label") {
    scope.program.diagnostics.warning(
      "unreachable",
      scope.span(start),
      "state code before the first label never runs, and is left out; put `Begin:` before it",
    );
  }
  const code = new StatementLowerer(scope, comments, stateRules(scope, syntax.code)).list(syntax.code, syntax.node.end);
  const entries = splitEntries(code, {
    isEntry: () => true,
    handOver: (to, span) => continueAt(scope, STATES.fallThrough, literal(to.name, NAME, span)),
  });
  return entries.map(({ label, span, comments: above, body: raw }) => {
    const body = withStateChecks(
      withoutFinalReturn(withoutNeedlessGuards(restructure([...locals, ...raw]))),
      scope.self(span),
    );
    let waits = false;
    eachExpression(body, (node) => (waits ||= suspends(node)));
    return {
      kind: "function",
      symbol: { kind: "function", name: label.name, parameters: [], result: VOID, storage: "method", waits },
      body,
      span,
      comments: above,
    };
  });
}

function continueAt(scope: Scope, how: typeof STATES.gotoLabel, label: Expression): Statement[] {
  const { span } = label;
  return [evaluate(use(how, [scope.self(span), label], span)), { kind: "return", span }];
}

function stateRules(scope: Scope, code: readonly Node[]): BodyRules {
  const labels = labelsIn(scope, code);
  const placed = new Set<Label>();
  let current: Label | undefined;
  return {
    label(node) {
      const label = labels.get(labelKey(scope, node));
      if (!label || placed.has(label))
        throw new Refusal("duplicate", scope.span(node), `the label ${scope.text(node)} is already used`);
      placed.add(label);
      if (code.some(({ children }) => children[0] === node)) current = label;
      return { kind: "label", label, span: scope.span(node) };
    },
    goto(node: Node, span: Span) {
      const key = labelKey(scope, node);
      const isComputed =
        !scope.text(node).includes("'") &&
        (!labels.has(key) || scope.program.member(scope.owner, "fields", key)?.symbol.type.kind === "name");
      if (!isComputed && current && labels.get(key) === current && !mayBeReplaced(scope, key))
        return [{ kind: "goto", target: current, span }];
      const own = isComputed ? undefined : labels.get(key);
      const label = own ? literal(own.name, NAME, span) : lowerAs(scope, node, NAME);
      if (!own && scope.program.isStrict) checkLabel(scope, label, scope.place.state?.name);
      return continueAt(scope, STATES.gotoLabel, label);
    },
    afterCall(call) {
      const leaves =
        call.kind === "intrinsic" && call.intrinsic.operation === "gotoState" && call.arguments[0]?.kind === "self";
      return leaves ? [{ kind: "return", span: call.span }] : [];
    },
  };
}

/** Whether a jump to the running label could reach a derived state's label of that name instead. */
function mayBeReplaced({ program, session, place: { state } }: Scope, key: string): boolean {
  // Nothing falls into the first label, so it runs only where no derived state has replaced it.
  const first = state?.syntax.code[0];
  if (!state || (first && labelKey(new Scope(session, state.owner), first) === `${key}:`)) return false;
  if (state.owner.origin !== "input") return true;
  const derives = (other: StateEntity | undefined): boolean =>
    other !== undefined && (other.parent === state || derives(other.parent));
  return program.inputs
    .filter((entity) => program.isChildOf(entity, state.owner))
    .flatMap((entity) => [...program.members(entity).states.values()])
    .some((other) => derives(other) && labelsIn(new Scope(session, other.owner), other.syntax.code).has(key));
}
