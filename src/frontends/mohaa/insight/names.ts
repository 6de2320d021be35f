import { parse } from "../../../parse/generated/mohaa.js";
import { parseMended } from "../../../parse/mend.js";
import { Diagnostics } from "../../../source/diagnostics.js";
import { textOf, type SourceFile, type Span } from "../../../source/source-file.js";
import { keyAt, oneLine, type Definition, type InsightRequest } from "../../insight.js";
import { constantText, labelName, labelsOf, type FieldTerm, type LabelNode, type ScopeName } from "../ast.js";
import { Mod, type Script } from "../mod.js";
import { Reader } from "../reader.js";
import { COMPUTED, isGoto, survey } from "../survey.js";
import { engineFields } from "./engine-names.js";

/** Whose variable it is. The field of `self` may be that of any other object. */
export type Holder = Exclude<ScopeName, "self"> | undefined;

export function holderOf({ owner }: FieldTerm): Holder {
  return owner.kind === "scope" && owner.name !== "self" ? owner.name : undefined;
}

/** The name at the end of a term, inside any quotes. */
export function nameSpan({ file, start, end }: Span, name: string): Span {
  const at = file.text.lastIndexOf(name, end - name.length);
  return at >= start ? file.span(at, at + name.length) : file.span(start, end);
}

/** Where each stretch of code starts that a thread can leave only by ending. Locals belong to one. */
function routineStarts({ body, labels, commands }: Script): number[] {
  const statements = body.kind === "block" ? body.body : [];
  const jumps = commands.filter(isGoto).map(({ span, args }) => {
    const name = constantText(args[0]);
    const ends = [span.start, labels.get(name ?? "")?.span.start ?? span.start];
    return name === undefined ? [0, Infinity] : ends.sort((a, b) => a - b);
  });
  const starts = statements.flatMap((node, index) => {
    let before = statements[index - 1];
    while (before?.kind === "block") before = before.body.at(-1);
    return node.kind === "label" && before?.kind === "command" && before.name === "end" && !before.receiver
      ? node.span.start
      : [];
  });
  return [0, ...starts.filter((start) => !jumps.some(([from = 0, to = 0]) => from < start && start <= to))];
}

function mayBeComputed({ strings, starts }: Script, label: string): boolean {
  const hasPrefix = [...label].some((_, length) => length > 0 && strings.has(label.slice(0, length)));
  return hasPrefix && [...starts.values()].some((start) => start.label === COMPUTED);
}

/** The labels and variables of a mod. */
export class Names {
  readonly request: InsightRequest;
  readonly mod: Mod;
  readonly #shared = new Map<string, Definition>();

  constructor(request: InsightRequest) {
    this.request = request;
    this.mod = new Mod(request, (file) =>
      request.memo.recall(file, "mohaa, mended", [], () => {
        const result = parseMended(parse, file.text);
        const body = result && new Reader(file, new Diagnostics()).statement(result.tree);
        return result && body && { file, body, comments: result.comments, sound: false, ...survey(body) };
      }),
    );
  }

  scriptOf(file: SourceFile): Script | undefined {
    return this.mod.inputs.find((script) => script.file === file);
  }

  label(script: Script, label: LabelNode): Definition {
    const name = labelName(label);
    const span = nameSpan(label.name.span, name);
    return {
      key: keyAt(span),
      name,
      kind: "function",
      signature: oneLine(textOf(label.span)),
      parameters: label.parameters.map((term) => textOf(term.span)),
      owner: script.gamePath,
      span,
      isExposed: true,
      fixed: mayBeComputed(script, name) ? "may be started by a name that the script puts together" : undefined,
    };
  }

  /** From each label to the last statement before the next. */
  extents({ body, file }: Script): Map<LabelNode, Span> {
    const statements = body.kind === "block" ? body.body : [];
    const labels = labelsOf(body);
    let index = 0;
    return new Map(
      labels.map((label, at) => {
        const limit = labels[at + 1]?.span.start ?? Infinity;
        while ((statements[index]?.span.end ?? Infinity) < limit) index++;
        const end = Math.max(label.span.end, statements[index - 1]?.span.end ?? 0);
        return [label, file.span(label.span.start, end)];
      }),
    );
  }

