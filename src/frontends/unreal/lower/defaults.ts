import { ARRAYS, CALLS, DELEGATE, OBJECTS } from "../../../engines/unreal/intrinsics.js";
import { evaluate, literal, local, use, variable } from "../../../ir/build.js";
import type { Axis, Expression } from "../../../ir/expressions.js";
import type { Comments, Statement } from "../../../ir/statements.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { contains } from "../../../ir/traverse.js";
import { BOOL, FLOAT, INT, STRING, typeName, type Type } from "../../../ir/types.js";
import { childAt, childOf } from "../../../parse/syntax-tree.js";
import type { Span } from "../../../source/source-file.js";
import { withComments, type CommentReader } from "../../comments.js";
import { textIn, type ClassEntity, type FieldEntity } from "../model/entities.js";
import { lastName } from "../syntax/literals.js";
import type { Node } from "../syntax/parse.js";
import { fit, isDelegate, isReference } from "./conversions.js";
import { DefaultValues } from "./default-values.js";
import {
  indexOf,
  partsOf,
  readSetting,
  refuse,
  settingsIn,
  structMember,
  typeOfItem,
  typeOfSetting,
  unbraced,
  type Setting,
} from "./settings.js";
import { delegateName, isClassField, namesOf } from "./names.js";
import { storable, useAs, type Scope } from "./scope.js";
import { container, elementOf, fieldOf, int, store, zero } from "./values.js";
import { hasGuessedType, isGuess, noteNeeded, noteStored, noteWritten } from "./guesses.js";
import { Weight } from "../model/member-evidence.js";
import { suggestion } from "../../../source/suggest.js";

export interface InitialValue {
  readonly value: Expression;
  readonly comments: Comments | undefined;
}

/** A long fixed array reads better as assignments to the elements that have a value. */
const LONGEST_LITERAL = 16;

