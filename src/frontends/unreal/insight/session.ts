import { parse } from "../../../parse/generated/unreal.js";
import { parseMended } from "../../../parse/mend.js";
import { Diagnostics } from "../../../source/diagnostics.js";
import { baseName } from "../../../source/paths.js";
import { Refusal } from "../../../source/refusal.js";
import type { SourceFile } from "../../../source/source-file.js";
import type { InsightRequest } from "../../insight.js";
import { NeedsContext } from "../lower/expectation.js";
import { declareLocals } from "../lower/functions.js";
import { Links } from "../lower/links.js";
import type { Scope, Session } from "../lower/scope.js";
import type { ClassEntity } from "../model/entities.js";
import { Lessons } from "../model/lessons.js";
import { Program } from "../model/program.js";
import { Sources, type ClassSource } from "../model/sources.js";
import { readClass, readVariables, type ClassSyntax, type VariableSyntax } from "../syntax/declarations.js";
import type { Node } from "../syntax/parse.js";

class MendedSources extends Sources {
  readonly #request: InsightRequest;

  constructor(request: InsightRequest) {
    super(request);
    this.#request = request;
  }

  override parse(source: ClassSource): ClassSyntax | undefined {
    const syntax = super.parse(source);
    const text = syntax ? syntax.file.damaged && syntax.file.source : source.read();
    if (!text) return syntax;
    const mended = this.#request.memo.recall(text, "unreal, mended", [], () => {
      const result = parseMended(parse, text.text);
      return result && readClass({ ...result, source: text, damaged: true });
    });
    return mended ?? syntax;
  }
}

/** A program of which nothing is lowered until it is asked about. */
export function sessionFor(request: InsightRequest, onUse?: Session["onUse"]): Session {
  const program = new Program(new MendedSources(request), "convert", new Diagnostics(), new Lessons());
  return { program, links: new Links(program), constants: new Map(), spellings: new Map(), onUse };
}

/** The class in a file. A header means something only in the classes that include it. */
export function classesWith({ program: { inputs } }: Session, file: SourceFile): ClassEntity[] {
  const own = inputs.filter(({ source }) => source?.read() === file);
  const name = baseName(file.path).toLowerCase();
  return own.length > 0 ? own : inputs.filter(({ source }) => source?.read()?.text.toLowerCase().includes(name));
}

/** Undefined if the compiler refuses it. */
export function tryTo<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (failure) {
    if (failure instanceof Refusal || failure instanceof NeedsContext) return undefined;
    throw failure;
  }
}

/** Puts the parameters and locals of a function, or the locals of a state's code, into its scope. */
export function declareVariables(scope: Scope): VariableSyntax[] {
  const { function: entity, state } = scope.place;
  const file = scope.owner.outline?.syntax?.file;
  const parameters = entity?.syntax?.parameters ?? [];
  parameters.forEach(({ name }, index) => {
    const symbol = entity?.parameters[index]?.symbol;
    if (symbol) scope.locals.set(name.toLowerCase(), symbol);
  });
  const listsIn = (node: Node): Node[] =>
    node.rule === "Locals" ? [node] : node.rule === "Simple" ? [] : node.children.flatMap(listsIn);
  const lists = (entity ? (entity.syntax?.body?.children ?? []) : (state?.syntax.code ?? [])).flatMap(listsIn);
  for (const list of lists) tryTo(() => declareLocals(scope, list));
  return [...parameters, ...(file ? lists.flatMap((list) => readVariables(file, list)) : [])];
}
