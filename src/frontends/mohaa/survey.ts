import { STARTERS } from "../../engines/mohaa/intrinsics.js";
import { constantText, indexPath, isScope, labelName, labelsOf, walk } from "./ast.js";
import type { CommandTerm, FieldTerm, LabelNode, Node, Term } from "./ast.js";
import { filePatternOf, SCRIPT_FILE, type FilePattern } from "./file-patterns.js";

/** A command that starts a thread, and where it does so. */
export interface Start {
  readonly command: CommandTerm;
  /** Absent for the file itself. `computed` stands for a name that is known only at run time. */
  readonly file: string | typeof COMPUTED | undefined;
  /** Absent for the top of the file. */
  readonly label: string | typeof COMPUTED | undefined;
}

export const COMPUTED = Symbol("computed");

/** What one walk over a file finds. */
export interface Survey {
  readonly labels: ReadonlyMap<string, LabelNode>;
  readonly commands: readonly CommandTerm[];
  readonly starts: ReadonlyMap<CommandTerm, Start>;
  readonly gotoTargets: ReadonlySet<string>;
  /** Strings that could name a label at run time: all but the label of a `goto` or of a start within the file. */
  readonly strings: ReadonlySet<string>;
  /** The files of each `file::label` whose label is computed, wherever it stands. */
  readonly openedFiles: readonly (string | typeof COMPUTED)[];
  /** The sums that could be the path of a script. */
  readonly filePatterns: readonly FilePattern[];
  readonly fields: readonly FieldTerm[];
  /** Those of `fields` that are given a value. */
  readonly written: ReadonlySet<Term>;
  readonly usesGroup: boolean;
  readonly usesPreviousThread: boolean;
  /** `local` is used as a value, so another thread can get at this one. */
  readonly passesLocal: boolean;
}

function startOf(command: CommandTerm, takesFile: boolean): Start {
  const [first] = command.args;
  const nameIn = (term: Term | undefined): string | typeof COMPUTED => constantText(term) ?? COMPUTED;
  if (first?.kind === "list") return { command, file: nameIn(first.items[0]), label: nameIn(first.items[1]) };
  return takesFile
    ? { command, file: nameIn(first), label: undefined }
    : { command, file: undefined, label: nameIn(first) };
}

export function isGoto({ name, receiver }: CommandTerm): boolean {
  return name === "goto" && (!receiver || isScope(receiver, "local"));
}

export function survey(body: Node): Survey {
  const commands: CommandTerm[] = [];
  const fields: FieldTerm[] = [];
  const openedFiles: (string | typeof COMPUTED)[] = [];
  const filePatterns: FilePattern[] = [];
  const starts = new Map<CommandTerm, Start>();
  const [gotoTargets, strings] = [new Set<string>(), new Set<string>()];
  const written = new Set<Term>();
  /** Terms that their parent has accounted for. */
  const settled = new Set<Node | Term | undefined>();
  const found = { usesGroup: false, usesPreviousThread: false, passesLocal: false };

  const visitCommand = (command: CommandTerm): void => {
    commands.push(command);
    const starter = STARTERS.get(command.name);
    const label = constantText(command.args[0]);
    const start = starter && startOf(command, starter.takesFile);
    if (start?.file === COMPUTED && start.label === COMPUTED) openedFiles.push(COMPUTED);
    if (start) starts.set(command, start);
    else if (isScope(command.receiver, "local")) settled.add(command.receiver);
    if (isGoto(command) && label !== undefined) gotoTargets.add(label);
    if ((starter ?? isGoto(command)) && command.args[0]?.kind !== "binary") settled.add(command.args[0]);
  };

  walk(body, (node) => {
    if (node.kind === "command") visitCommand(node);
    else if (node.kind === "assign") written.add(indexPath(node.target).root);
    else if (node.kind === "label") node.parameters.forEach((parameter) => written.add(parameter));
    else if (node.kind === "target") settled.add(node.operand);
    else if (node.kind === "text" && !settled.has(node)) strings.add(node.value);
    else if (node.kind === "list") {
      const [file, label] = node.items.map(constantText);
      if (file && label === undefined && SCRIPT_FILE.test(file)) openedFiles.push(file);
    } else if (node.kind === "binary" && node.operator === "add") {
      const pattern = settled.has(node) ? undefined : filePatternOf(node);
      if (pattern) filePatterns.push(pattern);
      for (const part of [node.left, node.right]) if (part.kind === "binary") settled.add(part);
    } else if (node.kind === "field") {
      fields.push(node);
      if (isScope(node.owner, "local")) settled.add(node.owner);
      found.usesPreviousThread ||= node.name === "previousthread";
    } else if (node.kind === "scope") {
      found.usesGroup ||= node.name === "group";
      found.passesLocal ||= node.name === "local" && !settled.has(node);
    }
  });
  const labels = new Map(labelsOf(body).map((label) => [labelName(label), label]));
  return { labels, commands, starts, gotoTargets, strings, openedFiles, filePatterns, fields, written, ...found };
}
