import { call } from "../../ir/build.js";
import { suspends } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { Loop } from "../../ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression } from "../../ir/traverse.js";
import type { Span } from "../../source/source-file.js";
import type { EventName } from "../concept-table.js";
import { SET_ALARM, watchesThread } from "../concepts.js";
import { constantValue } from "../fold.js";
import { calleeOf } from "../passes/call-graph.js";
import { Interference, type Place } from "../passes/interference.js";
import { nativeOf } from "../recipes/rule.js";
import type { Script, ScriptFunction } from "../script.js";
import { common, FlowWalker, ofGlobals, type Facts } from "../simplify/flow-walker.js";

/** A script that takes more steps than this to look through is taken to have waits that overlap. */
const MOST_STEPS = 20_000;

/** What may run while the one waiting thread is suspended. */
export interface Intrusions {
  readonly functions: ReadonlySet<FunctionSymbol>;
  readonly calls: ReadonlySet<Span>;
}

export interface Circumstances {
  /** The events that the script's own acts may cause at once. */
  readonly raised: ReadonlySet<EventName>;
  /** Functions whose start as a thread is itself a wait, with nothing after it. */
  readonly deferred?: ReadonlySet<FunctionSymbol>;
}

/**
 * Shows that only one thread can ever be waiting, or else gives undefined. At each wait it runs every handler and timer
 * on what is known of the globals there, such as a busy flag, and none may reach a wait. Needs a linear script whose
 * waiting functions are marked, and which starts none of them but the deferred.
 */
export function intrusionsIfOneWaits(script: Script, circumstances: Circumstances): Intrusions | undefined {
  return new WaitWalker(script, circumstances).run();
}

type Role = "waiter" | "intruder" | "possible intruder";

class WaitWalker extends FlowWalker {
  readonly #script: Script;
  readonly #circumstances: Circumstances;
  readonly #owners: ReadonlyMap<FunctionSymbol, ScriptFunction>;
  readonly #interference: Interference;
  readonly #entries = new Set<FunctionSymbol>();
  readonly #answering = new Set<FunctionSymbol>();
  readonly #intrusions = { functions: new Set<FunctionSymbol>(), calls: new Set<Span>() };
  readonly #lasting = new Map<string, Facts>();
  readonly #numbers = new Map<VariableSymbol, number>();
  #active: FunctionSymbol[] = [];
  #role: Role = "waiter";
  /** What held where a possible intruder would have waited. */
  #cutShort: Facts | undefined;
  #steps = 0;
  #mayOverlap = false;

