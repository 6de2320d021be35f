import { assign, call, literal, variable, zeroOf } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import { operandsOf, rewriteExpressions } from "../../ir/traverse.js";
import { FLOAT } from "../../ir/types.js";
import type { Ledger } from "../ledger.js";
import { markWaiting } from "../passes/call-graph.js";
import { mapFunctionBodies, type Handler, type Script } from "../script.js";
import type { Setting } from "../setting.js";
import { coerce, placeholder, sequence, startThread } from "../values.js";
import { Declared } from "./apart.js";
import { sendingOf, type Sending } from "./sending.js";

/** A script in concepts, with the values that its level gives it. */
export interface Member {
  readonly script: Script;
  readonly setting: Setting;
}

/**
 * Makes one script of those that talk to each other, in which a message is the start of its handler. They are in the
 * order that the level starts them. The lead gives the whole its name, and keeps all its own.
 */
export function link(given: readonly Member[], lead: Setting, ledger: Ledger): Script {
  const members = given.length > 1 ? keptApart(given, lead) : given;
  for (const { script } of members) markWaiting(script);
  const heard = new Set<Handler>();
  const scripts = members.map((sender) =>
    mapFunctionBodies(sender.script, (body) =>
      rewriteExpressions(body, (node) => {
        const facts = sendingOf(node);
        if (!facts) return node;
        const receivers = receiversOf(facts, sender, members);
        if (typeof receivers === "string") {
          ledger.note(node.span, "call", facts.what, "manual", receivers);
          return placeholder(receivers, [], FLOAT, node.span);
        }
        for (const handler of receivers) if (!sender.script.handlers.includes(handler)) heard.add(handler);
        ledger.carry(node.span, "call", facts.what, [
          ...(facts.through === undefined ? ["only the scripts of this port hear it"] : []),
          ...receivers.flatMap(({ inbox }) => (facts.through !== undefined && inbox?.caveat) || []),
        ]);
        return delivery(node, facts, receivers, members);
      }),
    ),
  );

  const handlers = members.flatMap(({ script, setting }) =>
    script.handlers.map((handler): Handler => {
      const { name, inbox, span } = handler;
      if (name && inbox?.ifUnsent && !heard.has(handler)) ledger.note(span, "event", name, "manual", inbox.ifUnsent);
      return name && setting !== lead ? { ...handler, name: `${setting.name}_${name}` } : handler;
    }),
  );
  const own = scripts[members.findIndex(({ setting }) => setting === lead)];
  if (!own) throw new Error("the lead is one of the members");
  const inOrder = [own, ...scripts.filter((script) => script !== own)];
  return {
    ...own,
    variables: inOrder.flatMap(({ variables }) => variables),
    functions: inOrder.flatMap(({ functions }) => functions),
    handlers: handlers.toSorted((a, b) => Number(b.isEarly ?? false) - Number(a.isEarly ?? false)),
  };
}

function keptApart(members: readonly Member[], lead: Setting): Member[] {
  const declared = new Declared();
  const leadFirst = members.toSorted((a, b) => Number(b.setting === lead) - Number(a.setting === lead));
  const scripts = new Map(
    leadFirst.map(({ script, setting }) => [
      setting,
      declared.add(script, setting.name, setting === lead ? undefined : script.source),
    ]),
  );
  return members.map(({ script, setting }) => ({ setting, script: scripts.get(setting) ?? script }));
}

/** The handlers that get a message, or why that is not known. */
function receiversOf({ message, through }: Sending, sender: Member, members: readonly Member[]): Handler[] | string {
  const peer = through === undefined ? undefined : sender.setting.peer(through);
  const reached = members.filter(({ setting }) => through === undefined || setting === peer);
  const handlers = reached.flatMap(({ script }) =>
    script.handlers.filter(({ name, inbox }) => inbox && name === message),
  );
  if (through === undefined ? handlers.length > 0 : reached.length > 0) return handlers;
  if (peer) return `\`${peer.name}\` is no part of this port`;
  const gap =
    through === undefined ? "no script that hears it is known" : `it is not known which script \`${through}\` is`;
  return `${gap}; name that script too, with the \`--level\` or \`--scenario\` that places it`;
}

function delivery(
  node: Expression,
  { silence }: Sending,
  receivers: Handler[],
  members: readonly Member[],
): Expression {
  const [args, { span }] = [operandsOf(node), node];
  const starts = receivers.map(({ symbol }) =>
    (symbol.waits ? startThread : call)(
      symbol,
      symbol.parameters.map(({ type }, index) => (args[index] && coerce(args[index], type)) ?? zeroOf(type, span)),
      span,
    ),
  );
  const [answer, unanswered] = [receivers.at(-1)?.inbox?.answer, literal(silence ?? 0, FLOAT, span)];
  return silence !== undefined &&
    answer &&
    members.some(({ script }) => script.variables.some(({ symbol }) => symbol === answer))
    ? sequence(assign(variable(answer, span), unanswered), ...starts, variable(answer, span))
    : sequence(...starts, unanswered);
}
