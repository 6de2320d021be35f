import { ts } from "ts-morph";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { BOOL, NAME, NUMBER, STRING, VECTOR, VOID, type DeclaredType, type Type } from "../../ir/types.js";

const PLAIN: ReadonlyMap<string, Type> = new Map(
  Object.entries({ number: NUMBER, boolean: BOOL, string: STRING, Vector: VECTOR }),
);
const ZERO_LIKE = /^(0|null|false|ZERO|""|"None"|new\w+\(\)|rot\(0, 0, 0\))$/;

export function nameOf({ name }: { readonly name?: ts.Node | undefined }): string {
  return name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name.text : "";
}

/** The type of a variable that has no annotation. */
function writtenTypeOf(value: ts.Expression): string {
  if (ts.isAsExpression(value)) return value.type.getText();
  if (ts.isStringLiteralLike(value)) return "string";
  if (ts.isArrayLiteralExpression(value)) return `${value.elements[0] ? writtenTypeOf(value.elements[0]) : "number"}[]`;
  const text = value.getText();
  if (text === "true" || text === "false") return "boolean";
  if (/^(vec\(|ZERO$)/.test(text)) return "Vector";
  if (text.startsWith("rot(")) return "Rotator";
  // A struct's maker, an asset, or a value of an enum.
  return /^(?:new(?=\w+\(\)$)|asset\(\s*|(?=[A-Za-z]\w*\.\w+$))(\w+)/.exec(text)?.[1] ?? "number";
}

/** The text does not say whether an array can grow. One that starts out padded with zeros is taken to be fixed. */
function fixedLength(value: ts.Expression): number | undefined {
  if (!ts.isArrayLiteralExpression(value))
    return Number(/^filled\b[^(]*\(\s*(\d+)/.exec(value.getText())?.[1]) || undefined;
  const { elements } = value;
  return elements.length > 1 && ZERO_LIKE.test(elements.at(-1)?.getText() ?? "") ? elements.length : undefined;
}

/** Reads types as they are written, with no type checker. That is enough to hand a level's values over. */
export class Signatures {
  readonly #declared: (name: string) => DeclaredType | undefined;

  constructor(declared: (name: string) => DeclaredType | undefined) {
    this.#declared = declared;
  }

  variable(node: ts.PropertyDeclaration | ts.PropertySignature | ts.ParameterDeclaration): VariableSymbol {
    const value = ts.isPropertySignature(node) ? undefined : node.initializer;
    const written = node.type?.getText() ?? (value ? writtenTypeOf(value) : "number");
    const referred = /^Ref<(.*)>$/s.exec(written)?.[1];
    const type = value?.getText() === '"None"' ? NAME : this.#type(referred ?? written);
    const length = value && fixedLength(value);
    return {
      kind: "variable",
      name: nameOf(node),
      type: type.kind === "array" && length ? { ...type, length } : type,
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
    if (written.endsWith("[]")) return { kind: "array", element: this.#type(written.slice(0, -2)) };
    const [, classMark, name = ""] = /^\(?\s*(typeof\s+|ClassOf<)?(\w*)/.exec(written) ?? [];
    const known = PLAIN.get(name) ?? this.#declared(name);
    const symbol = known && "symbol" in known ? known.symbol : ({ kind: "type", name } as const);
    if (classMark) return { kind: "class", symbol };
    if (name === "Rotator") return { kind: "struct", symbol };
    return known ?? (name === "Entity" || /\bnull\b/.test(written) ? { kind: "object", symbol } : NUMBER);
  }
}
