version: 1
until: 12
entities:
  player: { position: [-10, 0, 0] }
  hill: { kind: zone, position: [0, 0, 0], size: [6, 6, 6] }
self: hill
values:
  PointsPerSecond: 3
events:
  - { at: 1, enter: hill }
  - { at: 4.5, exit: hill }
  - { at: 7, enter: hill }
  - { at: 9.5, exit: hill }
expect:
  - { effect: text, with: [player is on the hill.], times: [1, 7] }
  - { effect: sound, times: [1, 7] }
  - { effect: score, of: player, times: [2, 3, 4, 8, 9] }
  - { entity: player, at: 6, has: { score: 9 } }
  - { entity: player, has: { score: 15 } }
