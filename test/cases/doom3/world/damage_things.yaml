version: 1
until: 8
events:
  - { at: 1, damage: pane }
  - { at: 2, damage: pane }
  - { at: 3, damage: pane }
  - { at: 4, kill: pane }
  - { at: 5, kill: rock }
