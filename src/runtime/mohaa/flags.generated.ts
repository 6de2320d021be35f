// Generated from src/engines/mohaa by `npm run golden`.

/** Any number can be one, but a name from one set does not pass for another. */
type Named<Set extends string> = number & { readonly namedBy?: Set };
/** What did the damage. */
export const MeansOfDeath = {
  none: 0 as MeansOfDeath,
  suicide: 1 as MeansOfDeath,
  crush: 2 as MeansOfDeath,
  crushEveryFrame: 3 as MeansOfDeath,
  telefrag: 4 as MeansOfDeath,
  lava: 5 as MeansOfDeath,
  slime: 6 as MeansOfDeath,
  falling: 7 as MeansOfDeath,
  lastSelfInflicted: 8 as MeansOfDeath,
  explosion: 9 as MeansOfDeath,
  explodeWall: 10 as MeansOfDeath,
  electric: 11 as MeansOfDeath,
  electricWater: 12 as MeansOfDeath,
  thrownObject: 13 as MeansOfDeath,
  grenade: 14 as MeansOfDeath,
  beam: 15 as MeansOfDeath,
  rocket: 16 as MeansOfDeath,
  impact: 17 as MeansOfDeath,
  bullet: 18 as MeansOfDeath,
  fastBullet: 19 as MeansOfDeath,
  vehicle: 20 as MeansOfDeath,
  fire: 21 as MeansOfDeath,
  flashbang: 22 as MeansOfDeath,
  onFire: 23 as MeansOfDeath,
  gib: 24 as MeansOfDeath,
  impale: 25 as MeansOfDeath,
  bash: 26 as MeansOfDeath,
  shotgun: 27 as MeansOfDeath,
  aaGun: 28 as MeansOfDeath,
  landmine: 29 as MeansOfDeath,
} as const;
export type MeansOfDeath = Named<"MeansOfDeath">;
/** The part of a body that was hit. */
export const HitLocation = {
  miss: -2 as HitLocation,
  general: -1 as HitLocation,
  head: 0 as HitLocation,
  helmet: 1 as HitLocation,
  neck: 2 as HitLocation,
  upperTorso: 3 as HitLocation,
  middleTorso: 4 as HitLocation,
  lowerTorso: 5 as HitLocation,
  pelvis: 6 as HitLocation,
  rightUpperArm: 7 as HitLocation,
  leftUpperArm: 8 as HitLocation,
  rightUpperLeg: 9 as HitLocation,
  leftUpperLeg: 10 as HitLocation,
  rightLowerArm: 11 as HitLocation,
  leftLowerArm: 12 as HitLocation,
  rightLowerLeg: 13 as HitLocation,
  leftLowerLeg: 14 as HitLocation,
  rightHand: 15 as HitLocation,
  leftHand: 16 as HitLocation,
  rightFoot: 17 as HitLocation,
  leftFoot: 18 as HitLocation,
} as const;
export type HitLocation = Named<"HitLocation">;
/** How damage is dealt. */
export const DamageFlags = {
  radius: 0x1 as DamageFlags,
  noArmor: 0x2 as DamageFlags,
  energy: 0x4 as DamageFlags,
  noKnockback: 0x8 as DamageFlags,
  bullet: 0x10 as DamageFlags,
  noProtection: 0x20 as DamageFlags,
  noSkill: 0x40 as DamageFlags,
} as const;
export type DamageFlags = Named<"DamageFlags">;
