import { expect, it } from "vitest";
import { convert } from "../../src/index.js";

it.each([
  [true, "if (busy) return; busy = 1; Sleep(1); busy = 0;", ""],
  [true, "if (busy == 1 || GetSenderId() != 0) return; busy = 1; Sleep(1); Sleep(2);", ""],
  [true, "if (!busy) { busy = 1; Sleep(1); busy = 0; }", ""],
  [false, "Sleep(1);", ""],
  [false, "if (busy == 2) return; busy = 1; Sleep(1); busy = 0;", ""],
  [false, "if (busy && GetSenderId()) return; busy = 1; Sleep(1); busy = 0;", ""],
  [false, "if (busy) return; busy = 1; Sleep(1); busy = 0; Sleep(1);", ""],
  [false, "if (busy) return; DestroyThing(door); busy = 1; Sleep(1); busy = 0;", ""],
  [false, "if (!busy) { busy = 1; Sleep(1); } Sleep(1);", ""],
  [false, "if (busy) return; busy = 1; Sleep(1);", "busy = 0;"],
  [false, "if (busy) return; busy = 1; Sleep(1);", "Sleep(2);"],
])("a port can leave out the ordering of waits: %s, for `%s` beside `%s`", async (plain, code, other) => {
  const symbols = "message activated\nmessage touched\nthing door\nint busy=0 local";
  const cog = `symbols\n${symbols}\nend\ncode\nactivated: ${code} return;\ntouched: ${other} return;\nend\n`;
  const { files } = await convert({ "a.cog": cog }, { to: "doom3" });
  expect(files["a.script"]!.includes("waitInTurn")).toBe(!plain);
});
