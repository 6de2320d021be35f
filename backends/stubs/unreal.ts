import {
  StructureKind,
  VariableDeclarationKind,
  type InterfaceDeclarationStructure,
  type MethodSignatureStructure,
  type OptionalKind,
  type StatementStructures,
} from "ts-morph";
import type { EnumDeclaration, FunctionDeclaration, Module, TypeDeclaration } from "../../src/ir/declarations.js";
import { intrinsicOf } from "../../src/ir/effects.js";
import { NameScope } from "../../src/ir/names.js";
import type { TypeSymbol } from "../../src/ir/symbols.js";
import { eachExpression } from "../../src/ir/traverse.js";
import { isNullable, isNumeric, isText, type Type } from "../../src/ir/types.js";
import { bindingName, memberName } from "../typescript/names.js";
import { docs, render } from "./render.js";
import type { StubsFile } from "./request.js";

// The types are spelt out, so that the file stands alone; they match the runtime's by their shape.
const PRELUDE = {
  Vector: "= { readonly x: number; readonly y: number; readonly z: number }",
  Rotator: "= { Pitch: number; Yaw: number; Roll: number }",
  Ref: "<T> = { value: T }",
  Items: "<T> = Iterable<T>",
  ClassOf: "<T> = new () => T",
  Delegate: "= (...args: never[]) => unknown",
  Task: "<Result = void> = Generator<(wake: () => void) => void, Result, void>",
};

/** The class and the name under which a function calls the host, if it does. */
function hostName({ body = [] }: FunctionDeclaration): string[] | undefined {
  let name: string[] | undefined;
  eachExpression(body.length === 1 ? body : [], (node) => {
    const key =
      node.kind === "intrinsic" && node.intrinsic.access === "import" && intrinsicOf(node)?.host
        ? node.arguments[1]
        : undefined;
    if (key?.kind === "literal") name = String(key.value).split(".");
  });
  return name;
}

/** Declares each class's variables and events, and the natives that a host may supply for it. */
export function unrealStubs(modules: readonly Module[], notes: readonly string[] = []): StubsFile[] {
  const writer = new StubsWriter();
  const statements = modules
    .filter(({ id }) => id.path !== "unreal-classes")
    .flatMap(({ declarations }) => declarations)
    .flatMap((node) =>
      node.kind === "enum"
        ? writer.enum(node)
        : node.kind === "class" || node.kind === "struct"
          ? writer.type(node)
          : [],
    );
  const text = render([
    "// The classes, events and natives of an Unreal game.\n",
    ...notes,
    ...Object.entries(PRELUDE).map(([name, definition]) => `export type ${name}${definition};`),
    ...statements,
    ...writer.missingTypes(),
    writer.natives(),
  ]);
  return [{ path: "unreal.ts", text }];
}

class StubsWriter {
  readonly #taken = new NameScope([...Object.keys(PRELUDE), "Natives", "Iterable", "Generator"]);
  readonly #names = new Map<TypeSymbol, string>();
  readonly #declared = new Set<TypeSymbol>();
  readonly #natives = new Map<string, string>();

  enum({ symbol, members, comments }: EnumDeclaration): (string | StatementStructures)[] {
    const name = this.#declare(symbol);
    const values = members.map((member, index) => `  ${memberName(member.symbol.name)}: ${index} as ${name},\n`);
    const initializer = `{\n${values.join("")}}`;
    const declarationKind = VariableDeclarationKind.Const;
    return [
      {
        kind: StructureKind.VariableStatement,
        isExported: true,
        declarationKind,
        docs: docs(comments?.leading?.join("\n")),
        declarations: [{ name, initializer }],
      },
      `export type ${name} = number & { readonly namedBy?: "${name}" };`,
    ];
  }

