import type { Expression, IntrinsicUse } from "../ir/expressions.js";
import type { FunctionSymbol } from "../ir/symbols.js";
import type { Intrinsic } from "../ir/intrinsics.js";
import { BOOL, INT, VOID } from "../ir/types.js";
import type { Span } from "../source/source-file.js";
import { LANGUAGE_CONCEPTS, WORLD_CONCEPTS } from "./concept-table.js";
import { isQuantity, QUANTITY_TYPES, type Quantity } from "./quantities.js";

/** An engine-neutral operation. Those of the world have `host` set. */
export interface Concept extends Intrinsic {
  readonly quantities: readonly Quantity[];
  readonly resultQuantity: Quantity;
  readonly signature: string;
  readonly sentence: string;
}

function quantity(text: string): Quantity {
  const word = text.split(":").at(-1)?.trim() ?? "";
  if (!isQuantity(word)) throw new Error(`${word} is no quantity`);
  return word;
}

function read(table: string, host: boolean): Concept[] {
  const lines = table.matchAll(/^((\w+)\((.*?)\)(?:: (\w+))?)(?: (reads|pure|waits))? (.+)$/gm);
  return [...lines].map(([, signature = "", name = "", list, result = "void", manner, sentence = ""]) => {
    const [quantities, resultQuantity] = [list ? list.split(",").map(quantity) : [], quantity(result)];
    return {
      name,
      signature,
      sentence,
      quantities,
      resultQuantity,
      parameters: quantities.map((each) => QUANTITY_TYPES[each]),
      result: QUANTITY_TYPES[resultQuantity],
      access: "import",
      effect: manner === "reads" || manner === "pure" ? manner : "writes",
      ...(manner === "waits" && { waits: true }),
      ...(host && { host }),
    };
  });
}

export const CONCEPTS: ReadonlyMap<string, Concept> = new Map(
  [...read(WORLD_CONCEPTS, true), ...read(LANGUAGE_CONCEPTS, false)].map((entry) => [entry.name, entry]),
);

/** The concept that a node uses, if it uses one. */
export function conceptOf(node: Expression): Concept | undefined {
  const found = node.kind === "intrinsic" ? CONCEPTS.get(node.intrinsic.name) : undefined;
  return node.kind === "intrinsic" && found === node.intrinsic ? found : undefined;
}

/** Whether a node awaits or stops a thread, so that it matters when one ends. */
export function watchesThread(node: Expression): boolean {
  const name = conceptOf(node)?.name;
  return name === "join" || name === "stopThread";
}

export function concept(name: string, args: readonly Expression[], span: Span): IntrinsicUse {
  const intrinsic = CONCEPTS.get(name);
  if (!intrinsic) throw new Error(`there is no concept ${name}`);
  return { kind: "intrinsic", intrinsic, arguments: args, type: intrinsic.result, span };
}

function primitive(name: string): Intrinsic {
  return { name, parameters: [], result: VOID, access: "import", effect: "writes" };
}

/** The `via` of every `startThread` in a neutral script. Its callee is a `functionValue`, and it gives the thread. */
export const START_THREAD: Intrinsic = { ...primitive("startThread"), result: INT };
/** `(functionValue, seconds)`: runs a function without parameters later, as a thread, in place of its pending run. */
export const SET_ALARM = primitive("setAlarm");
/** `(functionValue)`: cancels that run. */
export const CLEAR_ALARM = primitive("clearAlarm");

/** The function of the alarm that a node sets or clears. */
export function dueOf(node: Expression): FunctionSymbol | undefined {
  const [due] =
    node.kind === "intrinsic" && (node.intrinsic === SET_ALARM || node.intrinsic === CLEAR_ALARM) ? node.arguments : [];
  return due?.kind === "functionValue" ? due.symbol : undefined;
}

/** `(reason)`: marks the place of something that must be ported by hand. */
export const TO_DO = primitive("toDo");
/** `is(entity, "SORT SORT")` and `mayBe`: whether all, or any, of what an entity may be is of those sorts. */
export const SORT_TESTS = {
  is: { ...primitive("is"), result: BOOL, effect: "pure" },
  mayBe: { ...primitive("mayBe"), result: BOOL, effect: "pure" },
} as const satisfies Record<string, Intrinsic>;
