version: 1
entities:
  boss: { kind: character, position: [22, 0, 0], health: 150 }
  arena: { kind: zone, position: [20, 0, 0], size: [10, 10, 4] }
  exit: { kind: zone, position: [40, 0, 0] }
  gate: { frames: [[30, 0, 0], [30, 0, 4]] }
values:
  goal: 2
events:
  - { at: 1, enter: exit } # too early
  - { at: 2, enter: arena }
  - { at: 3, damage: boss, amount: 100 }
  - { at: 4, damage: boss, amount: 100 }
  - { at: 8, enter: exit }
expect:
  - { prints: [Defeat the warlord., The way is open.] }
  - { effect: goal, with: [2, shown], times: [2] }
  - { effect: goal, with: [2, done], times: [4] }
  - { effect: halt, of: gate, with: [[30, 0, 4]], times: [6.5] }
  - { effect: endLevel, times: [8] }
