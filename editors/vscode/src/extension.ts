import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { LANGUAGE_IDS } from "../../../src/editor/lexicon.js";
import { registerCommands } from "./commands.js";
import { NODE_ENVIRONMENT } from "./xscript.js";

let client: LanguageClient | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const program = context.asAbsolutePath("dist/server/bin/xscript.js");
  const server = { command: process.execPath, args: [program, "lsp", "--stdio"], options: { env: NODE_ENVIRONMENT } };
  const documentSelector = Object.values(LANGUAGE_IDS).flatMap((language) => [
    { language, scheme: "file" },
    { language, scheme: "untitled" },
  ]);
  client = new LanguageClient("xscript", "xscript language server", server, { documentSelector });
  context.subscriptions.push(
    ...registerCommands(vscode, program),
    vscode.commands.registerCommand("xscript.restart", () => client?.restart()),
  );
  await client.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
