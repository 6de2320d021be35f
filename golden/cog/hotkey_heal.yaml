version: 1
self: player
entities:
  player: { health: 50, inventory: { bin13: 3 } }
events:
  - { at: 1, use: player }
  - { at: 5, use: player }
expect:
  - { entity: player, has: { health: 57.5, inventory.bin13: 0 } }
  - { effect: stopSound, times: [3] }
  - { prints: [The battery is flat.] }
