version: 1
until: 9
events:
  - { at: 1, enter: kit }
  - { at: 2, damage: player }
