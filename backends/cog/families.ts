import { binary, convert, literal, use, when } from "../../src/ir/build.js";
import type { Expression } from "../../src/ir/expressions.js";
import type { Statement } from "../../src/ir/statements.js";
import type { VariableSymbol } from "../../src/ir/symbols.js";
import { eachExpression, operandsOf } from "../../src/ir/traverse.js";
import { INT } from "../../src/ir/types.js";
import { constantValue } from "../../src/port/fold.js";
import { ENTITY } from "../../src/port/quantities.js";
import { nativeOf, type Native } from "../../src/port/recipes/rule.js";
import { mapFunctionBodies, type Script } from "../../src/port/script.js";
import { areAlike } from "../../src/port/simplify/algebra.js";

// A cog picks one of several things by indexing the first, whose symbol the others follow.

const FEWEST = 2;

/** Takes the index, and then every member, so that none is dropped as unused. */
export const MEMBER: Native = {
  name: "member",
  template: "{1}[{0}]",
  parameters: [],
  result: ENTITY,
  access: "import",
  effect: "reads",
};

/** `if (which == number) return thing;` */
interface Rung {
  readonly which: Expression;
  readonly number: number;
  readonly thing: Expression & { kind: "variable" };
}

function rungIn(node: Statement): Rung[] {
  if (node.kind !== "if" || node.otherwise.length > 0) return [];
  const [{ condition }, [first]] = [node, node.then];
  if (condition.kind !== "binary" || condition.operator !== "equal" || condition.left.kind !== "variable") return [];
  const [number, thing] = [constantValue(condition.right), first?.kind === "return" ? first.value : undefined];
  return Number.isInteger(number) && thing?.kind === "variable"
    ? [{ which: condition.left, number: Number(number), thing }]
    : [];
}

/** Puts an index for the tests of each function of ours that gives the level's things by number. */
export function withFamilies(script: Script): Script {
  const free = new Set(script.variables.flatMap(({ symbol, fixture }) => (fixture ? symbol : [])));
  const families: VariableSymbol[][] = [];
  return mapFunctionBodies(script, (body, { isAuthors, span }) => {
    const rungs = body.flatMap(rungIn).sort((a, b) => a.number - b.number);
    const [first] = rungs;
    if (!first || isAuthors === true || rungs.length < FEWEST || rungs.length !== body.length - 1) return body;
    const { which, number: lowest } = first;
    const isRun = rungs.every((rung, index) => rung.number === lowest + index && areAlike(rung.which, which));
    const members = rungs.map(({ thing }) => thing.symbol);
    const isKnown = families.some(
      (own) => own.length === members.length && own.every((each, at) => each === members[at]),
    );
    if (!isRun || !(isKnown || members.every((symbol) => free.delete(symbol)))) return body;
    families.push(members);

    const [whole, number] = [convert(which, INT), (value: number): Expression => literal(value, which.type, span)];
    const tests = [
      binary("greaterOrEqual", which, number(lowest)),
      binary("less", which, number(lowest + rungs.length)),
      ...(whole === which ? [] : [binary("equal", which, convert(whole, which.type))]),
    ];
    const index = binary("subtract", whole, literal(lowest, INT, span));
    const value = use(MEMBER, [index, ...rungs.map(({ thing }) => thing)], span);
    const isMember = tests.reduce((all, test) => binary("and", all, test));
    return [when(isMember, [{ kind: "return", value, span }]), ...body.slice(-1)];
  });
}

/** The members of the family that the node indexes, if it does. */
function membersIn(node: Expression): VariableSymbol[] {
  const members = nativeOf(node) === MEMBER ? operandsOf(node).slice(1) : [];
  return members.flatMap((each) => (each.kind === "variable" ? each.symbol : []));
}

export function familiesIn({ functions }: Script): VariableSymbol[][] {
  const families = new Map<VariableSymbol, VariableSymbol[]>();
  for (const { body } of functions)
    eachExpression(body, (node) => {
      const members = membersIn(node);
      if (members[0]) families.set(members[0], members);
    });
  return [...families.values()];
}

/** Declares the families last, where nothing comes between their members. */
export function inFamilyOrder(script: Script): Script {
  const members = familiesIn(script).flat();
  const variables = script.variables.toSorted((a, b) => members.indexOf(a.symbol) - members.indexOf(b.symbol));
  return { ...script, variables };
}
