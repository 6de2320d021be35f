import { assign, evaluate, literal, variable, zeroOf } from "../../ir/build.js";
import { jumpsTo, suspends } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, eachStatement, mapBodies, rewriteExpressions } from "../../ir/traverse.js";
import { BOOL, VOID } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import { constantValue } from "../fold.js";
import { markWaiting } from "../passes/call-graph.js";
import { Interference } from "../passes/interference.js";
import { Liveness } from "../passes/liveness.js";
import { localsOf, newGlobal } from "../passes/locals.js";
import { ENTITY } from "../quantities.js";
import type { Body, Script, ScriptFunction, ScriptVariable } from "../script.js";
import { codeOf, inPlaceOf } from "../simplify/control.js";
import { readIn } from "../simplify/dead-stores.js";
import { awaitOf, type Await } from "./await.js";
import { cutOf, onePass, type Cut } from "./cut.js";
import { Delay, delayOf, Starts, type Site } from "./starts.js";

/** What is left of one thread that waited for an event: a function for the event to run. */
export interface Listener {
  readonly awaited: Await;
  readonly subject: VariableSymbol;
  /** It takes the context, and then the other entity if it wants that. */
  readonly symbol: FunctionSymbol;
  readonly context: readonly Expression[];
  /** Whether the thread would be waiting now. Absent if it always would. */
  readonly flag: Expression | undefined;
  /** The event lowers the flag. */
  readonly getsBusy: boolean;
  /** The function serves several threads, so its caller has to raise the flag again. */
  readonly leavesFlag: boolean;
  readonly span: Span;
}

/** One thread of a function. The engine starts it if it has no site. */
interface Thread {
  readonly site: Site | undefined;
  readonly delay: number;
}

function assigns(body: Body, symbol: VariableSymbol): boolean {
  let found = false;
  eachExpression(
    body,
    (node) => (found ||= node.kind === "assign" && node.target.kind === "variable" && node.target.symbol === symbol),
  );
  return found;
}

function returns(body: Body): boolean {
  let found = false;
  eachStatement(body, ({ kind }) => (found ||= kind === "return"));
  return found;
}

/**
 * A thread that is started once, and then waits for an event or loops round such a wait, is a handler. This cuts each
 * such function at its wait. The listeners are yet to be wired to their events.
 */
export function awaitsAsHandlers(original: Script): { script: Script; listeners: Listener[] } {
  const [listeners, once] = [[] as Listener[], new Set<FunctionSymbol>()];
  let script = original;
  for (let isChanged = true; isChanged;) {
    markWaiting(script);
    const starts = new Starts(script, once);
    isChanged = script.functions.some((owner) => {
      const cut = cutOf(owner.body);
      const repeats = listeners.some(({ symbol }) => symbol === owner.symbol) && !once.has(owner.symbol);
      const threads = cut && !repeats && threadsOf(owner, starts);
      const made = threads && new Conversion(script, owner, cut, threads).run();
      if (!made) return false;
      script = made.script;
      listeners.push(...made.listeners);
      if (!cut.loop && threads.length === 1) made.listeners.forEach(({ symbol }) => once.add(symbol));
      return true;
    });
  }
  return { script, listeners };
}

function threadsOf({ symbol }: ScriptFunction, starts: Starts): Thread[] | undefined {
  const delay = starts.delayOfEntry(symbol);
  if (delay !== undefined) return [{ site: undefined, delay }];
  const sites = starts.sitesOf(symbol);
  const threads = sites.flatMap((site): Thread[] => {
    const { node, statement } = site;
    const isLetGo = node.kind === "startThread" && statement.kind === "evaluate" && statement.expression === node;
    const own = isLetGo ? starts.delayOfSite(site) : undefined;
    return own === undefined ? [] : [{ site, delay: own }];
  });
  return threads.length > 0 && threads.length === sites.length && !starts.isHandler(symbol) ? threads : undefined;
}

