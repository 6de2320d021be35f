import { CALLS, OBJECTS, OPERATORS } from "../../../engines/unreal/intrinsics.js";
import { literal, member, use } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import { INT, isNumeric, STRING, typeName, type Type } from "../../../ir/types.js";
import type { Span } from "../../../source/source-file.js";
import { Refusal } from "../../../source/refusal.js";
import type { ClassEntity, FunctionEntity, StructEntity } from "../model/entities.js";
import { lastName, readNumber, readString } from "../syntax/literals.js";
import type { Node } from "../syntax/parse.js";
import { assume, costOf, fit, isDelegate, isReference } from "./conversions.js";
import { objectLiteral } from "./expressions.js";
import { constantValue, findFunction, inferredConstant } from "./names.js";
import { Scope, useAs, type Session } from "./scope.js";
import { indexOf, partsOf, readSetting, refuse, settingsIn, structMember, unbraced, type Setting } from "./settings.js";
import { enumMember, isRotator, zero } from "./values.js";

// The values of defaultproperties, which are read by the type of their variable.

type FindSubobject = (path: string, span: Span) => Expression | undefined;

export class DefaultValues {
  readonly #scope: Scope;
  readonly #findSubobject: FindSubobject;

  constructor(scope: Scope, findSubobject: FindSubobject = () => undefined) {
    this.#scope = scope;
    this.#findSubobject = findSubobject;
  }

