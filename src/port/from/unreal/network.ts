import { literal } from "../../../ir/build.js";
import { canComplete, hasEffects, holdsLabel } from "../../../ir/effects.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import { mapOperands } from "../../../ir/traverse.js";
import { BOOL, INT, VOID, type Type } from "../../../ir/types.js";
import { constantValue } from "../../fold.js";
import { ENTITY } from "../../quantities.js";
import type { Body } from "../../script.js";
import type { Context } from "./context.js";
import { isA } from "./declarations.js";
import { int, steps } from "./values.js";

/** What the level says in a game for one local player, at full detail. A word is a member of an enum. */
const LEVEL_FACTS = new Map<string, string | boolean>([
  ["NetMode", "NM_Standalone"],
  ["DetailMode", "DM_SuperHigh"],
  ["bHighDetailMode", true],
  ["bDropDetail", false],
  ["bAggressiveLOD", false],
]);
const AUTHORITY = "ROLE_Authority";
const RELEVANCE = /^(?:Actor|Impact)?EffectIsRelevant$/i;

/** Stock fields that only steer replication. */
export const NETWORK_FIELD =
  /^(?:RemoteRole|b?Net[A-Z]\w+|b\w*Replicat\w+|bAlwaysRelevant|bOnlyRelevantToOwner|bForceNetUpdate|bTearOff|bSimFall|bClientAnim|bUpdateSimulatedPosition)$/;

/** What the engine calls only on a client, or to load assets ahead of their use. */
export const UNNOTICED_EVENT =
  /^(?:P(?:re|ost)NetReceive|ReplicatedEvent|TornOff|ClientSideTouch|ClientTrigger|StaticPrecache|UpdatePrecache\w+)$/i;

/** Works out the tests of network and detail, so that what one local player never reaches is not ported. */
export class LocalGame {
  readonly #raiser: Context;

  constructor(raiser: Context) {
    this.#raiser = raiser;
  }

  /** The statements that can run. An `if` that is decided gives way to its branch. */
  prune(body: Body): Statement[] {
    const kept: Statement[] = [];
    for (const [index, node] of body.entries()) {
      const holds = node.kind === "if" && !holdsLabel(node) ? this.#valueOf(node.condition) : undefined;
      if (node.kind !== "if" || holds === undefined) {
        kept.push(node);
        continue;
      }
      this.#note(node.condition);
      const branch = this.prune((holds ? node.then : node.otherwise) ?? []);
      if (node.comments && branch.length > 0) kept.push({ kind: "empty", span: node.span, comments: node.comments });
      kept.push(...branch);
      if (!canComplete(branch) && !body.slice(index).some(holdsLabel)) break;
    }
    return kept;
  }

  /** Undefined for a node that has nothing to do with either. */
  raise(node: Expression, wanted: Type | undefined): Expression | undefined {
    const [raiser, { span }, value] = [this.#raiser, node, this.#valueOf(node)];
    if (value !== undefined) {
      this.#note(node);
      return literal(value, typeof value === "boolean" ? BOOL : INT, span);
    }
    if (node.kind === "binary" && (node.operator === "and" || node.operator === "or")) {
      const isIdle = (side: Expression): boolean => this.#valueOf(side) === (node.operator === "and");
      const rest = isIdle(node.left) ? node.right : isIdle(node.right) ? node.left : undefined;
      return rest && raiser.as(rest, BOOL);
    }
    const authority = raiser.declarations.enumValue(AUTHORITY);
    if (authority === undefined) return undefined;
    if (node.kind === "member" && this.#isRole(node)) {
      const condition = raiser.use("exists", [raiser.as(node.object, ENTITY)], span);
      return { kind: "conditional", condition, then: int(authority, span), otherwise: int(0, span), type: INT, span };
    }
    if (node.kind !== "assign" || !this.#isRole(node.target)) return undefined;
    const isKept = constantValue(raiser.declarations.constantOf(node.value)) === authority;
    return isKept && wanted === VOID && !hasEffects(node.target)
      ? steps([], span)
      : raiser.manual(span, "every actor is the authority in a port, so `Role` cannot change", INT);
  }

  #note({ span }: Expression): void {
    this.#raiser.request.ledger.carry(span, "language", "network or detail test", [
      "the game is taken to be for one local player, at full detail",
    ]);
  }

  #isRole(node: Expression): boolean {
    if (node.kind !== "member" || node.symbol.name !== "Role") return false;
    return isA(node.object.type, "Actor") && !this.#raiser.declarations.fields.has(node.symbol);
  }

  #factOf(node: Expression): string | boolean | undefined {
    if (node.kind === "call" && !this.#raiser.family.anyVersion(node.symbol.name))
      return (RELEVANCE.test(node.symbol.name) && !node.arguments.some(hasEffects)) || undefined;
    if (node.kind !== "member" || hasEffects(node.object)) return undefined;
    if (this.#isRole(node)) return node.object.kind === "self" ? AUTHORITY : undefined;
    return isA(node.object.type, "LevelInfo", "WorldInfo") ? LEVEL_FACTS.get(node.symbol.name) : undefined;
  }

  /** The value of a node that follows from those facts, and that changes nothing. */
  #valueOf(node: Expression): number | boolean | undefined {
    const { declarations } = this.#raiser;
    const fact = this.#factOf(node);
    if (fact !== undefined) return typeof fact === "string" ? declarations.enumValue(fact) : fact;
    if (node.kind === "binary" && (node.operator === "and" || node.operator === "or")) {
      const [decisive, left] = [node.operator === "or", this.#valueOf(node.left)];
      if (left === decisive) return decisive;
      const right = this.#valueOf(node.right);
      return left !== undefined || (right === decisive && !hasEffects(node.left)) ? right : undefined;
    }
    if (node.kind !== "binary" && node.kind !== "unary" && node.kind !== "convert") return undefined;
    const known: unknown[] = [];
    const named = (part: Expression): Expression =>
      part.kind === "convert" ? mapOperands(part, named) : declarations.constantOf(part);
    const settled = mapOperands(node, (part) => {
      const value = this.#valueOf(part);
      if (value === undefined) return named(part);
      known.push(value);
      return literal(value, part.type, part.span);
    });
    const value = known.length > 0 && !("via" in node && node.via) ? constantValue(settled) : undefined;
    return typeof value === "number" || typeof value === "boolean" ? value : undefined;
  }
}
