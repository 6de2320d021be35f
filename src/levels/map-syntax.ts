import { inUnits, WORLD_UNITS, type Triple, type Units } from "../engines/units.js";
import { LIMITS } from "../source/limits.js";
import { withoutExtension } from "../source/paths.js";
import { Refusal } from "../source/refusal.js";
import type { SourceFile, Span } from "../source/source-file.js";
import { cross, length, normalize, scale, subtract, tripleOf } from "./geometry.js";
import type { Level } from "./level.js";
import { planeThrough, type Plane } from "./solids.js";

// The syntax that the `.map` files of Quake 3's descendants share, and the entity text of their compiled levels.

export interface Brush {
  /** In metres, and measured as the file measures them: from the world or from the entity. */
  readonly planes: readonly Plane[];
  /** The rest of each side's line, which starts with its material. */
  readonly sides: readonly string[];
  readonly span: Span;
}

export interface MapEntity {
  /** By lower-cased name. One that starts with `#` or `$` names a script's variable, and keeps its case. */
  readonly keys: Map<string, string>;
  readonly brushes: Brush[];
  readonly span: Span;
}

const TOKEN = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"[^"\n]*"?|[{}()]|[^\s{}()"]+/g;
const BRUSH_FORMS = /^brushDef\d?$/i;

class MapReader {
  readonly #file: SourceFile;
  readonly #units: Units;
  readonly #pattern = new RegExp(TOKEN);
  #token = "";
  #start = 0;

  constructor(file: SourceFile, units: Units) {
    this.#file = file;
    this.#units = units;
    this.#next();
  }

