import { describe, expect, it } from "vitest";
import { irProblems } from "../support/suites.js";
import { typeErrors } from "../support/type-check.js";
import { codes, converted, findings, main, printed } from "./support.js";

const MAKE = `entity make( string kind ) { sys.setSpawnArg( "scriptobject", kind ); return sys.spawn( "func_static" ); }`;
const BOX = `object box { float n; void put( float v ); float get(); }; void box::put( float v ) { n = v; } float box::get() { return n; } ${MAKE}`;
const NOISY = `float noisy() { sys.println( "ran" ); return 1; }`;
const MAIN = "script/doom_main.script";
const PRINT = "scriptEvent void println( string text );";

const PROGRAMS: [string, Record<string, string> | string, string][] = [
  [
    "a whole number keeps 32 bits",
    main("sys.println( 4294967297 ); sys.println( 4294967297.0 );"),
    "1|4294967296.000000",
  ],
  ["an assignment gives its operand, read afterwards", main("float a = 3; sys.println( ( a *= a ) );"), "9"],
  [
    "strings count bytes",
    main(
      `string s = "${"é".repeat(40)}"; sys.println( sys.strLength( s + s ) ); sys.println( sys.strMid( "héllo", 1, 3 ) );`,
    ),
    "127|él",
  ],
  ["a root is the engine's to the last bit", main("sys.println( sys.sqrt( -4 ) );"), "-13.912400"],
  [
    "each thread has its own spawn arguments",
    main(
      `sys.setSpawnArg( "k", "outer" ); thread f(); sys.println( sys.SpawnString( "k", "" ) );`,
      `void f() { sys.setSpawnArg( "k", "inner" ); }`,
    ),
    "outer",
  ],
  [
    "a name goes on holding a removed entity",
    main(
      `sys.setSpawnArg( "name", "a" ); entity e = sys.spawn( "func_static" ); e.remove(); sys.waitFrame(); sys.println( "" + ( e == $a ) + !$a );`,
    ),
    "11",
  ],
  [
    "a key keeps its first spelling, and a vector ends at a word",
    main(
      `entity e = sys.spawn( "func_static" ); e.setKey( "Ab", "" ); e.setKey( "aB", "1 x 3" ); sys.println( e.getNextKey( "ab", "" ) + e.getVectorKey( "ab" ) );`,
    ),
    "Ab1 0 0",
  ],
  [
    "an #elif is taken after another branch",
    main("#if 1\nsys.println( 1 );\n#elif 1\nsys.println( 2 );\n#endif"),
    "1|2",
  ],
  [
    "an object that is returned as an entity is null",
    main(`box b = make( "box" ); sys.println( !plain( b ) );`, `${BOX} entity plain( box b ) { return b; }`),
    "1",
  ],
  ["arguments run for a null entity", main("entity e; e.setShaderParm( 0, noisy() );", NOISY), "ran"],
  ["arguments run for a null object", main("box b; b.put( noisy() );", BOX + NOISY), "ran"],
  [
    "a removed object reads zeros",
    main(`box b = make( "box" ); b.put( 4 ); b.remove(); sys.waitFrame(); b.n = 5; sys.println( b.n + b.get() );`, BOX),
    "0",
  ],
  [
    "an object without fields ignores calls",
    main(`bare b = make( "bare" ); sys.println( !b );`, `object bare { void f(); }; void bare::f() {} ${MAKE}`),
    "1",
  ],
  [
    "a method runs as a thread under its full name",
    main(
      `idler i = make( "idler" ); thread i.nap( 1 ); sys.killthread( "idler::nap" ); thread i.nap( 2 );`,
      `object idler { float n; void nap( float s ); }; void idler::nap( float s ) { wait( s ); sys.println( s ); } ${MAKE}`,
    ),
    "2",
  ],
  [
    "a field may have an event's name",
    main(
      `odd o = make( "odd" ); o.time = 3; o.info = 4; sys.println( o.time + o.info );`,
      `object odd { float time; float info; }; ${MAKE}`,
    ),
    "7",
  ],
  [
    "minus zero stays true through a call",
    main(
      "float z; tell( -z ); tell( z );",
      `void tell( float f ) { if ( f ) sys.println( "yes" ); else sys.println( "no" ); }`,
    ),
    "yes|no",
  ],
  [
    "a component keeps what its value did to the vector",
    main("g_x = shift(); sys.println( g );", "vector g; float shift() { g_y = 2; return 1; }"),
    "1 2 0",
  ],
  [
    "a function without return gives its last call's value",
    main("sys.println( outer() );", "float inner() { return 6; } float outer() { inner(); }"),
    "6",
  ],
  ["a vector divides in place", main("vector v = '2 4 6'; v /= 2; sys.println( v );"), "1 2 3"],
  ["a vector's numbers may be octal", main("sys.println( '010 090 7' );"), "8 0 90"],
  [
    "a constant follows the macros in force",
    main("sys.println( B );\n#undef A\n#define A 5\nsys.println( B );", "#define A 1\n#define B ( A + 1 )"),
    "2|6",
  ],
  [
    "$evalint and $evalfloat calculate as C does",
    main('sys.println( $evalint( 1 << N | 1 ) + " " + $evalfloat( 1 / 3 ) );', "#define N 3"),
    "9 0.333333",
  ],
  [
    "a script may declare the name of a stock constant",
    main("sys.println( NORTH + WEST );", "float NORTH = 1;"),
    "181",
  ],
  [
    "includes ignore case and accept backslashes",
    {
      "maps/a.script": main("f();", '#include "Script\\Lib.script"'),
      "script/lib.script": 'void f() { sys.println( "lib" ); }',
    },
    "lib",
  ],
  [
    "a map sits on the game and assigns its globals",
    {
      "maps/a.script": main("g = 2; tell();"),
      [MAIN]: `${PRINT} float g; void tell() { sys.println( g ); } void doom_main() { tell(); }`,
    },
    "0|2",
  ],
  [
    "an included file builds on its includer",
    {
      [MAIN]: `${PRINT}\n#define A 2\nobject base { float n; };\n#include "script/b.script"\nvoid doom_main() { sys.println( g ); }`,
      "script/b.script":
        "#define B ( A + 1 )\nfloat g = A; object derived : base { void f(); }; void derived::f() { n = B; }",
    },
    "2",
  ],
  [
    "a body may come in a later file than its prototype",
    {
      [MAIN]: `${PRINT} scriptEvent void wait( float s ); scriptEvent entity spawn( string c ); scriptEvent void setSpawnArg( string k, string v );\n#include "a.script"\n#include "b.script"\n${MAKE} void doom_main() { early(); base o = make( "derived" ); o.f( 3 ); }`,
      "script/a.script": "void late(); void early() { late(); } object base { float n; void f( float v ); };",
      "script/b.script":
        'object derived : base { float m; }; void late() { sys.wait( 1 ); sys.println( "late" ); } void base::f( float v ) { n = v; sys.println( n ); }',
    },
    "late|3",
  ],
];

