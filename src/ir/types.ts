import type { TypeSymbol } from "./symbols.js";

/**
 * `int` has 32 bits, `byte` 8, `float` is single precision. A `number` holds an int or a float unchanged.
 * A `name` is a string that compares without regard to case. A `vector` is three floats, and immutable.
 * `dynamic` is any value of the module's engine.
 */
export interface PrimitiveType {
  readonly kind: "void" | "bool" | "int" | "byte" | "float" | "number" | "string" | "name" | "vector" | "dynamic";
}

/** An int that indexes one of the engine's tables. The runtime exports a type of this `name`. */
export interface HandleType {
  readonly kind: "handle";
  readonly name: string;
}

/** An `object` is a reference that may be null; a `class` is a reference to a class itself. A `struct` is a value. */
export interface DeclaredType {
  readonly kind: "enum" | "struct" | "object" | "class";
  readonly symbol: TypeSymbol;
  /** Set on a reference that is never null, such as `self`. */
  readonly present?: true;
}

export interface ArrayType {
  readonly kind: "array";
  readonly element: Type;
  /** Absent when the array can grow. */
  readonly length?: number;
}

export interface FunctionType {
  readonly kind: "function";
  readonly parameters: readonly Type[];
  readonly result: Type;
  readonly waits?: boolean;
}

/** A type that the engine's runtime exports and the IR does not look into. */
export interface OpaqueType {
  readonly kind: "opaque";
  readonly name: string;
  readonly arguments?: readonly Type[];
  readonly nullable?: true;
}

export type Type = PrimitiveType | HandleType | DeclaredType | ArrayType | FunctionType | OpaqueType;

export const VOID: Type = { kind: "void" };
export const BOOL: Type = { kind: "bool" };
export const INT: Type = { kind: "int" };
export const BYTE: Type = { kind: "byte" };
export const FLOAT: Type = { kind: "float" };
export const NUMBER: Type = { kind: "number" };
export const STRING: Type = { kind: "string" };
export const NAME: Type = { kind: "name" };
export const VECTOR: Type = { kind: "vector" };
export const DYNAMIC: Type = { kind: "dynamic" };

export function isInteger({ kind }: Type): boolean {
  return kind === "int" || kind === "byte" || kind === "handle" || kind === "enum";
}

export function isNumeric(type: Type): boolean {
  return isInteger(type) || type.kind === "float" || type.kind === "number";
}

export function isText({ kind }: Type): boolean {
  return kind === "string" || kind === "name";
}

export function isNullable(type: Type): boolean {
  if (type.kind === "object" || type.kind === "class") return !type.present;
  return type.kind === "opaque" && type.nullable === true;
}

export function typeName(type: Type): string {
  switch (type.kind) {
    case "handle":
      return type.name;
    case "enum":
    case "struct":
    case "object":
      return type.symbol.name;
    case "class":
      return `class<${type.symbol.name}>`;
    case "array":
      return `${typeName(type.element)}[${type.length ?? ""}]`;
    case "function":
      return `(${type.parameters.map(typeName).join(", ")}) -> ${typeName(type.result)}`;
    case "opaque":
      return type.arguments ? `${type.name}<${type.arguments.map(typeName).join(", ")}>` : type.name;
    default:
      return type.kind;
  }
}

export function sameType(a: Type, b: Type): boolean {
  if (a.kind !== b.kind) return false;
  return "symbol" in a && "symbol" in b ? a.symbol === b.symbol : a === b || typeName(a) === typeName(b);
}
