version: 1
until: 6
events:
  - { at: 1, use: thing1 }
  - { at: 1.2, touch: thing1 }
  - { at: 1.4, use: thing2 }
  - { at: 1.6, use: thing3 }
  - { at: 2, touch: thing2 }
  - { at: 2.2, touch: thing2 }
  - { at: 2.8, touch: thing2 }
