version: 1
until: 6
events:
  - { at: 1, see: thing1 }
  - { at: 2, see: sector1 }
  - { at: 3, see: thing1 }
  - { at: 4, damage: surface4, amount: 25 }
