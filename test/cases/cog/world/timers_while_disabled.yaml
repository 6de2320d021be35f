version: 1
until: 6
