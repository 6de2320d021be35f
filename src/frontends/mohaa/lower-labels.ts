import { MISSING_LABEL, NEXT_ARGUMENT, PASS_ARGUMENTS } from "../../engines/mohaa/intrinsics.js";
import { assign, evaluate, literal, local, use, variable } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { Statement, SwitchCase } from "../../ir/statements.js";
import type { Label, VariableSymbol } from "../../ir/symbols.js";
import { DYNAMIC, STRING } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import { constantText, labelName, type CommandTerm, type LabelNode } from "./ast.js";
import { asText, nil, type TermLowering } from "./lower-terms.js";

/** A label in the IR. Whoever comes to it first puts the arguments in `parameters`. */
export interface Mark {
  readonly node: LabelNode;
  readonly label: Label;
  readonly parameters: readonly VariableSymbol[];
  /** Passes on those of the arguments that belong in a field. */
  readonly copies: readonly Statement[];
}

/** Labels, their parameters, and the jumps to them. */
export class Labels {
  readonly #terms: TermLowering;
  readonly #ofFile: ReadonlyMap<string, LabelNode>;
  readonly #marks = new Map<LabelNode, Mark>();

  constructor(terms: TermLowering, ofFile: ReadonlyMap<string, LabelNode>) {
    this.#terms = terms;
    this.#ofFile = ofFile;
  }

  markOf(node: LabelNode): Mark {
    const known = this.#marks.get(node);
    if (known) return known;
    const copies: Statement[] = [];
    const places = this.#terms.values(node.parameters);
    const parameters = places.map((place, index) => {
      const isRepeated = (symbol: VariableSymbol): boolean =>
        places.slice(0, index).some((other) => other.kind === "variable" && other.symbol === symbol);
      if (place.kind === "variable" && !isRepeated(place.symbol)) return place.symbol;
      const term = node.parameters[index];
      const symbol = local(term?.kind === "field" ? term.name : "argument", DYNAMIC);
      copies.push(evaluate(assign(place, variable(symbol, place.span))));
      return symbol;
    });
    const mark = { node, label: { name: labelName(node) }, parameters, copies };
    this.#marks.set(node, mark);
    return mark;
  }

  /** Fills a label's parameters from the arguments that the thread has left. */
  takeArguments({ parameters }: Mark, span: Span): Statement[] {
    return parameters.map((symbol) => evaluate(assign(variable(symbol, span), use(NEXT_ARGUMENT, [], span))));
  }

  goto({ args: [name, ...rest], span }: CommandTerm): Statement[] {
    const steps: Expression[] = [];
    const known = constantText(name);
    const target = known === undefined ? undefined : this.#ofFile.get(known);
    let subject = name ? this.#terms.value(name) : nil(span);
    if (known === undefined) subject = this.#terms.keep(subject, "label", steps);
    // An argument may read a parameter that an earlier one replaces.
    const args = this.#terms
      .values(rest)
      .map((value) => (target && rest.length === 1 ? value : this.#terms.keep(value, "argument", steps)));
    const before = steps.map(evaluate);
    if (target) return [...before, ...this.#jump(this.markOf(target), args, span)];
    const missing = evaluate(use(MISSING_LABEL, [subject], span));
    if (known !== undefined) return [...before, missing];
    const cases = [...this.#ofFile].map(([text, node]): SwitchCase => ({
      value: literal(text, STRING, span),
      body: this.#jump(this.markOf(node), args, span),
      span,
    }));
    return [...before, { kind: "switch", label: { name: "goto" }, subject: asText(subject), cases, span }, missing];
  }

  #jump(mark: Mark, args: readonly Expression[], span: Span): Statement[] {
    const jump: Statement = { kind: "goto", target: mark.label, span };
    const passed = mark.parameters.map((symbol, index) => assign(variable(symbol, span), args[index] ?? nil(span)));
    const spare = args.slice(passed.length);
    return [...passed.map(evaluate), ...(spare.length > 0 ? [evaluate(use(PASS_ARGUMENTS, spare, span))] : []), jump];
  }
}
