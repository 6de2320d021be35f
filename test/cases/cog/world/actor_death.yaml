version: 1
until: 24
