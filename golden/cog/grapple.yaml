version: 1
entities:
  player: { angles: [30, 0, 0] }
  post: { position: [0, 2, 0] }
templates:
  +grapple: { speed: 24, lifetime: 30 }
values:
  reelSpeed: 0.5
  letGo: 0.25
events:
  - { at: 1, use: post }
expect:
  - { effect: spawn, of: +grapple, times: [1] }
  - { entity: player, at: 2.5, has: { velocity: [4.33, 0, 2.5] } }
  - { entity: player, has: { position: [8.7, 0, 5], velocity: [0, 0, 0] }, within: 0.5 }
  - { effect: remove, of: +grapple, count: 1 }
