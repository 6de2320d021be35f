import * as z from "zod";
import { ENTITY_KINDS } from "../../levels/level.js";

export const SCENARIO_VERSION = 1;

const seconds = z.number().min(0);
const triple = z.tuple([z.number(), z.number(), z.number()], { error: "expected three numbers, as in [0, 2, 1.5]" });
const name = z.string().min(1);
const scalar = z.union([z.number(), z.string(), z.boolean()]);
const value = z.union([scalar, triple], { error: "expected a number, a name, true, false or three numbers" });
const values = z
  .record(z.string(), z.union([value, z.array(value)], { error: "expected a number, a name, true, false or a list" }))
  .describe("What the level gives the script, by symbol, in the script's own units");

const entity = z.strictObject({
  kind: z.enum(ENTITY_KINDS).optional().describe("thing by default"),
  class: name.optional().describe("Its class or template, for scripts that ask"),
  position: triple.optional().describe("Metres: forward, left, up"),
  angles: triple.optional().describe("Degrees: pitch (up), yaw (left), roll"),
  size: triple.optional().describe("The sides of its box"),
  radius: z.number().positive().optional().describe("Makes it a sphere"),
  frames: z.array(triple).optional().describe("The places of its path, from frame 0"),
  frameAngles: z.array(triple).optional().describe("The angles of each of those; its own by default"),
  health: z.number().min(0).optional(),
  maxHealth: z.number().min(0).optional(),
  team: z.int().optional(),
  visible: z.boolean().optional(),
  solid: z.boolean().optional(),
  keys: z.record(z.string(), scalar).optional(),
  inventory: z.record(z.string(), z.number()).optional(),
});

const template = z.strictObject({
  kind: z.enum(ENTITY_KINDS).optional(),
  speed: z.number().optional(),
  damage: z.number().optional(),
  lifetime: seconds.optional(),
  health: z.number().optional(),
});

const script = z.strictObject({
  script: name.describe("Its file's name, without the extension"),
  name: name.optional().describe("What other scripts' values and events call it; by default its file's name"),
  self: name.optional().describe("The entity that it is attached to"),
  values: values.optional(),
});

/** Each names the entity that it happens to. */
export const ENTITY_ACTIONS = [
  "use",
  "release",
  "touch",
  "enter",
  "exit",
  "cross",
  "trigger",
  "damage",
  "kill",
  "arrive",
  "block",
  "see",
  "take",
  "spawned",
  "remove",
  "move",
  "finishAnimation",
] as const;

const event = z
  .strictObject({
    at: seconds,
    ...(Object.fromEntries(ENTITY_ACTIONS.map((action) => [action, name.optional()])) as Record<
      (typeof ENTITY_ACTIONS)[number],
      z.ZodOptional<typeof name>
    >),
    message: name.optional().describe("A message, function or label to run"),
    set: name.optional().describe("A variable that the engine writes, such as WEAPON_ATTACK"),
    by: name.optional().describe("The other entity; by default the player"),
    afar: z
      .boolean()
      .optional()
      .describe("Of a use: the player stays where he is, in an engine that would bring him there"),
    amount: z.number().optional(),
    position: triple.optional(),
    angles: triple.optional(),
    to: name.optional().describe("The script that gets a message or a value; by default the entry script"),
    params: z.array(value).optional(),
    value: value.optional(),
  })
  .refine((given) => [...ENTITY_ACTIONS, "message", "set"].filter((action) => action in given).length === 1, {
    error: `an event needs exactly one of ${ENTITY_ACTIONS.join(", ")}, message and set`,
  });

const expectation = z
  .strictObject({
    prints: z.array(z.string()).optional().describe("Every line that the scripts print"),
    effect: name.optional().describe("A kind of effect, as the trace names it"),
    call: name.optional().describe("An engine call"),
    entity: name.optional().describe("An entity whose state is given under `has`"),
    of: name.optional().describe("The effect's entity, or the template that it was made from"),
    with: z.array(value).optional().describe("The first of the effect's details"),
    count: z.int().min(0).optional().describe("By default, at least one"),
    times: z.array(seconds).optional().describe("When each one happens"),
    between: z.tuple([seconds, seconds]).optional().describe("Only those in this span count"),
    at: seconds.optional().describe("When to look at the entity; by default at the end"),
    has: z.record(z.string(), value).optional(),
    within: z.number().min(0).optional().describe("The tolerance of times, places and amounts; 0.1 by default"),
  })
  .refine((given) => ["prints", "effect", "call", "entity"].filter((key) => key in given).length === 1, {
    error: "an expectation needs exactly one of prints, effect, call and entity",
  })
  .refine((given) => "entity" in given === "has" in given, { error: "`entity` and `has` go together" });

export const scenarioSchema = z
  .strictObject({
    version: z.literal(SCENARIO_VERSION, {
      error: `a scenario needs \`version: ${SCENARIO_VERSION}\`, the only one that this release reads`,
    }),
    until: seconds.optional().describe("Stop at this game time"),
    seed: z.int().optional(),
    level: name.optional().describe("A level, relative to this file, whose entities this adds to"),
    settings: z.record(z.string(), scalar).optional().describe("Console variables"),
    entities: z.record(z.string(), entity.nullable()).optional(),
    templates: z.record(z.string(), template).optional(),
    self: name.optional().describe("The entity that the entry script is attached to"),
    values: values.optional(),
    scripts: z.array(script).optional().describe("Further placings of scripts, or those other than the entry"),
    events: z.array(event).optional(),
    expect: z.array(expectation).optional(),
  })
  .meta({ title: "xscript scenario" });

export type ScenarioData = z.infer<typeof scenarioSchema>;
export type EntityData = z.infer<typeof entity>;
export type EventData = z.infer<typeof event>;
export type ExpectationData = z.infer<typeof expectation>;
export type ScenarioValue = z.infer<typeof value>;
