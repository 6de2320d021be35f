import { isScope, labelName, walk, type FieldTerm, type Node, type Term } from "./ast.js";
import type { Script } from "./mod.js";
import { isGoto } from "./survey.js";

/** `local` has these from the engine, whatever the script assigns. */
export const THREAD_FIELDS: ReadonlySet<string> = new Set(["self", "owner", "classname"]);

export interface UnsetLocal {
  /** Where it is first read. */
  readonly field: FieldTerm;
  /** The locals that its thread does set. */
  readonly known: ReadonlySet<string>;
}

function flattened(node: Node): Node[] {
  return node.kind === "block" ? node.body.flatMap(flattened) : [node];
}

/** The file, cut at each label that the code above cannot run into. */
function stretchesOf(body: Node): Node[][] {
  const stretches: Node[][] = [];
  for (const node of flattened(body)) {
    const current = stretches.at(-1);
    const last = current?.at(-1);
    const hasEnded = last?.kind === "command" && last.name === "end" && !last.receiver;
    if (current && !(hasEnded && node.kind === "label")) current.push(node);
    else stretches.push([node]);
  }
  return stretches;
}

/** The locals that a thread reads and cannot have set. A comparison with NIL expects that. */
export function unsetLocals({ body, fields, written, commands, gotoTargets }: Script): UnsetLocal[] {
  const isLocal = (node: Node | Term): node is FieldTerm => node.kind === "field" && isScope(node.owner, "local");
  const namesSetBy = (terms: readonly FieldTerm[]): Set<string> =>
    new Set(terms.filter((term) => isLocal(term) && written.has(term)).map(({ name }) => name));
  const jumpsAnywhere = commands.some((command) => isGoto(command) && command.args[0]?.kind !== "text");
  return stretchesOf(body).flatMap((stretch) => {
    const locals: FieldTerm[] = [];
    const expected = new Set(THREAD_FIELDS);
    let isJumpedTo = jumpsAnywhere;
    const visit = (node: Node | Term): void => {
      if (isLocal(node)) locals.push(node);
      if (node.kind === "label") isJumpedTo ||= gotoTargets.has(labelName(node));
      if (node.kind === "binary" && node.right.kind === "nil" && isLocal(node.left)) expected.add(node.left.name);
    };
    for (const node of stretch) walk(node, visit);
    const known = namesSetBy(isJumpedTo ? fields : locals);
    const unset = locals.filter(({ name }) => !known.has(name) && !expected.has(name));
    return unset
      .filter((field) => unset.find(({ name }) => name === field.name) === field)
      .map((field) => ({ field, known }));
  });
}
