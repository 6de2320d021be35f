import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, symlinkSync, truncateSync } from "node:fs";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import AdmZip from "adm-zip";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { encodeWindows1252, readSource } from "../../src/source/decode.js";
import { cog } from "../cog/support.js";
import { gob } from "../support/archives.js";
import { workspace, XSCRIPT } from "../support/command-line.js";
import { programOf } from "../support/programs.js";

const GOOD = cog('Print("déjà vu €"); // für später');

function zip(files: Record<string, string | Buffer>) {
  const archive = new AdmZip();
  // `addFile` would tidy the names, and some tests need them untidy.
  Object.entries(files).forEach(
    ([name, content], index) => (archive.addFile(String(index), Buffer.from(content)).entryName = name),
  );
  return archive.toBuffer();
}

const outputsOf = (stdout: string) => JSON.parse(stdout).files.map(({ path, outputs }) => [path, ...outputs]);

describe("archives", () => {
  it("are read at any depth, and no entry lands outside the output folder", () => {
    const { xscript } = workspace({
      "Mod.ZIP": zip({
        "level.gob": gob("cog\\a.cog", GOOD),
        "../../evil.cog": GOOD,
        "/abs.cog": GOOD,
        "readme.txt": "",
      }),
    });
    expect(outputsOf(xscript("convert Mod.ZIP --to ts -o out --json").stdout)).toEqual([
      ["Mod.ZIP/abs.cog", "out/abs.ts"],
      ["Mod.ZIP/evil.cog", "out/evil.ts"],
      ["Mod.ZIP/level.gob/cog/a.cog", "out/level/cog/a.ts"],
    ]);
  });

  it("serve as a base, alone or in the game's folder, where a later pak wins", () => {
    const greeting = (word: string) => zip({ "global/greet.scr": `println "${word}"` });
    const { xscript } = workspace({
      "map.scr": "exec global/greet.scr",
      "main/Pak0.pk3": greeting("old"),
      "main/Pak1.pk3": greeting("new"),
    });
    expect([xscript("run map.scr --base main/Pak0.pk3").stdout, xscript("run map.scr --base main").stdout]).toEqual([
      "old\n",
      "new\n",
    ]);
  });

  it("are refused clearly when damaged, oversized or nested without end, and the rest goes on", () => {
    const nested = Array.from({ length: 10 }).reduce<Buffer>((inner) => zip({ "a.zip": inner }), zip({}));
    const bomb = zip({ "big.cog": Buffer.alloc(40_000_000, 32) });
    const { xscript } = workspace({
      "cut.pk4": zip({ "a.script": "" }).subarray(0, 30),
      "cut.gob": gob("a.cog", GOOD).subarray(0, 40),
      "bomb.zip": bomb,
      "deep.zip": nested,
      "fine.cog": GOOD,
    });
    const { status, stderr } = xscript("check .");
    expect(status).toBe(1);
    for (const words of [
      /cut.pk4.*is damaged/,
      /cut.gob.*is damaged/,
      /big.cog.*the limit is 32 MB/,
      /nested over 8 deep/,
      /Checked 5 files/,
    ])
      expect(stderr).toMatch(words);
  });
});

