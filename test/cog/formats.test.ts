import { expect, it } from "vitest";
import { printedByPort } from "../port/support.js";
import { cog } from "./support.js";

it.each(["doom3", "mohaa", "unreal"] as const)(
  "keeps the text round a formatted number in a port to %s",
  async (to) => {
    const code = `jkStringClear();
    jkStringConcatFormattedFlex(1.256, "at %.2f s");
    jkStringConcatFormattedInt(7, ", %d left");
    jkStringOutput(-1, -1);`;
    expect(await printedByPort({ "a.cog": cog(code) }, to)).toBe("at 1.26 s, 7 left\n");
  },
);
