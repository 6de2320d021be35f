# The scenario of trap.cog, for its port.

version: 1
level: trap.map
events:
  - { at: 1, enter: trap_zone }
  - { at: 2, exit: trap_zone }
  - { at: 3, use: trap_lever_button, afar: true }
  - { at: 4, enter: trap_zone }
  - { at: 7, exit: trap_zone }
  - { at: 8, enter: trap_zone }
  - { at: 8.65, use: trap_lever_button, afar: true }
expect:
  - { effect: spawn, count: 0, between: [ 0, 3.9 ] }
  - { effect: spawn, of: +stlaser, times: [ 4, 4.25, 4.5, 4.75, 5, 5.25, 5.5, 5.75 ], between: [ 4, 7 ] }
  - { effect: spawn, times: [ 8, 8.25, 8.5 ], between: [ 7, 60 ] }
  - { entity: trap_lever, at: 3.5, has: { materialFrame: 1 } }
  - { entity: trap_lever, has: { materialFrame: 0 } }
