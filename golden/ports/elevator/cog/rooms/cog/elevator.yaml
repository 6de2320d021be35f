# The scenario of elevator.scr, for its port.

version: 1
until: 24
level: elevator.jkl
events:
  - { at: 1, use: thing3 }
  - { at: 4, use: thing4 }
  - { at: 12, use: thing3 }
expect:
  - { effect: move, of: thing2, times: [ 2.2, 13.2 ] }
  - { effect: sound, with: [ liftbuzzer ], times: [ 4 ] }
  - { effect: loopSound, with: [ liftmotor ], count: 2 }
  - { effect: stopSound, times: [ 6.2, 17.2 ], within: 0.2 }
  - { entity: thing1, at: 4, has: { angles: [ 0, -90, 0 ] } }
  - { entity: thing2, at: 10, has: { position: [ 0, 0, 3.66 ] } }
  - { entity: thing1, at: 10, has: { position: [ 1, 0, 4.66 ], angles: [ 0, 0, 0 ] } }
  - { entity: thing2, has: { position: [ 0, 0, 0 ] } }
