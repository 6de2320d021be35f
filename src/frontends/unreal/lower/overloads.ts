import { OBJECTS } from "../../../engines/unreal/intrinsics.js";
import { evaluate, variable } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { VOID, type Type } from "../../../ir/types.js";
import { Refusal } from "../../../source/refusal.js";
import type { Span } from "../../../source/source-file.js";
import type { ClassEntity, FunctionEntity } from "../model/entities.js";
import type { Node } from "../syntax/parse.js";
import { lowerArguments, type Arguments } from "./arguments.js";
import { infer } from "./callees.js";
import { callWith } from "./calls.js";
import { Cost, costOf } from "./conversions.js";
import { lower } from "./expressions.js";
import { isGuess } from "./guesses.js";
import { useAs, type Scope } from "./scope.js";

// The overloaded functions and the constructors of SWAT 4 and Tribes: Vengeance.

/** Of the functions that share a name with `entity`, the one that the arguments suit best. */
export function chooseOverload(
  scope: Scope,
  entity: FunctionEntity,
  args: Arguments<Node>,
  span: Span,
): FunctionEntity {
  if (!entity.modifiers.includes("overloaded")) return entity;
  const { program } = scope;
  const prefix = `${entity.name.toLowerCase()}(`;
  const candidates = program
    .lineage(entity.owner)
    .flatMap((one) =>
      [...program.members(one).functions].flatMap(([key, found]) => (key.startsWith(prefix) ? found : [])),
    )
    .filter(({ parameters }) => parameters.length >= args.length)
    .filter(({ parameters }) => parameters.slice(args.length).every(({ symbol }) => symbol.optional));
  const priceOf = ({ parameters }: FunctionEntity): number =>
    parameters.reduce((sum, { symbol: { type }, coerce }, index) => {
      const node = args[index];
      const value = node && lower(scope, node, { type, weak: true });
      const unfit = value && isGuess(scope, value) ? Cost.coerce : Infinity;
      return sum + (value ? (costOf(scope, value, type, coerce) ?? unfit) : 0);
    }, 0);
  const prices = candidates.map((candidate) => (candidates.length > 1 ? priceOf(candidate) : 0));
  const best = candidates[prices.indexOf(Math.min(...prices))];
  if (best) return best;
  const name = `${entity.name}_${args.length}`;
  if (program.inference.isOpen(entity.owner))
    return program.member(entity.owner, "functions", name.toLowerCase()) ?? infer(scope, entity.owner, { name, span });
  throw new Refusal("argument-count", span, `no ${entity.name} of ${entity.owner.name} takes ${args.length} arguments`);
}

/** The constructor that `new` calls, if the class has any. */
export function constructorOf(
  scope: Scope,
  made: ClassEntity,
  args: Arguments<Node>,
  span: Span,
): FunctionEntity | undefined {
  const { program } = scope;
  const found = program.member(made, "functions", "construct");
  if (found?.modifiers.includes("overloaded")) {
    const hasPlain = program.member(made, "functions", "construct()") !== undefined;
    return args.length > 0 || hasPlain ? chooseOverload(scope, found, args, span) : undefined;
  }
  if (args.length === 0) return undefined;
  if (program.inference.isOpen(made) && !found?.syntax) return found ?? infer(scope, made, { name: "construct", span });
  throw new Refusal("constructor", span, `${made.name} has no constructor, so \`new\` takes no arguments after it`);
}

export function constructed(
  scope: Scope,
  object: Expression,
  entity: FunctionEntity,
  args: Arguments<Node>,
): Expression {
  const { span } = object;
  const made = scope.program.classOf(object.type) ?? entity.owner;
  let name = "made";
  while (scope.locals.has(name)) name += "_";
  const type: Type = { kind: "object", symbol: made.symbol, present: true };
  const parameter: VariableSymbol = { kind: "variable", name, type, storage: "parameter" };
  const values = lowerArguments(scope, entity, args, span);
  const body = [evaluate(callWith(scope, entity, values, span, { receiver: variable(parameter, span) }))];
  const construct: Expression = {
    kind: "lambda",
    parameters: [parameter],
    body,
    type: { kind: "function", parameters: [type], result: VOID },
    span,
  };
  return useAs(object.type, OBJECTS.constructed, [object, construct], span);
}
