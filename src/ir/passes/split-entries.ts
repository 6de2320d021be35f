import type { Span } from "../../source/source-file.js";
import { canComplete } from "../effects.js";
import type { Comments, Statement } from "../statements.js";
import type { Label } from "../symbols.js";
import { eachStatement, rewriteStatements } from "../traverse.js";

type Body = readonly Statement[];

export interface Entry {
  readonly label: Label;
  readonly span: Span;
  /** Those of its label. */
  readonly comments: Comments | undefined;
  /** Still has its `goto`s: declare its locals, then `restructure` it. */
  readonly body: Body;
}

export interface EntryRules {
  /** Whether the label is entered from outside, and so needs a function. */
  isEntry(label: Label): boolean;
  /** Statements that run the function of `to` and then return; undefined where its code must be repeated instead. */
  handOver(to: Label, span: Span, from: Label): Body | undefined;
}

/** The code from one top-level entry label to the next. */
interface Segment {
  readonly index: number;
  readonly head: Label | undefined;
  readonly body: Statement[];
  readonly jumps: Set<Label>;
}

/**
 * Cuts code that is entered at labels into one function body for each entry. Running or jumping into another entry
 * becomes a call. Code is repeated only where a call would not do: a jump into the middle of another entry's code,
 * or a cycle of jumps, which would grow the stack for ever. Code before the first entry belongs to none.
 */
export function splitEntries(code: Body, rules: EntryRules): Entry[] {
  const segments = cut(code, rules);
  const homes = new Map<Label, Segment>();
  const marks: (Statement & { kind: "label" })[] = [];
  for (const segment of segments) {
    eachStatement(segment.body, (node) => {
      if (node.kind === "goto") segment.jumps.add(node.target);
      if (node.kind === "label") homes.set(node.label, segment);
      if (node.kind === "label" && rules.isEntry(node.label)) marks.push(node);
    });
  }

  const reach = (start: Segment, follows: (label: Label) => boolean): Set<Segment> => {
    const reached = new Set([start]);
    for (const { jumps } of reached) {
      for (const label of jumps) if (follows(label)) reached.add(homes.get(label) ?? start);
    }
    return reached;
  };

  const markSpans = new Set(marks.map(({ span }) => span));
  return marks.flatMap(({ label, span, comments }) => {
    const home = homes.get(label);
    if (!home) return [];
    const canCall = (to: Label): boolean => {
      const target = homes.get(to);
      if (target?.head !== to || reach(target, () => true).has(home)) return false;
      return rules.handOver(to, span, label) !== undefined;
    };
    const parts = reach(home, (to) => !canCall(to));
    const own = [...parts].sort((a, b) => a.index - b.index);
    const jump: Body = own[0]?.head === label ? [] : [{ kind: "goto", target: label, span }];
    const body = rewriteStatements([...jump, ...own.flatMap((segment) => segment.body)], (node) => {
      if (node.kind === "label" && node.label === label) return { ...node, comments: undefined };
      if (node.kind !== "goto" || parts.has(homes.get(node.target) ?? home)) return node;
      const [first, ...rest] = rules.handOver(node.target, node.span, label) ?? [];
      const isFall = markSpans.has(node.span);
      const remarks = node.comments ?? first?.comments ?? (isFall ? { trailing: "falls through" } : undefined);
      return first ? [{ ...first, comments: remarks }, ...rest] : node;
    });
    return [{ label, span, comments, body }];
  });
}

/** Every segment ends in a jump or a return, so they can be put together in any selection. */
function cut(code: Body, rules: EntryRules): Segment[] {
  let current: Segment = { index: 0, head: undefined, body: [], jumps: new Set() };
  const segments = [current];
  for (const node of code) {
    if (node.kind === "label" && rules.isEntry(node.label)) {
      if (canComplete(current.body)) current.body.push({ kind: "goto", target: node.label, span: node.span });
      segments.push((current = { index: segments.length, head: node.label, body: [], jumps: new Set() }));
    }
    current.body.push(node);
  }
  return segments;
}

/** Drops a `return` without a value where the function would end anyway. */
export function withoutFinalReturn(body: Body): Body {
  const index = body.findLastIndex((node) => node.kind !== "empty");
  const last = body[index];
  if (last?.kind !== "return" || last.value) return body;
  const { leading, trailing } = last.comments ?? {};
  const remains: Body = leading || trailing ? [{ kind: "empty", span: last.span, comments: last.comments }] : [];
  return [...body.slice(0, index), ...remains, ...body.slice(index + 1)];
}
