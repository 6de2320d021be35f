import { GENERIC, OBJECTS } from "../../../engines/unreal/intrinsics.js";
import { evaluate, literal, use, variable } from "../../../ir/build.js";
import type { Setup } from "../../../ir/declarations.js";
import type { Expression } from "../../../ir/expressions.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { BOOL, STRING } from "../../../ir/types.js";
import { childOf } from "../../../parse/syntax-tree.js";
import type { Span } from "../../../source/source-file.js";
import type { ClassEntity } from "../model/entities.js";
import type { Node } from "../syntax/parse.js";
import { lowerCondition } from "./expressions.js";
import { Scope, type Session } from "./scope.js";

type Entries = Readonly<Record<string, Expression | undefined>>;

/** Modifiers that the TypeScript declaration says already. */
const SAID = new Set(["static", "coerce", "latent", "iterator"]);

function record(entries: Entries | Map<string, Expression | undefined>, span: Span): Expression | undefined {
  const present: { key: string; value: Expression }[] = [];
  for (const [key, value] of entries instanceof Map ? entries : Object.entries(entries))
    if (value) present.push({ key, value });
  return present.length > 0 ? { kind: "record", entries: present, type: GENERIC, span } : undefined;
}

function list(elements: readonly Expression[], span: Span): Expression | undefined {
  return elements.length > 0 ? { kind: "array", elements, type: { kind: "array", element: GENERIC }, span } : undefined;
}

function texts(words: readonly string[], span: Span): Expression | undefined {
  return list(
    words.map((word) => literal(word, STRING, span)),
    span,
  );
}

/** What a class says of itself that does not change how it runs here: its modifiers, replication and `#exec` lines. */
export function describeClass(session: Session, owner: ClassEntity, span: Span): Setup {
  const { program } = session;
  const scope = new Scope(session, owner);
  const syntax = owner.origin === "builtIn" ? undefined : program.outline(owner).syntax;
  const modifiersOf = (kind: "variable" | "function"): Expression | undefined => {
    const entries = new Map<string, Expression | undefined>();
    for (const [member, { symbol }] of syntax ? program.members(owner).declared : []) {
      if (member.kind !== kind) continue;
      const words = member.modifiers.filter((word) => !SAID.has(word));
      if (member.kind === "variable" && member.editable) words.unshift("editable");
      entries.set(symbol.name, texts(words, span));
    }
    return record(entries, span);
  };
  const blocks = (kind: "replication" | "directive"): Node[] =>
    (syntax?.members ?? []).flatMap((member) => (member.kind === kind ? member.node : []));
  const text = (value: string | undefined): Expression | undefined =>
    value ? literal(value, STRING, span) : undefined;
  const description = record(
    {
      name: text(owner.name),
      package: text(owner.packageName),
      dialect: program.lineage(owner).length === 1 ? text(program.dialect) : undefined,
      within: text(syntax?.within),
      implements: texts(
        program.interfacesOf(owner).map(({ name }) => name),
        span,
      ),
      modifiers: texts(syntax?.modifiers ?? [], span),
      directives: texts(
        blocks("directive").map((node) => scope.text(node).trim()),
        span,
      ),
      variables: modifiersOf("variable"),
      functions: modifiersOf("function"),
      replication: list(
        blocks("replication").flatMap(({ children }) =>
          children.flatMap((rule) => replicationRule(session, owner, rule)),
        ),
        span,
      ),
    },
    span,
  );
  const self: Expression = { kind: "self", type: { kind: "class", symbol: owner.symbol, present: true }, span };
  return {
    kind: "setup",
    body: [evaluate(use(OBJECTS.describe, [self, ...(description ? [description] : [])], span))],
    span,
  };
}

function replicationRule(session: Session, owner: ClassEntity, rule: Node): Expression[] {
  const { program } = session;
  const span = new Scope(session, owner).span(rule);
  const self: VariableSymbol = {
    kind: "variable",
    name: "self",
    type: { kind: "object", symbol: owner.symbol, present: true },
    storage: "parameter",
  };
  const scope = new Scope(session, owner, { self: variable(self, span) });
  const reliability = childOf(rule, "reliability");
  const [test = rule, ...names] = rule.children.slice(reliability ? 1 : 0);
  const value = scope.attempt(
    () => lowerCondition(scope, test),
    () => literal(false, BOOL, span),
  );
  const members = names.map((node) => {
    const key = scope.text(node).toLowerCase();
    const member = program.member(owner, "fields", key) ?? program.member(owner, "functions", key);
    if (!member && !owner.outline?.syntax?.file.damaged)
      program.strictly(
        "unknown-name",
        scope.span(node),
        `${owner.name} has nothing named ${scope.text(node)} to replicate`,
      );
    else if (member && member.owner !== owner)
      program.strictly("unknown-name", scope.span(node), `only ${member.owner.name} can replicate ${scope.text(node)}`);
    return member?.symbol.name ?? scope.text(node);
  });
  const when: Expression = {
    kind: "lambda",
    parameters: [self],
    body: [{ kind: "return", value, span }],
    type: { kind: "function", parameters: [self.type], result: BOOL },
    span,
  };
  const reliable = literal(!reliability || scope.text(reliability).toLowerCase() === "reliable", BOOL, span);
  return [record({ reliable, when, members: texts(members, span) }, span) ?? when];
}
