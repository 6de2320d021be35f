import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { cog } from "../cog/support.js";
import { workspace } from "../support/command-line.js";

const GOOD = cog('Print("hello");');

describe("convert", () => {
  it("writes beside the source, and mirrors a folder under -o", () => {
    const { xscript, read } = workspace({ "mod/cog/A.COG": GOOD });
    expect(xscript("cog2ts mod/cog/A.COG").stderr).toMatch(/^Converted 1 file \(COG: jk\)/);
    expect(xscript("convert mod --to ts -o out").status).toBe(0);
    expect(read("out/cog/A.ts")).toBe(read("mod/cog/A.ts"));
  });

  it("goes on past a bad file, and reports each in JSON", () => {
    const { xscript } = workspace({ "a.cog": cog("i++;"), "b.cog": GOOD });
    const { status, stdout } = xscript("cog2ts . --json");
    expect(status).toBe(1);
    expect(JSON.parse(stdout).files).toMatchObject([
      {
        path: "a.cog",
        ok: false,
        outputs: [],
        diagnostics: [{ severity: "error", code: "syntax", line: 7, column: 3 }],
      },
      { path: "b.cog", ok: true, outputs: ["b.ts"], diagnostics: [] },
    ]);
  });

  it("overwrites only its own unedited files, unless forced", () => {
    const { xscript, read, write, root } = workspace({ "a.cog": GOOD, "a.ts": "mine" });
    expect(xscript("cog2ts a.cog").stderr).toContain("a.ts was not written by xscript");
    expect(read("a.ts")).toBe("mine");
    expect(xscript("cog2ts a.cog --force").status).toBe(0);
    write("a.cog", cog('Print("again");'));
    expect(xscript("cog2ts a.cog").status).toBe(0);
    write("a.ts", read("a.ts").replace("again", "edited"));
    expect(xscript("cog2ts a.cog")).toMatchObject({ status: 1, stderr: expect.stringContaining("has been edited") });
    expect(readdirSync(root)).toEqual(["a.cog", "a.ts"]);
  });

  it("refuses two inputs that would share an output", () => {
    const { xscript, root } = workspace({ "x/a.cog": GOOD, "y/a.cog": GOOD });
    expect(xscript("cog2ts x y -o out").stderr).toContain("would both be written to out/a.ts");
    expect(existsSync(`${root}/out`)).toBe(false);
  });

  it("reads standard input, and obeys the user's Prettier configuration", () => {
    const { xscript } = workspace({ ".prettierrc": '{ "singleQuote": true, "semi": false }' });
    expect(xscript("convert - --from cog --to ts", { input: GOOD }).stdout).toContain("this.print('hello')\n");
  });

  it("makes a project that compiles and loads with nothing installed", () => {
    const { xscript, root } = workspace({ "cog/a.cog": GOOD });
    expect(xscript("cog2ts cog/a.cog --project -o out").status).toBe(0);
    expect(
      spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", `${root}/out`], { encoding: "utf8" })
        .stdout,
    ).toBe("");
    expect(spawnSync(process.execPath, [`${root}/out/dist/a.js`]).status).toBe(0);
  });
});

describe("diagnostics", () => {
  it("show the line with a caret, in colour on request", () => {
    const { xscript } = workspace({ "a.cog": cog("\ti++;") });
    expect(xscript("check a.cog").stderr).toContain(
      "a.cog:7:4: error: COG has no `++`; write `i = i + 1` [syntax]\n 7 | \ti++;\n   | \t  ^\n",
    );
    expect(xscript("check a.cog", { env: { NO_COLOR: "", FORCE_COLOR: "1" } }).stderr).toContain("\x1b[31merror:");
  });

  it("fail on a warning only under --strict", () => {
    const { xscript } = workspace({ "a.cog": cog("Nonsense();") });
    expect([xscript("check a.cog").status, xscript("check a.cog --strict").status]).toEqual([0, 1]);
  });
});

it.each([
  "convert a.cog",
  "cog2ts missing.cog",
  "check notes.txt",
  "check a.cog --dialect ue2",
  "cog2ts a.cog --bogus",
  "frobnicate",
])("`%s` is wrong usage", (command) => {
  const { status, stderr } = workspace({ "a.cog": GOOD, "notes.txt": "" }).xscript(command);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(/^xscript: (?![^]*\n\s+at )/) });
});

it("prints the IR and the stubs", () => {
  const { xscript } = workspace({ "a.cog": cog("a = 7 / b; Sleep(a);") });
  expect(xscript("ir a.cog").stdout).toContain(
    "function startup(): void waits handles startup\n      (assign self.a (divide:float via divide 7f (to:float exact self.b)))",
  );
  expect(xscript("stubs cog --dialect indy --no-format").stdout).toContain("export interface IndyHost");
});
