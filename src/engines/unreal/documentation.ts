import { DocTable, type Documentation } from "../documentation.js";
import { ACTOR_DOCS } from "./actor-docs.js";
import { builtInClasses } from "./built-in.js";
import { DIALECTS } from "./dialects.js";
import { OBJECT_DOCS } from "./object-docs.js";
import { SERVICE_DOCS } from "./service-docs.js";

const TABLE = new DocTable(OBJECT_DOCS, ACTOR_DOCS, SERVICE_DOCS);

const PARENTS = new Map(
  DIALECTS.flatMap((dialect) => [...builtInClasses(dialect)]).map(([name, { text }]) => [
    name,
    /^class \w+ extends (\w+)/.exec(text)?.[1],
  ]),
);

function lineageOf(name: string | undefined): string[] {
  const lineage = new Set(name ? [name] : []);
  for (const known of lineage) lineage.add(PARENTS.get(known.toLowerCase()) ?? "Object");
  return [...lineage];
}

/** A mod's own class is not known here, so give the class that first declares the function. */
export const describeCall: Documentation = (call) => TABLE.find(call, lineageOf(call.className));
