import { ts } from "ts-morph";

/** The names under which executed code finds its probes. No generated name has two dollar signs. */
export const PROBES = ["$$at", "$$loop", "$$through", "$$kept"] as const;

/** Runs in one process share most of their modules: a game's classes, or the original of each port. */
const RECENT = new Map<string, string>();
const MOST_RECENT = 256;

/**
 * Strips the types from a module and makes it CommonJS. Before each statement it calls `$$at(line)`, and before each
 * test of a loop `$$loop(line)`, with the line of the TypeScript counted from 0. What is assigned passes through
 * `$$kept(value)`. With `watchesNull`, each reference that is used under a guard passes through
 * `$$through(value, name, line)`. With `probesLoading`, top-level statements
 * and the first values of fields are probed too, since those written by hand can fail.
 */
export function instrument(typeScript: string, { watchesNull = false, probesLoading = false } = {}): string {
  const key = `${watchesNull} ${probesLoading} ${typeScript}`;
  const before = [addProbes(probesLoading), ...(watchesNull ? [watchNull] : [])];
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, removeComments: true };
  const code =
    RECENT.get(key) ?? ts.transpileModule(typeScript, { compilerOptions, transformers: { before } }).outputText;
  RECENT.delete(key);
  RECENT.set(key, code);
  const [oldest] = RECENT.keys();
  if (oldest !== undefined && RECENT.size > MOST_RECENT) RECENT.delete(oldest);
  return code;
}

function nameOf(node: ts.Expression): string {
  if (ts.isIdentifier(node)) return node.text;
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  if (ts.isElementAccessExpression(node) || ts.isParenthesizedExpression(node)) return nameOf(node.expression);
  if (ts.isBinaryExpression(node)) return nameOf(node.left);
  if (!ts.isCallExpression(node)) return "";
  // A helper such as `cast` or `at` is named after what it works on.
  return nameOf(ts.isIdentifier(node.expression) ? (node.arguments[0] ?? node.expression) : node.expression);
}

/** The three forms of a guard are `door?.speed`, `orDiscard(door)` and `if (door) door.speed = 2`. */
const watchNull: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const { factory } = context;
  const through = (value: ts.Expression, written: ts.Expression): ts.Expression =>
    factory.createCallExpression(factory.createIdentifier("$$through"), undefined, [
      value,
      factory.createStringLiteral(nameOf(written)),
      factory.createNumericLiteral(file.getLineAndCharacterOfPosition(written.getStart(file)).line),
    ]);
  const guardsWrite = ({ expression, thenStatement: then }: ts.IfStatement): boolean =>
    (ts.isBlock(then) ? then.statements[0] : then)?.getText(file).startsWith(`${expression.getText(file)}.`) === true;

  const visit = (node: ts.Node): ts.Node => {
    const [inner, written] = [ts.visitEachChild(node, visit, context), ts.getOriginalNode(node)];
    if (ts.isPropertyAccessChain(inner) && ts.isPropertyAccessChain(written) && inner.questionDotToken) {
      const object = through(inner.expression, written.expression);
      return factory.updatePropertyAccessChain(inner, object, inner.questionDotToken, inner.name);
    }
    if (ts.isIfStatement(inner) && ts.isIfStatement(written) && guardsWrite(written)) {
      const test = through(inner.expression, written.expression);
      return factory.updateIfStatement(inner, test, inner.thenStatement, inner.elseStatement);
    }
    if (!ts.isCallExpression(inner) || !ts.isCallExpression(written)) return inner;
    const [target] = inner.arguments;
    return target && ts.isIdentifier(written.expression) && written.expression.text === "orDiscard"
      ? factory.updateCallExpression(inner, inner.expression, undefined, [through(target, written)])
      : inner;
  };
  return ts.visitEachChild(file, visit, context);
};

const ASSIGNMENTS = new Set([ts.SyntaxKind.EqualsToken, ts.SyntaxKind.PlusEqualsToken]);

const addProbes =
  (probesLoading: boolean): ts.TransformerFactory<ts.SourceFile> =>
  (context) =>
  (file) => {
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
      if (probesLoading && ts.isPropertyDeclaration(node) && node.initializer) {
        const value = factory.createComma(probe("$$at", node), ts.visitNode(node.initializer, visit) as ts.Expression);
        return factory.updatePropertyDeclaration(node, node.modifiers, node.name, undefined, undefined, value);
      }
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
      if (ts.isBinaryExpression(inner) && ASSIGNMENTS.has(inner.operatorToken.kind))
        return factory.createCallExpression(factory.createIdentifier("$$kept"), undefined, [inner]);
      // An argument that calls the script's own code moves the position, so the last argument moves it back.
      const last = ts.isCallExpression(inner) ? inner.arguments.at(-1) : undefined;
      if (!last || !ts.isCallExpression(inner) || !(node as ts.CallExpression).arguments.some(hasCall)) return inner;
      return factory.updateCallExpression(inner, inner.expression, inner.typeArguments, [
        ...inner.arguments.slice(0, -1),
        probe("$$at", node, last),
      ]);
    };
    return probesLoading
      ? factory.updateSourceFile(file, probed(file.statements))
      : ts.visitEachChild(file, visit, context);
  };
