import type { Language } from "../../ir/declarations.js";
import { asGameFile } from "../../pipeline/game-file.js";
import { LANGUAGES } from "../../pipeline/languages.js";
import { baseName, withoutExtension } from "../../source/paths.js";
import type { Format, Lines, Listing, Output, Workspace } from "../protocol.js";
import { outputLinesFor, sourceLinesFor } from "./counterparts.js";
import { byId, download, element, fillSelect, fillTabs, sentence } from "./dom.js";
import { Editor } from "./editor.js";
import { renderReport } from "./report.js";
import { targetsOf } from "./workspace.js";

type View = Format | "report";

export interface OutputListener {
  onFormat(format: Format): void;
  /** The user has pointed at what came of these lines of the source. */
  onSourceLines(lines: readonly number[]): void;
}

/** The tabs beside the source. */
export class OutputPane {
  readonly #listener: OutputListener;
  readonly #editor = new Editor(byId("output"), { label: "Output", onSelect: (lines) => this.#pointAtSource(lines) });
  readonly #listings = byId("listings", HTMLSelectElement);
  readonly #reported = byId("reported", HTMLSelectElement);
  #view: View = "ts";
  #targets: readonly Language[] = [];
  #sourcePath = "";
  #output: Output | undefined;
  #selected: Lines | undefined;

  constructor(listener: OutputListener) {
    this.#listener = listener;
    this.#listings.onchange = (): void => this.#showListing();
    this.#reported.onchange = (): void => this.#choose("report");
    byId("copy").onclick = (): Promise<void> => this.#copy();
    byId("download").onclick = (): void => this.#download();
  }

  get format(): Format {
    return this.#view === "report" ? (this.#reported.value as Language) : this.#view;
  }

  get #listing(): Listing | undefined {
    return this.#output?.listings[this.#listings.selectedIndex];
  }

  /** Another file is open. */
  reset({ language, open }: Workspace): void {
    this.#targets = targetsOf(language);
    this.#sourcePath = open;
    this.#selected = undefined;
    fillSelect(
      this.#reported,
      this.#targets.map((target) => [target, LANGUAGES[target].title]),
    );
    if (this.#view === language) this.#view = "ts";
    this.#clear();
  }

  /** While the source has an error, its last good output stays, dimmed, under the reason. */
  show(output: Output | string): void {
    this.#setState(typeof output === "string" ? "failed" : "ready");
    if (typeof output === "string") return this.notify(output);
    this.#output = output;
    this.#fill();
  }

  notify(message: string): void {
    byId("notice").replaceChildren(sentence(message));
  }

  showCounterpart(selected: Lines | undefined): void {
    this.#selected = selected;
    this.#editor.mark(selected ? outputLinesFor(this.#listing?.origins ?? [], selected) : []);
  }

  #pointAtSource(lines: Lines): void {
    this.#listener.onSourceLines(sourceLinesFor(this.#listing?.origins ?? [], lines));
  }

  #choose(view: View): void {
    this.#view = view;
    if (view in LANGUAGES) this.#reported.value = view;
    this.#clear();
    this.#listener.onFormat(this.format);
  }

  #clear(): void {
    const engines = this.#targets.map((target) => [target, LANGUAGES[target].title] as const);
    const views = [["ts", "TypeScript"], ...engines, ["report", "Port report"], ["ir", "IR"]] as const;
    fillTabs<View>(byId("views"), views, this.#view, (view) => this.#choose(view));
    const isReport = this.#view === "report";
    byId("output").hidden = isReport;
    byId("report").hidden = this.#reported.hidden = !isReport;
    this.#output = undefined;
    this.#editor.load("", this.format);
    this.#setState("waiting");
    this.#fill();
  }

  #setState(state: "waiting" | "ready" | "failed"): void {
    byId("output-pane").dataset.state = state;
    byId("notice").replaceChildren();
    for (const id of ["copy", "download"]) byId(id, HTMLButtonElement).disabled = state !== "ready";
  }

  #fill(): void {
    const { listings = [], port } = this.#output ?? {};
    fillSelect(
      this.#listings,
      listings.map(({ path }) => [path, path]),
    );
    this.#listings.hidden = this.#view === "report" || listings.length === 0;
    this.#listings.disabled = listings.length < 2;
    const counts = Object.entries(port?.counts ?? {}).filter(([, count]) => count > 0);
    byId("fidelity").replaceChildren(
      ...counts.map(([fidelity, count]) =>
        element("span", { className: `badge ${fidelity}` }, `${count} ${fidelity === "manual" ? "by hand" : fidelity}`),
      ),
    );
    byId("report").replaceChildren(...renderReport(port?.report ?? "", (line) => this.#listener.onSourceLines([line])));
    this.#showListing();
  }

  #showListing(): void {
    this.#editor.replace(this.#listing?.text ?? "");
    this.showCounterpart(this.#selected);
  }

  get #shown(): { name: string; text: string } {
    return this.#view === "report"
      ? { name: `${withoutExtension(this.#sourcePath)}.${this.format}.md`, text: this.#output?.port?.report ?? "" }
      : { name: this.#listing?.path ?? "", text: this.#listing?.text ?? "" };
  }

  async #copy(): Promise<void> {
    const button = byId("copy");
    try {
      await navigator.clipboard.writeText(this.#shown.text);
      button.textContent = "Copied";
    } catch {
      button.textContent = "The browser refused";
    }
    setTimeout(() => (button.textContent = "Copy"), 1500);
  }

  #download(): void {
    const { name, text } = this.#shown;
    const engine = this.#targets.find((target) => target === this.#view);
    download(baseName(name), engine ? asGameFile(text, engine) : text);
  }
}
