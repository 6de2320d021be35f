version: 1
until: 4
events:
  - { at: 1, enter: gate }
