// A launcher reads a few declarations from the IR of what it runs. For kept TypeScript they are rebuilt from the text.
import { ts } from "ts-morph";
import { REGISTER } from "../../engines/doom3/intrinsics.js";
import { fieldNamed, SCOPES } from "../../engines/mohaa/intrinsics.js";
import { assign, data, evaluate, literal, use } from "../../ir/build.js";
import type { ClassMember, Declaration, Language, Module } from "../../ir/declarations.js";
import type { Expression } from "../../ir/expressions.js";
import type { ModuleId, TypeSymbol } from "../../ir/symbols.js";
import { DYNAMIC, STRING } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import { eachNode, type KeptFile } from "./files.js";
import { nameOf, Signatures } from "./signatures.js";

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
  eachNode(tree, (node) => ts.isStringLiteralLike(node) && texts.add(node.text));
  return [...texts];
}

function entriesOf(table: ts.Node | undefined): readonly ts.ObjectLiteralElementLike[] {
  return table && ts.isObjectLiteralExpression(table) ? table.properties : [];
}

function entryAt(table: ts.Node | undefined, key: string): ts.Expression | undefined {
  const entry = entriesOf(table).find((each) => nameOf(each) === key);
  return entry && ts.isPropertyAssignment(entry) ? entry.initializer : undefined;
}

function parentName({ heritageClauses }: ts.ClassDeclaration): string {
  return heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]?.getText() ?? "";
}

/** Its fields, its methods and those of its states. */
function membersOf(node: ts.ClassDeclaration, signatures: Signatures, span: Span): ClassMember[] {
  const variables = entryAt(callsOf("describe", node)[0]?.arguments[1], "variables");
  const ofStates = callsOf("defineState", node).flatMap((call) => entriesOf(entryAt(call.arguments[2], "functions")));
  return [...node.members, ...ofStates].flatMap((member): ClassMember[] => {
    const name = nameOf(member);
    if (ts.isMethodDeclaration(member)) return [{ kind: "function", symbol: signatures.function(name, member), span }];
    if (!ts.isPropertyDeclaration(member)) return [];
    const fromLevel = entryAt(variables, name)?.getText().includes("editable") ?? false;
    return [{ kind: "variable", symbol: signatures.variable(member), fromLevel, span }];
  });
}

/** Doom 3: the functions that `register` names, and the texts that may be keys. */
function registrations(file: KeptFile, signatures: Signatures, span: Span): Expression[] {
  const { statements } = file.tree;
  const classes = statements.filter(ts.isClassDeclaration).map(nameOf);
  const entries = callsOf("register", file.tree).flatMap((call) => entriesOf(call.arguments[0]));
  const functions = entries.flatMap((entry): [string, Expression][] => {
    const local = ts.isPropertyAssignment(entry) ? entry.initializer.getText() : nameOf(entry);
    const declaration = statements.filter(ts.isFunctionDeclaration).find((node) => nameOf(node) === local);
    const symbol = signatures.function(local, ts.isMethodDeclaration(entry) ? entry : declaration);
    return classes.includes(local) ? [] : [[nameOf(entry), { kind: "functionValue", symbol, type: DYNAMIC, span }]];
  });
  const table = data(Object.fromEntries(functions), span);
  return [use(REGISTER, [table], span), ...textsIn(file).map((text) => literal(text, STRING, span))];
}

/** MOHAA: each read and write of a variable of `level`. */
function levelFields({ tree }: KeptFile, span: Span): Expression[] {
  const uses: Expression[] = [];
  const isLevel = (node: ts.Node | undefined): boolean => !!node && ts.isIdentifier(node) && node.text === "level";
  const note = (name: string, isWritten: boolean): void => {
    const field = use(fieldNamed(name), [use(SCOPES.level, [], span)], span);
    uses.push(isWritten ? assign(field, field) : field);
  };
  eachNode(tree, (node) => {
    if (ts.isPropertyAccessExpression(node) && isLevel(node.expression)) {
      const { parent } = node;
      const operator = ts.isBinaryExpression(parent) && parent.left === node ? parent.operatorToken.kind : 0;
      note(node.name.text, operator >= ts.SyntaxKind.FirstAssignment && operator <= ts.SyntaxKind.LastAssignment);
    }
    const [owner, name] = ts.isCallExpression(node) ? node.arguments : [];
    const helper = ts.isCallExpression(node) && isLevel(owner) ? node.expression.getText() : "";
    if (helper.endsWith("Field") && name && ts.isStringLiteral(name)) note(name.text, helper === "setField");
  });
  return uses;
}

/** A module for each file, with declarations and no code. */
export function outlines(files: ReadonlyMap<KeptFile, ModuleId>, engine: Language): Module[] {
  const symbols = new Map<ts.ClassDeclaration, TypeSymbol>();
  for (const [{ tree }, module] of files) {
    for (const node of tree.statements.filter(ts.isClassDeclaration))
      symbols.set(node, { kind: "type", name: nameOf(node), module });
  }
  const byName = new Map([...symbols.values()].toReversed().map((symbol) => [symbol.name, symbol]));
  for (const [node, symbol] of symbols) {
    const parent = byName.get(parentName(node));
    if (parent && !descendsFrom(parent, symbol)) symbol.parent = parent;
  }
  const signatures = new Signatures(byName);
  return [...files].map(([file, id]): Module => {
    const span = file.source.span(0);
    const classes = file.tree.statements.filter(ts.isClassDeclaration).flatMap((node): Declaration[] => {
      const symbol = symbols.get(node);
      return symbol ? [{ kind: "class", symbol, members: membersOf(node, signatures, span), span }] : [];
    });
    const facts =
      engine === "doom3" ? registrations(file, signatures, span) : engine === "mohaa" ? levelFields(file, span) : [];
    return { id, engine, declarations: [...classes, { kind: "setup", body: facts.map(evaluate), span }] };
  });
}

function descendsFrom(symbol: TypeSymbol | undefined, ancestor: TypeSymbol): boolean {
  return symbol !== undefined && (symbol === ancestor || descendsFrom(symbol.parent, ancestor));
}
