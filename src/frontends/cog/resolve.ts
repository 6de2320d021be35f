import { MESSAGES, type Game } from "../../engines/cog/games.js";
import { canReenter } from "../../engines/cog/intrinsics.js";
import { findVerb } from "../../engines/cog/verbs.js";
import { childAt } from "../../parse/syntax-tree.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import { loopCounter, type Counters } from "./reach.js";
import { GLOBAL_NAME, StackReader, type ScriptContext } from "./stack-reader.js";
import { readSymbols, type Slot } from "./symbols.js";
import { eachNode, textOfNode, type Node, type ParsedCog } from "./syntax.js";
import { eachTerm, type Evaluation, type Term } from "./terms.js";

export interface ResolvedCog extends ScriptContext {
  readonly parsed: ParsedCog;
  /** For the root of each expression in the syntax tree. */
  readonly evaluations: ReadonlyMap<Node, Evaluation>;
  /** The statement that each lower-cased label names. Of duplicates, the last. */
  readonly labels: ReadonlyMap<string, Node>;
  /** The message that starts the code at each lower-cased label. */
  readonly handlers: ReadonlyMap<string, string>;
}

export function resolveCog(parsed: ParsedCog, game: Game, diagnostics: Diagnostics): ResolvedCog {
  const context = { file: parsed.file, game, diagnostics, table: readSymbols(parsed, game, diagnostics) };
  const labels = new Map<string, Node>();
  eachNode(parsed.statements, (node) => {
    if (node.rule === "Labelled") labels.set(textOfNode(parsed.file, childAt(node, 0)).toLowerCase(), node);
  });
  addImplicitSlots(context, parsed.statements, labels);
  const reader = new ExpressionFinder(context);
  parsed.statements.forEach((statement) => reader.statement(statement, new Map()));
  return { ...context, parsed, labels, evaluations: reader.evaluations, handlers: findHandlers(context, labels) };
}

export function eachScriptTerm({ evaluations }: ResolvedCog, visit: (term: Term) => void): void {
  for (const { effects, value } of evaluations.values()) {
    for (const term of value ? [...effects, value] : effects) eachTerm(term, visit);
  }
}

/** Names that the symbols section lacks, labels and strings each take a slot as the engine first meets them. */
function addImplicitSlots(
  { file, game, table, diagnostics }: ScriptContext,
  statements: readonly Node[],
  labels: ReadonlyMap<string, Node>,
): void {
  const notVariables = new Set<Node | undefined>();
  const assigned = new Set<Node | undefined>();
  eachNode(statements, (node) => {
    const { rule, children } = node;
    const isJump = rule === "Labelled" || rule === "Call" || rule === "Goto";
    if (isJump || (rule === "PostfixExp" && children[1]?.rule === "Arguments")) notVariables.add(children[0]);
    if (rule === "AssignExp") assigned.add(children[0]);
    if (rule !== "name" && rule !== "string") return;

    const [name, span] = [textOfNode(file, node), file.span(node.start, node.end)];
    if (rule === "string") return void table.add(name, "string", span);
    if (table.find(name) || GLOBAL_NAME.test(name)) return;
    const message = MESSAGES[game].get(name.toLowerCase());
    const isEngines = message !== undefined || findVerb(game, name) !== undefined;
    if (isEngines && assigned.has(node)) {
      diagnostics.warning(
        "engine-name-assigned",
        span,
        `\`${name}\` is the engine's own name, and in the game assigning it changes it for every script; here it is a variable of this one. Declare a symbol of another name`,
      );
      table.add(name, "undeclared", span, { initial: message ?? 0 });
    } else if (!isEngines)
      table.add(name, notVariables.has(node) || labels.has(name.toLowerCase()) ? "label" : "undeclared", span);
  });
}

/** A message goes to the first symbol with its number, and runs only if the label's name means that symbol. */
function findHandlers({ table }: ScriptContext, labels: ReadonlyMap<string, Node>): Map<string, string> {
  const messages = table.slots.filter(({ type }) => type === "message");
  const receives = (slot: Slot): boolean =>
    messages.find(({ initial }) => initial === slot.initial) === slot &&
    table.find(slot.name) === slot &&
    labels.has(slot.name.toLowerCase());
  return new Map(
    messages.filter(receives).map(({ name, written }) => [name.toLowerCase(), (written ?? name).toLowerCase()]),
  );
}

/** Reads the expressions of each statement, knowing what the loops round it keep their counters to. */
class ExpressionFinder {
  readonly evaluations = new Map<Node, Evaluation>();
  readonly #context: ScriptContext;

  constructor(context: ScriptContext) {
    this.#context = context;
  }

  statement(node: Node, counters: Counters): void {
    const read = (child: Node | undefined, isCondition: boolean): Evaluation | undefined => {
      const evaluation = child && new StackReader(this.#context, counters).read(child, isCondition);
      if (evaluation) this.evaluations.set(child, evaluation);
      return evaluation;
    };
    const [first, second, third, fourth] = node.children;
    if (node.rule === "Evaluate") read(first, false);
    else if (node.rule === "For" && fourth) {
      const [start, test, step] = [
        read(first?.children[0], false),
        read(second?.children[0], true),
        read(third, false),
      ];
      const counter =
        step?.effects.length === 1 ? loopCounter(start?.effects.at(-1), test?.value, step.effects[0]) : undefined;
      this.#loopBody(fourth, counters, counter && new Map([...counters, counter]));
    } else if (node.rule === "If" || node.rule === "While" || node.rule === "DoWhile") {
      const condition = node.rule === "DoWhile" ? second : first;
      read(condition, true);
      for (const child of node.children)
        if (child !== condition) this.statement(child, this.#surviving(counters, child));
    } else node.children.forEach((child) => this.statement(child, this.#surviving(counters, child)));
  }

  /** A counter is trusted up to the first statement that could change it, or let other code do so. */
  #loopBody(body: Node, outer: Counters, inner: Counters | undefined): void {
    let counters = inner ?? outer;
    for (const statement of body.rule === "Block" ? body.children : [body]) {
      const after = this.#surviving(counters, statement);
      this.statement(statement, statement.rule === "Evaluate" ? counters : after);
      counters = after;
    }
  }

  #surviving(counters: Counters, statement: Node): Counters {
    const { file, game, table } = this.#context;
    const kept = new Map(counters);
    eachNode(kept.size > 0 ? [statement] : [], ({ rule, children: [first] }) => {
      const name = first?.rule === "name" ? textOfNode(file, first) : "";
      const verb = rule === "PostfixExp" ? findVerb(game, name) : undefined;
      const slot = rule === "AssignExp" ? table.find(name) : undefined;
      if (rule === "Call" || rule === "Labelled" || (verb && canReenter(verb))) kept.clear();
      else if (slot) kept.delete(slot);
    });
    return kept;
  }
}
