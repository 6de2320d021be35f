import { hasEffects, suspends } from "../../src/ir/effects.js";
import type {
  Aggregate,
  Binary,
  Call,
  Expression,
  IntrinsicUse,
  Lambda,
  Literal,
  NullGuard,
  RecordValue,
} from "../../src/ir/expressions.js";
import type { TypeSymbol, VariableSymbol } from "../../src/ir/symbols.js";
import { isNullable, isNumeric, isText, type Type } from "../../src/ir/types.js";
import { assignment, owner, reference } from "./assignments.js";
import { asserted, at, called, dotted, Level, list, prefix, primary, ternary, type Code } from "./code.js";
import type { ModuleScope } from "./module-scope.js";
import { memberName } from "./names.js";
import { assuming, bare, believed, NO_BELIEFS, type Beliefs } from "./narrowing.js";
import { binary, convert, flag, logic, unary } from "./operators.js";
import { quote } from "./text.js";

export interface FunctionContext {
  /** Locals that are passed by reference, and so live in a `Ref`. */
  readonly boxed: ReadonlySet<VariableSymbol>;
  /** The class whose methods `super` means, where the keyword itself cannot be used. */
  readonly inherited?: TypeSymbol | undefined;
  lambda(node: Lambda): Code;
}

/** Writes the expressions of one function. */
export class ExpressionWriter {
  readonly scope: ModuleScope;
  readonly exactNumbers: boolean;
  beliefs: Beliefs = NO_BELIEFS;
  readonly #context: FunctionContext;
  readonly #locals = new Map<VariableSymbol, string>();
  readonly #claim: (name: string) => string;
  #current: (() => Code) | undefined;

  constructor(scope: ModuleScope, context: FunctionContext) {
    this.scope = scope;
    this.exactNumbers = scope.options.numbers === "exact";
    this.#context = context;
    this.#claim = scope.localScope();
  }