  entities(): MapEntity[] {
    if (/^version$/i.test(this.#token)) for (let words = 0; words < 2; words++) this.#next();
    const entities: MapEntity[] = [];
    while (this.#token !== "") {
      if (entities.length === LIMITS.levelEntities) this.#fail(`a level may have ${LIMITS.levelEntities} entities`);
      entities.push(this.#entity());
    }
    if (entities.length === 0) this.#fail("this level has no entities, not even a worldspawn");
    return entities;
  }

  #entity(): MapEntity {
    const entity: MapEntity = { keys: new Map(), brushes: [], span: this.#span() };
    this.#expect("{");
    while (!this.#closes(entity.span, "entity")) {
      if (this.#token === "{") entity.brushes.push(...this.#primitive());
      else entity.keys.set(this.#key(), this.#quoted("the key's value"));
    }
    return entity;
  }

  #key(): string {
    const key = this.#quoted("a key in quotes, or a brush");
    return /^[#$]/.test(key) ? key : key.toLowerCase();
  }

  /** A patch or a terrain gives no brush. */
  #primitive(): Brush[] {
    const span = this.#span();
    this.#next();
    if (this.#token === "(") return [this.#brush(span)];
    if (this.#token.startsWith('"')) throw new Refusal("level", span, "the entity before this one is never closed");
    const isBrush = BRUSH_FORMS.test(this.#next());
    const brushes: Brush[] = [];
    if (isBrush) {
      this.#expect("{");
      brushes.push(this.#brush(span));
    }
    for (let depth = 1; depth > 0;) {
      if (this.#closes(span, "brush")) depth--;
      else if (this.#next() === "{") depth++;
    }
    return brushes;
  }

  #brush(span: Span): Brush {
    const [planes, sides]: [Plane[], string[]] = [[], []];
    while (!this.#closes(span, "brush")) {
      // An editor's own keys may stand before the sides.
      while (this.#token.startsWith('"')) this.#next();
      if (planes.length === LIMITS.brushSides) this.#fail(`a brush may have ${LIMITS.brushSides} sides`);
      planes.push(this.#plane());
      sides.push(this.#restOfSide());
    }
    return { planes, sides, span };
  }

  /** Either its equation, or three of its points, clockwise from outside. */
  #plane(): Plane {
    const first = this.#numbers();
    const [, , , offset] = first;
    if (offset !== undefined) {
      const size = length(tripleOf(first)) || 1;
      const normal = inUnits(scale(tripleOf(first), 1 / size), "direction", this.#units, WORLD_UNITS);
      return { normal, distance: (-offset / size) * this.#units.metresPerUnit };
    }
    const point = (numbers: number[]): Triple => inUnits(tripleOf(numbers), "position", this.#units, WORLD_UNITS);
    const [a, b, c] = [point(first), point(this.#numbers()), point(this.#numbers())];
    return planeThrough(a, normalize(cross(subtract(c, a), subtract(b, a))));
  }

  #numbers(): number[] {
    this.#expect("(");
    const numbers: number[] = [];
    while (numbers.length < 3 || this.#token !== ")") {
      if (this.#token === "" || !Number.isFinite(Number(this.#token))) this.#unexpected("a number");
      numbers.push(Number(this.#next()));
    }
    this.#next();
    return numbers;
  }

  /** Passes over the texture's matrix. */
  #restOfSide(): string {
    for (let depth = 0; this.#token !== "" && (depth > 0 || this.#token === "("); this.#next())
      depth += Number(this.#token === "(") - Number(this.#token === ")");
    const words: string[] = [];
    while (!["", "(", "}"].includes(this.#token)) words.push(this.#next().replaceAll('"', ""));
    return words.join(" ");
  }

  #quoted(wanted: string): string {
    if (!this.#token.startsWith('"')) this.#unexpected(wanted);
    if (!/^".*"$/.test(this.#token)) this.#fail("this quote is never closed");
    return this.#next().slice(1, -1);
  }

  #closes(opening: Span, what: string): boolean {
    if (this.#token === "")
      throw new Refusal("level", opening, `this ${what} is never closed; the file may be cut short`);
    return this.#token === "}" && Boolean(this.#next());
  }

  #expect(token: string): void {
    if (this.#token !== token) this.#unexpected(`\`${token}\``);
    this.#next();
  }

  /** Gives the token that it passes. */
  #next(): string {
    const passed = this.#token;
    const { text } = this.#file;
    let found: RegExpExecArray | null;
    do found = this.#start < text.length ? this.#pattern.exec(text) : null;
    while (found && /^\/[/*]/.test(found[0]));
    [this.#token, this.#start] = found ? [found[0], found.index] : ["", text.length];
    return passed;
  }

  #span(): Span {
    return this.#file.span(this.#start, this.#start + this.#token.length);
  }

  #unexpected(wanted: string): never {
    this.#fail(
      `expected ${wanted}, and found ${this.#token ? `\`${this.#token.slice(0, 30)}\`` : "the end of the file"}`,
    );
  }

  #fail(message: string): never {
    throw new Refusal("level", this.#span(), message);
  }
}

export function readMapEntities(file: SourceFile, units: Units): MapEntity[] {
  return new MapReader(file, units).entities();
}

/** A key such as `"origin" "0 64 8"`. What is missing or no number is 0. */
export function vectorKey(text = ""): Triple {
  return tripleOf(
    text
      .trim()
      .split(/\s+/)
      .map((word) => Number.parseFloat(word) || 0),
  );
}

/** A map runs the script of its own name, which may use any other. */
export function namesakeFirst<Script extends { readonly path: string }>(
  { path }: Level,
  scripts: readonly Script[],
): Script[] {
  const foldersFromEnd = (of: string): string[] => withoutExtension(of).toLowerCase().split(/[/\\]/).reverse();
  const own = foldersFromEnd(path);
  const likeness = (script: Script): number =>
    [...foldersFromEnd(script.path), ""].findIndex((part, at) => part !== own[at]);
  const [best] = scripts.toSorted((a, b) => likeness(b) - likeness(a));
  return best ? [best, ...scripts.filter((script) => script !== best)] : [];
}
