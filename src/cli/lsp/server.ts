import type { MessagePort } from "node:worker_threads";
import {
  createConnection,
  DidChangeWatchedFilesNotification,
  PortMessageReader,
  PortMessageWriter,
} from "vscode-languageserver/node";
import { MessageType, ShowMessageNotification, TextDocumentSyncKind } from "vscode-languageserver/node";
import { SETTINGS_FILE } from "../settings.js";
import { reasonOf } from "../usage-error.js";
import { Copies, pathOf } from "./locations.js";
import { toDiagnostic } from "./protocol-values.js";
import { answerRequests, CAPABILITIES, type Enqueue } from "./requests.js";
import type { Duty } from "./router.js";
import { Workspace } from "./workspace.js";

/** In milliseconds. Changes that came during a check are all taken in before the next. */
const PAUSE = 10;

const WATCHED = `**/{${SETTINGS_FILE},*.{cog,COG,uc,UC,uci,script,scr,SCR}}`;

/** One of the server's two threads. */
export function serve(port: MessagePort, { role, copies }: Duty, version: string): void {
  const connection = createConnection(new PortMessageReader(port), new PortMessageWriter(port));
  const isChecker = role === "checks";
  const workspace = new Workspace(new Copies(copies), (message) => {
    if (isChecker) void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Error, message });
  });
  let last: Promise<unknown> = Promise.resolve();
  const enqueue: Enqueue = (work) => {
    const result = last.then(work);
    last = result.catch(() => undefined);
    return result;
  };
  const inBackground = (work: () => unknown): void =>
    void enqueue(work).catch((failure: unknown) =>
      connection.console.error(`xscript failed through its own fault: ${reasonOf(failure)}`),
    );

  const published = new Map<string, string>();
  const publish = async (): Promise<void> => {
    for (const { uri, version, project, file, isOfBase } of workspace.documents.values()) {
      if (!project || !file) continue;
      const found = isOfBase ? [] : (await project.mod.check()).in(project.mod.current(file));
      const report = { uri, version, diagnostics: found.map(toDiagnostic) };
      if (published.get(uri) === JSON.stringify(report)) continue;
      published.set(uri, JSON.stringify(report));
      await connection.sendDiagnostics(report);
    }
  };
  let timer: NodeJS.Timeout | undefined;
  const thenCheck = (work: () => unknown): void =>
    inBackground(async () => {
      clearTimeout(timer);
      await work();
      if (isChecker) timer = setTimeout(() => inBackground(publish), PAUSE);
    });

  connection.onInitialize(({ workspaceFolders, rootUri, capabilities }) => {
    const pathsOf = (folders: readonly { uri: string }[]): string[] => folders.flatMap(({ uri }) => pathOf(uri) ?? []);
    workspace.folders = pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    connection.onInitialized(() => {
      if (!isChecker && capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
        const watchers = [{ globPattern: WATCHED }];
        connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => undefined);
      }
      if (!capabilities.workspace?.workspaceFolders) return;
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) =>
        thenCheck(() => {
          workspace.folders = [
            ...workspace.folders.filter((one) => !pathsOf(removed).includes(one)),
            ...pathsOf(added),
          ];
          return workspace.refresh();
        }),
      );
    });
    return {
      serverInfo: { name: "xscript", version },
      capabilities: {
        ...CAPABILITIES,
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Full, save: true },
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
      },
    };
  });
  connection.onDidOpenTextDocument(({ textDocument: { uri, languageId, version, text } }) =>
    thenCheck(async () => {
      if (isChecker && pathOf(uri)?.toLowerCase().startsWith(copies.toLowerCase())) return;
      await workspace.open(uri, languageId, version, text);
      // Reading the file's bases now makes its first completion quick.
      const { project, file } = workspace.documents.get(uri) ?? {};
      if (!isChecker && file) project?.mod.mentionsIn(project.mod.current(file));
    }),
  );
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) =>
    thenCheck(() => {
      const [document, change] = [workspace.documents.get(uri), contentChanges.at(-1)];
      if (document && change) workspace.change(document, version, change.text);
    }),
  );
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) =>
    thenCheck(async () => {
      if (published.delete(uri)) await connection.sendDiagnostics({ uri, diagnostics: [] });
      await workspace.close(uri);
    }),
  );
  connection.onDidSaveTextDocument(() => thenCheck(() => workspace.refresh()));
  connection.onDidChangeWatchedFiles(() => thenCheck(() => workspace.refresh()));
  answerRequests(connection, workspace, enqueue);
  connection.listen();
}
