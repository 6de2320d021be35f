import { literal } from "../../../ir/build.js";
import { hasEffects } from "../../../ir/effects.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import { BOOL, INT, VOID, type Type } from "../../../ir/types.js";
import { constantValue } from "../../fold.js";
import { ENTITY } from "../../quantities.js";
import type { Body } from "../../script.js";
import type { Context } from "./context.js";
import { isA } from "./declarations.js";
import { Pruner, type Fact } from "./prune.js";
import { int, steps } from "./values.js";

/** What the level says in a game for one local player, at full detail. A word is a member of an enum. */
const LEVEL_FACTS = new Map<string, string | boolean>([
  ["NetMode", "NM_Standalone"],
  ["DetailMode", "DM_SuperHigh"],
  ["bHighDetailMode", true],
  ["bDropDetail", false],
  ["bAggressiveLOD", false],
  ["bStartup", false],
]);
/** Such a game keeps no statistics. */
const GAME_FACTS = new Map<string, boolean | null>([
  ["LocalLog", null],
  ["WorldLog", null],
  ["GameStats", null],
]);
const AUTHORITY = "ROLE_Authority";
const RELEVANCE = /^(?:Actor|Impact)?EffectIsRelevant$/i;

/** Stock fields that only steer replication. */
export const NETWORK_FIELD =
  /^(?:RemoteRole|b?Net[A-Z]\w+|b\w*Replicat\w+|bAlwaysRelevant|bOnlyRelevantToOwner|bForceNetUpdate|bTearOff|bSimFall|bClientAnim|bUpdateSimulatedPosition)$/;

/** Works out the tests of network and detail, so that what one local player never reaches is not ported. */
export class LocalGame {
  readonly #raiser: Context;

  readonly #pruner: Pruner;

  constructor(raiser: Context) {
    this.#raiser = raiser;
    const factOf = (node: Expression): Fact | undefined => {
      const fact = this.#factOf(node);
      return typeof fact === "string" ? raiser.declarations.enumValue(fact) : fact;
    };
    this.#pruner = new Pruner(factOf, (node) => raiser.declarations.constantOf(node));
  }

  prune(body: Body): Statement[] {
    return this.#pruner.prune(body, (test) => this.#note(test));
  }

  /** Undefined for a node that has nothing to do with either. */
  raise(node: Expression, wanted: Type | undefined): Expression | undefined {
    const [raiser, { span }, value] = [this.#raiser, node, this.#pruner.valueOf(node)];
    if (value !== undefined) {
      this.#note(node);
      return literal(value, value === null ? ENTITY : typeof value === "boolean" ? BOOL : INT, span);
    }
    if (node.kind === "binary" && (node.operator === "and" || node.operator === "or")) {
      const isIdle = (side: Expression): boolean => this.#pruner.valueOf(side) === (node.operator === "and");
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

  #factOf(node: Expression): Fact | undefined {
    if (node.kind === "call" && node.symbol.name === "BeyondViewDistance") return false;
    if (node.kind === "call" && !this.#raiser.family.anyVersion(node.symbol.name))
      return (RELEVANCE.test(node.symbol.name) && !node.arguments.some(hasEffects)) || undefined;
    if (node.kind !== "member" || hasEffects(node.object)) return undefined;
    if (this.#isRole(node)) return node.object.kind === "self" ? AUTHORITY : undefined;
    if (isA(node.object.type, "GameInfo")) return GAME_FACTS.get(node.symbol.name);
    return isA(node.object.type, "LevelInfo", "WorldInfo") ? LEVEL_FACTS.get(node.symbol.name) : undefined;
  }
}
