import { describe, expect, it } from "vitest";
import { convert, type Language } from "../../src/index.js";
import { compile } from "../../src/pipeline/compile.js";
import { portProgram } from "../../src/pipeline/port.js";
import { textRequest } from "../../src/pipeline/text-request.js";
import { describeCaveat, verifyPort } from "../../src/pipeline/verify.js";
import { printedByPort, verified } from "./support.js";

const cog = (symbols: string, code: string) => ({ "a.cog": `symbols\n${symbols}\nend\ncode\n${code}\nend\n` });
const portOf = async (files: Record<string, string>, to: Language) =>
  Object.values((await convert(files, { to })).files)[0]!;

describe("a port", () => {
  const buttons = cog(
    "message activated\nthing left linkid=1\nthing right linkid=2",
    "activated: PrintInt(GetSenderId()); DestroyThing(GetSenderRef()); return;",
  );

  it("hears several subjects through their triggers, with one function", async () => {
    const text = await portOf(buttons, "mohaa");
    expect(text.match(/setthread \w+/g)).toEqual(["setthread left_used", "setthread right_used"]);
    expect(text.match(/thread on_activated .*/g)).toEqual([
      "thread on_activated $a_left 1",
      "thread on_activated $a_right 2",
    ]);
  });

  it.each(["unreal", "doom3", "mohaa"] as const)("to %s still tells those subjects apart", async (to) => {
    const { verdict } = await verified(buttons, to);
    expect(verdict).toMatchObject({ outcome: "same", compared: 4 });
  });

  it("drops a test that the target has the answer to, but not one that the author disabled", async () => {
    const code = `startup: if (IsServer() || IsMulti()) Print("a"); if (0) Print("b"); if (GetThingMass(0) && IsMulti()) Print("c"); return;`;
    const text = await portOf(cog("message startup", code), "doom3");
    expect(text).toContain(`sys.println( "b" );`);
    expect(text).toContain(`sys.println( "c" );`);
    const local = `class A extends Actor; function PostBeginPlay() { if (Level.NetMode == NM_Standalone) Log("a"); }`;
    const tests = (await portOf({ "A.uc": local }, "mohaa")).match(/\bif\b/);
    expect(tests).toBeNull();
  });

  it("waits in a loop that only what is left to do by hand would end, and not in one that counts", async () => {
    const code = `for (local.i = 0; local.i < 99; local.i++) exec gone.scr\nprintln (int level.time)
      local.found = NULL\nwhile (local.found == NULL) local.found = exec gone.scr`;
    expect(await printedByPort({ "a.scr": code }, "doom3")).toBe("0\n");
  });

  it("to Doom 3 hears once of what is both a use and a trigger there", async () => {
    const text = await portOf({ "a.scr": "$bell waittill trigger" }, "doom3");
    expect(text.match(/waitForSignal\( SIG_TRIGGER/g)).toHaveLength(1);
  });

  it("knows a Doom 3 player by its spawnclass", async () => {
    const files = { "a.script": `void main() { sys.println($player1.getKey("spawnclass")); }` };
    expect(await printedByPort(files, "mohaa")).toBe("idPlayer\n");
  });

  it("to UnrealScript has room for a large map's threads", async () => {
    const code =
      "for (local.i = 0; local.i < 100; local.i++) thread a\nwait 2\nprintln level.n\nend\na: wait 1\nlevel.n++";
    expect(await printedByPort({ "a.scr": `level.n = 0\n${code}` }, "unreal")).toBe("100\n");
  });

  it("compares a flag with a number as a number", async () => {
    const code =
      "startup: PrintInt(IsMulti() == 0); PrintInt((Rand() < 2) == 2); PrintInt((Rand() < 2) == 1); PrintInt(IsServer()); return;";
    expect(await printedByPort(cog("message startup", code), "mohaa")).toBe("1\n0\n1\n0\n");
  });
});

describe("verify", () => {
  it("gives a damaged thing no sender id, as the game does", async () => {
    const files = cog("message damaged\nthing crate linkid=3", "damaged: PrintInt(GetSenderId()); return;");
    const { difference, timelines } = (await verified(files, "mohaa")).verdict;
    for (const timeline of [timelines.original, timelines.port])
      expect(timeline).toContainEqual(expect.objectContaining({ type: "print", text: "0\n" }));
    expect(difference).toBeUndefined();
  });

  it("gives a MOHAA map the values that only its other files read", async () => {
    const files = { "a.scr": "thread lib.scr::show", "lib.scr": "end\nshow: println (level.count + 1)" };
    expect((await verified(files, "doom3")).verdict).toMatchObject({ outcome: "same", failures: [], compared: 1 });
  });

  it("runs each map of a Doom 3 game by itself, without the game's own messages", async () => {
    const files = {
      "script/doom_main.script": `scriptEvent void println(string text);\n#include "script/b.script"\nvoid doom_main() { sys.println("boot"); }`,
      "script/b.script": `namespace b { void main() { sys.println("b"); } }`,
      "maps/a.script": `void main() { sys.println("a"); }`,
      "maps/c.script": `void main() { sys.println("c"); }`,
    };
    const request = textRequest(files, {}, "convert", true);
    const [program] = await compile(request);
    const printed = [];
    for await (const { port } of portProgram(program!, { to: "mohaa", diagnostics: request.diagnostics })) {
      const { outcome, timelines } = await verifyPort(program!, port, { to: "mohaa" });
      printed.push([
        outcome === "same",
        ...timelines.original.flatMap((entry) => (entry.type === "print" ? entry.text : [])),
      ]);
    }
    expect(printed.slice(1)).toEqual([
      [true, "b\n"],
      [true, "a\n"],
      [true, "c\n"],
    ]);
  });

  it("quotes the report on the line that differs", async () => {
    const { verdict } = await verified(
      cog("message startup\nthing fan\nkeyframe turn=a.key", "startup:\nPlayKey(fan, turn, 1, 0); return;"),
      "mohaa",
    );
    expect(verdict.caveats.map(describeCaveat)).toContainEqual(
      expect.stringMatching(/^Line 8: `PlayKey` is approximate/),
    );
  });

  it("starts from a scenario in which what walks is a character", async () => {
    const files = cog("message startup\nthing guard\nthing post", "startup: AISetMoveThing(guard, post); return;");
    expect((await verified(files, "unreal")).verdict).toMatchObject({ outcome: "same", compared: 1 });
  });
});

it("a cog's dummy, which only takes results off the stack, is not in its port", async () => {
  const code = "startup: dummy = CreateThing(crate, spot); dummy = PlaySoundThing(thud, spot, 1, -1, -1, 0); return;";
  const symbols = "message startup\nthing spot\ntemplate crate=crate local\nsound thud=thud.wav local\nint dummy local";
  const { files } = await convert(cog(symbols, code), { to: "doom3" });
  expect(files["a.script"]).toMatch(/^\txs_spawnAt\(.*\n\txs_\w+\( thud/m);
  expect(files["a.script"]).not.toMatch(/dummy|entityAt/);
});

it("a port to Unreal asks once for a tag that a zone and its trigger share", async () => {
  const text = await portOf(
    { "a.scr": "while (1) { $gate waittill trigger\nprintln ($player istouching $gate) }" },
    "unreal",
  );
  expect(text.match(/Other\.Tag == 'gate'.*/g)).toEqual(["Other.Tag == 'gate')"]);
});

describe("a cog's message", () => {
  const slow = cog(
    "message activated\nthing left linkid=1\nthing right linkid=2",
    "activated: Sleep(2); call tell; return;\ntell: PrintInt(GetSenderId()); return;",
  );
  const presses =
    "version: 1\nentities: { left: , right: { position: [9, 0, 0] } }\nevents: [{ at: 1, use: left }, { at: 2, use: right }]";

  it.each(["unreal", "doom3", "mohaa"] as const)(
    "is the latest one after a wait, as in the game, in %s",
    async (to) => {
      const { timelines } = (await verified(slow, to, presses)).verdict;
      const printed = (run: typeof timelines.port) =>
        run.flatMap((entry) => (entry.type === "print" ? entry.text : []));
      expect([printed(timelines.original), printed(timelines.port)]).toEqual([
        ["2\n", "2\n"],
        ["2\n", "2\n"],
      ]);
    },
  );

  it.each(["unreal", "doom3", "mohaa"] as const)("is blank where `startup` falls into a handler, in %s", async (to) => {
    const files = cog("message startup\nmessage user0", "startup: Rand();\nuser0: PrintFlex(GetParam(0)); return;");
    expect(await printedByPort(files, to)).toBe("0.000000\n");
  });
});

describe("a timer", () => {
  const symbols = "message startup\nmessage timer\nmessage user0\nint n local";

  it("needs no ticket if it only hands on to itself", async () => {
    const files = cog(
      symbols,
      "startup: SetTimer(1); return;\ntimer: n = n + 1; PrintInt(n); if (n < 3) SetTimer(1); return;",
    );
    expect(await portOf(files, "mohaa")).not.toContain("Ticket");
    expect(await printedByPort(files, "mohaa")).toBe("1\n2\n3\n");
  });

  it.each([
    ["twice", "SetTimer(1); SetTimer(2);"],
    ["in a loop", "for (n = 0; n < 2; n = n + 1) SetTimer(1);"],
    ["through a message", "SendMessage(GetSelfCog(), user0); SendMessage(GetSelfCog(), user0);"],
  ])("goes off once if it is set %s", async (_, code) => {
    const files = cog(symbols, `startup: ${code} return;\nuser0: SetTimer(1); return;\ntimer: Print("due"); return;`);
    expect(await printedByPort(files, "doom3")).toBe("due\n");
  });
});

it.each([
  ["doom3", 'sys.getEntity( "pos" + ( index + 1 ) )'],
  ["mohaa", '$("a_pos" + (local.index + 1))'],
] as const)("a row of numbered things is looked up by name in %s", async (to, lookup) => {
  const files = cog(
    "message startup\nthing pos1\nthing pos2\nthing pos3\nint i local",
    "startup: for (i = 2; i >= 0; i = i - 1) { DestroyThing(pos1[i]); Sleep(1); } return;",
  );
  expect(await portOf(files, to)).toContain(lookup);
  expect((await verified(files, to)).verdict).toMatchObject({ outcome: "same", compared: 3 });
});

describe("a port to MOHAA", () => {
  const map = (code: string) => ({ "a.script": `void main() { ${code} }` });

  it("switches a light by the game's own commands", async () => {
    const files = map("$lamp.Off(); sys.wait(1); $lamp.On();");
    expect(await portOf(files, "mohaa")).toMatch(/lamp lightOff\n.*\n.*lamp light/);
    expect((await verified(files, "mohaa")).verdict).toMatchObject({ outcome: "same", compared: 2 });
  });

  it("spins a thing only about the axes that it ever turns about", async () => {
    const files = map("$fan.rotate('0 90 0'); sys.wait(1); $fan.rotate('0 0 45'); sys.wait(1); $fan.rotate('0 0 0');");
    const text = await portOf(files, "mohaa");
    expect([text.match(/rotateX/g), text.match(/rotate[YZ]/g)?.length]).toEqual([null, 6]);
    expect((await verified(files, "mohaa")).verdict).toMatchObject({ outcome: "same" });
  });

  it("orders an eased move and waits for it in one line", async () => {
    const files = map('$lift.time(2); $lift.accelTime(1); $lift.move(UP, 64); sys.waitFor($lift); sys.println("up");');
    expect(await portOf(files, "mohaa")).toMatch(/waitthread \S+ease_by_and_wait .*\n\tprintln/);
    expect((await verified(files, "mohaa")).verdict).toMatchObject({ outcome: "same", compared: 2 });
  });

  it("casts in one call, and leaves out the parameters that an event's handler ignores", async () => {
    const text = `class A extends Actor; var Pawn Last;
      function Hit(Actor Other, vector Place) { Last = Pawn(Other); Log(Last == None); }
      function PostBeginPlay() { Hit(Owner, Location); }`;
    expect(await portOf({ "A.uc": text }, "mohaa")).toMatch(/^Hit local.Other:\n.*asCharacter local.Other$/m);
    expect(await printedByPort({ "A.uc": text }, "mohaa")).toBe("True\n");
  });
});

it("a MOHAA array has no limit in Doom 3, and is new in each run of its label", async () => {
  const code = `waitthread fill 300\nwaitthread fill 2\nend
    fill local.n: for (local.i = 0; local.i < local.n; local.i++) local.seen["k" + local.i] = local.i * 2
    local.seen["k0"] = NIL
    println local.seen.size " " (local.seen["k299"] == NIL) " " local.seen["k1"]
    end`;
  expect(await printedByPort({ "a.scr": code }, "doom3")).toBe("299 0 2\n1 1 2\n");
});

it("a pose that a MOHAA script copies needs no trigonometry in COG", async () => {
  const code = 'local.box = spawn crate.tik "origin" $spot.origin "angles" $spot.angles\n$post.angles = $spot.angles';
  const text = await portOf({ "a.scr": code }, "cog");
  expect(text).toMatch(/CreateThing\(crate, spot\)[^]*SetThingLook\(post, GetThingLVec\(spot\)\)/);
  expect(text).not.toContain("atan2");
});

it.each([
  ["unreal", "Spot.Z = "],
  ["mohaa", "local.spot[2] = "],
] as const)("one coordinate is assigned by itself in %s", async (to, code) => {
  const files = {
    "a.script":
      "void main() { vector spot = '1 2 3'; vector was = spot; spot_z = spot_x + 7; sys.println(spot_z + was_z); }",
  };
  expect(await portOf(files, to)).toContain(code);
  expect(await printedByPort(files, to)).toBe("11\n");
});

it("a pause that ends a thread takes no timer in COG, unless something waits for it", async () => {
  const start = 'thread rest\nprintln "a"\nend\nrest: println "b"\nwait 2\nend';
  expect(await portOf({ "a.scr": start }, "cog")).not.toMatch(/Timer|Sleep/);
  const awaited = start.replace("thread", "waitthread").replace('"a"', "(int (level.time + 0.5))");
  expect(await printedByPort({ "a.scr": awaited }, "cog")).toBe("b\n2\n");
});

it("a loop that always leaves in its first turn is a test", async () => {
  const text = `class A extends Actor; var() int N;
    function PostBeginPlay() { local int I; for (I = N; I < 3; I++) { Log(I); break; } for (I = 3; I < N; I++) return; Log("end"); }`;
  expect(await portOf({ "A.uc": text }, "mohaa")).not.toMatch(/for|while|break/);
  expect(await printedByPort({ "A.uc": text }, "mohaa")).toBe("0\nend\n");
});
