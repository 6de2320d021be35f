version: 1
until: 5
entities:
  gun:
    position: [1, 0, 1]
    keys: { clipSize: 12, def_projectile: rivet }
    inventory: { clip: 3, ammo: 20 }
self: gun
events:
  - { at: 1, set: WEAPON_ATTACK }
  - { at: 1.8, set: WEAPON_ATTACK, value: false } # by now it is reloading
  - { at: 3, set: WEAPON_ATTACK }
  - { at: 3.1, set: WEAPON_ATTACK, value: false }
  - { at: 3.5, set: WEAPON_RELOAD }
expect:
  - { effect: loopAnimation, with: [idle], between: [0, 0.9], count: 1 }
  - { effect: spawn, of: rivet, times: [1, 1.25, 1.5, 3] }
  - { effect: animation, with: [reload], times: [1.5, 3.5] }
  - { entity: gun, at: 2, has: { inventory.clip: 0 } }
  - { entity: gun, has: { inventory.clip: 12, inventory.ammo: 16, animation: idle } }
