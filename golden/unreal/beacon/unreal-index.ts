// Loads every class. Import this once, before the game starts.

import "./Beacon.js";
import "./Listener.js";
import "./unreal-engine.js";
import { fillTable } from "xscript/runtime/unreal";
import { Relay } from "./Relay.js";
import { classes } from "./unreal-classes.js";

fillTable(classes, { Relay });
