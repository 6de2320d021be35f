import { assign, evaluate, literal, when } from "../../ir/build.js";
import { canComplete, jumpsTo } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { Block, Jump, Loop, Statement } from "../../ir/statements.js";
import type { Label } from "../../ir/symbols.js";
import { mapBodies } from "../../ir/traverse.js";
import { BOOL } from "../../ir/types.js";
import { mapFunctionBodies, type Body, type Script } from "../script.js";
import type { Features } from "../target.js";
import { NewLocals } from "./locals.js";

/** Removes blocks, and every `break` and `continue` that the target's own cannot express: by `goto`, or else by flags. */
export function lowerJumps(script: Script, features: Features): Script {
  return mapFunctionBodies(script, (body) => {
    if (features.goto) return withGotos(body, features.breaks, new Map(), undefined);
    const locals = new NewLocals();
    const result = withFlags(body, [], locals);
    return locals.atTopOf(result);
  });
}

type Exits = Partial<Record<Jump["kind"], Label>>;

function withGotos(
  body: Body,
  hasBreaks: boolean,
  outer: ReadonlyMap<Label, Exits>,
  innermost: Label | undefined,
): Statement[] {
  return body.flatMap((node): Statement | Statement[] => {
    const { span } = node;
    if (node.kind === "break" || node.kind === "continue") {
      const exits = outer.get(node.target);
      if (!exits || (hasBreaks && node.target === innermost)) return node;
      return {
        ...node,
        kind: "goto",
        target: (exits[node.kind] ??= { name: node.kind === "break" && node.target.name !== "next" ? "done" : "next" }),
      };
    }
    if (node.kind !== "loop" && node.kind !== "block")
      return mapBodies(node, (inner) => withGotos(inner, hasBreaks, outer, innermost));
    const exits: Exits = {};
    const inner = withGotos(
      node.body,
      hasBreaks,
      new Map(outer).set(node.label, exits),
      node.kind === "loop" ? node.label : innermost,
    );
    const mark = (label: Label | undefined): Statement[] => (label ? [{ kind: "label", label, span }] : []);
    const own: Body =
      node.kind === "block"
        ? [{ kind: "empty", span, comments: node.comments }, ...inner]
        : [{ ...node, body: [...inner, ...mark(exits.continue)] }];
    return [...own, ...mark(exits.break)];
  });
}

/** A loop or a block that is being lowered, and the flags of the jumps that aim at it from within inner loops. */
interface Frame {
  readonly node: Loop | Block;
  readonly flags: Partial<Record<"break" | "continue", Expression>>;
}

function withFlags(body: Body, frames: readonly Frame[], locals: NewLocals): Statement[] {
  return body.flatMap((node): Statement | Statement[] => {
    const { span } = node;
    const innermost = frames.at(-1);
    const leave: Statement = { kind: "break", target: innermost?.node.label ?? { name: "loop" }, span };
    const set = (flag: Expression, value: boolean): Statement => evaluate(assign(flag, literal(value, BOOL, span)));
    if (node.kind === "break" || node.kind === "continue") {
      const frame = frames.findLast((each) => each.node.label === node.target);
      if (!frame || frame === innermost) return node;
      return [
        {
          ...set(
            (frame.flags[node.kind] ??= locals.add(node.kind === "break" ? "leaving" : "skipping", BOOL, span)),
            true,
          ),
          comments: node.comments,
        },
        leave,
      ];
    }
    if (node.kind !== "loop" && node.kind !== "block")
      return mapBodies(node, (inner) => withFlags(inner, frames, locals));

    const inner = withFlags(node.body, [...frames, { node, flags: {} }], locals);
    const once: Body = node.kind === "block" && canComplete(inner) ? [{ kind: "break", target: node.label, span }] : [];
    const passedOn = frames.flatMap((frame) =>
      (["break", "continue"] as const).flatMap((kind) => {
        const flag = frame.flags[kind];
        if (!flag || !jumpsTo(node.body, kind, frame.node.label)) return [];
        return when(flag, frame === innermost ? [set(flag, false), { kind, target: frame.node.label, span }] : [leave]);
      }),
    );
    return [{ ...node, kind: "loop", body: [...inner, ...once] }, ...passedOn];
  });
}
