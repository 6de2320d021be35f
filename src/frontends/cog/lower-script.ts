import type { Game } from "../../engines/cog/games.js";
import { INHERITED_NAMES } from "../../engines/cog/intrinsics.js";
import { call, evaluate, zeroOf } from "../../ir/build.js";
import type { FunctionDeclaration, Module, TypeDeclaration } from "../../ir/declarations.js";
import { NameScope, pascalCase } from "../../ir/names.js";
import { restructure } from "../../ir/passes/restructure.js";
import { splitEntries, withoutFinalReturn } from "../../ir/passes/split-entries.js";
import type { Comments, Statement } from "../../ir/statements.js";
import type { FunctionSymbol, Label, ModuleId, TypeSymbol, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression } from "../../ir/traverse.js";
import { VOID } from "../../ir/types.js";
import { childAt } from "../../parse/syntax-tree.js";
import { baseName } from "../../source/paths.js";
import { CommentReader, tidyLines } from "../comments.js";
import { definition, describedSlots } from "./definition.js";
import { Inference } from "./inference.js";
import { startsUnlabelled, StatementLowering, type CodeContext } from "./lower-statements.js";
import { TermLowering } from "./lower-terms.js";
import { makeLocals, UNDECLARED } from "./make-locals.js";
import { nameFlags } from "./name-flags.js";
import { eachScriptTerm, type ResolvedCog } from "./resolve.js";
import { Storage } from "./storage.js";
import { isDeclared, type Slot } from "./symbols.js";
import { eachNode, textOfNode } from "./syntax.js";

const BASE_CLASSES: Readonly<Record<Game, string>> = { jk: "Cog", mots: "MotsCog", indy: "IndyCog" };

export interface LoweredCog {
  readonly module: Module;
  polished(): Module;
}

/** One class: the symbols are its fields, and the labels that are entered its methods. */
export function lowerScript(script: ResolvedCog, id: ModuleId): LoweredCog {
  const { file, parsed, game } = script;
  const name = pascalCase(baseName(id.path))
    .replace(/^(?=\d|$)/, "Cog")
    .replace(/^Cog$/, "CogScript");
  const symbol: TypeSymbol = { kind: "type", name, module: id, parent: { kind: "type", name: BASE_CLASSES[game] } };
  const comments = new CommentReader(file, parsed.comments);
  const header = comments.before(parsed.symbolsSection.start);
  const names = new NameScope([...INHERITED_NAMES, ...script.handlers.values()]);
  const inference = new Inference(script);
  const storage = new Storage(script, inference, names, symbol);
  const { symbolComments, messageComments } = readSymbolComments(script, comments, storage);

  let resets = false;
  eachScriptTerm(script, (term) => (resets ||= term.kind === "verb" && term.verb.name === "Reset"));
  const labels = new Map([...script.labels].map(([key, node]) => [key, { name: textOfNode(file, childAt(node, 0)) }]));
  const methods = declareMethods(script, labels, names);
  const context = { script, storage, comments, labels, methods, resets, terms: new TermLowering(inference, storage) };
  const members = [
    ...storage.declarations(symbolComments),
    definition(script, storage),
    ...lowerMethods(context, names, messageComments),
  ];
  const declaration: TypeDeclaration = {
    kind: "class",
    symbol,
    members,
    span: file.span(0),
    comments: { leading: header },
  };
  const module: Module = { id, engine: "cog", declarations: [declaration] };
  const polished = (): Module => {
    const visible = storage.fieldsOf([...storage.viewed, ...describedSlots(script)]);
    const own = makeLocals(members, visible).map((member) =>
      member.kind === "function" ? { ...member, body: nameFlags(member.body ?? [], game) } : member,
    );
    return { ...module, declarations: [{ ...declaration, members: own }] };
  };
  return { module, polished };
}

