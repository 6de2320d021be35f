version: 1
until: 25
events:
  - { at: 9, use: remote }
