import { ts } from "ts-morph";
import type { FunctionSymbol, TypeSymbol, VariableSymbol } from "../../ir/symbols.js";
import { BOOL, FLOAT, INT, STRING, VECTOR, VOID, type Type } from "../../ir/types.js";

const PLAIN: ReadonlyMap<string, Type> = new Map(
  Object.entries({ number: FLOAT, boolean: BOOL, string: STRING, Vector: VECTOR }),
);

export function nameOf({ name }: { readonly name?: ts.Node | undefined }): string {
  return name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name.text : "";
}

/** Reads types as they are written, with no type checker. That is enough to hand a scenario's values over. */
export class Signatures {
  readonly #classes: ReadonlyMap<string, TypeSymbol>;

  constructor(classes: ReadonlyMap<string, TypeSymbol>) {
    this.#classes = classes;
  }

  variable(node: ts.PropertyDeclaration | ts.ParameterDeclaration): VariableSymbol {
    const { type, initializer } = node;
    const written = type?.getText() ?? (initializer ? writtenTypeOf(initializer) : "number");
    const referred = /^Ref<(.*)>$/s.exec(written)?.[1];
    return {
      kind: "variable",
      name: nameOf(node),
      type: this.#type(referred ?? written),
      storage: ts.isParameter(node) ? "parameter" : "field",
      ...(referred !== undefined && { byReference: true }),
    };
  }

  function(name: string, node: ts.SignatureDeclaration | undefined): FunctionSymbol {
    const parameters = (node?.parameters ?? []).map((parameter) => this.variable(parameter));
    return {
      kind: "function",
      name,
      parameters: parameters.filter((parameter) => parameter.name !== "this"),
      result: VOID,
      storage: node && ts.isMethodDeclaration(node) ? "method" : "global",
    };
  }

  #type(written: string): Type {
    const text = written.replace(/\s*\|\s*(null|undefined)\b/g, "").trim();
    if (text.endsWith("]")) return { kind: "array", element: VOID };
    const [, classMark, name = ""] = /^(typeof\s+|ClassOf<)?(\w*)/.exec(text) ?? [];
    const symbol = this.#classes.get(name) ?? { kind: "type", name };
    if (classMark) return { kind: "class", symbol };
    if (name === "Rotator") return { kind: "struct", symbol };
    const isObject = this.#classes.has(name) || name === "Entity" || /\bnull\b/.test(written);
    // What is left is an enum.
    return PLAIN.get(name) ?? (isObject ? { kind: "object", symbol } : INT);
  }
}

function writtenTypeOf(value: ts.Expression): string {
  if (ts.isAsExpression(value)) return value.type.getText();
  if (ts.isStringLiteralLike(value)) return "string";
  if (ts.isArrayLiteralExpression(value)) return "[]";
  const text = value.getText();
  if (text === "true" || text === "false") return "boolean";
  if (/^(vec\(|ZERO$)/.test(text)) return "Vector";
  if (/^(rot\(|\{\s*Pitch\b)/.test(text)) return "Rotator";
  return /^asset\(\s*(\w+)/.exec(text)?.[1] ?? "number";
}
