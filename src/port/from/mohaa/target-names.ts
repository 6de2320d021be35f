import type { Expression } from "../../../ir/expressions.js";
import { TARGET } from "../../../engines/mohaa/intrinsics.js";
import { operandsOf } from "../../../ir/traverse.js";
import type { Setting } from "../../setting.js";
import { bare, isUse, textIn } from "./nodes.js";
import { Shape } from "./shapes.js";

/** What a numbered name is taken to run to where there is no level to ask. */
const USUAL_NUMBERS = [1, 2];

/** The name in a `$name`. */
export function targetNameIn(node: Expression | undefined): string | undefined {
  return node && isUse(node, TARGET) ? textIn(operandsOf(bare(node))[0]) : undefined;
}

/** The script's name for `$name[number]`. */
export function memberName(name: string, number: number): string {
  return number > 1 ? `${name}_${number}` : name;
}

/** Tells which of the level's entities a `$name` stands for, and keeps what the script does to them. */
export class TargetNames {
  /** Those that the script looks up. */
  readonly names = new Set<string>();
  /** Those that it binds to others, and those that it gives an `angle`. */
  readonly riders = new Set<string>();
  readonly headed = new Set<string>();
  /** It tells something to move that may not be from the level. */
  movesSpawned = false;
  readonly #setting: Setting | undefined;

  constructor(setting: Setting | undefined) {
    this.#setting = setting;
  }

  /** What `$(given)` may be. */
  shapeOf(given: Expression | undefined): Shape {
    const name = textIn(given);
    const [first, ...others] = (name === undefined ? given && this.#matching(given) : this.membersOf(name)) ?? [];
    const shape = new Shape("entity", first);
    for (const other of others) shape.names.add(other);
    for (const each of shape.names) this.names.add(each);
    return shape;
  }

  /** `given` has the names that the script gives out itself. */
  noteCommand(command: string, receivers: ReadonlySet<string>, given: ReadonlySet<string>): void {
    const noted = command === "bind" ? this.riders : command === "angle" ? this.headed : undefined;
    for (const each of receivers) noted?.add(each);
    if (/^(?:wait)?move$/.test(command)) this.movesSpawned ||= [...receivers].some((each) => !each || given.has(each));
  }

  /** The script's names for all that have a target name, in the order of `$name[1]`, `$name[2]` and so on. */
  membersOf(name: string): string[] {
    const members = [name];
    while (this.#setting?.find(`${name}#${members.length + 1}`)) members.push(memberName(name, members.length + 1));
    return members;
  }

  /** The level's name for one of the script's. */
  inLevel(name: string): string {
    const member = name.replace(/_(\d+)$/, "#$1");
    return this.#setting?.find(name) || !this.#setting?.find(member) ? name : member;
  }

  /** The names that a text such as `"stop" + local.n` may be. Empty if it does not start with a constant. */
  #matching(text: Expression): string[] {
    const pieces = (node: Expression): Expression[] =>
      node.kind === "binary" ? [...pieces(bare(node.left)), ...pieces(bare(node.right))] : [node];
    const [start, ...rest] = pieces(bare(text)).map(textIn);
    if (!start || rest.length === 0) return [];
    const end = rest.at(-1) ?? "";
    if (!this.#setting) return rest.length === 1 ? USUAL_NUMBERS.map((number) => `${start}${number}`) : [];
    return this.#setting
      .all()
      .map(({ name }) => name)
      .filter((name) => name.startsWith(start) && name.endsWith(end) && !name.includes("#"));
  }
}
