import { FRAME } from "../../src/engines/mohaa/units.js";
import { binary, call, literal, variable, zeroOf } from "../../src/ir/build.js";
import { hasEffects } from "../../src/ir/effects.js";
import type { Binary, Expression, IntrinsicUse } from "../../src/ir/expressions.js";
import { eachExpression, eachStatement, rewriteExpressions } from "../../src/ir/traverse.js";
import { BOOL, FLOAT, INT, STRING } from "../../src/ir/types.js";
import { concept, conceptOf } from "../../src/port/concepts.js";
import { constantValue, fold } from "../../src/port/fold.js";
import type { Ledger } from "../../src/port/ledger.js";
import { ENTITY, isEntity } from "../../src/port/quantities.js";
import type { RecipeTable } from "../../src/port/recipes/table.js";
import { mapFunctionBodies, type Script } from "../../src/port/script.js";
import type { Fixture, Role } from "../../src/port/setting.js";
import { sequence } from "../../src/port/values.js";
import type { Span } from "../../src/source/source-file.js";
import { GUARDED, PLAIN_UNLESS, type Helper } from "./method-choices.js";
import { withPlainLights } from "./lights.js";
import { spinAboutItsAxes, withNativeMoves } from "./moves.js";
import { nameRoles, noteLosses, stemOf, UNIT } from "./parts.js";
import { withRigs } from "./rigs.js";
import { isScriptObject, MOVES, TURNS, usesAny } from "./sorts.js";
import { Survey } from "./survey.js";

/** The game takes floats that differ by less than 0.0001 to be equal, which would swallow a bound this small. */
const SMALL_BOUND = 0.01;
const MAGNIFICATION = 1e6;
const TRIED_AT_ONCE = 4;
const SPAWNS = ["spawn", "spawnAt"];

