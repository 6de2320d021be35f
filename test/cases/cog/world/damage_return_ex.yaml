version: 1
until: 6
events:
  - { at: 1, damage: thing1, amount: 40 }
