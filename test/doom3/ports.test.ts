import { describe, expect, it } from "vitest";
import { run, type Language } from "../../src/index.js";
import { compile } from "../../src/pipeline/compile.js";
import { portModule } from "../../src/pipeline/port.js";
import { textRequest } from "../../src/pipeline/text-request.js";
import { starterFor } from "../../src/pipeline/port.js";
import { verifyPort } from "../../src/pipeline/verify.js";
import { Diagnostics } from "../../src/source/diagnostics.js";
import { neutralScript, portNeutral, runPorted } from "../port/target-suite.js";
import { readText } from "../support/suites.js";
import { main } from "./support.js";

const TARGETS: Language[] = ["cog", "unreal", "mohaa"];

function errorsIn(diagnostics: Diagnostics) {
  const all = diagnostics.files().flatMap((file) => diagnostics.in(file));
  return all.filter(({ severity }) => severity === "error").map(({ message }) => message);
}

async function ported(text: string, to: Language, name = "a.script") {
  const request = textRequest({ [name]: text }, {}, "convert", true);
  const program = (await compile(request))[0]!;
  const module = program.modules.find(({ id }) => id.source?.path === name)!;
  const port = await portModule(program, module, { to, diagnostics: request.diagnostics });
  return { program, module, port: port!, errors: errorsIn(request.diagnostics) };
}

async function printedBy(text: string, to: Language) {
  const { port, errors } = await ported(text, to);
  expect(errors).toEqual([]);
  const files = Object.fromEntries(port.files.map(({ path, text }) => [path, text]));
  return (await run(files, { dialect: port.dialect })).output.trimEnd().split("\n").join("|");
}

const PROGRAMS: [name: string, text: string, printed: string][] = [
  [
    "numbers and vectors as text",
    main(`float half = 0.5; vector v = '1 2.5 -0.333'; sys.println( half * 4 + " " + half + " " + v );`),
    "2 0.500000 1 2.5 -0.33",
  ],
  ["line breaks within a print", main(`sys.print( "a\\nb" ); sys.print( "c\\n" ); sys.println( "d" );`), "a|bc|d"],
  [
    "a zero divisor",
    main(`float none, x = 7; sys.println( x % none ); sys.println( x / none > 1000 ); x %= none; sys.println( x );`),
    "7|1|0",
  ],
  ["a wait that never ends", main(`float none; sys.println( "a" ); sys.wait( none ); sys.println( "b" );`), "a"],
  [
    "threads stopped by name",
    main(
      `thread hum(); thread tick(); sys.wait( 1.5 ); sys.killthread( "mach*" ); sys.wait( 1 ); sys.killthread( "tick" );`,
      `void hum() { sys.threadname( "machine" ); while( 1 ) { sys.wait( 1 ); sys.println( "hum" ); } }
       void tick() { while( 1 ) { sys.wait( 1.1 ); sys.println( "tick" ); } }`,
    ),
    "hum|tick|tick",
  ],
  [
    "namespaces and constants",
    main(
      `a::count = STEP; b::count = a::count * 2; sys.println( a::count + b::count );`,
      "#define STEP ( 1 + 2 )\nnamespace a { float count; } namespace b { float count; }",
    ),
    "9",
  ],
];

describe("ports from Doom 3", () => {
  describe.each(TARGETS)("to %s", (to) => {
    it.each(PROGRAMS)("keep %s", async (_, text, printed) => expect(await printedBy(text, to)).toBe(printed));
  });

  it.each([
    [
      "a signal",
      main(`sys.onSignal( SIG_TOUCH, $plate, "pressed" ); sys.pause();`, "void pressed( entity e ) { e.hide(); }"),
    ],
    [
      "a script object",
      `object lamp { float level; void init(); void dim(); void flick(); };
       void lamp::init() { level = 1; dim(); } void lamp::dim() { On(); } void lamp::flick() { level++; dim(); }
       object dark_lamp : lamp { void dim(); void poke(); };
       void dark_lamp::dim() { sys.println( level ); } void dark_lamp::poke() { flick(); hide(); }`,
    ],
  ])("do the same with %s", async (_, text) => {
    const { program, port } = await ported(text, "cog");
    const { outcome, compared } = await verifyPort(program, port, { to: "cog" });
    expect({ outcome, didSomething: compared > 0 }).toEqual({ outcome: "same", didSomething: true });
  });

  it("refuse a weapon, which still has a starter scenario", async () => {
    const { program, module, errors } = await ported(readText("golden/doom3/lone_weapon.script"), "cog");
    expect(errors).toEqual([expect.stringContaining("`weapon_flare` is a weapon or an actor")]);
    expect(await starterFor(program, module)).toContain("self: weapon_flare");
  });
});

describe("ports to Doom 3", () => {
  const emitted = (rules: string) => runPorted(neutralScript(rules).script, "doom3");
  const refusals = async (rules: string) => {
    const diagnostics = new Diagnostics();
    const { script } = neutralScript(rules);
    await portNeutral(script, { to: "doom3", diagnostics });
    return errorsIn(diagnostics);
  };

  it("keep strings that the compiler would take for tokens", async () => {
    const { printed } = await emitted(`main() { print("int"); print("thread"); print(")"); print('a"\\b'); }`);
    expect(printed).toEqual(["int", "thread", ")", 'a"\\b']);
  });

  it("keep the meaning of prefixes and of logic in assignments", async () => {
    const { printed } = await emitted(
      `main() { let both = two > 1 && two > 3; print(text(int(-two + 5))); print(text(int(both))); }`,
    );
    expect(printed).toEqual(["3", "0"]);
  });

  it("print a long line in parts", async () => {
    expect((await emitted(`main() { print("${"x".repeat(300)}"); }`)).printed).toEqual(["x".repeat(300)]);
  });

  it("avoid stock names and the names of components", async () => {
    const { text } = await emitted(`var player: int; var v: vector; var v_x: int;
      main() { let speed = 1; player = speed; v = vec(two, 0, 0); v_x = 2; }`);
    expect(text).toMatch(/player_ = speed_;[^]*v_x_ = 2;/);
  });

  it("look an entity up where its name is a type", async () => {
    const cog = "symbols\nmessage startup\nthing object\nend\ncode\nstartup: DestroyThing(object); return;\nend";
    const { port } = await ported(cog, "doom3", "a.cog");
    expect(port.files[0]!.text).toContain(`sys.getEntity( "object" ).remove();`);
  });

  it("are refused where the stock scripts leave no room for their strings", async () => {
    const prints = (count: number) => Array.from({ length: count }, (_, n) => `print("line ${n}");`).join("");
    expect(await refusals(`main() { ${prints(190)} }`)).toEqual([]);
    expect(await refusals(`main() { ${prints(210)} }`)).toEqual([expect.stringContaining("bytes of global memory")]);
  });
});
