// The game declares no result types, and declares some arguments more narrowly than it reads them.

/** `label` is a label or `file::label`, which the engine runs later. */
export type Kind = "int" | "float" | "bool" | "string" | "vector" | "entity" | "label" | "any";

function byName(lists: Partial<Record<Kind, string>>): ReadonlyMap<string, Kind> {
  return new Map(
    Object.entries(lists).flatMap(([kind, names]) => names.split(/\s+/).map((name) => [name, kind as Kind] as const)),
  );
}

/** What commands give, by name in lower case. */
export const RESULTS = byName({
  bool: `bool canmoveto cansee canseenoents canshoot canshootenemyfrom canuse fexists inheritsfrom inpvs
    isabandoned isadmin isalive isarray isbot isdefined isimmune isinheritedby isinside isloopinganim
    isonground isoutofbounds istouching isturnedon readytofire sighttrace vector_closer vector_within`,
  int: `chartoint fcopy feof ferror fflush fgetc fnewdir fputc fputs fremove fremovedir frename fsaveall fseek
    ftell getclientnum getconnstate getdeaths getkills getping gettimezone int querydriverslotstatus
    queryfreedriverslot queryfreepassengerslot queryfreeturretslot querypassengerslotstatus
    queryturretslotstatus randomint registerev settimer tell unregisterev`,
  float: `abs acos asin atan atan2 ceil cos cosh exp float floor fmod getheight getlocalyawfromvector getwidth ldexp
    log log10 pow queryspeed randomfloat sin sinh sqrt tan tanh vector_dot vector_length`,
  string: `calcgrenadetoss calcgrenadetoss2 fs_read_content getboundkey1 getboundkey2 getcvar getdate getip
    getlegsstate getmovement getposition getrunanim gettorsostate getwalkanim info_valueforkey
    loc_convert_string md5string netname read string strncpy typeof`,
  vector: `angles_pointat angles_toforward angles_toleft angles_toup getcontrollerangles gettagangles gettagposition
    querydriverslotangles querydriverslotposition querypassengerslotposition queryturretslotposition trace
    vector_add vector_cross vector_normalize vector_scale vector_subtract vector_toangles`,
  entity: `createlistener entity findenemy fopen fs_open_append fs_open_read fs_open_write getactiveweap
    getentbyentnum getentity getnewactiveweap gettargetentity newhud querydriverslotentity
    querypassengerslotentity queryturretslotentity spawn`,
});

/** What fields hold, where no setter says it rightly. */
export const FIELD_KINDS = byName({
  bool: `dontdrophealth dontdropweapons enableEnemy enablePain fireheld forcedrophealth forcedropweapon
    get_render_terrain hascompletelookahead is_disguised isEscaping isOpen isSpectator leanleftheld
    leanrightheld motionfail movedone movefail no_idle nosurprise objectivebased primaryfireheld putaway ready
    roundbased roundstarted runheld sayfail secfireheld secondaryfireheld upperfail useheld waittrigger`,
  int: `adminrights ammo_grenade ControlledBy disguise_level entnum found_secrets newActiveWeaponHand papers
    total_secrets`,
  float: `accuracy angle balconyheight blendtime damage_multiplier disguise_period disguise_range distancetoenemy
    enemysharerange fov gren_awareness health healthonly hearing interval leash max_health maxdist mindist
    nonvislevel normal_health opendot pathdist scale sight skill sound_awareness time yaw`,
  string: `animname brushmodel classname detail dmteam emotion getcurrentdmweapontype gun headmodel headskin model
    nationalityprefix netname position rain_density rain_length rain_min_dist rain_numshaders rain_shader
    rain_slant rain_speed_vary rain_width target thinkstate type_attack type_disguise type_grenade type_idle
    userinfo voicetype weapongroup weapontype`,
  vector: `avelocity centroid forwardvector getmaxs getmins intervaldir kickdir leftvector movedir rightvector
    startorigin upvector velocity viewangles`,
  entity: `activator enemy newActiveWeapon other owner previousthread self vehicle`,
  any: `inventory killhandler`,
});

/** The real kind of a command's first argument. */
export const FIRST_ARGUMENTS = byName({
  label: `alarmthread disguise_accept_thread killthread move_thread pickup_thread prealarmthread reset_thread
    setswitchthread setthread setusethread stop_thread teleportthread`,
  any: `aimat crawlto crouchto eyeslookat follow followpath lookat moveto
    patrolpath pointat runto setaimtarget teleport tele trigger turnto turret walkto watch`,
});

/** Arguments as scripts give them, where the declaration asks for more or has none. */
export const REDECLARED: ReadonlyMap<string, string> = new Map(
  Object.entries({
    activatenewweapon: "string?",
    becomebomb: "string?",
    close: "entity?",
    defaultnonvislevel: "float",
    douse: "entity?",
    drive: "any,float?,float?,float?,float?,any?",
    drivenowait: "any,float?,float?,float?,float?,any?",
    entity: "entity",
    flypath: "any,float?,float?,float?",
    getlocalyawfromvector: "vector",
    item: "string,int?",
    loopsound: "string?,float?,string?",
    modifydrive: "float?,float?,float?",
    modifyflypath: "float?,float?,float?,float?",
    open: "entity?",
    queryspeed: "",
    suppresschance: "float",
    unholster: "int?",
  }),
);
