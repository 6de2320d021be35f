import type { Expression, Literal } from "../../src/ir/expressions.js";
import { isNullable, isNumeric, isText } from "../../src/ir/types.js";

// After `if (state === 1)` or `target = null`, TypeScript believes that nothing else can be there, even once a call
// or a wait has changed it, and refuses `state === 2` or `target?.name`. This follows what it believes, so that a
// type assertion is written in just those places.

type Constant = Literal["value"];
/** The values that TypeScript thinks possible, for each reference it has narrowed. Undefined where nothing runs. */
export type Beliefs = ReadonlyMap<string, readonly Constant[]> | undefined;

export const NO_BELIEFS: Beliefs = new Map();

/** Stands for all values of the type, other than a string, to which an assignment has narrowed a dynamic place. */
export const NOT_TEXT = NaN;

/** Looks through conversions that write no code. */
export function bare(node: Expression): Expression {
  if (node.kind !== "convert" || node.via) return node;
  const [from, to] = [node.value.type, node.type];
  const isSilent = isNumeric(from)
    ? isNumeric(to)
    : from.kind === to.kind || (from.kind !== "bool" && to.kind === "name");
  return isSilent ? bare(node.value) : node;
}

/** Names what TypeScript calls a reference: a variable, or a path of properties from one. */
export function referenceKey(expression: Expression): string | undefined {
  const node = bare(expression);
  const within = (owner: Expression | undefined, part: string | undefined): string | undefined => {
    const key = owner && referenceKey(owner);
    return key && part && `${key}${part}.`;
  };
  switch (node.kind) {
    case "self":
      return "this.";
    case "variable":
    case "typeValue":
      return `${node.symbol.name}.`;
    case "member":
      return within(node.object, node.symbol.name);
    case "component":
      return within(node.vector, node.axis);
    case "element":
      return within(node.array, node.index.kind === "literal" ? String(node.index.value) : referenceKey(node.index));
    case "intrinsic": {
      const { property, access, name } = node.intrinsic;
      return !property ? undefined : access === "import" ? `${name}.` : within(node.arguments[0], name);
    }
    default:
      return undefined;
  }
}

/** What TypeScript takes the possible values to be, if it thinks they are only a few constants. */
export function believed(beliefs: Beliefs, expression: Expression): readonly Constant[] | undefined {
  const node = bare(expression);
  if (node.kind === "literal") return [node.value];
  if (node.kind === "assign") return believed(beliefs, node.value);
  if (node.kind === "conditional") {
    const [then, otherwise] = [believed(beliefs, node.then), believed(beliefs, node.otherwise)];
    return then && otherwise && [...then, ...otherwise];
  }
  return beliefs?.size ? beliefs.get(referenceKey(node) ?? "") : undefined;
}

export function join(a: Beliefs, b: Beliefs): Beliefs {
  if (!a || !b || a === b) return a ?? b;
  return new Map(
    [...a].flatMap(([key, values]) => (b.has(key) ? [[key, [...new Set([...values, ...(b.get(key) ?? [])])]]] : [])),
  );
}

function believing(beliefs: Beliefs, node: Expression, values: readonly Constant[] | undefined): Beliefs {
  const key = beliefs && values && referenceKey(node);
  return key ? new Map(beliefs).set(key, values) : beliefs;
}

function narrowedBy(beliefs: Beliefs, value: Expression): readonly Constant[] | undefined {
  if (value.kind === "conditional") return narrowedBy(beliefs, value.then) && narrowedBy(beliefs, value.otherwise);
  if (isText(value.type) || (value.kind === "literal" && value.type.kind === "dynamic")) return undefined;
  const isMade = value.kind === "convert" || (value.kind === "intrinsic" && value.intrinsic.effect === "pure");
  const isOperator = value.kind === "intrinsic" && value.intrinsic.parameters.length > 0;
  return value.type.kind !== "dynamic" || (isMade && !isOperator) ? [NOT_TEXT] : believed(beliefs, value);
}

export function afterAssignment(beliefs: Beliefs, target: Expression, value: Expression | undefined): Beliefs {
  const key = beliefs?.size && referenceKey(target);
  const kept = key ? new Map([...beliefs].filter(([known]) => !known.startsWith(key))) : beliefs;
  if (value && target.type.kind === "dynamic") return believing(kept, target, narrowedBy(beliefs, value));
  const narrows = value && (target.type.kind === "bool" || isNullable(target.type));
  return narrows ? believing(kept, target, believed(beliefs, value)) : kept;
}

/** The beliefs where `left` and `right` are known to be equal, or to differ. */
export function assumingEqual(beliefs: Beliefs, left: Expression, right: Expression, equal: boolean): Beliefs {
  const [subject, other] = bare(left).kind === "literal" ? [right, left] : [left, right];
  const values = believed(beliefs, other);
  if (equal || !values) return believing(beliefs, subject, values);
  const possible = believed(beliefs, subject) ?? (subject.type.kind === "bool" ? [true, false] : undefined);
  return believing(
    beliefs,
    subject,
    possible?.filter((value) => !values.includes(value)),
  );
}

export function assuming(beliefs: Beliefs, condition: Expression, holds: boolean): Beliefs {
  if ("via" in condition && condition.via) return beliefs;
  switch (condition.kind) {
    case "unary":
      return assuming(beliefs, condition.operand, !holds);
    case "convert": {
      const { value } = condition;
      if (!holds && isNullable(value.type)) return believing(beliefs, value, [null]);
      return believing(
        beliefs,
        value,
        believed(beliefs, value)?.filter((constant) => Boolean(constant) === holds),
      );
    }
    case "binary": {
      const { operator, left, right } = condition;
      if (operator === "equal" || operator === "notEqual") {
        return assumingEqual(beliefs, left, right, holds === (operator === "equal"));
      }
      const isAnd = operator === "and" || operator === "eagerAnd";
      if (!isAnd && operator !== "or" && operator !== "eagerOr") return beliefs;
      const throughBoth = assuming(assuming(beliefs, left, isAnd), right, holds);
      // The left side alone may have decided; it then adds nothing to what both ways agree on, bar `a === 1 || a === 2`.
      if (holds === isAnd) return throughBoth;
      return throughBoth?.size ? join(assuming(beliefs, left, holds), throughBoth) : throughBoth;
    }
    default:
      return believing(beliefs, condition, [holds]);
  }
}
