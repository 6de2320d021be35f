// A launcher reads a few declarations from the IR of what it runs. For kept TypeScript they are rebuilt from the text.
import { ts } from "ts-morph";
import { REGISTER } from "../../engines/doom3/intrinsics.js";
import { fieldNamed, SCOPES } from "../../engines/mohaa/intrinsics.js";
import { assign, data, evaluate, literal, use } from "../../ir/build.js";
import type { Language, Module } from "../../ir/declarations.js";
import type { Expression } from "../../ir/expressions.js";
import type { ModuleId } from "../../ir/symbols.js";
import { DYNAMIC, STRING } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import { DeclaredTypes } from "./declared-types.js";
import { callsOf, eachNode, entriesOf, textsIn, type KeptFile } from "./files.js";
import { nameOf, type Signatures } from "./signatures.js";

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
      const place = ts.isElementAccessExpression(node.parent) && node.parent.expression === node ? node.parent : node;
      const { parent } = place;
      const operator = ts.isBinaryExpression(parent) && parent.left === place ? parent.operatorToken.kind : 0;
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
  const types = new DeclaredTypes(files);
  return [...files].map(([file, id]): Module => {
    const span = file.source.span(0);
    const facts =
      engine === "doom3"
        ? registrations(file, types.signaturesIn(file), span)
        : engine === "mohaa"
          ? levelFields(file, span)
          : [];
    return {
      id,
      engine,
      declarations: [...types.declarationsIn(file), { kind: "setup", body: facts.map(evaluate), span }],
    };
  });
}
