version: 1
until: 25
events:
  - { at: 1, use: valve }
  - { at: 4, use: panel }
