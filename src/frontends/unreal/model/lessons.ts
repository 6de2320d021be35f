import type { Sketch } from "./sketches.js";

/**
 * What earlier readings of a program have shown of the things that no source declares. The first use of a name has
 * to give it a type, and a later one may show that to be wrong. All keys are in lower case.
 */
export class Lessons {
  /** The types of variables, results and parameters, by `class.name`, and by `name` for any other class. */
  readonly types = new Map<string, Sketch>();
  /** Each `class.name` that was inferred, so that a subclass does not get one of its own. */
  readonly members = new Set<string>();
  /** Each `class.name` of a function that a subclass only seems to override. */
  readonly notOverridden = new Set<string>();
  /** The types that are not classes. */
  readonly kinds = new Map<string, "struct" | "enum">();
  readonly parents = new Map<string, string>();
  /** Names that look like an enum's values, but are assigned to. */
  readonly variables = new Set<string>();
}
