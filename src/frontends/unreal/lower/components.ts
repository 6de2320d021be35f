/** Numbers the nodes of a graph so that two get the same number when each can reach the other. Tarjan's algorithm. */
export function stronglyConnected<Node>(edges: ReadonlyMap<Node, ReadonlySet<Node>>): Map<Node, number> {
  const components = new Map<Node, number>();
  const order = new Map<Node, number>();
  const open: Node[] = [];
  // The search keeps its own stack, since a game's classes form chains thousands long.
  const path: { node: Node; index: number; lowest: number; next: Iterator<Node> }[] = [];
  const enter = (node: Node): void => {
    path.push({ node, index: order.size, lowest: order.size, next: (edges.get(node) ?? new Set<Node>()).values() });
    order.set(node, order.size);
    open.push(node);
  };

  for (const root of edges.keys()) {
    if (!order.has(root)) enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const step = top.next.next();
      if (!step.done) {
        const seen = order.get(step.value);
        if (seen === undefined) enter(step.value);
        else if (!components.has(step.value)) top.lowest = Math.min(top.lowest, seen);
        continue;
      }
      path.pop();
      const caller = path.at(-1);
      if (caller) caller.lowest = Math.min(caller.lowest, top.lowest);
      if (top.lowest === top.index)
        for (const node of open.splice(open.lastIndexOf(top.node))) components.set(node, top.index);
    }
  }
  return components;
}
