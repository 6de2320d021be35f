import { STOCK_CONSTANTS } from "../../src/engines/doom3/constants.js";
import { EVENTS } from "../../src/engines/doom3/events.js";
import { eventsOf } from "../../src/engines/doom3/game-events.js";
import { GAME_FACTS, type Game } from "../../src/engines/doom3/games.js";

const LANGUAGE = `
boolean break continue do else entity field float for function if int main namespace object pointer return scriptEvent
scriptevent self string sys thread vector void while
BIT DEG2RAD FALSE NULL RAD2DEG TRUE eachFrame false true waitUntil`;

/** The globals, functions, objects and namespaces of the scripts that come with Doom 3 and its expansions. */
const BASE_SCRIPTS = `
CalcTimeForRotationAroundEntity DelayTime RandomDelay RandomTime abs ai ai_alphalabs2_scientist1
ai_character_erebus3 ai_character_prone airlock_door_activate airlock_main_activate anglemod180 anglemod360
bloodstoneTriggerLoop bloodstoneWallLoop char_sentry character cinematic_le_meyers clearSmoke crossFadeEnt
delayRemove delayRemoveThread doom_main fadeInEnt fadeOutEnt follower func_clipmodel global_flashlight_intensity
headlook_off headlook_on interpolateShaderParm item_pda make_player_cough map_admin1 map_alphalabs1 map_alphalabs2
map_alphalabs3 map_alphalabs4 map_caves map_caves2 map_comm1 map_commoutside map_cpu map_cpuboss map_delta1
map_delta2a map_delta2b map_delta3 map_delta5 map_deltax map_enpro map_erebus1 map_erebus2 map_erebus2_helltime
map_erebus3 map_erebus4 map_erebus5 map_erebus5_cloud map_erebus6 map_erebus6_berzerk map_hell map_hell1
map_hellhole map_maledict map_marscity1 map_marscity2 map_mc_underground map_monorail map_phobos1 map_phobos2
map_phobos2_invul map_phobos3 map_phobos4 map_recycling1 map_recycling2 map_site3 monster_base
monster_boss_cyberdemon monster_boss_guardian monster_boss_guardian2 monster_boss_guardian2_spawner_obj
monster_boss_guardian_seeker monster_boss_guardian_spawner monster_boss_maledict monster_boss_sabaoth
monster_boss_vagary monster_demon_archvile monster_demon_cherub monster_demon_d3xp_bruiser monster_demon_hellknight
monster_demon_imp monster_demon_maggot monster_demon_mancubus monster_demon_pinky monster_demon_revenant
monster_demon_sentry monster_demon_trite monster_demon_trite_jump monster_demon_vulgar monster_demon_wraith
monster_dummy monster_dummy_target monster_flying_cacodemon monster_flying_forgotten monster_flying_lostsoul
monster_hunter_berserk monster_hunter_helltime monster_hunter_invul monster_turret monster_turret_ancient
monster_zombie monster_zombie_base monster_zombie_bernie monster_zombie_commando_cgun
monster_zombie_commando_tentacle monster_zombie_morgue monster_zombie_sawyer monster_zombie_security_pistol
overrideLegs overrideTorso player player_base rev_rocketa rev_rocketb seeker_base setShaderTime unpause
waitForButtonPress weapon_base weapon_bfg weapon_bloodstone_active1 weapon_bloodstone_active2
weapon_bloodstone_active3 weapon_bloodstone_passive weapon_chaingun weapon_chainsaw weapon_fists weapon_flashlight
weapon_grabber weapon_handgrenade weapon_machinegun weapon_pistol weapon_plasmagun weapon_rocketlauncher
weapon_shotgun weapon_shotgun_double weapon_soulcube zsecp_num_crouch_attacks zsecp_num_stand_attacks`;

const MISREAD: ReadonlySet<string> = new Set([
  ...`${LANGUAGE} ${BASE_SCRIPTS} evalint evalfloat`.split(/\s+/),
  ...Object.keys(STOCK_CONSTANTS),
]);

/**
 * The compiler takes the word after a `$` for a keyword, a type or a macro, if it is one. `$world` is null unless the
 * game's own scripts mention it.
 */
export function canFollowDollar(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name) && !MISREAD.has(name) && name !== "world";
}

/** The language has no shadowing, so a port can declare none of these, in any scope. */
export function stockNames(game: Game): string[] {
  const words = `${LANGUAGE} ${BASE_SCRIPTS}`;
  return [
    ...words.trim().split(/\s+/),
    ...EVENTS.keys(),
    ...eventsOf(game).keys(),
    ...Object.keys(STOCK_CONSTANTS),
    ...(GAME_FACTS.bfg.moreEvents ?? []),
  ];
}
