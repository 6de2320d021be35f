import type { Expression, IntrinsicUse } from "../../src/ir/expressions.js";
import { eachExpression } from "../../src/ir/traverse.js";
import { conceptOf } from "../../src/port/concepts.js";
import { EntityFlow } from "../../src/port/entity-flow.js";
import type { Script } from "../../src/port/script.js";
import type { Role } from "../../src/port/setting.js";
import { ValueFlow } from "../../src/port/value-flow.js";

/** What a script in concepts does, and to which entities. */
export class Survey {
  readonly script: Script;
  readonly #flow: EntityFlow | undefined;
  readonly #values: ValueFlow;
  readonly #uses = new Map<string, IntrinsicUse[]>();

  constructor(script: Script) {
    this.script = script;
    this.#flow = script.cast && new EntityFlow(script, script.cast.setting);
    this.#values = new ValueFlow(script);
    for (const { body } of script.functions)
      eachExpression(body, (node) => {
        const name = conceptOf(node)?.name;
        if (!name || node.kind !== "intrinsic") return;
        if (!this.#uses.get(name)?.push(node)) this.#uses.set(name, [node]);
      });
  }

  usesOf(...concepts: readonly string[]): IntrinsicUse[] {
    return concepts.flatMap((name) => this.#uses.get(name) ?? []);
  }

  uses(...concepts: readonly string[]): boolean {
    return concepts.some((name) => this.#uses.has(name));
  }

  /** The roles that an entity may be, and where else it may come from. */
  rolesOf(entity: Expression | undefined): (Role | string)[] {
    const candidates = entity && this.#flow ? [...this.#flow.of(entity)] : ["unknown"];
    return candidates.map((each) =>
      typeof each === "string" ? each : (this.script.cast?.roles.get(each) ?? "unknown"),
    );
  }

  /** The constants that a text may be a copy of. */
  textsOf(text: Expression): string[] {
    const literals = this.#values.ancestry(text).flatMap((node) => (node.kind === "literal" ? String(node.value) : []));
    return [...new Set(literals)].filter(Boolean);
  }
}
