import { hasEffects } from "../../src/ir/effects.js";
import type { Assign, Binary, Expression } from "../../src/ir/expressions.js";
import { contains } from "../../src/ir/traverse.js";
import { arrow, at, dotted, infix, Level, list, primary, type Code } from "./code.js";
import type { ExpressionWriter } from "./expressions.js";
import { memberName } from "./names.js";
import { afterAssignment } from "./narrowing.js";
import { isNative, NATIVE } from "./operators.js";
import { quote } from "./text.js";

/** What is done with an assignment's result. An `index` that wraps round 32 bits is out of range anyway. */
export type Usage = "discarded" | "value" | "index";

/** A change to a place. `value` may ask for what the place holds. */
interface Change {
  readonly readsOld: boolean;
  readonly givesOld: boolean;
  value(old: () => Code): Code;
}

export function assignment(writer: ExpressionWriter, node: Assign, usage: Usage): Code {
  const code = shorthand(writer, node, usage) ?? longhand(writer, node, usage);
  // TypeScript does not see a write through `orDiscard` as one to the place.
  if (!contains(node.target, (part) => "guard" in part))
    writer.beliefs = afterAssignment(writer.beliefs, node.target, node.value);
  return code;
}

function longhand(writer: ExpressionWriter, { target, value, givesOld }: Assign, usage: Usage): Code {
  const code = store(writer, target, {
    readsOld: contains(value, ({ kind }) => kind === "current"),
    givesOld: givesOld === true && usage !== "discarded",
    value: (old) => writer.withCurrent(old, () => writer.value(value)),
  });
  return usage !== "discarded" && target.kind === "component" ? dotted(code, target.axis) : code;
}

/** `x++` and `x += y`, where they mean the same. */
function shorthand(writer: ExpressionWriter, node: Assign, usage: Usage): Code | undefined {
  const { target, value } = node;
  if (value.kind !== "binary" || value.left.kind !== "current" || !isPlain(target)) return undefined;
  const step = stepOf(value);
  const givesOld = node.givesOld && usage !== "discarded";
  const isInt = value.type.kind === "int" && !value.via;
  if (step && (isNative(writer, value) || (isInt && usage === "index"))) {
    const text = place(writer, target).text;
    return { text: usage === "discarded" || givesOld ? text + step + step : step + step + text, level: Level.prefix };
  }
  if (givesOld && step && isInt && !hasEffects(target)) {
    const undone = infix(longhand(writer, node, "discarded"), step === "+" ? "-" : "+", primary("1"), Level.sum);
    return infix(primary(`(${undone.text})`), "|", primary("0"), Level.bitOr);
  }
  if (givesOld || !isNative(writer, value) || value.type.kind === "bool") return undefined;
  if (contains(value.right, ({ kind }) => kind === "current")) return undefined;
  const text = `${place(writer, target).text} ${NATIVE[value.operator]?.[0]}= ${list([writer.value(value.right)])}`;
  return { text, level: Level.assignment };
}

function stepOf({ operator, right }: Binary): "+" | "-" | undefined {
  const amount = right.kind === "convert" && !right.via ? right.value : right;
  if (amount.kind !== "literal" || amount.value !== 1) return undefined;
  return operator === "add" ? "+" : operator === "subtract" ? "-" : undefined;
}

/** Whether the target can stand on the left of JavaScript's `=`. */
export function isPlain(target: Expression): boolean {
  return target.kind !== "component" && !(target.kind === "intrinsic" && target.intrinsic.setter);
}

export function store(writer: ExpressionWriter, target: Expression, change: Change): Code {
  if (target.kind === "component") {
    const value = (old: () => Code): Code =>
      primary(`{ ...${list([old()])}, ${target.axis}: ${list([change.value(() => dotted(old(), target.axis))])} }`);
    return store(writer, target.vector, { ...change, readsOld: true, value });
  }
  if (change.givesOld || (change.readsOld && hasEffects(target))) {
    const where = reference(writer, target);
    return writer.helper(
      change.givesOld ? "exchange" : "update",
      where,
      arrow(
        "old",
        change.value(() => primary("old")),
      ),
    );
  }
  const value = (): Code => change.value(() => writer.write(target));
  if (target.kind === "intrinsic" && target.intrinsic.setter) {
    return writer.intrinsic({ ...target, intrinsic: target.intrinsic.setter }, { inPlace: true, last: value });
  }
  return { text: `${place(writer, target).text} = ${list([value()])}`, level: Level.assignment };
}

/** Stores a value that is already written out. */
export function storeCode(writer: ExpressionWriter, target: Expression, value: Code): Code {
  return store(writer, target, { readsOld: false, givesOld: false, value: () => value });
}

/** A target, or a struct or array that holds one, written so that a null on the way drops the write. */
export function place(writer: ExpressionWriter, node: Expression): Code {
  switch (node.kind) {
    case "member":
      return dotted(owner(writer, node.object, node.guard !== undefined), memberName(node.symbol.name));
    case "element":
      return primary(`${at(Level.primary, place(writer, node.array))}[${writer.index(node.index).text}]`);
    case "intrinsic":
      return writer.intrinsic(node, { inPlace: true });
    default:
      return writer.write(node);
  }
}

export function owner(writer: ExpressionWriter, object: Expression, guarded: boolean): Code {
  if (guarded) return writer.helper("orDiscard", writer.receiver(object));
  return object.type.kind === "struct" || object.type.kind === "array"
    ? place(writer, object)
    : writer.receiver(object);
}

/** A `Ref` to the target. */
export function reference(writer: ExpressionWriter, target: Expression): Code {
  if (target.kind === "variable" && writer.isBoxed(target.symbol)) return primary(writer.nameOf(target.symbol));
  if (target.kind === "element") return writer.helper("refTo", place(writer, target.array), writer.index(target.index));
  if (target.kind === "member") {
    const key = primary(quote(memberName(target.symbol.name)));
    return writer.helper("refTo", owner(writer, target.object, target.guard !== undefined), key);
  }
  const incoming = contains(target, (node) => node.kind === "variable" && node.symbol.name === "value")
    ? "value$"
    : "value";
  const set = storeCode(writer, target, primary(incoming));
  return writer.helper("refBy", arrow("", writer.write(target)), arrow(incoming, set));
}
