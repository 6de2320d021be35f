# The scenario of grapple.cog, for its port.

version: 1
until: 4
level: grapple.map
events:
  - { at: 0, move: player, angles: [ 30, 0, 0 ] }
  - { at: 1, use: grapple_post_button, afar: true }
expect:
  - { effect: spawn, of: +grapple, times: [ 1 ] }
  - { entity: player, at: 2.5, has: { position: [ 9.8, 0, 4.9 ] }, within: 1.5 }
  - { effect: remove, of: +grapple, count: 1 }
