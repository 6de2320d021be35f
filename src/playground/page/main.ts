import { messageOf, SCENARIO_PATH, type Place, type Translation, type Workspace } from "../protocol.js";
import { byId } from "./dom.js";
import { Editor } from "./editor.js";
import { acceptFiles, enableDivider, enableThemeSwitch } from "./frame.js";
import { JobRunner } from "./job-runner.js";
import { Library } from "./library.js";
import { OutputPane } from "./output-pane.js";
import { RunPane } from "./run-pane.js";
import { SourcePane } from "./source-pane.js";
import { loneScript, openFiles } from "./workspace.js";

const TYPING_PAUSE = 200;

const library = new Library(loadAndRun);
let workspace = library.chosen;
let pause: number | undefined;

const translator = new JobRunner();
const runs = new RunPane(goTo, run);
const output = new OutputPane({ onFormat: translate, onSourceLines: (lines) => source.editor.mark(lines) });
const source = new SourcePane(() => workspace, {
  onEdit(change) {
    edit(change);
    output.showCounterpart(undefined);
    clearTimeout(pause);
    pause = setTimeout(translate, TYPING_PAUSE);
  },
  onReplace: (next) => loadOwn({ ...next, scenario: library.ownScenario(workspace) }),
  onOpen(path) {
    openFile(path);
    runs.outdate();
  },
  onSelect: (lines) => output.showCounterpart(lines),
  goTo,
});
const scenario = new Editor(byId("scenario"), {
  label: "Scenario",
  placeholder: "Run writes a starter scenario here.",
  onEdit: (text) => edit({ scenario: text }),
});

function edit(change: Partial<Workspace>): void {
  workspace = { ...workspace, ...change };
  library.keep(workspace);
  runs.outdate();
}

function openFile(open: string): void {
  workspace = { ...workspace, open };
  source.reset();
  output.reset(workspace);
  runs.retitle(workspace);
  void translate();
}

function load(next: Workspace): void {
  workspace = next;
  scenario.load(next.scenario ?? "", "yaml");
  runs.reset();
  translator.stop();
  openFile(next.open);
}

function loadOwn(next: Workspace): void {
  library.keep(next);
  load(next);
}

function loadAndRun(next: Workspace): void {
  load(next);
  void run();
}

function goTo({ path, line }: Place): void {
  if (path === SCENARIO_PATH) return scenario.goTo(line);
  if (!Object.hasOwn(workspace.files, path)) return;
  if (path !== workspace.open) openFile(path);
  source.editor.goTo(line);
}

/** An answer that comes after the question has changed is dropped, and the new question is asked. */
async function translate(): Promise<void> {
  if (translator.isBusy) return;
  const [asked, format] = [workspace, output.format];
  const translation: Translation = asked.files[asked.open]?.trim()
    ? await translator.start("translate", asked, format).catch((failure: unknown) => nothing(messageOf(failure)))
    : nothing("There is no script yet.");
  if (asked !== workspace || format !== output.format) return translate();
  source.showProblems(translation.problems, translation.dialect);
  output.show(translation.output);
}

function nothing(reason: string): Translation {
  return { dialect: undefined, problems: [], output: reason };
}

async function run(): Promise<void> {
  const asked = workspace;
  const performance = await runs.run(asked);
  if (!performance) return;
  if (asked !== workspace) return runs.outdate();
  if (performance.starter !== undefined) scenario.replace(performance.starter);
  scenario.showProblems(performance.problems.filter(({ path }) => path === SCENARIO_PATH));
}

byId("new").onclick = (): void => {
  load(loneScript("", workspace.language));
  library.deselect();
  source.editor.focus();
};
byId("starter").onclick = (): void => {
  edit({ scenario: undefined });
  void run();
};
addEventListener(
  "keydown",
  (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    void run();
  },
  { capture: true },
);
acceptFiles((files) =>
  openFiles(files, workspace).then(loadOwn, (failure: unknown) => output.notify(messageOf(failure))),
);
enableThemeSwitch();
enableDivider();
loadAndRun(workspace);
