import { expect, it } from "vitest";
import { workspace } from "../support/command-line.js";

it.each(["System/Botpack.u", "System"])("says that %s holds a compiled package", (path) => {
  const { xscript } = workspace({ "System/Botpack.u": new Uint8Array([0xc1, 0x83, 0x2a, 0x9e, 69, 0]) });
  expect(xscript(["check", path])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Botpack.u is a compiled Unreal package"),
  });
});
