version: 1
until: 25
events:
  - { at: 1, enter: fire }
  - { at: 3.5, exit: fire }
  - { at: 5, enter: wire }
  - { at: 8, exit: wire }
