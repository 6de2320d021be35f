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
  - { prints: [A player is on the hill.], between: [0, 1.9] }
  - { prints: [The king has 3 points., The king has 6 points., The king has 9 points.], between: [2, 4.2] }
  - { prints: ["Seconds on the hill so far: 3"], between: [4.3, 6.9] }
  - { prints: [The king has 12 points., The king has 15 points., "Seconds on the hill so far: 5"], between: [7.5, 12] }
