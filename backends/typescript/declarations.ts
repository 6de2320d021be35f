import type {
  ClassMember,
  Declaration,
  EnumDeclaration,
  FunctionDeclaration,
  StateDeclaration,
  TypeDeclaration,
  VariableDeclaration,
} from "../../src/ir/declarations.js";
import type { Expression } from "../../src/ir/expressions.js";
import type { TypeSymbol } from "../../src/ir/symbols.js";
import { contains } from "../../src/ir/traverse.js";
import { indent, list } from "./code.js";
import { documentation } from "./documentation.js";
import { FunctionWriter } from "./functions.js";
import type { ModuleScope } from "./module-scope.js";
import { bindingName, memberName } from "./names.js";
import { commented, lineComments, quote } from "./text.js";
import { trimmed } from "../shared/lines.js";

/** Writes declarations in order. Variables keep the author's spacing; anything larger gets an empty line round it. */
function sequence<Node extends Declaration | ClassMember>(
  nodes: readonly Node[],
  write: (node: Node) => string[],
): string[] {
  const lines = nodes.flatMap((node) => {
    const isVariable = node.kind === "variable";
    const name = node.kind === "function" ? node.symbol.name : undefined;
    const above =
      isVariable || node.kind === "setup" ? lineComments : (lines?: readonly string[]) => documentation(lines, name);
    const written = commented(write(node), node.comments, above);
    return isVariable ? written : ["", ...written, ""];
  });
  return trimmed(lines);
}

function braced(head: string, lines: readonly string[], tail = ""): string[] {
  return lines.length > 0 ? [`${head} {`, ...indent(lines), `}${tail}`] : [`${head} {}${tail}`];
}

export class DeclarationWriter {
  readonly #scope: ModuleScope;

  constructor(scope: ModuleScope) {
    this.#scope = scope;
  }

  all(declarations: readonly Declaration[]): string[] {
    return sequence(declarations, (node) => this.#declaration(node));
  }

  #declaration(node: Declaration): string[] {
    const scope = this.#scope;
    switch (node.kind) {
      case "variable":
        return [this.#global(node)];
      case "function": {
        const keywords = `${node.private ? "" : "export "}${node.body ? "" : "declare "}function${node.symbol.waits && node.body ? "*" : ""}`;
        return new FunctionWriter(scope).function(`${keywords} ${bindingName(node.symbol.name)}`, node);
      }
      case "enum":
        return this.#enum(node);
      case "setup": {
        const lines = new FunctionWriter(scope).body(node.body);
        return node.body.some(({ kind }) => kind === "declare") ? ["{", ...indent(lines), "}"] : lines;
      }
      case "class":
      case "struct":
      case "interface":
        return this.#type(node);
    }
  }

  #value(value: Expression): string {
    return list([new FunctionWriter(this.#scope).expressions.value(value)]);
  }

  #typedValue({ symbol, value }: VariableDeclaration): string {
    // Inference would chase a member into a class whose own type may wait for this one.
    const isSettled = value && !contains(value, (node) => node.kind === "member" || node.kind === "typeValue");
    const annotation = this.#scope.annotation(symbol, isSettled ? value : undefined, symbol.constant === true);
    return annotation + (value ? ` = ${this.#value(value)}` : "");
  }

  #global(node: VariableDeclaration): string {
    const { symbol, value } = node;
    const head = node.private ? "" : "export ";
    const name = bindingName(symbol.name);
    if (value && this.#scope.options.sharedGlobals.has(symbol)) {
      const { expressions } = new FunctionWriter(this.#scope);
      return `${head}const ${name} = ${expressions.boxed(symbol.type, expressions.value(value)).text};`;
    }
    return `${head}${value ? "" : "declare "}${symbol.constant ? "const" : "let"} ${name}${this.#typedValue(node)};`;
  }

  #enum({ symbol, members }: EnumDeclaration): string[] {
    const name = bindingName(symbol.name);
    const lines = members.flatMap((member, index) => {
      const value = member.value ? this.#value(member.value) : index;
      return commented([`${memberName(member.symbol.name)}: ${value},`], member.comments);
    });
    return [...braced(`export const ${name} =`, trimmed(lines), ";"), `export type ${name} = number;`];
  }

  #type({ kind, symbol, members }: TypeDeclaration): string[] {
    const isClass = kind === "class";
    const parent = symbol.parent ? ` extends ${this.#scope.symbol(symbol.parent, isClass)}` : "";
    const lines = sequence(members, (member) => this.#member(member, symbol, isClass));
    return braced(`export ${isClass ? "class" : "interface"} ${bindingName(symbol.name)}${parent}`, lines);
  }

  #member(node: ClassMember, owner: TypeSymbol, isClass: boolean): string[] {
    if (node.kind === "setup") return braced("static", new FunctionWriter(this.#scope).body(node.body));
    if (node.kind === "state") return this.#state(node, owner);
    const name = memberName(node.symbol.name);
    const keywords = `${node.private ? "private " : ""}${node.symbol.storage === "static" ? "static " : ""}`;
    if (node.kind === "variable") {
      const ambient = isClass && !node.value ? "declare " : "";
      return [`${ambient}${keywords}${node.symbol.constant ? "readonly " : ""}${name}${this.#typedValue(node)};`];
    }
    const modifiers = isClass
      ? `${keywords}${node.symbol.overrides ? "override " : ""}${node.symbol.waits ? "*" : ""}`
      : "";
    return new FunctionWriter(this.#scope).function(modifiers + name, node);
  }

  #state(node: StateDeclaration, owner: TypeSymbol): string[] {
    const table = (key: string, functions: readonly FunctionDeclaration[]): string[] => {
      const methods = sequence(functions, (method) => {
        const name = `${method.symbol.waits ? "*" : ""}${memberName(method.symbol.name)}`;
        const lines = new FunctionWriter(this.#scope, owner.parent).function(name, method, bindingName(owner.name));
        return [...lines.slice(0, -1), `${lines.at(-1)},`];
      });
      return methods.length > 0 ? braced(`${key}:`, methods, ",") : [];
    };
    const lines = [
      ...(node.parent ? [`parent: ${quote(node.parent)},`] : []),
      ...(node.initial ? ["initial: true,"] : []),
      ...(node.ignores.length > 0 ? [`ignores: [${node.ignores.map(quote).join(", ")}],`] : []),
      ...table("functions", node.functions),
      ...table("entries", node.entries),
    ];
    return braced("static", braced(`${this.#scope.runtime(node.via.name)}(this, ${quote(node.name)},`, lines, ");"));
  }
}
