import { assign, binary, call, evaluate, when } from "../../../ir/build.js";
import type { Expression, IntrinsicUse } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import { contains } from "../../../ir/traverse.js";
import { INT } from "../../../ir/types.js";
import type { Body } from "../../script.js";
import { sequence } from "../../values.js";
import { ARRAYS } from "../../../engines/unreal/intrinsics.js";
import type { Place } from "./storage.js";
import { counting, give, int, isAggregate, plus, set, steps } from "./values.js";
import type { Context } from "./context.js";
import type { Places } from "./variables.js";

const VERBS = (
  ["length", "resize", "insert", "remove", "add", "addItem", "insertItem", "removeItem", "find"] as const
).map((name) => ARRAYS[name]);

interface ArrayContext extends Context {
  readonly places: Pick<Places, "dynamic" | "store">;
}

/** What can be done to a dynamic array as a whole; undefined for any other intrinsic. */
export function raiseArrayVerb(raiser: ArrayContext, node: IntrinsicUse): Expression | undefined {
  const {
    intrinsic,
    arguments: [array, ...args],
    span,
  } = node;
  const [{ storage, places }, before] = [raiser, [] as Expression[]];
  if (intrinsic === ARRAYS.length && array?.type.kind === "array" && array.type.length)
    return int(array.type.length, span);
  const place =
    array && VERBS.includes(intrinsic) ? places.dynamic(array, before, intrinsic.effect === "writes") : undefined;
  if (!place) return undefined;
  const number = (index: number): Expression => (args[index] ? raiser.as(args[index], INT) : int(0, span));
  const length = storage.length(place);
  if (intrinsic === ARRAYS.length) return sequence(...before, length);
  if (intrinsic === ARRAYS.resize) return steps([...before, storage.resize(place, number(0))], span);
  if (intrinsic === ARRAYS.insert) return steps([...before, storage.insert(place, number(0), number(1))], span);
  if (intrinsic === ARRAYS.remove) return steps([...before, storage.remove(place, number(0), number(1))], span);

  const item = args[intrinsic === ARRAYS.insertItem ? 1 : 0];
  if (!item) return undefined;
  if (intrinsic === ARRAYS.find || intrinsic === ARRAYS.removeItem)
    return place.index || isAggregate(item.type)
      ? undefined
      : search(raiser, place, item, intrinsic === ARRAYS.removeItem);
  const index = raiser.temporary("index", INT, span);
  if (intrinsic === ARRAYS.add)
    return sequence(...before, assign(index, length), storage.resize(place, plus(index, number(0))), index);
  const isAtEnd = intrinsic === ARRAYS.addItem;
  // The item may be one of the elements that an insertion moves, and a struct cannot be held aside.
  const mayMove = !isAtEnd && contains(item, ({ kind }) => kind === "intrinsic");
  if (mayMove && isAggregate(item.type)) return undefined;
  if (!isAtEnd) before.push(assign(index, number(0)));
  const held = isAggregate(item.type) ? item : raiser.hold(item, before, mayMove);
  const room = isAtEnd
    ? [assign(index, storage.slot(place, length, true))]
    : [storage.insert(place, index, int(1, span)), assign(index, storage.slot(place, index, true))];
  return sequence(...before, ...room, ...places.store(storage.item(place, index), held), index);
}

/** Gives the index of the first match, or -1. With `removes`, it also takes out every match. */
function search(raiser: ArrayContext, array: Place, value: Expression, removes: boolean): Expression {
  const [{ storage }, { span }] = [raiser, value];
  const type = raiser.neutralType(value.type);
  const name = `${removes ? "removeFrom" : "indexIn"}${array.store.name}`;
  const symbol = raiser.define({ name, parameters: [["wanted", type]], result: INT, span }, ([wanted = value]) => {
    const index = raiser.temporary("index", INT, span);
    const matches = binary("equal", storage.scalar(storage.item(array, index)), wanted);
    const each = (found: Body): Statement =>
      counting(index, int(0, span), storage.length(array), [when(matches, found)]);
    if (!removes) return [each([give(span, index)]), give(span, int(-1, span))];
    const first = raiser.temporary("first", INT, span);
    const removing = [
      when(binary("less", first, int(0, span)), [set(first, index)]),
      evaluate(storage.remove(array, index, int(1, span))),
      set(index, plus(index, -1)),
    ];
    return [set(first, int(-1, span)), each(removing), give(span, first)];
  });
  return call(symbol, [raiser.as(value, type)], span);
}
