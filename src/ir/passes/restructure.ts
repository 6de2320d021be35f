import { holdsLabel, canComplete, jumpsTo } from "../effects.js";
import type { Statement } from "../statements.js";
import type { Label } from "../symbols.js";
import { eachStatement, mapBodies, rewriteStatements } from "../traverse.js";
import { asDispatchLoop } from "./dispatch.js";
import { InwardJumps, TooTangled } from "./inward-jumps.js";

type Body = readonly Statement[];

/** More would nest blocks beyond reading. */
const MOST_LABELS = 60;

/**
 * Removes every `goto` and `label` from a function's body, and leaves the author's own structure as it is. A jump
 * back becomes a loop, a jump forward leaves a block, and a jump into a statement goes by way of a flag.
 * Only a tangle that would need many flags becomes a dispatch loop.
 * Declarations must stand before the first label and the first `goto`.
 */
export function restructure(body: Body): Body {
  if (!body.some(holdsLabel)) return body;
  const inward = new InwardJumps();
  const live = withoutDeadCode(body);
  try {
    if (gotoTargets(live).size > MOST_LABELS) throw new TooTangled();
    const result = structureList(live, inward);
    return [...inward.declarations(), ...result];
  } catch (failure) {
    if (!(failure instanceof TooTangled)) throw failure;
    return asDispatchLoop(live);
  }
}

function gotoTargets(body: Body): Set<Label> {
  const targets = new Set<Label>();
  eachStatement(body, (node) => node.kind === "goto" && targets.add(node.target));
  return targets;
}

function unmark(node: Statement): Statement | Body {
  return node.comments ? { kind: "empty", span: node.span, comments: node.comments } : [];
}

/**
 * Drops labels that nothing jumps to, with the code that only they led to, which belongs to another entry. What lies
 * between a `goto` and the next label goes too.
 */
function withoutDeadCode(body: Body): Body {
  const targets = gotoTargets(body);
  const prune = (list: Body): Body => {
    let [isReached, skipping] = [true, false];
    return list.flatMap((original) => {
      if (original.kind === "label" && !targets.has(original.label)) {
        skipping ||= !isReached;
        return skipping ? [] : unmark(original);
      }
      const node = mapBodies(original, prune);
      const isEntered = holdsLabel(node);
      if (skipping && !isEntered) return node.kind === "declare" ? node : [];
      skipping = node.kind === "goto";
      isReached = (isReached || isEntered) && canComplete([node]);
      return node;
    });
  };
  const pruned = prune(body);
  return gotoTargets(pruned).size < targets.size ? withoutDeadCode(pruned) : pruned;
}

function structureList(original: Body, inward: InwardJumps): Body {
  if (!original.some(holdsLabel)) return original;
  let list = inward.reroute(original);
  for (let looped = formLoop(list); looped; looped = formLoop(list)) list = inward.reroute(looped);
  for (let blocked = formBlock(list); blocked; blocked = formBlock(list)) list = blocked;
  return list.map((node) => mapBodies(node, (inner) => structureList(inner, inward)));
}

function retarget(body: Body, label: Label, kind: "break" | "continue"): Statement[] {
  return rewriteStatements(body, (node) => (node.kind === "goto" && node.target === label ? { ...node, kind } : node));
}

/** Wraps the first label that is jumped back to, with all its jumps, in a loop. Undefined if there is none. */
function formLoop(list: Body): Body | undefined {
  const lastJump = new Map(list.flatMap((node, index) => [...gotoTargets([node])].map((to) => [to, index] as const)));
  const reach = (node: Statement | undefined): number =>
    node?.kind === "label" ? (lastJump.get(node.label) ?? -1) : -1;
  const first = list.findIndex((node, index) => reach(node) > index);
  const mark = list[first];
  if (mark?.kind !== "label") return undefined;
  let last = first;
  for (let index = first; index <= last; index++) last = Math.max(last, reach(list[index]));

  const { label, span } = mark;
  const body = retarget(list.slice(first + 1, last + 1), label, "continue");
  const final = body.at(-1);
  if (final?.kind === "continue" && final.target === label) body.splice(-1, 1, ...[unmark(final)].flat());
  else if (canComplete(body)) body.push({ kind: "break", target: label, span });
  const before = list.slice(0, first);
  // Forward jumps to the same place need a label of their own, outside the loop.
  const entry: Label = { name: `to_${label.name}` };
  const entering = rewriteStatements(before, (n) =>
    n.kind === "goto" && n.target === label ? { ...n, target: entry } : n,
  );
  return [
    ...entering,
    ...(jumpsTo(before, "goto", label) ? [{ kind: "label", label: entry, span } as const] : []),
    { kind: "loop", label, body, span, comments: mark.comments },
    ...list.slice(last + 1),
  ];
}

/** Wraps what lies between the first label and the first jump to it in a block. Undefined if there is no label. */
function formBlock(list: Body): Body | undefined {
  const end = list.findIndex((node) => node.kind === "label");
  const mark = list[end];
  if (mark?.kind !== "label") return undefined;
  const { label, span } = mark;
  const final = list[end - 1];
  const before =
    final?.kind === "goto" && final.target === label
      ? list.slice(0, end - 1).concat(unmark(final))
      : list.slice(0, end);
  const after = [unmark(mark), ...list.slice(end + 1)].flat();
  const start = before.findIndex((node) => jumpsTo([node], "goto", label));
  if (start < 0) return [...before, ...after];
  const body = retarget(before.slice(start), label, "break");
  return [...before.slice(0, start), { kind: "block", label, body, span }, ...after];
}
