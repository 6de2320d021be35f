version: 1
until: 6
events:
  - { at: 1, enter: thing1 }
  - { at: 5, exit: thing1 }
