# The scenario of elevator.scr, for its port.

version: 1
until: 24
level: ElevatorScript.t3d
events:
  - { at: 1, use: lift_call1_button }
  - { at: 4, use: lift_call2_button }
  - { at: 12, use: lift_call1_button }
expect:
  - { effect: move, of: lift, times: [ 2.2, 13.2 ] }
  - { effect: sound, with: [ liftbuzzer ], times: [ 4 ] }
  - { effect: loopSound, with: [ liftmotor ], count: 2 }
  - { effect: stopSound, times: [ 6.2, 17.2 ], within: 0.2 }
  - { entity: lift_gate, at: 4, has: { angles: [ 0, -90, 0 ] } }
  - { entity: lift, at: 10, has: { position: [ 0, 0, 3.66 ] } }
  - { entity: lift_gate, at: 10, has: { position: [ 1, 0, 4.66 ], angles: [ 0, 0, 0 ] } }
  - { entity: lift, has: { position: [ 0, 0, 0 ] } }
