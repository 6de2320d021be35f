import { describe, it } from "vitest";
import { parse } from "../../src/parse/generated/doom3.js";
import { expectSameParse, loadGrammar } from "../support/reference-parser.js";
import { conformanceSuite, scriptsIn } from "../support/suites.js";

conformanceSuite("doom3");

describe("the generated Doom 3 parser agrees with ohm-js", () => {
  const grammar = loadGrammar("doom3");
  const folders = ["test/cases/doom3/conformance", "test/cases/doom3/conformance/rejected"];
  it.each(folders.flatMap((folder) => scriptsIn(folder, "doom3")).filter(([name]) => !name.startsWith("mixed")))(
    "on %s",
    (_, text) => expectSameParse(grammar, parse(text), text),
  );
});
