import { call, zeroOf } from "../ir/build.js";
import type { Module } from "../ir/declarations.js";
import type { Expression } from "../ir/expressions.js";
import type { VariableSymbol } from "../ir/symbols.js";
import { eachExpression } from "../ir/traverse.js";
import { FLOAT, VOID, type Type } from "../ir/types.js";
import { textOf, type Span } from "../source/source-file.js";
import { concept } from "./concepts.js";
import type { Category, Ledger } from "./ledger.js";
import { admits, type Methods } from "./methods.js";
import { takes, type RecipeTable } from "./recipes/table.js";
import type { Setting } from "./setting.js";
import { placeholder, sequence } from "./values.js";

export interface RaiseRequest {
  /** The script to port. What it uses of the other modules comes along. */
  readonly module: Module;
  readonly modules: readonly Module[];
  /** How many characters of the other modules the target has room for. Calls of the rest are left to do by hand. */
  readonly room?: number | undefined;
  readonly dialect: string;
  readonly ledger: Ledger;
  /** The level or scenario that it stands in; absent when the script is only being outlined. */
  readonly setting: Setting | undefined;
  /** What the target can do; absent when the script is only being outlined. */
  readonly methods: Methods | undefined;
  /** The user's own meanings, which win over the engine's. */
  readonly mappings: RecipeTable | undefined;
}

/** Makes an argument, once it is known what type is wanted of it. */
export type Argument = (wanted: Type) => Expression;

/** The part of raising that turns an engine's calls into rules and concepts, and keeps the account of how well that went. */
export abstract class CallRaiser {
  readonly request: RaiseRequest;
  /** The values of globals that nothing assigns, for the guards of rules. */
  readonly constants = new Map<VariableSymbol, Expression>();
  readonly #tables: readonly RecipeTable[];

  constructor(request: RaiseRequest, tables: readonly RecipeTable[]) {
    this.request = request;
    this.#tables = request.mappings ? [request.mappings, ...tables] : tables;
  }

  abstract expression(node: Expression, wanted?: Type): Expression;
  abstract as(node: Expression, type: Type): Expression;

  /** An engine call, by the first rule of that name which fits it and which the target can do. */
  call(
    name: string,
    args: readonly (Expression | Argument)[],
    span: Span,
    otherwise: Type,
    category: Category = "call",
  ): Expression {
    const { ledger, methods } = this.request;
    const make = (index: number, type: Type): Expression => {
      const argument = args[index];
      if (!argument) return zeroOf(type, span);
      if (typeof argument === "function") return argument(type);
      return type === VOID ? this.expression(argument, VOID) : this.as(argument, type);
    };
    const peek = (index: number): Expression => {
      const argument = args[index];
      return argument && typeof argument !== "function" ? this.constantOf(argument) : make(index, FLOAT);
    };
    const rules = this.#tables.flatMap((table) => table.rules(name)).filter((rule) => takes(rule, args.length));
    const fitting = rules.filter(
      (rule) =>
        !rule.guard ||
        admits(
          rule,
          args.map((_, index) => peek(index)),
          this.constants,
        ),
    );
    // A guard that holds picks out a special case, which a more general rule would get wrong.
    const special = fitting.findLastIndex(({ guard }) => guard);
    const rule = fitting
      .slice(0, special < 0 ? undefined : special + 1)
      .find((each) => !methods || methods.caveatsOf(each));
    if (!rule) {
      const reason =
        fitting.length > 0
          ? `${methods?.target.title} has nothing like \`${name}\``
          : `\`${name}\` has no engine-neutral meaning yet${rules.length > 0 ? " with these arguments" : ""}`;
      return this.manual(
        span,
        reason,
        otherwise,
        args.map((_, index) => make(index, VOID)),
        category,
        name,
      );
    }
    const isMapped = this.request.mappings?.rules(name).includes(rule);
    const untested = isMapped ? ["it means what the mapping file says, which no test has checked"] : [];
    ledger.carry(span, category, name, untested);
    const { parameters } = rule.symbol;
    const used = new Set<VariableSymbol>();
    eachExpression(rule.body, (node) => node.kind === "variable" && used.add(node.symbol));
    // What the rule ignores need not have the right type, but still has to run.
    const given = parameters.map((parameter, index) =>
      used.has(parameter) ? make(index, parameter.type) : sequence(make(index, VOID), zeroOf(parameter.type, span)),
    );
    return sequence(
      ...args.slice(parameters.length).map((_, index) => make(parameters.length + index, VOID)),
      call(rule.symbol, given, span),
    );
  }

  /** The node as a guard sees it. A subclass looks through its engine's named constants here. */
  protected constantOf(node: Expression): Expression {
    return node;
  }

  /** One concept, on arguments that have been raised. */
  use(name: string, args: readonly Expression[], span: Span, category: Category = "language", what = name): Expression {
    const { ledger, methods } = this.request;
    const node = concept(name, args, span);
    const caveats = methods ? methods.caveatsOfConcept(name, args) : [];
    if (!caveats)
      return this.manual(
        span,
        `${methods?.target.title} has nothing like \`${what}\``,
        node.type,
        args,
        category,
        what,
      );
    if (category !== "language" || caveats.length > 0) ledger.carry(span, category, what);
    return node;
  }

  manual(
    span: Span,
    reason: string,
    type: Type = VOID,
    operands: readonly Expression[] = [],
    category: Category = "language",
    what = excerpt(span),
  ): Expression {
    this.request.ledger.note(span, category, what, "manual", reason);
    return placeholder(reason, operands, type, span);
  }
}

export function excerpt(span: Span): string {
  const text = textOf(span).replace(/\s+/g, " ");
  return text.length > 40 ? `${text.slice(0, 37)}...` : text;
}
