import type { Message } from "./api.generated.js";
import type { Value } from "./values.js";

export type MessageName = keyof typeof Message;

/** A symbol that the level sets, or whose object sends the cog messages. */
export interface SymbolDefinition {
  /** The field, with an index if the symbol became part of an array: `turret[2]`. */
  readonly field: string;
  readonly type: string;
  /** The name in the script, where it differs from the field's. */
  readonly name?: string;
  /** The level does not set it. */
  readonly local?: boolean;
  /** What `getSenderId` gives for its messages; -1 if it sends none. Default 0. */
  readonly linkId?: number;
  /** The types of thing that may cause its messages. Default 0x401. */
  readonly mask?: number;
}

/** What the engine learns from a script's symbols section. */
export interface CogDefinition {
  readonly flags?: number;
  /** Each is handled by the method of that name. */
  readonly messages?: readonly MessageName[];
  /** In the order in which a level gives their values. */
  readonly symbols?: readonly SymbolDefinition[];
  /** What `arrayAt` can reach, each a field's name or a fixed value. By default the fields, as they are declared. */
  readonly slots?: readonly (string | number)[];
}

const definitions = new WeakMap<object, CogDefinition>();

/** The messages that a class has public methods for. */
type Handled<Type> = Type extends { readonly prototype: infer Script }
  ? { [Name in keyof Script & MessageName]: Script[Name] extends () => unknown ? Name : never }[keyof Script &
      MessageName]
  : never;

/** Nothing satisfies this unless `Missing` is empty, and the compiler's error names what is missing. */
type NoneUnlisted<Missing> = [Missing] extends [never] ? unknown : { readonly handlersMissingFromMessages: Missing };

export function defineCog<Type extends object, Listed extends MessageName = never>(
  script: Type,
  definition: Omit<CogDefinition, "messages"> & { readonly messages?: readonly Listed[] } & NoneUnlisted<
      Exclude<Handled<Type>, NoInfer<Listed>>
    >,
): void {
  definitions.set(script, definition);
}

/** A subclass of a converted cog has its parent's definition. */
export function definitionOf(script: object | null): CogDefinition {
  return script ? (definitions.get(script) ?? definitionOf(Object.getPrototypeOf(script) as object | null)) : {};
}

function locate(cog: object, field: string): [holder: Record<string, Value | undefined>, key: string] {
  const [name = "", index] = field.split(/[[\]]/);
  const holder: unknown = index === undefined ? cog : Reflect.get(cog, name);
  return [holder as Record<string, Value | undefined>, index ?? name];
}

export function readField(cog: object, field: string): Value {
  const [holder, key] = locate(cog, field);
  return holder[key] ?? 0;
}

export function writeField(cog: object, field: string, value: Value): void {
  const [holder, key] = locate(cog, field);
  holder[key] = value;
}
