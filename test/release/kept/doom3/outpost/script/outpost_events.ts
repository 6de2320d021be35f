// The events that Outpost's scripts use.

import { customEvent, type Receiver } from "xscript/runtime/doom3";

/** Outpost's own: warms the barrel, and gives its new temperature. */
export function addHeat(self: Receiver, degrees: number): number {
  return customEvent<number>(self, "addHeat", [degrees], 0);
}

// Written by xscript (ad6cfc23ec3e). Once edited, it is not overwritten.
