version: 1
scale: 1.25 # the target's level is this much larger
assets:
  +stlaser: projectile_plasmablast
calls:
  SetThingPulse(thing, seconds): nothing()
  SetWallCel(wall, cel): setLight(wall, cel), 0
