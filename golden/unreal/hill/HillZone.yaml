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
  - { at: 4.4, exit: hill }
  - { at: 7, enter: hill }
  - { at: 9.3, exit: hill }
expect:
  - { effect: sound, times: [1, 7] }
  - { effect: score, of: player, times: [2, 3, 4, 8, 9] }
  - { prints: ["Seconds on the hill so far: 3"], between: [4.3, 6.9] }
  - { prints: ["Seconds on the hill so far: 5"], between: [7.5, 12] }
