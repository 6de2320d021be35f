import { stockLineage } from "../../engines/unreal/ancestry.js";
import { builtInClasses, type BuiltInClass } from "../../engines/unreal/built-in.js";
import type { Level, LevelEntity } from "../level.js";
import { unquoted } from "./values.js";

let working: ReadonlyMap<string, BuiltInClass> | undefined;

/** An actor of a level, with the defaults of the stock classes that a run gives it. */
export class PlacedActor {
  readonly entity: LevelEntity;
  /** Its class first. A mod's class has no known ancestors. */
  readonly lineage: readonly string[];

  constructor(entity: LevelEntity) {
    const lineages = (["ue2", "ue1"] as const).map((dialect) => stockLineage(dialect, entity.className));
    this.entity = entity;
    this.lineage = lineages.find(({ length }) => length > 1) ?? [entity.className];
  }

  isA(...names: readonly string[]): boolean {
    return this.lineage.some((own) => names.some((name) => name.toLowerCase() === own.toLowerCase()));
  }

  /** Empty for `None`. */
  text(property: string): string {
    working ??= builtInClasses("ue2", true);
    const pattern = new RegExp(`defaultproperties[^}]*\\s${property}=([^\\s}]+)`, "i");
    const defaults = this.lineage.map((name) => pattern.exec(working?.get(name.toLowerCase())?.text ?? "")?.[1]);
    return unquoted(this.entity.keys.get(property.toLowerCase()) ?? defaults.find(Boolean) ?? "").replace(
      /^none$/i,
      "",
    );
  }

  number(property: string): number {
    return Number.parseFloat(this.text(property)) || 0;
  }

  flag(property: string): boolean {
    return /^(?:true|1)$/i.test(this.text(property));
  }
}

/** The names of the actors that have a tag. */
export function taggedIn({ entities }: Level, tag: string): string[] {
  return entities.filter(({ aliases = [] }) => aliases[0]?.toLowerCase() === tag.toLowerCase()).map(({ name }) => name);
}
