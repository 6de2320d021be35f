# The scenario of crane.script, for its port.

version: 1
level: CraneScript.t3d
events:
  - { at: 1, message: Fetch }
  - { at: 2, message: Fetch }
expect:
  - { entity: hook, at: 4.4, has: { position: [ 4, 0, 1 ] } }
  - { effect: attach, of: barrel, with: [ hook ], times: [ 4.35 ] }
  - { entity: barrel, has: { position: [ 0, 4, 4.58 ], attachedTo: none } }
  - { entity: console, has: { keys.gui_status: Lifting barrel } }
  - { effect: light, of: beacon, with: [ 1 ], times: [ 1, 1.6, 2.2 ], between: [ 0, 2.5 ] }
  - { effect: light, count: 0, between: [ 9, 60 ] }
