version: 1
until: 25
events:
  - { at: 1, enter: inner }
