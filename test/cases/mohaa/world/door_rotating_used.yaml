version: 1
until: 25
events:
  - { at: 1, use: door }
  - { at: 6, use: door }
