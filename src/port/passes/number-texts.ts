import { binary, call, literal, variable, when } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import { identifier } from "../../ir/names.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { mapExpressions, mapOperands, rewriteStatements } from "../../ir/traverse.js";
import { INT, STRING, type Type } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import type { Script, ScriptFunction, ScriptVariable } from "../script.js";
import { calleeOf } from "./call-graph.js";
import { newGlobal } from "./locals.js";
import { comparesText, holderOf, holdsText, TextFlow, type Holder } from "./text-flow.js";

const LONGEST_NAME = 16;

/** For a target that cannot compare text: where a script compares texts that it spells out itself, numbers stand for them. */
export function numberTexts(script: Script): Script {
  const flow = new TextFlow(script);
  return flow.isComparing ? new Numbering(flow).of(script) : script;
}

class Numbering {
  readonly #flow: TextFlow;
  readonly #variables = new Map<VariableSymbol, VariableSymbol>();
  readonly #functions = new Map<FunctionSymbol, FunctionSymbol>();
  /** The empty text is not among them. It is 0, which variables start from. */
  readonly #constants = new Map<string, ScriptVariable>();
  readonly #number: VariableSymbol = { kind: "variable", name: "number", type: INT, storage: "parameter" };
  readonly #speller: FunctionSymbol = {
    kind: "function",
    name: "textOf",
    parameters: [this.#number],
    result: STRING,
    storage: "global",
  };

  constructor(flow: TextFlow) {
    this.#flow = flow;
  }

  of(script: Script): Script {
    const variables = script.variables.map((node) => ({
      ...node,
      symbol: this.#variable(node.symbol),
      value: node.value && this.#rewrite(node.value, true),
    }));
    const functions = script.functions.map((owner) => ({
      ...owner,
      symbol: this.#function(owner.symbol),
      body: rewriteStatements(owner.body, (node) => {
        const done = mapExpressions(node, (part) => this.#rewrite(part));
        return done.kind === "declare" ? { ...done, symbol: this.#variable(done.symbol) } : done;
      }),
    }));
    const handlers = script.handlers.map((handler) => ({ ...handler, symbol: this.#function(handler.symbol) }));
    return {
      ...script,
      variables: [...this.#constants.values(), ...variables],
      functions: [...functions, ...functions.slice(0, 1).map(({ span }) => this.#spelling(span))],
      handlers,
    };
  }

  #typeOf(holder: Holder, type: Type): Type {
    if (!holdsText(type) || !this.#flow.isEnumerable(holder)) return type;
    return type.kind === "array" ? { ...type, element: INT } : INT;
  }

  #variable(symbol: VariableSymbol): VariableSymbol {
    const type = this.#typeOf(symbol, symbol.type);
    const changed = this.#variables.get(symbol) ?? (type === symbol.type ? symbol : { ...symbol, type });
    this.#variables.set(symbol, changed);
    return changed;
  }

  #function(symbol: FunctionSymbol): FunctionSymbol {
    const known = this.#functions.get(symbol);
    if (known) return known;
    const [parameters, result] = [
      symbol.parameters.map((own) => this.#variable(own)),
      this.#typeOf(symbol, symbol.result),
    ];
    const isSame = result === symbol.result && parameters.every((own, index) => own === symbol.parameters[index]);
    const changed = isSame ? symbol : { ...symbol, parameters, result };
    this.#functions.set(symbol, changed);
    return changed;
  }

  /** A global's first value has to be a plain number. */
  #rewrite(node: Expression, isInitial = false): Expression {
    const type = this.#typeOf(holderOf(node), node.type);
    if (node.kind === "literal")
      return type === node.type ? node : this.#constant(String(node.value), node.span, isInitial);
    if (node.kind === "variable") return variable(this.#variable(node.symbol), node.span);
    if (node.kind === "functionValue") return { ...node, symbol: this.#function(node.symbol) };
    const needsText = !calleeOf(node) && !comparesText(node) && /^(intrinsic|binary|convert)$/.test(node.kind);
    const done = mapOperands(node, (operand) => {
      const value = this.#rewrite(operand, isInitial);
      return needsText && value.type.kind !== operand.type.kind ? call(this.#speller, [value], value.span) : value;
    });
    return done.kind === "call" ? { ...done, symbol: this.#function(done.symbol), type } : { ...done, type };
  }

  #constant(text: string, span: Span, isPlain: boolean): Expression {
    if (text === "") return literal(0, INT, span);
    const constant = this.#constants.get(text) ?? {
      ...newGlobal(`${identifier(text.slice(0, LONGEST_NAME))}Text`, INT, span, `stands for ${JSON.stringify(text)}`),
      value: literal(this.#constants.size + 1, INT, span),
    };
    this.#constants.set(text, constant);
    return (isPlain && constant.value) || variable(constant.symbol, span);
  }

  #spelling(span: Span): ScriptFunction {
    const give = (text: string): Statement => ({ kind: "return", value: literal(text, STRING, span), span });
    const cases = [...this.#constants].map(([text, { symbol }]) =>
      when(binary("equal", variable(this.#number, span), variable(symbol, span)), [give(text)]),
    );
    return { kind: "function", symbol: this.#speller, body: [...cases, give("")], span };
  }
}
