import { BEYOND_ASCII, exactSet, firstSet, includes, type Characters } from "./characters.js";
import type { Pattern, Rule } from "./rules.js";

interface Context {
  /** The statement that gives up on the pattern. */
  readonly fail: string;
  /** Inside a syntactic rule: applications add nodes, and failures count towards the error message. */
  readonly builds: boolean;
  readonly skipsSpace: boolean;
}

/**
 * Writes each rule as a function from a position `p` to the position after the match, or -1.
 * The names that the code uses without declaring are those of `PRELUDE` in generate.ts.
 */
export class RuleWriter {
  readonly #tables = new Map<Characters, string>();
  #unique = 0;

  rule(rule: Rule): string {
    const { syntactic, description } = rule;
    const context = { fail: "break body;", builds: syntactic, skipsSpace: syntactic };
    const describes = syntactic && description !== undefined;
    return `function ${functionName(rule)}(start) {
  let p = start;
  ${syntactic ? "const first = top;" : ""}
  ${describes ? "const known = furthest === start ? expected.length : 0;" : ""}
  body: {
    ${this.#pattern(rule.body, context)}
    ${finish(rule)}
    return p;
  }
  ${describes ? `if (probing) describe(start, known, ${JSON.stringify(description)});` : ""}
  return -1;
}`;
  }

  /** A test of the character at `p`. At the end of the text it answers as for a character beyond ASCII. */
  lookup(set: Characters): string {
    const name = this.#tables.get(set) ?? `set${this.#tables.size}`;
    this.#tables.set(set, name);
    return `(${name}[(c = text.charCodeAt(p)) < ${BEYOND_ASCII} ? c : ${BEYOND_ASCII}] === 1)`;
  }

  tables(): string[] {
    return [...this.#tables].map(([set, name]) => {
      const bits = Array.from({ length: BEYOND_ASCII + 1 }, (_, code) => Number(includes(set, code)));
      return `const ${name} = table("${bits.join("")}");`;
    });
  }

  #pattern(pattern: Pattern, context: Context): string {
    const set = context.builds ? undefined : exactSet(pattern);
    if (set !== undefined && !includes(set, BEYOND_ASCII)) return `if (!${this.lookup(set)}) ${context.fail} p++;`;
    switch (pattern.kind) {
      case "sequence":
        return pattern.parts.map((part) => this.#pattern(part, context)).join("\n");
      case "lexical":
        return this.#pattern(pattern.part, { ...context, skipsSpace: false });
      case "choice": {
        const done = `choice${this.#unique++}`;
        const tries = pattern.parts.map((part) => this.#attempt(part, context, `break ${done};`));
        return `${done}: {\n${tries.join("\n")}\n${context.fail}\n}`;
      }
      case "optional": {
        const done = `optional${this.#unique++}`;
        return `${done}: ${this.#attempt(pattern.part, context, `break ${done};`)}`;
      }
      case "plus":
        return `${this.#pattern(pattern.part, context)}\n${this.#repeat(pattern.part, context)}`;
      case "star":
        return this.#repeat(pattern.part, context);
      case "not":
      case "lookahead": {
        const found = `found${this.#unique++}`;
        const look = this.#attempt(pattern.part, context, `${found} = true;`);
        const hushed = context.builds && pattern.kind === "not" ? `hush++; ${look} hush--;` : look;
        return `let ${found} = false; ${hushed} if (${pattern.kind === "not" ? "" : "!"}${found}) ${context.fail}`;
      }
      default:
        return (context.skipsSpace ? "p = skip(p); " : "") + this.#terminal(pattern, context);
    }
  }

  #repeat(part: Pattern, context: Context): string {
    const set = context.builds ? undefined : exactSet(part);
    if (set !== undefined) return `while (p < text.length && ${this.lookup(set)}) p++;`;
    const loop = `loop${this.#unique++}`;
    return `${loop}: for (;;) { ${this.#attempt(part, context, `continue ${loop};`)} break; }`;
  }

  /** Tries `pattern`, then runs `onMatch`; unless that jumps away, the position and the nodes are put back. */
  #attempt(pattern: Pattern, context: Context, onMatch: string): string {
    const label = `attempt${this.#unique++}`;
    const code = this.#pattern(pattern, { ...context, fail: `break ${label};` });
    const [save, restore] = context.builds ? [", nodes = top", " top = nodes;"] : ["", ""];
    return `{ const from = p${save}; ${label}: { ${code} ${onMatch} } p = from;${restore} }`;
  }

  #terminal(pattern: Pattern, context: Context): string {
    const wanted = context.builds ? expectation(pattern) : undefined;
    const fail = wanted ? `{ if (probing) miss(p, ${JSON.stringify(wanted)}); ${context.fail} }` : context.fail;
    switch (pattern.kind) {
      case "any":
        return `if (p >= text.length) ${fail} p += text.codePointAt(p) > 0xffff ? 2 : 1;`;
      case "end":
        return `if (p < text.length) ${fail}`;
      case "range":
        return `if (!((c = text.charCodeAt(p)) >= ${pattern.from} && c <= ${pattern.to})) ${fail} p++;`;
      case "category":
        return `if (!${String(pattern.test)}.test(text.charAt(p))) ${fail} p++;`;
      case "text":
      case "anyCase": {
        const differences = pattern.text.split("").map((character, index) => {
          const fold = pattern.kind === "anyCase" && /[a-z]/.test(character) ? " | 32" : "";
          return `(text.charCodeAt(p + ${index})${fold}) !== ${character.charCodeAt(0)}`;
        });
        return `if (${differences.join(" || ") || "false"}) ${fail} p += ${pattern.text.length};`;
      }
      case "apply": {
        const { set, canBeEmpty } = firstSet(pattern);
        const { rule } = pattern;
        // Most rules are ruled out by one character. A probe enters them anyway, to learn what they expect.
        const guard = canBeEmpty ? "" : `(!${this.lookup(set)}${rule.syntactic ? " && !probing" : ""}) || `;
        const token =
          context.builds && rule.shape === "token" ? `stack[top++] = node("${rule.name}", p, c, NONE);` : "";
        return `if (${guard}(c = ${functionName(rule)}(p)) < 0) ${fail} ${token} p = c;`;
      }
      default:
        throw new Error(`${pattern.kind} is no terminal`);
    }
  }
}

export function functionName(rule: Rule): string {
  return `${rule.name}_${rule.id}`;
}

function finish(rule: Rule): string {
  if (rule.name === "comment") return "comments.set(start, p);";
  const reduce = `reduce("${rule.name}", start, p, first);`;
  if (rule.shape === "node") return reduce;
  if (rule.shape !== "collapsing") return "";
  return `if (top !== first + 1 || stack[first].start !== start || stack[first].end !== p) ${reduce}`;
}

/** How an error message names a token. */
function expectation(pattern: Pattern): string | undefined {
  if (pattern.kind === "text") return `\`${pattern.text}\``;
  if (pattern.kind !== "apply" || pattern.rule.syntactic) return undefined;
  const { rule } = pattern;
  const [argument] = rule.arguments;
  return argument ? expectation(argument) : (rule.description ?? expectation(rule.body));
}
