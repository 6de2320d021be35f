import { scale } from "../../src/levels/geometry.js";
import { listOf } from "../../src/levels/level.js";
import { overlap, shifted } from "../../src/levels/solids.js";
import { hasNeighbouringZones } from "../../src/port/cast.js";
import type { EventName } from "../../src/port/concept-table.js";
import type { Ledger } from "../../src/port/ledger.js";
import type { Handler, Script } from "../../src/port/script.js";
import type { Cast, Role } from "../../src/port/setting.js";
import { PLAYER_BOX } from "./floors.js";
import { isPlainLight } from "./lights.js";
import { hasSource, mostHealth, reference, sensorName, sourceOf, type Source } from "./parts.js";
import { MOVES, sortOf, TURNS, usesAny } from "./sorts.js";

const SIGNALS: Partial<Record<EventName, string>> = { trigger: "trigger", touch: "touch", blocked: "block" };

const STAY = ["while (local.other && (local.other istouching self))", "\twaitframe"];
const VISIT_LABELS = [
  [
    "// A trigger fires in each frame that it is touched, so it keeps a list of who is in it.",
    "comes_in local.other:",
    ...indented(["if (self.inside[local.other.entnum])", "\tend 0", "thread note_visit local.other"]),
    "end 1",
  ],
  [
    "note_visit local.other:",
    ...indented(["local.slot = local.other.entnum", "self.inside[local.slot] = 1", ...STAY]),
    "\tself.inside[local.slot] = NIL",
    "end",
  ],
].map((lines) => lines.join("\n"));

/** What the wiring needs of the printer. */
export interface Labels {
  claim(name: string): string;
  /** How to name the first of some labels that are the same in every port. */
  helper(name: string, definitions: readonly string[]): string;
  /** The statement that runs a handler, given the code of the other entity. */
  run(handler: Handler, other: string): string;
  /** The label of a handler that takes nothing. */
  plainLabel(handler: Handler): string | undefined;
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `\t${line}`);
}

/** Hooks a port's handlers to the triggers and signals of its entities, and gives those what no key can. */
export class Wiring {
  /** For `main`, once the entities exist and before the level begins. */
  readonly setUp: string[] = [];
  /** For `main`, when the level has begun. */
  readonly opening: string[] = [];
  readonly labels: string[][] = [];
  /** The handlers that something else has to call, each with its label. */
  readonly entries = new Map<Handler, string>();
  readonly #arrivals: (readonly [Role, Handler])[] = [];
  readonly #byCode = new Map<string, string>();
  readonly #cast: Cast;
  readonly #names: Labels;

  constructor({ handlers }: Script, cast: Cast, names: Labels, ledger: Ledger, mayHurt: boolean) {
    this.#cast = cast;
    this.#names = names;
    const heard = new Set<Handler>();
    for (const role of cast.roles.values()) {
      const own = handlers.filter(
        ({ subject, event }) => subject && role.variables.includes(subject) && sourceOf(role, event),
      );
      own.forEach((handler) => heard.add(handler));
      this.#setUp(role, mayHurt);
      this.#wire(role, (source) => own.filter(({ event }) => sourceOf(role, event) === source));
    }
    for (const handler of handlers.filter((each) => each.subject && !heard.has(each))) {
      const { span, event, name = event, subject } = handler;
      // A variable that the level leaves empty has no events in the original either.
      if (![...cast.roles.values()].some(({ variables }) => subject && variables.includes(subject))) continue;
      const label = this.#entry(handler, `${subject?.name}_${event}`);
      ledger.note(
        span,
        "event",
        name,
        "manual",
        `an entity of this class has no such event, so something must call \`${label}\``,
      );
    }
  }

