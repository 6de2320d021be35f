import { binary, evaluate, not, when } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import { BOOL, FLOAT } from "../../../ir/types.js";
import type { Span } from "../../../source/source-file.js";
import { concept } from "../../concepts.js";
import { ENTITY } from "../../quantities.js";
import type { Body } from "../../script.js";
import { startThread } from "../../values.js";
import type { Context } from "./context.js";
import { ZONE_EVENTS } from "./events.js";
import type { Living } from "./flight.js";
import type { States } from "./states.js";
import type { Stock } from "./stock.js";
import { set } from "./values.js";
import type { Zones } from "./zones.js";

interface WatchContext extends Context {
  readonly stock: Pick<Stock, "field" | "isProjectile" | "span">;
  readonly states: Pick<States, "global">;
  readonly zones: Pick<Zones, "areAny" | "of">;
}

/** The events that a thread brings about, by looking in each frame. */
export class Watches {
  readonly #raiser: WatchContext;
  readonly #life: Living;
  readonly #isMortal: boolean;
  readonly #zoneEvent: string | undefined;

  constructor(raiser: WatchContext, life: Living, isMortal: boolean) {
    [this.#raiser, this.#life, this.#isMortal] = [raiser, life, isMortal];
    this.#zoneEvent = ZONE_EVENTS.find((name) => raiser.family.heeds(name) && raiser.zones.areAny(raiser.stock.span));
  }

  /** What has to be known before the first event. */
  opening(): Body {
    const { states, zones, stock } = this.#raiser;
    return this.#zoneEvent ? [set(states.global("zone", ENTITY), zones.of(this.#raiser.self(stock.span)))] : [];
  }

  start(): Body {
    const raiser = this.#raiser;
    const { family, stock } = raiser;
    const feels = !raiser.isPlaced && !stock.isProjectile && family.heeds("Touch");
    const first = family.heeds("Tick") ? "Tick" : (this.#zoneEvent ?? (feels ? "Touch" : ""));
    const span = family.anyVersion(first)?.declaration.span;
    if (!span) return [];
    raiser.request.ledger.carry(span, "event", first, ["it runs at the target's frame rate"]);
    const ticker = raiser.define({ name: "keepTicking", span }, () => {
      const [before, now] = [raiser.temporary("before", FLOAT, span), concept("time", [], span)];
      const body = [
        set(before, now),
        evaluate(concept("waitFrame", [], span)),
        ...this.#life.send("Tick", [binary("subtract", now, before)]),
        ...this.#zoneChange(span),
        ...(feels ? this.#touch(span) : []),
      ];
      const condition = this.#isMortal ? not(this.#life.isGone) : undefined;
      return [{ kind: "loop", label: { name: "loop" }, condition, body, span }];
    });
    return [evaluate(startThread(ticker, [], span))];
  }

  #zoneChange(span: Span): Body {
    const raiser = this.#raiser;
    if (!this.#zoneEvent) return [];
    const [known, found] = [raiser.states.global("zone", ENTITY), raiser.temporary("newZone", ENTITY, span)];
    return [
      set(found, raiser.zones.of(raiser.self(span))),
      when(binary("notEqual", found, known), [...this.#life.send(this.#zoneEvent, [found]), set(known, found)]),
    ];
  }

  #touch(span: Span): Body {
    const raiser = this.#raiser;
    const [was, is] = [raiser.temporary("wasTouched", BOOL, span), raiser.temporary("isTouched", BOOL, span)];
    const size = ["CollisionRadius", "CollisionHeight"].map((name) => raiser.stock.field(name));
    return [
      set(was, is),
      set(is, raiser.call("touchesPlayer", [(): Expression => raiser.self(span), ...size], span, BOOL, "language")),
      when(binary("and", is, not(was)), this.#life.send("Touch", [concept("player", [], span)])),
    ];
  }
}
