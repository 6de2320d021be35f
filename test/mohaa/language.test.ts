import { describe, expect, it } from "vitest";
import { convert, run } from "../../src/index.js";
import { irProblems } from "../support/suites.js";
import { typeErrors } from "../support/type-check.js";
import { filesOf, printed, typeScript } from "./support.js";

const CASES: Record<string, [source: string | Record<string, string>, output: string]> = {
  "a file with no code": ["// nothing here", ""],
  "a whole float stays a float wherever it is kept": [
    "local.f = 1.5 * 2\nlevel.f = local.f\nlocal.a[1] = local.f\nprintln level.f (local.a[1] / 2) (waitthread f local.f)\nend\nf local.x:\nend (local.x + 1)",
    "3.0001.5004.000",
  ],
  "a typed parameter is rounded to a single": [
    "thread f 0.1\nend\nf local.x:\nprintln (local.x * 1000000000 - 100000000)",
    "0.000",
  ],
  "waitthread lets the threads that are due run first, though its label never waits": [
    "wait 1\nwaitthread f 1\nthread other\nwaitthread f 2\nwaitthread f 4\nend\nother:\nwait 0\nprint 3\nend\nf local.n:\nprint local.n",
    "1234",
  ],
  "abs keeps the type": ["level.n = -2.0\nprintln (abs -3) (abs level.n) (abs -1.0)", "32.0001.000"],
  "a failed command gives NIL": ["local.d = vector_length NIL\nprintln local.d (local.d < 5) (int NIL)", "NIL0NIL"],
  "division by zero leaves the left operand": ["local.z = 0\nprintln (7 / local.z) (7.5 % local.z)", "77.500"],
  "a variable that may be unset is NIL": ["if (level.no) local.n = 1\nprintln local.n", "NIL"],
  "the right side runs before the array is read": [
    "level.a[1] = waitthread f\nprintln level.a.size\nend\nf:\nlevel.a[2] = 1\nend 1",
    "2",
  ],
  "arguments run before the receiver": [
    "level.o waitthread show (waitthread make)\nend\nmake:\nlevel.o = spawn Listener\nend 4\nshow local.n:\nprintln local.n",
    "4",
  ],
  "the result of a thread arrives later": [
    "local.r = thread f\nwait 2\nprintln (local.r + 1)\nend\nf:\nwait 1\nend 5",
    "6",
  ],
  "goto passes arguments all at once": [
    "thread f 1 2\nend\nf local.a local.b:\nprint local.a\nif (local.a == 1) goto f local.b local.a\nprintln local.b",
    "121",
  ],
  "a computed label": [
    'local.n = 2\nthread ("f" + local.n) 1.0\nthread f2 1\nend\nf2 local.x:\nprintln local.x',
    "1.000 1",
  ],
  "a parameter can be a field": ["thread f 3\nprintln level.n\nend\nf level.n:", "3"],
  "a case inside an if": ["switch (2) { case 1: if (0) { case 2: println two }\nprintln after }", "two after"],
  "a for with a conditional step": [
    "for (local.i = 0; local.i < 4; if (1) local.i++) { if (local.i == 1) continue; print local.i }",
    "023",
  ],
  "a throw from another thread": [
    "thread f\nparm.previousthread throw stop 7\nprintln back\nend\nf:\ntry { wait 9 } catch { stop local.n: println local.n }",
    "7 back",
  ],
  "a waiting thread can be sent to a label, and keeps its variables": [
    "thread f\nparm.previousthread goto g 2\nprintln back\nend\nf:\nlocal.a = 1\nwait 9\nprintln never\ng local.b:\nprintln local.a local.b",
    "12 back",
  ],
  "a running thread can be sent to a label": [
    "thread f local\nprintln never\ng:\nprintln there\nend\nf local.t:\nlocal.t goto g\nprintln sent",
    "sent there",
  ],
  "a waiting thread can be given another wait": [
    "thread f\nlocal.t = parm.previousthread\nwait 1\nlocal.t wait 0.5\nlocal.t println told\nend\nf:\npause\nprintln level.time",
    "told 1.500",
  ],
  "ending a thread ends the one that it has begun to wait for": [
    "level.t = local\nwaitthread f\nend\nf:\nprintln begun\nlevel.t end\nprintln never",
    "begun",
  ],
  "a delayed throw to oneself comes at once": [
    "level.t = local\ntry { level.t delaythrow x\nprintln never } catch { x: println caught }",
    "caught",
  ],
  "a delayed command comes with a frame, before that frame's threads": [
    "wait 1\nlevel commanddelay 0.12 notify skip\nthread f\nlevel waittill skip\nprintln level.time\nend\nf:\nwait 0.15\nprintln later",
    "1.150 later",
  ],
  "the frame in which the level spawns is a long one": ["level waittill spawn\nwaitframe\nprintln level.time", "0.400"],
  "a goto without arguments drops those that were left": [
    "thread f 1\nend\nf:\ngoto g\ng local.a:\nprintln local.a",
    "NIL",
  ],
  "a break in the head of a for": [
    "while (1) { for (break; 1; local.i++) println never }\nfor (; 1; break) println once",
    "once",
  ],
  "a failed sign or index leaves its operand": [
    "local.v = (1 2 3)\nlocal.a = 4::5\nprintln ( -local.v)[0] local.a[3].size",
    "1.0002",
  ],
  "a number over a vector divides the vector": ["println (2 / (1 2 3))", "( 0.500 1.000 1.500 )"],
  "bool reads a string as a number": ['println (bool "yes") (bool "2") (bool level)', "011"],
  "a tiny vector is not normalised": ["println ((vector_normalize (0.0001 0 0))[0] * 10000)", "1.000"],
  "the values of an array count from 0": ["println (getarrayvalues 7::8)[1]", "8"],
  "an array gets a command first to last": [
    "local.a[1] = level\nlocal.a[2] = game\nlocal.a[3] = parm\nlocal.a[4] = parm\nlocal.a thread f\nend\nf:\nprintln self.classname",
    "Level Game Parm Parm",
  ],
  "a thread that the group starts joins it, and ends with it": [
    "group.n = 1\ngroup thread f\ngroup remove\nend\nf:\nprintln group.n self\nwait 1\nprintln never",
    "1NULL",
  ],
  "CreateListener makes an entity": [
    "local.o = local CreateListener\nprintln local.o.classname",
    "SimpleArchivedEntity",
  ],
  "a console variable loses its final zeros": [
    "setcvar a 1.5\nsetcvar b 2.0\nsetcvar c 100\nprintln (getcvar a)\nprintln (getcvar b)\nprintln (getcvar c)",
    "1.5 2 100",
  ],
  "each frame ends with postthink": [
    "wait 1\nlevel waittill postthink\nlevel waittill postthink\nprintln level.time",
    "1.050",
  ],
  "a flag holds threads until it is set": [
    "flag_init a\nthread f\nwait 1\nflag_set a\nflag_wait a\nprintln set\nend\nf:\nflag_wait a\nprintln level.time",
    "1.000 set",
  ],
  "commands that need no world": [
    'println (pow 2 2.5) (ldexp 1 3) (strncpy 2 "hello") (entity "world") $world.classname',
    "4.0008.000heworldWorld",
  ],
  "a field's name may start with a mark": ["local.#a = 1\nprintln local.#a", "1"],
  "a thread that is ended while it runs goes no further": [
    "thread f local\nprintln never\nend\nf local.t:\nlocal.t end\nprintln ended",
    "ended",
  ],
  "a list gets a command last first": [
    "for (local.i = 1; local.i <= 2; local.i++) { local.e = spawn script_origin targetname p; local.e.n = local.i }\n$p waitthread f\nprintln $p.size $p[1].n\nend\nf:\nprint self.n",
    "2121",
  ],
  "removal comes later, and ends the waiters": [
    "local.e = spawn script_model targetname p\nlocal.e thread f\nlocal.t = parm.previousthread\n$p remove\nprint $p.size\nwait 1\nprintln $p.size local.e local.t\nend\nf:\nself waittill trigger\nprintln never",
    "10NULLNULL",
  ],
  "an element of an engine field is a copy": [
    'local.e = spawn script_origin origin "1 2 3"\nlocal.e.origin[2] = 9\nlocal.o = spawn Listener\nlocal.o.origin = local.e.origin\nlocal.o.origin[2] = 9\nprintln local.e.origin[2] local.o.origin[2]',
    "3.0009.000",
  ],
  "commanddelay, endon and timeouts": [
    "wait 1\nlevel commanddelay 1 notify skip\nthread f\nlevel waittill_timeout 5 draw\nprintln level.time\nend\nf:\nlevel endon skip\nwait 2\nprintln never",
    "6.000",
  ],
  "names that JavaScript knows are plain names": [
    'level.constructor = 1\nlevel.__proto__ = 2\nlocal.yield = 3\nlocal.a["__proto__"] = 4\nprintln level.constructor level.__proto__ local.yield local.a["__proto__"] level.toString\nthread toString\nlevel commanddelay 0 constructor\nthread __proto__\nend\n__proto__:\nprintln "*/`${x}"',
    "1234NIL */`${x}",
  ],
  "files are found in any case, by fixed or computed names": [
    {
      "maps/m.scr":
        'exec GLOBAL/Lib.scr 1\nlocal.f = "global/lib.scr"\nprintln (waitthread local.f::twice 2.0)\nexec global/stock.scr',
      "global/lib.scr": "main local.n:\nprintln (waitthread twice local.n)\nend\ntwice local.n:\nend (local.n * 2)",
    },
    "2 4.000",
  ],
  "a label that another file computes takes any type": [
    {
      "a.scr": 'local.f = b.scr::("ha" + "lf")\nprintln (waitthread local.f 1.0)',
      "b.scr": "waitthread half 4\nend\nhalf local.n:\nend (local.n / 2)",
    },
    "0.500",
  ],
  "naming one's own file opens a new group": ["group.n = 1\nthread f\nthread a.scr::f\nend\nf:\nprint group.n", "1NIL"],
};

