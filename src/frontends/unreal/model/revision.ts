import { childOf, type Range } from "../../../parse/syntax-tree.js";
import type { ClassSyntax, FunctionSyntax, MemberSyntax } from "../syntax/declarations.js";
import type { ClassEntity, FieldEntity, FunctionEntity, Outline, Unsettled } from "./entities.js";

// An edit that leaves a class's declarations alone leaves it its entities and symbols, which other classes' code holds.

/** The text that other classes can depend on: all but comments, the bodies of functions, and plain defaults. */
function publicText({ file, members }: ClassSyntax): string {
  const constants = members.flatMap((member) => (member.kind === "constant" ? member.node : []));
  const bodyOf = ({ body }: FunctionSyntax): Range[] =>
    body && !constants.some(({ start }) => body.start < start && start < body.end) ? [body] : [];
  const privateIn = (member: MemberSyntax): Range[] => {
    if (member.kind === "defaults") return childOf(member.node, "Subobject") ? [] : [member.node];
    return member.kind === "state"
      ? member.functions.flatMap(bodyOf)
      : member.kind === "function"
        ? bodyOf(member)
        : [];
  };
  const cuts = [
    ...members.flatMap(privateIn).map(({ start, end }) => ({ start, end, mark: "{}" })),
    ...file.comments.map(({ start, end }) => ({ start, end, mark: " " })),
  ];
  let [kept, copied] = ["", 0];
  for (const { start, end, mark } of cuts.sort((a, b) => a.start - b.start)) {
    if (start < copied) continue;
    kept += file.source.text.slice(copied, start) + mark;
    copied = end;
  }
  const lines = (kept + file.source.text.slice(copied)).split("\n");
  return lines.flatMap((line) => line.trim() || []).join("\n");
}

export function declareTheSame(before: ClassSyntax, after: ClassSyntax): boolean {
  const isWhole = !before.file.damaged && !after.file.damaged;
  return isWhole && before.members.length === after.members.length && publicText(before) === publicText(after);
}

/** For each part of the declarations, down to the nodes that they hold, its like in the new text. */
function counterparts(before: object, after: object, pairs = new Map<unknown, unknown>()): Map<unknown, unknown> {
  pairs.set(before, after);
  for (const [key, part] of "rule" in before ? [] : (Object.entries(before) as [string, unknown][])) {
    const other: unknown = Reflect.get(after, key);
    if (typeof part === "object" && part && typeof other === "object" && other && key !== "file")
      counterparts(part, other, pairs);
  }
  return pairs;
}

/** Points the entities of a class at its new text, which must declare the same. */
export function rebind({ members }: ClassEntity, outline: Outline, before: ClassSyntax, after: ClassSyntax): void {
  const pairs = counterparts(before, after);
  const renewed = <Part>(part: Part): Part => (pairs.get(part) as Part | undefined) ?? part;
  const renew = (entity: Unsettled<{ readonly syntax: unknown }>): void =>
    void (entity.syntax = renewed(entity.syntax));
  const renewMember = (entity: FieldEntity | FunctionEntity): void => {
    renew(entity);
    for (const parameter of entity.kind === "function" ? entity.parameters : [])
      Object.assign(parameter, { initial: renewed(parameter.initial) });
  };
  [outline, ...outline.constants.values(), ...outline.types.values()].forEach(renew);
  for (const type of outline.types.values()) if (type.kind === "struct") type.fields?.forEach(renew);
  if (!members) return;
  const declared = [...members.declared];
  members.declared.clear();
  for (const [syntax, entity] of declared) members.declared.set(renewed(syntax), entity);
  [...members.declared.values(), ...members.implied].forEach(renewMember);
  for (const state of members.states.values()) {
    renew(state);
    state.functions.forEach(renewMember);
  }
}
