# The scenario of HillZone.uc, for its port.

version: 1
until: 12
level: HillZone.map
events:
  - { at: 1, enter: hillzone_placedActor }
  - { at: 4.4, exit: hillzone_placedActor }
  - { at: 7, enter: hillzone_placedActor }
  - { at: 9.3, exit: hillzone_placedActor }
expect:
  - { effect: sound, times: [ 1, 7 ] }
  - { effect: score, of: player1, times: [ 2, 3, 4, 8, 9 ] }
  - { prints: [ "Seconds on the hill so far: 3" ], between: [ 4.3, 6.9 ] }
  - { prints: [ "Seconds on the hill so far: 5" ], between: [ 7.5, 12 ] }