describe("stored forms", () => {
  const utf16 = Buffer.from(GOOD, "utf16le");
  it.each<[string, Uint8Array]>([
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${GOOD}`)],
    ["UTF-16", Buffer.from(`\uFEFF${GOOD}`, "utf16le")],
    ["UTF-16, high byte first", Buffer.from(`\uFEFF${GOOD}`, "utf16le").swap16()],
    ["UTF-16 without a mark", utf16],
    ["Windows-1252", encodeWindows1252(GOOD)],
    [
      "UTF-8 with one Windows-1252 byte",
      Buffer.concat(GOOD.split("€").flatMap((part, index) => [Buffer.from(index ? [0x80] : []), Buffer.from(part)])),
    ],
    ["CRLF", Buffer.from(GOOD.replaceAll("\n", "\r\n"))],
    ["CR", Buffer.from(GOOD.replaceAll("\n", "\r"))],
    ["Ctrl-Z", Buffer.from(`${GOOD}\x1a`)],
    ["NULs", Buffer.from(`${GOOD}\0\0\0`)],
  ])("%s reads as the clean text", (_, bytes) => expect(readSource("a.cog", bytes).text).toBe(GOOD));

  it("take --encoding, and check says which the game refuses", () => {
    const { xscript } = workspace({
      "mon côté/A B.COG": Buffer.from(cog('Print("\xe4\xe0\xeb\xfc");'), "latin1"),
      "wide.cog": Buffer.from(`\uFEFF${GOOD}`, "utf16le"),
    });
    expect(xscript(["run", "mon côté", "--encoding", "windows-1251"]).stdout).toBe("даль\n");
    expect(xscript(["check", "mon côté"]).stderr).toContain("looks like another code page");
    expect(xscript("check wide.cog").stderr).toContain("the game cannot read a script in UTF-16");
  });
});

it("takes a folder of mixed languages, other files and a link loop", () => {
  const { xscript, root } = workspace({
    "mod/a.cog": GOOD,
    "mod/deep/b.scr": "println 1",
    "mod/notes.txt": "?",
    "mod/._a.cog": "\0\x05",
    "other.cog": GOOD,
  });
  symlinkSync("..", `${root}/mod/deep/up`);
  symlinkSync("..", `${root}/mod/out`);
  expect(outputsOf(xscript("convert mod --to ts --json").stdout)).toEqual([
    ["mod/a.cog", "mod/a.ts"],
    ["mod/deep/b.scr", "mod/deep/b.ts"],
  ]);
});

it("refuses an oversized script without reading it", () => {
  const { xscript, root } = workspace({ "a.cog": "" });
  truncateSync(`${root}/a.cog`, 40_000_000);
  expect(xscript("check a.cog").stderr).toContain("it has 39 MB, and the limit is 32 MB");
});

it("runs a chain of 2,000 else-ifs", () => {
  const chain = Array.from({ length: 2000 }, (_, n) => `if (n == ${n}) PrintInt(${n});`).join("\nelse ");
  expect(workspace(programOf("cog", `n = 1999; ${chain}`)).xscript("run sample.cog")).toMatchObject({
    status: 0,
    stdout: "1999\n",
  });
});

it("converts a sum of 3,000 terms over as many lines, from standard input", () => {
  const input = `void main() { float i = 1; i = i${"\n+ i".repeat(2999)}; sys.println(i); }`;
  const { status, stdout } = workspace().xscript("doom2ts -", { input });
  expect([status, stdout.match(/\+ i/g)?.length]).toEqual([0, 2999]);
});

describe("workflow", () => {
  it("maps formatted output back to the script", () => {
    const { xscript, read } = workspace({
      "a.cog": cog("FireProjectile(1, 2, 3, -1, '1 0 0', '0 1 0', 1.0, 0x60, 60, 90);\n\nif (x) Print(\"last\");"),
    });
    expect([
      xscript("cog2ts a.cog --source-map -o out").status,
      xscript("cog2ts a.cog --source-map -o out --no-format").status,
      xscript("cog2ts a.cog --source-map -o out").status,
    ]).toEqual([0, 0, 0]);
    const lines = read("out/a.ts").split("\n");
    const originOf = (words: string) =>
      originalPositionFor(new TraceMap(read("out/a.ts.map")), {
        line: lines.findIndex((line) => line.includes(words)) + 1,
        column: 20,
      });
    expect([originOf("0x60"), originOf('"last"')]).toMatchObject([
      { source: "../a.cog", line: 7 },
      { line: 9, column: 7 },
    ]);
    expect(lines.at(-2)).toBe("//# sourceMappingURL=a.ts.map");
  });

  it("converts again when a source changes", async () => {
    const { root, write, read } = workspace({ "a.cog": GOOD });
    const child = spawn(process.execPath, [XSCRIPT, "cog2ts", ".", "--watch"], { cwd: root, stdio: "ignore" });
    onTestFinished(async () => void (child.kill() && (await once(child, "exit"))));
    await vi.waitUntil(() => existsSync(`${root}/a.ts`), { timeout: 60_000 });
    write("a.cog", cog('Print("changed");'));
    await vi.waitFor(() => expect(read("a.ts")).toContain("changed"), { timeout: 60_000 });
  });

  it("completes commands and options", () => {
    const { xscript } = workspace();
    expect(xscript("completion").stdout).toContain("--get-yargs-completions");
    expect(xscript("--get-yargs-completions xscript cog2").stdout).toContain("cog2doom");
    expect(xscript("--get-yargs-completions xscript cog2ts a.cog --pro").stdout).toContain("--project");
  });

  it("drops the warnings that --ignore names", () => {
    expect(workspace({ "a.cog": cog("Odd();") }).xscript("check a.cog --strict --ignore unknown-verb").status).toBe(0);
  });
});
