/** Each line is a stock `entityDef`: its name, its `spawnclass` or `-`, and the keys that bear on what it does. */
const TABLE = `
worldspawn idWorldspawn name=world gravity=1066
player_doommarine idPlayer health=100 maxhealth=100 mins=-16,-16,0 maxs=16,16,74
light idLight health=0 levels=1 start_off=0 count=1
speaker idSound
info_player_start idPlayerStart
info_player_deathmatch idPlayerStart
info_player_teleport idPlayerStart push=300
info_location idLocationEntity
path_corner idPathCorner
func_activator idActivator start_off=0 stay_on=0
func_animate idAnimated cycle=1 wait=-1
func_beam idBeam
func_bobbing idBobber height=32 speed=4 phase=0
func_camera_anim idCameraAnim fov=90
func_cameraTarget idMover
func_cameraview idCameraView
func_damagable idDamagable health=5 count=1 wait=0.1
func_damage idTarget_Damage def_damage=damage_generic
func_door idDoor start_open=0 no_touch=0 angle=0 speed=100 wait=3 lip=8 health=0 triggersize=60
func_earthquake idEarthQuake
func_elevator idElevator
func_emitter idFuncEmitter solid=0 noclipmodel=1
func_explosion idExplodable def_damage=damage_explosion
func_forcefield idForceField start_on=0
func_fx idEntityFx
func_itemremove idItemRemover
func_mover idMover
func_mover_amodel idMover
func_pendulum idPendulum speed=30 phase=0
func_plat idPlat no_touch=0 lip=8 speed=200
func_portal idFuncPortal
func_remove idTarget_Remove
func_riser idRiser time=5 height=32
func_rotating idRotater speed=100 start_on=1
func_smoke idFuncSmoke solid=0 noclipmodel=1
func_splinemover idSplinePath
func_static idStaticEntity solid=1 noclipmodel=0
func_teleporter idTeleporter
trigger_count idTrigger_Count count=1
trigger_entityname idTrigger_EntityName wait=0.5 delay=0
trigger_facing idTrigger_Multi wait=-1 delay=0 facing=1
trigger_fade idTrigger_Fade fadeColor=0,0,0,1 fadeTime=1
trigger_flashlight idTrigger_Multi wait=0.5 delay=0 flashlight_trigger=1
trigger_hurt idTrigger_Hurt on=1 def_damage=damage_painTrigger
trigger_multiple idTrigger_Multi wait=0.5 delay=0
trigger_once idTrigger_Multi wait=-1 delay=0
trigger_once_entityname idTrigger_EntityName wait=-1 delay=0
trigger_presize idTrigger_Multi wait=0.5 delay=0
trigger_relay idTrigger_Multi wait=0 delay=0 noTouch=1
trigger_timer idTrigger_Timer start_on=0 wait=0.5 random=0
trigger_touch idTrigger_Touch start_on=0
target_callobjectfunction idTarget_CallObjectFunction
target_endLevel idTarget_EndLevel
target_entity_fadein idTarget_FadeEntity _color=1,1,1 fadeTime=1
target_entity_fadeout idTarget_FadeEntity _color=0,0,0 fadeTime=1
target_entity_setcolor idTarget_FadeEntity fadeTime=0
target_give idTarget_Give
target_light_fadein idTarget_LightFadeIn fadeTime=1
target_light_fadeout idTarget_LightFadeOut fadeTime=1
target_lock idTarget_LockDoor
target_null idTarget
target_sessionCommand idTarget_SessionCommand
target_setinfluence idTarget_SetInfluence
target_setkeyval idTarget_SetKeyVal
target_setmodel idTarget_SetModel
target_setshaderparm idTarget_SetShaderParm
target_show idTarget_Show
target_tip idTarget_Tip
item_armor_security idItem size=32,32,32 inv_armor=50
item_armor_shard idItem size=32,32,32 inv_armor=5
item_key_blue idItem size=32,32,32 inv_carry=1 inv_name=Blue,Key
item_key_red idItem size=32,32,32 inv_carry=1 inv_name=Red,Key
item_key_yellow idItem size=32,32,32 inv_carry=1 inv_name=Yellow,Key
item_keycard_aco idItem size=32,32,32 inv_carry=1 inv_name=ACO,Keycard
item_keycard_generic idItem size=32,32,32 inv_carry=1 inv_name=Keycard
item_medkit idItem size=32,32,32 inv_health=25
item_medkit_small idItem size=32,32,32 inv_health=15
item_objective idObjective
item_objectivecomplete idObjectiveComplete
moveable_base idMoveable health=0
monster_turret idAI health=100 mins=-12,-12,-24 maxs=12,12,0 def_projectile=projectile_bullet_turret
projectile_bullet_pistol idProjectile velocity=7200,0,0 fuse=4 def_damage=damage_bullet_pistol
projectile_plasmablast idProjectile velocity=700,0,0 fuse=10 remove_time=3000 def_damage=damage_plasmablast
projectile_rocket idProjectile velocity=900,0,0 fuse=10 remove_time=3000 def_damage=damage_rocketDirect def_splash_damage=damage_rocketSplash
damage_bullet_pistol - damage=14
damage_crush - damage=9999
damage_explodingbarrel - damage=300 radius=140
damage_explosion - damage=70 radius=200
damage_fatalfall - damage=300
damage_hardfall - damage=30
damage_softfall - damage=10
damage_generic - damage=20
damage_moverCrush - damage=1
damage_painTrigger - damage=10
damage_plasmablast - damage=16
damage_rocketDirect - damage=170
damage_rocketSplash - damage=150 radius=175 attackerDamageScale=0.2
damage_telefrag - damage=9999
damage_triggerhurt_toxin - damage=5
${[5, 10, 15, 25, 50, 75, 100, 1000].map((amount) => `damage_triggerhurt_${amount} - damage=${amount}`).join("\n")}
`;

/** The game has hundreds of definitions in each of these families, whose names tell their class. */
const FAMILIES: readonly (readonly [names: RegExp, keys: string])[] = [
  [/^(monster|char|npc)_/, "idAI health=100"],
  [/^(item|weapon|ammo|powerup)_/, "idItem size=32,32,32"],
  [/^moveable_/, "idMoveable"],
  [/^projectile_/, "idProjectile"],
];

/** A comma in a value stands for a space. */
function keysOf([spawnclass = "-", ...pairs]: readonly string[]): Map<string, string> {
  const keys = new Map(spawnclass === "-" ? [] : [["spawnclass", spawnclass]]);
  for (const [key = "", value = ""] of pairs.map((pair) => pair.split("=")))
    keys.set(key.toLowerCase(), value.replaceAll(",", " "));
  return keys;
}

const STOCK = new Map(
  TABLE.trim()
    .split("\n")
    .map((line) => line.split(" "))
    .map(([name = "", ...words]) => [name.toLowerCase(), keysOf(words)]),
);

/** What the game's own definition of that name gives, by lower-cased key, for a mod that comes without it. */
export function stockDefinition(name: string): ReadonlyMap<string, string> | undefined {
  const lower = name.toLowerCase();
  const family = FAMILIES.find(([names]) => names.test(lower));
  return STOCK.get(lower) ?? (family && keysOf(family[1].split(" ")));
}

/** How most of the game's other definitions are named. */
const OTHER_NAMES = /^(ai|cin|damage|debris|env|func|info|melee|path|pda|prop|ss|target|trigger)_/i;

/** Whether the game has a definition of that name, or may well have. */
export function isStockName(name: string): boolean {
  return stockDefinition(name) !== undefined || OTHER_NAMES.test(name);
}
