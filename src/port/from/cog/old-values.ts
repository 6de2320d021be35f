import type { Module } from "../../../ir/declarations.js";
import type { Assign, Expression, IntrinsicUse } from "../../../ir/expressions.js";
import { eachModuleExpression } from "../../../ir/traverse.js";
import { VOID, type Type } from "../../../ir/types.js";
import type { Raiser } from "../../raiser.js";
import { unconverted } from "../../values.js";

// Some verbs give what they have replaced. Their rules give 0, since few scripts look.

const CEL_VERBS = /^Set(?:Wall|Surface)Cel$/;
const UNASKABLE: Readonly<Record<string, string>> = { SetSurfaceMat: "material", SetThingModel: "model" };

/** Its result only goes to a symbol that nothing reads. */
function isThrownAway(call: IntrinsicUse, module: Module): boolean {
  const nodes: Expression[] = [];
  eachModuleExpression(module, (node) => nodes.push(node));
  const stores = nodes.filter((node): node is Assign => node.kind === "assign");
  const place = stores.find(({ value }) => unconverted(value) === call)?.target;
  if (!place || !("symbol" in place)) return false;
  const written = new Set<Expression>(stores.map(({ target }) => target));
  return nodes.every((node) => !("symbol" in node) || node.symbol !== place.symbol || written.has(node));
}

/** Undefined for any other verb, and where the result is not used. */
export function raiseOldValue(raiser: Raiser, node: IntrinsicUse, name: string, wanted: Type): Expression | undefined {
  const [isCel, lost] = [CEL_VERBS.test(name), UNASKABLE[name]];
  const { ledger, mappings, module } = raiser.request;
  if (wanted === VOID || !(isCel || lost) || mappings?.rules(name).length || isThrownAway(node, module))
    return undefined;
  const { span, intrinsic } = node;
  const args = node.arguments.slice(intrinsic.access === "receiver" ? 1 : 0);
  const done = raiser.call(isCel ? "swapCel" : name, args, span, wanted);
  if (lost) ledger.note(span, "call", name, "manual", `it gives nothing, and in its own game the old ${lost}`);
  else ledger.carry(span, "call", name);
  return done;
}
