version: 1
until: 7
events:
  - { at: 1, enter: zone }
  - { at: 1.5, exit: zone }
  - { at: 3, enter: zone }
