import type { Declaration, VariableDeclaration } from "../../../ir/declarations.js";
import type { Span } from "../../../source/source-file.js";
import type { CommentReader } from "../../comments.js";
import type { EnumEntity, StructEntity } from "../model/entities.js";
import type { ConstantSyntax, EnumSyntax, StructSyntax } from "../syntax/declarations.js";
import { newStruct } from "./default-values.js";
import { definitionOf, isDeclarable } from "./names.js";
import type { Scope } from "./scope.js";
import { int, isRotator } from "./values.js";

/** A constant, an enum, or a struct and the function that makes one. */
export function lowerType(
  scope: Scope,
  syntax: ConstantSyntax | EnumSyntax | StructSyntax,
  comments: CommentReader,
): Declaration[] {
  const outline = scope.program.outline(scope.owner);
  const entity = (syntax.kind === "constant" ? outline.constants : outline.types).get(syntax.name.toLowerCase());
  if (entity?.syntax !== syntax) return [];
  const span = scope.span(syntax.nameNode);
  if (entity.kind === "enum") return [lowerEnum(scope, entity, comments, span)];
  if (entity.kind === "struct") return lowerStruct(scope, entity, comments, span);
  const value = definitionOf(scope.session, entity);
  return isDeclarable(value)
    ? [
        {
          kind: "variable",
          symbol: entity.symbol,
          value,
          span,
          comments: comments.around(syntax.node.start, syntax.node.end),
        },
      ]
    : [];
}

/** The constants and structs that were inferred into the class, once all their members are known. */
export function lowerInferredTypes(scope: Scope, span: Span): Declaration[] {
  const { program, owner } = scope;
  if (!program.inference.holdsTypes(owner)) return [];
  const constants = [...program.inference.constants.values()].map(({ symbol, value }, index): Declaration => {
    const comments =
      index === 0 ? { leading: ["These numbers are made up. Only their being different is known."] } : undefined;
    return { kind: "variable", symbol, value: int(value, span), span, comments };
  });
  const structs = [...program.outline(owner).types.values()].flatMap((struct): Declaration[] => {
    if (struct.kind !== "struct") return [];
    const members = [...scope.program.types.fieldsOf(struct).values()].map(
      ({ symbol }) => ({ kind: "variable", symbol, span }) as const,
    );
    return [{ kind: "struct", symbol: struct.symbol, members, span }, makerOf(scope, struct, span)];
  });
  return [...constants, ...structs];
}

function makerOf({ session }: Scope, struct: StructEntity, span: Span): Declaration {
  return {
    kind: "function",
    symbol: struct.maker,
    body: [{ kind: "return", value: newStruct(session, struct, span), span }],
    span,
  };
}

function lowerEnum(
  scope: Scope,
  { syntax, symbol, values }: EnumEntity,
  comments: CommentReader,
  span: Span,
): Declaration {
  const heading = comments.around(syntax.node.start, syntax.nameNode.end);
  const members = syntax.values.flatMap((node, index): VariableDeclaration[] => {
    const value = values.get(scope.text(node).toLowerCase());
    const end = node.end + (/^\s*,/.exec(scope.text({ start: node.end, end: node.end + 40 }))?.[0].length ?? 0);
    const member = { kind: "variable", span: scope.span(node), comments: comments.around(node.start, end) } as const;
    // Of two values with one name the later is meant, but the earlier keeps its place.
    return value
      ? [
          {
            ...member,
            symbol: value.index === index ? value.symbol : { ...value.symbol, name: `${value.symbol.name}_${index}` },
          },
        ]
      : [];
  });
  return { kind: "enum", symbol, members, span, comments: heading };
}

function lowerStruct(scope: Scope, struct: StructEntity, comments: CommentReader, span: Span): Declaration[] {
  const { syntax, symbol, type } = struct;
  const heading = comments.around(syntax.node.start, syntax.nameNode.end);
  const fields = [...scope.program.types.fieldsOf(struct).values()];
  const own = symbol.parent ? fields.filter((field) => syntax.fields.some((one) => one === field.syntax)) : fields;
  const members = own.map((field): VariableDeclaration => {
    const node = syntax.fields.find((one) => one === field.syntax)?.node;
    return { kind: "variable", symbol: field.symbol, span, comments: node && comments.around(node.start, node.end) };
  });
  comments.before(syntax.node.end);
  if (type.kind === "vector" || isRotator(type)) return [];

  return [{ kind: "struct", symbol, members, span, comments: heading }, makerOf(scope, struct, span)];
}
