import { commandsNamed } from "../../../engines/mohaa/classes.js";
import * as mohaa from "../../../engines/mohaa/intrinsics.js";
import { use } from "../../../ir/build.js";
import { hasEffects } from "../../../ir/effects.js";
import type { Binary, Expression, IntrinsicUse } from "../../../ir/expressions.js";
import { NUMBER } from "../../../ir/types.js";
import { isUseOf } from "./slots.js";

const { add } = mohaa.OPERATORS;
/** The runtime reads these commands' arguments itself, or passes them on to a label. */
const KEEPS_VALUES = /^(?:spawn|send|entity|strncpy|flag_\w+|\w*print\w*)$/;

/** The runtime rounds a fraction in a dynamic place whenever it reads it. */
function unrounded(node: Expression): Expression {
  return node.kind === "literal" && node.type.kind === "float" ? { ...node, type: NUMBER } : node;
}

/** An argument of something that rounds it anyway. */
function roundedLater(node: Expression): Expression {
  return node.kind === "binary" && !node.via && node.type.kind === "float" ? { ...node, exact: true } : node;
}

/** An order is the same for 2.0 and for 2. */
function ordered(node: Expression): Expression {
  const value = node.kind === "convert" && node.via === mohaa.BOX_FLOAT ? node.value : node;
  return value.kind === "literal" && Math.abs(Number(value.value)) < 2 ** 24 ? value : node;
}

/** A host gets 1.0 and 1 as the same number, unless the command takes a text there or stores the value in a field. */
function hostArguments({ intrinsic, arguments: args }: IntrinsicUse): Expression[] {
  const first = intrinsic.access === "receiver" ? 1 : 0;
  const commands = commandsNamed(intrinsic.name);
  const isNumeric = (index: number): boolean =>
    args.length > first + 1 &&
    commands.every(({ parameters }) => /^(?:int|float|any)$/.test(parameters[index - first]?.kind ?? "any"));
  return args.map((node, index) => {
    const isBoxed = node.kind === "convert" && node.via === mohaa.BOX_FLOAT && node.value.kind === "literal";
    return isBoxed && isNumeric(index) ? node.value : node;
  });
}

function intrinsicUse(node: IntrinsicUse): Expression {
  const { intrinsic } = node;
  const [first] = node.arguments;
  if (intrinsic.operation === "wait") return { ...node, arguments: node.arguments.map(roundedLater) };
  if (intrinsic === mohaa.TELL && isUseOf(first, mohaa.TARGET)) {
    const [name] = first.arguments;
    const isName = name?.kind === "literal" && typeof name.value === "string" && !name.value.startsWith("$");
    return isName ? { ...node, arguments: [name] } : node;
  }
  const isCommand = intrinsic.host && !intrinsic.property && !KEEPS_VALUES.test(intrinsic.name);
  return isCommand ? { ...node, arguments: hostArguments(node) } : node;
}

function operation(node: Binary): Expression {
  const { left, right, via, span } = node;
  if (via === mohaa.INCREMENT || via === mohaa.DECREMENT) return use(via, [left], span);
  if (via?.result.kind === "bool" && node.operator !== "equal")
    return { ...node, left: ordered(left), right: ordered(right) };
  if (via === add) {
    const isChain = isUseOf(left, add) && !hasEffects(right);
    return use(add, [...(isChain ? left.arguments : [left]), right], span);
  }
  // No array is so long that a small step from its size overflows.
  const isSmallStep = right.kind === "literal" && Math.abs(Number(right.value)) < 2 ** 30;
  const isSum = !via && node.type.kind === "int" && (node.operator === "add" || node.operator === "subtract");
  const isSize = isUseOf(left, mohaa.SIZE) || isUseOf(left, mohaa.OWN_SIZE);
  return isSum && isSmallStep && isSize ? { ...node, exact: true } : node;
}

/** The same expression in fewer calls. Its operands have been shortened already. */
export function shorten(node: Expression): Expression {
  switch (node.kind) {
    case "intrinsic":
      return intrinsicUse(node);
    case "binary":
      return operation(node);
    case "convert":
      return node.via === mohaa.BOX_FLOAT ? { ...node, value: roundedLater(node.value) } : node;
    case "assign":
      return node.target.type.kind === "dynamic" ? { ...node, value: unrounded(node.value) } : node;
    case "startThread": {
      const types = node.callee.type.kind === "function" ? node.callee.type.parameters : [];
      const args = node.arguments.map((value, index) => (types[index]?.kind === "float" ? value : unrounded(value)));
      return { ...node, arguments: args };
    }
    default:
      return node;
  }
}
