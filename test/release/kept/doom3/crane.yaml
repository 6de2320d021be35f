version: 1
entities:
  player: { position: [-5, 0, 0] }
  console: { position: [-5, 2, 0] }
  beacon: { position: [0, 0, 9] }
  jib: { kind: mover, position: [0, 0, 7] }
  hook: { kind: mover, position: [4, 0, 5.08] }
  barrel: { position: [4, 0, 0.5] }
events:
  - { at: 1, message: fetch }
  - { at: 2, message: fetch } # ignored, since the crane is busy
expect:
  - { entity: hook, at: 4.4, has: { position: [4, 0, 1] } }
  - { effect: attach, of: barrel, with: [hook], times: [4.35] }
  - { entity: barrel, has: { position: [0, 4, 4.58], attachedTo: none } }
  - { entity: console, has: { keys.gui_status: Lifting barrel } }
  - { effect: light, of: beacon, with: [1], between: [0, 2.5], times: [1, 1.6, 2.2] }
  - { effect: light, between: [9, 60], count: 0 }
