// What the TypeScript backend writes for the IR's own operators. Every engine's runtime exports all of it.
export { f32, int } from "./numbers.js";
export { suspend, type Task, type Wait } from "./task.js";
export {
  both,
  copy,
  either,
  exchange,
  filled,
  orDiscard,
  ref,
  refBy,
  refTo,
  sameName,
  sameValue,
  update,
  type Ref,
} from "./values.js";
export {
  vec,
  vectorAdd,
  vectorCross,
  vectorDot,
  vectorEqual,
  vectorNegate,
  vectorScale,
  vectorSub,
  ZERO,
  type Vector,
} from "./vector.js";
