import type { Span } from "../source/source-file.js";
import type { ClassMember, Declaration, Module } from "./declarations.js";
import type { Expression } from "./expressions.js";
import type { Statement } from "./statements.js";
import type { VariableSymbol } from "./symbols.js";
import { bodiesOf, expressionsOf, operandsOf } from "./traverse.js";
import { typeName } from "./types.js";

interface Line {
  readonly text: string;
  readonly origin: Span;
}

/** A node's own lines as bare text, among those of the nodes inside it. */
type Draft = readonly (string | Line)[];

/** The IR as indented text, for people. Each operator shows the type it works in, as in `(add:float a b)`. */
export function printModule(module: Module): string {
  return listModule(module).text;
}

/** The same text, with the source of each line. */
export function listModule({ id, engine, declarations }: Module): { text: string; origins: (Span | undefined)[] } {
  const lines = indent(declarations.flatMap(declaration));
  return {
    text: [`module ${id.path} (${engine})`, ...lines.map(({ text }) => text), ""].join("\n"),
    origins: [undefined, ...lines.map(({ origin }) => origin)],
  };
}

function located(origin: Span, draft: Draft): Line[] {
  return draft.map((line) => (typeof line === "string" ? { text: line, origin } : line));
}

function indent(lines: readonly Line[]): Line[] {
  return lines.map(({ text, origin }) => ({ text: `  ${text}`, origin }));
}

function words(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}

function typed({ name, type, byReference }: VariableSymbol): string {
  return `${byReference ? "ref " : ""}${name}: ${typeName(type)}`;
}

function declaration(node: Declaration | ClassMember): Line[] {
  return located(node.span, draftDeclaration(node));
}

function draftDeclaration(node: Declaration | ClassMember): Draft {
  switch (node.kind) {
    case "variable":
      return [
        words(
          node.symbol.storage,
          typed(node.symbol),
          node.value && `= ${printExpression(node.value)}`,
          node.fromLevel && "from-level",
        ),
      ];
    case "function": {
      const { name, parameters, result, waits } = node.symbol;
      const signature = `function ${name}(${parameters.map(typed).join(", ")}): ${typeName(result)}`;
      return [words(signature, waits && "waits", node.handles && `handles ${node.handles}`), ...block(node.body ?? [])];
    }
    case "state": {
      const ignores = node.ignores.length > 0 && `ignores ${node.ignores.join(", ")}`;
      const head = words(
        "state",
        node.name,
        node.parent && `extends ${node.parent}`,
        node.initial && "initial",
        ignores,
      );
      return [head, ...indent([...node.functions, ...node.entries].flatMap(declaration))];
    }
    case "setup":
      return ["setup", ...block(node.body)];
    default: {
      const { name, parent } = node.symbol;
      return [words(node.kind, name, parent && `extends ${parent.name}`), ...indent(node.members.flatMap(declaration))];
    }
  }
}

function block(body: readonly Statement[]): Line[] {
  return indent(body.flatMap(statement));
}

function statement(node: Statement): Line[] {
  return located(node.span, draftStatement(node));
}

function draftStatement(node: Statement): Draft {
  const part = (name: string, value: Expression | undefined): string | undefined =>
    value && `${name} ${printExpression(value)}`;
  switch (node.kind) {
    case "empty":
      return [];
    case "evaluate":
      return [printExpression(node.expression)];
    case "declare":
      return [`local ${typed(node.symbol)} = ${printExpression(node.value)}`];
    case "if": {
      const otherwise = node.otherwise.length > 0 ? ["else", ...block(node.otherwise)] : [];
      return [`if ${printExpression(node.condition)}`, ...block(node.then), ...otherwise];
    }
    case "loop": {
      const test = part(node.testsLast ? "then-while" : "while", node.condition);
      return [
        words("loop", `@${node.label.name}`, part("start", node.start), test, part("step", node.step)),
        ...block(node.body),
      ];
    }
    case "switch": {
      const cases = node.cases.flatMap(({ value, body }) => [part("case", value) ?? "default", ...block(body)]);
      return [`switch @${node.label.name} ${printExpression(node.subject)}`, ...indent(located(node.span, cases))];
    }
    case "try":
      return [
        "try",
        ...block(node.body),
        words("catch", node.caught?.name),
        ...block(node.handler),
        "finally",
        ...block(node.cleanup),
      ];
    case "break":
    case "continue":
    case "goto":
      return [`${node.kind} @${node.target.name}`];
    default: {
      const head = words(
        node.kind,
        "label" in node && `@${node.label.name}`,
        ...expressionsOf(node).map(printExpression),
      );
      return [head, ...bodiesOf(node).flatMap(block)];
    }
  }
}

export function printExpression(node: Expression): string {
  const form = (head: string): string => {
    const via = "via" in node && node.via && `via ${node.via.name}`;
    const guard = "guard" in node && node.guard && "guarded";
    return `(${words(head, via, "exact" in node && node.exact && "exact", guard, ...operandsOf(node).map(printExpression))})`;
  };
  switch (node.kind) {
    case "literal":
      if (node.type.kind === "float" && typeof node.value === "number") return `${node.value}f`;
      return typeof node.value === "string" ? JSON.stringify(node.value) : String(node.value);
    case "self":
    case "current":
      return node.kind;
    case "variable":
    case "typeValue":
      return node.symbol.name;
    case "member":
      return `${printExpression(node.object)}${node.guard ? "?." : "."}${node.symbol.name}`;
    case "component":
      return `${printExpression(node.vector)}.${node.axis}`;
    case "record":
      return `{${node.entries.map(({ key, value }) => `${key}: ${printExpression(value)}`).join(", ")}}`;
    case "unary":
      return form(`${node.operator}:${typeName(node.operand.type)}`);
    case "binary":
      return form(`${node.operator}:${typeName(node.left.type)}`);
    case "convert":
      return form(`to:${typeName(node.type)}`);
    case "call":
    case "functionValue":
      return form(`${node.kind} ${node.symbol.name}`);
    case "intrinsic":
      return form(`${node.intrinsic.host ? "host" : "runtime"} ${node.intrinsic.name}`);
    case "lambda":
      return `(lambda (${node.parameters.map(typed).join(", ")}) ${node.body
        .flatMap(statement)
        .map(({ text }) => text.trim())
        .join("; ")})`;
    default:
      return form(node.kind);
  }
}
