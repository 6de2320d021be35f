import { readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import AdmZip from "adm-zip";
import { describe, expect, it, onTestFinished } from "vitest";
import { workspace } from "../support/command-line.js";
import { Client } from "./client.js";

async function session(files: Record<string, string | Uint8Array>, hasFolder = true) {
  const folder = workspace(files);
  const client = new Client(folder.root);
  onTestFinished(() => void client.server.kill());
  return { ...folder, client, capabilities: (await client.start(hasFolder)).capabilities };
}

function applied(text: string, edits) {
  const lines = text.split(/(?<=\n)/);
  const offset = ({ line, character }) => lines.slice(0, line).join("").length + character;
  return edits.reduceRight(
    (all, { range, newText }) => all.slice(0, offset(range.start)) + newText + all.slice(offset(range.end)),
    text,
  );
}

const cog = (code: string) => `symbols\nmessage  startup\nend\ncode\nstartup:\n  ${code}\n  return;\nend\n`;
const MOD = {
  "xscript.json": '{ "version": 1, "root": "mod", "bases": ["game"], "ignore": ["unused"] }',
  "game/Lamp.uc":
    "class Lamp extends Actor;\nvar int Watts; // See ![x](y) <b>\nfunction Flick(int Times, bool bLoud);",
  "mod/Spot.uc":
    "class Spot extends Lamp;\r\nvar int Count;\r\nfunction F() {\r\n  local int Idle;\r\n  Count = Wats;\r\n}\r\n",
  "mod/Beam.uc": "class Beam extends Spot;\nfunction G() { Count = 1; }",
  "mod/a.cog": cog("door = GetLocalPlayerThing(); MoveToFram(door, 1, 2);"),
  "mod/a.script": "void main() {\n  float n = 1;\n  sys.wiat( n );\n}",
  "mod/maps/a.scr": "main:\n  thread strat\n  println local.x\nend\nstart:\nend",
};
const SCRIPTS = Object.keys(MOD).filter((path) => path.startsWith("mod/"));

describe("the server", () => {
  it("gives the diagnostics of `check` in each language, and fixes that end them", async () => {
    const { client, xscript } = await session(MOD);
    const { files } = JSON.parse(xscript("check --json").stdout);
    for (const path of SCRIPTS) client.type(path, MOD[path]);
    for (const path of SCRIPTS) {
      const shown = (await client.diagnostics(path)).map(({ severity, code, message, range: { start } }) => ({
        severity: ["error", "warning", "note"][severity - 1],
        code,
        message,
        line: start.line + 1,
        column: start.character + 1,
      }));
      expect(shown).toEqual(files.find((file) => file.path === path).diagnostics);
    }

    const fix = async (path: string, text: string, title: RegExp) => {
      const { textDocument } = client.type(path, text);
      const diagnostics = await client.diagnostics(path);
      const range = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
      const actions = await client.ask("codeAction", { textDocument, range, context: { diagnostics } });
      const fixed = applied(text, actions.find((action) => title.test(action.title)).edit.changes[textDocument.uri]);
      client.type(path, fixed);
      expect(await client.diagnostics(path)).toHaveLength(diagnostics.length - 1);
      return fixed;
    };
    expect(await fix("mod/Spot.uc", MOD["mod/Spot.uc"], /Change/)).toContain("Count = Watts;\r\n");
    expect(await fix("mod/a.script", MOD["mod/a.script"], /Change/)).toContain("sys.wait( n )");
    expect(await fix("mod/maps/a.scr", MOD["mod/maps/a.scr"], /Change/)).toContain("thread start");
    expect(await fix("mod/a.cog", MOD["mod/a.cog"], /Declare/)).toContain("startup\nthing    door local\nend");
    const silenced = await fix("mod/a.cog", MOD["mod/a.cog"], /this line/);
    expect(await fix("mod/a.cog", silenced, /this line/)).toContain(
      "  # xscript-ignore undeclared-symbol unknown-verb\n",
    );
    expect(await fix("mod/maps/a.scr", MOD["mod/maps/a.scr"], /this file/)).toMatch(
      /^\/\/ xscript-ignore-file missing-label\n/,
    );
    expect([client.messages, await client.stop()]).toEqual([[], 0]);
  });

  it("answers each kind of request", async () => {
    const { client, capabilities, read } = await session(MOD);
    const typing = (code: string) => client.type("mod/Spot.uc", MOD["mod/Spot.uc"].replace("Count = Wats;", code));
    const { items } = await client.ask("completion", typing("self.‸"));
    const watts = await client.ask(
      "completionItem/resolve",
      items.find(({ label }) => label === "Watts"),
    );
    expect(watts).toMatchObject({ detail: "var int Watts", kind: 5 });
    expect(watts.documentation.value).toContain(String.raw`See \!\[x\](y) \<b\>`);

    const { signatures, activeParameter } = await client.ask("signatureHelp", typing("Flick(1, ‸"));
    expect(signatures[0].label.slice(...signatures[0].parameters[activeParameter].label)).toBe("bool bLoud");
    const inBase = typing("Count = Wa‸tts;");
    expect((await client.ask("hover", inBase)).contents.value).toContain("```unrealscript\nvar int Watts\n```");
    const range = { start: { line: 1, character: 8 }, end: { line: 1, character: 13 } };
    expect(await client.ask("definition", inBase)).toEqual([{ uri: client.uri("game/Lamp.uc"), range }]);
    await expect(client.ask("prepareRename", inBase)).rejects.toThrow("it is not declared in the mod");

    const own = typing("‸Count = Watts;");
    expect(await client.ask("references", { ...own, context: { includeDeclaration: false } })).toHaveLength(2);
    expect(await client.ask("documentHighlight", own)).toHaveLength(2);
    const { changes } = await client.ask("rename", { ...own, newName: "Total" });
    expect(applied(read("mod/Beam.uc"), changes[client.uri("mod/Beam.uc")])).toContain("{ Total = 1; }");
    const [spot] = await client.ask("documentSymbol", own);
    expect([spot, ...spot.children].map(({ name }) => name)).toEqual(["Spot", "Count", "F"]);
    const found = await client.ask("workspace/symbol", { query: "start" });
    expect(found.map(({ name }) => name).sort()).toEqual(["start", "startup"]);
    const { data } = await client.ask("semanticTokens/full", own);
    const types = data
      .filter((_, index) => index % 5 === 3)
      .map((type) => capabilities.semanticTokensProvider.legend.tokenTypes[type]);
    expect(types.join(" ")).toBe("class class property method variable property property");

    const lamp = client.type("game/Lamp.uc", MOD["game/Lamp.uc"].replace("Watts", "‸Watts"));
    expect(await client.ask("references", { ...lamp, context: { includeDeclaration: true } })).toHaveLength(2);
  });

  it("follows other documents, the disk and the settings", async () => {
    const { client, write, root } = await session(MOD);
    const codes = async (count: number) =>
      (await client.diagnostics("mod/Beam.uc", ({ length }) => length === count)).map(({ code }) => code);
    const diskChanged = () => client.notify("workspace/didChangeWatchedFiles", { changes: [] });
    client.type("mod/Beam.uc", MOD["mod/Beam.uc"]);
    expect(await codes(0)).toEqual([]);
    client.type("mod/Spot.uc", "class Spot extends Lamp;");
    expect(await codes(1)).toEqual(["unknown-name"]);
    client.close("mod/Spot.uc");
    expect(await codes(0)).toEqual([]);
    rmSync(`${root}/mod/Spot.uc`);
    diskChanged();
    expect(await codes(1)).toEqual(["inferred"]);
    write("xscript.json", '{ "version": 1, "root": "mod", "ignore": ["inferred"] }');
    diskChanged();
    expect(await codes(0)).toEqual([]);
    write("xscript.json", '{ "version": 3 }');
    diskChanged();
    expect(await codes(1)).toEqual(["inferred"]);
    expect(client.messages).toEqual([expect.stringMatching(/xscript.json:1: `version`/)]);
  });

  it("opens a packed script as a copy", async () => {
    const pak = new AdmZip();
    pak.addFile("global/stock.scr", Buffer.from("main:\n  thread ring\nend\nring:\nend"));
    const { client } = await session({
      "xscript.json": '{ "version": 1, "bases": ["pak0.pk3"] }',
      "pak0.pk3": pak.toBuffer(),
    });
    const [{ uri, range }] = await client.ask(
      "definition",
      client.type("maps/unsaved.scr", "thread global/stock.scr::‸ring"),
    );
    const text = readFileSync(fileURLToPath(uri), "utf8");
    expect(text.split("\n")[range.start.line]).toBe("ring:");
    expect(await client.ask("definition", client.type(uri, text.replace("ring", "‸ring")))).toEqual([{ uri, range }]);
    await client.stop();
    expect(() => readFileSync(fileURLToPath(uri))).toThrow("ENOENT");
  });

  it("goes on after faulty requests, and ends when the editor does", async () => {
    const { client } = await session({}, false);
    const chain = "if (n == 1) n = 2;\n".concat("else if (n == 3) n = 4;\n".repeat(3000));
    client.type("deep.script", `void main() {\nfloat n;\n${chain}}`);
    expect((await client.diagnostics("deep.script")).map(({ code }) => code)).not.toContain("too-deep");
    const untitled = client.type("untitled:Untitled-1", cog("Pri‸"), "cog");
    await expect(client.ask("completion", {})).rejects.toThrow();
    await expect(client.ask("nothing", untitled)).rejects.toThrow("Unhandled method");
    expect(await client.ask("hover", { ...untitled, position: { line: 900, character: -1 } })).toBeNull();
    expect(await client.ask("hover", { ...untitled, textDocument: { uri: client.uri("closed.cog") } })).toBeNull();
    expect((await client.ask("completion", untitled)).items.map(({ label }) => label)).toContain("PrintInt");
    client.server.stdin.end();
    expect(await new Promise((resolve) => client.server.on("exit", resolve))).toBe(1);
  });
});
