import { readdirSync, writeFileSync } from "node:fs";
import { dirname, join, parse } from "node:path";
import type * as VsCode from "vscode";
import { LANGUAGE_IDS } from "../../../src/editor/lexicon.js";
import type { Language } from "../../../src/ir/declarations.js";
import { LANGUAGE_NAMES, LANGUAGES } from "../../../src/pipeline/language-facts.js";
import { xscript } from "./xscript.js";

/** That of the read-only documents which show a conversion. Their query is a `Conversion`. */
const SCHEME = "xscript";

interface Script {
  readonly path: string;
  readonly language: Language;
}

interface Conversion extends Script {
  readonly to: Language | "ts";
}

class Commands {
  readonly output: VsCode.OutputChannel;
  readonly #vscode: typeof VsCode;
  readonly #program: string;

  constructor(vscode: typeof VsCode, program: string) {
    this.#vscode = vscode;
    this.#program = program;
    this.output = vscode.window.createOutputChannel("xscript");
  }

  /** While the script has errors, the document lists them. */
  async converted({ path, language, to }: Conversion): Promise<string> {
    const args = ["convert", path, "--from", language, "--to", to, "--stdout"];
    const { results, remarks } = await xscript(this.#program, args, dirname(path));
    this.output.append(remarks);
    const mark = to === "ts" ? "//" : LANGUAGES[to].commentMark;
    return results || remarks.replace(/^(?=.)/gm, `${mark} `);
  }

  async showTypeScript(): Promise<void> {
    const script = await this.#activeScript();
    if (script) await this.#showBeside({ ...script, to: "ts" });
  }

  async showPort(): Promise<void> {
    const script = await this.#activeScript();
    if (!script) return;
    const targets = LANGUAGE_NAMES.filter((to) => to !== script.language).map((to) => ({
      label: LANGUAGES[to].title,
      to,
    }));
    const chosen = await this.#vscode.window.showQuickPick(targets, { title: "Port to" });
    if (chosen) await this.#showBeside({ ...script, to: chosen.to });
  }

  async runScenario(): Promise<void> {
    const { window, workspace, ProgressLocation } = this.#vscode;
    const script = await this.#activeScript();
    const options = script && (await this.#chooseScenario(script));
    if (!script || !options) return;
    await workspace.saveAll(false);
    const args = ["run", script.path, "--from", script.language, "--trace", ...options];
    const progress = { location: ProgressLocation.Notification, title: "Running the script", cancellable: true };
    const { ok, results, remarks } = await window.withProgress(progress, (_, token) => {
      const stopper = new AbortController();
      token.onCancellationRequested(() => stopper.abort());
      return xscript(this.#program, args, dirname(script.path), stopper.signal);
    });
    this.output.replace(results + remarks);
    this.output.show(true);
    if (!ok) void window.showErrorMessage("The run failed. The xscript output says why.");
  }

  /** The options of `run`, or nothing if there is to be no run. */
  async #chooseScenario(script: Script): Promise<string[] | undefined> {
    const { window } = this.#vscode;
    const { dir, name } = parse(script.path);
    const starter = `${name}.scenario.yaml`;
    const beside = readdirSync(dir).filter((file) => /\.ya?ml$/i.test(file));
    const isOwn = (file: string): number => Number(file.startsWith(`${name}.`));
    const [none, other, write] = ["No scenario", "Another file…", `Write a starter scenario, ${starter}`];
    const choices = [...beside.sort((a, b) => isOwn(b) - isOwn(a)), ...(beside.includes(starter) ? [] : [write])];
    const chosen = await window.showQuickPick([...choices, none, other], { title: "Scenario" });
    if (chosen === none) return [];
    if (chosen === write) return this.#writeStarter(script, join(dir, starter));
    if (chosen !== other) return chosen === undefined ? undefined : ["--scenario", join(dir, chosen)];
    const [file] = (await window.showOpenDialog({ filters: { Scenarios: ["yaml", "yml"] } })) ?? [];
    return file && ["--scenario", file.fsPath];
  }

  async #writeStarter({ path, language }: Script, target: string): Promise<string[] | undefined> {
    const { window, Uri, ViewColumn } = this.#vscode;
    const { ok, results, remarks } = await xscript(
      this.#program,
      ["scenario", path, "--from", language],
      dirname(path),
    );
    if (!ok) {
      this.output.replace(remarks);
      this.output.show(true);
      return undefined;
    }
    writeFileSync(target, results, { flag: "wx" });
    await window.showTextDocument(Uri.file(target), { viewColumn: ViewColumn.Beside, preserveFocus: true });
    return ["--scenario", target];
  }

  /** Saved, since the command line reads the disk. */
  async #activeScript(): Promise<Script | undefined> {
    const { window } = this.#vscode;
    const document = window.activeTextEditor?.document;
    const language = LANGUAGE_NAMES.find((name) => LANGUAGE_IDS[name] === document?.languageId);
    if (document?.uri.scheme === "file" && language && (!document.isDirty || (await document.save())))
      return { path: document.uri.fsPath, language };
    void window.showInformationMessage("Open a saved COG, UnrealScript, Doom 3 or MOHAA script first.");
    return undefined;
  }

  async #showBeside(conversion: Conversion): Promise<void> {
    const { window, Uri, ViewColumn } = this.#vscode;
    const { path, to } = conversion;
    const name = parse(path).name + (to === "ts" ? ".ts" : LANGUAGES[to].extension);
    const uri = Uri.from({ scheme: SCHEME, path: `/${name}`, query: JSON.stringify(conversion) });
    await window.showTextDocument(uri, { viewColumn: ViewColumn.Beside, preserveFocus: true, preview: false });
  }
}

/** `program` is the bundled command line. */
export function registerCommands(vscode: typeof VsCode, program: string): VsCode.Disposable[] {
  const { workspace } = vscode;
  const commands = new Commands(vscode, program);
  const changes = new vscode.EventEmitter<VsCode.Uri>();
  const conversionAt = (uri: VsCode.Uri): Conversion => JSON.parse(uri.query) as Conversion;
  return [
    commands.output,
    changes,
    workspace.registerTextDocumentContentProvider(SCHEME, {
      onDidChange: changes.event,
      provideTextDocumentContent: (uri) => commands.converted(conversionAt(uri)),
    }),
    workspace.onDidSaveTextDocument((saved) => {
      for (const { uri } of workspace.textDocuments)
        if (uri.scheme === SCHEME && conversionAt(uri).path === saved.uri.fsPath) changes.fire(uri);
    }),
    vscode.commands.registerCommand("xscript.showTypeScript", () => commands.showTypeScript()),
    vscode.commands.registerCommand("xscript.showPort", () => commands.showPort()),
    vscode.commands.registerCommand("xscript.runScenario", () => commands.runScenario()),
  ];
}
