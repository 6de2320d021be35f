version: 1
entities:
  button: { kind: surface, position: [2, 0, 0] }
  library: { kind: zone, position: [20, 0, 0] }
  speaker: { position: [5, 5, 2] }
values:
  jukebox: sound_player
scripts:
  - { script: sound_player, values: { tune: band.wav } }
events:
  - { at: 1, use: button }
  - { at: 2, use: button }
  - { at: 3, use: button }
  - { at: 4, enter: library }
expect:
  - { effect: loopSound, with: [band.wav, [5, 5, 2]], times: [1, 3] }
  - { effect: stopSound, times: [2, 4] }
