import { use } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { Intrinsic } from "../../ir/intrinsics.js";
import { eachExpression } from "../../ir/traverse.js";
import { FLOAT } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import type { Script } from "../script.js";

/** A message to other scripts. Each handler runs up to its first wait, and the last one's answer is the value. */
export interface Sending {
  /** The call, in the source's words. */
  readonly what: string;
  /** The `name` of the handlers that get it. */
  readonly message: string;
  /** The variable by which the level names the script that gets it. Without one every script does, the sender too. */
  readonly through?: string | undefined;
  /** Its value if no handler answers. Absent if the sender does not ask. */
  readonly silence?: number | undefined;
}

const SEND: Intrinsic = { name: "send", parameters: [], result: FLOAT, access: "import", effect: "writes" };
const FACTS = new WeakMap<Intrinsic, Sending>();

/** The arguments must be variables or constants, since each handler is given them. */
export function sending(facts: Sending, args: readonly Expression[], span: Span): Expression {
  const intrinsic = { ...SEND };
  FACTS.set(intrinsic, facts);
  return use(intrinsic, args, span);
}

export function sendingOf(node: Expression): Sending | undefined {
  return node.kind === "intrinsic" ? FACTS.get(node.intrinsic) : undefined;
}

/** All by which a script can talk to others. */
export interface Contacts {
  readonly sends: readonly Sending[];
  readonly hears: ReadonlySet<string | undefined>;
  readonly shares: readonly string[];
}

export function contactsOf({ functions, handlers, variables }: Script): Contacts {
  const sends: Sending[] = [];
  for (const { body } of functions)
    eachExpression(body, (node) => {
      const facts = sendingOf(node);
      if (facts) sends.push(facts);
    });
  return {
    sends,
    hears: new Set(handlers.flatMap(({ inbox, name }) => (inbox ? [name] : []))),
    shares: variables.flatMap(({ sharedAs }) => sharedAs ?? []),
  };
}
