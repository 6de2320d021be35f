import { linkIdSent } from "../../port/from/cog/meanings.js";
import type { MessageName } from "../../runtime/cog/definition.js";
import { Message, type Game } from "../../runtime/cog/index.js";
import type { Entity } from "../world/entity.js";
import { is, mark, numberOf, THING_TYPES, typeOf } from "../../levels/cog/keys.js";
import type { Numbering, ObjectType } from "./numbers.js";

export const SENDER_TYPES = { thing: 3, sector: 5, surface: 6 } as const;
export const EVERY_TYPE = -1;
const LINKED = { thing: "captured", sector: "linkedSector", surface: "linkedSurface" } as const;

/** An object's messages go to a cog. */
export interface Link {
  readonly cog: number;
  readonly type: ObjectType;
  readonly linkId: number;
  /** A bit for each type of thing that may cause them, and bit 0 for those that no thing causes. */
  readonly mask: number;
}

/** Takes an object's messages to its class cog, to the cog that has captured it, and then to those linked to it. */
export class Mail {
  readonly #game: Game;
  readonly #numbers: Record<ObjectType, Numbering>;
  readonly #links = new Map<Entity, Link[]>();

  constructor(game: Game, numbers: Record<ObjectType, Numbering>) {
    this.#game = game;
    this.#numbers = numbers;
  }

  linksOf(entity: Entity): readonly Link[] {
    return this.#links.get(entity) ?? [];
  }

  link(entity: Entity, link: Link): void {
    const others = this.linksOf(entity).filter(({ cog }) => link.mask !== EVERY_TYPE || cog !== link.cog);
    this.#links.set(entity, [...others, link]);
    mark(entity, LINKED[link.type]);
  }

  /** Gives the first parameter of `damaged`, as the cogs' answers leave it. */
  send(sender: Entity, message: MessageName, source?: Entity, amount = 0, detail = 0): number {
    const own = ["classcog", "capturecog"].map((key): Link => {
      return { cog: numberOf(sender, key, -1), type: "thing", linkId: 0, mask: EVERY_TYPE };
    });
    const cause = source ? 1 << THING_TYPES.indexOf(typeOf(source)) : 1;
    for (const link of [...own, ...this.linksOf(sender)]) {
      if (link.cog < 0 || !(link.mask & cause) || !is(sender, LINKED[link.type])) continue;
      const answer = this.#post(link, sender, message, source, [amount, detail]);
      if (message === "damaged" && answer !== this.#game.noResult) amount = answer;
    }
    return amount;
  }

  /** Gives the cog's answer, or undefined if the thing has no class cog. */
  ask(thing: Entity, message: MessageName, source: Entity | undefined, params: number[]): number | undefined {
    const cog = numberOf(thing, "classcog", -1);
    return cog < 0 ? undefined : this.#post({ cog, type: "thing", linkId: 0, mask: 0 }, thing, message, source, params);
  }

  announceCreation(thing: Entity): void {
    const senderRef = this.#numbers.thing.of(thing);
    this.#game.send(numberOf(thing, "classcog", -1), Message.created, { senderType: SENDER_TYPES.thing, senderRef });
  }

  #post(link: Link, sender: Entity, message: MessageName, source: Entity | undefined, params: number[]): number {
    return this.#game.send(link.cog, Message[message], {
      senderType: SENDER_TYPES[link.type],
      senderRef: this.#numbers[link.type].of(sender),
      senderId: linkIdSent(message, link.type === "thing", link.linkId),
      sourceType: source ? SENDER_TYPES.thing : 0,
      sourceRef: this.#numbers.thing.of(source),
      params,
    });
  }
}
