export const GAMES = ["aa", "sh", "bt"] as const;
export type Game = (typeof GAMES)[number];

export const GAME_TITLES: Readonly<Record<Game, string>> = {
  aa: "Allied Assault",
  sh: "Spearhead",
  bt: "Breakthrough",
};

export function gameNamed(dialect: string | undefined): Game | undefined {
  return GAMES.find((game) => game === dialect);
}

/** The first game that has a command, or `patch` if only OpenMoHAA or a community patch does. */
export type Release = Game | "patch";

/** As far as OpenMoHAA records it. A command that is not listed is taken to be in every game. */
const ADDITIONS: Readonly<Record<Exclude<Release, "aa">, string>> = {
  sh: `addkills animloop_pain animscript_attached arctotarget badplace becomebomb canseenoents debug_int3 debugline
    dprintln fuse gvo ignoreclock low_wall_arc nonvislevel normalangles path_relativeyaw playmovie removebadplace
    suppresschance`,
  bt: `armwithweapons cos dieinwater getentbyentnum jailassistescape jailescape jailescapestop killaxis landminedamage
    prealarmthread setscoreboardtoggle setswitchthread sin stopteamrespawn`,
  patch: `_cancelwaiting acos asin atan2 ceil chartoint conprintf cosh earthquake2 endon event_subscribe
    event_unsubscribe exp fclose fcopy feof ferror fexists fflush fgetc fgets flag_clear flag_init flag_set flag_wait
    flist floor fmod fnewdir fopen fputc fputs fread freadall fremove fremovedir frename frewind frexp fs_open_append
    fs_open_read fs_open_write fs_read_content fs_write_content fsaveall fseek ftell fwrite getactiveweap getarraykeys
    getarrayvalues getclientnum getconnstate getdate getdeaths getentity getip getkills getnewactiveweap getping
    gettimezone ihuddraw_3d ihuddraw_align ihuddraw_alpha ihuddraw_color ihuddraw_font ihuddraw_rect ihuddraw_shader
    ihuddraw_string ihuddraw_timer ihuddraw_virtualsize isadmin isarray isbot isdefined ldexp log log10 md5string modf
    notify pow preg_match registerev sinh stuffsrv tanh traced typeof unregisterev
    constarray create_api_request getproperty json_parse json_stringify md5file regex_parse register_api_route setcvar_ex
    setproperty unregister_api_route`,
};

const RELEASES = new Map(
  Object.entries(ADDITIONS).flatMap(([release, names]) => names.split(/\s+/).map((name) => [name, release as Release])),
);

export function releaseOf(command: string): Release {
  return RELEASES.get(command) ?? "aa";
}

export function gameHas(game: Game, command: string): boolean {
  const release = releaseOf(command);
  return release !== "patch" && GAMES.indexOf(release) <= GAMES.indexOf(game);
}

/** The folders in which the games keep their own scripts. */
export const STOCK_FOLDERS: ReadonlySet<string> = new Set(["anim", "gags", "global", "maps", "ubersound"]);
