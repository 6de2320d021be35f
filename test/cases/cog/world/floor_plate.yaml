version: 1
until: 6
events:
  - { at: 1, enter: surface6 }
  - { at: 2, enter: sector2 }
  - { at: 3, enter: sector1 }
