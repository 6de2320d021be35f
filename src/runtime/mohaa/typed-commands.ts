import type { Task } from "../core/task.js";
import type { Callback, Classes, ObjectRef } from "./api.generated.js";
import { tell } from "./commands.js";
import type { Label } from "./script.js";
import type { Value } from "./values.js";

/** What a script passes where the host gets a `Taken`. */
type Given<Taken> = unknown extends Taken
  ? Value
  : Taken extends Callback
    ? Label | string
    : Taken extends boolean
      ? 0 | 1
      : Taken extends ObjectRef
        ? Exclude<Extract<Value, ObjectRef>, { readonly x: number }>
        : Taken;

type Command<Method> = Method extends (...args: infer Taken) => infer Result
  ? (...args: { [Index in keyof Taken]: Given<Taken[Index]> }) => Result extends Task ? Task : Value
  : never;

/** A host has `healthCommand` beside the field `health`. To a script, the command is `health`. */
type ScriptName<Name> = Name extends `${infer Plain}Command` ? Plain : Name;

/** The commands of one class, each with its own parameters. */
export type CommandsOf<Body> = {
  readonly [Name in keyof Body as Body[Name] extends (...args: never[]) => unknown ? ScriptName<Name> : never]: Command<
    Body[Name]
  >;
};

/** Like `tell`, for scripts written by hand: only the class's commands and their declared arguments compile. */
export function tellAs<Name extends keyof Classes>(_className: Name, receiver: Value): CommandsOf<Classes[Name]> {
  return tell(receiver) as unknown as CommandsOf<Classes[Name]>;
}
