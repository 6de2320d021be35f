import { ASSET_KINDS, GAME_TITLES, gameNamed, HANDLE_TYPE_NAMES } from "../../engines/cog/games.js";
import { MESSAGES, OBJECT_KINDS, type Game } from "../../engines/cog/games.js";
import { findVerb, VERBS, type Verb } from "../../engines/cog/verbs.js";
import { parse } from "../../parse/generated/cog.js";
import { parseMended } from "../../parse/mend.js";
import { childAt, type ParseFailure } from "../../parse/syntax-tree.js";
import { Diagnostics } from "../../source/diagnostics.js";
import { textOf, type SourceFile, type Span } from "../../source/source-file.js";
import { keyAt, keywords, oneLine, wordsAs } from "../insight.js";
import type { Cursor, Definition, Fix, Insight, InsightRequest, Mention } from "../insight.js";
import { detectGames } from "./dialect.js";
import { Inference } from "./inference.js";
import { resolveCog, type ResolvedCog } from "./resolve.js";
import { GLOBAL_NAME } from "./stack-reader.js";
import { isDeclared, isFromLevel, type Slot } from "./symbols.js";
import { eachNode, readCog, textOfNode, type Node, type ParsedCog } from "./syntax.js";

const TYPES = keywords(["message int flex float vector", ...OBJECT_KINDS, ...ASSET_KINDS, "end"].join(" "));
const OPTIONS = keywords("local nolink linkid mask desc");
const STATEMENTS = keywords("if else for while do call goto return stop end");
const GLOBALS = Array.from({ length: 16 }, (_, index) => globalVariable(`global${index}`));

function globalVariable(name: string): Definition {
  const sentence = "A variable that all cogs share.";
  return { key: name, name, kind: "variable", signature: name, sentence };
}

function missingSection({ expected }: ParseFailure): string {
  const word = ["symbols", "end", "code"].find((one) => expected.some((what) => what.endsWith(`\`${one}\` line`)));
  return word ? `\n${word}\n` : ";";
}

function mended({ memo }: InsightRequest, file: SourceFile): ParsedCog | undefined {
  return memo.recall(file, "cog, mended", [], () => {
    const result = parseMended(parse, file.text, missingSection);
    return result && readCog(file, result);
  });
}

function detectedGames(request: InsightRequest): ReadonlyMap<ParsedCog, Game | undefined> {
  const scripts = request.inputs.flatMap(({ file }) => mended(request, file) ?? []);
  return request.memo.recall(request.memo, "cog games", scripts, () => {
    const games = detectGames(scripts);
    return new Map(scripts.map((script, index) => [script, games[index]]));
  });
}

/** The names of one cog. */
class Names {
  readonly script: ResolvedCog;
  readonly #request: InsightRequest;

  static of(request: InsightRequest, file: SourceFile): Names | undefined {
    const parsed = mended(request, file);
    return parsed && new Names(request, parsed);
  }

  private constructor(request: InsightRequest, parsed: ParsedCog) {
    const game = gameNamed(request.dialect) ?? detectedGames(request).get(parsed) ?? "jk";
    this.script = resolveCog(parsed, game, new Diagnostics());
    this.#request = request;
  }

  span({ start, end }: Pick<Node, "start" | "end">): Span {
    return this.script.file.span(start, end);
  }

  /** As the engine looks a name up: a declared symbol hides a verb. */
  find(name: string): Definition | undefined {
    const { table, game, labels } = this.script;
    const key = name.toLowerCase();
    const slot = table.find(name);
    if (slot && slot.type !== "label" && slot.type !== "message") return this.symbol(slot);
    if (slot?.type === "message" || MESSAGES[game].has(key)) return this.message(name);
    if (GLOBAL_NAME.test(name)) return globalVariable(key);
    const [verb, label] = [findVerb(game, name), labels.get(key)];
    return verb ? this.verb(verb) : label && this.#label(label);
  }

  symbol(slot: Slot): Definition {
    const { name, span } = slot;
    const common = { key: keyAt(span), name, span, within: this.#whole(), isTraceable: true };
    if (!isDeclared(slot)) {
      const sentence = "It is not declared, so the game makes it a flex that starts at 0.";
      return { ...common, kind: "variable", signature: `flex ${name}`, sentence };
    }
    return { ...common, kind: isFromLevel(slot) ? "field" : "variable", signature: oneLine(textOf(this.line(slot))) };
  }

  line({ span, lineEnd }: Slot): Span {
    return this.span({ start: span.file.text.lastIndexOf("\n", span.start) + 1, end: lineEnd });
  }

  message(name: string): Definition {
    const { labels, table } = this.script;
    const label = labels.get(name.toLowerCase());
    return {
      key: `message ${name.toLowerCase()}`,
      name,
      kind: "event",
      signature: `message ${name}`,
      span: label ? this.span(childAt(label, 0)) : table.find(name)?.span,
      within: this.#whole(),
      fixed: "is a message, which the engine sends by name",
    };
  }

  verb({ name, parameters: types, result, games }: Verb): Definition {
    const { sentence, parameters: names } = this.#request.describeCall({ name, parameterCount: types.length });
    const parameters = types.map((type, index) => `${type} ${names?.[index] ?? ""}`.trim());
    const signature = `${result} ${name}(${parameters.join(", ")})`;
    const owner = games.map((game) => GAME_TITLES[game]).join(", ");
    return { key: `verb ${name}`, name, kind: "function", signature, parameters, sentence, owner };
  }

  #label(label: Node): Definition {
    const span = this.span(childAt(label, 0));
    const name = textOf(span);
    const within = this.#whole();
    return { key: keyAt(span), name, kind: "function", signature: `${name}:`, span, within, isTraceable: true };
  }

