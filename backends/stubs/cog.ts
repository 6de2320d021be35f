import {
  StructureKind,
  VariableDeclarationKind,
  type InterfaceDeclarationStructure,
  type MethodSignatureStructure,
  type OptionalKind,
  type StatementStructures,
} from "ts-morph";
import { describeCall } from "../../src/engines/cog/documentation.js";
import { flagSetAt, flagSetsOf } from "../../src/engines/cog/flags.js";
import {
  GAME_TITLES,
  gameNamed,
  GAMES,
  HANDLE_TYPE_NAMES,
  isHandleKind,
  MESSAGES,
  type Game,
} from "../../src/engines/cog/games.js";
import { isHostVerb } from "../../src/engines/cog/intrinsics.js";
import { methodName, VERBS, type Verb, type VerbType } from "../../src/engines/cog/verbs.js";
import { pascalCase } from "../../src/ir/names.js";
import { flagDeclarations, flagImport } from "./flags.js";
import { docs, render } from "./render.js";
import type { StubsWriter } from "./request.js";

const PLAIN_TYPES = { void: "void", int: "number", flex: "number", vector: "Vector", string: "string", any: "Value" };

function typeText(type: VerbType): string {
  return isHandleKind(type) ? HANDLE_TYPE_NAMES[type] : PLAIN_TYPES[type];
}

function signature(verb: Verb, game: Game): OptionalKind<MethodSignatureStructure> {
  const { parameters, result, waits } = verb;
  const doc = describeCall({ name: verb.name, parameterCount: parameters.length });
  return {
    name: methodName(verb),
    docs: docs(doc.sentence),
    parameters: parameters.map((type, index) => ({
      name: doc.parameters?.[index] ?? type,
      type: flagSetAt(game, verb.name, index)?.name ?? typeText(type),
    })),
    returnType: !waits ? typeText(result) : result === "void" ? "Task" : `Task<${typeText(result)}>`,
  };
}

function verbInterface(
  name: string,
  sentence: string,
  verbs: readonly Verb[],
  game: Game,
  parents: string[] = [],
): InterfaceDeclarationStructure {
  return {
    kind: StructureKind.Interface,
    isExported: true,
    name,
    extends: parents,
    docs: docs(sentence),
    methods: verbs.map((verb) => signature(verb, game)),
  };
}

function constant(name: string, sentence: string, initializer: string): StatementStructures {
  const declarations = [{ name, initializer }];
  return {
    kind: StructureKind.VariableStatement,
    isExported: true,
    declarationKind: VariableDeclarationKind.Const,
    docs: docs(sentence),
    declarations,
  };
}

function table(entries: Iterable<readonly [string, string | number]>): string {
  return `{\n${[...entries].map(([key, value]) => `  ${key}: ${value},\n`).join("")}}`;
}

function hostName(game: Game): string {
  return `${pascalCase(game)}Host`;
}

export const cogStubs: StubsWriter = ({ dialect }) => {
  const game = gameNamed(dialect) ?? "jk";
  const verbs = VERBS.filter(({ games }) => games.includes(game));
  // The types are spelt out, so that the file stands alone; they match the runtime's by their shape.
  const text = render([
    `// The COG verbs, messages and flags of ${GAME_TITLES[game]}.\n`,
    "export type Vector = { readonly x: number; readonly y: number; readonly z: number };",
    "export type Value = number | Vector | string;",
    "/** A verb that can wait yields a function, and goes on once that has called `wake`. */",
    "export type Task<Result = void> = Generator<(wake: () => void) => void, Result, void>;",
    ...Object.entries(HANDLE_TYPE_NAMES).map(
      ([kind, name]) => `export type ${name} = number & { readonly handleKind?: "${kind}" };`,
    ),
    verbInterface(
      hostName(game),
      "The verbs that touch the world. Converted cogs call them as `this.engine`.",
      verbs.filter(isHostVerb),
      game,
    ),
    verbInterface(
      "LanguageVerbs",
      "The verbs that the runtime supplies. A host need not.",
      verbs.filter((verb) => !isHostVerb(verb)),
      game,
    ),
    constant("Message", "The numbers that message names stand for.", `${table(MESSAGES[game])} as const`),
    ...flagDeclarations(flagSetsOf(game)),
  ]);
  return [{ path: `cog-${game}.ts`, text }];
};

const GENERATED = "// Generated from src/engines/cog by `npm run golden`.";

/** The runtime's own copy of the tables, since it may import nothing. By file name. */
export function runtimeTables(): Record<string, string> {
  return {
    "api.generated.ts": runtimeApi(),
    "flags.generated.ts": render([GENERATED, ...flagDeclarations(flagSetsOf("jk"))]),
  };
}

function runtimeApi(): string {
  const verbs = VERBS.filter(isHostVerb);
  const isCommon = (verb: Verb): boolean => verb.games.length === GAMES.length;
  const isJedi = (verb: Verb): boolean => verb.games.join() === "jk,mots";
  const namesByGame = (test: (verb: Verb) => boolean): string =>
    table(
      GAMES.map((game) => [
        game,
        JSON.stringify(verbs.filter((verb) => verb.games.includes(game) && test(verb)).map(methodName)),
      ]),
    );
  const taken = verbs.flatMap(({ name, parameters }) =>
    parameters.map((_, index) => flagSetAt("jk", name, index)?.name),
  );
  return render([
    GENERATED,
    'import type { Task } from "../core/task.js";',
    'import type { Vector } from "../core/vector.js";',
    flagImport(taken),
    `import type { ${Object.values(HANDLE_TYPE_NAMES).sort().join(", ")} } from "./values.js";`,
    verbInterface("CommonHost", "The verbs that all three games have.", verbs.filter(isCommon), "jk"),
    verbInterface("JediHost", "The verbs of both Jedi Knight games.", verbs.filter(isJedi), "jk", ["CommonHost"]),
    ...GAMES.map((game) => {
      const own = verbs.filter((verb) => verb.games.includes(game) && !isCommon(verb) && !isJedi(verb));
      return verbInterface(hostName(game), `The world of ${GAME_TITLES[game]}.`, own, game, [
        game === "indy" ? "CommonHost" : "JediHost",
      ]);
    }),
    constant(
      "Message",
      "The numbers that message names stand for.",
      table(new Map(GAMES.flatMap((game) => [...MESSAGES[game]]))),
    ),
    constant(
      "VECTOR_VERBS",
      "The verbs whose zero is a vector.",
      namesByGame(({ result }) => result === "vector"),
    ),
    constant(
      "WAITING_VERBS",
      "The verbs that are called with `yield*`.",
      namesByGame(({ waits }) => waits),
    ),
  ]);
}
