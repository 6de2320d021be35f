version: 1
until: 15
