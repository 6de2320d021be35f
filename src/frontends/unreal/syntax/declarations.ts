import { childAt, childOf, childrenOf } from "../../../parse/syntax-tree.js";
import type { Node, ParsedFile } from "./parse.js";

// The declarations of a class, with their parts named. Bodies, types and values stay nodes of the grammar.

interface Named {
  readonly name: string;
  /** The whole declaration. */
  readonly node: Node;
  /** Where to point in a diagnostic. */
  readonly nameNode: Node;
}

export interface VariableSyntax extends Named {
  readonly kind: "variable";
  readonly type: Node;
  readonly size: Node | undefined;
  /** In lower case. */
  readonly modifiers: readonly string[];
  /** Declared with `var()`. */
  readonly editable: boolean;
  /** Of a parameter. */
  readonly initial: Node | undefined;
}

export interface ConstantSyntax extends Named {
  readonly kind: "constant";
  readonly value: Node;
}

export interface EnumSyntax extends Named {
  readonly kind: "enum";
  readonly values: readonly Node[];
}

export interface StructSyntax extends Named {
  readonly kind: "struct";
  readonly parent: Node | undefined;
  readonly fields: readonly VariableSyntax[];
  readonly defaults: Node | undefined;
}

export type FunctionWord = "function" | "event" | "delegate" | "operator" | "preoperator" | "postoperator";

export interface FunctionSyntax extends Named {
  readonly kind: "function";
  readonly word: FunctionWord;
  readonly modifiers: readonly string[];
  readonly precedence: number;
  readonly result: Node | undefined;
  readonly parameters: readonly VariableSyntax[];
  readonly body: Node | undefined;
}

export interface StateSyntax extends Named {
  readonly kind: "state";
  readonly modifiers: readonly string[];
  readonly parent: Node | undefined;
  readonly ignores: readonly Node[];
  readonly functions: readonly FunctionSyntax[];
  readonly code: readonly Node[];
}

export interface BlockSyntax {
  readonly kind: "replication" | "defaults" | "directive";
  readonly node: Node;
}

export type MemberSyntax =
  VariableSyntax | ConstantSyntax | EnumSyntax | StructSyntax | FunctionSyntax | StateSyntax | BlockSyntax;

export interface ClassSyntax extends Named {
  readonly file: ParsedFile;
  readonly isInterface: boolean;
  readonly parent: string | undefined;
  readonly within: string | undefined;
  readonly interfaces: readonly string[];
  readonly dependencies: readonly string[];
  /** As written, with their arguments. */
  readonly modifiers: readonly string[];
  /** In source order. A type declared inside a `var` or a struct comes before it. */
  readonly members: readonly MemberSyntax[];
}

export function textAt({ source }: ParsedFile, node: Node): string {
  return source.text.slice(node.start, node.end);
}

/** Undefined for a file that declares no class. */
export function readClass(file: ParsedFile): ClassSyntax | undefined {
  const heading = childOf(file.tree, "Class");
  if (!heading) return undefined;
  const reader = new DeclarationReader(file);
  file.tree.children.forEach((item) => reader.item(item));
  const modifiers = childrenOf(heading, "Modifier").map((node) => {
    const interfaces = childOf(node, "Interfaces")?.children.map((path) => textAt(file, path));
    return interfaces ? `implements(${interfaces.join()})` : textAt(file, node).replace(/\s+/g, "");
  });
  const listed = (word: string): string[] =>
    modifiers
      .filter((text) => text.toLowerCase().startsWith(`${word}(`))
      .flatMap((text) => text.slice(word.length + 1, -1).split(","));
  const within = modifiers.findIndex((text) => text.toLowerCase() === "within");
  const parent = childOf(heading, "Parent");
  return {
    ...reader.named(heading),
    file,
    isInterface: textAt(file, childAt(heading, 0)).toLowerCase() === "interface",
    parent: parent && textAt(file, childAt(parent, 0)),
    within: within < 0 ? undefined : modifiers.splice(within, 2)[1],
    interfaces: listed("implements"),
    dependencies: listed("dependson"),
    modifiers,
    members: reader.members,
  };
}

/** The variables of a `var`, a `local` or a parameter. */
export function readVariables(file: ParsedFile, node: Node): VariableSyntax[] {
  const modifiers = childrenOf(node, "Qualifier").map((word) => textAt(file, childAt(word, 0)).toLowerCase());
  const editable = node.children[0]?.rule === "group";
  const first = modifiers.length + Number(editable);
  const type = childAt(node, first);
  const variable = (holder: Node, nameNode: Node, initial: Node | undefined): VariableSyntax => ({
    kind: "variable",
    node,
    type,
    modifiers,
    editable,
    name: textAt(file, nameNode),
    nameNode,
    size: childOf(holder, "Size"),
    initial,
  });
  if (node.rule !== "Parameter")
    return childrenOf(node, "Declarator").map((one) => variable(one, childAt(one, 0), undefined));
  const initial = node.children.slice(first + 2).find(({ rule }) => rule !== "Size");
  return [variable(node, childAt(node, first + 1), initial)];
}

