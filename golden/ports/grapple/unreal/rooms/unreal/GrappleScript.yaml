# The scenario of grapple.cog, for its port.

version: 1
level: GrappleScript.t3d
events:
  - { at: 0, move: player, angles: [ 30, 0, 0 ] }
  - { at: 1, use: post_button }
expect:
  - { effect: spawn, of: +grapple, times: [ 1 ] }
  - { entity: player, at: 2.5, has: { velocity: [ 4.33, 0, 2.5 ] } }
  - { entity: player, has: { position: [ 8.7, 0, 5 ], velocity: [ 0, 0, 0 ] }, within: 0.5 }
  - { effect: remove, of: +grapple, count: 1 }
