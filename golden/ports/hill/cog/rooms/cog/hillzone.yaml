# The scenario of HillZone.uc, for its port.

version: 1
until: 12
level: hillzone.jkl
events:
  - { at: 1, enter: sector0 }
  - { at: 4.4, exit: sector0 }
  - { at: 7, enter: sector0 }
  - { at: 9.3, exit: sector0 }
expect:
  - { effect: sound, times: [ 1, 7 ] }
  - { effect: score, of: thing0, times: [ 2, 3, 4, 8, 9 ] }
  - { prints: [ "Seconds on the hill so far: 3" ], between: [ 4.3, 6.9 ] }
  - { prints: [ "Seconds on the hill so far: 5" ], between: [ 7.5, 12 ] }
