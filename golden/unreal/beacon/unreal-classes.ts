// Classes that refer to each other in a cycle are reached through this table, which unreal-index fills.

import { classTable } from "xscript/runtime/unreal";
import type { Relay } from "./Relay.js";

export interface Classes {
  Relay: typeof Relay;
}

export const classes: Classes = classTable();
