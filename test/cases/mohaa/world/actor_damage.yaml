version: 1
until: 25
events:
  - { at: 1, damage: guard, amount: 30 }
  - { at: 2, damage: friend, amount: 30 }
  - { at: 4, damage: guard, amount: 90 }
