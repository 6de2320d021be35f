import type { Command } from "./classes.js";

// The game never holds a command to its declaration. These are the commands whose handlers, in OpenMoHAA, depart from it.

function byName(lists: readonly (readonly [count: number, names: string])[]): ReadonlyMap<string, number> {
  return new Map(lists.flatMap(([count, names]) => names.split(/\s+/).map((name) => [name, count] as const)));
}

/** Those that can do with fewer arguments than they declare. */
const LEAST = byName([
  [
    0,
    `actorinfo addkills aimat alarmthread alias aliascache ammorequired ammotype amount angle angles atan
    attachtohand auto_state badplace bloodmodel bouncebackwardsvelocity bulletcount bulletrange bulletspread
    burstfiresettings cache calcgrenadetoss callvote cam canjump cansee canseenoents canshootenemyfrom
    centerprint charge clearletterbox clip_add cuecamera damage damagesounds delay delaythrow
    disguise_accept_thread dm dmammorequired dmamount dmbulletcount dmbulletdamage dmbulletrange dmbulletspread
    dmcrosshair dmfiredelay dmfirespreadmult dmmaxamount dmmessage dmmovementspeed dmprojectile dmrealism
    dmstartammo dmzoomspreadmult doactivate doblocked doopen dotouch dprintln drive drivenowait drunk
    duckableglue exec exit eyeslookat face firedelay firespreadmult flypath fread fwrite give giveweapon glue
    gotkill goto hideent huddraw_color hurt immune iprintln iprintln_noloc iprintlnbold iprintlnbold_noloc
    isalive isdefined item_pickup join_team jump jumpto jumpxy killaxis killclass killed killent killthread
    killtrace light load lod_angles lod_roll lod_yaw logstats lookat map maxamount movedone movementspeed
    moveposflags moveto mprint mprintln orientedbbox pain playerspawn playsound pointat popmenu prealarmthread
    print println projectile pusher pushmenu range realism releasefire reloadweapon removeclass removeent
    removeimmune renamepath runsounds set_respawn set_respawn_time setanim setcontrollerangles setfadetime
    setfov setpath setplayer setswitchthread setthread setusethread setweaponidlestate shareclip showent
    showquakes sighttrace skidding sp spawn sprealism startammo stopfire stufftext tele testthread thread
    threatbias throw trace traced triggereffect triggereffectalt trytoopen turnto turretexit use useweaponclass
    vehicleanim vehicleyaw viewangles viewattach vieworigin viewpitch viewroll viewscale viewsetanim viewyaw
    vote waitexec waitthread waittill_any watch watchactor watchstring weaponcommand whatis zoomspreadmult`,
  ],
  [
    1,
    `aibulletspread armor bindweap calcgrenadetoss2 earthquake pickup rotateaxis scriptshader setshader
    waittill_any_timeout`,
  ],
  [2, `addobjective angles_pointat attachedmodelanim locprint`],
  [4, `sethelmet`],
]);

/** Those that read more than they declare, or pass their arguments on. */
const MOST = byName([
  [
    1,
    `_client_sound bouncesound_hard bouncesound_metal bouncesound_water chargelife dontdrophealth end
    fireonstartup forcedrophealth forcedropweapon gettimezone hiteffect item_droptofloor killedeffect lod_model
    missionfailed nonvislevel placeturret setreloadcover turrettik vehicledestroyed`,
  ],
  [
    2,
    `calcgrenadetoss charge delay error fmod ldexp letterbox leveltransition missiontransition normal_damage
    nowatch releasefire saydone setcurrentobjective shoot start stopwatch triggerthread watchnode watchpath
    weapon`,
  ],
  [3, `angles face removeattachedmodel setaimmotionanim tele viewmodelanim visionsetnaked`],
  [4, `attach`],
  [7, `flash`],
  [
    Infinity,
    `_fadeout _viewthing_printtime actor ai_event alarmthread alias aliascache auto_state avelocity beam bedead
    cam cansee canseenoents checkonground close commanddelay damage delaythrow disguise_accept_thread dm
    dmmessage dmrealism doactivate doblocked dotouch douse dprintln drive drivenowait effects exec fade fadein
    fadeout flags followpath give goto immune iprintln iprintln_noloc iprintlnbold iprintlnbold_noloc killed
    lod_angles lod_discard lod_roll lod_yaw logstats loopsound mprint mprintln nav_node_set_type pain playsound
    prealarmthread print println realism removeimmune rendereffects secondary server setcurrent sp spawn
    sprealism surface svflags thread throw toggleitem turn turnupdate updateendpoint updateorigin
    updatepoweruptime viewangles viewanimate viewattach viewdelete viewdetach viewdetachall viewnext
    viewnextanim vieworigin viewpitch viewprev viewprevanim viewroll viewscale viewscaledown viewscaleup
    viewsetanim viewyaw waitexec waitthread waittill_any waittill_any_timeout weaponcommand wuss`,
  ],
]);

/** How many arguments the command needs, and how many it reads, whichever of these classes gets it. */
export function argumentRange(name: string, forms: readonly Command[]): { least: number; most: number } {
  const required = forms.map(({ parameters }) => parameters.filter(({ optional }) => !optional).length);
  return {
    least: Math.min(LEAST.get(name) ?? Infinity, ...required),
    most: Math.max(MOST.get(name) ?? 0, ...forms.map(({ parameters }) => parameters.length)),
  };
}