/** `Class=` and `Name=` of a `Begin Object`. */
function headerOf(owner: ClassEntity, block: Node, word: "class" | "name"): string | undefined {
  const setting = block.children.find(
    ({ rule, children: [key] }) => rule === "Setting" && key && textIn(owner, key).toLowerCase() === word,
  );
  return setting?.children[1] && textIn(owner, setting.children[1]).replace(/^(?:\w+')?["']?|["']+$/g, "");
}

function subobjectsOf(block: Node | undefined): Node[] {
  return (block?.children ?? []).flatMap((node) => (node.rule === "Subobject" ? [...subobjectsOf(node), node] : []));
}

/** Turns defaultproperties into initial values for the class's own fields, and statements for the rest. */
export class DefaultsLowerer {
  readonly initial = new Map<FieldEntity, InitialValue>();
  readonly #scope: Scope;
  readonly #comments: CommentReader;
  readonly #values: DefaultValues;
  readonly #subobjects = new Map<string, VariableSymbol>();
  readonly #assigned = new Set<FieldEntity>();

  constructor(scope: Scope, comments: CommentReader) {
    this.#scope = scope;
    this.#comments = comments;
    this.#values = new DefaultValues(scope, (path, span) => this.#findSubobject(path, span));
  }

  lower(block: Node): Statement[] {
    const declarations = subobjectsOf(block).flatMap((node) => this.#values.tolerate(() => this.#declare(node)) ?? []);
    return [...declarations, ...this.#lines(block, this.#scope.self(this.#scope.span(block)))];
  }

  /** The class of the subobject of this name that an ancestor declares. */
  #inheritedClass(name: string): ClassEntity | undefined {
    const { program, owner } = this.#scope;
    return program.inherited(owner, (one) => {
      const tree = one === owner ? undefined : one.outline?.syntax?.file.tree;
      const blocks = subobjectsOf(tree && childOf(tree, "Defaults")).filter(
        (node) => headerOf(one, node, "name")?.toLowerCase() === name.toLowerCase(),
      );
      return blocks.map((node) => program.findClass(headerOf(one, node, "class") ?? "", one)).find(Boolean);
    });
  }

  #make(how: typeof OBJECTS.subobject, entity: ClassEntity, name: string, span: Span): Expression {
    const scope = this.#scope;
    const args = [scope.self(span), scope.session.links.classValue(scope, entity, span), literal(name, STRING, span)];
    return useAs({ kind: "object", symbol: entity.symbol, present: true }, how, args, span);
  }

  #declare(block: Node): Statement[] {
    const scope = this.#scope;
    const { program, owner } = scope;
    const [name, className] = [headerOf(owner, block, "name"), headerOf(owner, block, "class")];
    if (!name) throw refuse(scope, block, "this object has no Name");
    const entity =
      className && /^[\w.]+$/.test(className)
        ? program.types.class(owner, className, block)
        : this.#inheritedClass(name);
    const guessed =
      entity ??
      (program.inference.isOpen(owner) ? program.inference.anonymousClass(name.replace(/\W/g, "_")) : undefined);
    if (!guessed) throw refuse(scope, block, `this object has no Class, and no ancestor has one named ${name}`);
    if (this.#subobjects.has(name.toLowerCase())) return [];
    program.inference.evidence.isNoActor(guessed);
    const span = scope.span(block);
    const value = this.#make(
      className && program.dialect !== "ue3" ? OBJECTS.newSubobject : OBJECTS.subobject,
      guessed,
      name,
      span,
    );
    const symbol = local(name, value.type);
    this.#subobjects.set(name.toLowerCase(), symbol);
    return [{ kind: "declare", symbol, value, span }];
  }

  #findSubobject(path: string, span: Span): Expression | undefined {
    const { program, owner } = this.#scope;
    const [key = "", holder] = path.toLowerCase().split(/[.:]/).reverse();
    const isOurs = (entity: ClassEntity): boolean =>
      holder === undefined ||
      [entity.name, entity.packageName, `default__${entity.name}`].some((name) => name.toLowerCase() === holder);
    const own = this.#subobjects.get(key);
    if (own && (isOurs(owner) || !program.findClass(holder ?? ""))) return variable(own, span);
    const inherited = program.lineage(owner).some(isOurs) ? this.#inheritedClass(key) : undefined;
    return inherited && this.#make(OBJECTS.subobject, inherited, lastName(path), span);
  }

  #lines(block: Node, object: Expression): Statement[] {
    const scope = this.#scope;
    const statements = block.children.flatMap((node): Statement[] => {
      if (node.rule === "defaultsWord" || node.rule === "endObject") return [];
      const comments = this.#comments.around(node.start, node.rule === "Subobject" ? node.start : node.end);
      const lowered = this.#values.tolerate(() => {
        if (node.rule === "junk")
          throw refuse(scope, node, `\`${scope.text(node).slice(0, 40).trim()}\` is not of the form Name=Value`);
        if (node.rule === "ArrayEdit") return this.#edit(object, node);
        if (node.rule === "Setting")
          return this.#setting(object, readSetting(scope, node), comments, block.rule === "Subobject");
        const symbol = this.#subobjects.get(headerOf(scope.owner, node, "name")?.toLowerCase() ?? "");
        return symbol ? this.#lines(node, variable(symbol, scope.span(node))) : [];
      });
      return lowered === "folded" ? [] : withComments(lowered ?? [], comments, scope.span(node));
    });
    return [...statements, ...this.#comments.remainder(block.end)];
  }

  #field(object: Expression, name: string, node: Node, isArray: boolean): FieldEntity {
    const scope = this.#scope;
    const { program } = scope;
    const entity = program.classOf(object.type) ?? scope.owner;
    const guess = (): Type => {
      const { value } = node.rule === "Setting" ? readSetting(scope, node) : {};
      const word = value?.rule === "bareValue" ? scope.text(value) : "";
      const part = this.#findSubobject(/'(.*)'/.exec(word)?.[1] ?? word, scope.span(node));
      const isHandler = /^(__)?On[A-Z]/.test(name) && /^[a-z_][\w.]*$/i.test(word) && !/^(true|false)$/i.test(word);
      const element =
        (part && storable(part.type)) ??
        (isHandler ? DELEGATE : undefined) ??
        (node.rule === "Setting" ? typeOfSetting(scope, node) : typeOfItem(scope, node)) ??
        STRING;
      return isArray ? { kind: "array", element } : element;
    };
    const field =
      program.member(entity, "fields", name.toLowerCase()) ??
      program.inference.members.field(entity, name, guess, scope.span(node));
    if (field && !isClassField(field)) return field;
    const meant = suggestion(name, namesOf(scope, entity, "member"));
    throw refuse(scope, node, `${entity.name} has no variable ${name}${meant ? ` (did you mean \`${meant}\`?)` : ""}`);
  }

  #setting(
    object: Expression,
    setting: Setting,
    comments: Comments | undefined,
    inSubobject: boolean,
  ): Statement[] | "folded" {
    const scope = this.#scope;
    const { program } = scope;
    const key = setting.name.toLowerCase();
    const span = scope.span(setting.node);
    // The editor writes these into its exports; they are not the object's values.
    if (/^(name|objname|objectarchetype|legacyclassname)$/.test(key) || (inSubobject && key === "class")) return [];
    const method = program.member(program.classOf(object.type) ?? scope.owner, "functions", delegateName(key));
    if (method?.word === "delegate") {
      const target = use(CALLS.delegateOf, [object, literal(method.symbol.name, STRING, span)], span);
      return [evaluate(store(scope, target, () => this.#values.read(setting.value, DELEGATE, span), span))];
    }
    const field = this.#field(object, setting.name, setting.node, setting.subscript !== undefined);
    const { type } = field.symbol;
    const shown = this.#noteSetting(fieldOf(scope, object, field.symbol, span), setting);
    const isLong = type.kind === "array" && (type.length ?? 0) > LONGEST_LITERAL;
    if (
      object.kind === "self" &&
      field.owner === scope.owner &&
      field.syntax &&
      !isLong &&
      !this.#assigned.has(field)
    ) {
      if (this.#fold(field, setting, comments)) return "folded";
    }
    this.#assigned.add(field);
    const place = fieldOf(scope, object, field.symbol, span);
    // Other uses may have suggested another type than this line does.
    if (
      field.syntax ||
      !shown ||
      type.kind === "array" ||
      setting.subscript !== undefined ||
      isReference(type) === isReference(shown)
    )
      return this.#assign(place, setting);
    return [
      evaluate(
        store(
          scope,
          place,
          () => fit(scope, this.#values.read(setting.value, shown, span), type, { lenient: true }),
          span,
        ),
      ),
    ];
  }

  /** Gives the type that the line suggests, where the variable's own is not certain. */
  #noteSetting(place: Expression, setting: Setting): Type | undefined {
    const scope = this.#scope;
    if (!isGuess(scope, place) || setting.inner) return undefined;
    const element = place.type.kind === "array" ? place.type.element : place.type;
    if (setting.value?.rule !== "ValueList") noteWritten(scope, place);
    if (!hasGuessedType(scope, place)) return undefined;
    const shown = typeOfSetting(scope, setting.node);
    const named = shown?.kind === "class" && setting.value ? /'(.*)'/.exec(scope.text(setting.value))?.[1] : undefined;
    const stored =
      named === undefined || setting.subscript !== undefined ? undefined : scope.program.findClass(named, scope.owner);
    if (stored)
      noteStored(scope, place, { kind: "current", type: { kind: "class", symbol: stored.symbol }, span: place.span });
    // A bare word may as well name a subobject or a function.
    if (shown?.kind === "name" && (isReference(element) || isDelegate(element))) return undefined;
    if (shown)
      noteNeeded(
        scope,
        place,
        setting.subscript === undefined ? shown : { kind: "array", element: shown },
        Weight.shaped,
      );
    return shown;
  }

  /** Makes the setting part of the field's initial value, unless it needs the object. */
  #fold(field: FieldEntity, setting: Setting, comments: Comments | undefined): boolean {
    const { type } = field.symbol;
    const old = this.initial.get(field);
    // A table may have tens of thousands of lines, so its elements are set in place.
    const table = type.kind === "array" && !type.length && setting.subscript !== undefined ? type : undefined;
    const index = table ? indexOf(this.#scope, setting) : 0;
    const elements = old?.value.kind === "array" ? (old.value.elements as Expression[]) : [];
    const value = table
      ? this.#values.apply({ ...setting, subscript: undefined }, table.element, elements[index])
      : this.#values.apply(setting, type, old?.value);
    const needsObject = (node: Expression): boolean =>
      node.kind === "self" || (node.kind === "variable" && node.symbol.storage === "local");
    if (contains(value, needsObject)) return false;
    while (table && elements.length < index) elements.push(zero(this.#scope, table.element, value.span));
    if (table) elements[index] = value;
    const added = [...(comments?.leading ?? []), ...(comments?.trailing ? [comments.trailing] : [])];
    this.initial.set(field, {
      value: table ? { kind: "array", elements, type, span: value.span } : value,
      comments: added.length > 0 ? { leading: [...(old?.comments?.leading ?? []), ...added] } : old?.comments,
    });
    return true;
  }

  /** Members of a struct that the setting does not name keep their inherited values. */
  #assign(place: Expression, setting: Setting): Statement[] {
    const scope = this.#scope;
    const { type } = place;
    const span = scope.span(setting.node);
    if (type.kind === "array" && (setting.subscript !== undefined || type.length)) {
      return this.#assign(elementOf(scope, place, int(indexOf(scope, setting, type.length), span), span), {
        ...setting,
        subscript: undefined,
      });
    }
    const parts = partsOf(scope, type);
    const settings = setting.inner
      ? [setting.inner]
      : parts && setting.value
        ? settingsIn(scope, setting.value)
        : undefined;
    const isNamed = ({ name }: { name: string }): boolean =>
      settings?.some(
        (one) =>
          one.name.toLowerCase() === name.toLowerCase() &&
          !one.inner &&
          one.subscript === undefined &&
          one.value?.rule !== "ValueList",
      ) ?? true;
    if (!parts || !settings || (parts.length > 0 && parts.every(isNamed)))
      return [evaluate(store(scope, place, () => this.#values.apply(setting, type, undefined), span))];
    return settings.flatMap((part) => this.#values.tolerate(() => this.#assign(this.#part(place, part), part)) ?? []);
  }

  #part(place: Expression, setting: Setting): Expression {
    const { name, node } = setting;
    const scope = this.#scope;
    const [key, span] = [name.toLowerCase(), scope.span(node)];
    if (place.type.kind === "vector" && /^[xyz]$/.test(key))
      return { kind: "component", vector: place, axis: key as Axis, type: FLOAT, span };
    const field = structMember(scope, place.type, setting);
    if (!field) throw refuse(scope, node, `${typeName(place.type)} has no member ${name}`);
    return fieldOf(scope, place, field, span);
  }

  /** UE3's `List.Add(Value)`, `.Remove(Value)`, `.RemoveIndex(Index)`, `.Replace(Old, New)` and `.Empty`. */
  #edit(object: Expression, node: Node): Statement[] {
    const scope = this.#scope;
    const span = scope.span(node);
    const field = this.#field(object, scope.text(childAt(node, 0)), node, true);
    const { type, name } = field.symbol;
    const shown = field.syntax ? undefined : (typeOfItem(scope, node) ?? STRING);
    if (shown)
      noteNeeded(scope, fieldOf(scope, object, field.symbol, span), { kind: "array", element: shown }, Weight.shaped);

    if (type.kind !== "array" || type.length) throw refuse(scope, node, `${name} is not a dynamic array`);
    this.#assigned.add(field);
    const array = container(scope, fieldOf(scope, object, field.symbol, span));
    const list = childAt(node, 2);
    const items = list.children.map(({ children }) => unbraced(children[0]));
    const item = (index: number): Expression =>
      this.#values.read(items[0]?.rule === "Setting" ? list : items[index], type.element, span);
    const matching = type.element.kind === "name" ? [literal(true, BOOL, span)] : [];
    switch (scope.text(childAt(node, 1)).toLowerCase()) {
      case "add":
        return [evaluate(use(ARRAYS.addItem, [array, item(0)], span))];
      case "remove":
        return [evaluate(use(ARRAYS.removeItem, [array, item(0), ...matching], span))];
      case "removeindex":
        return [evaluate(use(ARRAYS.remove, [array, this.#values.read(items[0], INT, span), int(1, span)], span))];
      case "replace":
        return [
          evaluate(
            store(
              scope,
              elementOf(scope, array, use(ARRAYS.find, [array, item(0), ...matching], span), span),
              () => item(1),
              span,
            ),
          ),
        ];
      case "empty":
        return [evaluate(store(scope, array, () => this.#values.read(undefined, type, span), span))];
      default:
        throw refuse(scope, node, "an array has only Add, Remove, RemoveIndex, Replace and Empty");
    }
  }
}
