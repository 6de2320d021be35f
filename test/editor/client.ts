import { spawn } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";

/** Where the cursor is in a test's text. */
export const CURSOR = "‸";

export function positionIn(text: string, offset: number) {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length - 1, character: lines.at(-1)!.length };
}

/** An editor's side of the protocol, with the built command line as its server. */
export class Client {
  readonly messages: string[] = [];
  readonly server;
  readonly connection;
  readonly #root: string;
  readonly #versions = new Map<string, number>();
  readonly #reports = new Map<string, { version?: number; diagnostics }>();
  #onReport = () => {};

  constructor(root: string, command = ["bin/xscript.js", "lsp", "--stdio"]) {
    this.#root = root;
    this.server = spawn(process.execPath, command, { stdio: ["pipe", "pipe", "inherit"] });
    const { stdout, stdin } = this.server;
    this.connection = createMessageConnection(new StreamMessageReader(stdout), new StreamMessageWriter(stdin));
    this.connection.onNotification("textDocument/publishDiagnostics", (report) => {
      this.#reports.set(report.uri, report);
      this.#onReport();
    });
    for (const method of ["window/showMessage", "window/logMessage"])
      this.connection.onNotification(method, ({ message }) => void this.messages.push(message));
    this.connection.listen();
  }

  async start(hasFolder = true) {
    const rootUri = hasFolder ? this.uri("") : null;
    const answer = await this.connection.sendRequest("initialize", { processId: null, rootUri, capabilities: {} });
    await this.connection.sendNotification("initialized", {});
    return answer;
  }

  /** Gives the server's exit status. */
  async stop() {
    const exit = new Promise((resolve) => this.server.on("exit", resolve));
    await this.connection.sendRequest("shutdown");
    await this.connection.sendNotification("exit");
    return exit;
  }

  uri(path: string) {
    return /^\w+:/.test(path) ? path : pathToFileURL(path.startsWith("/") ? path : join(this.#root, path)).href;
  }

  /** Opens a document, or changes it. Gives the parameters of a request at the cursor. */
  type(path: string, marked: string, languageId = "") {
    const [uri, text] = [this.uri(path), marked.replace(CURSOR, "")];
    const version = (this.#versions.get(uri) ?? 0) + 1;
    this.#versions.set(uri, version);
    if (version === 1) this.notify("textDocument/didOpen", { textDocument: { uri, languageId, version, text } });
    else this.notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges: [{ text }] });
    return { textDocument: { uri }, position: positionIn(marked, Math.max(0, marked.indexOf(CURSOR))) };
  }

  close(path: string) {
    this.#versions.delete(this.uri(path));
    this.#reports.delete(this.uri(path));
    this.notify("textDocument/didClose", { textDocument: { uri: this.uri(path) } });
  }

  notify(method: string, params: object) {
    void this.connection.sendNotification(method, params);
  }

  ask(method: string, params: object) {
    return this.connection.sendRequest(
      /^(workspace|completionItem)\//.test(method) ? method : `textDocument/${method}`,
      params,
    );
  }

  /** The first that are of the document's latest text, and pass the test. */
  async diagnostics(path: string, isAwaited = (_diagnostics) => true) {
    const uri = this.uri(path);
    for (;;) {
      const report = this.#reports.get(uri);
      if (report && report.version === this.#versions.get(uri) && isAwaited(report.diagnostics))
        return report.diagnostics;
      await new Promise<void>((resolve) => (this.#onReport = resolve));
    }
  }
}
