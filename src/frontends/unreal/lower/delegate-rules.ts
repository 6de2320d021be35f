import { CALLS } from "../../../engines/unreal/intrinsics.js";
import type { Expression } from "../../../ir/expressions.js";
import { typeName } from "../../../ir/types.js";
import type { FunctionEntity } from "../model/entities.js";
import { isUseOf, type Scope } from "./scope.js";

function functionOf({ program }: Scope, node: Expression): FunctionEntity | undefined {
  if (!isUseOf(node, CALLS.bind) && !isUseOf(node, CALLS.delegateOf)) return program.delegates.get(node.type)?.();
  const [holder, name] = node.arguments;
  const owner = program.classOf(holder.type);
  return owner && name?.kind === "literal"
    ? program.member(owner, "functions", String(name.value).toLowerCase())
    : undefined;
}

/** A function that is assigned to a delegate must take and give the same kinds of values. */
export function checkDelegate(scope: Scope, target: Expression, value: Expression): void {
  if (!scope.program.isStrict || target.type.kind !== "opaque") return;
  const [wanted, given] = [functionOf(scope, target), functionOf(scope, value)];
  if (!wanted?.syntax || !given?.syntax) return;
  const kinds = ({ symbol }: FunctionEntity): string =>
    [symbol.result, ...symbol.parameters.map(({ type }) => type)]
      .map(({ kind }) => (kind === "enum" ? "byte" : kind))
      .join();
  if (kinds(wanted) === kinds(given)) return;
  const parameters = wanted.symbol.parameters.map(({ type }) => typeName(type)).join(", ");
  scope.program.strictly(
    "signature",
    value.span,
    `${given.name} does not have the signature of ${wanted.name}(${parameters})`,
  );
}
