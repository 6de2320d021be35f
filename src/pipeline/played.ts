import type { Played } from "../frontends/frontend.js";
import type { Level } from "../levels/level.js";
import type { SessionOptions } from "../simulate/session.js";

interface Stage extends Pick<SessionOptions, "scenario"> {
  readonly level?: Pick<Level, "entities" | "definitions"> | undefined;
}

/** For compiling scripts that are then run with these options. */
export function playedOn({ level, scenario }: Stage): Played {
  const { entities = {}, settings = {}, values = {}, scripts = [], events = [] } = scenario?.data ?? {};
  const placed = [...(level?.entities ?? []), ...(level?.definitions.values() ?? [])];
  const given = [settings, values, ...scripts.map((script) => script.values ?? {})];
  const texts = [
    ...placed.flatMap((each) => ["className" in each ? each.className : "", ...each.keys.values()]),
    ...Object.values(entities).flatMap((entity) => [entity?.class ?? "", ...Object.values(entity?.keys ?? {})]),
    ...events.flatMap(({ params = [], value = "" }) => [...params, value]),
    ...given.flatMap((each): unknown[] => Object.values(each).flat()),
  ];
  return { hasLevel: level !== undefined, texts: [...new Set(texts.map(String))] };
}
