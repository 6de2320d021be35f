import { MOHAA_UNITS } from "../../engines/mohaa/units.js";
import type { Triple } from "../../engines/units.js";
import { decode } from "../../source/decode.js";
import { LIMITS } from "../../source/limits.js";
import { Refusal } from "../../source/refusal.js";
import { lineOf, SourceFile } from "../../source/source-file.js";
import { scale, tripleOf } from "../geometry.js";
import type { LevelSource } from "../level.js";
import { readMapEntities, type MapEntity } from "../map-syntax.js";
import type { Box, Hull, Plane } from "../solids.js";
import type { Compiled, Contents } from "./entities.js";

const SIGNATURES = ["2015", "EALA"];
const [OLDEST, NEWEST] = [17, 21];
/** Up to this version, a lump of fogs stands before the models. */
const LAST_WITH_FOGS = 18;
const DIRECTORY = 12;
const HEADER_BYTES = DIRECTORY + 28 * 8;

/** Each lump's number, and the bytes of one of its records. */
const LUMPS = {
  shaders: [0, 140],
  planes: [1, 16],
  sides: [11, 12],
  brushes: [12, 12],
  models: [13, 40],
  entities: [14, 1],
} as const;
type LumpName = keyof typeof LUMPS;

interface Lump {
  readonly title: string;
  readonly start: number;
  readonly count: number;
}

const CONTENTS_IN_SHADER = 68;
const BRUSHES_IN_MODEL = 32;
const SOLID_OR_FENCE = 0x2001;
/** A compiled brush starts with the sides of its box: low x, high x, low y and so on. */
const BOX_SIDES = 6;

class BspReader {
  readonly #source: LevelSource;
  readonly #view: DataView;
  readonly #version: number;
  readonly #lumps = new Map<LumpName, Lump>();
  readonly #planes = new Map<number, Plane>();

  constructor(source: LevelSource) {
    const { bytes } = source;
    this.#source = source;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    if (!SIGNATURES.includes(String.fromCharCode(...bytes.subarray(0, 4))))
      this.#fail(0, `this is no level of MOHAA's, which starts with ${SIGNATURES.join(" or ")}`);
    if (bytes.length < HEADER_BYTES) this.#fail(bytes.length, "the file ends within its header");
    this.#version = this.#int(4);
    if (this.#version < OLDEST || this.#version > NEWEST)
      this.#fail(4, `the version is ${this.#version}, and the games read ${OLDEST} to ${NEWEST}`);
  }

  contents(): Contents {
    const entities = this.#entities().map(({ keys }): Compiled => {
      const [, model] = /^\*(\d+)$/.exec(keys.get("model") ?? "") ?? [];
      return { keys, box: model === undefined ? undefined : this.#box(Number(model)), span: this.#source.file.span(0) };
    });
    return { entities, walls: this.#walls() };
  }

  #entities(): MapEntity[] {
    const { title, start, count } = this.#lump("entities");
    const bytes = this.#source.bytes.subarray(start, start + count);
    const text = decode(bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes);
    try {
      const entities = readMapEntities(new SourceFile(this.#source.path, text), MOHAA_UNITS);
      const [first] = entities;
      if (first && first.keys.get("classname")?.toLowerCase() !== "worldspawn")
        throw new Refusal("level", first.span, "a level's first entity must be its worldspawn");
      return entities;
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure;
      return this.#fail(start + failure.span.start, `in line ${lineOf(failure.span)} of ${title}, ${failure.message}`);
    }
  }

  #box(model: number): Box {
    const at = this.#record("models", model, this.#lump("entities").start);
    return { min: this.#place(at), max: this.#place(at + 12) };
  }

  /** The solid brushes of the first model, which is the world. */
  #walls(): Hull[] {
    const at = this.#record("models", 0, this.#lump("models").start) + BRUSHES_IN_MODEL;
    const [first, count] = [this.#int(at), this.#int(at + 4)];
    if (count > LIMITS.levelEntities) this.#fail(at + 4, `a level may have ${LIMITS.levelEntities} brushes`);
    return Array.from({ length: count }, (_, index) => this.#record("brushes", first + index, at))
      .filter((brush) => this.#int(this.#follow("shaders", brush + 8) + CONTENTS_IN_SHADER) & SOLID_OR_FENCE)
      .map((brush) => this.#hull(brush));
  }

  #hull(brush: number): Hull {
    const [first, count] = [this.#int(brush), this.#int(brush + 4)];
    if (count < BOX_SIDES || count > LIMITS.brushSides)
      this.#fail(brush + 4, `a brush has ${count} sides, and may have ${BOX_SIDES} to ${LIMITS.brushSides}`);
    const planes = Array.from({ length: count }, (_, side) =>
      this.#plane(this.#follow("planes", this.#record("sides", first + side, brush))),
    );
    const corner = (...sides: number[]): Triple => tripleOf(sides.map((side) => planes[side]?.distance ?? 0));
    return { planes, bounds: { min: scale(corner(0, 2, 4), -1), max: corner(1, 3, 5) } };
  }

  #plane(at: number): Plane {
    const plane = this.#planes.get(at) ?? {
      normal: this.#vector(at),
      distance: this.#float(at + 12) * MOHAA_UNITS.metresPerUnit,
    };
    this.#planes.set(at, plane);
    return plane;
  }

  #lump(name: LumpName): Lump {
    const known = this.#lumps.get(name);
    if (known) return known;
    const [usual, recordBytes] = LUMPS[name];
    const number = usual + Number(this.#version <= LAST_WITH_FOGS && usual >= LUMPS.models[0]);
    const [entry, title] = [DIRECTORY + 8 * number, `lump ${number} (${name})`];
    const [start, bytes, size] = [this.#int(entry), this.#int(entry + 4), this.#view.byteLength];
    if (start < 0 || bytes < 0 || start + bytes > size)
      this.#fail(entry, `${title} is said to lie from ${start} to ${start + bytes}, and the file has ${size} bytes`);
    if (bytes % recordBytes !== 0) this.#fail(entry + 4, `${title} has ${bytes} bytes, and a record ${recordBytes}`);
    const lump = { title, start, count: bytes / recordBytes };
    this.#lumps.set(name, lump);
    return lump;
  }

  /** Where a record starts. `from` is the place that refers to it. */
  #record(name: LumpName, index: number, from: number): number {
    const { title, start, count } = this.#lump(name);
    if (index < 0 || index >= count) this.#fail(from, `record ${index} of ${title} is wanted, and it has ${count}`);
    return start + index * LUMPS[name][1];
  }

  #follow(name: LumpName, reference: number): number {
    return this.#record(name, this.#int(reference), reference);
  }

  #int(at: number): number {
    return this.#view.getInt32(at, true);
  }

  #float(at: number): number {
    const value = this.#view.getFloat32(at, true);
    return Number.isFinite(value) ? value : this.#fail(at, `a coordinate is ${value}`);
  }

  #vector(at: number): Triple {
    return tripleOf([0, 4, 8].map((offset) => this.#float(at + offset)));
  }

  #place(at: number): Triple {
    return scale(this.#vector(at), MOHAA_UNITS.metresPerUnit);
  }

  #fail(at: number, message: string): never {
    throw new Refusal("level", this.#source.file.span(0), `at byte ${at}: ${message}`);
  }
}

export function readBsp(source: LevelSource): Contents {
  return new BspReader(source).contents();
}
