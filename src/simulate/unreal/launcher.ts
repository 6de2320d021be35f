import { DIALECTS } from "../../engines/unreal/dialects.js";
import type { ClassMember, Module } from "../../ir/declarations.js";
import type { TypeSymbol } from "../../ir/symbols.js";
import { isInteger, isText, type Type } from "../../ir/types.js";
import { withOwnClasses } from "../../runtime/unreal/classes.js";
import * as runtime from "../../runtime/unreal/index.js";
import { memberNamed } from "../../runtime/unreal/inner-state.js";
import type { Launcher, LoadedModule, RunContext, RunningGame } from "../launcher.js";
import type { Placement } from "../scenario/placement.js";
import type { ScenarioValue } from "../scenario/schema.js";
import { guardedArrays } from "./guarded-arrays.js";
import { rotatorOf } from "./host-values.js";
import { WorldHost } from "./host.js";

type Class = runtime.ClassOf<runtime.ScriptObject>;

const FRAME = 50;

export const launcher: Launcher = {
  runtime,
  guards: guardedArrays,
  launch: (context, load) => withOwnClasses(() => new Level(context, load())),
};

function classIn({ exports }: LoadedModule): Class | undefined {
  return Object.values(exports).find(
    (value): value is Class => typeof value === "function" && value.prototype instanceof runtime.ScriptObject,
  );
}

/** Places an actor of the entry class, and one of each other class that the scenario gives a place or values. */
class Level implements RunningGame {
  readonly #context: RunContext;
  readonly #modules: readonly LoadedModule[];
  readonly #game: runtime.Game;
  readonly #host: WorldHost | undefined;
  readonly #placed = new Map<Placement, runtime.ScriptObject | null>();

  constructor(context: RunContext, modules: readonly LoadedModule[]) {
    const { world, seed, placements } = context;
    const game = new runtime.Game({ dialect: DIALECTS.find((name) => name === context.dialect) ?? "ue2", seed });
    const own = modules.flatMap((loaded) => (loaded.module.id.origin === "input" && classIn(loaded)) || []);
    [this.#context, this.#modules, this.#game] = [context, modules, game];
    // In the blank world, only the game knows its actors.
    if (!world) context.watchdog.countEntities = (): number => [...game.actorsOf(runtime.ScriptObject)].length;
    this.#host = world && new WorldHost(game, world, own);
    game.host = {
      log: (text): void => context.print(`${text}\n`),
      warn: context.warn,
      calling: ({ name, args }): void => context.trace(name, args),
      ...this.#host?.hooks(context),
    };
    const placed = placements.filter((each, index) => index === 0 || each.self || each.names().length > 0);
    for (const entity of [...(world?.present ?? [])])
      if (!placed.some(({ self }) => self === entity)) this.#host?.actors.actorOf(entity);
    // The entry comes last, so that it finds the others.
    for (const placement of [...placed.slice(1), ...placed.slice(0, 1)]) this.#place(placement);
  }

  get now(): number {
    return this.#game.now;
  }

  get idle(): boolean {
    return this.#game.idle && !this.#host?.hasNews;
  }

  step(): void {
    if (this.#host) this.#host.hasNews = false;
    this.#game.step(this.#context.frame ?? FRAME);
  }

  send(script: Placement, name: string, params: readonly ScenarioValue[]): boolean {
    const [actor, member] = [this.#placed.get(script), this.#member(script.module, "function", name)];
    if (!actor || member?.kind !== "function") return false;
    const args = member.symbol.parameters.map(({ type, byReference }, index) => {
      const value = this.#valueOf(params[index], type);
      return byReference ? { value } : value;
    });
    this.#game.send(actor, member.symbol.name, ...args);
    return true;
  }

  set(script: Placement, name: string, value: ScenarioValue): boolean {
    const [actor, member] = [this.#placed.get(script), this.#member(script.module, "variable", name)];
    const field = actor && memberNamed(actor, name);
    if (!actor || !field) return false;
    if (member?.kind === "variable") return Reflect.set(actor, field, this.#valueOf(value, member.symbol.type));
    const held: unknown = Reflect.get(actor, field);
    const isObject = held === null || held instanceof runtime.ScriptObject;
    return Reflect.set(
      actor,
      field,
      isObject ? this.#actorNamed(String(value)) : Array.isArray(value) ? runtime.vec(...value) : value,
    );
  }

  #place(placement: Placement): void {
    const loaded = this.#modules.find(({ module }) => module === placement.module);
    const kind = loaded && classIn(loaded);
    if (!kind || !runtime.ClassIsChildOf(kind, this.#game.classes.get("actor") ?? null)) {
      throw new Error(
        "only an actor can be run; name first a class that extends Actor, and call this one from its PostBeginPlay",
      );
    }
    const values = this.#members(placement.module).flatMap((member): [string, unknown][] => {
      if (member.kind !== "variable") return [];
      const { name, type } = member.symbol;
      const isPlaced = this.#isActor(type) && (member.fromLevel || placement.value(name) !== undefined);
      const value = isPlaced ? placement.entity(name)?.name : placement.value(name);
      return value === undefined ? [] : [[name, this.#valueOf(value, type)]];
    });
    this.#host?.expect(placement.self);
    this.#placed.set(placement, this.#game.spawn(kind, { values: Object.fromEntries(values) }));
  }

  /** Those of the module's class and of its ancestors among the inputs, with the functions of their states. */
  #members(module: Module | undefined): ClassMember[] {
    const declaration = module?.declarations.findLast(({ kind }) => kind === "class");
    if (declaration?.kind !== "class") return [];
    const parent = this.#modules.find((loaded) => loaded.module.id === declaration.symbol.parent?.module)?.module;
    const own = declaration.members.flatMap((each): readonly ClassMember[] =>
      each.kind === "state" ? each.functions : [each],
    );
    return [...own, ...(parent === module ? [] : this.#members(parent))];
  }

  #member(module: Module, kind: "function" | "variable", name: string): ClassMember | undefined {
    return this.#members(module).find(
      (member) => member.kind === kind && member.symbol.name.toLowerCase() === name.toLowerCase(),
    );
  }

  #actorNamed(name: string): runtime.ScriptObject | null {
    return this.#host?.actors.actorOf(this.#context.world?.find(name)) ?? null;
  }

  #isActor(type: Type): boolean {
    const descends = (symbol: TypeSymbol | undefined): boolean =>
      symbol !== undefined && (symbol.name === "Actor" || descends(symbol.parent));
    return type.kind === "object" && descends(type.symbol);
  }

  #valueOf(value: ScenarioValue | undefined, type: Type): unknown {
    const [x = 0, y = 0, z = 0] = Array.isArray(value) ? value : [];
    const text = String(value ?? "");
    if (type.kind === "vector") return runtime.vec(x, y, z);
    if (type.kind === "struct") return rotatorOf({ x, y, z });
    if (type.kind === "bool") return Boolean(value);
    if (isText(type)) return text || (type.kind === "name" ? "None" : "");
    if (type.kind === "array") return [];
    if (type.kind !== "object" && type.kind !== "class")
      return isInteger(type) ? Math.trunc(Number(value ?? 0)) : Math.fround(Number(value ?? 0));
    if (text === "") return null;
    if (this.#isActor(type)) return this.#actorNamed(text);
    const { classes } = this.#game;
    if (type.kind === "class") return classes.get(text.toLowerCase()) ?? this.#host?.actors.template(text) ?? null;
    return runtime.asset(classes.get(type.symbol.name.toLowerCase()) ?? runtime.ScriptObject, text);
  }
}
