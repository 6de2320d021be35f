version: 1
until: 25
events:
  - { at: 1, enter: deaf }
  - { at: 2, enter: edge }
  - { at: 5, exit: edge }
  - { at: 6, enter: edge }
  - { at: 8, exit: edge }