describe("Doom 3 programs", () => {
  it.each(PROGRAMS)("%s", async (_, input, output) => expect(await printed(input)).toBe(output));

  it("give valid IR and well-typed output", async () => {
    const all: Record<string, string> = {};
    for (const [index, [, input]] of PROGRAMS.entries()) {
      expect(await irProblems(typeof input === "string" ? { "a.script": input } : input)).toEqual([]);
      for (const [path, text] of Object.entries((await converted(input)).files)) all[`${index}/${path}`] = text;
    }
    expect(typeErrors(all)).toEqual([]);
  });

  it("may have an else if of 2,000 branches", async () => {
    const chain = Array.from({ length: 2000 }, (_, n) => `if ( a == ${n} ) { a = 1; }`).join(" else ");
    expect((await converted(main(`float a; ${chain}`))).diagnostics).toEqual([]);
  });

  it("wake from wait( 0 ) in Quake 4 alone", async () => {
    const script = main('sys.wait( 0 ); sys.println( "woke" );');
    expect([await printed(script), await printed(script, { dialect: "quake4" })]).toEqual(["", "woke"]);
  });

  it("take a mod's files over its base's, and a stock constant that both lack", async () => {
    const base = {
      [MAIN]: `${PRINT}\n#include "script/w.script"\nvoid doom_main() { f(); }`,
      "script/doom_defs.script": "",
      "script/w.script": "void f() {}",
    };
    expect(await printed({ "script/w.script": "void f() { sys.println( GAME_FPS ); }" }, { bases: [base] })).toBe("60");
  });

  it("do not see another map's declarations", async () => {
    const found = await findings({
      [MAIN]: "",
      "maps/a.script": main("g = 1;", "float g;"),
      "maps/b.script": main("g = 1;"),
    });
    expect(found).toMatchObject([{ path: "maps/b.script", code: "unknown-name" }]);
  });
});

