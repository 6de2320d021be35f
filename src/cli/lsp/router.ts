import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Worker } from "node:worker_threads";
import { ErrorCodes, Message, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import type * as lsp from "vscode-languageserver/node";
import { reasonOf } from "../usage-error.js";

/**
 * The server runs twice, in two threads that hear of the same documents. Checking a large mod takes seconds, and must not
 * hold up a completion.
 */
export interface Duty {
  readonly role: "checks" | "answers";
  /** The folder for copies of packed scripts. */
  readonly copies: string;
}

/** These need the mod's diagnostics. */
const FOR_CHECKS: ReadonlySet<string> = new Set(["textDocument/codeAction", "textDocument/rename"]);
/** For the copy of a request whose answer is not wanted. */
const UNHEARD = "xscript: unheard";
/** A thread that fails more often than this would fail on the same documents again. */
const MOST_RESTARTS = 3;
/** How long the end waits for answers that are under way, in milliseconds. */
const LAST_ANSWERS = 5000;

/** What a fresh thread must be told. */
class History {
  readonly #opening: lsp.Message[] = [];
  readonly #documents = new Map<string, lsp.Message[]>();

  note(message: lsp.RequestMessage | lsp.NotificationMessage): void {
    const { method, params } = message;
    const uri = (params as Partial<lsp.DidCloseTextDocumentParams> | undefined)?.textDocument?.uri ?? "";
    const [opened] = this.#documents.get(uri) ?? [];
    if (method === "initialize") this.#opening.push({ ...message, id: UNHEARD } as lsp.RequestMessage);
    else if (method === "initialized" || method === "workspace/didChangeWorkspaceFolders") this.#opening.push(message);
    else if (method === "textDocument/didOpen") this.#documents.set(uri, [message]);
    else if (method === "textDocument/didChange" && opened) this.#documents.set(uri, [opened, message]);
    else if (method === "textDocument/didClose") this.#documents.delete(uri);
  }

  all(): lsp.Message[] {
    return [...this.#opening, ...[...this.#documents.values()].flat()];
  }
}

interface Surroundings {
  readonly history: History;
  start(): Worker;
  send(message: lsp.Message): void;
  end(): void;
}

/** One thread, which is started again if it fails, as by running out of memory. */
class Thread {
  readonly #around: Surroundings;
  readonly #unanswered = new Set<lsp.RequestMessage["id"]>();
  #worker: Worker;
  #restarts = 0;

  constructor(around: Surroundings) {
    this.#around = around;
    this.#worker = this.#start();
  }

  tell(message: lsp.Message): void {
    if (Message.isRequest(message) && message.id !== UNHEARD) this.#unanswered.add(message.id);
    this.#worker.postMessage(message);
  }

  /** Once it has answered what it was asked. */
  async stop(): Promise<void> {
    for (let waited = 0; this.#unanswered.size > 0 && waited < LAST_ANSWERS; waited += 10) await sleep(10);
    await this.#worker.removeAllListeners("exit").terminate();
  }

  #start(): Worker {
    const { start, send, end } = this.#around;
    let failure: string | undefined;
    return start()
      .on("message", (message: lsp.Message) => {
        if (!Message.isResponse(message) || this.#unanswered.delete(message.id)) send(message);
      })
      .on("error", (cause) => (failure = reasonOf(cause)))
      .on("exit", () => (failure !== undefined && this.#restarts++ < MOST_RESTARTS ? this.#restart(failure) : end()));
  }

  #restart(reason: string): void {
    const { history, send } = this.#around;
    const error = { code: ErrorCodes.InternalError, message: `xscript failed, and has started again: ${reason}` };
    for (const id of this.#unanswered) send({ jsonrpc: "2.0", id, error } as lsp.ResponseMessage);
    this.#unanswered.clear();
    send({ jsonrpc: "2.0", method: "window/logMessage", params: { type: 1, message: error.message } } as lsp.Message);
    this.#worker = this.#start();
    for (const message of history.all()) this.tell(message);
  }
}

/** Passes messages between an editor and the two threads, until the editor says `exit` or goes. Gives the exit status. */
export async function route(
  input: NodeJS.ReadableStream,
  output: NodeJS.WritableStream,
  start: (duty: Duty) => Worker,
): Promise<number> {
  const [reader, writer] = [new StreamMessageReader(input), new StreamMessageWriter(output)];
  const copies = join(tmpdir(), `xscript-sources-${randomUUID()}`);
  const history = new History();
  let written = Promise.resolve();
  const send = (message: lsp.Message): void => void (written = writer.write(message).catch(() => undefined));
  let end = (): void => undefined;
  const ended = new Promise<void>((resolve) => (end = resolve));
  const threadFor = (role: Duty["role"]): Thread =>
    new Thread({ history, send, end, start: () => start({ role, copies }) });
  const [checks, answers] = [threadFor("checks"), threadFor("answers")];

  let isShutDown = false;
  // The last messages are still being decoded when the stream ends.
  reader.onClose(() => setTimeout(end, 100));
  reader.onError((failure) => {
    const error = { code: ErrorCodes.ParseError, message: reasonOf(failure) };
    send({ jsonrpc: "2.0", id: null, error } as lsp.ResponseMessage);
  });
  reader.listen((message) => {
    if (Message.isNotification(message)) {
      if (message.method === "exit") return end();
      history.note(message);
      for (const thread of [checks, answers]) thread.tell(message);
    } else if (!Message.isRequest(message)) answers.tell(message);
    else {
      isShutDown ||= message.method === "shutdown";
      history.note(message);
      if (message.method === "initialize") checks.tell({ ...message, id: UNHEARD } as lsp.RequestMessage);
      (FOR_CHECKS.has(message.method) ? checks : answers).tell(message);
    }
  });
  await ended;
  reader.dispose();
  await Promise.all([checks.stop(), answers.stop()]);
  await written;
  rmSync(copies, { recursive: true, force: true });
  return isShutDown ? 0 : 1;
}
