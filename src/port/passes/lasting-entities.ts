import type { VariableSymbol } from "../../ir/symbols.js";
import { eachExpression } from "../../ir/traverse.js";
import type { Script } from "../script.js";
import type { Role } from "../setting.js";

const REMOVING = ["remove", "removeAfter", "kill", "damage"];

function lasts({ fixture, uses, events }: Role): boolean {
  const isMortal = fixture.health !== undefined || /^(player|character|item|projectile)$/.test(fixture.kind);
  const isUsedUp = fixture.trigger !== undefined && Number.isFinite(fixture.trigger.uses);
  const isCarried = fixture.parent !== undefined || uses.has("attach");
  // A script that asks whether it is there, or listens for its end, knows something that we do not.
  const isDoubted = uses.has("exists") || events.has("removed") || events.has("killed");
  return !isMortal && !isUsedUp && !isCarried && !isDoubted && !REMOVING.some((use) => uses.has(use));
}

/** The globals that hold one entity for as long as the level lasts, so that a rule need not look whether it is there. */
export function lastingEntities({ cast, functions }: Script): Set<VariableSymbol> {
  const lasting = new Set([...(cast?.roles.values() ?? [])].filter(lasts).flatMap(({ variables }) => variables));
  for (const { body } of functions)
    eachExpression(
      body,
      (node) => node.kind === "assign" && node.target.kind === "variable" && lasting.delete(node.target.symbol),
    );
  return lasting;
}
