# The scenario of crane.script, for its port.

version: 1
level: crane.jkl
events:
  - { at: 1, message: user0 }
  - { at: 2, message: user0 }
expect:
  - { entity: thing1, at: 4.4, has: { position: [ 4, 0, 1 ] } }
  - { effect: attach, of: thing5, with: [ hook ], times: [ 4.35 ] }
  - { entity: thing5, has: { position: [ 0, 4, 4.58 ], attachedTo: none } }
  - { entity: thing4, has: { keys.gui_status: Lifting barrel } }
  - { effect: light, of: thing3, with: [ 1 ], times: [ 1, 1.6, 2.2 ], between: [ 0, 2.5 ] }
  - { effect: light, count: 0, between: [ 9, 60 ] }
