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
  bool: `bool canmoveto cansee canseenoents canshoot canshootenemyfrom canuse damageable fexists inheritsfrom inpvs
    isadmin isalive isarray isbot isdefined isimmune isinheritedby isinside isloopinganim isonground isoutofbounds
    istouching isturnedon readytofire sighttrace vector_closer vector_within`,
  int: `chartoint getclientnum getdeaths getkills getping int querydriverslotstatus queryfreedriverslot
    queryfreepassengerslot queryfreeturretslot querypassengerslotstatus queryturretslotstatus randomint`,
  float: `abs acos asin atan atan2 ceil cos cosh exp float floor fmod getheight getlocalyawfromvector getwidth log log10
    pow queryspeed randomfloat sin sinh sqrt tan tanh vector_dot vector_length`,
  string: `getboundkey1 getboundkey2 getcvar getip getlegsstate getmovement getposition getrunanim gettorsostate
    getwalkanim info_valueforkey loc_convert_string md5string netname string typeof`,
  vector: `angles_pointat angles_toforward angles_toleft angles_toup calcgrenadetoss calcgrenadetoss2 getcontrollerangles
    gettagangles gettagposition querydriverslotangles querydriverslotposition querypassengerslotposition
    queryturretslotposition trace vector_add vector_cross vector_normalize vector_scale vector_subtract vector_toangles`,
  entity: `createlistener entity getactiveweap getentbyentnum getentity gettargetentity querydriverslotentity
    querypassengerslotentity queryturretslotentity spawn`,
});

/** What fields hold, where no setter says it. */
export const FIELD_KINDS = byName({
  bool: `fireheld isOpen isSpectator motionfail movedone movefail objectivebased roundbased roundstarted sayfail
    upperfail useheld`,
  int: "entnum found_secrets total_secrets",
  float: "detail health max_health scale time yaw",
  string: "brushmodel classname dmteam model netname skill thinkstate",
  vector: "avelocity centroid forwardvector getmaxs getmins leftvector rightvector upvector velocity viewangles",
  entity: "enemy other owner previousthread self",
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

/** The world's commands that are known to read just the arguments that they declare. Many others do not. */
export const EXACT_ARGUMENTS =
  /^(?:move(?:up|down|north|south|east|west|forward|backward|left|right)|rotate[xyz](?:(?:up|down)(?:to)?)?|[gs]etcvar|hide|show|solid|notsolid|istouching|teamwin|waitmove|waittill)$/;
