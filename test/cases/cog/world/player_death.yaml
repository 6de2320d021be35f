version: 1
until: 6
events:
  - { at: 1, kill: player }
  - { at: 2, damage: player }
