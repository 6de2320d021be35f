import { expect, it } from "vitest";
import { outline } from "../../src/editor/navigation.js";
import { at, mismatches, pointing } from "./support.js";

const SYMBOLS = "symbols\nmessage activated\nthing door desc=door # The way out.\nint count local\n";
const FILES = {
  "a.cog": `${SYMBOLS}end\ncode\nactivated:\n  COUNT = count + 1;\n  call open;\n  return;\nopen:\n  MoveToFrame(door, 1, 2);\n  return;\nend\n`,
};
const inCode = (code: string, dialect?: string) =>
  at({ "a.cog": `${SYMBOLS}end\ncode\nactivated:\n${code}\n  return;\nlater:\n  return;\nend\n` }, { dialect });
const on = (word: string, after = "code") => at(pointing(FILES, "a.cog", word, after));

it.each([
  ["  ‸", "door count MoveToFrame if !later"],
  ["  if (count > 1) {\n    MoveToFrame(do‸", "door count"],
  ["  count = ;\n  call ‸", "later !door"],
  ["  # ‸", ""],
])("%j offers %s", async (code, expected) => expect(mismatches((await inCode(code)).choices(), expected)).toEqual([]));

it.each([
  ["‸", "symbols"],
  [`${SYMBOLS}‸`, "thing message !MoveToFrame"],
  [`${SYMBOLS}message ‸\nend\ncode\nend`, "startup !activated"],
  [`${SYMBOLS}thing lift ‸\nend\n`, "local linkid"],
  [`${SYMBOLS}end\ncode\nactivated:\n  Print(‸`, "door"],
])("%j offers %s", async (text, expected) =>
  expect(mismatches((await at({ "a.cog": text })).choices(), expected)).toEqual([]),
);

it("knows each game's verbs", async () => {
  expect((await inCode("  ‸", "jk")).choices()).not.toContain("AIFindNearestWpnt");
  expect((await inCode("  ‸", "indy")).choices()).toContain("AIFindNearestWpnt");
});

it("follows a call's arguments", async () =>
  expect((await inCode("  MoveToFrame(GetSenderRef(), ‸")).call()).toBe("MoveToFrame: int frame"));

it("shows an author's comment, and the engine's sentence", async () => {
  expect((await on("door")).hover()).toMatchObject({ signature: "thing door desc=door", paragraphs: ["The way out."] });
  expect((await on("MoveToFrame")).hover().paragraphs[0]).toMatch(/frame/);
});

it("leads from a message to its handler, and has both in the outline once", async () => {
  const { mod, file, definition } = await on("activated", "message");
  expect(definition()).toBe("a.cog:7");
  expect(outline(mod, file).map((entry) => entry.definition.name)).toEqual(["door", "count", "activated", "open"]);
});

it.each([
  ["count", "total", "a.cog:4 a.cog:8 a.cog:8"],
  ["door", "gate", "a.cog:3 a.cog:12"],
  ["open", "shut", "a.cog:9 a.cog:11"],
  ["count", "door", /would clash/],
  ["count", "MoveToFrame", /would clash/],
  ["open", "startup", /would clash/],
  ["activated", "used", /is a message/],
  ["MoveToFrame", "Go", /not declared in the mod/],
])("renames %s to %s", async (word, name, expected) => expect(await (await on(word)).rename(name)).toMatch(expected));
