version: 1
until: 25
events:
  - { at: 2, use: fuse }
  - { at: 4, use: bell }
  - { at: 6, use: bell }
  - { at: 8, use: bell }
