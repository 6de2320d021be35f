import { PassThrough } from "node:stream";
import { Worker } from "node:worker_threads";
import { expect, it } from "vitest";
import { createMessageConnection } from "vscode-languageserver/node";
import { route } from "../../src/cli/lsp/router.js";

/** Answers with its role and all that it has heard. It fails on `crash`, and its check lasts until the gate opens. */
const THREAD = `const { parentPort, workerData: { role, gate } } = require("node:worker_threads");
const heard = [];
parentPort.on("message", ({ id, method, params }) => {
  if (method === "crash") throw new Error("no memory");
  heard.push(params?.contentChanges?.[0].text ?? method);
  if (method === "textDocument/codeAction") Atomics.wait(gate, 0, 0);
  if (id !== undefined) parentPort.postMessage({ jsonrpc: "2.0", id, result: [role, ...heard].join(" ") });
});`;

it("answers during a check, and starts a failed thread again with the latest texts", async () => {
  const [toServer, toEditor] = [new PassThrough(), new PassThrough()];
  const gate = new Int32Array(new SharedArrayBuffer(4));
  const status = route(toServer, toEditor, (duty) => new Worker(THREAD, { eval: true, workerData: { ...duty, gate } }));
  const editor = createMessageConnection(toEditor, toServer);
  editor.listen();
  expect(await editor.sendRequest("initialize", {})).toBe("answers initialize");
  const textDocument = { uri: "file:///a.cog" };
  await editor.sendNotification("textDocument/didOpen", { textDocument });
  for (const text of ["old", "new"])
    await editor.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
  const slow = editor.sendRequest("textDocument/codeAction", {});
  expect(await editor.sendRequest("hover", {})).toMatch(/^answers/);
  Atomics.store(gate, 0, 1);
  Atomics.notify(gate, 0);
  expect(await slow).toBe("checks initialize textDocument/didOpen old new textDocument/codeAction");

  await expect(editor.sendRequest("crash", {})).rejects.toThrow("has started again: no memory");
  expect(await editor.sendRequest("hover", {})).toBe("answers initialize textDocument/didOpen new hover");
  await editor.sendRequest("shutdown");
  await editor.sendNotification("exit");
  expect(await status).toBe(0);
});