const HOLDS_STATEMENTS: ReadonlySet<string> = new Set(["Block", "If", "For", "ForEach", "While", "Do", "Switch"]);

function constantsIn({ children }: Node): Node[] {
  return children.flatMap((node) =>
    node.rule === "Constant" ? [node] : HOLDS_STATEMENTS.has(node.rule) ? constantsIn(node) : [],
  );
}

class DeclarationReader {
  readonly members: MemberSyntax[] = [];
  readonly #file: ParsedFile;

  constructor(file: ParsedFile) {
    this.#file = file;
  }

  named(node: Node, nameNode: Node = childOf(node, "name") ?? node): Named {
    return { name: textAt(this.#file, nameNode), node, nameNode };
  }

  item(node: Node): void {
    const member = this.#member(node);
    if (member) this.members.push(member);
    else if (node.rule === "Variables") this.members.push(...this.#variables(node));
    else if (node.rule === "BitMask") node.children.forEach((inner) => this.item(inner));
  }

  #member(node: Node): MemberSyntax | undefined {
    switch (node.rule) {
      case "Constant":
        return { kind: "constant", ...this.named(node), value: childAt(node, 1) };
      case "Enum":
        return { kind: "enum", ...this.named(node), values: childrenOf(node, "name").slice(1) };
      case "Struct":
        return this.#struct(node);
      case "Function":
        return this.#function(node);
      case "State":
        return this.#state(node);
      case "Replication":
        return { kind: "replication", node };
      case "Defaults":
        return { kind: "defaults", node };
      case "directive":
        return { kind: "directive", node };
      default:
        return undefined;
    }
  }

  #variables(node: Node): VariableSyntax[] {
    const variables = readVariables(this.#file, node);
    const type = variables[0]?.type;
    if (type) this.item(type.rule === "ArrayType" ? childAt(type, -1) : type);
    return variables;
  }

  #struct(node: Node): StructSyntax {
    const fields: VariableSyntax[] = [];
    for (const item of node.children) {
      if (item.rule === "Variables") fields.push(...this.#variables(item));
      else if (item.rule !== "Defaults") this.item(item);
    }
    const named = this.named(node, childrenOf(node, "name").at(-1));
    return {
      kind: "struct",
      ...named,
      parent: childOf(node, "Parent")?.children[0],
      fields,
      defaults: childOf(node, "Defaults"),
    };
  }

  #word(node: Node): string {
    return textAt(this.#file, node.children[0] ?? node).toLowerCase();
  }

  #function(node: Node): FunctionSyntax {
    const signature = childOf(node, "Signature") ?? node;
    const body = childOf(node, "Block");
    // A constant belongs to the class, wherever it is declared.
    for (const constant of body ? constantsIn(body) : []) this.item(constant);
    const heading = signature.children.filter(({ rule }) => rule !== "Parameter");
    const precedence = childOf(node, "precedence");
    const modifiers = node.children.filter(({ rule }) => rule === "FunctionModifier" || rule === "LateModifier");
    return {
      kind: "function",
      ...this.named(node, heading.at(-1)),
      word: this.#word(childOf(node, "functionWord") ?? node) as FunctionWord,
      modifiers: modifiers.map((modifier) => this.#word(modifier).replace("intrinsic", "native")),
      precedence: precedence ? Number(textAt(this.#file, precedence).slice(1, -1)) : 0,
      result: heading.at(-2),
      parameters: childrenOf(signature, "Parameter").flatMap((parameter) => readVariables(this.#file, parameter)),
      body,
    };
  }

  #state(node: Node): StateSyntax {
    const named = this.named(node);
    const inner = node.children.filter((child) => child.start >= named.nameNode.end);
    for (const constant of constantsIn(node)) this.item(constant);
    return {
      kind: "state",
      ...named,
      modifiers: childrenOf(node, "stateModifier").map((modifier) => this.#word(modifier)),
      parent: childOf(node, "Parent")?.children[0],
      ignores: childrenOf(node, "Ignores").flatMap((list) => list.children),
      functions: childrenOf(node, "Function").map((method) => this.#function(method)),
      code: inner.filter(({ rule }) => !["Parent", "Ignores", "Function", "Constant"].includes(rule)),
    };
  }
}
