import { stockParent } from "../../../engines/unreal/ancestry.js";
import { didYouMean, nearest } from "../../../source/suggest.js";
import { lastName } from "../syntax/literals.js";
import type { Node } from "../syntax/parse.js";
import { spanIn, type ClassEntity } from "./entities.js";
import type { Program } from "./program.js";

/** `KFPawn` and `TMale3` are no misspellings of `Pawn` and `TMale1`. */
function isVariation(name: string, other: string): boolean {
  const [stem, otherStem] = [name, other].map((text) => text.toLowerCase().replace(/\d/g, ""));
  return stem === otherStem || stem?.[0] !== otherStem?.[0];
}

/** Tells a name that is wrong from one whose source was not given. Only `check` asks. */
export class Completeness {
  readonly #program: Program;
  readonly #slips = new Map<string, string | undefined>();
  readonly #real = new Map<string, boolean>();
  #missingParents: ReadonlySet<string> | undefined;

  constructor(program: Program) {
    this.#program = program;
  }

  /** Whether this missing parent is a mistake, and no sign of another game. */
  isMistakenParent(name: string): boolean {
    if (!this.#program.isStrict || this.#isStock(name)) return false;
    return this.#parents().has(name.toLowerCase()) && (this.#isComplete() || this.#hasOnlySlips());
  }

  /** Reports a class or type that no source declares, if one would have to. */
  refuses(user: ClassEntity, path: string, node: Node, what: "class" | "type"): boolean {
    const { isStrict, sources, diagnostics, inputs } = this.#program;
    const name = lastName(path);
    if (!isStrict || user.origin !== "input" || !/^\w+$/.test(name) || !this.#isComplete() || this.#isStock(name))
      return false;
    const [holder = ""] = path.split(".");
    const isElsewhere = (): boolean => this.#mayBeReal(name) || (holder !== name && !sources.hasPackage(holder));
    if (!this.#meant(name) && isElsewhere()) return false;
    const members = user.outline?.syntax?.members ?? [];
    const isInDefaults = members.some(
      (member) => member.kind === "defaults" && member.node.start <= node.start && node.end <= member.node.end,
    );
    const declaration = new RegExp(String.raw`\b(?:class|struct|enum)\b[\w\s]*\b${name}\b`, "i");
    const mayBeLost = ({ outline, source }: ClassEntity): boolean =>
      (outline?.syntax?.file.damaged ?? true) && declaration.test(source?.read()?.text ?? "");
    if (isInDefaults || inputs.some(mayBeLost)) return false;
    const types = what === "type" ? this.#program.types.namesFor(user) : [];
    const advice =
      didYouMean(name, [...types, ...sources.names()]) || "; if another package has it, name that with --base";
    diagnostics.error("unknown-type", spanIn(user, node), `there is no ${what} ${name}${advice}`);
    return true;
  }

  /** The game's own scripts are there, and all that the inputs extend, but for slips and one stray at most. */
  #isComplete(): boolean {
    const { sources } = this.#program;
    if (!sources.core() || sources.variant === "vengeance") return false;
    const strays = [...this.#parents()].filter((name) => !this.#meant(name));
    return strays.length <= 1 && !strays.some((name) => this.#isStock(name) || this.#mayBeReal(name));
  }

  /** A game's own classes name those that only its C++ declares. A name that a mod repeats is another package's. */
  #mayBeReal(name: string): boolean {
    const { inputs } = this.#program.sources;
    const key = name.toLowerCase();
    if (!this.#real.has(key)) {
      // Any edit may change the answer.
      this.#program.journal.abandon();
      const word = new RegExp(String.raw`\b${key}\b`, "gi");
      const mentions = (): string[] =>
        inputs.flatMap(
          (input) =>
            input
              .read()
              ?.text.replace(/\/\/.*/g, "")
              .match(word) ?? [],
        );
      this.#real.set(key, inputs.some((input) => /^(?:object|actor)$/i.test(input.name)) || mentions().length > 1);
    }
    return this.#real.get(key) ?? true;
  }

  #hasOnlySlips(): boolean {
    return [...this.#parents()].every((name) => this.#isStock(name) || this.#meant(name));
  }

  #meant(name: string): string | undefined {
    if (!this.#slips.has(name)) {
      const others = this.#program.sources.names().filter((other) => !isVariation(name, other));
      this.#slips.set(name, this.#isStock(name) ? undefined : nearest(name, others));
    }
    return this.#slips.get(name);
  }

  #isStock(name: string): boolean {
    return /^\w+$/.test(name) && stockParent(this.#program.dialect, name) !== undefined;
  }

  /** The missing ones, in lower case. */
  #parents(): ReadonlySet<string> {
    if (this.#missingParents) return this.#missingParents;
    const { inputs, sources } = this.#program;
    const own = new Set(inputs.map(({ name }) => name.toLowerCase()));
    const named = inputs
      .flatMap(({ outline }) => outline?.syntax?.parent ?? [])
      .map((path) => lastName(path).toLowerCase());
    return (this.#missingParents = new Set(named.filter((name) => !own.has(name) && !sources.find(name))));
  }
}
