import type { Expression } from "../ir/expressions.js";
import type { FunctionSymbol } from "../ir/symbols.js";
import { eachExpression, eachStatement } from "../ir/traverse.js";
import { calleesOf } from "./passes/call-graph.js";
import { nativeOf } from "./recipes/rule.js";
import type { Script, ScriptFunction } from "./script.js";
import type { PortedFile } from "./target.js";

/** How a target writes the file of helpers that its ports share. */
export interface HelperFormat {
  /** Ports name it from the root of the output, and not from their own folder. */
  readonly isAtRoot?: boolean;
  /** Matches each helper with its comment. The first group is its name. */
  readonly definition: RegExp;
  /** These match a helper's name alone: within the file, and in a port. */
  readonly nameInFile: RegExp;
  readonly nameInPort: RegExp;
  fileOf(definitions: readonly string[]): string;
}

/** A port's own part of that file. */
export interface PortedHelpers extends PortedFile {
  readonly helpers: HelperFormat;
}

/**
 * The helpers that can stand in a file of their own, each after those that it uses. They touch no global, since each
 * port has its own, no template that `isPortsOwn`, and nothing that is left to do by hand.
 */
export function sharedHelpers(script: Script, isPortsOwn: (template: string) => boolean): Set<ScriptFunction> {
  const shared = new Set<ScriptFunction>();
  const owners = new Map(script.functions.map((owner) => [owner.symbol, owner]));
  // Whatever is met again while it is being looked at is in a circle of calls, and stays with the port.
  const seen = new Set<FunctionSymbol>(script.handlers.map(({ symbol }) => symbol));
  const isTied = (node: Expression): boolean =>
    node.kind === "variable" ? node.symbol.storage === "global" : isPortsOwn(nativeOf(node)?.template ?? "");
  const visit = (owner: ScriptFunction | undefined): boolean => {
    if (!owner?.isHelper) return false;
    if (seen.has(owner.symbol)) return shared.has(owner);
    seen.add(owner.symbol);
    let isFree = [...calleesOf(owner, ["call", "functionValue"])].every(
      (callee) => callee === owner.symbol || visit(owners.get(callee)),
    );
    eachExpression(owner.body, (node) => (isFree &&= !isTied(node)));
    eachStatement(owner.body, (node) => (isFree &&= !node.comments?.leading?.some((line) => line.startsWith("TODO"))));
    if (isFree) shared.add(owner);
    return isFree;
  };
  if (!script.standsAlone) script.functions.forEach(visit);
  return shared;
}

const TEXT_OR_COMMENT = /("(?:\\.|[^"\\\n])*"|\/\/.*)/;

function renamed(code: string, name: RegExp, names: ReadonlyMap<string, string>): string {
  if (names.size === 0) return code;
  return code.replace(
    new RegExp(`${TEXT_OR_COMMENT.source}|${name.source}`, "gm"),
    (whole, skipped: string | undefined) => skipped ?? names.get(whole) ?? whole,
  );
}

/** The helpers of several ports. One that is in it never changes, so a port that was written earlier goes on working. */
export class HelperFile {
  readonly #format: HelperFormat;
  readonly #helpers = new Map<string, string>();

  constructor(format: HelperFormat) {
    this.#format = format;
  }

  get text(): string {
    return this.#format.fileOf([...this.#helpers.values()]);
  }

  /** Whether each name in the file is new here, or means the same. */
  agreesWith(file: string): boolean {
    return [...this.#definitionsIn(file)].every(([name, code]) => (this.#helpers.get(name) ?? code) === code);
  }

  #definitionsIn(file: string): Map<string, string> {
    return new Map([...file.matchAll(this.#format.definition)].map(([code, name = ""]) => [name, code]));
  }

  /**
   * Takes in the helpers of a file, and gives what mends the code that uses them: where the name of one already means
   * something else, as it does for another scale or origin, it gets a number.
   */
  add(file: string): (port: string) => string {
    const { nameInFile, nameInPort } = this.#format;
    const own = this.#definitionsIn(file);
    const names = new Map<string, string>();
    for (const [name, code] of own) {
      const fits = (wanted: string): boolean =>
        this.#helpers.has(wanted)
          ? this.#helpers.get(wanted) === renamed(code, nameInFile, names)
          : wanted === name || !own.has(wanted);
      for (let number = 2; !fits(names.get(name) ?? name); number++) names.set(name, `${name}_${number}`);
      this.#helpers.set(names.get(name) ?? name, renamed(code, nameInFile, names));
    }
    return (port) => renamed(port, nameInPort, names);
  }
}