  routineAt(script: Script, offset: number): Span {
    const starts = this.request.memo.recall(script.body, "routines", [], () => routineStarts(script));
    const index = starts.findLastIndex((start) => start <= offset);
    return script.file.span(starts[index] ?? 0, starts[index + 1] ?? script.file.text.length);
  }

  /** The first assignment of each variable of a holder, by name. */
  assignments(script: Script, holder: Holder): ReadonlyMap<string, FieldTerm> {
    return this.request.memo.recall(script.body, `assignments ${holder}`, [], () => {
      const written = script.fields.filter((field) => script.written.has(field) && holderOf(field) === holder);
      return new Map(written.reverse().map((field) => [field.name, field]));
    });
  }

  /** The variable that `holder.name` means at an offset. */
  variable(script: Script, offset: number, holder: Holder, name: string): Definition {
    const ofEngine = engineFields(holder).get(name);
    if (ofEngine) return ofEngine;
    const { file } = script;
    const isOwn = holder === "local" || holder === "group";
    const within = holder === "local" ? this.routineAt(script, offset) : file.span(0, file.text.length);
    const signature = `${holder ?? ""}.${name}`;
    const key = isOwn ? `${keyAt(within)} ${signature}` : signature;
    const known = this.#shared.get(`${file.path} ${key}`);
    if (known) return known;
    const first = isOwn ? this.#firstWithin(script, within, holder, name) : this.#firstAnywhere(script, holder, name);
    const definition: Definition = {
      key,
      name,
      kind: holder === "local" ? "variable" : "field",
      signature,
      span: first && nameSpan(first.span, name),
      ...(isOwn && { within }),
      isExposed: holder !== "local",
      isTraceable: true,
      fixed: this.#mayBeAliased(script, holder, name) ? "may also be reached as a field of another object" : undefined,
    };
    this.#shared.set(`${file.path} ${key}`, definition);
    return definition;
  }

  #firstWithin(script: Script, { start, end }: Span, holder: Holder, name: string): FieldTerm | undefined {
    const byName = this.request.memo.recall(script.body, "written", [], () => {
      const written = new Map<string, FieldTerm[]>();
      for (const field of script.fields.filter((term) => script.written.has(term)))
        written
          .set(field.name, written.get(field.name) ?? [])
          .get(field.name)
          ?.push(field);
      return written;
    });
    return byName
      .get(name)
      ?.find((term) => holderOf(term) === holder && term.span.start >= start && term.span.end <= end);
  }

  #firstAnywhere(script: Script, holder: Holder, name: string): FieldTerm | undefined {
    const home = [script, ...this.mod.inputs].find((one) => this.assignments(one, holder).has(name));
    return home && this.assignments(home, holder).get(name);
  }

  /** A thread that hands itself on lets others use its locals as fields. */
  #mayBeAliased(script: Script, holder: Holder, name: string): boolean {
    const { inputs } = this.mod;
    const has = (one: Script, wanted: Holder): boolean =>
      this.request.memo
        .recall(one.body, "fields", [], () => new Set(one.fields.map((term) => `${holderOf(term)}.${term.name}`)))
        .has(`${wanted}.${name}`);
    const isHeld = (one: Script): boolean => one.passesLocal || one.usesPreviousThread;
    if (holder === undefined) return inputs.some((one) => isHeld(one) && has(one, "local"));
    return holder === "local" && isHeld(script) && inputs.some((one) => has(one, undefined));
  }
}

export function targetDefinition(name: string): Definition {
  return {
    key: `$${name}`,
    name,
    kind: "constant",
    signature: `$${name}`,
    sentence: "The entity, or all the entities, with this targetname.",
    fixed: "is a name that the map gives",
  };
}