class Conversion {
  readonly #script: Script;
  readonly #owner: ScriptFunction;
  readonly #cut: Cut;
  readonly #threads: readonly Thread[];
  readonly #interference: Interference;
  readonly #variables: ScriptVariable[] = [];

  constructor(script: Script, owner: ScriptFunction, cut: Cut, threads: readonly Thread[]) {
    [this.#script, this.#owner, this.#cut, this.#threads] = [script, owner, cut, threads];
    this.#interference = new Interference(script);
  }

  run(): { script: Script; listeners: Listener[] } | undefined {
    const [owner, threads, { awaited, node, statement, before, loop, code, afterLoop }] = [
      this.#owner,
      this.#threads,
      this.#cut,
    ];
    const { span } = node;
    const subjects = threads.flatMap((thread) => {
      const subject = this.#steady(awaited.subject, thread);
      return subject?.kind === "variable" && awaited.candidates.includes(subject.symbol) ? subject.symbol : [];
    });
    const live = [...new Liveness(owner.body).after(statement)];
    const passed = owner.symbol.parameters.filter(
      (own) => live.includes(own) && threads.every((thread) => this.#steady(variable(own, span), thread)),
    );
    const stored =
      statement.kind === "evaluate" && statement.expression.kind === "assign" ? statement.expression.target : undefined;
    const lasting = live.filter(
      (own) => !passed.includes(own) && !(stored?.kind === "variable" && stored.symbol === own),
    );
    const ends = !loop || loop.condition !== undefined || returns(code) || jumpsTo(code, "break", loop.label);
    const [isShared, delay] = [threads.length > 1, delayOf(before, this.#script)];
    if (subjects.length < threads.length || owner.symbol.result.kind !== "void") return undefined;
    if (isShared && (lasting.length > 0 || delay > Delay.none || (loop && ends))) return undefined;

    const written = new Set<unknown>();
    eachExpression(
      code,
      (part) => part !== node && this.#interference.ownWrites(part).forEach((place) => written.add(place)),
    );
    const getsBusy = ends || written.has("events") || this.#waits(code);
    // Nothing is set off in the first frames, but a port that waits then has to be sure of it.
    const latest = written.has("everything") ? Delay.none : Delay.frames;
    const flags = threads.map((thread, index) =>
      getsBusy || Math.max(thread.delay, delay) > latest
        ? this.#global(newGlobal(`${subjects[index]?.name}Awaited`, BOOL, span))
        : undefined,
    );
    const raising = (flag: Expression | undefined): Statement[] =>
      flag ? [evaluate(assign(flag, loop?.condition ?? literal(true, BOOL, span), span))] : [];
    const ownRaising = isShared ? [] : raising(flags[0]);

    const other: VariableSymbol = { kind: "variable", name: "other", type: ENTITY, storage: "parameter" };
    const heard = rewriteExpressions(code, (part) =>
      awaitOf(part) && part.span === span ? variable(other, span) : part,
    );
    const globals = new Map(
      lasting.map((own) => [own, this.#global({ ...newGlobal(own.name, own.type, span), isGlue: false })]),
    );
    const withGlobals = (body: Body): Body =>
      rewriteExpressions(body, (part) => (part.kind === "variable" ? (globals.get(part.symbol) ?? part) : part));
    const keeping = [...globals].flatMap(([own, place]) =>
      own.storage === "parameter" ? evaluate(assign(place, variable(own, span))) : [],
    );

    const keepsStart =
      codeOf(before).length + keeping.length > 0 || !threads[0]?.site || (ownRaising.length > 0 && !!loop?.condition);
    const name = keepsStart
      ? `${owner.symbol.name}_${isShared ? awaited.signal : subjects[0]?.name}`
      : owner.symbol.name;
    const body = withGlobals(loop ? onePass(loop, heard, getsBusy ? ownRaising : [], afterLoop) : heard);
    const needed = passed.filter((own) => readIn(body).has(own));
    const declarations = before.filter(({ kind }) => kind === "declare");
    const handler = withOwnVariables({
      ...owner,
      symbol: {
        kind: "function",
        name,
        parameters: [...needed, ...(stored ? [other] : [])],
        result: VOID,
        storage: "global",
      },
      body: [
        ...declarations,
        // A parameter that is set before it is read needs a home.
        ...owner.symbol.parameters.flatMap((symbol): Body =>
          needed.includes(symbol) ? [] : [{ kind: "declare", symbol, value: zeroOf(symbol.type, span), span }],
        ),
        ...(keepsStart ? [] : before.filter(({ kind }) => kind === "empty")),
        ...body,
      ],
      comments: keepsStart ? undefined : owner.comments,
    });
    const start = {
      ...owner,
      body: [
        ...declarations,
        ...keeping,
        ...withGlobals([...before.filter(({ kind }) => kind !== "declare"), ...ownRaising]),
      ],
    };
    const atSites = (body: Body): Body =>
      body.flatMap((each) => {
        const index = threads.findIndex(({ site }) => site?.statement === each);
        if (index < 0) return mapBodies(each, atSites);
        return keepsStart ? [each, ...(isShared ? raising(flags[index]) : [])] : inPlaceOf(each, raising(flags[index]));
      });
    const functions = this.#script.functions.flatMap((each) =>
      each !== owner ? { ...each, body: atSites(each.body) } : keepsStart ? [start, handler] : handler,
    );
    const listeners = threads.flatMap((thread, index): Listener[] => {
      const [subject, context] = [
        subjects[index],
        needed.flatMap((own) => this.#steady(variable(own, span), thread) ?? []),
      ];
      return subject
        ? [
            {
              awaited,
              subject,
              symbol: handler.symbol,
              context,
              flag: flags[index],
              getsBusy,
              leavesFlag: isShared && !!loop,
              span,
            },
          ]
        : [];
    });
    return {
      script: { ...this.#script, functions, variables: [...this.#script.variables, ...this.#variables] },
      listeners,
    };
  }

  #global(declaration: ScriptVariable): Expression {
    this.#variables.push(declaration);
    return variable(declaration.symbol, declaration.span);
  }

  #waits(code: Body): boolean {
    let found = false;
    eachExpression(code, (part) => (found ||= part !== this.#cut.node && suspends(part)));
    return found;
  }

  /** The constant, or the global that is never assigned, that an expression of the function is in one thread. */
  #steady(node: Expression, { site }: Thread): Expression | undefined {
    if (constantValue(node) !== undefined) return node;
    if (node.kind !== "variable") return undefined;
    if (node.symbol.storage === "global") return this.#interference.isWritten(node.symbol) ? undefined : node;
    const given =
      site?.node.kind === "startThread"
        ? site.node.arguments[this.#owner.symbol.parameters.indexOf(node.symbol)]
        : undefined;
    const isOuter = given && (given.kind !== "variable" || given.symbol.storage === "global");
    return isOuter && !assigns(this.#owner.body, node.symbol)
      ? this.#steady(given, { site: undefined, delay: 0 })
      : undefined;
  }
}

/** Two functions never share a local or a parameter. */
function withOwnVariables(owner: ScriptFunction): ScriptFunction {
  const own = new Map(owner.symbol.parameters.map((symbol) => [symbol, { ...symbol }]));
  for (const symbol of localsOf(owner.body)) own.set(symbol, { ...symbol, storage: "local" });
  const renewed = (symbol: VariableSymbol): VariableSymbol => own.get(symbol) ?? symbol;
  const body = rewriteExpressions(owner.body, (node) =>
    node.kind === "variable" ? { ...node, symbol: renewed(node.symbol) } : node,
  );
  return {
    ...owner,
    symbol: { ...owner.symbol, parameters: owner.symbol.parameters.map(renewed) },
    body: body.map((node) => (node.kind === "declare" ? { ...node, symbol: renewed(node.symbol) } : node)),
  };
}
