import { LSPErrorCodes, ResponseError, type Connection } from "vscode-languageserver/node";
import type * as lsp from "vscode-languageserver/node";
import type { EditedMod } from "../../editor/edited-mod.js";
import { fixesFor } from "../../editor/fixes.js";
import { colouredNames, declarationsOf, findSymbols, mentionAt, outline, references } from "../../editor/navigation.js";
import { renamable, rename, UnsafeRename } from "../../editor/rename.js";
import { complete, describe, openCallAt } from "../../editor/typing.js";
import type { Definition, TextEdit } from "../../frontends/insight.js";
import { textOf, type SourceFile, type Span } from "../../source/source-file.js";
import { isOnDisk } from "./locations.js";
import { KINDS, LEGEND, offsetOf, rangeOf, toDiagnostic, toMarkdown } from "./protocol-values.js";
import { toSemanticTokens, toSignatureHelp, toSymbol } from "./protocol-values.js";
import type { Workspace } from "./workspace.js";

export const CAPABILITIES: lsp.ServerCapabilities = {
  completionProvider: { triggerCharacters: [".", ":", "$", "'", "`", "/"], resolveProvider: true },
  hoverProvider: true,
  signatureHelpProvider: { triggerCharacters: ["(", ",", " "] },
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  codeActionProvider: { codeActionKinds: ["quickfix"] },
  semanticTokensProvider: { legend: LEGEND, full: true },
};

/** Does a piece of work after all that came before it. */
export type Enqueue = <T>(work: () => T | Promise<T>) => Promise<T>;

interface AboutDocument {
  readonly textDocument: lsp.TextDocumentIdentifier;
  readonly position?: lsp.Position;
}

type Answer<Params, Result> = (
  mod: EditedMod,
  file: SourceFile,
  offset: number,
  params: Params,
) => Result | Promise<Result>;

