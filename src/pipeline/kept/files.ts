import { ts } from "ts-morph";
import type { Language } from "../../ir/declarations.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import type { SourceFile } from "../../source/source-file.js";
import { importedFile, runtimeNamed, type ReadFile } from "./imports.js";
import { nameOf } from "./signatures.js";

export interface KeptFile {
  readonly source: SourceFile;
  readonly tree: ts.SourceFile;
  /** By specifier, all but the runtime. */
  readonly imports: Map<string, SourceFile>;
}

export function eachNode(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node);
  ts.forEachChild(node, (child) => eachNode(child, visit));
}

export function callsOf(name: string, within: ts.Node): ts.CallExpression[] {
  const calls: ts.CallExpression[] = [];
  eachNode(within, (node) => {
    if (ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === name)
      calls.push(node);
  });
  return calls;
}

export function textsIn({ tree }: KeptFile): string[] {
  const texts = new Set<string>();
  eachNode(tree, (node) => (ts.isStringLiteralLike(node) || ts.isTemplateHead(node)) && texts.add(node.text));
  return [...texts];
}

export function entriesOf(table: ts.Node | undefined): readonly ts.ObjectLiteralElementLike[] {
  if (table && ts.isAsExpression(table)) return entriesOf(table.expression);
  return table && ts.isObjectLiteralExpression(table) ? table.properties : [];
}

export function entryAt(table: ts.Node | undefined, key: string): ts.Expression | undefined {
  const entry = entriesOf(table).find((each) => nameOf(each) === key);
  return entry && ts.isPropertyAssignment(entry) ? entry.initializer : undefined;
}

function syntaxErrors(tree: ts.SourceFile): readonly ts.DiagnosticWithLocation[] {
  const host: ts.CompilerHost = {
    getSourceFile: () => tree,
    getDefaultLibFileName: () => "",
    writeFile: () => undefined,
    getCurrentDirectory: () => "",
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    fileExists: () => false,
    readFile: () => undefined,
  };
  return ts.createProgram([tree.fileName], { noLib: true, noResolve: true }, host).getSyntacticDiagnostics(tree);
}

function bringsOnlyTypes(node: ts.ImportDeclaration | ts.ExportDeclaration): boolean {
  if (ts.isExportDeclaration(node)) return node.isTypeOnly;
  const { phaseModifier, name, namedBindings } = node.importClause ?? {};
  const named = !name && namedBindings && ts.isNamedImports(namedBindings) ? namedBindings.elements : [];
  return phaseModifier === ts.SyntaxKind.TypeKeyword || (named.length > 0 && named.every((each) => each.isTypeOnly));
}

/** Some TypeScript files and all that they import, each parsed once. */
export class KeptFiles {
  /** In the order in which they were reached. */
  readonly all = new Map<SourceFile, KeptFile>();
  readonly language: Language;
  readonly read: ReadFile;
  readonly #diagnostics: Diagnostics;

  constructor(language: Language, read: ReadFile, diagnostics: Diagnostics) {
    this.language = language;
    this.read = read;
    this.#diagnostics = diagnostics;
  }

  add(source: SourceFile): KeptFile {
    const known = this.all.get(source);
    if (known) return known;
    const tree = ts.createSourceFile("kept.ts", source.text, ts.ScriptTarget.Latest, true);
    const file: KeptFile = { source, tree, imports: new Map() };
    this.all.set(source, file);
    // What follows a first mistake is mostly its echo.
    for (const { start, length, messageText } of syntaxErrors(tree).slice(0, 1)) {
      const message = ts.flattenDiagnosticMessageText(messageText, " ");
      this.#diagnostics.error("syntax", source.span(start, start + length), message);
    }
    for (const node of tree.statements) {
      if ((ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && !bringsOnlyTypes(node))
        this.#follow(file, node.moduleSpecifier);
    }
    return file;
  }

  #follow({ source, imports }: KeptFile, specifier: ts.Expression | undefined): void {
    if (!specifier || !ts.isStringLiteral(specifier) || runtimeNamed(specifier.text) === this.language) return;
    const { text } = specifier;
    const imported = runtimeNamed(text) ? undefined : importedFile(source, text, this.read);
    if (imported) return void imports.set(text, this.add(imported).source);
    const message = text.startsWith(".")
      ? `there is no TypeScript file for ${text}`
      : `a script that is run can import only xscript/runtime/${this.language} and TypeScript files by relative path`;
    this.#diagnostics.error("import", source.span(specifier.getStart(), specifier.end), message);
  }
}
