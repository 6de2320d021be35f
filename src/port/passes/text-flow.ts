import type { Expression } from "../../ir/expressions.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, eachStatement, eachSubexpression, operandsOf } from "../../ir/traverse.js";
import type { Type } from "../../ir/types.js";
import type { Script } from "../script.js";
import { calleeOf } from "./call-graph.js";

/** Where text can be: in a variable, in a function's result, or in a literal. */
export type Holder = VariableSymbol | FunctionSymbol | Expression;

export function holdsText(type: Type): boolean {
  return (type.kind === "array" ? type.element : type).kind === "string";
}

export function comparesText(node: Expression): boolean {
  return node.kind === "binary" && /^(equal|notEqual)$/.test(node.operator) && holdsText(node.left.type);
}

/** Sorts a script's text into groups, such that text is only ever assigned and compared within one. */
export class TextFlow {
  readonly #parents = new Map<Holder, Holder>();
  readonly #compared = new Set<Holder>();
  /** These may hold text that the script does not spell out, or that the engine has to read. */
  readonly #open = new Set<Holder>();

  constructor({ variables, functions, handlers }: Script) {
    const open: Holder[] = handlers.flatMap(({ symbol }) => symbol.parameters);
    const compared: Holder[] = [];
    const flow = (holder: Holder, value: Expression | undefined): void => {
      if (value && holdsText(value.type)) this.#join(holder, holderOf(value));
    };
    const visit = (node: Expression): void => {
      const [operands, callee] = [operandsOf(node), calleeOf(node)];
      if (node.kind === "array") operands.forEach((element) => flow(node, element));
      else if (node.kind === "conditional") [node.then, node.otherwise].forEach((branch) => flow(node, branch));
      else if (node.kind === "assign") flow(holderOf(node.target), node.value);
      else if (callee && "arguments" in node)
        callee.parameters.forEach((own, index) => flow(own, node.arguments[index]));
      else if (node.kind === "binary" && comparesText(node)) {
        flow(holderOf(node.left), node.right);
        compared.push(holderOf(node.left));
      } else if (node.kind === "intrinsic" && node.intrinsic.host) open.push(node, ...operands.map(holderOf));
      else if (node.kind !== "literal" && holderOf(node) === node) open.push(node);
    };
    for (const { symbol, value, fromLevel, asset } of variables) {
      if (fromLevel || asset) open.push(symbol);
      flow(symbol, value);
      if (value) eachSubexpression(value, visit);
    }
    for (const { symbol, body } of functions) {
      eachExpression(body, visit);
      eachStatement(body, (node) => {
        if (node.kind === "return") flow(symbol, node.value);
        if (node.kind === "declare") flow(node.symbol, node.value);
      });
    }
    for (const holder of open) this.#open.add(this.#groupOf(holder));
    for (const holder of compared) this.#compared.add(this.#groupOf(holder));
  }

  get isComparing(): boolean {
    return this.#compared.size > 0;
  }

  /** Whether its group is compared, and only ever holds literals. */
  isEnumerable(holder: Holder): boolean {
    const group = this.#groupOf(holder);
    return this.#compared.has(group) && !this.#open.has(group);
  }

  #groupOf(holder: Holder): Holder {
    const parent = this.#parents.get(holder);
    if (!parent) return holder;
    const group = this.#groupOf(parent);
    this.#parents.set(holder, group);
    return group;
  }

  #join(a: Holder, b: Holder): void {
    const [first, second] = [this.#groupOf(a), this.#groupOf(b)];
    if (first !== second) this.#parents.set(second, first);
  }
}

export function holderOf(node: Expression): Holder {
  if (node.kind === "variable" || node.kind === "call") return node.symbol;
  const inner = node.kind === "element" ? node.array : node.kind === "assign" ? node.target : undefined;
  const last = inner ?? (node.kind === "sequence" ? node.elements.at(-1) : undefined);
  return last ? holderOf(last) : node;
}
