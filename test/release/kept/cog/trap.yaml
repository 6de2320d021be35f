version: 1
entities:
  player: { position: [-10, 0, 0] }
  lever: { kind: surface, position: [-10, 2, 0] }
  zone: { kind: zone, position: [0, 0, 0] }
  turret0: { position: [6, 0, 0], angles: [0, 180, 0] }
  turret1: { position: [0, 6, 0], angles: [0, -90, 0] }
  turret2: { position: [-6, 0, 0] }
  turret3: { position: [0, -6, 0], angles: [0, 90, 0] }
events:
  - { at: 1, enter: zone } # still safe
  - { at: 2, exit: zone }
  - { at: 3, use: lever }
  - { at: 4, enter: zone }
  - { at: 7, exit: zone }
  - { at: 8, enter: zone }
  - { at: 8.65, use: lever } # disarmed in mid-burst
expect:
  - { effect: spawn, between: [0, 3.9], count: 0 }
  - { effect: spawn, of: +stlaser, between: [4, 7], times: [4, 4.25, 4.5, 4.75, 5, 5.25, 5.5, 5.75] }
  - { effect: spawn, between: [7, 60], times: [8, 8.25, 8.5] }
  - { entity: lever, at: 3.5, has: { materialFrame: 1 } }
  - { entity: lever, has: { materialFrame: 0 } }
