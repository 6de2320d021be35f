import { EditedMod } from "../../editor/edited-mod.js";
import { mentionAt } from "../../editor/navigation.js";
import { complete as completeIn, describe } from "../../editor/typing.js";
import { textRequest } from "../../pipeline/text-request.js";
import { SourceFile } from "../../source/source-file.js";
import type { Completions, Hover, Workspace } from "../protocol.js";

let last: EditedMod | undefined;

/** The files that have not changed since the last question are not read again. */
async function opened({ language, dialect, files, open }: Workspace): Promise<[EditedMod, SourceFile]> {
  const mod = (last = last?.language === language ? last : await EditedMod.open(language));
  mod.contents = textRequest({ [open]: "", ...files }, { from: language, dialect }, "check");
  for (const [path, text] of Object.entries(files)) mod.change(new SourceFile(path, text));
  return [mod, mod.change(new SourceFile(open, files[open] ?? ""))];
}

export async function complete(workspace: Workspace, offset: number): Promise<Completions> {
  const [mod, file] = await opened(workspace);
  const { span, choices } = completeIn(mod, file, offset);
  return {
    from: span.start,
    choices: choices.map((one) => ({ name: one.name, kind: one.kind, ...describe(mod, one) })),
  };
}

export async function hover(workspace: Workspace, offset: number): Promise<Hover | undefined> {
  const [mod, file] = await opened(workspace);
  const mention = mentionAt(mod, file, offset);
  return mention && { from: mention.span.start, to: mention.span.end, ...describe(mod, mention.definition) };
}