/** A message has no field, so what was said on its line goes to its handler, and what stood above it to the next field. */
function readSymbolComments(
  { table, parsed }: ResolvedCog,
  reader: CommentReader,
  storage: Storage,
): { symbolComments: Map<Slot, Comments | undefined>; messageComments: Map<string, string[]> } {
  const symbolComments = new Map<Slot, Comments | undefined>();
  const messageComments = new Map<string, string[]>();
  for (const slot of table.slots.filter(isDeclared)) {
    const lineStart = parsed.file.text.lastIndexOf("\n", slot.span.start) + 1;
    const own = reader.around(lineStart, slot.lineEnd);
    const description = slot.options.get("desc");
    const isShadowed = table.find(slot.name) !== slot;
    const isTelling = description && description.toLowerCase() !== slot.name.toLowerCase();
    const trailing = [isTelling && description, own?.trailing, isShadowed && "declared twice; the name means the first"]
      .filter(Boolean)
      .join(": ");
    if (storage.path(slot)) symbolComments.set(slot, { ...own, ...(trailing && { trailing }) });
    else
      messageComments.set(
        slot.name.toLowerCase(),
        tidyLines([...(own?.leading ?? []).filter((line) => !/^\W*messages?\W*$/i.test(line)), trailing]),
      );
  }
  const undeclared = table.slots.find((slot) => !isDeclared(slot) && storage.path(slot));
  if (undeclared) symbolComments.set(undeclared, { spaced: true, leading: [UNDECLARED] });
  return { symbolComments, messageComments };
}

/** A label needs a method unless `goto` alone leads to it. */
function declareMethods(
  { file, parsed, handlers }: ResolvedCog,
  labels: ReadonlyMap<string, Label>,
  names: NameScope,
): Map<Label, FunctionSymbol> {
  const reached = { Call: new Set<string>(), Goto: new Set<string>() };
  eachNode(parsed.statements, (node) => {
    if (node.rule === "Call" || node.rule === "Goto")
      reached[node.rule].add(textOfNode(file, childAt(node, 0)).toLowerCase());
  });
  const entries = [...labels].filter(([key]) => handlers.has(key) || reached.Call.has(key) || !reached.Goto.has(key));
  return new Map(entries.map(([key, label]) => [label, method(handlers.get(key) ?? names.claim(label.name))]));
}

function method(name: string): FunctionSymbol {
  return { kind: "function", name, parameters: [], result: VOID, storage: "method" };
}

function lowerMethods(
  context: CodeContext,
  names: NameScope,
  remarks: ReadonlyMap<string, string[]>,
): FunctionDeclaration[] {
  const { script, storage, terms } = context;
  const methods = new Map(context.methods);
  const code = new StatementLowering(context).list(script.parsed.statements, script.parsed.codeEnd);
  const [first] = code;
  if (first && startsUnlabelled(code)) {
    const label = { name: "unlabelled" };
    methods.set(label, method(names.claim(label.name)));
    code.unshift({
      kind: "label",
      label,
      span: first.span,
      comments: { leading: ["The code before the first label, which nothing runs."] },
    });
  }

  const entries = splitEntries(code, {
    isEntry: (label) => methods.has(label),
    handOver(to, span) {
      const symbol = methods.get(to);
      return symbol && [evaluate(call(symbol, [], span, storage.self(span))), { kind: "return", span }];
    },
  });
  return entries.flatMap(({ label, span, comments, body }): FunctionDeclaration[] => {
    const [symbol, key] = [methods.get(label), label.name.toLowerCase()];
    const locals = new Set<VariableSymbol>();
    eachExpression(
      body,
      (node) => node.kind === "variable" && terms.temporaries.has(node.symbol) && locals.add(node.symbol),
    );
    const declared = [...locals].map((local): Statement => ({
      kind: "declare",
      symbol: local,
      value: zeroOf(local.type, span),
      span,
    }));
    const handles = script.handlers.get(key);
    const leading = tidyLines([...(remarks.get(key) ?? []), ...(comments?.leading ?? []), comments?.trailing ?? ""]);
    const finished = withoutFinalReturn(restructure([...declared, ...body]));
    return symbol
      ? [{ kind: "function", symbol, body: finished, handles, private: !handles, span, comments: { leading } }]
      : [];
  });
}
