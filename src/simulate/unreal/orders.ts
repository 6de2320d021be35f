import type { ClassMember } from "../../ir/declarations.js";
import type { Type } from "../../ir/types.js";
import { lineageOf } from "../../runtime/unreal/classes.js";
import type { Game, ScriptObject } from "../../runtime/unreal/index.js";
import { fieldOf, memberNamed } from "../../runtime/unreal/inner-state.js";
import type { SourceFile } from "../../source/source-file.js";
import { looseName, type Placement } from "../scenario/placement.js";
import type { ScenarioValue } from "../scenario/schema.js";
import { isActorType, type Properties } from "./properties.js";

/** Gives actors what a scenario says: the values of variables, and calls. */
export class Orders {
  readonly #game: Game;
  readonly #properties: Properties;
  readonly #inputs: ReadonlySet<SourceFile | undefined>;

  constructor(game: Game, properties: Properties, placements: readonly Placement[]) {
    this.#inputs = new Set(placements.map(({ module }) => module.id.source));
    this.#game = game;
    this.#properties = properties;
  }

  /** With `byName`, a `var()` that is given no actor gets the entity of its own name. `only` picks variables by type. */
  configure(actor: ScriptObject, placement: Placement, byName: boolean, only = (_: Type): boolean => true): void {
    const seen = new Set<string>();
    const given = placement.names().map(looseName);
    for (const { symbol, fromLevel, span } of this.#properties.variablesOf(actor.Class).values()) {
      const { name, type } = symbol;
      const isOwn = this.#inputs.has(span.file);
      const isGiven = given.some((each) => each.replace(/\d+$/, "") === looseName(name) || each === looseName(name));
      if (seen.has(looseName(name)) || !(isOwn || isGiven) || !only(type.kind === "array" ? type.element : type))
        continue;
      seen.add(looseName(name));
      const valueOf = (key: string, own: Type): ScenarioValue | undefined =>
        isActorType(own) && ((byName && isOwn && fromLevel) || placement.value(key) !== undefined)
          ? placement.entity(key)?.name
          : placement.value(key);
      if (type.kind !== "array") {
        const value = valueOf(name, type);
        if (value !== undefined) this.set(actor, name, value);
        continue;
      }
      const list = placement.list(name);
      if (list && list.length > (type.length ?? Infinity))
        placement.refuse(name, `\`${name}\` holds ${type.length} values at most`);
      const elements = list && type.length === undefined ? this.#emptied(actor, name) : this.#held(actor, name);
      const count =
        isGiven || (fromLevel && isActorType(type.element)) ? (type.length ?? list?.length ?? elements.length) : 0;
      for (let index = 0; index < count; index++) {
        const value = valueOf(`${name}[${index}]`, type.element);
        if (value !== undefined) elements[index] = this.#valueOf(value, type.element);
        else if (index >= elements.length) elements.push(this.#properties.zero(type.element));
      }
    }
  }

  set(actor: ScriptObject, name: string, value: ScenarioValue): boolean {
    const type = this.#properties.variablesOf(actor.Class).get(name.toLowerCase())?.symbol.type;
    const field = memberNamed(actor, name) ?? `${name}_`;
    if (type) return Reflect.set(actor, field, this.#valueOf(value, type));
    return this.#properties.assign(actor, name, String(value));
  }

  send(actor: ScriptObject, name: string, params: readonly ScenarioValue[]): boolean {
    const member = lineageOf(actor.Class)
      .flatMap((kind) => this.#properties.declarationOf(kind)?.members ?? [])
      .flatMap((each): readonly ClassMember[] => (each.kind === "state" ? each.functions : [each]))
      .find((each) => each.kind === "function" && each.symbol.name.toLowerCase() === name.toLowerCase());
    if (member?.kind !== "function") return false;
    const args = member.symbol.parameters.map(({ type, byReference }, index) => {
      const value = this.#valueOf(params[index], type);
      return byReference ? { value } : value;
    });
    this.#game.send(actor, member.symbol.name, ...args);
    return true;
  }

  #held(actor: ScriptObject, name: string): unknown[] {
    return fieldOf<unknown[]>(actor, memberNamed(actor, name) ?? `${name}_`) ?? [];
  }

  #emptied(actor: ScriptObject, name: string): unknown[] {
    return Object.assign(this.#held(actor, name), { length: 0 });
  }

  /** Three numbers are a vector, a rotator or a colour. A struct or an enum may be given as the engine writes it. */
  #valueOf(value: ScenarioValue | undefined, type: Type): unknown {
    if (value === undefined) return this.#properties.zero(type);
    if (type.kind === "string") return String(value);
    if (type.kind === "float" && typeof value === "number") return Math.fround(value);
    if (!Array.isArray(value))
      return this.#properties.parse(
        String(typeof value === "boolean" && type.kind !== "name" ? Number(value) : value),
        type,
      );
    if (type.kind === "array") return value.map((item) => this.#valueOf(item, type.element));
    const [x, y, z] = type.kind === "struct" ? value.map(Math.round) : value;
    return this.#properties.parse(`(X=${x},Y=${y},Z=${z},Pitch=${x},Yaw=${y},Roll=${z},R=${x},G=${y},B=${z})`, type);
  }
}
