/** Each list holds `name(type,type?)` entries, where `?` marks an optional argument. */
export interface ClassRow {
  readonly parent?: string;
  /** What a map calls it. */
  readonly mapName?: string;
  /** What `waittill` accepts, besides the signals of the parent. */
  readonly signals?: string;
  readonly statements?: string;
  readonly values?: string;
  readonly getters?: string;
  readonly setters?: string;
}

/** The game's classes, as OpenMoHAA declares them, with NightFall's additions. `Unhandled` has the names that compile but that no class takes. */
export const CLASS_TABLE: Readonly<Record<string, ClassRow>> = {
  AISpawnPoint: {
    parent: "SimpleArchivedEntity",
    mapName: "info_aispawnpoint",
    statements: `accuracy(float) alarmnode(string) ammo_grenade(int) balconyheight(float) disguise_level(int)
      disguise_period(float) disguise_range(float) dontdrophealth() dontdropweapons(bool?)
      enemyname(string) enemysharerange(float) favoriteenemy(entity) fixedleash(float) forcedrophealth()
      forcedropweapon() fov(float) gren_awareness(float) gun(string) hearing(float) interval(float)
      leash(float) maxdist(float) mindist(float) model(entity) nosurprise(int) patrolpath(string)
      sight(float) sound_awareness(float) target(string) turret(string) type_attack(string)
      type_disguise(string) type_grenade(string) type_idle(string) voicetype() waittrigger(bool)`,
    getters: `accuracy() alarmnode() ammo_grenade() balconyheight() disguise_level() disguise_period()
      disguise_range() dontdrophealth() dontdropweapons() enemyname(string) enemysharerange()
      favoriteenemy() fixedleash() forcedrophealth() forcedropweapon() fov() gren_awareness() gun()
      health() hearing(float) interval() leash() maxdist() mindist() model() nosurprise() noticescale()
      patrolpath() sight() sound_awareness() target() turret() type_attack() type_disguise()
      type_grenade() type_idle() voicetype() waittrigger() weapon()`,
    setters: `enemyname(string) health(int) noticescale(float) weapon(string)`,
  },
  Actor: {
    parent: "SimpleActor",
    signals:
      "visible pain death hasenemy flaggedanimdone upperanimdone saydone sounddone animdone movedone trigger move turndone",
    statements: `accuracy(float) ai_off() ai_on() aimat(string) alarmnode(string) alarmthread(string)
      ammo_grenade(int) anim(string) anim_attached(string) anim_noclip(string) anim_scripted(string)
      animloop(string) animscript(string) animscript_attached(string) animscript_noclip(string)
      animscript_scripted(string) attachgrenade() attackplayer() avoidplayer(int) balconyheight(float)
      bedead() breakspecial() crawlto(string) crouchto(string) curiousoff() curiouson()
      damagepuff(vector,vector) deathembalm() deathsinkstart() defaultnonvislevel() delete()
      detachgrenade() disguise_accept_thread(string) disguise_level(int) disguise_period(float)
      disguise_range(float) doActivate(entity) dumb() endactionanim() enemy_visible_change_time()
      enemysharerange(float) enemyswitchdisable() enemyswitchenable() entitystart() eyeslookat(entity)
      favoriteenemy(entity) fire_grenade() fixedleash(float) fov(float) gren_awareness(float) gun(string)
      headmodel(string) headskin(string) hearing(float) holster(int) idlesay(string) ignorebadplaces(int)
      immediateremove() interrupt_point() interval(float) is_enemy_visible()
      killed(entity,int,entity,vector,vector,vector,int,int,int,int) last_enemy_visible_time()
      leash(float) lookaroundangle(float) lookat(entity) maxdist(float) mindist(float)
      moveto(string,string) mumble(int) nationality(string) nolongpain(int) nonvislevel() nosurprise(int)
      noticescale(float) pain(entity,int,entity,vector,vector,vector,int,int,int,int) patrolpath(string)
      physics_off() physics_on() playsound(string,int?,float?,string?) pointat(entity)
      prealarmthread(string) reload_mg42() remove() resetleash() runanimrate(float) runto(string)
      say(string) saydone() setactionanim(string,float,float) setaimmotionanim(string,string)
      setaimtarget(entity,int) setanim(string,int,float,string) setanimlength(float) setmotionanim(string)
      setreloadcover() setsay(string) setupperanim(string) share_enemy() share_grenade() sight(float)
      silent(int) sound_awareness(float) stopped() suppresschance() tether(entity) turndoneerror(float)
      turnspeed(float) turnto(entity) turret(string) type_attack(string) type_disguise(string)
      type_grenade(string) type_idle(string) unholster(int) upperanim(string) use(string,int) voicetype()
      waittrigger(bool) walkto(string) weapon(string) weapon_internal(string) writestats()`,
    getters: `accuracy() alarmnode() alarmthread() ammo_grenade() animname() attackhandler() avoidplayer()
      balconyheight() blendtime() deathhandler() disguise_accept_thread() disguise_level()
      disguise_period() disguise_range() distancetoenemy() enemy() enemysharerange() fallheight()
      favoriteenemy() fixedleash() fov() gren_awareness() gun() hascompletelookahead() headmodel()
      headskin() hearing(float) ignorebadplaces() inreload() interval() intervaldir() kickdir() leash()
      lookaroundangle() maxdist() mindist() mood() movedir() movedoneradius(float) mumble() nationality()
      no_idle() nolongpain() nonvislevel() nosurprise() noticescale() painhandler() pathdist()
      patrolpath() position() runanimrate() sight() silent() sound_awareness() suppresschance()
      thinkstate() turndoneerror() turnspeed() turret() type_attack() type_disguise() type_grenade()
      type_idle() voicetype() waittrigger() weapon() weapongroup() weapontype()`,
    setters: `accuracy(float) alarmnode(string) alarmthread(string) ammo_grenade(int) animfinal() animname()
      attackhandler() avoidplayer(int) balconyheight(float) blendtime() deathhandler()
      disguise_accept_thread(string) disguise_level(int) disguise_period(float) disguise_range(float)
      emotion() enableEnemy() enablePain() enemysharerange(float) fallheight(float) favoriteenemy(entity)
      fixedleash(float) fov(float) gren_awareness(float) gun(string) hearing(float) ignorebadplaces(int)
      inreload(int) interval(float) leash(float) lookaroundangle(float) maxdist(float) mindist(float)
      mood(string) movedoneradius(float) mumble(int) nationality(string) no_idle() nolongpain(int)
      nonvislevel() nosurprise(int) noticescale(float) painhandler() patrolpath(string) position()
      prealarmthread(string) runanimrate(float) sight(float) silent(int) sound_awareness(float)
      suppresschance() turndoneerror(float) turnspeed(float) turret(string) type_attack(string)
      type_disguise(string) type_grenade(string) type_idle(string) voicetype() waittrigger(bool)
      weapon(string)`,
    values: `calcgrenadetoss(vector) calcgrenadetoss2(vector,float) canmoveto(vector) canshoot(vector)
      canshootenemyfrom(vector) findenemy() GetRunAnim() GetWalkAnim() ReadyToFire()`,
  },
  AmmoEntity: { parent: "Item", statements: `ammoentity_postspawn()` },
  Animate: {
    parent: "Entity",
    mapName: "animate",
    statements: `_client_sound() anim(string) pauseanims(int) playerspawn(string,float?,vector?,float?,float?)
      setcontrollerangles(int,vector) setsynctime(float) setyawfrombone(string) testmojo(string,vector)`,
    values: `isloopinganim(string)`,
  },
  Armor: { parent: "Item" },
  AttractiveNode: {
    parent: "SimpleArchivedEntity",
    statements: `setuse(bool)`,
    getters: `max_dist() priority() respawn_time() stay_time() team()`,
    setters: `max_dist(float) priority(int) respawn_time(float) stay_time(float) team(string)`,
  },
  BarrelObject: {
    parent: "Entity",
    mapName: "func_barrel",
    signals: "death",
    statements: `_barrel_setup() _barrel_think() barreltype(string)
      damage(entity,int,entity,vector,vector,vector,int,int,int,int)
      killed(entity,int,entity,vector,vector,vector,int,int,int,int)`,
  },
  Body: { parent: "Animate" },
  BotController: { parent: "Listener" },
  BotControllerManager: { parent: "Listener" },
  BotManager: { parent: "Listener" },
  Camera: {
    parent: "Entity",
    mapName: "func_camera",
    signals: "start trigger",
    statements: `_setupcamera() angles(vector) auto_active(bool) auto_maxfov(float) auto_radius(float)
      auto_starttime(float) auto_state(string,string?,string?,string?,string?,string?)
      auto_stoptime(float) camera_think() continue() cut() doActivate(entity) fadetime(float)
      follow(entity,entity?) follow_distance(float) follow_yaw(float) follow_yaw_absolute()
      follow_yaw_relative() fov(float,float?) lookat(entity) moveto(entity) movetopos(vector)
      nextcamera(string) nowatch(float?) orbit(entity,entity?) orbit_height(float) pause()
      showquakes(bool) speed(float) start() stop() turnto(vector) watch(entity,float?) watchnode(float?)
      watchpath(float?) watchstring(string,float?)`,
  },
  CameraManager: {
    parent: "Listener",
    statements: `_showing_path() add() delete() hide() load(string) loop(entity?) moveplayer() new() next()
      nextpath() nowatch() play(entity?) prev() prevpath() renamepath(string) replace() save(string)
      savemap(string) setfadetime(float) setfov(string) setpath(entity) setspeed(float) settarget(string)
      settargetname(string) show(entity?) stop() updateinput() watch(string)`,
  },
  CarryableTurret: {
    parent: "InventoryItem",
    statements: `_internalenablepickup() dropturret() item_pickup(entity) placeturret() turrettik()`,
  },
  CrateObject: {
    parent: "Entity",
    mapName: "func_crate",
    signals: "death",
    statements: `_crate_falling() _crate_think() _cratesetup() _cratestartfalling()
      damage(entity,int,entity,vector,vector,vector,int,int,int,int) debristype(int)
      killed(entity,int,entity,vector,vector,vector,int,int,int,int)`,
  },
  DM_Manager: { parent: "Listener", statements: `doroundtransition() finishroundtransition()` },
  DM_Team: { parent: "Listener" },
  DamageModel: {
    parent: "Animate",
    statements: `_setup() damage(entity,int,entity,vector,vector,vector,int,int,int,int)
      killed(entity,int,entity,vector,vector,vector,int,int,int,int) killthread(string)
      killtrace(vector,vector,float,float) orientedbbox(vector,vector,float)`,
  },
  Decal: { parent: "Entity" },
  Door: {
    parent: "ScriptSlave",
    mapName: "NormalDoor",
    signals: "open close",
    statements: `alwaysaway(bool?) angle(float) close() dmg(int) doActivate(entity) doBlocked(entity)
      door_triggerfield(entity) doorclosed() dooropened() doortype(string) doUse(entity)
      killed(entity,int,entity,vector,vector,vector,int,int,int,int) linkdoor() lock() open(entity)
      sound_close_end(string) sound_close_start(string) sound_locked(string) sound_message(string)
      sound_open_end(string) sound_open_start(string) time(float) toggledoor(entity) triggereffect(entity)
      trysolid() tryToOpen(entity) unlock() wait(float)`,
    getters: `isOpen()`,
  },
  DrivableVehicle: {
    parent: "Vehicle",
    mapName: "script_drivablevehicle",
    statements: `damage(entity,int,entity,vector,vector,vector,int,int,int,int)
      killed(entity,int,entity,vector,vector,vector,int,int,int,int)`,
  },
  DrivableVehicleTandem: { parent: "DrivableVehicle" },
  DynItem: { parent: "Item", statements: `damage(entity,int,entity,vector,vector,vector,int,int,int,int) kill()` },
  EffectEntity: { parent: "Animate", mapName: "effectentity" },
  Emitter: { parent: "Entity", mapName: "func_emitter", statements: `emitter(string)` },
  Entity: {
    parent: "SimpleEntity",
    signals: "damage spawn sounddone",
    statements: `_addtosoundmanager() _fadeout() _setmaxs(vector) _setmins(vector) ai_event(string?,float?)
      alpha(float) alwaysdraw() attach(entity,string,int?) attachedmodelanim(string,string,float,string)
      attachmodel(string,string,float?,string?,bool?,float?,float?,float?,float?,vector?)
      bind(entity,bool?) censor() classname(string) claypidgeon() connect_paths()
      damage(entity,int,entity,vector,vector,vector,int,int,int,int) damage_type(string)
      deathsinkeachframe() deathsinkstart() delete() depthhack(int) detach() detachallchildren()
      disconnect_paths() dm(string,string?,string?,string?) dmrealism(string,string?,string?,string?)
      droptofloor(float?) duckableglue(entity,int?)
      effects(string?,string?,string?,string?,string?,string?) explosionattack(string,string?)
      fade(float?,float?) fadein(float?,float?) fadeout(float?,float?)
      flags(string?,string?,string?,string?,string?,string?) forceactivate() ghost() glue(entity,int?)
      gravity(float) heal(float) health(int) healthonly(int) hide() hurt(int,string?,vector?)
      immediateremove() immune(string,string?,string?,string?,string?,string?) joinTeam(entity) kill()
      killattach() killed(entity,int,entity,vector,vector,vector,int,int,int,int) killtarget(string)
      light(float,float,float,float) lightBlue(float) lightGreen(float) lightOff() lightOn()
      lightRadius(float) lightRed(float) lightStyle(int) loopsound(string,float?,string?) mass(float)
      max_health(int) model(entity) movementstealth(float) neverdraw() nodamage() normal_damage()
      normaldraw() notarget(bool) notsolid() playsound(string,int?,float?,string?)
      pusher(entity,entity,vector,float) quitTeam() realism(string,string?,string?,string?) remove()
      removeattachedmodel(string) removeimmune(string,string?,string?,string?,string?,string?)
      rendereffects(string?,string?,string?,string?,string?,string?) revive(float) safesolid() saydone()
      scale(float) scriptshader(string,float,float?) setcontrollerangles(int,vector)
      setshaderdata(float,float) setshadertime(float?,float?) setsize(vector,vector)
      shader(string,float,float?) shootableonly() show() solid() sp(string,string?,string?,string?)
      spawnflags(int) sprealism(string,string?,string?,string?) stationary() stoploopsound()
      stopsound(int?) surface(string,string?,string?,string?,string?,string?,string?)
      svflags(string?,string?,string?,string?,string?,string?) takedamage() team(string) toss()
      touchtriggers() trigger(string) unbind() unglue() usebbox() volumedamage(float)`,
    getters: `avelocity() brushmodel() classname() entnum() getmaxs() getmins() health() max_health() model()
      normal_health() radnum() rotatedbbox() scale(float) velocity() yaw()`,
    setters: `health(int) healthonly(int) max_health(int) model(entity) radnum(int) rotatedbbox(int) scale(float)
      velocity(vector)`,
    values: `cansee(entity,float?,float?) canseenoents(entity,float?,float?) getcontrollerangles(int)
      GetLocalYawFromVector() gettagangles(string) gettagposition(string) inpvs(entity) isinside(entity)
      istouching(entity) sighttrace(vector,vector,int?,vector?,vector?)
      trace(vector,vector,int?,vector?,vector?)`,
  },
  ExplodeObject: {
    parent: "MultiExploder",
    mapName: "func_explodeobject",
    statements: `amount(int) debrismodel(string) severity(float) triggereffect(entity)`,
  },
  Exploder: { parent: "Trigger", mapName: "func_exploder", statements: `dmg(int) triggereffect(entity)` },
  ExplodingWall: {
    parent: "Trigger",
    mapName: "func_explodingwall",
    statements: `anglespeed(float) base_velocity(vector) checkonground()
      damage(entity,int,entity,vector,vector,vector,int,int,int,int) dmg(int) doTouch(entity)
      explosions(int) land_angles(vector) land_radius(float) random_velocity(vector) setup()
      stoprotating() triggereffect(entity)`,
  },
  Explosion: {
    parent: "Projectile",
    statements: `constantdamage() damageagain() damageeveryframe() explosioneffect(string)
      flash(float,float,float,float,float) radius(float) radiusdamage(float)`,
  },
  FSFile: {
    parent: "Listener",
    statements: `close() flush() seek(int,int) write(string,int)`,
    values: `read(int) tell()`,
  },
  FallingRock: {
    parent: "Entity",
    mapName: "func_fallingrock",
    statements: `bounce() dmg(int) doActivate(entity) doTouch(entity) noise(string) rotate() speed(float) start()
      wait(float)`,
  },
  FencePost: {
    parent: "Entity",
    mapName: "func_fencepost",
    statements: `killed(entity,int,entity,vector,vector,vector,int,int,int,int)`,
  },
  FixedTurret: { parent: "VehicleTank" },
  Fulcrum: {
    parent: "ScriptSlave",
    mapName: "func_fulcrum",
    statements: `_adjust_fulcrum() _setup() dampening(float) doTouch(entity) limit(float) movesound(string) reset()
      resetspeed(float) speed(float)`,
  },
  FuncBeam: {
    parent: "ScriptSlave",
    mapName: "func_beam",
    statements: `activate() angle(float) angles(vector) color(vector)
      damage(entity,int,entity,vector,vector,vector,int,int,int,int) deactivate() delay(float)
      doActivate(entity) endalpha(float) endpoint(vector) findendpoint() ignorewalls(bool?) life(float)
      maxoffset(float) minoffset(float) model(entity) numsegments(int) numspherebeams(int) overlap(float)
      persist(bool) radius(float) shader(string) shoot() shootradius(float) tileshader(string)
      toggledelay(string?,float?) updateendpoint() updateorigin()`,
  },
  FuncLadder: { parent: "Entity", mapName: "func_ladder", statements: `_ladder_setup() angle(float)` },
  FuncRemove: { parent: "Entity", mapName: "func_remove" },
  Game: { parent: "Listener", getters: `detail() skill()` },
  Gib: {
    parent: "Mover",
    mapName: "gib",
    statements: `damage(entity,int,entity,vector,vector,vector,int,int,int,int) doTouch(entity) stopped()
      throwgib(entity,int,float)`,
  },
  GravPath: { parent: "Listener" },
  GravPathNode: {
    parent: "Entity",
    mapName: "info_grav_pathnode",
    statements: `activate() deactivate() gravpath_create() maxspeed(float) radius(float) speed(float)`,
  },
  GrenadeHint: { parent: "SimpleEntity", mapName: "info_grenadehint" },
  Health: { parent: "Item", mapName: "health_020", statements: `health_postspawn() item_pickup(entity)` },
  HelmetObject: { parent: "Entity", mapName: "helmetobject" },
  HorizontalPipe: { parent: "Entity", mapName: "func_horizontalpipe", statements: `angle(float)` },
  Hud: {
    parent: "Listener",
    statements: `fadeovertime(float) moveovertime(float) refresh() resetdimension() scaleovertime(float,int,int)
      setdimension(vector,bool,bool,entity?) setplayer(entity,bool?) setshader(string,int,int)
      settext(string) settimer(float,float?) settimerup(float,float?) setvirtualsize(bool)`,
    getters: `alignx() aligny() alpha() color() font() x() y()`,
    setters: `alignx(string) aligny(string) alpha(float) color(vector) font(string) x(int) y(int)`,
    values: `getheight() gettime() getwidth()`,
  },
  InfoLandmark: {
    parent: "Listener",
    mapName: "info_landmark",
    statements: `landmark_name(string) origin(vector)`,
    getters: `landmark_name() origin()`,
    setters: `landmark_name(string) origin(vector)`,
  },
  InfoNotNull: { parent: "Entity", mapName: "info_notnull" },
  InfoNull: { parent: "Listener", mapName: "info_null" },
  InteractObject: {
    parent: "Animate",
    mapName: "interactobject",
    statements: `_setup() damage(entity,int,entity,vector,vector,vector,int,int,int,int) hiteffect()
      killed(entity,int,entity,vector,vector,vector,int,int,int,int) killedeffect()`,
  },
  InventoryItem: { parent: "Weapon", statements: `activateitem(string?) activatepapers()` },
  Item: {
    parent: "Trigger",
    signals: "pickup",
    statements: `amount(int) angle(float) dialogneeded(string) dmamount(int) dmmaxamount(int) doUse(entity)
      item_droptofloor() item_pickup(entity) maxamount(int) name(string) no_remove() pickup_done()
      pickupsound(string) respawn() respawn_done() respawnsound() set_respawn(int) set_respawn_time(float)
      stopped() triggereffect(entity)`,
  },
  LODMaster: {
    parent: "Listener",
    mapName: "lodmaster",
    statements: `lod_angles(float,float,float) lod_discard() lod_roll(float) lod_spawn(string) lod_yaw(float)`,
  },
  LODSlave: { parent: "Animate", mapName: "lodslave", statements: `lod_discard() lod_model() lod_think()` },
  Level: {
    parent: "Listener",
    signals: "prespawn spawn playerspawn skip postthink roundstart allieswin axiswin draw",
    statements: `badplace(string,vector,float,string?,float?) bombs_planted(int) clockside(string) dmrespawning(int)
      dmroundlimit(int) ignoreclock(int) planting_team(string) prespawnsentient() removebadplace(string)
      targets_destroyed(int) targets_to_destroy(int)`,
    getters: `alarm() bombs_planted() clockside() dmrespawning() dmroundlimit() force_team_objective()
      found_secrets() loop_protection() objectivebased() papers() planting_team() rain_density()
      rain_length() rain_min_dist() rain_numshaders() rain_shader() rain_slant() rain_speed()
      rain_speed_vary() rain_width() roundbased() roundstarted() targets_destroyed() targets_to_destroy()
      time() total_secrets()`,
    setters: `alarm(int) bombs_planted(int) clockside(string) dmrespawning(int) dmroundlimit(int)
      force_team_objective(int) loop_protection(int) nodrophealth(int) nodropweapons(int) papers()
      planting_team(string) rain_density() rain_length() rain_min_dist() rain_numshaders() rain_shader()
      rain_slant() rain_speed() rain_speed_vary() rain_width() targets_destroyed(int)
      targets_to_destroy(int)`,
  },
  Light: { parent: "Entity", mapName: "light" },
  Listener: {
    statements: `cancelFor(string) commanddelay(float,string,string?,string?,string?,string?,string?,string?)
      delaythrow(string) delete() endon(string) exec(string) immediateremove() notify(string) remove()
      thread(string) throw(string) unregister(string) waitexec(string) waitthread(string) waitTill(string)
      waittill_any(string,string?) waittill_any_timeout(float,string,string?)
      waittill_timeout(float,string)`,
    getters: `classname() owner()`,
    values: `exec(string) inheritsfrom(string) isinheritedby(string) thread(string) waitexec(string)
      waitthread(string)`,
  },
  MiscModel: { parent: "Entity", mapName: "misc_model" },
  MonkeyBars: { parent: "Entity", mapName: "func_monkeybars", statements: `angle(float)` },
  Mover: { parent: "Trigger", mapName: "mover", statements: `movedone(entity)` },
  MultiExploder: {
    parent: "Trigger",
    mapName: "func_multi_exploder",
    statements: `dmg(int) duration(float) random(float) triggereffect(entity) wait(float)`,
  },
  NavMaster: {
    parent: "Listener",
    statements: `nav_build() nav_create(string?) nav_node_remove() nav_node_set_target(string?)
      nav_node_set_targetname(string?) nav_node_set_type(string,string?,string?)`,
  },
  NavigationPoint: { parent: "SimpleEntity" },
  OSFile: { parent: "Listener" },
  Object: { parent: "Animate" },
  Objective: {
    parent: "Entity",
    mapName: "func_objective",
    statements: `Complete() doActivate(entity) ObjectiveNbr(int) SetCurrent() Text(string) TurnOff() TurnOn()`,
  },
  Parm: {
    parent: "Listener",
    getters: `motionfail() movedone() movefail() other() owner() previousthread() sayfail() upperfail()`,
  },
  PathNode: {
    parent: "SimpleEntity",
    mapName: "info_pathnode",
    statements: `delete() immediateremove() low_wall_arc(float) spawnflags(int)`,
    values: `istouching(entity)`,
  },
  Player: {
    parent: "Sentient",
    mapName: "player",
    statements: `_enterintermission() actor(string,string?,string?,string?,string?,string?,string?,string?,string?)
      actorinfo(int) adddeaths(int) addkills(int) animloop_legs() animloop_pain() animloop_torso()
      armwithweapons() attachtoladder() auto_join_team() bindweap(entity,int) callvote(string,string)
      coord() correctweaponattachments() damage(entity,int,entity,vector,vector,vector,int,int,int,int)
      damage_multiplier(float) dead() deadbody() dive(float,float?) dmdeathdrop() dmmessage(int,string)
      dog(int?) endlevel() ensureforwardoffladder() ensureoverladder() enter(entity,string?) exit(entity)
      face(vector) finishuseanim() finishuseobject() forcelegsstate(string) forcetorsostate(string)
      fov(float?) freezecontrols(bool) fullheal() gameversion() give(string,int?) giveweapon(string)
      gotkill(entity,int,entity,int,bool) gvo() hideent(entity) holster() invnext() invprev()
      iprint(string,int?) jailassistescape() jailescape() jailescapestop() join_team(string) jump(float)
      jumpxy(float,float,float) kill() killaxis(float) killclass(string,int?,bool?)
      killed(entity,int,entity,vector,vector,vector,int,int,int,int) killent(int) leave_team()
      listinventory() logstats(bool) modheight(string) modheightfloat(float,float)
      moveposflags(string,string?) nextpaintime(float) noclip() notarget() notready() objective(int,int)
      pain(entity,int,entity,vector,vector,vector,int,int,int,int) perferredweapon(string) physics_off()
      physics_on() pickweapon() playlocalsound(string,bool?,float?) poweruptimer(int,int)
      primarydmweapon(string) ready() reload() removeclass(string,int?,bool?) removeent(int)
      resethaveitem(string) resetstate() respawn() safeholster(bool) safezoom(bool) score()
      setanimspeed(float) setspeed(float,int?) setteam(string) show() showent(entity) skipcinematic()
      spawn(string,string?,string?,string?,string?,string?,string?,string?,string?) spectator()
      startuseobject() state() stats() stoplocalsound(string,float?) stopwatch(int)
      stopwatchingactor(entity) stufftext(string) takepain(bool) tele(vector)
      testplayeranim(float,string?) testthread(string,string?) turn(float) turnlegs(float)
      turnupdate(float,float) turretenter(entity,string?) turretexit(entity) tweakladderpos()
      unattachfromladder() updatepoweruptime() userinfo() usestuff() viewmodelanim(string,int?)
      voicetype(string) vote(string) waitForState(string) watchactor(entity) weapdrop() weapnext()
      weapprev() whatis(int) wuss() zoomoff()`,
    getters: `adminrights() damage_multiplier(any) dmteam() fireheld() getcurrentdmweapontype() has_disguise()
      injail() inventory() is_disguised() isEscaping() isSpectator() killhandler(string) leanleftheld()
      leanrightheld() moveSpeedScale() nationalityprefix() netname() primaryfireheld() ready() runheld()
      secfireheld() secondaryfireheld() statefile() turret() useheld() userinfo() vehicle() viewangles()`,
    setters: `has_disguise(int) injail(int) inventory(entity) killhandler(string) moveSpeedScale(float)
      statefile(string?) viewangles(vector)`,
    values: `getconnstate() getdeaths() getkills() getlegsstate() getmovement() getposition() gettorsostate()
      isadmin()`,
  },
  PlayerAlliedDeathmatchStart: { parent: "PlayerDeathmatchStart", mapName: "info_player_allied" },
  PlayerAxisDeathmatchStart: { parent: "PlayerDeathmatchStart", mapName: "info_player_axis" },
  PlayerDeathmatchStart: { parent: "PlayerStart", mapName: "info_player_deathmatch" },
  PlayerIntermission: { parent: "Camera", mapName: "info_player_intermission" },
  PlayerStart: {
    parent: "SimpleArchivedEntity",
    mapName: "info_player_start",
    statements: `angle(float) deletespawn() disablespawn() enablespawn() keepspawn()`,
  },
  PortableTurret: { parent: "TurretGun", statements: `clipsize(int) item_droptofloor()` },
  PortalCamera: { parent: "Entity", mapName: "portal_camera", statements: `roll(float)` },
  PortalSurface: { parent: "Entity", mapName: "portal_surface", statements: `locatecamera()` },
  Projectile: {
    parent: "Animate",
    statements: `_smashthroughglass() addownervelocity(bool) addvelocity(float,float,float) arctotarget()
      avelocity(string?,float?,string?,float?,string?,float?)
      beam(string,string?,string?,string?,string?,string?,string?) becomebomb() bouncesound()
      bouncesound_hard() bouncesound_metal() bouncesound_water() bouncetouch() canhitowner() chargelife()
      chargespeed() clearowner() dieinwater() dlight(float,float,float,float) dmlife(float)
      doTouch(entity) drunk(float,float) explode() explodeontouch() explosionmodel(string) fuse(int)
      heatseek() hitdamage(float) impactmarkorientation(float) impactmarkradius(float)
      impactmarkshader(string) killed(entity,int,entity,vector,vector,vector,int,int,int,int)
      knockback(float) life(float) meansofdeath(string) minlife(float) minspeed(float) notouchdamage()
      prethink() removewhenstopped() smashthroughglass(int) speed(float) stopped() updatebeam()`,
  },
  ProjectileGenerator: {
    parent: "Animate",
    statements: `Accuracy(float) BeginCycle() Cycles(int) doActivate(entity) EndCycle() FireOnStartUp() ID(int)
      initialize() launchsound(string) MaxDelay(float) MaxDuration(float) MaxNumShots(int) MinDelay(float)
      MinDuration(float) MinNumShots(int) Model(string) target(string) TickCycle() TurnOff() TurnOn()`,
    values: `gettargetentity() isturnedon()`,
  },
  ProjectileGenerator_Gun: {
    parent: "ProjectileGenerator",
    statements: `bulletcount(float) bulletdamage(float) bulletknockback(float) bulletlarge(int) bulletrange(float)
      bulletspread(float,float,float?,float?) fakebullets(bool) firedelay(float) ID(int)
      meansofdeath(string) throughmetal(float) throughwood(float) tracerfrequency(float)
      tracerspeed(float)`,
  },
  ProjectileGenerator_Heavy: { parent: "ProjectileGenerator", statements: `projectile(string)` },
  ProjectileGenerator_Projectile: {
    parent: "ProjectileGenerator",
    statements: `arc(float) isdonut(int) maxdonut(float) mindonut(float) playpreimpact() preimpactsound(string)
      preimpactsoundprob(float) preimpactsoundtime(float) projectile(string)`,
  },
  ProjectileTarget: { parent: "Entity", mapName: "ProjectileGenerator_Target", statements: `ID(int)` },
  PuffDaddy: { parent: "Animate", mapName: "plant_puffdaddy", statements: `doTouch(entity) idle()` },
  PushObject: {
    parent: "Entity",
    mapName: "func_pushobject",
    statements: `dmg(int) doBlocked(entity) pushsound(string) start()`,
  },
  Rain: { parent: "Entity", mapName: "func_rain" },
  RandomSpawn: {
    parent: "Spawn",
    mapName: "func_randomspawn",
    statements: `_randomspawn_think() doActivate(entity) max_time(float) min_time(float)`,
  },
  RandomSpeaker: {
    parent: "TriggerSpeaker",
    mapName: "sound_randomspeaker",
    statements: `chance(float) maxdelay(float) mindelay(float) triggereffect(entity)`,
  },
  ReSpawn: { parent: "Spawn", mapName: "func_respawn" },
  RotatingDoor: {
    parent: "Door",
    mapName: "func_rotatingdoor",
    statements: `doclose() doopen(entity) openangle(float)`,
  },
  RunThrough: {
    parent: "Entity",
    mapName: "func_runthrough",
    statements: `chance(float) delay(float) doTouch(entity) lip(float) offset(vector) spawnmodel(string) speed(float)`,
  },
  ScriptAimedStrafingGunfire: {
    parent: "ScriptSimpleStrafingGunfire",
    mapName: "script_aimedstrafinggunfire",
    statements: `aimtarget(entity) fire()`,
  },
  ScriptClass: { parent: "Listener" },
  ScriptDoor: {
    parent: "Door",
    mapName: "script_door",
    statements: `angle(float) doclose() doinit() doopen(entity)`,
    getters: `movedir() opendot() startangles() startorigin()`,
  },
  ScriptMaster: {
    parent: "Listener",
    statements: `alias(string,string,string?,string?,string?,string?)
      aliascache(string,string,string?,string?,string?,string?) cache(string)`,
  },
  ScriptModel: {
    parent: "ScriptSlave",
    mapName: "script_model",
    statements: `angle(float) anim(string) animdone() model(entity) moveanim(string) moving_from_anim()`,
  },
  ScriptModelRealDamage: {
    parent: "ScriptModel",
    mapName: "script_model_realdamage",
    statements: `damage(entity,int,entity,vector,vector,vector,int,int,int,int)`,
  },
  ScriptOrigin: {
    parent: "ScriptSlave",
    mapName: "script_origin",
    statements: `angle(float) model(entity)`,
    getters: `angle()`,
  },
  ScriptSimpleStrafingGunfire: {
    parent: "ScriptSlave",
    mapName: "script_simplestrafinggunfire",
    statements: `bulletcount(float) bulletdamage(float) bulletknockback(float) bulletrange(float)
      bulletspread(float,float,float?,float?) fire() firedelay(float) off() on() projectile(string)
      throughmetal(float) throughwood(float) tracerfreq(float)`,
  },
  ScriptSkyOrigin: { parent: "ScriptSlave", mapName: "script_skyorigin" },
  ScriptSlave: {
    parent: "Mover",
    mapName: "script_object",
    signals: "touch block trigger use damage animdone",
    statements: `angle(float) angles(vector) bind(entity,bool?) closeportal()
      damage(entity,int,entity,vector,vector,vector,int,int,int,int) dmg(int) doActivate(entity)
      doBlocked(entity) doTouch(entity) doUse(entity) endpath() explode(float)
      flypath(entity,float,float,float) followpath(entity,string?,string?,string?,string?,string?,string?)
      jumpto(string) model(entity) modifyflypath(entity,float,float,float) move() moveBackward(float)
      moveDown(float) moveEast(float) moveForward(float) moveLeft(float) moveNorth(float)
      moveOffset(vector) moveRight(float) moveSouth(float) moveto(string) moveUp(float) moveWest(float)
      next() normalangles(bool) notshootable() openportal() path_relativeyaw(float) physics_off()
      physics_on(int?) physics_velocity(vector) rotateaxis(int,float) rotateaxisdown(int,float)
      rotateaxisdownto(int,float) rotateaxisup(int,float) rotateaxisupto(int,float) rotatedownto(vector)
      rotateto(vector) rotateupto(vector) rotateX(float) rotateXdown(float) rotateXdownto(float)
      rotateXup(float) rotateXupto(float) rotateY(float) rotateYdown(float) rotateYdownto(float)
      rotateYup(float) rotateYupto(float) rotateZ(float) rotateZdown(float) rotateZdownto(float)
      rotateZup(float) rotateZupto(float) scriptslave_followingpath() scriptslave_movedone()
      setdamage(int) setmeansofdeath(string) speed(float) stop() threadmove(string) time(float)
      trigger(entity) unbind() waitmove()`,
  },
  ScriptThread: {
    parent: "Listener",
    statements: `_cancelwaiting() addobjective(int,int,string,vector) setcvar_ex(string,string,string?,int?)
      teamswitchdelay(float)
      aliascache(string,string,string?,string?,string?,string?,string?,string?) all_ai_off() all_ai_on()
      assert(float) bsptransition(string,bool?) cache(string)
      cam(string,string?,string?,string?,string?,string?,string?) canswitchteams(bool,bool?)
      centerprint(string) cinematic() clear_objective_pos() clearfade() clearletterbox(float)
      conprintf(string) cuecamera(entity,float?) cueplayer(float?) debug_int3()
      debugline(vector,vector,float?,float?,float?,float?) delaythrow(string) dprintln(string)
      drawhud(int) earthquake(float,float,float,float) earthquake2(float,float,bool,bool,vector?,float?)
      end() error() event_subscribe(string,string) event_unsubscribe(string,string) exec(string)
      fadein(float,float,float,float,float,int?) fadeout(float,float,float,float,float,int?)
      fadesound(float,float?,entity?) fclose(int) flag_clear(string) flag_init(string) flag_set(string)
      flag_wait(string) forcemusic(string,string?) fread(entity,int,int) freezeplayer() frewind(int)
      fs_write_content(string,string?) fwrite(entity,int,int) goto(string) hidemenu(string,int?)
      hidemouse() huddraw_3d(int,vector,int,int,entity?) huddraw_align(int,string,string)
      huddraw_alpha(int,float) huddraw_color(int,float,float,float) huddraw_font(int,string)
      huddraw_rect(int,int,int,int,int) huddraw_shader(int,string) huddraw_string(int,string)
      huddraw_timer(int,float,float) huddraw_virtualsize(int,int)
      ihuddraw_3d(entity,int,vector,int,int,entity?) ihuddraw_align(entity,int,string,string)
      ihuddraw_alpha(entity,int,float) ihuddraw_color(entity,int,float,float,float)
      ihuddraw_font(entity,int,string) ihuddraw_rect(entity,int,int,int,int,int)
      ihuddraw_shader(entity,int,string) ihuddraw_string(entity,int,string)
      ihuddraw_timer(entity,int,float,float) ihuddraw_virtualsize(entity,int,int) iprintln(string)
      iprintln_noloc(string) iprintlnbold(string) iprintlnbold_noloc(string) killclass(string,int?,bool?)
      killent(int) landminedamage(entity,float,float) letterbox(float) leveltransition(string)
      locprint(int,int,string) map(string) missionfailed() missiontransition(string) mprint(string)
      mprintln(string) music(string,string?) musicvolume(float,float) noncinematic() pause()
      PlayMovie(string) popmenu(int) print(string) print3d(vector,float,string) println(string)
      pushmenu(string) radiusdamage(vector,int,int,int?) registercmd(string,string) releaseplayer()
      removearchivedclass(string,int?) removeclass(string,int?,bool?) removeent(int)
      restoremusicvolume(float) restoresound(float,float?,entity?) restoresoundtrack()
      server(string?,string?,string?,string?,string?,string?) set_objective_pos(vector)
      setcurrentobjective(int) setcvar(string,string) setlightstyle(int,string)
      setscoreboardtoggle(string,int) showmenu(string,int?) soundtrack(string)
      spawn(string,string?,string?,string?,string?,string?,string?,string?,string?)
      stopteamrespawn(string) stuffcmd(string?,string?,string?,string?,string?,string?) stuffsrv(string)
      team_getscore(string) team_setscore(string,int,int?) teamwin(string) thread(string) throw(string)
      timeout(float) trigger(string) visiongetnaked() visionsetnaked(string,float?) wait(float)
      waitframe()`,
    getters: `self()`,
    values: `abs(float) acos(float) angles_pointat(entity,entity,entity) angles_toforward(vector)
      angles_toleft(vector) angles_toup(vector) asin(float) atan(float,float?) atan2(float,float)
      bool(int) ceil(float) chartoint(string) cos(float) cosh(float) CreateListener() entity(int)
      exec(string) exp(float) fclose(int) fcopy(string,string) feof(int) ferror(int) fexists(string)
      fflush(int) fgetc(int) fgets(int,int) flist(string,string,int) float(int) floor(float) fmod(float)
      fnewdir(string) fopen(string,string) fputc(int,int) fputs(int,string) freadall(int) fremove(string)
      fremovedir(string) frename(string,string) frexp(float) fs_open_append(string) fs_open_read(string)
      fs_open_write(string) fs_read_content(string) fsaveall(int,string) fseek(int,int,int) ftell(int)
      getareaentities(vector,vector,vector) getarraykeys(string) getarrayvalues(string)
      getboundkey1(string) getboundkey2(string) getclientnum(entity) getcvar(string) getdate(string?)
      getentarray(string,string) getentbyentnum(int) getentity(int) getip(entity) getping(entity)
      gettime(int?) gettimezone(int?) info_valueforkey(string,string) int(int) IsAlive(entity) isarray(string)
      isBot(entity) isdefined(string) isonground(entity) isoutofbounds(entity) ldexp(float)
      loc_convert_string(string) log(float) log10(float) md5string(string) modf(float) netname(entity)
      newhud(entity?) pow(float,float) preg_match(string,string) randomfloat(float) randomint(int)
      registerev(string,string) settimer(int,string) sighttrace(vector,vector,int?,vector?,vector?)
      sin(float) sinh(float) spawn(string,string?,string?,string?,string?,string?,string?,string?,string?)
      sqrt(float) string(int) strncpy(int,string) tan(float) tanh(float) thread(string)
      trace(vector,vector,int?,vector?,vector?) traced(vector,vector,int?,vector?,vector?,int?)
      typeof(int) unregisterev(string) vector_add(vector,vector) vector_closer(vector,vector,vector)
      vector_cross(vector,vector) vector_dot(vector,vector) vector_length(vector) vector_normalize(vector)
      vector_scale(vector,float) vector_subtract(vector,vector) vector_toangles(vector)
      vector_within(vector,vector,float)
      constarray(any) create_api_request(string,string,string,any?) freadpak(string) frewind(int)
      getproperty(string) json_parse(string) json_stringify(any) md5file(string)
      regex_parse(string,string,int?) register_api_route(string,string,string) setproperty(string,string)
      unregister_api_route(string,string)`,
  },
  ScriptTimer: { parent: "Listener", statements: `scripttimer_think()` },
  Sentient: {
    parent: "Animate",
    statements: `_client_landing(float?,int?) activatenewweapon() american() ammo(string,int,int?) armor(string,int)
      blockend() blockstart() bloodmodel(string) charge(string) checkanims()
      damage(entity,int,entity,vector,vector,vector,int,int,int,int) damagemult(int,float)
      deactivateweapon(string) dontdropweapons(bool?) dropitems() fire(string?,string?) forcedrophealth()
      forcedropweapon() forcelandminemeasure() german() give(string) givedynitem(string,string)
      item(string,int) jumpxy(float,float,float) maxgibs(int) maxmouthangle(float) meleeattackend()
      meleeattackstart() noshadow() onfire() pingformines() pophelmet() putawayweapon(string)
      releasefire(float) reloadweapon(string) sethelmet(string,float,float,string,string)
      setweaponidlestate(int) shadow() spawnbloodygibs(int?,float?) stopfire(string) stoponfire()
      stunend() stunstart() take(string) takeall() threatbias(int) toggleitem() use(string,int) uselast()
      useweaponclass(string,int?) weapon(string)
      weaponcommand(string,string?,string?,string?,string?,string?,string?,string?)`,
    getters: `forcedrophealth() forcedropweapon() newActiveWeapon() newActiveWeaponHand() team() threatbias()`,
    setters: `forcedrophealth() forcedropweapon() threatbias(int)`,
    values: `getactiveweap(int) getnewactiveweap()`,
  },
  SimpleActor: { parent: "Sentient", statements: `noanimlerp()` },
  SimpleArchivedEntity: { parent: "SimpleEntity" },
  SimpleEntity: {
    parent: "Listener",
    statements: `angle(float) angles(vector) origin(vector) target(string) targetname(string)`,
    getters: `angle() angles() centroid() forwardvector() leftvector() origin() rightvector() target()
      targetname() upvector()`,
    setters: `angle(float) angles(vector) origin(vector) target(string) targetname(string)`,
  },
  SinkObject: {
    parent: "ScriptSlave",
    mapName: "func_sinkobject",
    statements: `_adjust_SinkObject() _fall_SinkObject() _setup() active() dampening(float) delay(float)
      doTouch(entity) limit(float) notactive() reset() resetdelay(float) resetsound(string)
      resetspeed(float) sinksound(string) speed(float)`,
  },
  SlidingDoor: {
    parent: "Door",
    mapName: "func_door",
    statements: `angle(float) doclose() doopen(entity) lip(float) setup() speed(float)`,
  },
  SmokeGrenade: {
    parent: "EffectEntity",
    mapName: "smokegrenade",
    statements: `bouncefactor(float) fadedelay(float) fadein(float) life(float) maxalpha(float)
      offset(float,float,float) scale(float) scalerate(float) spawnlife(float) spawnrate(float)
      spin(float) velocity(float,float,float)`,
  },
  SoundManager: {
    parent: "Listener",
    statements: `_showing_sounds() addmusictrigger() addrandomspeaker() addreverbtrigger() addspeaker() delete()
      globaltranslate(vector) hide() moveplayer() next() prev() previewreverb() replace() reset()
      resetreverb() save() show(entity?) switchfacet() updateinput()`,
  },
  Spawn: {
    parent: "ScriptSlave",
    mapName: "func_spawn",
    statements: `angle(float) attackmode(int) doActivate(entity) modelname(string) pickup_thread(string)
      spawnchance(float) spawnitem(string) spawntarget(string) spawntargetname(string)`,
  },
  SpawnChain: { parent: "Spawn", mapName: "func_spawnchain" },
  SpawnOutOfSight: { parent: "Spawn", mapName: "func_spawnoutofsight" },
  SplinePath: {
    parent: "Entity",
    mapName: "info_splinepath",
    signals: "reach",
    statements: `fadetime(float) fov(float) loop(string) speed(float) SplinePath_create() triggertarget(string)
      watch(string)`,
  },
  TOWObjective: {
    parent: "Objective",
    mapName: "func_towobjective",
    statements: `AlliesObjNum(int) AxisObjNum(int) ControlledBy(int) initialize() SetCurrent(int) TakeOver(int)`,
    getters: `ControlledBy()`,
  },
  Teleporter: {
    parent: "Trigger",
    mapName: "trigger_teleport",
    signals: "teleport",
    statements: `stopteleport(entity) teleport(entity) teleportthread(string) triggereffect(entity)`,
  },
  TeleporterDestination: { parent: "Entity", mapName: "func_teleportdest", statements: `angle(float)` },
  TempWaypoint: { parent: "SimpleArchivedEntity" },
  TestPlayerStart: { parent: "PlayerStart", mapName: "testplayerstart" },
  ThrobbingBox_ExplodeFlak88: { parent: "ThrobbingBox_Explosive" },
  ThrobbingBox_ExplodeNebelwerfer: { parent: "ThrobbingBox_Explosive" },
  ThrobbingBox_ExplodePlayerFlak88: { parent: "ThrobbingBox_Explosive" },
  ThrobbingBox_ExplodePlayerNebelwerfer: { parent: "ThrobbingBox_Explosive" },
  ThrobbingBox_Explosive: {
    parent: "Animate",
    statements: `ActivateSound(string) BlowUp() DestroyModel(string) doUse(entity) Explode() explosioneffect(string)
      ExplosionSound(string) Radius(float) SetDamage(float) setthread(string) setusethread(string)
      StopWatchDuration(float) TickSound(string) triggered(int) UsedModel(string)`,
  },
  ThrobbingBox_Stickybomb: {
    parent: "ThrobbingBox_Explosive",
    statements: `damage(entity,int,entity,vector,vector,vector,int,int,int,int) doUse(entity) stickybombwet()`,
  },
  ThrowObject: {
    parent: "Animate",
    mapName: "func_throwobject",
    statements: `doTouch(entity) pickup(entity,string) pickupoffset(vector) throw(entity,float,entity,float?)
      throwsound(string)`,
  },
  TossObject: {
    parent: "Animate",
    statements: `bouncesound(string) bouncesoundchance(float) doTouch(entity) stopped()`,
  },
  TouchAnim: { parent: "UseAnim", mapName: "func_touchanim" },
  TouchField: { parent: "Trigger", statements: `triggereffect(entity)` },
  Trigger: {
    parent: "Animate",
    mapName: "trigger_multiple",
    signals: "trigger",
    statements: `activatetrigger(entity) angle(float) cnt(int) cone(float) delay(float) doActivate(entity)
      doTouch(entity) edgetriggered(bool) killed(entity,int,entity,vector,vector,vector,int,int,int,int)
      message(string) model(entity) multifaceted(int) noise(string) nottriggerable() setthread(string)
      sound(string) triggerable() triggerthread() wait(float)`,
    getters: `activator()`,
  },
  TriggerAll: { parent: "Trigger", mapName: "trigger_multipleall", statements: `doActivate(entity) doTouch(entity)` },
  TriggerBox: { parent: "Trigger", mapName: "trigger_box", statements: `maxs(vector) mins(vector)` },
  TriggerByPushObject: { parent: "TriggerOnce", mapName: "trigger_pushobject", statements: `triggername(string)` },
  TriggerCameraUse: { parent: "TriggerUse", mapName: "trigger_camerause", statements: `doUse(entity)` },
  TriggerChangeLevel: {
    parent: "Trigger",
    mapName: "trigger_changelevel",
    statements: `map(string) spawnspot(string) triggereffect(entity)`,
  },
  TriggerClickItem: { parent: "Trigger", mapName: "trigger_clickitem", statements: `model(entity)` },
  TriggerDamageTargets: {
    parent: "Trigger",
    mapName: "trigger_damagetargets",
    statements: `activatetrigger(entity) damage(entity,int,entity,vector,vector,vector,int,int,int,int) damage(int)`,
  },
  TriggerEntity: { parent: "Trigger", mapName: "trigger_entity" },
  TriggerExit: { parent: "Trigger", mapName: "trigger_exit", statements: `_turnexitoff() triggereffect(entity)` },
  TriggerGivePowerup: {
    parent: "Trigger",
    mapName: "trigger_givepowerup",
    statements: `oneshot() powerupname(string) triggereffect(entity)`,
  },
  TriggerHurt: {
    parent: "Trigger",
    mapName: "trigger_hurt",
    statements: `damage(int) damagetype(string) doTouch(entity) triggereffect(entity)`,
  },
  TriggerLandmine: {
    parent: "TriggerEntity",
    mapName: "trigger_landmine",
    values: `damageable(bool) isabandoned(entity) isimmune(entity)`,
  },
  TriggerMusic: {
    parent: "Trigger",
    mapName: "trigger_music",
    statements: `altcurrent(string) altfallback(string) current(string) fallback(string) oneshot()
      triggereffect(entity) triggereffectalt(entity)`,
  },
  TriggerNoDamage: {
    parent: "TriggerUse",
    mapName: "trigger_nodamage",
    statements: `doTouch(entity) triggereffect(entity)`,
  },
  TriggerOnce: { parent: "Trigger", mapName: "trigger_once" },
  TriggerPlaySound: {
    parent: "Trigger",
    mapName: "play_sound_triggered",
    statements: `channel(int) min_dist(float) triggereffect(entity) volume(float)`,
  },
  TriggerPush: {
    parent: "Trigger",
    mapName: "trigger_push",
    statements: `angle(float) speed(float) triggereffect(entity)`,
  },
  TriggerPushAny: { parent: "Trigger", mapName: "trigger_pushany", statements: `speed(float) triggereffect(entity)` },
  TriggerRelay: { parent: "Trigger", mapName: "trigger_relay" },
  TriggerReverb: {
    parent: "Trigger",
    mapName: "trigger_music",
    statements: `altreverblevel(float) altreverbtype(int) oneshot() reverblevel(float) reverbtype(int)
      triggereffect(entity) triggereffectalt(entity)`,
  },
  TriggerSave: { parent: "Trigger", mapName: "trigger_save", statements: `savename(string) triggereffect(entity)` },
  TriggerSecret: { parent: "TriggerOnce", mapName: "trigger_secret", statements: `triggereffect(entity)` },
  TriggerSidedUse: { parent: "TriggerUse", mapName: "trigger_sideduse" },
  TriggerSpeaker: { parent: "TriggerPlaySound", mapName: "sound_speaker" },
  TriggerUse: { parent: "Trigger", mapName: "trigger_use", statements: `doUse(entity)` },
  TriggerUseOnce: { parent: "TriggerUse", mapName: "trigger_useonce" },
  TriggerVehicle: { parent: "Trigger", mapName: "trigger_vehicle" },
  TurretGun: {
    parent: "Weapon",
    signals: "ontarget",
    statements: `aibulletspread(float,float) burstFireSettings(float,float,float,float) clearAimTarget(string?)
      convergeTime(float) dojitter(float?) doUse(entity) idleCheckOffset(vector) item_droptofloor()
      maxIdlePitch(float) maxIdleYaw(float) maxuseangle(float) maxYawOffset(float) pitchCaps(vector)
      pitchSpeed(float) psetviewangles(vector) setAimOffset(vector) setAimTarget(string?)
      setPlayerUsable(int) setthread(string) setusable(int) shoot(string?) startFiring() startyaw(float)
      stopFiring() suppressHeight(float) suppressTime(float) suppressWaitTime(float) suppressWidth(float)
      targettype(string) turnSpeed(float) userdistance(float) viewjitter(float) viewOffset(vector)
      yawCenter(float)`,
    getters: `targettype() viewangles()`,
    setters: `targettype(string) viewangles(vector)`,
  },
  UseAnim: {
    parent: "Entity",
    mapName: "func_useanim",
    statements: `_reset() anim(string) camera(string) count(int) doTouch(entity) key(string) num_loops(int)
      setthread(string) state(string) triggertarget(string)`,
  },
  UseAnimDestination: {
    parent: "Entity",
    mapName: "func_useanimdest",
    statements: `anim(string) num_loops(int) state(string)`,
  },
  UseObject: {
    parent: "Animate",
    mapName: "func_useobject",
    signals: "trigger reset move stop",
    statements: `_setactivestate() _useobject_damagetriggered(entity) _useobject_reset() _useobject_resetting()
      activate() cone(float) count(int) damage(entity,int,entity,vector,vector,vector,int,int,int,int)
      damage_type(string) deactivate() move_thread(string) offset(vector) reset_thread(string)
      reset_time(float) state(string) state_backwards(string) stop_thread(string) triggertarget(string)
      usematerial(string) yaw_offset(float)`,
  },
  Vehicle: {
    parent: "VehicleBase",
    mapName: "script_vehicle",
    signals: "drive vehicleanimdone animdone death",
    statements: `_continueskidding() _moveanimdone() _vehicleanimdone() AnimationSet(string)
      AttachDriverSlot(int,entity) AttachPassengerSlot(int,entity) AttachTurretSlot(int,entity)
      back_mass(float) BounceBackwardsVelocity(int) BounceForwardsVelocity() canjump(bool)
      damage(entity,int,entity,vector,vector,vector,int,int,int,int) damagesounds(int)
      DetachDriverSlot(int,vector?) DetachPassengerSlot(int,vector?) DetachTurretSlot(int,vector?)
      doBlocked(entity) doTouch(entity) doUse(entity) drivable()
      drive(vector,float,float,float,float,vector?) driveNoWait(vector,float,float,float)
      explosionmodel(string) front_mass(float) fullstop() immediateremove() lock() lockmovement()
      maxuseangle(float) model(entity) modifydrive(float,float,float) moveanim(string) name(string)
      nextdrive(entity) pathDrivable(bool) projectilevulnerable(int?) removeondeath(int) runsounds(int)
      seatanglesoffset(vector) seatoffset(vector) setcollisionentity(entity)
      setsoundparameters(float,float,float,float) setvolumeparameters(float,float,float,float)
      setweapon(string) showweapon() skidding(int) SoundSet(string) spawnturret(int,string) start()
      steerinplace() stop() stopatend() StopBackwardsVelocity() turnrate(float) undrivable() unlock()
      unlockmovement() vehicleanim(string,float?) vehiclebouncy(float) vehicledestroyed()
      vehicledrag(float) vehicleinit() vehiclemass(float) vehicleradius(float)
      vehicleRoll(float,float,float) vehiclerollingresistance(float) vehiclespeed(float)
      vehiclespringy(float) vehicletread(float) VehicleWheelCorners(vector,vector)
      vehicleYaw(float,float,float) vehicleZ(float,float,float)`,
    getters: `collisionent()`,
    setters: `collisionent(entity)`,
    values: `canuse(entity) QueryDriverSlotAngles(int) QueryDriverSlotEntity(int) QueryDriverSlotPosition(int)
      QueryDriverSlotStatus(int) QueryFreeDriverSlot() QueryFreePassengerSlot() QueryFreeTurretSlot()
      QueryPassengerSlotEntity(int) QueryPassengerSlotPosition(int) QueryPassengerSlotStatus(int)
      QuerySpeed(float) QueryTurretSlotEntity(int) QueryTurretSlotPosition(int) QueryTurretSlotStatus(int)`,
  },
  VehicleBase: { parent: "Animate" },
  VehicleCollisionEntity: {
    parent: "Entity",
    statements: `damage(entity,int,entity,vector,vector,vector,int,int,int,int)`,
    getters: `owner()`,
  },
  VehicleHalfTrack: {
    parent: "DrivableVehicle",
    statements: `damage(entity,int,entity,vector,vector,vector,int,int,int,int)
      killed(entity,int,entity,vector,vector,vector,int,int,int,int)`,
  },
  VehiclePoint: { parent: "Waypoint", mapName: "info_vehiclepoint", statements: `spawnflags(int)` },
  VehicleSoundEntity: {
    parent: "Entity",
    statements: `vehiclesoudnentity_updatetraces() vehiclesoundentity_postspawn()`,
  },
  VehicleTank: {
    parent: "DrivableVehicle",
    statements: `damage(entity,int,entity,vector,vector,vector,int,int,int,int)`,
  },
  VehicleTankTandem: { parent: "VehicleTank" },
  VehicleTurretGun: {
    parent: "TurretGun",
    signals: "death",
    statements: `aimoffset(vector) aimtolerance(vector)
      damage(entity,int,entity,vector,vector,vector,int,int,int,int) doUse(entity) firewarmupdelay(float)
      item_droptofloor() killed(entity,int,entity,vector,vector,vector,int,int,int,int) lock()
      playreloadsound() reloaddelay(float) reloadshots(int) removeondeath(int) setbaseentity(entity)
      setcollisionentity(entity) settargetentity(entity) SoundSet(string) unlock() warmupdelay(float)`,
    getters: `collisionent()`,
    setters: `collisionent(entity)`,
  },
  VehicleTurretGunTandem: { parent: "VehicleTurretGun", statements: `linkturret(string) setswitchthread(string)` },
  VehicleWheelsX2: {
    parent: "DrivableVehicle",
    statements: `damage(entity,int,entity,vector,vector,vector,int,int,int,int)
      killed(entity,int,entity,vector,vector,vector,int,int,int,int)`,
  },
  VehicleWheelsX4: {
    parent: "DrivableVehicle",
    statements: `damage(entity,int,entity,vector,vector,vector,int,int,int,int)
      killed(entity,int,entity,vector,vector,vector,int,int,int,int)`,
  },
  ViewJitter: {
    parent: "Trigger",
    mapName: "func_viewjitter",
    statements: `_viewjitter_think() donedeath() duration(float) edgeeffect(float) jitteramount(vector) radius(float)
      timedecay(vector) triggereffect(entity)`,
  },
  ViewMaster: {
    parent: "Animate",
    statements: `viewangles(float,float,float) viewanimate() viewattach(string,string) viewdelete() viewdeleteall()
      viewdetach() viewdetachall() viewmodel(string) viewnext() viewnextanim()
      vieworigin(float,float,float) viewpitch(float) viewprev() viewprevanim() viewroll(float)
      viewscale(float) viewscaledown() viewscaleup() viewsetanim(float) viewspawn(string) viewthingnext()
      viewthingprev() viewyaw(float)`,
  },
  Viewthing: {
    parent: "Animate",
    mapName: "viewthing",
    statements: `_viewthing_printtime() viewangles(float,float,float) viewanimate() viewattach(string,string)
      viewdelete() viewdetach() viewdetachall() viewlastframe() viewmodel(string) viewnext()
      viewnextanim() vieworigin(float,float,float) viewpitch(float) viewprev() viewprevanim()
      viewroll(float) viewsavesurfaces() viewscale(float) viewscaledown() viewscaleup() viewsetanim(float)
      viewthing_think() viewyaw(float)`,
  },
  VoteUpload: { parent: "Listener" },
  Waypoint: { parent: "SimpleArchivedEntity", mapName: "info_waypoint" },
  Weapon: {
    parent: "Item",
    statements: `additionalstartammo(string,int) ai_event(string?,float?) airange(string) ammo_in_clip(int)
      ammopickupsound(string) ammorequired(int) ammotype(string) anim(string) attachtohand(string)
      autoaim() autoputaway(bool) bulletcount(float) bulletdamage(float) bulletknockback(float)
      bulletlarge(int) bulletrange(float) bulletspread(float,float,float?,float?) cantpartialreload()
      clip_add(int) clip_empty() clip_fill() clipsize(int) cooktime(float) crosshair(bool)
      dmammorequired(int) dmbulletcount(float) dmbulletdamage(float) dmbulletrange(float)
      dmbulletspread(float,float,float?,float?) dmcantpartialreload() dmcrosshair(bool) dmfiredelay(float)
      dmfirespreadmult(float,float,float,float) dmmovementspeed(float) dmprojectile(string)
      dmstartammo(int) dmzoomspreadmult(float) doneanimating() donefiring() donereloading()
      fallingangleadjust() firedelay(float) firespreadmult(float,float,float,float) firetype(string)
      holsterangles(vector) holsteroffset(vector) holsterscale(float) holstertag(string) idle() idleinit()
      item_pickup(entity) loopfire() mainattachtotag(string) makenoise(float?,bool?) maxchargetime(int)
      maxfiremovement(float) maxmovementsound(string) maxrange(float) meansofdeath(string)
      minchargetime(int) minrange(float) movementspeed(float) noammosound(string) notdroppable()
      numfireanims(int) offhandattachtotag(string) overcooked() overcooked_warning() projectile(string)
      quiet() range(float) rank(int,int) ready()
      secondary(string?,string?,string?,string?,string?,string?,string?,string?) secondaryammoinhud()
      semiauto() setaimanim(string,int) setcurrentfireanim(int) shareclip(int) shoot(string?)
      startammo(int) startingammotoowner() startitem(string) throughmetal(float) throughwood(float)
      tracerfrequency(float) tracerspeed(float) usenoammo(bool) viewkick(float,float,float?,float?)
      weapongroup(string) weapontype(string) worldhitspawn(string) zoom(int,int?) zoommovement(float)
      zoomspreadmult(float)`,
    getters: `putaway()`,
  },
  WindowObject: {
    parent: "Entity",
    mapName: "func_window",
    statements: `_Windowsetup() damage(entity,int,entity,vector,vector,vector,int,int,int,int) debristype(int)
      killed(entity,int,entity,vector,vector,vector,int,int,int,int)`,
  },
  World: {
    parent: "Entity",
    mapName: "worldspawn",
    statements: `_update_animated_farplane() ai_visiondistance(float) animated_farplane(float,float,float,float)
      animated_farplane_bias(float,float,float,float) animated_farplane_color(vector,vector,float,float)
      farclipoverride(float) farplane(float) farplane_bias(float) farplane_color(vector)
      farplane_cull(int) farplaneclipcolor(vector) gravity(float) lavaalpha(float) lavacolor(vector)
      message(string) nextmap(string) northyaw(float) render_terrain(bool) skyalpha(float)
      skybox_farplane(float) skybox_speed(float) skyportal(bool) soundtrack(string) wateralpha(float)
      watercolor(vector)`,
    getters: `farplane() farplane_bias() farplane_color() get_render_terrain() skybox_farplane() skybox_speed()`,
    setters: `farplane(float) farplane_bias(float) farplane_color(vector) skybox_farplane(float)
      skybox_speed(float)`,
  },
  Unhandled: {
    statements: `_stun(float) activateshield() ambient(float) ambientlight(bool) arena_ui() breathsteam(int)
      clear(string) ClearTarget() create_team() deactivateshield() diameter(float)
      dmbulletknockback(float) entity_trace() explosionoffset(vector) fallheight(float) falloff()
      gib(int,int?,float?,string?) handlespawn() join_arena(int) leave_arena() lightmapdensity(float)
      map_time(int) mouthangle(float) nextbreathtime(float) no_entity_light() numarenas(int)
      overbright(int) pitch(float) secondaryuse() setdialogscript(string) settiki() spot_angle()
      spot_dir() spot_radiusbydistance() StopForwardsVelocity() suncolor(vector) sundiffuse(float)
      sundiffusecolor(vector) sundirection(vector) sunflaredirection(vector) sunflarename(string)
      sunlight(bool) testanim() triggersound() vis_derived(int) weaponsubtype(int)`,
    getters: `breathsteam()`,
    setters: `breathsteam(int)`,
  },
};
