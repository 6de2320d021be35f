import { gameNamed, isAssetKind } from "../../engines/cog/games.js";
import { COG_EVENTS, linkIdSent } from "../../port/from/cog/meanings.js";
import { writeField } from "../../runtime/cog/definition.js";
import * as runtime from "../../runtime/cog/index.js";
import type { Launcher, LoadedModule, RunContext, RunningGame } from "../launcher.js";
import { looseName, type Placement } from "../scenario/placement.js";
import type { ScenarioValue } from "../scenario/schema.js";
import type { Entity } from "../world/entity.js";
import type { WorldEvent } from "../world/world.js";
import { CogHost } from "./host.js";
import { slotsOf, valueOfWord, type Slot } from "./placing.js";

const FRAME = 20;
const SENDER_TYPES: Readonly<Record<string, number>> = { thing: 3, sector: 5, surface: 6 };
/** The bit of a symbol's mask that each kind of entity needs in order to cause a message. */
const TYPE_BITS: Readonly<Record<string, number>> = { player: 0x400, character: 0x4, projectile: 0x8 };
const DEFAULT_MASK = 0x401;

/** An entity's messages go to a cog. */
interface Link {
  readonly cog: number;
  readonly senderType: number;
  readonly linkId: number;
  readonly mask: number;
}

type CogClass = typeof runtime.Cog;

export const launcher: Launcher = { runtime, launch: (context, load) => new Level(context, load()) };

/** Places cogs in the world, and turns its events into their messages. */
class Level implements RunningGame {
  readonly #context: RunContext;
  readonly #host: CogHost | undefined;
  readonly #game: runtime.Game;
  readonly #links = new Map<Entity, Link[]>();
  readonly #placements: readonly (Placement | undefined)[];
  readonly #scripts: object[] = [];

  constructor(context: RunContext, modules: readonly LoadedModule[]) {
    const { world, seed } = context;
    const dialect = gameNamed(context.dialect) ?? "jk";
    this.#context = context;
    this.#host = world && new CogHost(context, world);
    const host: Partial<runtime.HostServices> = {
      ...this.#host?.verbs(dialect, (entity, linked) => this.#capture(entity, this.#game.caller, linked)),
      showText: (line) => context.print(`${line}\n`),
      warn: context.warn,
      missingVerb: (name, args) =>
        context.trace(
          name.replace(/^(?!jk)./, (first) => first.toUpperCase()),
          args,
        ),
    };
    this.#game = new runtime.Game({ dialect, host, seed });
    const classes = new Map(modules.map(({ module, exports }) => [module, Object.values(exports)[0] as CogClass]));
    const slots = slotsOf(context);
    this.#placements = slots.map(({ placement }) => placement);
    for (const slot of slots) this.#add(slot, (slot.placement && classes.get(slot.placement.module)) ?? runtime.Cog);
    world?.listen((event) => this.#deliver(event));
    this.#game.start();
  }

  get now(): number {
    return this.#game.now;
  }

  get idle(): boolean {
    return this.#game.idle;
  }

  step(): void {
    this.#game.step(this.#context.frame ?? FRAME);
  }

  send(script: Placement, name: string, params: readonly ScenarioValue[]): boolean {
    const cog = Math.max(this.#placements.indexOf(script), 0);
    const number = messageNumber(name);
    const numbers = params.map((value) =>
      typeof value === "string" ? (this.#context.world?.find(value)?.id ?? runtime.NONE) : Number(value),
    );
    // A trigger's id comes first, and the script reads it as the source.
    const sourceRef = number === runtime.Message.trigger ? (numbers.shift() ?? 0) : 0;
    this.#game.send(cog, number, { senderType: SENDER_TYPES.thing ?? 0, sourceRef, params: numbers });
    return (
      runtime
        .definitionOf(this.#scripts[cog]?.constructor ?? null)
        .messages?.some((own) => messageNumber(own) === number) ?? false
    );
  }

  #add({ placement, words }: Slot, type: CogClass): void {
    const script = this.#game.add(type);
    const cog = this.#scripts.push(script) - 1;
    if (!placement) return;
    let position = 0;
    for (const { field, name = field, type: kind, local, linkId = 0, mask = DEFAULT_MASK } of runtime.definitionOf(type)
      .symbols ?? []) {
      const value = local ? undefined : this.#valueOf(placement, name, kind, words[position++]);
      if (value !== undefined) writeField(script, field, value);
      const [entity, senderType] = [this.#context.world?.entities[Number(value)], SENDER_TYPES[kind]];
      if (entity && senderType && linkId >= 0)
        this.#links.set(entity, [...(this.#links.get(entity) ?? []), { cog, senderType, linkId, mask }]);
    }
    if (placement.self) this.#capture(placement.self, cog, true);
  }

  #valueOf(placement: Placement, name: string, kind: string, word: string | undefined): runtime.Value | undefined {
    const given = placement.value(name) ?? valueOfWord(word, kind);
    if (word !== undefined && typeof given === "number" && Object.hasOwn(SENDER_TYPES, kind))
      return this.#context.world?.find(`${kind}${given}`)?.id ?? runtime.NONE;
    if (given === "none" || given === -1) return runtime.NONE;
    if (Object.hasOwn(SENDER_TYPES, kind) && typeof given !== "number") return placement.entity(name)?.id;
    if (kind === "cog" && typeof given !== "number") {
      const index = this.#placements.findIndex(
        (other) => looseName(other?.name ?? "") === looseName(String(given ?? name)),
      );
      return index >= 0 || given === undefined || this.#context.level
        ? index
        : placement.refuse(name, `no script \`${String(given)}\` is being run`);
    }
    if (given === undefined) return undefined;
    if (isAssetKind(kind)) return this.#host?.asset(String(given)) ?? runtime.NONE;
    if (kind === "vector")
      return Array.isArray(given) ? runtime.vec(...given) : placement.refuse(name, `\`${name}\` takes three numbers`);
    const number = typeof given === "string" ? (this.#context.world?.find(given)?.id ?? NaN) : Number(given);
    return Number.isNaN(number)
      ? placement.refuse(name, `\`${name}\` takes a number`)
      : kind === "flex"
        ? runtime.f32(number)
        : number | 0;
  }

  #capture(entity: Entity, cog: number, linked: boolean): void {
    const others = this.#links.get(entity)?.filter((link) => link.cog !== cog) ?? [];
    this.#links.set(
      entity,
      linked ? [...others, { cog, senderType: SENDER_TYPES.thing ?? 0, linkId: 0, mask: -1 }] : others,
    );
  }

  #deliver({ name, subject, other, amount }: WorldEvent): void {
    const message = COG_EVENTS[name === "trigger" ? "use" : name];
    const cause = other ? (TYPE_BITS[other.kind] ?? 0x80) : 0x1;
    for (const { cog, senderType, linkId, mask } of message ? (this.#links.get(subject) ?? []) : []) {
      const source = { sourceType: other ? (SENDER_TYPES.thing ?? 0) : 0, sourceRef: other?.id ?? runtime.NONE };
      if (mask & cause)
        this.#game.send(cog, messageNumber(message ?? ""), {
          senderType,
          senderRef: subject.id,
          senderId: linkIdSent(message ?? "", senderType === SENDER_TYPES.thing, linkId),
          ...source,
          params: [amount],
        });
    }
  }
}

function messageNumber(name: string): number {
  return Object.entries(runtime.Message).find(([known]) => known === name.toLowerCase())?.[1] ?? -1;
}
