import type { Triple } from "../engines/units.js";
import type { Language, Module } from "../ir/declarations.js";
import { scale, type Pose } from "../levels/geometry.js";
import type { Level } from "../levels/level.js";
import { shifted } from "../levels/solids.js";
import type { Fixture, LevelMeanings, Setting, Traits } from "../port/setting.js";
import { looseName, placeScripts, type Placement } from "../simulate/scenario/placement.js";
import { populate } from "../simulate/scenario/populate.js";
import type { Scenario } from "../simulate/scenario/scenario.js";
import { ENTITY_ACTIONS, type EntityData, type ScenarioValue } from "../simulate/scenario/schema.js";
import { assetKey } from "../simulate/world/asset-key.js";
import type { Entity } from "../simulate/world/entity.js";
import { baseName, withoutExtension } from "../source/paths.js";

/** Where the original runs. */
export interface Surroundings {
  readonly scenario?: Scenario | undefined;
  readonly level?: Level | undefined;
}

export interface SettingRequest extends Surroundings {
  /** The script to port, and then the others that the scenario may place. */
  readonly modules: readonly [Module, ...Module[]];
  readonly language: Language;
  readonly meanings: LevelMeanings | undefined;
  /** How much larger the port's level is. */
  readonly scale: number;
}

function statedTraits({ visible, solid, health, maxHealth, team }: EntityData): Traits {
  return Object.fromEntries(
    Object.entries({ visible, solid, health, maxHealth, team }).filter(([, value]) => value !== undefined),
  );
}

/** Throws a `ScenarioError` if the scenario places a script that is not there. */
export function settingOf({ scenario, level, language, modules, meanings, scale: factor }: SettingRequest): Setting {
  const { entities = {}, events = [], expect = [], scripts = [] } = scenario?.data ?? {};
  const world = populate(scenario?.data ?? {}, 0, level);
  const placements = placeScripts(modules, world, scenario);
  const ownLevel = level?.language === language ? level : undefined;

  const stated = new Map(Object.entries(entities).map(([name, data]) => [world.find(name), data]));
  const scaled = (place: Triple): Triple => scale(place, factor);
  const posed = ({ position, angles }: Pose): Pose => ({ position: scaled(position), angles });
  const fixtures = new Map<Entity, Fixture>();
  const fixtureOf = (entity: Entity): Fixture => {
    const known = fixtures.get(entity);
    if (known) return known;
    const { name, kind, template: className, keys, frames, placed, bounds, position, angles } = entity;
    const box = shifted(bounds, scale(position, -1));
    const described = {
      number: entity.id,
      ...(placed ?? (className ? { box } : {})),
      name,
      kind,
      className,
      keys,
      position,
      angles,
    };
    const traits = !placed || ownLevel ? meanings?.traitsOf(described, ownLevel) : undefined;
    const fixture: Fixture = {
      ...traits,
      ...statedTraits(stated.get(entity) ?? {}),
      ...(traits?.door && { door: { ...traits.door, open: posed(traits.door.open) } }),
      ...(traits?.pace && { pace: { ...traits.pace, speed: traits.pace.speed * factor } }),
      ...posed(entity),
      name,
      kind,
      className,
      keys: traits?.keys ?? keys,
      box: { min: scaled(box.min), max: scaled(box.max) },
      frames: (traits?.path ?? frames).map(posed),
    };
    fixtures.set(entity, fixture);
    return fixture;
  };
  const named = [
    ...events.flatMap((event) => [...ENTITY_ACTIONS, "by" as const].map((key) => event[key])),
    ...expect.map(({ entity }) => entity),
  ];
  let all: Fixture[] | undefined;

  const numberOf = ({ module }: Placement): number | undefined => ownLevel && meanings?.numberOf?.(module, ownLevel);
  const listed = new Set(scripts.map(({ script }) => looseName(withoutExtension(script))));
  const isPlaced = (placement: Placement): boolean =>
    placement === placements[0] ||
    listed.has(looseName(baseName(placement.module.id.path))) ||
    numberOf(placement) !== undefined;
  const settings = new Map<Placement, Setting>();
  const settingFor = (placement: Placement): Setting => {
    const setting = settings.get(placement) ?? newSetting(placement);
    settings.set(placement, setting);
    return setting;
  };
  const newSetting = (placement: Placement): Setting => {
    const { module } = placement;
    const placing = ownLevel && meanings?.placingOf?.(module, ownLevel);
    for (const [name, value] of placing?.values ?? []) {
      const span = module.id.source?.span(0);
      if (span && !placement.list(name) && placement.value(name) === undefined)
        placement.give(name, value as ScenarioValue, span);
    }
    const valueOf = (name: string): ScenarioValue | undefined =>
      placement.list(name) ? undefined : placement.value(name);
    const find = (name: string | undefined): Fixture | undefined => {
      if (name === undefined) return undefined;
      const given = valueOf(name);
      const entity =
        (typeof given === "string" ? world.find(given) : undefined) ??
        world.find(name.replace(/^player1$/i, world.hasHad(name) ? name : "player"));
      return entity && fixtureOf(entity);
    };
    return {
      module,
      name: placement.name,
      player: fixtureOf(world.entities[0] as Entity),
      self: placement.self ? fixtureOf(placement.self) : find(placing?.self),
      visited: [...(level ? [] : Object.keys(entities)), ...named].flatMap((name) => find(name) ?? []),
      gravity: level?.gravity,
      quirksOf: meanings?.quirksOf,
      lost: placing?.lost,
      find,
      all: () => (all ??= world.entities.filter(({ hull }) => !hull).map(fixtureOf)),
      zones: () => world.entities.filter(({ kind }) => kind === "zone").map(fixtureOf),
      value: (name) => placement.value(name),
      list: (name) => placement.list(name),
      template: (name) =>
        world.templates.get(assetKey(name)) ??
        (ownLevel && meanings?.templateOf?.(name, ownLevel)) ??
        meanings?.stockTemplateOf?.(name),
      peer(name): Setting | undefined {
        const given = valueOf(name) ?? name;
        const other = placements.find((each) =>
          typeof given === "number" ? numberOf(each) === given : looseName(each.name) === looseName(String(given)),
        );
        return other && settingFor(other);
      },
      placed: () =>
        placements
          .filter(isPlaced)
          .toSorted((a, b) => (numberOf(a) ?? Number.MAX_VALUE) - (numberOf(b) ?? Number.MAX_VALUE))
          .map(settingFor),
    };
  };
  return settingFor(placements[0] as Placement);
}
