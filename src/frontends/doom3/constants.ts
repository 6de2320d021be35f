import { convert, literal, variable } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { Comments } from "../../ir/statements.js";
import type { VariableSymbol } from "../../ir/symbols.js";
import { BOOL, FLOAT } from "../../ir/types.js";
import type { Context } from "./context.js";
import { CONSTANT_VALUES, constantKey, fold } from "./folding.js";
import { TRUTH_MACROS, type Macro } from "./macros.js";
import type { Node } from "./syntax.js";

// Macros are expanded as text, so that they mean what they do in the game. Where an expansion turns out to be a whole
// constant expression, its name is put back.

export function declareConstant(
  { program, module }: Context,
  macro: Macro,
  value: Expression,
  comments?: Comments,
): VariableSymbol {
  const { name, stock } = macro;
  const key = stock ? `stock ${name}` : `${macro.span.start} ${name} ${constantKey(value)}`;
  const symbol = module.intern<VariableSymbol>(key, {
    kind: "variable",
    name,
    type: value.type,
    storage: "global",
    module: module.id,
    constant: true,
  });
  CONSTANT_VALUES.set(symbol, value);
  const declaration = { kind: "variable", symbol, value, span: value.span, comments } as const;
  if (stock) module.supply({ ...declaration, private: true });
  else module.add(declaration, name);
  if (!stock) program.constants.set(macro, symbol);
  return symbol;
}

/** The constant that the author wrote for `value`, or else `value`. */
export function withConstantName(context: Context, node: Node, value: Expression): Expression {
  const { program, segment, module, routine } = context;
  const macro = segment.macroAt(node.start, node.end);
  if (!macro) return value;
  const truth = TRUTH_MACROS.get(macro.name);
  if (truth !== undefined)
    return fold(value) === Number(truth) ? convert(literal(truth, BOOL, value.span), FLOAT) : value;
  const symbol =
    macro.stock && value.kind === "literal" ? declareConstant(context, macro, value) : program.constants.get(macro);
  if (!symbol) return value;
  const named = variable(symbol, value.span);
  // A file that includes this one has not finished loading when this one does.
  const isReady =
    routine || symbol.module === module.id || (program.scriptOf(symbol.module)?.left ?? 0) < (module.script.left ?? 0);
  return isReady && constantKey(named) === constantKey(value) ? named : value;
}
