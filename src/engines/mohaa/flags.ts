import type { FlagSet } from "../flag-set.js";

function counted(names: string, first = 0): FlagSet["values"] {
  return Object.fromEntries(names.split(/\s+/).map((name, index) => [name, first + index]));
}

/** A parameter takes the set that has its name. Most other choices in the game are texts. */
export const FLAG_SETS: readonly FlagSet[] = [
  {
    name: "MeansOfDeath",
    sentence: "What did the damage.",
    bits: false,
    values:
      counted(`none suicide crush crushEveryFrame telefrag lava slime falling lastSelfInflicted explosion explodeWall
      electric electricWater thrownObject grenade beam rocket impact bullet fastBullet vehicle fire flashbang onFire gib
      impale bash shotgun aaGun landmine`),
  },
  {
    name: "HitLocation",
    sentence: "The part of a body that was hit.",
    bits: false,
    values: counted(
      `miss general head helmet neck upperTorso middleTorso lowerTorso pelvis rightUpperArm leftUpperArm rightUpperLeg
      leftUpperLeg rightLowerArm leftLowerArm rightLowerLeg leftLowerLeg rightHand leftHand rightFoot leftFoot`,
      -2,
    ),
  },
  {
    name: "DamageFlags",
    sentence: "How damage is dealt.",
    bits: true,
    values: {
      radius: 0x1,
      noArmor: 0x2,
      energy: 0x4,
      noKnockback: 0x8,
      bullet: 0x10,
      noProtection: 0x20,
      noSkill: 0x40,
    },
  },
];

export function flagSetOf(parameter: string): string | undefined {
  return FLAG_SETS.find(({ name }) => name.toLowerCase() === parameter.toLowerCase())?.name;
}
