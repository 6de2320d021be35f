version: 1
until: 4
entities:
  player: { health: 50, team: 1 }
  ahead: { kind: character, position: [1.5, 0, 0], health: 80, team: 1 }
  behind: { kind: character, position: [-6, 0, 0], health: 40, team: 1 }
  distant: { kind: character, position: [0, 30, 0], health: 40, team: 1 }
  enemy: { kind: character, position: [0, 3, 0], health: 40, team: 0 }
values:
  Reach: 0 # by trace
events:
  - { at: 0, set: Instigator, value: player }
  - { at: 0, set: Energy, value: 100 }
  - { at: 1, message: StartMove, params: [1] }
  - { at: 2.2, set: Reach, value: 1 } # by radius
expect:
  - { effect: health, of: ahead, times: [1.5, 2, 2.5, 3] }
  - { entity: behind, at: 2.2, has: { health: 40 } }
  - { effect: health, of: behind, times: [2.5, 3, 3.5, 4] }
  - { entity: ahead, has: { health: 100 } }
  - { entity: distant, has: { health: 40 } }
  - { entity: enemy, has: { health: 40 } }
  - { entity: player, has: { health: 50 } }
