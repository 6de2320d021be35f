import { use, variable } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { Intrinsic } from "../../ir/intrinsics.js";
import type { VariableSymbol } from "../../ir/symbols.js";
import { operandsOf } from "../../ir/traverse.js";
import type { Span } from "../../source/source-file.js";
import type { EventName } from "../concept-table.js";
import { ENTITY } from "../quantities.js";

const AWAIT: Intrinsic = {
  name: "await",
  parameters: [],
  result: ENTITY,
  access: "import",
  effect: "writes",
  waits: true,
};

/** A wait for the next of some events of an entity. It gives the other entity. */
export interface Await {
  /** In the source's words, for names and the report. */
  readonly signal: string;
  /** Those that give the signal, for each of the candidates. */
  readonly eventsOf: (candidate: VariableSymbol) => readonly EventName[];
  readonly subject: Expression;
  /** The variables from the level that the subject may be. Only these can have handlers. */
  readonly candidates: readonly VariableSymbol[];
  /** It can be nothing else. */
  readonly isAmongThem: boolean;
}

type Facts = Omit<Await, "subject" | "candidates">;

const FACTS = new WeakMap<Intrinsic, Facts>();

export function awaiting({ subject, candidates, ...facts }: Await, span: Span): Expression {
  const intrinsic = { ...AWAIT };
  FACTS.set(intrinsic, facts);
  return use(intrinsic, [subject, ...candidates.map((symbol) => variable(symbol, span))], span);
}

export function awaitOf(node: Expression): Await | undefined {
  const facts = node.kind === "intrinsic" ? FACTS.get(node.intrinsic) : undefined;
  const [subject, ...others] = facts ? operandsOf(node) : [];
  const candidates = others.flatMap((each) => (each.kind === "variable" ? each.symbol : []));
  return facts && subject && { ...facts, subject, candidates };
}
