version: 1
until: 5
events:
  - { at: 1, enter: zone }
  - { at: 3, enter: deaf }
