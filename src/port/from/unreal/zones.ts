import { binary, call, variable, vectorLiteral, when, zeroOf } from "../../../ir/build.js";
import type { Expression, Member } from "../../../ir/expressions.js";
import type { FunctionSymbol } from "../../../ir/symbols.js";
import { BOOL, type Type } from "../../../ir/types.js";
import { PlacedActor } from "../../../levels/unreal/stock.js";
import { listOf } from "../../../levels/level.js";
import { referenceIn, vectorIn } from "../../../levels/unreal/values.js";
import type { Span } from "../../../source/source-file.js";
import { constantOf } from "../../cast.js";
import { concept } from "../../concepts.js";
import { ENTITY, isEntity } from "../../quantities.js";
import type { Raiser } from "../../raiser.js";
import type { Fixture } from "../../setting.js";
import { isA } from "./declarations.js";
import { give, isAggregate } from "./values.js";

const WATER = "water";
const IS_WATER = /^bWater(?:Zone|Volume)$/i;
/** What the level itself has, where that is not zero. */
const USUAL: Readonly<Record<string, readonly number[] | number>> = {
  zonegravity: [0, 0, -950],
  gravity: [0, 0, -950],
  zoneterminalvelocity: 2500,
  terminalvelocity: 2500,
  zonegroundfriction: 8,
  groundfriction: 8,
};

interface Zone {
  readonly entity: Expression;
  /** Absent for the water that a port without a level has. */
  readonly fixture: Fixture | undefined;
}

function isZoneType(type: Type): boolean {
  return type.kind === "object" && isA(type, "ZoneInfo", "PhysicsVolume") && !isA(type, "LevelInfo", "WorldInfo");
}

/** The actor whose zone or physics volume a node is. */
export function visitorOf({ object, symbol }: Member): Expression | undefined {
  if (/^(?:Physics|Head)Volume$/.test(symbol.name)) return object;
  return /^zone$/i.test(symbol.name) && object.kind === "member" && /Region$/.test(object.symbol.name)
    ? object.object
    : undefined;
}

export function isZoneProperty({ object, type }: Member): boolean {
  return object.kind !== "self" && isZoneType(object.type) && !isAggregate(type);
}

/** The level's zones and physics volumes. Outside them all, an actor's zone is none. */
export class Zones {
  readonly #placed: () => Raiser;
  #known: readonly Zone[] | undefined;
  #finder: FunctionSymbol | undefined;

  /** The raiser is that of the placed actor, which alone has bindings. */
  constructor(placed: () => Raiser) {
    this.#placed = placed;
  }

  areAny(span: Span): boolean {
    return this.#zones(span).length > 0;
  }

  of(entity: Expression): Expression {
    const [raiser, { span }] = [this.#placed(), entity];
    const zones = this.#zones(span);
    if (zones.length === 0) return zeroOf(ENTITY, span);
    raiser.request.ledger.carry(span, "language", "zone", [
      zones.some(({ fixture }) => fixture)
        ? "the level's zones keep the properties that they start with"
        : `all water is the zone \`${WATER}\`, and no other zone has properties of its own`,
    ]);
    const head = { name: "zoneOf", parameters: [["visitor", ENTITY]] as const, result: ENTITY, span };
    this.#finder ??= raiser.define(head, ([visitor = entity]) => [
      ...zones.map((zone) => when(raiser.use("isInside", [visitor, zone.entity], span), [give(span, zone.entity)])),
      give(span, zeroOf(ENTITY, span)),
    ]);
    return call(this.#finder, [entity], span);
  }

  /** `zone` may be evaluated many times. Undefined for a property that holds an actor. */
  property(zone: Expression, name: string, type: Type): Expression | undefined {
    const { span } = zone;
    if (isEntity(type)) return undefined;
    const usual = USUAL[name.toLowerCase()] ?? 0;
    const otherwise =
      typeof usual === "object"
        ? vectorLiteral(usual, span)
        : (usual && constantOf(usual, type, span)) || zeroOf(type, span);
    const zones = this.#zones(span);
    if (IS_WATER.test(name) && zones.length > 0 && zones.every(({ fixture }) => !fixture))
      return concept("exists", [zone], span);
    return zones.reduceRight((rest, { entity, fixture }): Expression => {
      const value = fixture && valueIn(fixture, name, type, span);
      return value
        ? { kind: "conditional", condition: binary("equal", zone, entity), then: value, otherwise: rest, type, span }
        : rest;
    }, otherwise);
  }

  #zones(span: Span): readonly Zone[] {
    if (this.#known) return this.#known;
    const { setting } = this.#placed().request;
    const bound = (name: string, fixture?: Fixture): Expression =>
      variable(this.#placed().global(name, ENTITY, span, { fromLevel: true, role: "zone", fixture }), span);
    const placed = (setting?.zones() ?? []).filter((each) =>
      new PlacedActor({ ...each, number: 0 }).isA("ZoneInfo", "PhysicsVolume"),
    );
    this.#known = placed.map((fixture) => ({ fixture, entity: bound(fixture.name, fixture) }));
    if (placed.length === 0 && (!setting || setting.find(WATER)))
      this.#known = [{ fixture: undefined, entity: bound(WATER) }];
    return this.#known;
  }
}

function valueIn(fixture: Fixture, name: string, type: Type, span: Span): Expression | undefined {
  const actor = new PlacedActor({ ...fixture, number: 0 });
  if (IS_WATER.test(name) && actor.isA("WaterZone", "WaterVolume")) return constantOf(true, BOOL, span);
  const text = fixture.keys.get(name.toLowerCase());
  if (text === undefined) return undefined;
  if (type.kind === "vector") return vectorLiteral(listOf(vectorIn(text)), span);
  return constantOf(
    type.kind === "bool" ? actor.flag(name) : type.kind === "string" ? referenceIn(text).path : text,
    type,
    span,
  );
}
