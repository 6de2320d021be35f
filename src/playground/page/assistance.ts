import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { EditorState, type Extension } from "@codemirror/state";
import { hoverTooltip, type EditorView, type Tooltip } from "@codemirror/view";
import type { Description } from "../../editor/typing.js";
import type { NameKind } from "../../frontends/insight.js";
import type { Workspace } from "../protocol.js";
import { element } from "./dom.js";
import { JobRunner } from "./job-runner.js";

/** For the kinds that CodeMirror has no icon of that name for. */
const ICONS: Partial<Record<NameKind, string>> = {
  struct: "class",
  enumMember: "enum",
  macro: "constant",
  field: "property",
  parameter: "variable",
  event: "method",
  state: "namespace",
  file: "text",
};

function card({ signature, owner, paragraphs }: Description): HTMLElement {
  const text = paragraphs.map((paragraph) => element("p", {}, paragraph));
  return element(
    "div",
    { className: "description" },
    element("code", {}, signature),
    ...text,
    element("small", {}, owner ?? ""),
  );
}

/** Completion and hover, as the language server gives them. Their own worker keeps them from waiting on a translation. */
export function assistance(current: () => Workspace): Extension {
  const runner = new JobRunner();
  let last: Promise<unknown> = Promise.resolve();
  // Starting a job would stop the one before, and its worker with it.
  const inTurn = <T>(job: () => Promise<T>): Promise<T | undefined> => {
    const result = last.then(job).catch(() => undefined);
    last = result;
    return result;
  };
  const workspaceOf = ({ doc }: EditorState): Workspace => {
    const workspace = current();
    return { ...workspace, files: { ...workspace.files, [workspace.open]: doc.toString() } };
  };

  const autocomplete = async (context: CompletionContext): Promise<CompletionResult | null> => {
    if (!context.explicit && !context.matchBefore(/[A-Za-z_]\w*|(?<!\d)\.|::|\$/)) return null;
    const found = await inTurn(() => runner.start("complete", workspaceOf(context.state), context.pos));
    if (!found) return null;
    const options = found.choices.map((choice) => ({
      label: choice.name,
      type: ICONS[choice.kind] ?? choice.kind,
      ...(choice.signature !== choice.name && { info: () => card(choice) }),
    }));
    return { from: found.from, options, validFor: /^\w*$/ };
  };
  const hover = async ({ state }: EditorView, offset: number): Promise<Tooltip | null> => {
    const found = await inTurn(() => runner.start("hover", workspaceOf(state), offset));
    return found ? { pos: found.from, end: found.to, above: true, create: () => ({ dom: card(found) }) } : null;
  };
  return [EditorState.languageData.of(() => [{ autocomplete }]), hoverTooltip(hover)];
}
