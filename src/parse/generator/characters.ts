import type { Pattern, Rule } from "./rules.js";

/** One bit for each ASCII character, and one for all the others together. */
export type Characters = bigint;

export const BEYOND_ASCII = 128;
const ALL: Characters = (1n << 129n) - 1n;

export function includes(set: Characters, code: number): boolean {
  return ((set >> BigInt(code)) & 1n) === 1n;
}

function where(test: (code: number) => boolean): Characters {
  let set = 0n;
  for (let code = 0; code <= BEYOND_ASCII; code++) if (test(code)) set |= 1n << BigInt(code);
  return set;
}

function startOf(text: string): Characters {
  return 1n << BigInt(Math.min(text.charCodeAt(0), BEYOND_ASCII));
}

/** The set, when a lexical pattern does nothing but consume one character of a set. */
export function exactSet(pattern: Pattern, depth = 0): Characters | undefined {
  if (depth > 20) return undefined;
  switch (pattern.kind) {
    case "any":
      return ALL;
    case "text":
      return pattern.text.length === 1 && pattern.text < "\x80" ? startOf(pattern.text) : undefined;
    case "range":
      return pattern.to < BEYOND_ASCII ? firstSet(pattern).set : undefined;
    case "apply":
      return pattern.rule.name === "comment" ? undefined : exactSet(pattern.rule.body, depth + 1);
    case "choice":
    case "sequence": {
      const sets = pattern.parts.map((part, index) => {
        if (pattern.kind === "choice" || index === pattern.parts.length - 1) return exactSet(part, depth + 1);
        const excluded = part.kind === "not" ? exactSet(part.part, depth + 1) : undefined;
        return excluded === undefined ? undefined : ALL & ~excluded;
      });
      if (sets.length === 0 || !sets.every((set) => set !== undefined)) return undefined;
      return sets.reduce((a, b) => (pattern.kind === "choice" ? a | b : a & b));
    }
    default:
      return undefined;
  }
}

interface First {
  /** Holds every character that a match can start with, and possibly more. */
  readonly set: Characters;
  readonly canBeEmpty: boolean;
}

const firstOfRule = new WeakMap<Rule, First | "pending">();

export function firstSet(pattern: Pattern): First {
  switch (pattern.kind) {
    case "any":
      return { set: ALL, canBeEmpty: false };
    case "end":
    case "not":
    case "lookahead":
      return { set: 0n, canBeEmpty: true };
    case "text":
    case "anyCase": {
      const { text } = pattern;
      if (text === "") return { set: 0n, canBeEmpty: true };
      return {
        set: startOf(text) | (pattern.kind === "anyCase" ? startOf(text.toUpperCase()) : 0n),
        canBeEmpty: false,
      };
    }
    case "range": {
      const from = Math.min(pattern.from, BEYOND_ASCII);
      return { set: where((code) => code >= from && code <= pattern.to), canBeEmpty: false };
    }
    case "category": {
      const set = where((code) => code === BEYOND_ASCII || pattern.test.test(String.fromCharCode(code)));
      return { set, canBeEmpty: false };
    }
    case "star":
    case "optional":
      return { set: firstSet(pattern.part).set, canBeEmpty: true };
    case "plus":
    case "lexical":
      return firstSet(pattern.part);
    case "choice": {
      const firsts = pattern.parts.map(firstSet);
      return { set: firsts.reduce((all, { set }) => all | set, 0n), canBeEmpty: firsts.some((f) => f.canBeEmpty) };
    }
    case "sequence": {
      let set = 0n;
      for (const part of pattern.parts) {
        const first = firstSet(part);
        set |= first.set;
        if (!first.canBeEmpty) return { set, canBeEmpty: false };
      }
      return { set, canBeEmpty: true };
    }
    case "apply": {
      const known = firstOfRule.get(pattern.rule);
      if (known === "pending") throw new Error(`the rule ${pattern.rule.name} is left-recursive`);
      if (known) return known;
      firstOfRule.set(pattern.rule, "pending");
      const first = firstSet(pattern.rule.body);
      firstOfRule.set(pattern.rule, first);
      return first;
    }
  }
}
