import type { FunctionDeclaration } from "../../../ir/declarations.js";
import { suspends } from "../../../ir/effects.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import { eachExpression, eachStatement, eachSubexpression, expressionsOf } from "../../../ir/traverse.js";
import { FLOAT, INT } from "../../../ir/types.js";
import { constantValue } from "../../fold.js";
import { calleesOf } from "../../passes/call-graph.js";
import { ENTITY } from "../../quantities.js";

/** What a message tells its handler, by the name that it has in a port. */
export const CONTEXT = {
  senderId: INT,
  senderType: INT,
  sender: ENTITY,
  source: ENTITY,
  triggerId: INT,
  param0: FLOAT,
  param1: FLOAT,
  param2: FLOAT,
  param3: FLOAT,
  answer: FLOAT,
};
export type Key = keyof typeof CONTEXT;
export const KEYS = Object.keys(CONTEXT) as Key[];
export const PARAMS = ["param0", "param1", "param2", "param3"] as const;

const READERS: Readonly<Record<string, Key[]>> = {
  getSenderId: ["senderId"],
  getSenderType: ["senderType"],
  getSenderRef: ["sender"],
  getSourceRef: ["source", "triggerId"],
  getSourceType: ["source"],
  sendMessageEx: ["answer"],
};
/** The messages that leave the source as it was. */
const WITHOUT_SOURCE = /^(?:startup|loading|pulse|timer|user\d)$/;
const SENDERS = /^send(?:Message|MessageEx|Trigger)$/;

type Methods = readonly FunctionDeclaration[];

function reached(methods: Methods, roots: Methods): Set<FunctionDeclaration> {
  const found = new Set(roots);
  for (const { body = [] } of found) {
    const callees = calleesOf({ body });
    for (const method of methods) if (callees.has(method.symbol)) found.add(method);
  }
  return found;
}

export function reachedFrom(methods: Methods, test: (handles: string) => boolean): Set<FunctionDeclaration> {
  return reached(
    methods,
    methods.filter(({ handles }) => handles && test(handles)),
  );
}

function nodesOf(body: readonly Statement[]): Expression[] {
  const nodes: Expression[] = [];
  eachExpression(body, (node) => nodes.push(node));
  return nodes;
}

/** Which parts of a message each of a cog's labels reads. */
export class MessageReading {
  /** Those that may be read once another message has replaced them, since a cog keeps only its latest. */
  readonly lasting = new Set<Key>(["answer"]);
  readonly #methods: Methods;
  readonly #hearsTriggers: boolean;
  /** The code of each label, and of all that it calls. */
  readonly #code: ReadonlyMap<FunctionDeclaration, readonly Expression[]>;

  constructor(methods: Methods) {
    this.#methods = methods;
    this.#hearsTriggers = methods.some(({ handles }) => handles === "trigger");
    this.#code = new Map(
      methods.map((method) => [method, [...reached(methods, [method])].flatMap(({ body = [] }) => nodesOf(body))]),
    );
    for (const method of methods) {
      if (WITHOUT_SOURCE.test(method.handles ?? "") && this.by(method).has("source")) this.lasting.add("source");
      this.#findLateReads(method.body ?? []);
    }
  }

  by(method: FunctionDeclaration): Set<Key> {
    return new Set(this.#code.get(method)?.flatMap((node) => this.#keysReadBy(node)));
  }

  #keysReadBy(node: Expression): Key[] {
    if (node.kind !== "intrinsic") return [];
    const [{ name }, index] = [node.intrinsic, node.arguments[1] && constantValue(node.arguments[1])];
    const keys =
      name === "getParam" ? PARAMS.filter((_, at) => index === undefined || at === index) : (READERS[name] ?? []);
    return keys.filter((key) => key !== "triggerId" || this.#hearsTriggers);
  }

  /** The node, with all the code that it calls. */
  #within(node: Expression): readonly Expression[] {
    const callee = node.kind === "call" ? this.#methods.find(({ symbol }) => symbol === node.symbol) : undefined;
    return (callee && this.#code.get(callee)) ?? [node];
  }

  #findLateReads(body: readonly Statement[]): void {
    const letsMessagesIn = (node: Expression): boolean =>
      this.#within(node).some(
        (each) => suspends(each) || (each.kind === "intrinsic" && SENDERS.test(each.intrinsic.name)),
      );
    let isLate = false;
    eachStatement(body, (statement) => {
      // What a loop or a jump comes back to may follow what stands after it.
      const repeated = statement.kind === "loop" ? [statement] : statement.kind === "label" ? body : [];
      isLate ||= nodesOf(repeated).some(letsMessagesIn);
      const nodes: Expression[] = [];
      for (const part of expressionsOf(statement)) eachSubexpression(part, (node) => nodes.push(node));
      for (const node of nodes.flatMap((each) => this.#within(each))) {
        if (node.kind === "intrinsic" && node.intrinsic.name === "setParam")
          PARAMS.forEach((key) => this.lasting.add(key));
        if (isLate) this.#keysReadBy(node).forEach((key) => this.lasting.add(key));
      }
      isLate ||= nodes.some(letsMessagesIn);
    });
  }
}
