version: 1
until: 25
events:
  - { at: 1, damage: crate, amount: 20 }
  - { at: 3, damage: crate, amount: 90 }
