import { Document, isCollection, isMap, isSeq } from "yaml";
import type { ScenarioData } from "./schema.js";

/** A scenario as a person writes one: a line for each entity, event and expectation. */
export function scenarioText(data: ScenarioData, comment: string): string {
  const document = new Document(data, { aliasDuplicateObjects: false });
  for (const list of ["entities", "events", "expect"].map((key) => document.get(key))) {
    const items = isMap(list) ? list.items.map(({ value }) => value) : isSeq(list) ? list.items : [];
    for (const item of items) if (isCollection(item)) item.flow = true;
  }
  document.commentBefore = ` ${comment.replace(/[\p{Cc}\u2028\u2029]/gu, " ")}`;
  return document.toString({ lineWidth: 0 });
}
