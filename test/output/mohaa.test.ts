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
    expect(text).toContain("level.b[1] !== undefined");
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
    expect(text).toContain("show(p: Entity)");
    expect(text).toContain('show: takes(show, "entity")');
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
    '$("allies").hide()',
    "float(1), 0.5, 2)",
    'setcvar("a", float(1))',
  ])
    expect(text).toContain(part);
  expect(text).toContain('add("a", level.n, "b", $("allies").size + 1)');
  expect(printed).toBe("a1.100b2 1");
});

describe("a field's type", () => {
  const LOOP =
    "for (local.i = 1; local.i <= level.guards.size; local.i++) {\nif (level.guards[local.i].health < 50) level.guards[local.i] hide\n}";

  it("follows from how it is used", async () => {
    const code = `level.guards[1] = spawn script_model\nlevel.alarm = 2\n${LOOP}\nif (level.alarm > 1) println loud`;
    const { text, printed } = await review(code);
    expect(text).toContain('level: { alarm: "number", guards: "entities" }');
    for (const part of [
      "i <= level.guards.size",
      "level.guards[i].health < 50",
      "level.guards[i].hide()",
      "level.alarm > 1",
    ])
      expect(text).toContain(part);
    expect(printed).toBe("loud");
  });

  it("is no number if another file of the mod keeps something else there", async () => {
    const { text } = await review({ "a.scr": "if (level.medic == -1) println none", "b.scr": "level.medic = $medic" });
    expect(text).toContain("equals(level.medic, -1)");
  });

  it("of the engine's leaves its name to the command in a file that does not use it", async () => {
    const { text, printed } = await review({
      "a.scr": "level.e = spawn script_model\nlevel.e scale 2\nlevel.e hide\nexec b.scr",
      "b.scr": "level.e hide\nprintln level.e.scale\nlevel.e scale 3\nprintln level.e.scale",
    });
    expect(text).toContain("level.e.scale(2)");
    expect(printed).toBe("2.000 3.000");
  });

  it("may share its name with a command", async () => {
    const { text, printed } = await review(
      "local.e = spawn script_model\nlocal.e notsolid\nprintln local.e.delete\nlocal.e.delete = 3\nprintln local.e.delete\nlocal.e delete\nwait 1\nprintln (local.e == NULL)",
    );
    expect(text).toContain("tell(e).delete()");
    expect(printed).toBe("NIL 3 1");
  });
});

it("a label's entity that is gone by its end is NULL to the caller", async () => {
  const { printed } = await review("local.e = waitthread find\nprintln local.e.n", "find:\nend $none");
  expect(printed).toBe("NIL");
});

it("what `self` is stored in keeps the entity, and not whoever runs later", async () => {
  const code = `${SPAWN}\n$allies thread note\nprintln level.a.targetname level.b[1].targetname level.c[1].targetname level.d.targetname`;
  const { printed } = await review(
    code,
    "note:\nself hide\nlevel.a = self\nlevel.b = self::self\nlevel.c[1] = self\nlevel thread keep self\nend\nkeep local.it:\nlevel.d = local.it\nend",
  );
  expect(printed).toBe("allies".repeat(4));
});
