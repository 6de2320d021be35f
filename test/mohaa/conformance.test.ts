import { describe, it } from "vitest";
import { parse } from "../../src/parse/generated/mohaa.js";
import { expectSameParse, loadGrammar } from "../support/reference-parser.js";
import { conformanceSuite, scriptsIn } from "../support/suites.js";

conformanceSuite("mohaa");

describe("the generated MOHAA parser agrees with ohm-js", () => {
  const grammar = loadGrammar("mohaa");
  const folders = ["test/cases/mohaa/conformance", "test/cases/mohaa/conformance/rejected"];
  it.each(folders.flatMap((folder) => scriptsIn(folder, "mohaa")))("on %s", (_, text) =>
    expectSameParse(grammar, parse(text), text),
  );
});
