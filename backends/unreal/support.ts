import type { Dialect } from "../../src/engines/unreal/dialects.js";
import type { PortedFile } from "../../src/port/target.js";
import { helperClasses } from "./helper-classes.js";
import { LEVEL_CLASSES } from "./level-classes.js";
import { libraryOf } from "./library.js";
import { plainClasses } from "./plain-classes.js";
import { relayClass, watchesOf } from "./relay.js";

export const BASE_CLASS = "PortedScript";
const RELAY_CLASS = "PortedRelay";
export const SCRIPT_DEFAULTS = ["bHidden=True", "bGameRelevant=True", "RemoteRole=ROLE_None"];

function wholeClasses(dialect: Dialect): ReadonlyMap<string, string> {
  return new Map(
    Object.entries({ ...helperClasses(dialect), ...(dialect === "ue2" ? LEVEL_CLASSES : plainClasses(dialect)) }),
  );
}

export function supportNames(dialect: Dialect): string[] {
  return [BASE_CLASS, RELAY_CLASS, ...wholeClasses(dialect).keys()];
}

/** With these pieces of the library. */
function baseClass(dialect: Dialect, names: ReadonlySet<string>): string {
  const pieces = [...libraryOf(dialect)].flatMap(([name, code]) => (names.has(name) ? code : []));
  const isVariable = (code: string): boolean => /^var /m.test(code);
  return [
    `// What the ported scripts of a package share.\nclass ${BASE_CLASS} extends Actor abstract;`,
    ...(pieces.some(isVariable) ? [pieces.filter(isVariable).join("\n")] : []),
    ...pieces.filter((code) => !isVariable(code)),
    ["defaultproperties", "{", ...SCRIPT_DEFAULTS.map((line) => `\t${line}`), "}"].join("\n"),
  ].join("\n\n");
}

/** With the states that any of the texts declares. */
function relayFor(dialect: Dialect, texts: readonly string[]): string {
  const states = new Set(texts.flatMap((text) => text.match(/^state \w+$/gm) ?? []));
  const watches = Object.values(watchesOf(dialect)).filter(({ state }) => states.has(`state ${state}`));
  return relayClass(watches, dialect);
}

/** The library's pieces and the support classes that some code names, and those that they name in turn. */
function closure(dialect: Dialect, texts: readonly string[]): Set<string> {
  const codes = new Map([...libraryOf(dialect), ...wholeClasses(dialect), [RELAY_CLASS, relayFor(dialect, texts)]]);
  const library = libraryOf(dialect);
  const wordsOf = (code: string): string[] => code.replace(/\/\/.*/g, "").match(/\w+/g) ?? [];
  const names = new Set(texts.flatMap(wordsOf).filter((word) => codes.has(word)));
  // The set grows as it is read. A class reaches the library only through its owner.
  for (const name of names) {
    const code = codes.get(name) ?? "";
    const isReached = (word: string): boolean =>
      library.has(name) || !library.has(word) || code.includes(`${BASE_CLASS}(Owner).${word}`);
    for (const word of wordsOf(code)) if (codes.has(word) && isReached(word)) names.add(word);
  }
  return names;
}

/** The support classes for some code. The base class and the relay hold only what is used, so versions of them merge. */
export function supportFiles(dialect: Dialect, uses: readonly string[]): PortedFile[] {
  const names = closure(dialect, uses);
  const file = (name: string, text: string, merge: (versions: readonly string[]) => string): PortedFile => ({
    path: `${name}.uc`,
    text: `${text}\n`,
    origins: [],
    merge: (versions) => `${merge(versions)}\n`,
  });
  const library = libraryOf(dialect);
  const mergedBase = (versions: readonly string[]): string =>
    baseClass(dialect, new Set(versions.flatMap((text) => [...libraryOf(dialect).keys()].filter(declaredIn(text)))));
  return [
    ...([...names].some((name) => library.has(name)) ? [file(BASE_CLASS, baseClass(dialect, names), mergedBase)] : []),
    ...(names.has(RELAY_CLASS)
      ? [file(RELAY_CLASS, relayFor(dialect, uses), (versions) => relayFor(dialect, versions))]
      : []),
    ...[...wholeClasses(dialect)].flatMap(([name, text]) => (names.has(name) ? file(name, text, () => text) : [])),
  ];
}

function declaredIn(text: string): (name: string) => boolean {
  const declared = new Set([...text.matchAll(/^(?:var|function) .*?(\w+)[([;]/gm)].map(([, name]) => name));
  return (name) => declared.has(name);
}
