/** What a script may use under `run`. Each is beyond what the engines allow, or could do in a frame. */
export const RUN_LIMITS = {
  /** Within one frame, in turns of a loop. */
  work: 20_000_000,
  /** Threads and timers. */
  waiting: 50_000,
  /** Beyond those that the level starts with. */
  entities: 5_000,
  elements: 2_000_000,
  characters: 16_000_000,
  megabytes: 256,
} as const;

/** The counts that take time are looked at after this many statements. */
const ROUND = 8192;
/** Handling this many characters is like one turn of a loop. */
const CHARACTERS_PER_TURN = 4096;

export class RunawayError extends Error {}

/** Makes a test of whether memory in use has since grown by so many megabytes. Only some platforms can tell. */
export type MemoryGauge = () => (megabytes: number) => boolean;

function limitOf(name: keyof typeof RUN_LIMITS): string {
  return String(RUN_LIMITS[name]).replace(/\B(?=(?:\d{3})+$)/g, ",");
}

/** Stops a script that would hang or exhaust the game. It is no part of the runtime, so a game's own code is free of it. */
export class Watchdog {
  /** Set by each launcher, before any script runs. */
  countWaiting: () => number = () => 0;
  countEntities: () => number = () => 0;
  readonly #gauge: MemoryGauge | undefined;
  #hasGrownBy: ((megabytes: number) => boolean) | undefined;
  #work = 0;
  #untilRound = ROUND;

  constructor(gauge?: MemoryGauge) {
    this.#gauge = gauge;
  }

  /** Time has moved on, so what ran before was no endless loop. */
  startFrame(): void {
    this.#work = 0;
  }

  /** Loading a module takes memory that is not the script's. */
  loaded(): void {
    this.#hasGrownBy = undefined;
  }

  /** Before each statement. */
  tick(count = 1): void {
    if ((this.#untilRound -= count) < 0) this.#makeRound();
  }

  spend(work: number): void {
    if ((this.#work += work) > RUN_LIMITS.work)
      throw new RunawayError("this loop never waits, so the game would hang here");
    this.tick(work);
  }

  checkEntities(): void {
    if (this.countEntities() > RUN_LIMITS.entities)
      throw new RunawayError(`over ${limitOf("entities")} spawned entities are in the level, which is the limit`);
  }

  /** Before an array gets a new length. */
  checkArray(length: number, before: number): void {
    if (length > RUN_LIMITS.elements)
      throw new RunawayError(`this array would have over ${limitOf("elements")} elements, which is the limit`);
    if (length > before) this.spend(length - before);
  }

  checkText({ length }: string): void {
    if (length > RUN_LIMITS.characters) throw new RunawayError(TEXT_TOO_LONG);
    if (length > CHARACTERS_PER_TURN) this.spend(length / CHARACTERS_PER_TURN);
  }

  #makeRound(): void {
    this.#untilRound = ROUND;
    this.checkEntities();
    if (this.countWaiting() > RUN_LIMITS.waiting)
      throw new RunawayError(`over ${limitOf("waiting")} threads and timers are waiting, which is the limit`);
    this.#hasGrownBy ??= this.#gauge?.();
    if (this.#hasGrownBy?.(RUN_LIMITS.megabytes))
      throw new RunawayError(`what the scripts keep has grown by over ${limitOf("megabytes")} MB, which is the limit`);
  }
}

const TEXT_TOO_LONG = `this text would have over ${limitOf("characters")} characters, which is the limit`;

/** What to tell the author, if a failure is that of a runaway. JavaScript's own limits may come first. */
export function runawayMessage(failure: unknown): string | undefined {
  if (failure instanceof RunawayError) return failure.message;
  if (!(failure instanceof RangeError)) return undefined;
  if (failure.message.includes("stack")) return "this recursion never ends";
  return failure.message.includes("string length") ? TEXT_TOO_LONG : undefined;
}