/** Makes up for what the game does its own way: formats in prints, division by zero, close floats, NULL and thread handles. */
export function prepare(original: Script, table: RecipeTable, ledger: Ledger): Script {
  const helper: Helper = (name, args, span) => {
    const rule = table.helper(name);
    if (!rule) throw new Error(`there is no rule ${name}`);
    return call(rule.symbol, args, span);
  };
  const before = new Survey(original);
  nameRoles(before, stemOf(original));
  const rigged = withPlainLights(withRigs(original, helper), helper);
  noteLosses(original, ledger);
  noteBriefMoves(before, ledger);
  const script = withNativeMoves(rigged === original ? before : new Survey(rigged), helper);
  const survey = new Survey(script);
  const isSpawnedMoved = movesSpawned(survey);
  const used = new Set<string>();
  const literals: Expression[] = script.variables.flatMap(({ value }) =>
    value?.kind === "array" ? value.elements : (value ?? []),
  );
  const printed = new Set<Expression>();
  const placed = new Set(script.variables.flatMap(({ symbol, fixture }) => (fixture ? symbol : [])));
  let comparison: Span | undefined;
  for (const { body } of script.functions) {
    eachExpression(body, (node) => {
      used.add(node.kind === "call" ? node.symbol.name : (conceptOf(node)?.name ?? ""));
      if (node.kind === "assign" && node.target.kind === "variable") placed.delete(node.target.symbol);
      if (node.kind === "literal") literals.push(node);
      if (node.kind === "binary" && comparesFloats(node)) comparison ??= node.span;
      for (const piece of printedPieces(node)) printed.add(piece);
    });
  }
  if (comparison) {
    ledger.carry(comparison, "language", "float comparison", [
      "here and throughout, the game takes floats that differ by less than 0.0001 to be equal",
    ]);
  }
  const mayHoldPercent =
    used.has("key") ||
    used.has("setting") ||
    literals.some((node) => !printed.has(node) && String(constantValue(node)).includes("%"));

  const escaped = (text: Expression): Expression => {
    if (text.kind === "binary") return { ...text, left: escaped(text.left), right: escaped(text.right) };
    if (text.kind === "literal") return { ...text, value: String(text.value).replaceAll("%", "%%") };
    const isNumber = text.kind === "convert" || conceptOf(text)?.name === "floatText";
    return mayHoldPercent && !isNumber ? helper("escape_percents", [text], text.span) : text;
  };
  const mayBeNone = (entity: Expression): boolean =>
    survey.rolesOf(entity).some((role) => typeof role === "string" || usesAny(role, "remove", "removeAfter")) ||
    (entity.kind === "variable"
      ? !placed.has(entity.symbol)
      : !/^(?:player|findEntity)$/.test(conceptOf(entity)?.name ?? ""));
  const rewrite = (node: Expression): Expression => {
    if (node.kind === "binary") return guardedDivision(node, helper) ?? magnified(node);
    if (node.kind !== "intrinsic") return node;
    const name = conceptOf(node)?.name ?? "";
    if (name === "traceEntity") return tracedEntity(script, helper, ledger, node.span);
    if (printedPieces(node).length > 0) return { ...node, arguments: node.arguments.map(escaped) };
    const guarded = GUARDED[name];
    if (guarded && node.arguments.some(mayBeNone)) return helper(guarded, node.arguments, node.span);
    if (name === "trigger" && survey.rolesOf(node.arguments[0]).every(ignoresActivator))
      return sequence(
        ...node.arguments.slice(1).filter(hasEffects),
        helper("trigger_plain", node.arguments.slice(0, 1), node.span),
      );
    if (name === "setSpin") return spinAboutItsAxes(node, survey, helper);
    if (name === "fire") return knownShot(node, survey, helper);
    if (SPAWNS.includes(name)) return scriptedBody(node, survey, helper, isSpawnedMoved);
    const isPlain = PLAIN_UNLESS[name]?.every((other) => !used.has(other));
    return isPlain ? helper(`${name}_plain`, node.arguments, node.span) : node;
  };
  return mapFunctionBodies(script, (body) => {
    // A rewrite keeps the callee, and glue may share one span.
    const discarded = new Set<Expression>();
    eachStatement(body, (node) => {
      const effects = node.kind === "evaluate" ? [node.expression] : [];
      for (const effect of effects) {
        if (effect.kind === "sequence") effects.push(...effect.elements);
        else if (effect.kind === "conditional") effects.push(effect.then, effect.otherwise);
        else if (effect.kind === "startThread") discarded.add(effect.callee);
      }
    });
    return rewriteExpressions(body, (node) => {
      if (node.kind !== "startThread" || discarded.has(node.callee)) return rewrite(node);
      return sequence(node, helper("number_thread", [helper("latestThread", [], node.span)], node.span));
    });
  });
}

/** It has no handler and no targets that would be told who set it off. */
function ignoresActivator(role: Role | string): boolean {
  return typeof role !== "string" && isScriptObject(role) && !role.events.has("trigger") && !role.fixture.trigger;
}

function noteBriefMoves(survey: Survey, ledger: Ledger): void {
  for (const { arguments: args, span } of survey.usesOf("setMoveTime")) {
    const seconds = Number(args[1] && constantValue(args[1]));
    if (seconds > 0 && seconds < FRAME)
      ledger.revise(span, "setMoveTime", "approximate", [`a move takes a frame of ${FRAME} seconds at least`]);
  }
}

/** A shot gets the speed, life and damage that the original's level gives its template. */
function knownShot(node: IntrinsicUse, survey: Survey, helper: Helper): Expression {
  const [{ span }, [, template]] = [node, node.arguments];
  const names = template && !hasEffects(template) ? survey.textsOf(template) : [];
  return names.reduce((otherwise: Expression, name) => {
    const traits = survey.script.cast?.setting.template(name);
    if (!traits || !template) return otherwise;
    const { speed = 20, lifetime = 5, damage = 0 } = traits;
    const numbers = [speed / UNIT, lifetime, damage].map((value) => literal(value, FLOAT, span));
    const then = helper("fire_known", [...node.arguments, ...numbers], span);
    if (names.length === 1) return then;
    const condition = binary("equal", template, literal(name, STRING, span));
    return { kind: "conditional", condition, then, otherwise, type: ENTITY, span };
  }, node);
}

