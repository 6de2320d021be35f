import type { FunctionDeclaration, VariableDeclaration } from "../ir/declarations.js";
import type { Expression } from "../ir/expressions.js";
import type { Statement } from "../ir/statements.js";
import type { FunctionSymbol, Label, VariableSymbol } from "../ir/symbols.js";
import { eachExpression } from "../ir/traverse.js";
import type { Definition } from "../levels/level.js";
import type { SourceFile, Span } from "../source/source-file.js";
import type { EventName } from "./concept-table.js";
import type { AssetKind } from "./quantities.js";
import type { Cast, Fixture, TemplateTraits } from "./setting.js";

export type Body = readonly Statement[];

/** A global. Its value is a constant; an entity from the level is found by the variable's name. */
export interface ScriptVariable extends VariableDeclaration {
  /** The kind of asset that this string names. */
  readonly asset?: AssetKind | undefined;
  /** What sort of entity the level should give it. */
  readonly role?: "thing" | "zone" | "surface" | undefined;
  /** It is the entity that the original was attached to. */
  readonly isSelf?: boolean | undefined;
  /** The entity that the level gives it. */
  readonly fixture?: Fixture | undefined;
  /** The port made it up for this script, and may do without it. */
  readonly isGlue?: boolean | undefined;
  /** It is one variable with those that other scripts of the level call this. */
  readonly sharedAs?: string | undefined;
  /** The level gives it one of the script's `parts`, and its value says which. */
  readonly isPart?: boolean | undefined;
  /** It belongs to the helpers. */
  readonly isHelper?: boolean | undefined;
  /** The other script that it came with, when the two were linked. */
  readonly linkedFrom?: SourceFile | undefined;
}

/** One that is neither the author's nor a helper is glue: made up for this script, and inlined where that reads better. */
export interface ScriptFunction extends FunctionDeclaration {
  readonly body: Body;
  readonly isAuthors?: boolean | undefined;
  /** It is the same in every port from one engine to another, so that ports can share it. */
  readonly isHelper?: boolean | undefined;
  readonly linkedFrom?: SourceFile | undefined;
  /** Other functions jump to it by this label, and into it. Its `return` therefore has to be the target's own. */
  readonly entry?: Label | undefined;
}

/** How a handler takes the messages of other scripts. */
export interface Inbox {
  /** Where it leaves its answer. */
  readonly answer: VariableSymbol;
  /** How a message that is addressed to it differs from the original's. */
  readonly caveat?: string | undefined;
  /** What is left to do by hand if no other script sends it. */
  readonly ifUnsent?: string | undefined;
}

/** Each run of a handler is a thread. That of an entity's event takes the other entity and the amount, or fewer. */
export interface Handler {
  readonly event: EventName;
  /** The variable, from the level, that holds the entity it happens to. */
  readonly subject?: VariableSymbol | undefined;
  /** Constants and globals that the function is given first. With them, one function serves several subjects. */
  readonly context?: readonly Expression[] | undefined;
  /** Of a `message`. */
  readonly name?: string | undefined;
  readonly inbox?: Inbox | undefined;
  /** Of a `start`: it runs before any script's other ones. */
  readonly isEarly?: boolean | undefined;
  readonly symbol: FunctionSymbol;
  readonly span: Span;
}

/**
 * A script in no engine's terms: IR with global functions and variables only, whose intrinsics are concepts. Its types
 * are bool, int, float, string, vector, `ENTITY`, and fixed arrays of those, which are globals and are only indexed.
 * Its values are in the units of the engine it came from. It has no `goto` until a pass makes one.
 */
export interface Script {
  readonly name: string;
  /** The file that it is the port of. */
  readonly source?: SourceFile | undefined;
  readonly header: readonly string[];
  readonly variables: readonly ScriptVariable[];
  readonly functions: readonly ScriptFunction[];
  readonly handlers: readonly Handler[];
  /** Its other files include its ancestors, so their variables are its own. */
  readonly inherits?: boolean | undefined;
  /** Its helpers stay in its own file. */
  readonly standsAlone?: boolean | undefined;
  /** Where it is too large for its target: the scripts that some of its functions have moved to. */
  readonly parts?: readonly Script[] | undefined;
  /** What the script itself says of the things that it spawns. */
  readonly templates?: ReadonlyMap<string, TemplateTraits> | undefined;
  /** The entities that it needs. Known once it is in concepts. */
  readonly cast?: Cast | undefined;
  /** What a target's `prepare` has found that its level must define, by lower-cased name. */
  readonly definitions?: ReadonlyMap<string, Definition> | undefined;
  /** In a target without threads: takes the number of an alarm that has gone off, or nothing if there is only one. */
  readonly onAlarm?: FunctionSymbol | undefined;
  /** In a target that waits by itself: the functions that may run while it waits. */
  readonly intruders?: ReadonlySet<FunctionSymbol> | undefined;
}

export function uses({ functions }: Script, test: (node: Expression) => boolean): Expression[] {
  const found: Expression[] = [];
  for (const { body } of functions) eachExpression(body, (node) => test(node) && found.push(node));
  return found;
}

export function mapFunctionBodies(script: Script, change: (body: Body, owner: ScriptFunction) => Body): Script {
  return { ...script, functions: script.functions.map((owner) => ({ ...owner, body: change(owner.body, owner) })) };
}

/** A script that cannot be ported at all, with the line that stands in the way. */
export class Refusal extends Error {
  readonly span: Span;

  constructor(span: Span, reason: string) {
    super(reason);
    this.span = span;
  }
}

/** A script that may fit its target once it is split. */
export class TooLarge extends Refusal {}
