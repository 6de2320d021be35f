version: 1
until: 25
events:
  - { at: 1, enter: plate }
  - { at: 4, exit: plate }
