import { EVENTS, type EngineEvent, type EventType } from "../../engines/doom3/events.js";
import { eventsOf } from "../../engines/doom3/game-events.js";
import { RECEIVER, scriptType } from "../../engines/doom3/intrinsics.js";
import type { FunctionSymbol } from "../../ir/symbols.js";
import { sameType, type Type } from "../../ir/types.js";
import { childAt } from "../../parse/syntax-tree.js";
import { spanAt, textAt, type Context } from "./context.js";
import { eventWrapper, parameter } from "./inference.js";
import { parametersAt } from "./lower-functions.js";
import { refuse } from "./reporter.js";
import type { Node } from "./syntax.js";
import { typeAt } from "./type-names.js";

function eventType({ kind }: Type): EventType {
  return kind === "bool" ? "boolean" : kind === "object" ? "entity?" : (kind as EventType);
}

/** An event that the runtime has needs no declaration. Any other becomes a function that asks the host. */
export function lowerEvent(context: Context, node: Node): void {
  const { program, module, scope } = context;
  const { reporter, folder } = program;
  const [name, span] = [textAt(context, childAt(node, 1)), spanAt(context, childAt(node, 1))];
  const comments = context.comments.around(node.start, node.end);
  const [result, parameters] = [typeAt(context, childAt(node, 0)), parametersAt(context, childAt(node, 2))];
  const matches = (event: EngineEvent): boolean =>
    sameType(scriptType(event.result), result) &&
    event.parameters.length === parameters.length &&
    event.parameters.every(({ type }, index) => sameType(scriptType(type), parameters[index]?.type ?? result));
  if (scope !== program.globals)
    reporter.strict("event-in-namespace", span, "a `scriptEvent` must stand outside every namespace");
  const earlier = program.globals.find(name);
  if (earlier?.kind === "event" && !earlier.assumed) {
    if (!matches(earlier.event)) refuse("redeclared", span, `the event \`${name}\` is declared above with other types`);
    return;
  }
  program.reserve("functions", 1, span);
  program.reserve("bytes", 4, span);

  const [stock, own] = [EVENTS.get(name), eventsOf(folder.game).get(name)];
  if (!(own ? matches(own) : folder.facts.moreEvents?.includes(name))) {
    const reason = own
      ? `gives \`${name}\` other types`
      : stock && folder.facts.isDoom3
        ? `lacks \`${name}\`, which Resurrection of Evil has`
        : `has no event \`${name}\``;
    reporter.warning("unknown-event", span, `${folder.facts.title} ${reason}, so this needs a mod's own engine code`);
  }
  if (stock && matches(stock)) return program.globals.define(name, { kind: "event", event: stock });
  const event = {
    name,
    classes: [],
    result: eventType(result),
    parameters: parameters.map((each) => ({ name: each.name, type: eventType(each.type) })),
  };
  const all = [parameter("self", RECEIVER), ...parameters];
  const wrapper = module.intern<FunctionSymbol>(`${span.start} ${name}`, {
    kind: "function",
    name,
    parameters: all,
    result: scriptType(event.result),
    storage: "global",
    module: module.id,
  });
  module.add({ ...eventWrapper(name, wrapper, span), comments }, name);
  program.wrappers.add(wrapper);
  program.globals.define(name, { kind: "event", event, wrapper });
}
