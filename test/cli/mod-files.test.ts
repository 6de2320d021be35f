import { readdirSync } from "node:fs";
import { expect, it } from "vitest";
import { asciiName } from "../../src/port/script-name.js";
import { cog } from "../cog/support.js";
import { workspace } from "../support/command-line.js";

it("runs the MOHAA files whose paths are computed, or do not end in .scr", () => {
  const { xscript } = workspace({
    "maps/t.scr": `local.name = "north"
local.path = "Settings/" + local.name + ".txt"
println (waitexec ("spots/" + local.name + ".scr")) (waitexec settings/options.txt) (waitexec settings/options.scr)
println (waitexec local.path) (waitthread ("spots/" + local.name + ".scr")::other)`,
    "spots/North.scr": "end 7\nother:\nend 4",
    "settings/options.txt": "end 8",
    "settings/options.scr": "end 9",
    "settings/north.txt": "end 3",
    "settings/readme.txt": "Put your settings (if any here.",
  });
  expect(xscript("run maps/t.scr")).toMatchObject({ status: 0, stdout: "789\n34\n", stderr: "" });
});

it("gives each name that is not Latin a name of its own", () => {
  const names = ["дверь", "двер", "лифт", "扉", "門", "tür", "tur"].map(asciiName);
  expect(new Set(names).size).toBe(7);
  expect(names.join(" ")).toMatch(/^dver_\w+ dver_\w+ lift_\w+ script_\w+ script_\w+ tur_\w+ tur$/);
});

it("ports such scripts side by side", () => {
  const { xscript, root } = workspace({ "дверь.cog": cog('Print("a");'), "лифт.cog": cog('Print("b");') });
  expect(xscript("cog2moh . -o out").status).toBe(0);
  expect(readdirSync(`${root}/out`, { recursive: true }).join(" ")).toMatch(/dver_\w+\.scr.*lift_\w+\.scr/);
});