describe("the Doom 3 preprocessor", () => {
  it.each([
    ["missing-include", { "a.script": '#include "nowhere.script"' }],
    ["missing-include", { "script/a.script": '#include "../../b.script"', "b.script": "" }],
    ["include-cycle", { "a.script": '#include "b.script"', "b.script": '#include "a.script"' }],
    ["runaway-macro", main("A;", "#define A B\n#define B A")],
    ["macro-arguments", main("F( 1, 2 );", "#define F( x ) x")],
    ["bad-directive", "#if NOT_DEFINED\n#endif"],
    ["error-directive", "#error stop"],
  ])("reports %s", async (code, input) => expect(await codes(input)).toEqual([code]));

  it("blames a macro's use, and an included file's own line", async () => {
    const files = {
      "a.script": main("\nfloat f = BAD;", '#include "b.script"'),
      "b.script": "#define BAD '1 2 3'\n\nfloat g = 1 +;",
    };
    expect((await findings(files)).map(({ path, line }) => `${path}:${line}`).sort()).toEqual([
      "a.script:4",
      "b.script:3",
    ]);
  });
});

describe("checking Doom 3 script", () => {
  const weapon = (fields: string, state: string) =>
    `object gun { ${fields} void Idle(); }; void gun::Idle() { weaponState( "${state}", 0 ); wait( 0 ); }`;
  const links = "ATTACK RELOAD NETRELOAD NETENDRELOAD NETFIRING RAISEWEAPON LOWERWEAPON".replace(
    /\w+/g,
    "boolean WEAPON_$&;",
  );
  const strings = (count: number) => main(Array.from({ length: count }, (_, n) => `sys.print( "${n}" );`).join("\n"));
  const functions = (count: number) => Array.from({ length: count }, (_, n) => `void f${n}() {}`).join("\n");

  it.each([
    ["wait-zero", main("sys.wait( 0.0005 );"), main("sys.wait( 0.002 );")],
    ["prefix-scope", main("float a, b; b = -a + b;"), main("float a, b; b = ( -a ) + b - -a * 2;")],
    ["assignment-before-logic", main("float a, x; x = a && 1;"), main("float a; float x = a && 1; x = ( a || x );")],
    [
      "no-short-circuit",
      main("float n; if ( n != 0 && 6 / n > 2 ) n = 1;"),
      main("float n; if ( n != 0 && n / 6 > 2 ) n = 1;"),
    ],
    [
      "no-short-circuit",
      main("entity e; if ( !e || sys.tracePoint( '0 0 0', '0 0 1', 1, e ) < 1 ) return;"),
      main("entity e; if ( !e || e.isHidden() ) return;"),
    ],
    ["missing-linked-variable", weapon("boolean WEAPON_ATTACK;", "Idle"), weapon(links, "Idle")],
    [
      "unknown-state",
      weapon(links, "Fire"),
      `${weapon(links, "Fire")} object big : gun { void Fire(); }; void big::Fire() {}`,
    ],
    ["global-memory", strings(1540), strings(1500)],
    ["too-many-functions", functions(3073), functions(3072)],
    ["number-wraps", main("sys.print( 5000000000 );"), main("sys.print( 5000000000.0 );")],
    ["second-branch", "#if 1\n#elif 0\n#else\n#endif", "#if 0\n#elif 1\n#else\n#endif"],
    [
      "assigned-operand",
      main("float a; sys.print( ( a = sys.getTime() ) + sys.getTime() );"),
      main("float a; sys.print( ( a = sys.getTime() ) + 1 );"),
    ],
    [
      "assigned-operand",
      main("box b; float a; sys.print( b.n + ( a = 2 ) );", "object box { float n; };"),
      main("box b; float a; sys.print( ( a = 2 ) + b.n );", "object box { float n; };"),
    ],
    ["unknown-event", "scriptEvent void fly();", "scriptEvent void hide();"],
  ])("warns of %s", async (code, wrong, right) => {
    expect(await findings(wrong, { dialect: "d3" })).toMatchObject([{ code, severity: "warning" }]);
    expect(await findings(right, { dialect: "d3" })).toEqual([]);
  });

  it.each([
    ["int-operand", main("float a = int( 1 + 2 );")],
    ["dot-after-call", main("f().hide();", "entity f() { return $a; }")],
    ["string-as-token", main('sys.print( "int" );')],
    ["string-as-token", main('SAY( "," );', "#define SAY( text ) sys.print( text )")],
    ["name-as-keyword", main("$object.hide();")],
    ["name-as-keyword", main("$box.hide();", "object box { float n; };")],
    ["name-as-keyword", main("sys.trigger( $thread );")],
    ["name-as-keyword", main("sys.trigger( $UP );")],
    ["name-as-keyword", main("object thing; thing.hide();")],
    ["syntax", "#if 0\nit's skipped\n#endif"],
    ["bad-escape", main('sys.print( "a\\q" );')],
    ["division-by-zero", main("float a = 1 / 0;")],
    ["missing-body", "void f();"],
    ["wrong-receiver", main("sys.hide();")],
    ["global-initialiser", "boolean b = true;"],
    ["hidden-member", main("b o; o.n = 1;", "object a { float n; }; object b : a { float m; }; float n;")],
    ["type-mismatch", "string f() { return 1; }"],
  ])("refuses, but converts, %s", async (code, script) => {
    expect(await findings(script)).toMatchObject([{ code, severity: "error" }]);
    expect(await converted(script)).toMatchObject({ ok: true, diagnostics: [{ code, severity: "warning" }] });
  });

  it("finds several syntax errors in one run", async () => {
    const found = await findings(main("float a[ 2 ];\nfloat b;\n++b;\nif ( b { b = 1; } else b = 2;"));
    expect(found.map(({ line }) => line)).toEqual([3, 5, 6]);
  });

  it("infers a variable's type from all its uses", async () => {
    const { ok, files } = await converted(main("if ( !path ) return; path.hide(); spot_z = 1; $a.setOrigin( spot );"));
    expect([ok, files["a.ts"]]).toEqual([
      true,
      expect.stringMatching(/let path: Entity[^]*let spot = ZERO[^]*\.\.\.spot, z: 1/),
    ]);
  });

  it("infers what a missing base declares, with one warning", async () => {
    const { ok, diagnostics, files } = await converted(main("entity e = findLamp( LAMP_ID ); e.setFlicker( 2 );"));
    expect([ok, diagnostics.map(({ code }) => code)]).toEqual([true, ["missing-base"]]);
    expect(files["a.ts"]).toContain("function findLamp(argument1: number): Entity | null");
  });
});
