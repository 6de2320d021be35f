version: 1
until: 4
events:
  - { at: 1, move: player, position: [0, 0, 0.01] }
