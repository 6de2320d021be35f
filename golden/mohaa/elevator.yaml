version: 1
until: 24
entities:
  player: { position: [-4, 0, 0] }
  lift: { kind: mover, position: [0, 0, 0] }
  lift_gate: { kind: mover, position: [1, 0, 1] }
  lift_stop1: { kind: marker, position: [0, 0, 0] }
  lift_stop2: { kind: marker, position: [0, 0, 3.66] } # four seconds up
  lift_call1: { position: [-2, 2, 1] }
  lift_call2: { position: [-2, 2, 4.7] }
events:
  - { at: 1, use: lift_call1 } # sends it up
  - { at: 4, use: lift_call2 } # too early
  - { at: 12, use: lift_call1 } # brings it back
expect:
  - { effect: move, of: lift, times: [2.2, 13.2] }
  - { effect: sound, with: [liftbuzzer], times: [4] }
  - { effect: loopSound, with: [liftmotor], count: 2 }
  - { effect: stopSound, times: [6.2, 17.2], within: 0.2 }
  - { entity: lift_gate, at: 4, has: { angles: [0, -90, 0] } }
  - { entity: lift, at: 10, has: { position: [0, 0, 3.66] } }
  - { entity: lift_gate, at: 10, has: { position: [1, 0, 4.66], angles: [0, 0, 0] } }
  - { entity: lift, has: { position: [0, 0, 0] } }
