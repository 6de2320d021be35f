import { builtInClasses } from "../../src/engines/unreal/built-in.js";
import type { Dialect } from "../../src/engines/unreal/dialects.js";
import { describeCall } from "../../src/engines/unreal/documentation.js";
import { ACTOR_NATIVES, OBJECT_NATIVES, UE3_OBJECT_NATIVES } from "../../src/engines/unreal/natives.js";
import { spelledOut } from "../../src/engines/unreal/parameter-names.js";
import type { FunctionDeclaration, Module } from "../../src/ir/declarations.js";

function documentFunction(node: FunctionDeclaration, className: string): FunctionDeclaration {
  const { symbol, comments } = node;
  const declared = symbol.parameters.map(({ name, type }) => ({
    name,
    className: type.kind === "object" ? type.symbol.name : undefined,
  }));
  // The body refers to the same symbols, so they are renamed where they are.
  spelledOut(symbol.name, declared).forEach((name, index) => Object.assign(symbol.parameters[index] ?? {}, { name }));
  const { sentence } = describeCall({ name: symbol.name, className });
  return sentence && !comments?.leading && !comments?.trailing ? { ...node, comments: { leading: [sentence] } } : node;
}

/** Gives the engine's functions their sentences, unless the sources have a comment, and readable parameters. */
export function documented(modules: readonly Module[]): Module[] {
  return modules.map((module) => ({
    ...module,
    declarations: module.declarations.map((node) => {
      if (node.kind !== "class") return node;
      const className = node.symbol.name;
      const members = node.members.map((member) =>
        member.kind === "function" ? documentFunction(member, className) : member,
      );
      return { ...node, members };
    }),
  }));
}

/** A comment that lists the natives which the runtime supplies, and which are therefore in no class of the stubs. */
export function runtimeFunctions(dialect: Dialect): string {
  const classes = builtInClasses(dialect);
  const tables = { Object: dialect === "ue3" ? UE3_OBJECT_NATIVES : OBJECT_NATIVES, Actor: ACTOR_NATIVES };
  const lines = Object.entries(tables).flatMap(([className, natives]) => {
    const functions = classes.get(className.toLowerCase())?.text.matchAll(/\bfunction [^(;]*?(\w+)\(([^)]*)\)/g);
    return [...(functions ?? [])].flatMap(([, name = "", list = ""]) => {
      const native = natives.get(name.toLowerCase());
      if (!native) return [];
      const declared = [...list.matchAll(/(\w+)\s*(?:=\s*(?:"[^"]*"|[^,]*))?(?:,|$)/g)];
      const parameters = spelledOut(
        name,
        declared.map(([, parameter = ""]) => ({ name: parameter })),
      );
      const call = `${native.access === "receiver" ? "this." : ""}${native.name}(${parameters.join(", ")})`;
      return `//   ${call.padEnd(36)} ${describeCall({ name, className }).sentence ?? ""}`.trimEnd();
    });
  });
  return [
    "// The runtime supplies these. Import those that are not methods from xscript/runtime/unreal.",
    ...lines,
    "",
  ].join("\n");
}