  #whole(): Span {
    return this.span({ start: 0, end: this.script.file.text.length });
  }
}

function mentionsIn(names: Names): Mention[] {
  const { file, table, parsed, labels } = names.script;
  const mentions = table.slots.filter(isDeclared).map((slot): Mention => {
    const isMessage = slot.type === "message";
    const definition = isMessage ? names.message(slot.name) : names.symbol(slot);
    const isHandled = isMessage && labels.has(slot.name.toLowerCase());
    return { span: slot.span, definition, declares: true, extent: isHandled ? undefined : names.line(slot) };
  });
  const extents = new Map<Node, Span>();
  const { statements } = parsed;
  eachNode(statements, (node) => {
    if (node.rule === "Labelled") {
      const index = statements.indexOf(node);
      const next = statements.findIndex(({ rule }, at) => at > index && rule === "Labelled");
      const last = index < 0 ? node : statements.at(next < 0 ? -1 : next - 1);
      extents.set(childAt(node, 0), names.span({ start: node.start, end: (last ?? node).end }));
    }
    const definition = node.rule === "name" && node.end > node.start && names.find(textOfNode(file, node));
    const extent = extents.get(node);
    if (definition) mentions.push({ span: names.span(node), definition, declares: extent !== undefined, extent });
  });
  return mentions;
}

function inSymbols({ script: { game, table } }: Names, line: string): Definition[] {
  if (/^\s*$/.test(line)) return TYPES;
  if (!/^\s*message\s+$/i.test(line)) return /\w\s+\w.*[\s,]$/.test(line) ? OPTIONS : [];
  return wordsAs("event", MESSAGES[game].keys()).filter(({ name }) => !table.find(name));
}

function candidates(request: InsightRequest, { file, offset, before, quote }: Cursor): Definition[] {
  if (quote) return [];
  const names = Names.of(request, file);
  if (!names || offset <= names.script.parsed.symbolsSection.start) return keywords("flags symbols");
  const { parsed, table, labels, game } = names.script;
  if (offset <= parsed.symbolsSection.end) return inSymbols(names, before.slice(before.lastIndexOf("\n") + 1));
  if (!/^[ \t]*code\b/im.test(file.text.slice(parsed.symbolsSection.end, offset))) return keywords("code");
  const named = (list: readonly string[]): Definition[] => list.flatMap((name) => names.find(name) ?? []);
  if (/\b(?:call|goto)\s+$/i.test(before))
    return named([...labels.values()].map((label) => textOfNode(file, childAt(label, 0))));
  // An undeclared name is in the table because it is being typed.
  const own = table.slots.filter(
    (slot) => isDeclared(slot) || (slot.type === "undeclared" && slot.span.start !== offset),
  );
  return [
    ...named(own.map(({ name }) => name)),
    ...VERBS.filter(({ games }) => games.includes(game)).map((verb) => names.verb(verb)),
    ...STATEMENTS,
    ...wordsAs("event", MESSAGES[game].keys()),
    ...GLOBALS,
  ];
}

/** Declares a symbol last, which moves no other, with the type of what is assigned to it. */
function fixes(request: InsightRequest, code: string, span: Span): Fix[] {
  const script = code === "undeclared-symbol" ? Names.of(request, span.file)?.script : undefined;
  const slot = script?.table.find(textOf(span));
  if (!script || !slot) return [];
  const { file, parsed, table } = script;
  const held = new Inference(script).typeOfSlots([slot]);
  const [handle] = Object.entries(HANDLE_TYPE_NAMES).find(([, name]) => "name" in held && name === held.name) ?? [];
  const type = handle ?? (held.kind === "vector" || held.kind === "int" ? held.kind : "flex");
  const last = table.slots.findLast(isDeclared);
  const model = last ? file.lineText(file.position(last.span.start).line) : "";
  const [, indent = "", modelType = "", gap = " "] = /^(\s*)(\w+)(\s+)/.exec(model) ?? [];
  const head = gap.includes("\t") ? type + gap : `${type} `.padEnd(modelType.length + gap.length);
  const at = last ? file.text.indexOf("\n", last.lineEnd) + 1 : parsed.symbolsSection.end;
  const edit = { span: file.span(at), text: `${indent}${head}${slot.name} local\n` };
  return [{ title: `Declare \`${type} ${slot.name} local\``, edit }];
}

export const insight: Insight = {
  mentions: (request, files) => files.flatMap((file) => Names.of(request, file) ?? []).flatMap(mentionsIn),
  candidates,
  fixes,
};
