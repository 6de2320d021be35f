import { describe, expect, it } from "vitest";
import { reviewer } from "./support.js";

const review = reviewer("mohaa");
const SPAWN = 'spawn script_origin "targetname" "allies"';

describe("a MOHAA test", () => {
  it("for NIL is JavaScript's", async () => {
    const { text, printed } = await review(
      "println (level.a == NIL)\nif (level.b[1] != NIL) println set\nlevel.a = 0\nprintln (level.a == NIL)",
    );
    expect(text).toContain("level.a === undefined");
    expect(text).toContain("at(level.b, 1) !== undefined");
    expect(printed).toBe("1 0");
  });

  it("for NIL sees that a thread has ended meanwhile", async () => {
    const code =
      "level.r = thread late\nlocal.r = level.r\nprintln (local.r == NIL)\nwait 2\nprintln (local.r == NIL) (level.r == NIL)\nthread tell local.r";
    const { printed } = await review(code, "late:\nwait 1\nend\ntell local.it:\nprintln (local.it == NIL)\nend");
    expect(printed).toBe("0 11 1");
  });

  it("for a word holds of whatever has that text", async () => {
    const values = ['"allies"', "$allies", '"axis"', "NIL", "NULL", "0", "1.0", "(1 2 3)", "a::b", "(thread late)"];
    const code = values.map((value) => `level.team = ${value}\nwait 1\nprint (level.team == "allies")`).join("\n");
    const { text, printed } = await review(`${SPAWN}\n${code}`, 'late:\nwait 0.5\nend "allies"');
    expect(text).not.toContain("equals");
    expect(printed).toBe("1100000001");
  });

  it("of a field against a number stays right for whatever the level supplies", async () => {
    const code = 'if (level.on == NIL) level.on = 1\nprintln (level.on == 0) (level.on == "")';
    const { printed } = await review(code, "", 'version: 1\nvalues: { "on": "" }');
    expect(printed).toBe("01");
  });

  it("of a result from another file is JavaScript's, if that is an int or NIL", async () => {
    const { text, printed } = await review({
      "a.scr":
        "main:\nlocal.n = waitthread b.scr::count\nif (local.n) println (local.n == 2)\nif (waitthread b.scr::half) println no\nend",
      "b.scr": "main:\nend\ncount:\nif (level.none) end\nend 2\nhalf:\nend 0.0",
    });
    expect(text).toContain("if (n)");
    expect(text).toContain("n === 2");
    expect(printed).toBe("1");
  });
});

describe("a variable whose fields are used", () => {
  const LABEL =
    "show local.p:\nlocal.p.n = 3\nprintln local.p.n local.p.n (local.p == NIL) (typeof local.p)\nlevel.kept = local.p\nprintln (level.kept == NIL)\nend";

  it("is converted once, and is still what it was", async () => {
    const { text, printed } = await review(`${SPAWN}\nthread show $allies\nthread show allies\nthread show`, LABEL);
    expect(text).toContain("const p = asEntity(pValue)");
    expect(text).toContain("p.n = 3");
    expect(printed).toBe("330listener 0 330string 0 NILNIL1none 1");
  });
});

it("MOHAA's helpers are called no more often than they must be", async () => {
  const code = `${SPAWN}\nlevel.n = 0.1\nlevel.n++\n$allies hide\nprintln ("a" + level.n + "b" + ($allies.size + 1))`;
  const { text, printed } = await review(
    `${code}\nalias a b soundparms 1.2 1.0 0.5 2.0\nsetcvar a 1.0\nprintln (getcvar a)`,
  );
  for (const part of [
    "level.n = 0.1;",
    "increment(level.n)",
    'tell("allies").hide()',
    "float(1), 0.5, 2)",
    'setcvar("a", float(1))',
  ])
    expect(text).toContain(part);
  expect(text).toContain('add("a", level.n, "b", sizeOf($("allies")) + 1)');
  expect(printed).toBe("a1.100b2 1");
});
