import { literal, zeroOf } from "../../../ir/build.js";
import type { TypeDeclaration } from "../../../ir/declarations.js";
import type { Expression } from "../../../ir/expressions.js";
import type { TypeSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { INT, isNumeric } from "../../../ir/types.js";
import type { Span } from "../../../source/source-file.js";
import type { Setting, Value } from "../../setting.js";
import { ancestorsOf, defaultsIn, Family, isA, sameName, type Declarations } from "./declarations.js";
import { ENGINE_EVENTS, FLIGHT_EVENTS } from "./events.js";
import { factIn, type Fact } from "./prune.js";
import { changedBy, specialised, usesIn } from "./specialise.js";
import type { StockModels } from "./stock-models.js";

/** Stock classes that do nothing which a player could notice, until a script or the level's properties make them. */
const PASSIVE_CLASSES =
  /^(?:Object|Actor|Info|Effects|Triggers|Keypoint|Light|ZoneInfo|(?:Physics)?Volume|Mutator|GameRules|\w*ReplicationInfo)$/i;
/** What these do by themselves is art, which the template of one that is spawned supplies. */
const ART_CLASSES = /^x?Emitter$/i;
/** A pickup is in these only once a character has dropped it, or the rules of a match say so. */
const DROPPED_STATES = /^(?:FadeOut|FallingPickup|Disabled|WaitingForMatch)$/i;

export interface Circumstances {
  readonly declarations: Declarations;
  readonly models: StockModels;
  /** Absent for a class that is only spawned. */
  readonly setting: Setting | undefined;
  readonly isSpawned: boolean;
  /** The fields that scripts reach through other objects, in lower case. */
  readonly exposed: ReadonlySet<string>;
  readonly isEarly: boolean;
}

/** Whether nothing is lost of what a stock class does by itself. */
export function isCarried({ name }: TypeSymbol, models: StockModels, isSpawned: boolean): boolean {
  return PASSIVE_CLASSES.test(name) || models.has(name) || (isSpawned && ART_CLASSES.test(name));
}

function withoutDroppedStates(node: TypeDeclaration): TypeDeclaration {
  const members = node.members.filter((each) => each.kind !== "state" || !DROPPED_STATES.test(each.name));
  return isA(node.symbol, "Pickup") ? { ...node, members } : node;
}

/** The nearest ancestor that is not the user's, and what it does by itself as far as a port carries that. */
export class Stock {
  readonly symbol: TypeSymbol | undefined;
  readonly name: string;
  readonly isCarried: boolean;
  readonly isProjectile: boolean;
  readonly span: Span;
  /** The user's classes, with what they need of the stock ones. */
  readonly family: Family;
  /** What the stock classes and the level give to fields. The user's defaults come between the two. */
  readonly defaults = new Map<VariableSymbol, Expression>();
  readonly placed = new Map<VariableSymbol, Expression>();
  /** The port does the engine's flying and falling for it. */
  readonly flies: boolean;
  readonly falls: boolean;
  readonly #exposed: ReadonlySet<string>;
  readonly #fields: readonly VariableSymbol[];
  readonly #kept: ReadonlySet<VariableSymbol>;
  readonly #whole: Family;
  readonly #values: ReadonlyMap<string, Expression>;
  readonly #declarations: Declarations;

  constructor(own: Family, span: Span, { declarations, models, setting, isSpawned, exposed, isEarly }: Circumstances) {
    [this.span, this.#declarations] = [span, declarations];
    const symbol = (this.symbol = own.classes.at(-1)?.symbol.parent);
    this.name = symbol?.name ?? "Actor";
    this.isCarried = !symbol || isCarried(symbol, models, isSpawned);
    const classes = symbol && this.isCarried ? models.classesFor(symbol, declarations, span) : [];
    this.isProjectile = classes.some((each) => sameName(each.symbol.name, "Projectile"));
    const declared = classes.flatMap(({ members }) =>
      members.flatMap((each) => (each.kind === "variable" ? each.symbol : [])),
    );
    const used = usesIn(new Family(own.symbol, [], classes).routines);
    this.#kept = new Set(
      declared.filter((field) => used.some((node) => node.kind === "member" && node.symbol === field)),
    );
    this.#fields = [...ancestorsOf(symbol).flatMap((each) => declarations.fieldsOf(each)), ...declared];

    for (const [field, value] of declarations.stockDefaults(own.symbol)) this.defaults.set(field, value);
    for (const [field, value] of classes.toReversed().flatMap(defaultsIn))
      if (!this.defaults.has(field) || !isZero(value)) this.defaults.set(field, value);
    for (const field of this.#fields.filter((each) => this.#kept.has(each) || each.name === "InitialState")) {
      const value = placedValue(
        field,
        setting?.value(field.name),
        (word) => declarations.enumValue(word) ?? models.enumValue(word),
        span,
      );
      if (value) this.placed.set(field, value);
    }
    const given = [...this.defaults, ...own.classes.toReversed().flatMap(defaultsIn), ...this.placed];
    this.#values = new Map(given.map(([{ name }, value]) => [name.toLowerCase(), value]));

    const whole = (this.#whole = new Family(own.symbol, own.classes.map(withoutDroppedStates), classes));
    const valueOf = (name: string): Fact | undefined => this.valueOf(name, setting);
    this.family =
      classes.length > 0 ? specialised(whole, { events: isSpawned ? "any" : ENGINE_EVENTS, valueOf, exposed }) : whole;
    const isLoose = isEarly && isA(own.symbol, "Actor") && !isA(own.symbol, "Pawn", "Controller", "Mover");
    this.#exposed = exposed;
    this.falls = isLoose && this.#mayFall(setting);
    this.flies = this.isProjectile || this.falls || (isLoose && FLIGHT_EVENTS.some((name) => this.family.heeds(name)));
  }

  /** It has no body, and notices what comes into it. */
  get isZone(): boolean {
    const { family } = this;
    return (
      isA(family.symbol, "ZoneInfo", "Volume") ||
      (isA(family.symbol, "Triggers", "Teleporter") && family.heeds("Touch"))
    );
  }

  /** A field of the script's actor, as the source would name it. */
  field(name: string): Expression {
    const [symbol, span] = [this.#fields.find((each) => sameName(each.name, name)), this.span];
    const object: Expression = { kind: "self", type: { kind: "object", symbol: this.family.symbol }, span };
    return symbol ? { kind: "member", object, symbol, type: symbol.type, span } : zeroOf(INT, span);
  }

  /** Whether the stock classes of the port keep the field themselves, so that the engine has nothing to do with it. */
  keeps(field: VariableSymbol): boolean {
    return this.#kept.has(field);
  }

  /** Whether the port's stock classes have the function, and so call it whenever the game's would. */
  offers(name: string): boolean {
    const whole = this.#whole;
    return whole.routines.some((each) => whole.isStock(each) && sameName(each.declaration.symbol.name, name));
  }

  /** What the defaults give a field. */
  defaultOf(name: string): Expression | undefined {
    return this.#values.get(name.toLowerCase());
  }

  /** What a field starts as. */
  valueOf(name: string, setting?: Setting): Fact | undefined {
    const [field, value] = [this.#fields.find((each) => sameName(each.name, name)), this.defaultOf(name)];
    const placed = field && !this.placed.has(field) ? setting?.value(field.name) : undefined;
    if (placed !== undefined)
      return typeof placed === "object" ? undefined : (this.#declarations.enumValue(String(placed)) ?? placed);
    return value ? factIn(this.#declarations.constantOf(value)) : field && factIn(zeroOf(field.type, this.span));
  }

  /** Whether the field may ever be other than the stock classes have it. */
  changes(name: string): boolean {
    const key = name.toLowerCase();
    return this.#exposed.has(key) || changedBy(this.family.expressions).has(key);
  }

  #mayFall(setting: Setting | undefined): boolean {
    const falling = this.#declarations.enumValue("PHYS_Falling");
    const isFalling = ([actor, mode]: readonly Expression[]): boolean =>
      actor?.kind === "self" &&
      mode !== undefined &&
      (factIn(this.#declarations.constantOf(mode)) ?? falling) === falling;
    return this.valueOf("Physics", setting) === falling || this.family.callsOf("SetPhysics").some(isFalling);
  }
}

export function isZero(value: Expression): boolean {
  return [0, false, "", "none", null].includes(factIn(value) as Fact);
}

/** A level's number, flag, word or asset, as the source would write it. */
function placedValue(
  { type }: VariableSymbol,
  given: Value | undefined,
  enumValue: (word: string) => number | undefined,
  span: Span,
): Expression | undefined {
  if (given === undefined || typeof given === "object" || (isA(type, "Actor") && type.kind === "object"))
    return undefined;
  if (isNumeric(type)) return literal(typeof given === "string" ? (enumValue(given) ?? 0) : Number(given), type, span);
  if (type.kind === "bool") return literal(Boolean(given), type, span);
  if (type.kind === "name" || type.kind === "string") return literal(String(given), type, span);
  return type.kind === "object" || type.kind === "class"
    ? literal(given === "none" ? null : String(given), type, span)
    : undefined;
}
