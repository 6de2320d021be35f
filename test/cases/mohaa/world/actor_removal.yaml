version: 1
until: 5
