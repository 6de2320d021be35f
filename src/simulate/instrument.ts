import { ts } from "ts-morph";

/** The names under which executed code finds its probes. No generated name has two dollar signs. */
export const PROBES = ["$$at", "$$loop"] as const;

/** Runs in one process share most of their modules: a game's classes, or the original of each port. */
const RECENT = new Map<string, string>();
const MOST_RECENT = 256;

/**
 * Strips the types from a module and makes it CommonJS. Before each statement it calls `$$at(line)`, and before each
 * test of a loop `$$loop(line)`, with the line of the TypeScript counted from 0.
 */
export function instrument(typeScript: string): string {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, removeComments: true };
  const code =
    RECENT.get(typeScript) ??
    ts.transpileModule(typeScript, { compilerOptions, transformers: { before: [addProbes] } }).outputText;
  RECENT.delete(typeScript);
  RECENT.set(typeScript, code);
  const [oldest] = RECENT.keys();
  if (oldest !== undefined && RECENT.size > MOST_RECENT) RECENT.delete(oldest);
  return code;
}

const addProbes: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const { factory } = context;
  const probe = (name: (typeof PROBES)[number], node: ts.Node, ...passed: ts.Expression[]): ts.Expression => {
    const { line } = file.getLineAndCharacterOfPosition(node.getStart(file));
    return factory.createCallExpression(factory.createIdentifier(name), undefined, [
      factory.createNumericLiteral(line),
      ...passed,
    ]);
  };
  const hasCall = (node: ts.Node): boolean => ts.isCallExpression(node) || ts.forEachChild(node, hasCall) === true;
  const probed = (statements: readonly ts.Statement[]): ts.Statement[] =>
    statements.flatMap((node) => [
      factory.createExpressionStatement(probe("$$at", node)),
      ts.visitNode(node, visit) as ts.Statement,
    ]);

  const visit = (node: ts.Node): ts.Node => {
    if (ts.isBlock(node)) return factory.updateBlock(node, probed(node.statements));
    if (ts.isDefaultClause(node)) return factory.updateDefaultClause(node, probed(node.statements));
    if (ts.isCaseClause(node)) return factory.updateCaseClause(node, node.expression, probed(node.statements));
    const inner = ts.visitEachChild(node, visit, context);
    const tested = (test: ts.Expression = factory.createTrue()): ts.Expression =>
      factory.createComma(probe("$$loop", node), test);
    if (ts.isWhileStatement(inner))
      return factory.updateWhileStatement(inner, tested(inner.expression), inner.statement);
    if (ts.isDoStatement(inner)) return factory.updateDoStatement(inner, inner.statement, tested(inner.expression));
    if (ts.isForStatement(inner)) {
      return factory.updateForStatement(
        inner,
        inner.initializer,
        tested(inner.condition),
        inner.incrementor,
        inner.statement,
      );
    }
    if (ts.isIfStatement(inner) && node.parent && ts.isIfStatement(node.parent)) {
      return factory.updateIfStatement(
        inner,
        factory.createComma(probe("$$at", node), inner.expression),
        inner.thenStatement,
        inner.elseStatement,
      );
    }
    // An argument that calls the script's own code moves the position, so the last argument moves it back.
    const last = ts.isCallExpression(inner) ? inner.arguments.at(-1) : undefined;
    if (!last || !ts.isCallExpression(inner) || !(node as ts.CallExpression).arguments.some(hasCall)) return inner;
    return factory.updateCallExpression(inner, inner.expression, inner.typeArguments, [
      ...inner.arguments.slice(0, -1),
      probe("$$at", node, last),
    ]);
  };
  return ts.visitEachChild(file, visit, context);
};
