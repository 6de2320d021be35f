version: 1
until: 6
events:
  - { at: 1, enter: lock }
  - { at: 2, enter: card }
  - { at: 3, enter: lock }
