// The editor's answers in the protocol's terms.
import { CompletionItemKind, DiagnosticSeverity, DiagnosticTag, SymbolKind } from "vscode-languageserver/node";
import type * as lsp from "vscode-languageserver/node";
import { LANGUAGE_IDS } from "../../editor/lexicon.js";
import type { OutlineEntry } from "../../editor/navigation.js";
import type { Description } from "../../editor/typing.js";
import type { Mention, NameKind, OpenCall } from "../../frontends/insight.js";
import type { Language } from "../../ir/declarations.js";
import type { Diagnostic } from "../../source/diagnostics.js";
import type { SourceFile, Span } from "../../source/source-file.js";

interface Kinds {
  readonly completion: CompletionItemKind;
  readonly symbol: SymbolKind;
  readonly token?: string;
}

export const KINDS: Readonly<Record<NameKind, Kinds>> = {
  class: { completion: CompletionItemKind.Class, symbol: SymbolKind.Class, token: "class" },
  struct: { completion: CompletionItemKind.Struct, symbol: SymbolKind.Struct, token: "struct" },
  enum: { completion: CompletionItemKind.Enum, symbol: SymbolKind.Enum, token: "enum" },
  enumMember: { completion: CompletionItemKind.EnumMember, symbol: SymbolKind.EnumMember, token: "enumMember" },
  constant: { completion: CompletionItemKind.Constant, symbol: SymbolKind.Constant, token: "variable" },
  macro: { completion: CompletionItemKind.Constant, symbol: SymbolKind.Constant, token: "macro" },
  field: { completion: CompletionItemKind.Field, symbol: SymbolKind.Field, token: "property" },
  variable: { completion: CompletionItemKind.Variable, symbol: SymbolKind.Variable, token: "variable" },
  parameter: { completion: CompletionItemKind.Variable, symbol: SymbolKind.Variable, token: "parameter" },
  function: { completion: CompletionItemKind.Function, symbol: SymbolKind.Function, token: "function" },
  method: { completion: CompletionItemKind.Method, symbol: SymbolKind.Method, token: "method" },
  event: { completion: CompletionItemKind.Event, symbol: SymbolKind.Event, token: "method" },
  state: { completion: CompletionItemKind.Module, symbol: SymbolKind.Namespace, token: "namespace" },
  namespace: { completion: CompletionItemKind.Module, symbol: SymbolKind.Namespace, token: "namespace" },
  file: { completion: CompletionItemKind.File, symbol: SymbolKind.File },
  keyword: { completion: CompletionItemKind.Keyword, symbol: SymbolKind.Key },
};

export const LEGEND: lsp.SemanticTokensLegend = {
  tokenTypes: [...new Set(Object.values(KINDS).flatMap(({ token }) => token ?? []))],
  tokenModifiers: ["declaration", "readonly", "defaultLibrary"],
};

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  note: DiagnosticSeverity.Information,
};

export function offsetOf(file: SourceFile, { line, character }: lsp.Position): number {
  return file.offsetOf({ line: Math.max(0, line) + 1, column: Math.max(0, character) + 1 });
}

function positionOf(file: SourceFile, offset: number): lsp.Position {
  const { line, column } = file.position(offset);
  return { line: line - 1, character: column - 1 };
}

export function rangeOf({ file, start, end }: Span): lsp.Range {
  return { start: positionOf(file, start), end: positionOf(file, end) };
}

export function toDiagnostic({ severity, code, message, span }: Diagnostic): lsp.Diagnostic {
  const tags = code === "unused" || code === "unreachable" ? { tags: [DiagnosticTag.Unnecessary] } : {};
  return { range: rangeOf(span), severity: SEVERITIES[severity], code, source: "xscript", message, ...tags };
}

/** A script's comment must not become a link or a picture. */
function escaped(text: string): string {
  return text
    .replace(/[\\`*_[\]<>#|~&!]/g, "\\$&")
    .replace(/^[ \t]+/gm, "")
    .replaceAll("\n", "  \n");
}

export function toMarkdown({ signature, owner, paragraphs }: Description, language?: Language): lsp.MarkupContent {
  const fence = "`".repeat(Math.max(2, ...(signature.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  const code = language ? [`${fence}${LANGUAGE_IDS[language]}\n${signature}\n${fence}`] : [];
  const parts = [...code, ...paragraphs.map(escaped), ...(owner ? [`*${escaped(owner)}*`] : [])];
  return { kind: "markdown", value: parts.join("\n\n") };
}

export function toSignatureHelp({ definition, argument }: OpenCall, description: Description): lsp.SignatureHelp {
  const { signature, name, parameters = [] } = definition;
  let end = Math.max(0, signature.indexOf(`${name}(`)) + name.length;
  const labels = parameters.map((parameter): lsp.ParameterInformation => {
    const start = Math.max(end, signature.indexOf(parameter, end));
    return { label: [start, (end = start + parameter.length)] };
  });
  const signatures = [{ label: signature, documentation: toMarkdown(description), parameters: labels }];
  return { signatures, activeSignature: 0, activeParameter: argument };
}

export function toSymbol({ definition, span, extent, children }: OutlineEntry): lsp.DocumentSymbol {
  const { name, kind, signature: detail } = definition;
  const ranges = { range: rangeOf(extent), selectionRange: rangeOf(span) };
  return { name, detail, kind: KINDS[kind].symbol, ...ranges, children: children.map(toSymbol) };
}

export function toSemanticTokens(mentions: readonly Mention[]): lsp.SemanticTokens {
  const data: number[] = [];
  let [previous, previousEnd] = [{ line: 0, character: 0 }, 0];
  for (const { span, definition, declares } of mentions) {
    const type = LEGEND.tokenTypes.indexOf(KINDS[definition.kind].token ?? "");
    const { start, end } = rangeOf(span);
    if (type < 0 || span.start < previousEnd || start.line !== end.line) continue;
    const isEngines = definition.span === undefined && !definition.isTraceable;
    const modifiers = Number(Boolean(declares)) + 2 * Number(definition.kind === "constant") + 4 * Number(isEngines);
    const gap = start.character - (start.line === previous.line ? previous.character : 0);
    data.push(start.line - previous.line, gap, span.end - span.start, type, modifiers);
    [previous, previousEnd] = [start, span.end];
  }
  return { data };
}
