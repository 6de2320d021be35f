import { transform } from "sucrase";
import { instrument, type Probing } from "./instrument.js";

/** TypeScript to CommonJS. */
export type Transpiler = (typeScript: string) => string;

/** Gives the result of `work`, perhaps from an earlier process that did the same `job` on the same `text`. */
export type CodeCache = (job: string, text: string, work: () => string) => string;

/** Runs in one process share most of their modules: a game's classes, or the original of each port. */
const RECENT = new Map<string, string>();
const MOST_RECENT = 2048;

/** Enough for generated code, whose syntax is all erasable. */
function stripTypes(typeScript: string): string {
  return transform(typeScript, { transforms: ["typescript", "imports"], disableESTransforms: true }).code;
}

function translate(typeScript: string, probing: Probing, transpile: Transpiler): string {
  const { text, functions } = instrument(typeScript, probing);
  // In a cycle of imports, a module's functions can be called before it has run.
  const hoisted = functions.map((name) => `exports.${name} = ${name};`).join("");
  return `"use strict";${hoisted}${transpile(text)}`;
}

/** The body of a function that takes `exports`, `require` and the probes. */
export function runnableCode(typeScript: string, probing: Probing, transpile?: Transpiler, cache?: CodeCache): string {
  const job = `run ${JSON.stringify(probing)} ${transpile === undefined}`;
  const key = `${job} ${typeScript}`;
  const work = (): string => translate(typeScript, probing, transpile ?? stripTypes);
  // Another transpiler is no part of the build, and may have been updated.
  const code = RECENT.get(key) ?? (cache && !transpile ? cache(job, typeScript, work) : work());
  RECENT.delete(key);
  RECENT.set(key, code);
  const [oldest] = RECENT.keys();
  if (oldest !== undefined && RECENT.size > MOST_RECENT) RECENT.delete(oldest);
  return code;
}
