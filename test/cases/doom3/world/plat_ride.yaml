version: 1
until: 12
events:
  - { at: 1, enter: lift }
  - { at: 3.75, exit: lift }