describe("MOHAA scripts behave as in the game", () => {
  it.each(Object.entries(CASES))("%s", async (_, [source, output]) => {
    expect(await printed(source)).toBe(output);
    expect(await irProblems(filesOf(source))).toEqual([]);
  });

  it("and their TypeScript type-checks", async () => {
    const files: Record<string, string> = {};
    for (const [index, [source]] of Object.values(CASES).entries()) {
      const converted = await convert(filesOf(source), { format: false });
      for (const [path, text] of Object.entries(converted.files)) files[`${index}/${path}`] = text;
    }
    expect(typeErrors(files)).toEqual([]);
  });

  it("logs a run-time error at its line, and goes on", async () => {
    const { output, diagnostics } = await run({ "a.scr": "println a\n$gone hide\nprintln b" });
    expect([output, diagnostics]).toMatchObject(["a\nb\n", [{ line: 2, message: "`hide` was sent to NULL" }]]);
  });

  it("stops at the game's depth of threads", async () => {
    const { ok, diagnostics } = await run({ "a.scr": "f:\nthread f" });
    expect([ok, diagnostics[0]!.message]).toEqual([false, expect.stringContaining("stack overflow")]);
  });
});

describe("inference", () => {
  const HALF = "half local.n:\nend (local.n / 2)";

  it("types a label that only its own file calls", async () => {
    expect(await typeScript(`println (waitthread half 4)\nend\n${HALF}`)).toContain("half(n: number): number");
  });

  it.each([
    ["gets two types", "println (waitthread half 4) (waitthread half 4.5)"],
    ["is named by a string", "$t setthread half\nprintln (waitthread half 4)"],
    ["is there for other files", ""],
  ])("leaves a label dynamic that %s", async (_, top) => {
    expect(await typeScript(`${top}\nend\n${HALF}`)).toContain("half(n: Value): Value");
  });
});
