import { describe, it } from "vitest";
import { parse } from "../../src/parse/generated/unreal.js";
import { expectSameParse, loadGrammar } from "../support/reference-parser.js";
import { conformanceSuite, scriptsIn } from "../support/suites.js";
import { dialectOf } from "./support.js";

conformanceSuite("unreal", dialectOf, { together: true });

describe("the generated UnrealScript parser agrees with ohm-js", () => {
  const grammar = loadGrammar("unreal");
  const folders = ["test/cases/unreal/conformance", "test/cases/unreal/conformance/rejected", "golden/unreal/hill"];
  it.each(folders.flatMap((folder) => scriptsIn(folder, "unreal")))("on %s", (_, text) =>
    expectSameParse(grammar, parse(text), text),
  );
});
