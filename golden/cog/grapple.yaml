version: 1
until: 4
entities:
  player: { angles: [30, 0, 0] }
  post: { position: [0, 2, 0] }
templates:
  +grapple: { speed: 24, lifetime: 30 }
values:
  letGo: 0.25
events:
  - { at: 1, use: post }
# A player has no weight here, and each game pulls him down in its own way. These hold in all of them.
expect:
  - { effect: spawn, of: +grapple, times: [1] }
  - { entity: player, at: 2.5, has: { position: [9.8, 0, 4.9] }, within: 1.5 }
  - { effect: remove, of: +grapple, count: 1 }
