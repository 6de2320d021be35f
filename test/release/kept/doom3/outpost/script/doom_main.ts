// The scripts of the Outpost mod.

import "./outpost_events.js";
import "./weapon_rivetgun.js";
import "./monster_crawler.js";
import { register, sys } from "xscript/runtime/doom3";

export function doom_main(): void {
  sys.println("Outpost scripts loaded");
}

register({ doom_main });

// Written by xscript (911073dd016a). Once edited, it is not overwritten.