  write(node: Expression): Code {
    if ((node.kind === "unary" || node.kind === "binary" || node.kind === "convert") && node.via) {
      const operands =
        node.kind === "binary" ? [node.left, node.right] : [node.kind === "unary" ? node.operand : node.value];
      return this.write({
        kind: "intrinsic",
        intrinsic: node.via,
        arguments: operands,
        type: node.type,
        span: node.span,
      });
    }
    switch (node.kind) {
      case "literal":
        return this.#literal(node);
      case "vector":
      case "array":
        return this.#aggregate(node);
      case "record":
        return this.#record(node);
      case "self":
        return primary("this");
      case "variable":
        return primary(this.nameOf(node.symbol) + (this.isBoxed(node.symbol) ? ".value" : ""));
      case "member":
      case "call":
      case "intrinsic":
        return this.#withFallback(this.#access(node), node.guard);
      case "component":
        return dotted(this.write(node.vector), node.axis);
      case "element":
        return primary(`${at(Level.primary, this.write(node.array))}[${this.index(node.index).text}]`);
      case "unary":
        return unary(this, node);
      case "binary":
        return binary(this, node);
      case "conditional": {
        const arm = (part: Expression, holds: boolean): Code =>
          this.believing(assuming(this.beliefs, node.condition, holds), () => this.write(part));
        return ternary(this.condition(node.condition), arm(node.then, true), arm(node.otherwise, false));
      }
      case "convert":
        return convert(this, node);
      case "copy":
        return this.helper("copy", this.write(node.value));
      case "assign":
        return assignment(this, node, "value");
      case "current":
        if (!this.#current) throw new Error("`current` outside an assignment");
        return this.#current();
      case "reference":
        return reference(this, node.target);
      case "invoke":
        return awaited(node, called(at(Level.primary, this.write(node.callee)), ...this.#arguments(node.arguments)));
      case "startThread": {
        const { via, context, callee, type, span } = node;
        return this.write({
          kind: "intrinsic",
          intrinsic: via,
          arguments: [...context, callee, ...node.arguments],
          type,
          span,
        });
      }
      case "functionValue": {
        if (!node.receiver) return primary(this.scope.symbol(node.symbol));
        const receiver = this.receiver(node.receiver);
        return called(
          `${dotted(receiver, memberName(node.symbol.name), isNullable(node.receiver.type)).text}.bind`,
          receiver,
        );
      }
      case "typeValue":
        return node.table
          ? dotted(this.write(node.table), memberName(node.symbol.name))
          : primary(this.scope.symbol(node.symbol));
      case "lambda":
        return this.#context.lambda(node);
      case "sequence": {
        const effects = node.elements.slice(0, -1).filter(hasEffects);
        const parts = [
          ...effects.map((part) => this.effect(part)),
          ...node.elements.slice(-1).map((part) => this.write(part)),
        ];
        return parts.length === 1 && parts[0] ? parts[0] : { text: list(parts), level: Level.comma };
      }
    }
  }

  /** An expression that stands alone: an argument, or what is assigned or returned. */
  value(node: Expression): Code {
    const isFlag = node.kind === "convert" && !node.via && node.value.type.kind === "bool" && isNumeric(node.type);
    return isFlag && node.value.kind !== "literal" ? flag(this, node.value) : this.write(node);
  }

  /** An expression whose result nothing uses. */
  effect(node: Expression): Code {
    if (node.kind === "assign") return assignment(this, node, "discarded");
    if (node.kind === "call" || node.kind === "intrinsic") return this.#access(node);
    if (node.kind === "convert" && !node.via) return this.effect(node.value);
    if (node.kind !== "sequence") return this.write(node);
    const parts = node.elements.filter(hasEffects).map((part) => this.effect(part));
    return parts.length > 0 ? { text: list(parts), level: Level.comma } : primary("undefined");
  }

  /** An expression of which only the truth matters. */
  condition(node: Expression): Code {
    if (node.kind === "convert" && !node.via && node.type.kind === "bool") {
      const value = bare(node.value);
      const isTestable =
        isNumeric(value.type) || isText(value.type) || isNullable(value.type) || value.type.kind === "dynamic";
      if (value.kind !== "literal" && isTestable) return this.orUndefined(node.value);
    }
    if (node.kind === "binary" && !node.via && /^(eager)?(and|or)$/i.test(node.operator)) {
      return logic(this, node, (operand) => this.condition(operand));
    }
    return this.orUndefined(node);
  }

  index(node: Expression): Code {
    return node.kind === "assign" ? assignment(this, node, "index") : this.write(node);
  }

  /** What stands before a dot. */
  receiver(node: Expression): Code {
    const code = isNullable(node.type) ? this.orUndefined(node) : this.write(node);
    if (!isNullable(node.type) && node.type.kind !== "object" && node.type.kind !== "class") return code;
    const values = believed(this.beliefs, node);
    // TypeScript narrows no path that starts with an assertion.
    if (!isNullable(node.type) && node.kind === "member" && this.#isAsserted(node.object))
      return asserted(code, this.scope.type(node.type));
    if (!values?.every((value) => value === null)) return code;
    return asserted(
      code,
      (values.length > 0 && !isNullable(node.type) ? "unknown as " : "") + this.scope.type(node.type),
    );
  }

  /** In `a?.b.c` the first `?.` covers the rest, if `b` itself is never null. */
  #isOptional(holder: Expression, guard: NullGuard | undefined): boolean {
    const isCovered = holder.kind === "member" && holder.guard && !isNullable(holder.symbol.type);
    return guard !== undefined && !(isCovered && !believed(this.beliefs, holder));
  }

  #isAsserted(node: Expression): boolean {
    const isBelievedNull = believed(this.beliefs, node)?.every((value) => value === null) ?? false;
    return isBelievedNull || (node.kind === "member" && this.#isAsserted(node.object));
  }

  /** An argument of something that rounds it anyway. */
  unrounded(node: Expression): Code {
    if (node.kind === "literal" && typeof node.value === "number" && node.type.kind === "float") return number(node);
    const onlyRounds = node.kind === "convert" && !node.via && node.type.kind === "float" && isNumeric(node.value.type);
    return onlyRounds ? this.unrounded(node.value) : this.value(node);
  }

  rounded(code: Code): Code {
    return this.exactNumbers ? this.helper("f32", code) : code;
  }

  helper(name: string, ...args: readonly Code[]): Code {
    return called(this.scope.runtime(name), ...args);
  }

  nameOf(symbol: VariableSymbol): string {
    if (symbol.storage === "global") return this.scope.symbol(symbol);
    const name = this.#locals.get(symbol) ?? this.#claim(symbol.name);
    this.#locals.set(symbol, name);
    return name;
  }

  isBoxed(symbol: VariableSymbol): boolean {
    return symbol.byReference ?? (this.#context.boxed.has(symbol) || this.scope.options.sharedGlobals.has(symbol));
  }

  /** A new `Ref` that holds the value. */
  boxed(type: Type, value: Code): Code {
    return called(this.scope.runtime("ref") + this.scope.typeArguments([type]), value);
  }

  believing<T>(beliefs: Beliefs, write: () => T): T {
    const before = this.beliefs;
    this.beliefs = beliefs;
    const result = write();
    this.beliefs = before;
    return result;
  }

  withCurrent(current: () => Code, write: () => Code): Code {
    const outer = this.#current;
    this.#current = current;
    const code = write();
    this.#current = outer;
    return code;
  }

  /** `inPlace` when it is, or leads to, the target of an assignment. `last` is one more argument. */
  intrinsic(node: IntrinsicUse, { inPlace = false, last }: { inPlace?: boolean; last?: () => Code } = {}): Code {
    const { intrinsic, guard } = node;
    const name = (!this.exactNumbers && intrinsic.plainName) || intrinsic.name;
    const [first = "", ...path] = [...(intrinsic.path ?? []), name];
    const [receiver, ...rest] = node.arguments;
    const isMethod = intrinsic.access === "receiver" && receiver !== undefined;
    let callee = primary(isMethod ? "" : this.scope.runtime(first));
    if (isMethod && inPlace) callee = dotted(owner(this, receiver, guard !== undefined), first);
    else if (isMethod) callee = dotted(this.receiver(receiver), first, this.#isOptional(receiver, guard));
    callee = path.reduce((object, part) => dotted(object, part), callee);
    if (intrinsic.property) return callee;

    const args = (isMethod ? rest : node.arguments).map((argument, index) => {
      if (inPlace && index === 0 && !isMethod && (argument.type.kind === "array" || argument.type.kind === "struct")) {
        return owner(this, argument, false);
      }
      if (argument.kind === "assign" && (inPlace || intrinsic.setter)) return this.index(argument);
      if (intrinsic.takesUndefined) return this.orUndefined(argument);
      return intrinsic.host || intrinsic.roundsArguments ? this.unrounded(argument) : this.value(argument);
    });
    while (!last && args.at(-1)?.text === "undefined" && node.arguments.at(-1)?.type.kind !== "dynamic") args.pop();
    const code = awaited(
      node,
      called(callee.text + this.scope.typeArguments(node.typeArguments), ...args, ...(last ? [last()] : [])),
    );
    return intrinsic.unrounded ? this.rounded(code) : code;
  }

  /** The node without its fallback, where `undefined` does as well as that: before `?.`, or in a test. */
  orUndefined(node: Expression): Code {
    if (node.kind !== "member" && node.kind !== "call" && node.kind !== "intrinsic") return this.write(node);
    const fallback = node.guard?.fallback;
    return fallback?.kind === "literal" && !fallback.value ? this.#access(node) : this.write(node);
  }

  #withFallback(code: Code, guard: NullGuard | undefined): Code {
    if (!guard?.fallback) return code;
    return {
      text: `${at(Level.bitOr, code)} ?? ${at(Level.bitOr, this.write(guard.fallback))}`,
      level: Level.coalesce,
    };
  }

  #access(node: Expression & { kind: "member" | "call" | "intrinsic" }): Code {
    if (node.kind === "intrinsic") return this.intrinsic(node);
    if (node.kind === "call") return awaited(node, this.#call(node));
    return dotted(this.receiver(node.object), memberName(node.symbol.name), this.#isOptional(node.object, node.guard));
  }

  #call(node: Call): Code {
    const { symbol, receiver, guard } = node;
    const name = memberName(symbol.name);
    const boundTo = node.boundTo === "super" ? (this.#context.inherited ?? "super") : node.boundTo;
    if (!receiver) return called(this.scope.symbol(symbol), ...this.#arguments(node.arguments, symbol.parameters));
    const object = boundTo === "super" ? primary("super") : this.receiver(receiver);
    const args = this.#arguments(node.arguments, symbol.parameters);
    if (!boundTo || boundTo === "super")
      return called(dotted(object, name, this.#isOptional(receiver, guard)).text, ...args);
    const holder = this.scope.symbol(boundTo) + (symbol.storage === "static" ? "" : ".prototype");
    return called(`${holder}.${name}.call`, object, ...args);
  }

  #arguments(args: readonly Expression[], parameters: readonly VariableSymbol[] = []): Code[] {
    const isOmitted = (node: Expression, index: number): boolean =>
      node.kind === "literal" && node.value === undefined && parameters[index]?.optional === true;
    return args
      .slice(0, args.findLastIndex((node, index) => !isOmitted(node, index)) + 1)
      .map((node) => this.value(node));
  }

  #literal(node: Literal): Code {
    const { value, type } = node;
    if (typeof value === "string") return primary(quote(value));
    if (typeof value !== "number") return primary(String(value));
    if (type.kind === "handle" && value === -1) return primary(this.scope.runtime("NONE"));
    const isInexact = type.kind === "float" && !Object.is(Math.fround(value), value);
    return isInexact ? this.rounded(number(node)) : number(node);
  }

  #aggregate({ kind, elements, type }: Aggregate): Code {
    const [first] = elements;
    if (kind === "vector") {
      const isZero = elements.every((element) => element.kind === "literal" && Object.is(element.value, 0));
      return isZero
        ? primary(this.scope.runtime("ZERO"))
        : this.helper(
            "vec",
            ...elements.map((part) => this.unrounded(isFloatResult(part) ? { ...part, exact: true } : part)),
          );
    }
    if (first && type.kind === "array" && elements.length > 4 && elements.every((element) => element === first)) {
      const filled =
        this.scope.runtime("filled") + (isNullable(type.element) ? this.scope.typeArguments([type.element]) : "");
      return called(filled, primary(String(elements.length)), this.value(first));
    }
    return primary(`[${list(elements.map((element) => this.value(element)))}]`);
  }

  #record({ entries, type }: RecordValue): Code {
    const properties = entries.map(({ key, value }) => {
      const plain = key === "__proto__" ? `[${quote(key)}]` : /^[A-Za-z_]\w*$/.test(key) ? key : quote(key);
      const [name, text] = [type.kind === "struct" ? memberName(key) : plain, list([this.value(value)])];
      return name === text && (value.kind === "functionValue" || value.kind === "typeValue")
        ? name
        : `${name}: ${text}`;
    });
    return primary(properties.length > 0 ? `{ ${properties.join(", ")} }` : "{}");
  }
}

function isFloatResult(node: Expression): node is Binary {
  return node.kind === "binary" && !node.via && node.type.kind === "float";
}

function number({ value, hex }: Literal): Code {
  const amount = Number(value);
  const size = Math.abs(amount);
  if (hex && amount < 0) return { text: `0x${(amount >>> 0).toString(16)} | 0`, level: Level.bitOr };
  const digits = primary(hex && Number.isInteger(size) ? `0x${size.toString(16)}` : String(size));
  return amount < 0 || Object.is(amount, -0) ? prefix("-", digits) : digits;
}

function awaited(node: Expression, code: Code): Code {
  if (!suspends(node)) return code;
  return {
    text: `yield* ${"guard" in node && node.guard ? `${code.text} ?? []` : code.text}`,
    level: Level.assignment,
  };
}
