version: 1
until: 20
events:
  - { at: 14, enter: mat }
  - { at: 18, exit: mat }
