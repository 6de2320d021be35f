import { expect, it } from "vitest";
import { convert } from "../../src/index.js";
import { verified } from "./support.js";

const roomOf = ({ outputs }) => outputs.find(({ path }) => /\.(map|jkl|t3d)$/.test(path)).text;

const LAMPS = {
  "a.script": `void sink(string name) { entity lid; lid = sys.getEntity(name + "_lid"); lid.hide(); }
    void main() {
      float i; entity lamp;
      for (i = 1; i <= 3; i++) { lamp = sys.getEntity("lamp" + i); lamp.hide(); }
      for (i = 0; i < 2; i++) { sink("vat" + (i * 2)); }
      if (sys.getEntity("ghost" + i)) { sys.println("haunted"); }
    }`,
};

it.each(["mohaa", "unreal"] as const)("a room for %s has the entities whose names the script builds", async (to) => {
  const result = await verified(LAMPS, to);
  const names = new Set(
    roomOf(result)
      .match(/(lamp|vat|ghost)\d\w*/gi)
      .map((name) => name.toLowerCase()),
  );
  expect([...names].sort()).toEqual(["lamp1", "lamp2", "lamp3", "vat0_lid", "vat2_lid"]);
  expect(result.verdict).toMatchObject({ outcome: "same", compared: 5 });
});

it("a room lacks an entity that the script makes and names itself", async () => {
  const files = {
    "a.scr": `main:\nfor (local.i = 1; local.i < 20; local.i++) {
      local.e = spawn script_origin\nlocal.e.targetname = "mark" + local.i\n$("mark" + local.i) hide\n$("post" + local.i) hide\n}\nend`,
  };
  const room = roomOf(await verified(files, "doom3"));
  expect(room).toContain("post19");
  expect(room).not.toContain("mark3");
});

it("a room of a hundred entities fits in a MOHAA map", async () => {
  const hiding = Array.from({ length: 100 }, (_, n) => `$crate${n}.hide();`).join("\n");
  const room = roomOf(await verified({ "a.script": `void main() { ${hiding} }` }, "mohaa"));
  const coordinates = [...room.matchAll(/"origin" "(.*)"/g)].flatMap(([, place]) => place.split(" ").map(Number));
  expect(coordinates.length).toBeGreaterThan(300);
  expect(Math.max(...coordinates.map(Math.abs))).toBeLessThan(8192);
});

it("a cog gets no `else` after a jump, since its parser takes only so many", async () => {
  const cases = Array.from({ length: 60 }, (_, n) => `if (n == ${n}) { return ${n * 2}; }`).join(" else ");
  const files = {
    "a.script": `float twice(float n) { ${cases} return 0; }\nvoid main() { sys.println(twice(sys.getTime())); }`,
  };
  const { files: ported, diagnostics } = await convert(files, { to: "cog" });
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(ported["a.cog"]).not.toContain("else if");
});
