import { describe, it } from "vitest";
import { parse } from "../../src/parse/generated/cog.js";
import { expectSameParse, loadGrammar } from "../support/reference-parser.js";
import { conformanceSuite, scriptsIn } from "../support/suites.js";

conformanceSuite("cog");

describe("the generated COG parser agrees with ohm-js", () => {
  const grammar = loadGrammar("cog");
  const folders = ["test/cases/cog/conformance", "test/cases/cog/conformance/rejected"];
  it.each(folders.flatMap((folder) => scriptsIn(folder, "cog")))("on %s", (_, text) =>
    expectSameParse(grammar, parse(text), text),
  );
});
