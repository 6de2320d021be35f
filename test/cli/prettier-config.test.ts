import { existsSync } from "node:fs";
import { expect, it, onTestFinished, vi } from "vitest";
import { PrettierConfig } from "../../src/cli/prettier-config.js";
import { cog } from "../cog/support.js";
import { workspace } from "../support/command-line.js";

const TRACE = 'require("node:fs").writeFileSync(__dirname + "/ran", "");';
const CODE = `${TRACE} module.exports = { semi: false };`;

it.each<[string, Record<string, string>]>([
  ["a CommonJS file", { "prettier.config.cjs": CODE }],
  ["a module", { ".prettierrc.mjs": 'import "./x.cjs"; const c = { semi: false }; export default c;', "x.cjs": CODE }],
  [
    "TypeScript",
    { "prettier.config.ts": 'import a from "./x.cjs"; export default { ...a } satisfies C;', "x.cjs": CODE },
  ],
  ["a name in package.json", { "package.json": '{ "prettier": "./x.cjs" }', "x.cjs": CODE }],
  ["a name in package.yaml", { "package.yaml": "prettier: ./x.cjs", "x.cjs": CODE }],
  ["a name in .prettierrc", { ".prettierrc": '"./x.cjs"', "x.cjs": CODE }],
  ["a name in JSON5", { ".prettierrc.json5": "// shared\n'./x.cjs'", "x.cjs": CODE }],
  ["a package", { ".prettierrc.json": '"s"', "node_modules/s/index.js": CODE.replace("/ran", "/../../ran") }],
  ["a plug-in", { ".prettierrc": "semi: false\nplugins: [./x.cjs]", "x.cjs": CODE }],
  [
    "a required plug-in",
    { ".prettierrc.cjs": 'module.exports = { semi: false, plugins: [require("./x.cjs")] }', "x.cjs": CODE },
  ],
  ["TOML", { ".prettierrc.toml": 'semi = false\nplugins = ["./x.cjs"]', "x.cjs": CODE }],
  [
    "an override",
    { ".prettierrc": "overrides: [{files: '*.ts', options: {semi: false}}, {files: 'x/*', options: {semi: true}}]" },
  ],
])("takes the settings from %s, and runs nothing", async (_, files) => {
  const { root } = workspace({ ...files, ".editorconfig": "[*]\nindent_style = tab" });
  const options = await new PrettierConfig(undefined).optionsFor(`${root}/cog/a.ts`);
  expect(options).toMatchObject({ semi: false, useTabs: true, plugins: [] });
  expect(existsSync(`${root}/ran`)).toBe(false);
});

it("says so when a configuration leads round in a circle", async () => {
  const { root } = workspace({ ".prettierrc.cjs": "const a = [b, b], b = { ...a }; module.exports = b;" });
  const said = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => said.mockRestore());
  expect(await new PrettierConfig(undefined).optionsFor(`${root}/a.ts`)).toEqual({ plugins: [] });
  expect(said).toHaveBeenCalledWith(expect.stringContaining("is not used"));
});

it("runs a computed configuration only when it is named", () => {
  const { xscript, root } = workspace({
    "a.cog": cog('Print("a");'),
    "prettier.config.cjs": `${TRACE} module.exports = { singleQuote: 1 < 2 };`,
  });
  expect(xscript("cog2ts . --stdout")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("--prettier-config"),
  });
  expect(existsSync(`${root}/ran`)).toBe(false);
  expect(xscript("cog2ts . --stdout --prettier-config prettier.config.cjs").stdout).toContain("print('a')");
});
