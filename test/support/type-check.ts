import { Project, ts } from "ts-morph";

/** What `tsc --strict` says of some generated files, against the runtime's sources. Check many at once: it is slow. */
export function typeErrors(files: Record<string, string>): string[] {
  const project = new Project({
    compilerOptions: {
      strict: true,
      noEmit: true,
      erasableSyntaxOnly: true,
      verbatimModuleSyntax: true,
      target: ts.ScriptTarget.ES2023,
      lib: ["lib.es2023.d.ts"],
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      types: [],
      paths: { "xscript/runtime/*": [`${process.cwd()}/src/runtime/*/index.ts`] },
    },
  });
  const sources = Object.entries(files).map(([path, text]) => project.createSourceFile(`generated/${path}`, text));
  const program = project.getProgram();
  return sources.flatMap((source) => {
    const found = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    const errors = found.map(
      (error) => `${error.getLineNumber()}: ${ts.flattenDiagnosticMessageText(error.compilerObject.messageText, " ")}`,
    );
    const escapes: string[] = [];
    // ts-morph's own search wraps every token, which takes longer than the type check.
    const visit = (node: ts.Node): void => {
      if (node.kind === ts.SyntaxKind.AnyKeyword) escapes.push(`${source.getLineAndColumnAtPos(node.end).line}: any`);
      ts.forEachChild(node, visit);
    };
    visit(source.compilerNode);
    return [...errors, ...escapes].map((error) => `${source.getBaseName()}:${error}`);
  });
}
