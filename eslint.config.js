import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import tseslint from "typescript-eslint";

const LANGUAGES = ["cog", "unreal", "doom3", "mohaa"];
const LAYERS = [
  "source",
  "parse",
  "ir",
  "engines",
  "levels",
  "frontends",
  "lint",
  "port",
  "backends",
  "runtime",
  "simulate",
  "cli",
];

/** Lets `files` import from the `allowed` layers only, and never from Node. */
function layer(files, allowed, ...morePatterns) {
  const forbidden = [...LAYERS, "playground", "pipeline", "editor"].filter((name) => !allowed.includes(name));
  const patterns = [
    { regex: `^(\\.\\./)+(src/)?(${forbidden.join("|")})/`, message: `This layer may import ${allowed.join(", ")}.` },
    { regex: "^node:", message: "Only src/cli touches files or the process." },
    ...morePatterns,
  ];
  return { files, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

function otherLanguages(language) {
  const others = LANGUAGES.filter((name) => name !== language).join("|");
  return { regex: `(^|/)(${others})(/|\\.js$)`, message: "One language knows nothing of another." };
}

const anyLanguage = { ...otherLanguages(""), message: "Shared code knows no particular language." };
const noPackages = { regex: "^[^.]", message: "The runtime has no dependencies." };
const noProtocol = { regex: "^vscode", message: "Only src/cli/lsp knows the protocol." };
const FRONT = ["source", "parse", "ir", "engines", "frontends"];
const LEVELS = ["source", "ir", "engines", "levels"];
const PORT = ["source", "parse", "ir", "engines", "levels", "port"];
const BACK = ["source", "ir", "engines", "levels", "port", "backends"];

/** Expressions nest, so the files that lower their parts call each other. None does so while it loads. */
const RECURSIVE = [
  "src/frontends/doom3/lower-{calls,expressions,names}.ts",
  "src/frontends/unreal/lower/{arguments,array-verbs,callees,calls,creation,expressions,names,operators,overloads,postfix}.ts",
];

export default tseslint.config(
  { ignores: ["**/dist", "golden", "examples", "test/release/kept", "src/parse/generated", "**/recipes.generated.ts"] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      eqeqeq: "error",
      "require-yield": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["src/**", "backends/**", "bin/*.ts", "editors/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["src/**", "backends/**"],
    ignores: ["src/cli/**", "src/testing/index.ts"],
    rules: {
      "no-restricted-globals": ["error", "process", "console", "Buffer"],
      "no-restricted-imports": ["error", { patterns: [{ regex: "^node:|/cli/", message: "Only src/cli does I/O." }] }],
    },
  },
  {
    files: ["src/**", "backends/**"],
    ignores: RECURSIVE,
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/resolver-next": [createNodeResolver({ extensionAlias: { ".js": [".ts", ".js"] } })],
    },
    rules: {
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      // `import { type A }` still loads the module, and no-cycle does not count it.
      "@typescript-eslint/no-import-type-side-effects": "error",
    },
  },
  { files: ["test/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  layer(["src/source/**"], ["source"]),
  layer(["src/parse/**"], ["source", "parse"]),
  layer(["src/ir/**"], ["source", "ir"], anyLanguage),
  layer(["src/lint/**"], ["source", "ir", "lint"], anyLanguage),
  layer(["src/engines/**"], ["source", "ir", "engines"], anyLanguage),
  layer(["src/levels/**"], LEVELS, anyLanguage),
  layer(["src/port/**"], PORT, anyLanguage),
  layer(["src/frontends/**"], FRONT, anyLanguage),
  layer(["src/editor/**"], ["source", "ir", "frontends", "pipeline"], anyLanguage, noProtocol),
  layer(["backends/**"], BACK),
  layer(["backends/typescript/**"], ["source", "ir", "backends"], anyLanguage),
  layer(["src/runtime/**"], ["runtime"], noPackages, anyLanguage),
  layer(["src/simulate/**"], ["source", "ir", "engines", "levels", "port", "runtime", "simulate"]),
  ...LANGUAGES.flatMap((language) => [
    layer([`src/levels/${language}/**`], LEVELS, otherLanguages(language)),
    layer([`src/port/from/${language}/**`], PORT, otherLanguages(language)),
    layer([`src/frontends/${language}/**`], FRONT, otherLanguages(language)),
    layer([`backends/${language}/**`], BACK, otherLanguages(language)),
    layer([`src/runtime/${language}/**`], ["runtime"], noPackages, otherLanguages(language)),
  ]),
);
