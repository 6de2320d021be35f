import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { describe, expect, it } from "vitest";
import { registerCommands } from "../../editors/vscode/src/commands.js";
import { configurationOf, grammarOf } from "../../editors/vscode/src/grammars.js";
import { LANGUAGE_IDS } from "../../src/editor/lexicon.js";
import { LANGUAGE_NAMES, LANGUAGES } from "../../src/pipeline/languages.js";
import { workspace, XSCRIPT } from "../support/command-line.js";

const { contributes } = JSON.parse(readFileSync("editors/vscode/package.json", "utf8"));

const registry = new textmate.Registry({
  onigLib: oniguruma.loadWASM(readFileSync("node_modules/vscode-oniguruma/release/onig.wasm")).then(() => ({
    createOnigScanner: (patterns) => new oniguruma.OnigScanner(patterns),
    createOnigString: (text) => new oniguruma.OnigString(text),
  })),
  loadGrammar: async (scope) => LANGUAGE_NAMES.map(grammarOf).find(({ scopeName }) => scopeName === scope),
});

/** Each coloured token with its innermost scope. */
async function coloured(language: string, text: string) {
  const grammar = await registry.loadGrammar(contributes.grammars.find((one) => one.language === language).scopeName);
  let state = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar!.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.flatMap(({ startIndex, endIndex, scopes }) =>
      scopes.length > 1 ? `${line.slice(startIndex, endIndex)} ${scopes.at(-1)}` : [],
    );
  });
}

describe("highlighting", () => {
  it("of COG knows a type only in the symbols", async () =>
    expect(
      await coloured(
        "cog",
        "SYMBOLS\nsound hum=hum.wav local # c\nend\ncode\ntimer:\nIF (thing) Go('1 0 0', 0x1F); // c\nend",
      ),
    ).toEqual([
      ...["SYMBOLS keyword.other.section", "sound storage.type", "hum variable.other", "hum.wav string.unquoted"],
      ...["local storage.modifier", "# c comment.line", "end keyword.other.section", "code keyword.other.section"],
      ...["timer entity.name.function.label", "IF keyword.control", "Go entity.name.function"],
      ...["'1 0 0' constant.numeric.vector", "0x1F constant.numeric", "// c comment.line", "end keyword.other.section"],
    ]));

  it.each([
    [
      "unrealscript",
      "class A extends B; /* var\nint */ var int N;",
      ["B entity.name.type", "int  comment.block", "int storage.type"],
    ],
    [
      "unrealscript",
      '`log("a\\"//" $ \'N\');\n#exec x',
      [
        "`log entity.name.function.macro",
        "// string.quoted.double",
        "'N' string.quoted.single",
        "#exec x keyword.control.directive",
      ],
    ],
    [
      "unrealscript",
      'S = "open\nIf (None) F(1.5f);',
      ["If keyword.control", "None constant.language", "1.5f constant.numeric"],
    ],
    [
      "doom3",
      "#define A 1\nobject o { vector v; };\n$door.open('0 0 1');",
      [
        "#define keyword.control.directive",
        "o entity.name.type",
        "vector storage.type",
        "$door variable.other.constant.entity",
        "open entity.name.function",
      ],
    ],
    [
      "mohaa",
      "go local.a:\nthread global/x.scr::y\nlevel.end = NIL\nend",
      [
        "go entity.name.function.label",
        "local variable.language",
        "global/x.scr string.unquoted.path",
        "end variable.other.property",
        "end keyword.control",
        "NIL constant.language",
      ],
    ],
  ])("of %s colours %j", async (language, text, expected) =>
    expect(await coloured(language, text)).toEqual(expect.arrayContaining(expected)),
  );
});

it("declares each language, with its comments, and schemas that exist", () => {
  expect(contributes.languages.map(({ id, extensions }) => [id, extensions[0]])).toEqual(
    LANGUAGE_NAMES.map((language) => [LANGUAGE_IDS[language], LANGUAGES[language].extension]),
  );
  expect([configurationOf("cog").comments, configurationOf("mohaa").comments]).toEqual([
    { lineComment: "#" },
    { lineComment: "//", blockComment: ["/*", "*/"] },
  ]);
  const schemas = [...contributes.jsonValidation, ...contributes.yamlValidation].map(({ url }) =>
    url.replace("./dist", "docs"),
  );
  expect(schemas.filter((path) => !existsSync(path))).toEqual([]);
});

it("shows conversions and runs a scenario, in a stand-in for VS Code", async () => {
  const { root, read, write } = workspace({ "trap.cog": readFileSync("examples/trap.cog", "utf8") });
  const fileUri = (fsPath) => ({ scheme: "file", fsPath });
  const document = { uri: fileUri(join(root, "trap.cog")), languageId: "cog" };
  const [commands, shown, refreshed] = [{}, [], []];
  let [provider, onSave, output] = [undefined, undefined, ""];
  const vscode = {
    Uri: { file: fileUri, from: (parts) => parts },
    ViewColumn: {},
    ProgressLocation: {},
    EventEmitter: class {
      fire = (uri) => refreshed.push(uri.path);
    },
    commands: { registerCommand: (name, command) => (commands[name] = command) },
    workspace: {
      textDocuments: shown,
      saveAll() {},
      registerTextDocumentContentProvider: (_, given) => (provider = given),
      onDidSaveTextDocument: (listener) => (onSave = listener),
    },
    window: {
      activeTextEditor: { document },
      createOutputChannel: () => ({ append() {}, show() {}, replace: (text) => (output = text) }),
      showTextDocument: (uri) => shown.push({ uri }),
      showQuickPick: (choices) => choices.find(({ to }) => to === "doom3") ?? choices[0],
      withProgress: (_, task) => task(undefined, { onCancellationRequested() {} }),
    },
  };
  registerCommands(vscode, XSCRIPT);
  expect([...Object.keys(commands), "xscript.restart"]).toEqual(contributes.commands.map(({ command }) => command));
  for (const command of Object.values(commands)) await command();
  const [typeScript, port] = await Promise.all(
    shown.slice(0, 2).map(({ uri }) => provider.provideTextDocumentContent(uri)),
  );
  expect([typeScript, port]).toEqual([expect.stringContaining("class Trap"), expect.stringContaining("void main")]);
  expect([read("trap.scenario.yaml"), output]).toEqual([
    expect.stringContaining("events:"),
    expect.stringContaining("Ran for"),
  ]);

  write("trap.cog", "symbols\nend\ncode\ni++;\nend");
  onSave(document);
  expect(refreshed).toEqual(["/trap.ts", "/trap.script"]);
  expect(await provider.provideTextDocumentContent(shown[0].uri)).toMatch(/^\/\/ .*COG has no `\+\+`/);
});