/** Answers each request from src/editor. */
export function answerRequests(connection: Connection, workspace: Workspace, enqueue: Enqueue): void {
  const about =
    <Params extends AboutDocument, Result>(answer: Answer<Params, Result | undefined>, needsDisk = false) =>
    (params: Params, token: lsp.CancellationToken): Promise<Result | null> =>
      enqueue(async () => {
        if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled.");
        if (needsDisk) await workspace.refresh();
        const { project, file: written } = workspace.documents.get(params.textDocument.uri) ?? {};
        if (!project || !written) return null;
        const file = project.mod.current(written);
        try {
          return (
            (await answer(project.mod, file, params.position ? offsetOf(file, params.position) : 0, params)) ?? null
          );
        } catch (failure) {
          throw failure instanceof UnsafeRename
            ? new ResponseError(LSPErrorCodes.RequestFailed, failure.message)
            : failure;
        }
      });
  const locate = (span: Span): lsp.Location => ({ uri: workspace.uriOf(span.file), range: rangeOf(span) });
  const toEdit = (edits: readonly TextEdit[]): lsp.WorkspaceEdit => {
    const changes: Record<string, lsp.TextEdit[]> = {};
    for (const { span, text } of edits) {
      const isCrLf = workspace.documentOf(span.file)?.text.includes("\r\n");
      const newText = isCrLf ? text.replaceAll("\n", "\r\n") : text;
      (changes[workspace.uriOf(span.file)] ??= []).push({ range: rangeOf(span), newText });
    }
    return { changes };
  };
  const isWritable = (file: SourceFile): boolean => workspace.documentOf(file) !== undefined || isOnDisk(file);

  let offered: { mod: EditedMod; choices: readonly Definition[] } | undefined;
  connection.onCompletion(
    about((mod, file, offset, { context }: lsp.CompletionParams) => {
      const { choices } = complete(mod, file, offset);
      offered = { mod, choices };
      // A slash also divides, and a colon ends a label.
      const mark = context?.triggerCharacter ?? "";
      const isAsked = mark === "/" ? choices[0]?.kind === "file" : choices.every(({ kind }) => kind !== "keyword");
      const items = (mark === "" || mark === "." || isAsked ? choices : []).map(({ name, kind, signature }, index) => ({
        label: name,
        kind: KINDS[kind].completion,
        sortText: index.toString(36).padStart(4, "0"),
        ...(signature !== name && { detail: signature }),
      }));
      return { isIncomplete: false, items };
    }),
  );
  connection.onCompletionResolve((item) => {
    const definition = offered?.choices.find(({ name }) => name === item.label);
    return offered && definition ? { ...item, documentation: toMarkdown(describe(offered.mod, definition)) } : item;
  });
  connection.onHover(
    about((mod, file, offset) => {
      const mention = mentionAt(mod, file, offset);
      return (
        mention && {
          contents: toMarkdown(describe(mod, mention.definition), mod.language),
          range: rangeOf(mention.span),
        }
      );
    }),
  );
  connection.onSignatureHelp(
    about((mod, file, offset) => {
      const call = openCallAt(mod, file, offset);
      return call && toSignatureHelp(call, describe(mod, call.definition));
    }),
  );
  connection.onDefinition(
    about((mod, file, offset) => {
      const mention = mentionAt(mod, file, offset);
      return mention && declarationsOf(mod, mention.definition).map(locate);
    }),
  );
  connection.onReferences(
    about((mod, file, offset, { context }: lsp.ReferenceParams) => {
      const mention = mentionAt(mod, file, offset);
      const isWanted = context?.includeDeclaration ?? true;
      // An assignment stands in for a declaration, and is a use all the same.
      return (mention ? references(mod, mention.definition) : [])
        .filter(({ declares, extent, definition }) => isWanted || !declares || (definition.isTraceable && !extent))
        .map(({ span }) => locate(span));
    }, true),
  );
  connection.onDocumentHighlight(
    about((mod, file, offset) => {
      const mentions = mod.mentionsIn(file);
      const key = mentions.find(({ span }) => span.start <= offset && offset <= span.end)?.definition.key;
      return mentions.filter(({ definition }) => definition.key === key).map(({ span }) => ({ range: rangeOf(span) }));
    }),
  );
  connection.onPrepareRename(
    about((mod, file, offset) => {
      const { span } = renamable(mod, file, offset);
      return { range: rangeOf(span), placeholder: textOf(span) };
    }),
  );
  connection.onRenameRequest(
    about(async (mod, file, offset, { newName }: lsp.RenameParams) => {
      const edits = await rename(mod, file, offset, newName);
      const packed = edits.find(({ span }) => !isWritable(span.file));
      if (packed) throw new UnsafeRename(`It cannot be renamed, since ${packed.span.file.path} is in an archive.`);
      return toEdit(edits);
    }, true),
  );
  connection.onDocumentSymbol(about((mod, file) => outline(mod, file).map(toSymbol)));
  connection.languages.semanticTokens.on(
    async (params, token) =>
      (await about((mod, file) => toSemanticTokens(colouredNames(mod, file)))(params, token)) ?? { data: [] },
  );
  connection.onCodeAction(
    about(async (mod, file, _, { range, context }: lsp.CodeActionParams) => {
      const [start, end] = [offsetOf(file, range.start), offsetOf(file, range.end)];
      const all = !context.only || context.only.includes("quickfix") ? (await mod.check()).in(file) : [];
      return all
        .filter(({ span }) => span.start <= end && start <= span.end)
        .flatMap((diagnostic) =>
          fixesFor(mod, diagnostic).map(({ title, edit }) => ({
            title,
            kind: "quickfix",
            diagnostics: [toDiagnostic(diagnostic)],
            edit: toEdit([edit]),
          })),
        );
    }),
  );
  connection.onWorkspaceSymbol(({ query }) =>
    enqueue(async () => {
      await workspace.refresh(true);
      return workspace.mods
        .flatMap((mod) => findSymbols(mod, query))
        .map(({ definition: { name, kind, owner }, span }) => ({
          name,
          kind: KINDS[kind].symbol,
          location: locate(span),
          ...(owner && { containerName: owner }),
        }));
    }),
  );
}
