import type { Grammar } from "ohm-js";
import { firstSet } from "./characters.js";
import { functionName, RuleWriter } from "./rule-writer.js";
import { RuleSet } from "./rules.js";

export interface GeneratedParser {
  readonly code: string;
  readonly declarations: string;
}

// A parse that fails is run again with `probing` set, so that the usual one keeps no account of its failures.
const PRELUDE = `// Generated from the grammar by \`npm run build\`.
const NONE = Object.freeze([]);
let text = "", c = 0, stack = [], top = 0, comments = new Map();
let skippedFrom = -1, skippedTo = -1;
let probing = false, hush = 0, furthest = 0, expected = [];

function table(bits) { return Uint8Array.from(bits, Number); }
function node(rule, start, end, children) { return { rule, start, end, children }; }
function reduce(rule, start, end, first) {
  stack[first] = node(rule, start, end, first === top ? NONE : stack.slice(first, top));
  top = first + 1;
}
function miss(p, what) {
  if (hush > 0 || p < furthest) return;
  if (p > furthest) { furthest = p; expected = []; }
  expected.push(what);
}
function describe(start, known, what) {
  if (hush === 0 && furthest === start) expected.length = known;
  miss(start, what);
}
function run(rule, from) {
  stack = []; top = hush = 0; skippedFrom = -1; furthest = from; expected = [];
  const matched = rule(skip(from));
  if (matched < 0) return false;
  const end = skip(matched);
  if (end < text.length) miss(end, "end of input");
  return end === text.length;
}
function commentRanges() {
  let covered = 0;
  const ranges = [];
  for (const [start, end] of [...comments].sort((a, b) => a[0] - b[0])) {
    if (start >= covered) ranges.push({ start, end: (covered = end) });
  }
  return ranges;
}

export function parse(input, rule = firstRule, from = 0) {
  text = input; comments = new Map(); probing = false;
  // Emptying the stack lets the tree go once it has been read.
  if (run(rules[rule], from)) return { ok: true, tree: stack.splice(0)[0], comments: commentRanges() };
  probing = true;
  run(rules[rule], from);
  return { ok: false, offset: furthest, expected: [...new Set(expected)] };
}
`;

/** Turns a grammar into a recursive-descent parser with no memo table, as the text of an ES module. */
export function generateParser(grammar: Grammar): GeneratedParser {
  const rules = new RuleSet(grammar);
  const declared = Object.keys(grammar.rules).filter((name) => grammar.rules[name]?.formals.length === 0);
  const starts = declared.map((name) => rules.get(name)).filter((rule) => rule.syntactic);
  const spaces = rules.get("spaces");
  const writer = new RuleWriter();
  const skip = `function skip(p) {
  if (!${writer.lookup(firstSet(spaces.body).set)}) return p;
  if (p !== skippedFrom) { skippedTo = ${functionName(spaces)}(p); skippedFrom = p; }
  return skippedTo;
}`;
  const functions = rules.all().map((rule) => writer.rule(rule));
  const index = `const rules = { ${starts.map((rule) => `${rule.name}: ${functionName(rule)}`).join(", ")} };`;
  const firstRule = `const firstRule = "${starts[0]?.name}";`;
  const shown = rules.all().filter((rule) => rule.shape !== "none");
  return {
    code: [PRELUDE, ...writer.tables(), skip, ...functions, index, firstRule].join("\n"),
    declarations: `import type { ParseResult } from "../syntax-tree.js";
export type Rule = ${shown.map(({ name }) => `"${name}"`).join(" | ")};
export type StartRule = ${starts.map(({ name }) => `"${name}"`).join(" | ")};
/** Matches \`input\` from offset \`from\` to its end against \`rule\`, by default the grammar's first. */
export function parse(input: string, rule?: StartRule, from?: number): ParseResult<Rule>;
`,
  };
}
