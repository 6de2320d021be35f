import type { Expression } from "../../../ir/expressions.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import type { Type } from "../../../ir/types.js";
import type { Span } from "../../../source/source-file.js";
import type { AssetKind } from "../../quantities.js";
import type { Raiser } from "../../raiser.js";
import type { Declarations, Family } from "./declarations.js";
import type { Storage } from "./storage.js";
import type { Names } from "./values.js";

/** What the parts of the raiser need of the whole. Each adds what it needs of the other parts. */
export interface Context extends Raiser {
  readonly declarations: Declarations;
  readonly family: Family;
  readonly names: Names;
  /** Its script serves many actors. */
  readonly isMany: boolean;
  /** The level places one of them. */
  readonly isPlaced: boolean;
  readonly storage: Storage;
  selfVariable(): VariableSymbol;
  self(span: Span): Expression;
  isScriptActor(node: Expression): boolean;
  /** Marks a node as raised, so that it can stand among those that are not. */
  done(node: Expression): Expression;
  /** A node that can be evaluated many times in place of this one, once `before` has run. */
  hold(node: Expression, before: Expression[], always?: boolean): Expression;
  unknown(node: Expression): Expression;
  assetKindOf(type: Type): AssetKind | undefined;
}