  /** What a mover's thread does at the end of its move. */
  arrival(mover: string): string[] {
    return this.#arrivals.flatMap(([role, handler]) => [
      `if (${mover} == ${reference(role.name)})`,
      `\t${this.#names.run(handler, "NULL")}`,
    ]);
  }

  #entry(handler: Handler, name: string): string {
    const label = this.#names.plainLabel(handler) ?? this.#label(name, [this.#names.run(handler, reference("player"))]);
    this.entries.set(handler, label);
    return label;
  }

  #label(name: string, body: readonly string[], parameter = ""): string {
    const code = [parameter, ...body].join("\n");
    const known = this.#byCode.get(code);
    if (known) return known;
    const label = this.#names.claim(name);
    this.#byCode.set(code, label);
    this.labels.push([`${label}${parameter && ` ${parameter}`}:`, ...indented(body), "end"]);
    return label;
  }

  #setUp(role: Role, mayHurt: boolean): void {
    const { parent, light, door, team, health = 100 } = role.fixture;
    const own = reference(role.name);
    const master = parent === undefined ? undefined : this.#cast.setting.find(parent);
    const masterName = master && this.#cast.roles.get(master)?.name;
    const isPlayer = role.name === "player";
    if (isPlayer && mayHurt) this.setUp.push(`${own}.health = ${mostHealth(role)} // a single player would have 750`);
    if (
      mayHurt &&
      health > 0 &&
      health < mostHealth(role) &&
      (isPlayer || sortOf(role) === "actor" || role.uses.has("health"))
    )
      this.setUp.push(`${own} healthonly ${health}`);
    if (team === 1 && sortOf(role) === "actor") this.setUp.push(`${own} american`);
    if (masterName) this.setUp.push(`${own} bind ${reference(masterName)}`);
    if (masterName && sortOf(role) === "rider") this.setUp.push(`${own}.bound_to = ${reference(masterName)}`);
    if (door?.isLocked) this.setUp.push(`${own} lock`, ...(role.uses.has("isLocked") ? [`${own}.is_locked = 1`] : []));
    if (light) {
      const parts = (factor: number): string =>
        listOf(scale(light.color, factor))
          .map((part) => Number(Math.max(0, part).toFixed(3)))
          .join(" ");
      if (usesAny(role, "setLight", "fadeLight") && !isPlainLight(role) && parts(1) !== "1 1 1")
        this.setUp.push(`${own}.tint = (${parts(1)})`);
      if (usesAny(role, "light", "fadeLight"))
        this.setUp.push(`${own}.brightness = ${Number(light.brightness.toFixed(3))}`);
      if (light.brightness > 0) this.setUp.push(`${own} light ${parts(light.brightness)} 300`);
    }
    const moves =
      master !== undefined || usesAny(role, ...MOVES, ...TURNS, "setPosition", "setVelocity", "teleport", "attach");
    for (const source of ["button", "zone"] as const)
      if ((moves || sortOf(role) === "actor") && hasSource(role, source) && sensorName(role, source) !== role.name)
        this.setUp.push(`${reference(sensorName(role, source))} bind ${own}`);
  }

  /** A trigger round an entity outlives it, and knows nothing of its being switched off. */
  #guards(role: Role, isOwn: boolean): string[] {
    const own = reference(role.name);
    const tests = [
      ...(usesAny(role, "remove", "removeAfter") && !isOwn ? [`${own} == NULL`] : []),
      ...(role.uses.has("setEnabled") || role.fixture.enabled === false ? [`${own}.is_disabled == 1`] : []),
    ];
    return tests.length > 0 && !/^(?:trigger|zone)$/.test(isOwn ? sortOf(role) : "")
      ? [`if (${tests.join(" || ")})`, "\tend"]
      : [];
  }

  #runs(handlers: readonly Handler[], other: string): string[] {
    return handlers.map((handler) => this.#names.run(handler, other));
  }

  #wire(role: Role, from: (source: Source) => Handler[]): void {
    const stem = role.variables[0]?.name ?? role.name;
    for (const [source, name, ending] of [
      ["setthread", role.name, "triggered"],
      ["button", sensorName(role, "button"), "used"],
    ] as const) {
      const [handlers, guards] = [from(source), this.#guards(role, source === "setthread")];
      const [first] = handlers;
      if (!first) continue;
      const plain = handlers.length === 1 && guards.length === 0 ? this.#names.plainLabel(first) : undefined;
      const label = plain ?? this.#label(`${stem}_${ending}`, [...guards, ...this.#runs(handlers, "parm.other")]);
      this.opening.push(`${reference(name)} setthread ${label}`);
    }
    for (const handler of from("waittill")) {
      const steps = [`self waittill ${SIGNALS[handler.event]}`, this.#names.run(handler, "parm.other")];
      const label = this.#label(`${stem}_${handler.event}`, ["while (self)", "{", ...indented(steps), "}"]);
      this.opening.push(`${reference(role.name)} thread ${label}`);
    }
    for (const handler of from("move")) {
      this.#arrivals.push([role, handler]);
      this.#entry(handler, `${stem}_arrived`);
    }
    if (from("zone").length > 0) this.#wireZone(role, stem, from("zone"));
  }

  #wireZone(role: Role, stem: string, handlers: readonly Handler[]): void {
    const name = sensorName(role, "zone");
    const { player } = this.#cast.setting;
    const exits = handlers.filter(({ event }) => event === "exit");
    const pause = hasNeighbouringZones(this.#cast) ? ["waitframe // he leaves the last zone first"] : [];
    const other = pause.length + exits.length > 0 || handlers.length > 1 ? "local.other" : "parm.other";
    const coming = this.#runs(
      handlers.filter((handler) => !exits.includes(handler)),
      other,
    );
    const leaving = exits.length > 0 ? [...STAY, ...this.#runs(exits, other)] : [];
    const comesIn = `thread ${this.#names.helper("comes_in", VISIT_LABELS)}`;
    const label = this.#label(`${stem}_touched`, [
      ...this.#guards(role, name === role.name),
      ...(other === "parm.other" ? [] : ["local.other = parm.other"]),
      `if (!(${comesIn} ${other}))`,
      "\tend",
      ...pause,
      ...coming,
      ...leaving,
    ]);
    this.opening.push(`${reference(name)} setthread ${label}`);
    if (!overlap(shifted(PLAYER_BOX, player.position), shifted(role.fixture.box, role.fixture.position))) return;
    const starting =
      exits.length > 0
        ? `thread ${this.#label(`${stem}_start_inside`, [`${comesIn} local.other`, ...leaving], "local.other")}`
        : comesIn;
    this.opening.push(`${reference(name)} ${starting} ${reference("player")}`);
  }
}
