import { isStockName } from "../../src/engines/doom3/stock-definitions.js";
import { DOOM3_UNITS } from "../../src/engines/doom3/units.js";
import { eachExpression, operandsOf } from "../../src/ir/traverse.js";
import { keyText, numberText } from "../../src/levels/doom3/write.js";
import type { Definition } from "../../src/levels/level.js";
import { nativeOf } from "../../src/port/recipes/rule.js";
import type { Script } from "../../src/port/script.js";
import type { TemplateTraits } from "../../src/port/setting.js";
import { ValueFlow } from "../../src/port/value-flow.js";
import { CLASSES } from "./sorts.js";

type Keys = Readonly<Record<string, string | number>>;

/** What a projectile is like when the original does not say. */
const USUAL_SHOT = { speed: 20, damage: 0, lifetime: 5 };

const ITEM = { spawnclass: "idItem", size: "32 32 32", inv_carry: 1 };

function definition(name: string, keys: Keys): Definition {
  const texts = Object.entries(keys).map(
    ([key, value]) => [key, typeof value === "number" ? numberText(value) : value] as const,
  );
  return { name, keys: new Map(texts) };
}

function projectile(name: string, traits: TemplateTraits): Definition[] {
  const { speed = USUAL_SHOT.speed, damage = USUAL_SHOT.damage, lifetime = USUAL_SHOT.lifetime } = traits;
  const harm = damage > 0 ? [definition(`${name}_damage`, { damage, knockback: 0, push: 0 })] : [];
  return [
    definition(name, {
      spawnclass: "idProjectile",
      model: "models/particles/plasma_bolt/plasma_bolt.lwo",
      mins: "-1 -1 -1",
      maxs: "1 1 1",
      velocity: `${numberText(speed / DOOM3_UNITS.metresPerUnit)} 0 0`,
      fuse: lifetime,
      mass: 1,
      // One that does no harm stays where it hits.
      detonate_on_world: harm.length,
      detonate_on_actor: harm.length,
      bounce: 0,
      contact_friction: 1,
      remove_time: 0,
      ...(harm[0] && { def_damage: harm[0].name }),
    }),
    ...harm,
  ];
}

function thing(name: string, { kind, health, solid }: TemplateTraits): Definition {
  const body = { spawnclass: "idMover", model: "models/mapobjects/filler/tbox1.ase", size: "16 16 16", move_time: 1 };
  return definition(name, {
    ...(kind === "character" ? { inherit: CLASSES.character } : body),
    ...(health && { health }),
    ...(solid === false && { solid: 0 }),
  });
}

/** The `entityDef`s that a port spawns, fires and hurts by. Those of the game are left alone. */
export function definitionsOf(script: Script, port: string): Map<string, Definition> {
  const flow = new ValueFlow(script);
  const found = new Map<string, Definition>();
  const define = (...definitions: Definition[]): void =>
    definitions.forEach((each) => found.set(each.name.toLowerCase(), each));
  for (const { body } of script.functions)
    eachExpression(body, (node) => {
      const rule = node.kind === "intrinsic" ? nativeOf(node)?.name : undefined;
      if (rule === "blast")
        define(definition(`${port}_damage`, { damage: 1, radius: 1, push: 0, knockback: 0, attackerDamageScale: 1 }));
      const reach = rule === "explode" ? operandsOf(node)[2] : undefined;
      for (const source of reach ? flow.ancestry(reach) : []) {
        const radius = Number(source.kind === "literal" && source.value);
        if (radius > 0)
          define(definition(`${port}_blast${radius}`, { damage: 100, radius, push: 0, attackerDamageScale: 1 }));
      }
      if (node.kind !== "intrinsic" || !/^(?:spawnClass|spawnItem|loadGunner)$/.test(rule ?? "")) return;
      for (const source of node.arguments.flatMap((argument) => flow.ancestry(argument))) {
        const name = source.kind === "literal" ? String(source.value) : "";
        if (name === "" || name !== keyText(name) || isStockName(name)) continue;
        const traits = { ...script.templates?.get(name), ...script.cast?.setting.template(name) };
        if (rule === "loadGunner") define(...projectile(name, traits));
        else if (rule === "spawnItem") define(definition(name, { ...ITEM, inv_name: name }));
        else if (!found.has(name.toLowerCase())) define(thing(name, traits));
      }
    });
  return found;
}
