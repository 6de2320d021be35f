import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { codePageNamed } from "../../src/cli/code-pages.js";
import { asGameFile } from "../../src/pipeline/game-file.js";
import { checkMappedNames, readMapping } from "../../src/port/mapping.js";
import { readScenario } from "../../src/simulate/scenario/scenario.js";
import { readSource } from "../../src/source/decode.js";
import { Diagnostics } from "../../src/source/diagnostics.js";
import { SourceFile } from "../../src/source/source-file.js";
import { cog } from "../cog/support.js";
import { workspace } from "../support/command-line.js";

describe("a port's encoding", () => {
  const [cyrillic, japanese] = [codePageNamed("windows-1251"), codePageNamed("sjis")];

  it("is the one that --encoding names, also for a source in UTF-8", () => {
    const source = cog('Print("Привет");');
    const { xscript, root } = workspace({ "a.cog": cyrillic.encode(source), "b.cog": source });
    expect(xscript("cog2moh . -o out --encoding windows-1251 --strict").status).toBe(0);
    for (const name of ["a", "b"]) expect(cyrillic.decode(readFileSync(`${root}/out/${name}.scr`))).toContain("Привет");
  });

  it("leaves to the author a text that the game would misread", () => {
    const { xscript } = workspace({ "a.cog": cog('Print("表"); Print("é"); Print("あ");') });
    expect(xscript("cog2doom a.cog --stdout --encoding sjis").stderr).toMatch(
      /backslash[^]*lacks some[^]*2 to do by hand/,
    );
  });

  it("is asked for when a mapping file looks like another code page", () => {
    const { xscript } = workspace({
      "a.cog": cog(""),
      "m.yaml": cyrillic.encode("version: 1\nassets: {дверь.wav: a}"),
    });
    expect(xscript("cog2moh a.cog --stdout --map m.yaml").stderr).toMatch(/m.yaml:2:10: warning: .*--encoding/);
  });

  it("loses no character of a comment", () => {
    expect(Buffer.from(asGameFile('"é" // да', "doom3")).toString("latin1")).toBe('"\xe9" // \xd0\xb4\xd0\xb0');
  });

  it("is not taken for UTF-8 by chance", () => {
    const bytes = japanese.encode("ﾃｽ");
    expect(readSource("a.cog", bytes, japanese).text).toBe("ﾃｽ");
  });
});

it("reads what YAML would take for a number as it is written, where a text is wanted", () => {
  const text =
    "version: 1\nentities: {007: {class: 1e3, keys: {code: 0451}}}\nexpect: [{prints: [3, 1.500, True, 0x10, null]}]";
  expect(readScenario(new SourceFile("a.yaml", text), new Diagnostics())?.data).toMatchObject({
    entities: { "007": { class: "1e3", keys: { code: "0451" } } },
    expect: [{ prints: ["3", "1.500", "True", "0x10", "null"] }],
  });
});

it("warns of mappings that are misspelt, and not of those for other scripts", () => {
  const text = `version: 1
assets: {turet.wav: a, elsewhere.wav: b}
calls: {"SetWalCel(a, b)": nothing(), "GetTimer()": nothing(), "Mine()": nothing()}`;
  const [file, diagnostics] = [new SourceFile("map.yaml", text), new Diagnostics()];
  const script = new SourceFile("a.cog", "sound s=turret.wav\nmine();");
  checkMappedNames(readMapping(file, diagnostics)!, [script], ["SetWallCel", "GetTimer"], diagnostics);
  expect(diagnostics.in(file).map(({ message }) => message)).toEqual([
    "no script here names `turet.wav`; did you mean `turret.wav`?",
    "no script here calls `SetWalCel`; did you mean `SetWallCel`?",
  ]);
});
