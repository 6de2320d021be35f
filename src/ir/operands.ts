import type { Expression, NullGuard } from "./expressions.js";

export type Change<T> = (node: T) => T;

// Every pass spends much of its time here. So a walk makes no lists, and a change copies only the nodes that it alters.

/** Whether an operand passes the test, which sees them in the order they are evaluated. A lambda's body is none. */
export function someOperand(node: Expression, test: (operand: Expression) => boolean): boolean {
  switch (node.kind) {
    case "variable":
    case "literal":
    case "self":
    case "current":
    case "lambda":
      return false;
    case "member":
      return test(node.object) || passes(node.guard?.fallback, test);
    case "binary":
      return test(node.left) || test(node.right);
    case "assign":
      return test(node.target) || test(node.value);
    case "call":
      return passes(node.receiver, test) || node.arguments.some(test) || passes(node.guard?.fallback, test);
    case "intrinsic":
      return node.arguments.some(test) || passes(node.guard?.fallback, test);
    case "convert":
    case "copy":
      return test(node.value);
    case "element":
      return test(node.array) || test(node.index);
    case "unary":
      return test(node.operand);
    case "vector":
    case "array":
    case "sequence":
      return node.elements.some(test);
    case "record":
      return node.entries.some(({ value }) => test(value));
    case "component":
      return test(node.vector);
    case "conditional":
      return test(node.condition) || test(node.then) || test(node.otherwise);
    case "reference":
      return test(node.target);
    case "invoke":
      return test(node.callee) || node.arguments.some(test);
    case "startThread":
      return node.context.some(test) || test(node.callee) || node.arguments.some(test);
    case "functionValue":
      return passes(node.receiver, test);
    case "typeValue":
      return passes(node.table, test);
  }
}

function passes(node: Expression | undefined, test: (node: Expression) => boolean): boolean {
  return node !== undefined && test(node);
}

export function operandsOf(node: Expression): readonly Expression[] {
  const operands: Expression[] = [];
  someOperand(node, (operand) => operands.push(operand) < 0);
  return operands;
}

/** Like `map`, but gives the list itself if no item changes. */
export function mapShared<T>(items: readonly T[], change: Change<T>): readonly T[] {
  let copy: T[] | undefined;
  items.forEach((item, index) => {
    const changed = change(item);
    if (changed !== item) (copy ??= items.slice())[index] = changed;
  });
  return copy ?? items;
}

function mapGuard(guard: NullGuard | undefined, change: Change<Expression>): NullGuard | undefined {
  const fallback = guard?.fallback && change(guard.fallback);
  return fallback && fallback !== guard?.fallback ? { fallback } : guard;
}

/** The node with each operand changed, in the order of `operandsOf`; the same node if none is. */
export function mapOperands(node: Expression, change: Change<Expression>): Expression {
  switch (node.kind) {
    case "variable":
    case "literal":
    case "self":
    case "current":
    case "lambda":
      return node;
    case "member": {
      const object = change(node.object);
      const guard = mapGuard(node.guard, change);
      return object === node.object && guard === node.guard ? node : { ...node, object, ...(guard && { guard }) };
    }
    case "binary": {
      const left = change(node.left);
      const right = change(node.right);
      return left === node.left && right === node.right ? node : { ...node, left, right };
    }
    case "assign": {
      const target = change(node.target);
      const value = change(node.value);
      return target === node.target && value === node.value ? node : { ...node, target, value };
    }
    case "call": {
      const receiver = node.receiver && change(node.receiver);
      const args = mapShared(node.arguments, change);
      const guard = mapGuard(node.guard, change);
      if (receiver === node.receiver && args === node.arguments && guard === node.guard) return node;
      return { ...node, ...(receiver && { receiver }), arguments: args, ...(guard && { guard }) };
    }
    case "intrinsic": {
      const args = mapShared(node.arguments, change);
      const guard = mapGuard(node.guard, change);
      if (args === node.arguments && guard === node.guard) return node;
      return { ...node, arguments: args, ...(guard && { guard }) };
    }
    case "convert":
    case "copy": {
      const value = change(node.value);
      return value === node.value ? node : { ...node, value };
    }
    case "element":
      return withParts(node, { array: change(node.array), index: change(node.index) });
    case "unary":
      return withParts(node, { operand: change(node.operand) });
    case "vector":
    case "array":
    case "sequence":
      return withParts(node, { elements: mapShared(node.elements, change) });
    case "record":
      return withParts(node, {
        entries: mapShared(node.entries, (entry) => withParts(entry, { value: change(entry.value) })),
      });
    case "component":
      return withParts(node, { vector: change(node.vector) });
    case "conditional":
      return withParts(node, {
        condition: change(node.condition),
        then: change(node.then),
        otherwise: change(node.otherwise),
      });
    case "reference":
      return withParts(node, { target: change(node.target) });
    case "invoke":
      return withParts(node, { callee: change(node.callee), arguments: mapShared(node.arguments, change) });
    case "startThread":
      return withParts(node, {
        context: mapShared(node.context, change),
        callee: change(node.callee),
        arguments: mapShared(node.arguments, change),
      });
    case "functionValue":
      return node.receiver ? withParts(node, { receiver: change(node.receiver) }) : node;
    case "typeValue":
      return node.table ? withParts(node, { table: change(node.table) }) : node;
  }
}

/** The node with these parts; the same node if it has them already. */
export function withParts<T extends object>(node: T, parts: NoInfer<Partial<T>>): T {
  for (const key in parts) if (parts[key] !== node[key]) return { ...node, ...parts };
  return node;
}