  type({ symbol, members, comments }: TypeDeclaration): InterfaceDeclarationStructure[] {
    const name = this.#declare(symbol);
    const functions = members.filter((member) => member.kind === "function");
    const shape: InterfaceDeclarationStructure = {
      kind: StructureKind.Interface,
      isExported: true,
      name,
      extends: symbol.parent?.module ? [this.#name(symbol.parent)] : [],
      docs: docs(comments?.leading?.join("\n")),
      properties: members.flatMap((member) =>
        member.kind === "variable" && !member.symbol.constant
          ? {
              name: memberName(member.symbol.name),
              type: this.#type(member.symbol.type),
              docs: docs(member.comments?.trailing ?? member.comments?.leading?.join("\n")),
            }
          : [],
      ),
      methods: functions
        .filter(({ handles, symbol }) => handles && !symbol.overrides && symbol.storage === "method")
        .map((event) => this.#signature(event, event.symbol.name)),
    };
    const natives = functions.flatMap((native) => {
      const [className, functionName] = hostName(native) ?? [];
      const self = native.symbol.storage === "static" ? `ClassOf<${name}>` : name;
      return className && functionName
        ? { className, method: { ...this.#signature(native, functionName, self), hasQuestionToken: true } }
        : [];
    });
    if (!natives[0]) return [shape];
    const tableName = this.#taken.claim(`${natives[0].className}Natives`);
    this.#natives.set(natives[0].className, tableName);
    return [
      shape,
      {
        kind: StructureKind.Interface,
        isExported: true,
        name: tableName,
        methods: natives.map(({ method }) => method),
      },
    ];
  }

  /** Those of a base, which the sources use and do not declare. */
  missingTypes(): string[] {
    return [...this.#names].flatMap(([symbol, name]) =>
      this.#declared.has(symbol) ? [] : `export type ${name} = object;`,
    );
  }

  natives(): StatementStructures {
    const members = [...this.#natives].map(
      ([className, table]) => `  ${className}?: { [Name in keyof ${table}]: ${table}[Name] };\n`,
    );
    const sentence =
      "What a host may give the runtime as `natives`. An `out` parameter is a `Ref`, and a latent native gives a `Task`.";
    return {
      kind: StructureKind.TypeAlias,
      isExported: true,
      name: "Natives",
      docs: docs(sentence),
      type: `{\n${members.join("")}}`,
    };
  }

  #signature(
    { symbol, comments }: FunctionDeclaration,
    name: string,
    self?: string,
  ): OptionalKind<MethodSignatureStructure> {
    const names = new NameScope(["self"]);
    const lastRequired = symbol.parameters.findLastIndex(({ optional }) => !optional);
    const parameters = symbol.parameters.map(({ name, type, byReference }, index) => ({
      name: names.claim(bindingName(name)),
      type: byReference ? `Ref<${this.#type(type)}>` : this.#type(type),
      hasQuestionToken: index > lastRequired,
    }));
    const result = this.#type(symbol.result);
    return {
      name: memberName(name),
      docs: docs(comments?.leading?.join("\n") ?? comments?.trailing),
      parameters: [...(self ? [{ name: "self", type: self }] : []), ...parameters],
      returnType: symbol.waits ? `Task<${result}>` : result,
    };
  }

  #declare(symbol: TypeSymbol): string {
    this.#declared.add(symbol);
    return this.#name(symbol);
  }

  #name(symbol: TypeSymbol): string {
    if (!symbol.module) return symbol.name;
    const name = this.#names.get(symbol) ?? this.#taken.claim(bindingName(symbol.name));
    this.#names.set(symbol, name);
    return name;
  }

  #type(type: Type): string {
    const orNull = isNullable(type) ? " | null" : "";
    switch (type.kind) {
      case "enum":
        return type.symbol.module?.origin === "base" ? "number" : this.#name(type.symbol);
      case "struct":
      case "object":
        return this.#name(type.symbol) + orNull;
      case "class":
        return `ClassOf<${this.#name(type.symbol)}>${orNull}`;
      case "array":
        return isNullable(type.element) ? `(${this.#type(type.element)})[]` : `${this.#type(type.element)}[]`;
      case "opaque":
        return (
          type.name +
          (type.arguments ? `<${type.arguments.map((argument) => this.#type(argument)).join(", ")}>` : "") +
          orNull
        );
      case "vector":
        return "Vector";
      default:
        return isNumeric(type) ? "number" : isText(type) ? "string" : type.kind === "bool" ? "boolean" : "void";
    }
  }
}
