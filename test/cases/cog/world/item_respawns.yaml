version: 1
until: 6
events:
  - { at: 1, touch: thing1 }
  - { at: 2, touch: thing1 }
  - { at: 4, touch: thing1 }
