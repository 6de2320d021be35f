version: 1
until: 9
events:
  - { at: 1, enter: raft }
