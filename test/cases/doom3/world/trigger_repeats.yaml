version: 1
until: 10
events:
  - { at: 1, enter: zone }
  - { at: 4.5, exit: zone }
  - { at: 7, cross: zone }
