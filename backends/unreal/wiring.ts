import type { Dialect } from "../../src/engines/unreal/dialects.js";
import type { VariableSymbol } from "../../src/ir/symbols.js";
import type { Handler, Script } from "../../src/port/script.js";
import type { Role } from "../../src/port/setting.js";
import type { Target } from "../../src/port/target.js";
import { watchesOf, type Watch } from "./relay.js";
import { fires, isMover } from "./sorts.js";
import { sensorFor, Tags, type Part } from "./tags.js";

/** An event that an actor of the level passes to the script. */
export interface Signal {
  readonly handler: Handler;
  readonly event: "Trigger" | "UnTrigger";
  /** The code that tells whether `Other` is that actor. */
  readonly test: string;
}

export interface Watched {
  readonly handler: Handler;
  readonly subject: VariableSymbol;
  readonly watch: Watch;
}

/** How a script hears of its events: from the actors of a UT2004 room, or else from relays that it spawns. */
export interface Wiring {
  readonly tags: Tags | undefined;
  readonly signals: readonly Signal[];
  readonly watched: readonly Watched[];
}

const BY_BOX = "only pawns are noticed, as soon as they touch a box round it";
const ROOM_CAVEATS: Target["events"] = {
  use: "",
  trigger: "",
  arrived: "",
  touch: BY_BOX,
  cross: BY_BOX,
  taken: "it counts when a pawn touches it, and the pawn gets no item",
  enter: "only pawns are noticed, as soon as they touch the zone's box, and one that starts inside counts as entering",
  exit: "only pawns are noticed, once they have wholly left the zone's box",
};

export function eventsOf(dialect: Dialect): Target["events"] {
  const relayed = Object.entries(watchesOf(dialect)).map(([event, { caveat = "" }]) => [event, caveat] as const);
  return { ...Object.fromEntries(relayed), ...(dialect === "ue2" ? ROOM_CAVEATS : { trigger: "" }), message: "" };
}

const [IS_BODY, IS_TRIGGER] = [" && !Other.IsA('Triggers')", " && Other.IsA('Triggers')"];

function testFor(role: Role, part: Part, tags: Tags): string {
  const tag = tags.tag(role, part);
  const test = /^\w+$/.test(tag) ? `Other.Tag == '${tag}'` : `string(Other.Tag) ~= "${tag}"`;
  const isShared =
    fires(role) && (part === "body" || part === "trigger") && (isMover(role) || role.fixture.kind === "zone");
  return isShared && role.events.size > 1 ? test + (part === "body" ? IS_BODY : IS_TRIGGER) : test;
}

/** Where a body and its trigger lead to the same code, their tag says enough. */
export function anyOf(tests: readonly string[]): string {
  const merged = tests.map((test) => {
    const tag = test.replace(IS_BODY, "").replace(IS_TRIGGER, "");
    return tests.includes(tag + IS_BODY) && tests.includes(tag + IS_TRIGGER) ? tag : test;
  });
  return [...new Set(merged)].join(" || ");
}

export function wiringOf({ handlers, variables, cast }: Script, dialect: Dialect, className: string): Wiring {
  const tags = cast && new Tags(cast, className);
  const watches = watchesOf(dialect);
  const [signals, watched]: [Signal[], Watched[]] = [[], []];
  // Relays tick in this order, and one who walks from zone to zone leaves the first before entering the second.
  for (const handler of handlers.toSorted((a, b) => Number(b.event === "exit") - Number(a.event === "exit"))) {
    const [{ subject, event }, watch] = [handler, watches[handler.event]];
    const fixture = variables.find(({ symbol }) => symbol === subject)?.fixture;
    const role = fixture && cast?.roles.get(fixture);
    const part = dialect === "ue2" && role?.events.has(event) ? sensorFor(role, event) : undefined;
    if (tags && role && part)
      signals.push({ handler, event: event === "exit" ? "UnTrigger" : "Trigger", test: testFor(role, part, tags) });
    else if (subject && watch) watched.push({ handler, subject, watch });
  }
  return { tags, signals, watched };
}