  constructor(script: Script, circumstances: Circumstances) {
    super();
    this.#script = script;
    this.#circumstances = circumstances;
    this.#owners = new Map(script.functions.map((owner) => [owner.symbol, owner]));
    this.#interference = new Interference(script);
    script.variables.forEach(({ symbol }, index) => this.#numbers.set(symbol, index));
    for (const { symbol, event } of script.handlers) {
      if (event !== "start") this.#entries.add(symbol);
      if (circumstances.raised.has(event)) this.#answering.add(symbol);
    }
    for (const { body } of script.functions)
      eachExpression(body, (node) => {
        const [due] = node.kind === "intrinsic" && node.intrinsic === SET_ALARM ? node.arguments : [];
        if (due?.kind === "functionValue") this.#entries.add(due.symbol);
        this.#mayOverlap ||= watchesThread(node);
      });
  }

  run(): Intrusions | undefined {
    const { variables, handlers } = this.#script;
    const initial: Facts = new Map(
      variables.flatMap(({ symbol, value, fromLevel }) =>
        value && !fromLevel && this.follows(symbol) ? [[symbol, value]] : [],
      ),
    );
    for (const { event, symbol } of handlers) if (event === "start") this.#through(symbol, initial);
    for (const symbol of this.#entries) if (this.#leadsToWait(symbol)) this.#through(symbol, new Map());
    return this.#mayOverlap ? undefined : this.#intrusions;
  }

  protected follows({ type }: VariableSymbol): boolean {
    return type.kind === "bool" || type.kind === "int" || type.kind === "float" || type.kind === "string";
  }

  protected act(node: Expression): void {
    const callee = calleeOf(node);
    this.#mayOverlap ||= ++this.#steps > MOST_STEPS;
    if (this.#mayOverlap) this.facts = undefined;
    else if (node.kind === "startThread" && callee && this.#circumstances.deferred?.has(callee)) {
      this.#wait();
      this.#call(callee, node);
    } else if (callee) this.#call(callee, node);
    else if (suspends(node)) this.#wait();
    else if (nativeOf(node)?.effect === "writes") this.#admit(this.#answering, "intruder");
  }

  protected enterLoop(loop: Loop): void {
    const written = new Set<Place>();
    eachExpression([loop], (node) => this.#interference.ownWrites(node).forEach((place) => written.add(place)));
    this.change((symbol) => written.has(symbol));
    const waits = written.has("everything") && this.#role === "waiter";
    if (waits || written.has("events")) this.#admit(waits ? this.#entries : this.#answering, "possible intruder");
  }

  #leadsToWait(symbol: FunctionSymbol): boolean {
    const { span } = this.#owners.get(symbol) ?? {};
    return !!span && this.#interference.ownWrites(call(symbol, [], span)).has("everything");
  }

  #wait(): void {
    if (this.#role === "waiter") return this.#admit(this.#entries, "intruder");
    this.#mayOverlap ||= this.#role === "intruder";
    [this.#cutShort, this.facts] = [common(this.#cutShort, this.facts), undefined];
  }

  #call(callee: FunctionSymbol, node: Expression): void {
    if (!this.facts) return;
    if (this.#role === "intruder") this.#intrusions.calls.add(node.span);
    const given = ofGlobals(this.facts);
    callee.parameters.forEach((parameter, index) => {
      const value = "arguments" in node ? node.arguments[index] : undefined;
      if (value && constantValue(value) !== undefined) given.set(parameter, value);
    });
    this.#adopt(this.#through(callee, given));
  }

  /** Takes what is known of the globals from another function, and keeps the constants of this one's locals. */
  #adopt(globals: Facts | undefined): void {
    const own = [...(this.facts ?? [])].filter(
      ([{ storage }, value]) => storage !== "global" && value.kind === "literal",
    );
    this.facts = globals && new Map([...globals, ...own]);
  }

  /** What holds of the globals once the function has run. */
  #through(symbol: FunctionSymbol, facts: Facts): Facts | undefined {
    if (this.#role === "intruder") this.#intrusions.functions.add(symbol);
    if (this.#active.includes(symbol)) {
      this.#mayOverlap ||= this.#leadsToWait(symbol);
      return new Map();
    }
    const outer = [this.facts, this.atReturn];
    [this.facts, this.atReturn] = [new Map(facts), undefined];
    this.#active.push(symbol);
    this.body(this.#owners.get(symbol)?.body ?? []);
    this.#active.pop();
    const after = common(this.facts, this.atReturn);
    [this.facts, this.atReturn] = outer;
    return after && ofGlobals(after);
  }

  /** Keeps only the facts that hold however often the entries run. */
  #admit(entries: ReadonlySet<FunctionSymbol>, wanted: Role): void {
    if (entries.size === 0 || !this.facts) return;
    const role = this.#role === "possible intruder" ? this.#role : wanted;
    const constants = (facts: Facts | undefined): Facts =>
      new Map([...ofGlobals(facts)].filter(([, { kind }]) => kind === "literal"));
    let facts = constants(this.facts);
    const key = JSON.stringify([
      role,
      entries === this.#entries,
      [...facts].map(([symbol, value]) => [this.#numbers.get(symbol), constantValue(value)]).sort(),
    ]);
    const known = this.#lasting.get(key);
    if (known) return this.#adopt(known);
    this.#lasting.set(key, facts);
    const outer = [this.#role, this.#active, this.#cutShort] as const;
    [this.#role, this.#active] = [role, []];
    for (let before = Infinity; facts.size < before;) {
      before = facts.size;
      for (const entry of entries) {
        this.#cutShort = undefined;
        const after = this.#through(entry, facts);
        facts = constants(common(facts, common(after, this.#cutShort)));
      }
    }
    [this.#role, this.#active, this.#cutShort] = outer;
    this.#lasting.set(key, facts);
    this.#adopt(facts);
  }
}
