import type { Expression } from "../ir/expressions.js";
import { awaitOf } from "./awaits/await.js";
import { conceptOf, TO_DO } from "./concepts.js";
import type { Script } from "./script.js";
import type { Fixture, Setting } from "./setting.js";
import { copiedParts, holderOf, ValueFlow, type Holder } from "./value-flow.js";
import { numberIn } from "./values.js";

/**
 * What an entity may be: a fixture, or else where it comes from. That is the name of a concept such as `spawn` or
 * `zoneOf`, `event` for the other entity of one, `manual` for the result of what is left to do by hand, or `unknown`.
 */
export type Candidate = Fixture | string;

const ANY_TEXT = ".*";
const ANY_NUMBER = "-?[0-9.]+";
/** A name that could be anything finds every entity of a level, unless that has more than this. */
const MOST_BY_ANY_NAME = 40;

function isLeftToDo(node: Expression): boolean {
  const mark = node.kind === "sequence" && node.elements.at(-1)?.kind === "literal" ? node.elements.at(-2) : undefined;
  return mark?.kind === "intrinsic" && mark.intrinsic === TO_DO;
}

/** Tells which entities each expression of a script may be. */
export class EntityFlow {
  readonly #values: ValueFlow;
  readonly #setting: Setting;
  readonly #bound: ReadonlyMap<Holder | undefined, Fixture | undefined>;
  readonly #known = new WeakMap<Expression | Holder, ReadonlySet<Candidate>>();
  /** The answers that are being worked out, each with whether it has turned out to depend on itself. */
  readonly #open = new Map<ReadonlySet<Candidate>, boolean>();
  readonly #sought: (Expression | Holder)[] = [];

  constructor(script: Script, setting: Setting) {
    this.#values = new ValueFlow(script);
    this.#setting = setting;
    this.#bound = new Map(script.variables.map(({ symbol, fixture }) => [symbol, fixture]));
  }

  /** Empty if it can only be none. */
  of(start: Expression): ReadonlySet<Candidate> {
    const key = holderOf(start) ?? start;
    const known = this.#known.get(start) ?? this.#known.get(key);
    if (known && this.#open.has(known)) this.#open.set(known, true);
    if (known) return known;
    const [found, sources, first] = [new Set<Candidate>(), this.#values.ancestry(start), this.#sought.push(key)];
    this.#known.set(key, found);
    // A name may be read from an entity that was itself found by that name, as along a chain of waypoints.
    this.#open.set(found, false);
    for (let size = -1; size < 0 || (this.#open.get(found) && size < found.size);) {
      size = found.size;
      for (const unfinished of this.#sought.splice(first)) this.#known.delete(unfinished);
      for (const node of sources) this.#own(node).forEach((candidate) => found.add(candidate));
    }
    this.#open.delete(found);
    return found;
  }

  /** Says that an expression made since stands for one of the script's. */
  inherit(made: Expression, original: Expression): void {
    this.#known.set(made, this.of(original));
  }

  #own(node: Expression): readonly Candidate[] {
    if (isLeftToDo(node)) return ["manual"];
    if (awaitOf(node)) return ["event"];
    if (node.kind !== "intrinsic")
      return [this.#bound.get(holderOf(node)), this.#values.outsideSource(node)].flatMap((each) => each ?? []);
    const [name = "unknown", [first]] = [conceptOf(node)?.name, node.arguments];
    if (name === "player" || name === "nextPlayer") return [this.#setting.player];
    return name === "findEntity" && first ? this.#named(first) : [name];
  }

  #named(name: Expression): readonly Candidate[] {
    if (name.kind === "literal") return [this.#setting.find(String(name.value)) ?? "findEntity"];
    const [pattern, all] = [this.#pattern(name, 0), this.#setting.all()];
    if (pattern.includes(`(${ANY_TEXT})`) && !/\w/.test(pattern) && all.length > MOST_BY_ANY_NAME)
      return ["findEntity"];
    const matcher = new RegExp(`^${pattern}$`, "i");
    const found = all.filter((fixture) => matcher.test(fixture.name));
    return found.length > 0 ? found : ["findEntity"];
  }

  /** A regular expression for what a text may be. */
  #pattern(text: Expression, depth: number): string {
    const quoted = (value: unknown): string => String(value).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    const isNumber = (node: Expression): boolean => numberIn(node) !== undefined;
    const choices = this.#values.ancestry(text, isNumber).flatMap((node): string[] => {
      if (isNumber(node)) return [ANY_NUMBER];
      if (node.kind === "literal") return [quoted(node.value)];
      if (node.kind === "binary" && node.operator === "concat" && depth < 4)
        return [this.#pattern(node.left, depth + 1) + this.#pattern(node.right, depth + 1)];
      const [owner, key] = node.kind === "intrinsic" && conceptOf(node)?.name === "key" ? node.arguments : [];
      if (owner && key?.kind === "literal")
        return [...this.of(owner)].flatMap((each) =>
          typeof each === "string" ? [] : quoted(each.keys.get(String(key.value)) ?? ""),
        );
      const isCopy = copiedParts(node).length > 0 || (holderOf(node) && !this.#values.outsideSource(node));
      return isCopy && !isLeftToDo(node) ? [] : [ANY_TEXT];
    });
    return `(${choices.includes(ANY_TEXT) ? ANY_TEXT : [...new Set(choices)].join("|")})`;
  }
}
