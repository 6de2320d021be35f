import { STRING_LIMIT } from "../../src/engines/doom3/constants.js";
import type { Game } from "../../src/engines/doom3/games.js";
import type { Type } from "../../src/ir/types.js";
import { localsOf } from "../../src/port/passes/locals.js";
import { Refusal, type Script } from "../../src/port/script.js";
import type { PortedFile } from "../../src/port/target.js";

type Resource = "bytes of global memory" | "functions" | "instructions";

const CLASSIC = { "bytes of global memory": 25700, functions: 960, instructions: 14000 };
const EXPANDED = { "bytes of global memory": 56800, functions: 510, instructions: 35700 };
/** What is left for a map once the game's own scripts are compiled, with 64-bit sizes. */
const ROOM: Partial<Record<Game, Readonly<Record<Resource, number>>>> = { d3: CLASSIC, roe: EXPANDED, bfg: EXPANDED };
const STACK_BYTES = 6144;
const WORD = 8;

const COMMENT_OR_CONSTANT = /\/\/.*|"(?:\\.|[^"\\])*"|'[^']*'|\$\w+|\b\d[\w.]*/g;
/** Each of these compiles to about one instruction. */
const INSTRUCTION = /[-+*/%&|<>=!]+|[(,.}]/g;

/** A directive or a prototype. */
const COSTS_NOTHING = /^#|^\w+ \w+\(.*\);$/;

function sizeOf({ kind }: Type): number {
  return kind === "string" ? STRING_LIMIT + 1 : kind === "vector" ? 2 * WORD : WORD;
}

export function mostTextsIn(game: Game): number | undefined {
  const bytes = ROOM[game]?.["bytes of global memory"];
  return bytes && Math.floor(bytes / (STRING_LIMIT + 1));
}

/** Refuses a script at the line where the game would run out of room. The counts err on the high side. */
export function checkLimits(files: readonly PortedFile[], script: Script, game: Game): void {
  for (const { symbol, body, span } of script.functions) {
    const bytes = [...symbol.parameters, ...localsOf(body)].reduce((sum, { type }) => sum + sizeOf(type), 0);
    if (bytes > STACK_BYTES)
      throw new Refusal(span, `the locals of \`${symbol.name}\` take ${bytes} bytes, and a thread has ${STACK_BYTES}`);
  }
  const lines = files.flatMap(({ text, origins }) =>
    text.split("\n").map((line, index) => ({ line, origin: origins[index] })),
  );
  const [room, first] = [ROOM[game], lines.find(({ origin }) => origin)?.origin];
  if (!room || !first) return;
  const left = { ...room };
  const constants = new Set<string>();
  let span = first;
  const spend = (resource: Resource, amount: number): void => {
    if ((left[resource] -= amount) >= 0) return;
    const hint = resource.startsWith("bytes") ? "; each different string takes 128" : "";
    throw new Refusal(span, `the game's own scripts leave ${room[resource]} ${resource}, which run out here${hint}`);
  };
  for (const { line, origin } of lines) {
    span = origin ?? span;
    if (COSTS_NOTHING.test(line)) continue;
    const code = line.replace(COMMENT_OR_CONSTANT, (token) => {
      const size = token.startsWith('"') ? STRING_LIMIT + 1 : token.startsWith("'") ? 2 * WORD : WORD;
      if (!token.startsWith("//") && !constants.has(token)) spend("bytes of global memory", size);
      constants.add(token);
      return "";
    });
    const [, type, mark] = /^(\w+) \w+\s*([(;=])/.exec(code) ?? [];
    if (type) spend("bytes of global memory", type === "string" && mark !== "(" ? STRING_LIMIT + 1 : 2 * WORD);
    if (mark === "(") spend("functions", 1);
    if (!type) spend("instructions", code.match(INSTRUCTION)?.length ?? 0);
  }
}
