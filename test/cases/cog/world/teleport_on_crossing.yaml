version: 1
until: 6
events:
  - { at: 1, cross: surface3 }
