version: 1
until: 6
events:
  - { at: 1, touch: thing1 }
  - { at: 2, use: thing1 }
  - { at: 3, kill: thing1 }