function movesSpawned(survey: Survey): boolean {
  const isSpawned = (entity: Expression | undefined): boolean =>
    survey.rolesOf(entity).some((role) => typeof role === "string" && SPAWNS.includes(role));
  return survey.usesOf(...MOVES, ...TURNS, "setSpin").some(({ arguments: [entity] }) => isSpawned(entity));
}

/** Only a script object goes where a script sends it, whatever class its model names. */
function scriptedBody(node: IntrinsicUse, survey: Survey, helper: Helper, isMoved: boolean): Expression {
  const [{ span }, [template, ...pose]] = [node, node.arguments];
  const names = template ? survey.textsOf(template) : [];
  const bodies = names.map((name) => {
    const { kind = "thing" } = survey.script.cast?.setting.template(name) ?? {};
    return survey.script.templates?.get(name) ?? (isMoved && kind === "thing" ? { solid: true } : undefined);
  });
  if (!template || names.length === 0 || bodies.includes(undefined)) return node;
  const model = names.some((name) => /\.tik$/i.test(name))
    ? template
    : binary("concat", template, literal(".tik", STRING, span));
  const blocks = literal(
    bodies.some((each) => each?.solid),
    BOOL,
    span,
  );
  return helper(pose.length > 1 ? "spawn_scripted" : "spawn_scripted_at", [model, ...pose, blocks], span);
}

/** The games do not say what a trace hit, so the entities that the script holds are tried at its end. */
function tracedEntity({ variables, cast }: Script, helper: Helper, ledger: Ledger, span: Span): Expression {
  ledger.carry(span, "call", "traceEntity", [
    "only the player, the room's entities and those in the script's variables are found",
  ]);
  const stopsTraces = (fixture: Fixture | undefined): boolean => !/^(player|zone|marker)$/.test(fixture?.kind ?? "");
  const held = variables.flatMap(({ symbol, fixture }) =>
    isEntity(symbol.type) && stopsTraces(fixture) ? variable(symbol, span) : [],
  );
  const others = [...(cast?.roles.values() ?? [])]
    .filter(({ fixture, variables: own }) => own.length === 0 && stopsTraces(fixture))
    .map(({ name }) => concept("findEntity", [literal(name, STRING, span)], span));
  const firstOf = (entities: readonly Expression[]): Expression => {
    const none = zeroOf(ENTITY, span);
    if (entities.length === 0) return none;
    const tried = Array.from({ length: TRIED_AT_ONCE }, (_, index) => entities[index] ?? none);
    return helper("first_struck", [...tried, firstOf(entities.slice(TRIED_AT_ONCE))], span);
  };
  return firstOf([concept("player", [], span), ...held, ...others]);
}

function printedPieces(node: Expression): Expression[] {
  const piecesOf = (text: Expression): Expression[] =>
    text.kind === "binary" ? [...piecesOf(text.left), ...piecesOf(text.right)] : [text];
  return node.kind === "intrinsic" && /^(?:print|write)$/.test(conceptOf(node)?.name ?? "")
    ? node.arguments.flatMap(piecesOf)
    : [];
}

function comparesFloats({ type, left, right }: Binary): boolean {
  const isWhole = (side: Expression): boolean => side.kind === "convert" || Number.isInteger(constantValue(side));
  return type.kind === "bool" && left.type.kind === "float" && !(isWhole(left) && isWhole(right));
}

function guardedDivision({ operator, left, right, type, span }: Binary, helper: Helper): Expression | undefined {
  const mayBeByZero = (operator === "divide" || operator === "remainder") && type === INT && !constantValue(right);
  return mayBeByZero ? helper(`safe_${operator}`, [left, right], span) : undefined;
}

function magnified(node: Binary): Expression {
  const isSmall = (side: Expression): boolean => {
    const size = Math.abs(Number(constantValue(side)));
    return size > 0 && size < SMALL_BOUND;
  };
  if (!comparesFloats(node) || ![node.left, node.right].some(isSmall)) return node;
  const magnify = (side: Expression): Expression =>
    fold(binary("multiply", side, literal(MAGNIFICATION, FLOAT, node.span)));
  return { ...node, left: magnify(node.left), right: magnify(node.right) };
}
