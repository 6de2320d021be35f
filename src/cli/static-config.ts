// Reads the settings out of a configuration file without running it, since it may have come with a downloaded mod.
import { createRequire } from "node:module";
import { basename, extname } from "node:path";
import type { ParserOptions } from "prettier";
import { decode } from "../source/decode.js";
import { LIMITS } from "../source/limits.js";
import { readUpTo } from "./file-system.js";

/** Only running the file would tell its settings. */
export class ComputedConfig extends Error {}

/** The parts of Babel's tree that are read here. */
interface Syntax {
  readonly type: string;
  readonly name?: string;
  readonly value?: unknown;
  readonly computed?: boolean;
  readonly key?: Syntax;
  readonly id?: Syntax;
  readonly init?: Syntax;
  readonly left?: Syntax;
  readonly right?: Syntax;
  readonly local?: Syntax;
  readonly source?: Syntax;
  readonly callee?: Syntax;
  readonly argument?: Syntax;
  readonly expression?: Syntax;
  readonly declaration?: Syntax;
  readonly arguments?: readonly Syntax[];
  readonly elements?: readonly Syntax[];
  readonly properties?: readonly Syntax[];
  readonly specifiers?: readonly Syntax[];
  readonly declarations?: readonly Syntax[];
  readonly start: number;
  readonly end: number;
}

/** Of files and values that are followed, which ends those that go round in a circle. */
const MOST_STEPS = 1500;

export class StaticConfig {
  #steps = 0;

  /** The data in a file. A text in place of settings names a shared configuration, which is read in turn. */
  async read(path: string): Promise<unknown> {
    const value = await this.#valueIn(path, decode(readUpTo(LIMITS.scriptBytes, path)));
    const config = /^package\.(json|yaml)$/.test(basename(path)) ? (value as { prettier?: unknown }).prettier : value;
    return typeof config === "string" ? this.#imported(config, path) : config;
  }

  async #valueIn(path: string, text: string): Promise<unknown> {
    if (/^\.[cm]?[jt]s$/.test(extname(path))) return this.#exported(path, text);
    if (/^\.json5?$/.test(extname(path))) return this.#exported(path, `export default (${text}\n)`);
    return (await import("yaml")).parse(text, { logLevel: "error" });
  }

  async #imported(name: unknown, from: string): Promise<unknown> {
    if (typeof name !== "string" || ++this.#steps > MOST_STEPS) throw new ComputedConfig();
    let path: string;
    try {
      path = createRequire(from).resolve(name);
    } catch {
      throw new ComputedConfig();
    }
    // One of Node's own modules has no path.
    if (path === name && extname(path) === "") throw new ComputedConfig();
    return this.read(path);
  }

  async #exported(path: string, text: string): Promise<unknown> {
    const { parsers } = await import("prettier/plugins/babel");
    const { program } = (await parsers["babel-ts"].parse(text, {} as ParserOptions)) as { program: { body: Syntax[] } };
    const constants = new Map<string | undefined, () => Promise<unknown>>();
    const valueOf = async (node: Syntax | undefined): Promise<unknown> => {
      if (!node || ++this.#steps > MOST_STEPS) throw new ComputedConfig();
      if (/^(String|Numeric|Boolean|Null)Literal$/.test(node.type)) return node.value;
      if (node.type === "Identifier")
        return node.name === "Infinity" ? Infinity : (constants.get(node.name) ?? valueOf)(undefined);
      if (/^TS(As|Satisfies)Expression$/.test(node.type)) return valueOf(node.expression);
      if (node.callee?.name === "require") return this.#imported(await valueOf(node.arguments?.[0]), path);
      if (node.elements) return Promise.all(node.elements.map(valueOf));
      if (!node.properties) throw new ComputedConfig();
      let object = {};
      for (const { key, computed, value, argument } of node.properties) {
        const name = String(key?.name ?? key?.value);
        if (computed) throw new ComputedConfig();
        if (argument) object = { ...object, ...((await valueOf(argument)) as object) };
        else if (name !== "plugins") object = { ...object, [name]: await valueOf(value as Syntax | undefined) };
      }
      return object;
    };

    let exported: Syntax | undefined;
    for (const { type, declarations = [], specifiers = [], source, declaration, expression } of program.body) {
      for (const { id, init } of declarations) constants.set(id?.name, () => valueOf(init));
      for (const { local } of specifiers.filter((specifier) => specifier.type === "ImportDefaultSpecifier"))
        constants.set(local?.name, () => this.#imported(source?.value, path));
      if (type === "ExportDefaultDeclaration") exported = declaration;
      if (!expression?.left) continue;
      if (text.slice(expression.left.start, expression.left.end) !== "module.exports") throw new ComputedConfig();
      exported = expression.right;
    }
    return valueOf(exported);
  }
}
