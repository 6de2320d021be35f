# The scenario of trap.cog, for its port.

version: 1
level: TrapScript.t3d
events:
  - { at: 1, enter: zone }
  - { at: 2, exit: zone }
  - { at: 3, use: lever_button }
  - { at: 4, enter: zone }
  - { at: 7, exit: zone }
  - { at: 8, enter: zone }
  - { at: 8.65, use: lever_button }
expect:
  - { effect: spawn, count: 0, between: [ 0, 3.9 ] }
  - { effect: spawn, of: +stlaser, times: [ 4, 4.25, 4.5, 4.75, 5, 5.25, 5.5, 5.75 ], between: [ 4, 7 ] }
  - { effect: spawn, times: [ 8, 8.25, 8.5 ], between: [ 7, 60 ] }
  - { entity: lever, at: 3.5, has: { materialFrame: 1 } }
  - { entity: lever, has: { materialFrame: 0 } }