  /** Reports a line, or a member of a struct, that is passed over as the compiler does. */
  tolerate<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure;
      this.#scope.program.diagnostics.warning(
        "ignored-default",
        failure.span,
        `${failure.message}, so this default is ignored`,
      );
      return undefined;
    }
  }

  /** What a variable that held `old` holds after the setting. `old` is a value that this class or `zero` made. */
  apply(setting: Setting, type: Type, old: Expression | undefined): Expression {
    const scope = this.#scope;
    const span = scope.span(setting.node);
    if (type.kind === "array" && (setting.subscript !== undefined || type.length)) {
      const index = indexOf(scope, setting, type.length);
      const blank = zero(scope, type.element, span);
      const known = old?.kind === "array" ? old.elements : [];
      const elements = Array.from(
        { length: Math.max(type.length ?? 0, known.length, index + 1) },
        (_, at) => known[at] ?? blank,
      );
      elements[index] = this.apply({ ...setting, subscript: undefined }, type.element, elements[index]);
      return { kind: "array", elements, type, span };
    }
    if (setting.subscript !== undefined) indexOf(scope, setting, 1);
    return setting.inner ? this.struct([setting.inner], type, old, span) : this.read(setting.value, type, span, old);
  }

  read(node: Node | undefined, type: Type, span: Span, old?: Expression): Expression {
    const scope = this.#scope;
    if (!node) return zero(scope, type, span);
    if (type.kind === "array") {
      const entries = node.rule === "ValueList" ? node.children.map(({ children }) => unbraced(children[0])) : [node];
      // One struct may stand for a list of one.
      const items = entries[0]?.rule === "Setting" ? [node] : entries.slice(0, entries.findLastIndex(Boolean) + 1);
      const isEmpty = node.rule !== "ValueList" && /^(none|"")$/i.test(scope.text(node));
      return {
        kind: "array",
        elements: isEmpty ? [] : items.map((item) => this.read(item, type.element, span)),
        type,
        span,
      };
    }
    if (type.kind === "struct" || type.kind === "vector") return this.struct(settingsIn(scope, node), type, old, span);
    if (node.rule === "ValueList" && node.children[0]?.children[0]?.rule === "Setting")
      scope.program.inference.evidence.shows(type, "struct");
    if (node.rule === "ValueList" && type.kind === "string") return literal(scope.text(node), type, span);
    if (node.rule === "ValueList" || node.rule === "Setting")
      throw refuse(scope, node, `a list is not a value of type ${typeName(type)}`);
    return this.#scalar(node, type, span);
  }

  struct(settings: readonly Setting[], type: Type, old: Expression | undefined, span: Span): Expression {
    const scope = this.#scope;
    if (scope.program.types.structOf(type)?.owner.origin === "inferred")
      return this.#amended(settings, type, old, span);
    const parts = partsOf(scope, type);
    if (!parts) throw new Refusal("ignored-default", span, `${typeName(type)} has no members`);
    const values = this.#partValues(type, parts, old, span);
    for (const setting of settings) {
      const index = parts.findIndex(({ name }) => name.toLowerCase() === setting.name.toLowerCase());
      const value = this.tolerate(() => {
        if (!parts[index]) throw refuse(scope, setting.node, `${typeName(type)} has no member ${setting.name}`);
        return this.apply(setting, parts[index].type, values[index]);
      });
      if (value) values[index] = value;
    }
    if (type.kind === "vector") return { kind: "vector", elements: values, type, span };
    if (isRotator(type)) return use(OPERATORS.rot, values, span);
    return {
      kind: "record",
      entries: values.map((value, index) => ({ key: parts[index]?.name ?? "", value })),
      type,
      span,
    };
  }

  /** An inferred struct may yet gain members, so only those that are given can be listed. */
  #amended(settings: readonly Setting[], type: Type, old: Expression | undefined, span: Span): Expression {
    const entries = settings.flatMap((setting) => {
      const field = structMember(this.#scope, type, setting);
      const value = field && this.tolerate(() => this.apply(setting, field.type, undefined));
      return field && value ? [[field.name, { key: field.name, value }] as const] : [];
    });
    const given: Expression = { kind: "record", entries: [...new Map(entries).values()], type, span };
    return useAs(type, OBJECTS.amended, [old ?? zero(this.#scope, type, span), given], span);
  }

  #partValues(
    type: Type,
    parts: readonly { name: string; type: Type }[],
    old: Expression | undefined,
    span: Span,
  ): Expression[] {
    const scope = this.#scope;
    if (old?.kind === "vector") return [...old.elements];
    if (old?.kind === "intrinsic") return [...old.arguments];
    if (old?.kind === "record") return old.entries.map(({ value }) => value);
    const struct = scope.program.types.structOf(type);
    // A struct with defaults of its own starts from those. Its maker supplies any that need another module.
    let hasDefaults = false;
    for (let one = struct; one; one = one.parent) hasDefaults ||= one.syntax.defaults !== undefined;
    if (!struct || !hasDefaults) return parts.map((part) => zero(scope, part.type, span));
    const fields = [...scope.program.types.fieldsOf(struct).values()];
    const made = scope.place.inTypes ? undefined : newStruct(scope.session, struct, span);
    return fields.map(({ symbol }, index) => {
      const value = made?.kind === "record" ? made.entries[index]?.value : undefined;
      return value?.kind === "literal" || value?.kind === "vector"
        ? value
        : member(zero(scope, type, span), symbol, span);
    });
  }

  #scalar(node: Node, type: Type, span: Span): Expression {
    const scope = this.#scope;
    const { program, owner } = scope;
    const isQuoted = node.rule === "quotedValue";
    const text = isQuoted ? readString(scope.text(node), program.dialect) : scope.text(node);
    const constant = isQuoted || !/^[a-z_]/i.test(text) ? undefined : program.types.constant(owner, text.toLowerCase());
    if (constant && type.kind !== "name")
      return fit(scope, constantValue(scope, constant, span), type, { coerce: true });
    if (type.kind === "string") return literal(text, type, span);
    if (type.kind === "name") return literal(scope.name(text.replace(/^'|'$/g, "")), type, span);
    if (type.kind === "bool" && /^(true|false|yes|no|on|off|[01])$/i.test(text))
      return literal(/^(true|yes|on|1)$/i.test(text), type, span);
    if (isNumeric(type)) return this.#number(node, text, type, span);
    if (type.kind === "bool") throw refuse(scope, node, `${text} is neither True nor False`);
    if (/^(none|)$/i.test(text)) return literal(null, type, span);
    if (!isDelegate(type)) return this.#object(node, text, type, span);
    const [key = "", holder] = text.toLowerCase().split(".").reverse();
    const part = holder === undefined ? undefined : this.#findSubobject(holder, span);
    const partClass = part && program.classOf(part.type);
    const infer = (of: ClassEntity): FunctionEntity | undefined =>
      program.inference.members.function(of, lastName(text), false, span);
    const ofPart =
      partClass &&
      (program.member(partClass, "functions", key) ?? (findFunction(scope, key) ? undefined : infer(partClass)));
    if (part && ofPart) return use(CALLS.bind, [part, literal(ofPart.symbol.name, STRING, span)], span);
    const method = findFunction(scope, key) ?? (/^[\w.]+$/.test(text) ? infer(owner) : undefined);
    if (!method || scope.place.inTypes) throw refuse(scope, node, `${owner.name} has no function ${lastName(text)}`);
    return use(CALLS.bind, [scope.self(span), literal(method.symbol.name, STRING, span)], span);
  }

  #number(node: Node, text: string, type: Type, span: Span): Expression {
    const scope = this.#scope;
    const { types } = scope.program;
    const [, sign, digits] = /^\s*([-+]?)(0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)/i.exec(text) ?? [];
    if (digits === undefined) {
      const key = lastName(text).toLowerCase();
      const named = types.enumValue(scope.owner, key, type) ?? types.farEnumValue(scope.owner, key);
      const count = named ? undefined : types.enumCount(scope.owner, key);
      if (named || count !== undefined)
        return fit(scope, named ? enumMember(scope, named, span) : literal(count, INT, span), type);
      const inferred = inferredConstant(scope, text, { type }, span);
      if (inferred) return fit(scope, inferred, type);
      throw refuse(scope, node, `${text} is not a value of type ${typeName(type)}`);
    }
    if (/^[-+]?[\d.]+f?[-+*/]/.test(text)) {
      scope.program.diagnostics.warning(
        "ignored-default",
        scope.span(node),
        `defaultproperties does no arithmetic, so this is ${sign}${digits}`,
      );
    }
    const { value, hex } =
      type.kind === "float" && !/^0x/i.test(digits) ? { value: Number(digits), hex: false } : readNumber(digits);
    const signed = sign === "-" ? -value : value;
    if (type.kind === "float") return literal(signed, type, span);
    return { ...literal(type.kind === "int" ? signed | 0 : signed & 255, type, span), ...(hex && { hex }) };
  }

  /** `Texture'Pkg.Name'`, a subobject's name, or a path alone. */
  #object(node: Node, text: string, type: Type, span: Span): Expression {
    const scope = this.#scope;
    const { program, session } = scope;
    const [, className, quoted] = /^([\w.]*)\s*'"?(.*?)"?'$/.exec(text) ?? [];
    const path = quoted ?? text;
    const entity = program.classOf(type);
    if (!entity || !isReference(type)) throw refuse(scope, node, `${text} is not a value of type ${typeName(type)}`);
    const isClass = type.kind === "class" || className?.toLowerCase() === "class";
    const value =
      (isClass ? undefined : this.#findSubobject(path, span)) ??
      (isClass || className
        ? objectLiteral(scope, isClass ? "class" : lastName(className ?? ""), path, node)
        : useAs(
            type,
            OBJECTS.asset,
            [session.links.classValue(scope, entity, span), literal(path, STRING, span)],
            span,
          ));
    // Files name an asset by a class that it was once saved as.
    if (costOf(scope, value, type) === undefined && value.kind === "intrinsic") return assume(value, type);
    return fit(scope, value, type);
  }
}

/** The members of a new struct: zeros, and UE3's structdefaultproperties. */
export function newStruct(session: Session, struct: StructEntity, span: Span): Expression {
  const scope = new Scope(session, struct.owner, { inTypes: true });
  const entries = [...session.program.types.fieldsOf(struct).values()].map(({ symbol }) => ({
    key: symbol.name,
    value: zero(scope, symbol.type, span),
  }));
  return withDefaults(session, struct, { kind: "record", entries, type: struct.type, span });
}

function withDefaults(session: Session, struct: StructEntity, blank: Expression): Expression {
  const inherited = struct.parent ? withDefaults(session, struct.parent, blank) : blank;
  const { defaults } = struct.syntax;
  if (!defaults) return inherited;
  const scope = new Scope(session, struct.owner, { inTypes: true });
  const settings = defaults.children.flatMap((node) => (node.rule === "Setting" ? readSetting(scope, node) : []));
  for (const node of defaults.children.slice(1).filter(({ rule }) => rule !== "Setting")) {
    session.program.diagnostics.warning(
      "ignored-default",
      scope.span(node),
      "this is not of the form Name=Value, so this default is ignored",
    );
  }
  return new DefaultValues(scope).struct(settings, blank.type, inherited, blank.span);
}
